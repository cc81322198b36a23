//! Runs a machine on a suite of inputs, shortest first, and shares out the work.
//!
//! A run is allowed far more than the costliest run before it took, so a slow but honest machine is
//! never cut short: the budget ends the trial instead. A run that outlasts its allowance stays open.

use std::collections::BTreeMap;
use std::mem::discriminant;

use super::limits::Limits;
use super::subject::{Subject, Test};
use crate::exercise::{Failure, Growth, Lapse, Scope, Trial};
use crate::words::{Budget, SpelledWord, Word};

/// The allowance of a run: these units, and this many times the cost of the costliest so far.
const GENEROUS: (u64, u64) = (2_000_000, 100);
/// The same once the answer cannot pass any more, and only further evidence is sought.
const THRIFTY: (u64, u64) = (4_000, 4);
/// What it costs to set a run up and to judge it.
const OVERHEAD: usize = 100;
/// A trial that the budget ends counts only if it has covered all inputs up to the first length and
/// reached the second.
const ENOUGH: (usize, usize) = (3, 14);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expected {
    Member(bool),
    Results(Vec<SpelledWord>),
}

#[derive(Clone, Debug)]
pub struct Case {
    pub inputs: Vec<Word>,
    pub expected: Expected,
}

/// The length of an input on the tape, where a blank separates the arguments.
pub fn length(inputs: &[Word]) -> usize {
    inputs.iter().map(|word| word.len() + 1).sum::<usize>().saturating_sub(1)
}

/// Both lists are sorted by length.
#[derive(Debug, Default)]
pub struct Suite {
    pub short: Vec<Case>,
    pub long: Vec<Case>,
    /// No input up to this length is missing from `short`.
    pub complete_to: Option<usize>,
    /// There are no other inputs.
    pub is_whole: bool,
}

impl Suite {
    pub fn cases(&self) -> impl Iterator<Item = &Case> + Clone {
        self.short.iter().chain(&self.long)
    }

    /// Records that an input of this length is left out.
    pub fn omit(&mut self, length: usize) {
        self.complete_to = self.complete_to.min(length.checked_sub(1));
    }
}

/// A trial, and how much it shows.
#[derive(Default)]
pub struct Findings {
    pub trial: Trial,
    pub checked_up_to: Option<usize>,
    /// Without a failure, the machine has passed.
    pub is_enough: bool,
}

struct Bench<'a> {
    subject: &'a Subject<'a>,
    limits: &'a Limits,
    found: Findings,
    worst: BTreeMap<usize, Growth>,
    costliest: u64,
}

pub fn try_out(subject: &Subject, suite: &Suite, limits: &Limits, budget: &Budget) -> Findings {
    let found = Findings { checked_up_to: suite.complete_to, ..Findings::default() };
    let mut bench = Bench { subject, limits, found, worst: BTreeMap::new(), costliest: 0 };
    let share = if suite.long.is_empty() { budget.left() } else { budget.left() / 5 * 2 };
    let ran_short = budget.at_most(share, |part| bench.run_all(&suite.short, part));
    let ran_long = bench.run_all(&suite.long, budget);
    let Findings { mut trial, checked_up_to, .. } = bench.found;
    trial.growth = bench.worst.into_values().collect();
    trial.scope = if suite.is_whole { Scope::EveryInput } else { Scope::Sample };
    let got_far = checked_up_to >= suite.complete_to.min(Some(ENOUGH.0)) && trial.longest >= ENOUGH.1;
    let is_enough =
        if suite.is_whole { ran_short } else { checked_up_to.is_some() && (got_far || ran_short && ran_long) };
    Findings { trial, checked_up_to, is_enough }
}

impl Bench<'_> {
    /// Whether all were run.
    fn run_all(&mut self, cases: &[Case], budget: &Budget) -> bool {
        // After an error, only a little work goes into finding one of another sort.
        let mut floor = None;
        for case in cases {
            if floor.is_none() && self.found.trial.failures.iter().any(|failure| failure.lapse.is_error()) {
                floor = Some(budget.left().saturating_sub(Budget::LIVE));
            }
            let n = length(&case.inputs);
            if floor >= Some(budget.left()) || budget.spend(OVERHEAD + n).is_err() || !self.run(case, n, budget) {
                self.leave_out(n);
                return false;
            }
        }
        true
    }

    /// Whether the budget sufficed.
    fn run(&mut self, case: &Case, n: usize, budget: &Budget) -> bool {
        let subject = self.subject;
        let can_pass = self.found.trial.failures.iter().all(|failure| matches!(failure.lapse, Lapse::Exceeds { .. }));
        let (base, factor) = if can_pass { GENEROUS } else { THRIFTY };
        let promised = self.limits.steps.as_ref().filter(|_| can_pass).and_then(|bound| bound.at(n)).unwrap_or(0);
        let allowance = (base + factor * self.costliest).max(promised.saturating_mul(self.subject.tm().tapes as u64));
        let before = budget.left();
        let Test { run, lapse } = budget.at_most(allowance, |part| self.subject.test(case, part));
        let is_open = lapse == Some(Lapse::Unsettled);
        if let Some(run) = run.as_ref().filter(|_| self.subject.must_halt(case)) {
            // The steps of a run that is proved endless tell only when the proof was found.
            if lapse.is_none() || is_open {
                for excess in self.limits.excesses(n, run) {
                    self.record(&excess, || subject.failure(&case.inputs, Some(run), excess.clone()));
                }
            }
            if lapse.is_none() {
                let worst = self.worst.entry(n).or_insert_with(|| self.limits.growth(n));
                (worst.steps, worst.cells) = (worst.steps.max(run.steps), worst.cells.max(run.cells as u64));
            }
        }
        if is_open {
            self.leave_out(n);
            if before < allowance {
                return false;
            }
        } else {
            self.costliest = self.costliest.max(before - budget.left());
            self.found.trial.tested += 1;
            self.found.trial.longest = n;
        }
        if let Some(lapse) = lapse {
            self.record(&lapse, || subject.failure(&case.inputs, run.as_ref(), lapse.clone()));
        }
        true
    }

    fn leave_out(&mut self, length: usize) {
        self.found.checked_up_to = self.found.checked_up_to.min(length.checked_sub(1));
    }

    /// Keeps the first failure of each sort.
    fn record(&mut self, lapse: &Lapse, failure: impl FnOnce() -> Failure) {
        let is_alike = |known: &Failure| match (&known.lapse, lapse) {
            (Lapse::Exceeds { resource: known, .. }, Lapse::Exceeds { resource, .. }) => known == resource,
            (known, _) => discriminant(known) == discriminant(lapse),
        };
        if !self.found.trial.failures.iter().any(is_alike) {
            self.found.trial.failures.push(failure());
        }
    }
}
