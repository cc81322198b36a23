//! What a Turing machine does wrong on each short input, by which a class's machines are told apart.

use crate::exercise::{Exercise, Goal, Lapse};
use crate::model::Model;
use crate::turing::Runner;
use crate::words::Budget;

/// The number of inputs, and the work after which a run counts as endless.
const CASES: usize = 256;
const RUN_UNITS: u64 = 20_000;

impl Exercise {
    /// One for each of the first test inputs, and `None` where the machine is right. Empty for other answers.
    pub fn lapses(&self, answer: &Model, budget: &Budget) -> Vec<Option<Lapse>> {
        let (Goal::Machine(task), Model::Tm(tm)) = (&self.goal, answer) else { return Vec::new() };
        let Ok(suite) = task.suite() else { return Vec::new() };
        let (runner, alphabet) = (Runner::new(tm), task.alphabet().cloned().unwrap_or_default());
        let subject = task.subject(&runner, &alphabet);
        let lapses = suite.cases().take(CASES).map(|case| {
            let lapse = budget.at_most(RUN_UNITS, |part| subject.test(case, part)).lapse;
            lapse.filter(|lapse| !lapse.is_open() || subject.must_halt(case))
        });
        lapses.collect()
    }
}
