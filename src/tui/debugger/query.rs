//! What the debugger asks a worker about a run that is already on screen.

use super::figure::{Drawing, Sketch};
use super::probe::{Probe, Probed};
use super::reel::{Clip, Winding};
use crate::tui::event::{Effect, Effects};
use crate::tui::job::{Job, Ticket};
use crate::words::Budget;

pub enum Query {
    Probe(Probe),
    Wind(Winding),
    Sketch(Sketch),
}

pub enum Answer {
    Probed(Probed),
    /// `None` if the budget ran out.
    Wound(Option<Clip>),
    Drawn(Drawing),
}

impl Query {
    pub(super) fn ask(self, effects: &mut Effects) -> Ticket {
        let ticket = Ticket::fresh();
        effects.push(Effect::Work(Job::Ask { ticket, query: self }));
        ticket
    }

    pub fn perform(&self, budget: &Budget) -> Answer {
        match self {
            Self::Probe(probe) => Answer::Probed(budget.at_most(Budget::GRADE, |part| probe.perform(part))),
            Self::Wind(winding) => Answer::Wound(winding.perform(budget).ok()),
            Self::Sketch(sketch) => Answer::Drawn(sketch.perform(budget)),
        }
    }
}
