//! The busy beaver challenge: from the empty tape on, do much and then halt.

use super::bench::Findings;
use super::subject::Subject;
use crate::exercise::{Lapse, Resource, Scope, Trial};
use crate::turing::Ending;
use crate::words::{Budget, Word};

/// The least that the machine has to reach.
#[derive(Debug)]
pub struct Beaver {
    /// Cells that are not blank in the end.
    pub marks: Option<u64>,
    pub steps: Option<u64>,
}

impl Beaver {
    pub fn try_out(&self, subject: &Subject, budget: &Budget) -> Findings {
        let Some(run) = subject.run(&[Word::new()], budget) else { return Findings::default() };
        let mut trial = Trial { tested: 1, ..Trial::default() };
        let lapses = match run.ending {
            Ending::Accepted | Ending::Rejected | Ending::NoRule => {
                let cells = run.last.tapes.iter().flat_map(|tape| tape.content());
                let marks = cells.filter(|&&symbol| symbol != subject.tm().blank).count() as u64;
                trial.scope = Scope::Beaver { steps: run.steps, marks };
                let records = [(Resource::Cells, marks, self.marks), (Resource::Steps, run.steps, self.steps)];
                let missed = records.into_iter().filter_map(|(resource, reached, least)| {
                    Some(Lapse::FallsShort { resource, reached, least: least.filter(|&least| reached < least)? })
                });
                missed.collect()
            }
            Ending::Hung => vec![Lapse::NoResult],
            Ending::Endless(_) => vec![Lapse::NeverHalts],
            Ending::OutOfSteps | Ending::Exhausted => vec![Lapse::Unsettled],
        };
        trial.failures = lapses.into_iter().map(|lapse| subject.failure(&[], Some(&run), lapse)).collect();
        Findings { trial, checked_up_to: None, is_enough: true }
    }
}
