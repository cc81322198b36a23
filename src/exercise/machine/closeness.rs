//! How near a wrong machine is, by the short inputs on which it does the right thing.

use super::bench::{Case, Expected, length};
use super::{Job, MachineTask, enumerate};
use crate::exercise::agreement::{Agreement, Tally};
use crate::exercise::score::Closeness;
use crate::exercise::{Grade, Lapse};
use crate::model::Model;
use crate::turing::Runner;
use crate::words::Budget;

/// The number of inputs, and the work after which a run counts as endless.
const CASES: usize = 256;
const RUN_UNITS: u64 = 20_000;

impl MachineTask {
    pub fn closeness(&self, answer: &Model, grade: &Grade, budget: &Budget) -> Option<Closeness> {
        let (Model::Tm(tm), Ok(suite)) = (answer, self.suite()) else { return None };
        let (runner, alphabet) = (Runner::new(tm), self.alphabet().cloned().unwrap_or_default());
        let subject = self.subject(&runner, &alphabet);
        let cases: Vec<&Case> = suite.cases().take(CASES).collect();
        let is_right = |case: &Case| {
            let lapse = budget.at_most(RUN_UNITS, |part| subject.test(case, part)).lapse;
            lapse.is_none_or(|lapse| lapse.is_open() && !subject.must_halt(case))
        };
        let agreement = match &self.job {
            Job::Accept(_) | Job::Decide(..) => {
                let mut agreement = Agreement::default();
                for case in cases {
                    let is_member = case.expected == Expected::Member(true);
                    agreement.add(length(&case.inputs), is_member, is_right(case) == is_member, 1.0);
                }
                agreement.share()?
            }
            Job::Compute(_) => {
                // Leaving the input as it is, or always writing the same, has to earn nothing.
                let frequency = |case: &&&Case| cases.iter().filter(|other| other.expected == case.expected).count();
                let commonest = &cases.iter().max_by_key(frequency)?.expected;
                let mut tallies: [Tally; 3] = Default::default();
                for case in &cases {
                    let is_input = matches!(&case.expected, Expected::Results(results)
                        if results.iter().map(|word| word.over(&alphabet).symbols).eq(case.inputs.iter().cloned()));
                    let is_right = is_right(case);
                    for (tally, counts) in tallies.iter_mut().zip([true, !is_input, case.expected != *commonest]) {
                        tally.add(length(&case.inputs), is_right, f64::from(counts));
                    }
                }
                tallies.iter().filter_map(Tally::share).reduce(f64::min)?
            }
            Job::BusyBeaver(_) if grade.unmet.iter().all(|key| key.starts_with("min_")) => {
                let reached = grade.trial.as_ref()?.failures.iter().map(|failure| match failure.lapse {
                    Lapse::FallsShort { reached, least, .. } => reached as f64 / least.max(1) as f64,
                    _ => 0.0,
                });
                return Some(Closeness { agreement: reached.reduce(f64::min)?, ..Closeness::default() });
            }
            Job::BusyBeaver(_) => return None,
            Job::Enumerate { blink, .. } => {
                enumerate::agreement(&subject, blink, &suite.short[..CASES.min(suite.short.len())], budget)?
            }
        };
        Some(Closeness { edits: None, agreement, has_other_fault: !grade.unmet.is_empty() })
    }
}
