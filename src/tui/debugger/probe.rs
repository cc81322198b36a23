//! Where a choice of the learner's leads. That takes a search, so a worker does it.

use crate::run::{Machine, Step};
use crate::words::{Budget, Exhausted, Word};

pub struct Probe {
    pub(super) machine: Machine,
    pub(super) word: Word,
    /// The computation so far.
    pub(super) steps: Vec<Step>,
    /// The learner goes on by hand, and must not be shown how.
    pub(super) by_hand: bool,
}

pub enum Probed {
    /// The best way on, beginning with the last step so far.
    Continuation(Vec<Step>),
    Prospect(Prospect),
}

/// What is known of the computation on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prospect {
    /// It is shown as far as it can get.
    Complete,
    Awaited,
    /// It can still accept.
    Open,
    /// From this step on, it cannot.
    Lost(usize),
    /// The budget ran out.
    Unknown,
}

impl Probe {
    pub fn perform(&self, budget: &Budget) -> Probed {
        let probed = match self.steps.last().filter(|_| !self.by_hand) {
            Some(last) => self.machine.computation_from(&self.word, &last.to, budget).map(Probed::Continuation),
            None => self.prospect(budget).map(Probed::Prospect),
        };
        probed.unwrap_or(Probed::Prospect(Prospect::Unknown))
    }

    /// What is lost stays lost, so the first such step is found by bisection. The last is the likeliest.
    fn prospect(&self, budget: &Budget) -> Result<Prospect, Exhausted> {
        let (mut open, mut lost) = (0, self.steps.len());
        let mut next = lost.saturating_sub(1);
        while open < lost {
            match self.machine.can_accept(&self.word, &self.steps[next].to, budget)? {
                true => open = next + 1,
                false => lost = next,
            }
            next = (open + lost) / 2;
        }
        Ok(if lost == self.steps.len() { Prospect::Open } else { Prospect::Lost(lost) })
    }
}
