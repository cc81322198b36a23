//! A machine made ready to run, and how its runs end.

use std::sync::OnceLock;

use super::endless::{Prover, first_round};
use super::execution::{Execution, Pause};
use super::search::{self, Horizon};
use super::table::Table;
use super::{Snapshot, Tape, Tm};
use crate::words::{Budget, Exhausted, Id, RuleId, State, Word};

/// Why a machine never stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loop {
    /// The configuration after `from` steps is back `period` steps later.
    Repeats { from: u64, period: u64 },
    /// From step `from` on, the same `period` steps recur, each time `by` cells further right on `tape`.
    Shifts { from: u64, period: u64, tape: usize, by: isize },
    /// The machine has choices. No branch accepts, and some branch goes on for ever.
    Branches,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Accepted,
    /// In a rejecting state.
    Rejected,
    NoRule,
    /// A head would move off the left end.
    Hung,
    Endless(Loop),
    OutOfSteps,
    /// The budget ran out or was cancelled, or the tapes outgrew their limit.
    Exhausted,
}

/// How a run ended. If it `branched`, the other fields describe a shortest accepting branch, or else the longest one seen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub ending: Ending,
    pub steps: u64,
    /// The cells, on all tapes, that held input or were visited.
    pub cells: usize,
    /// Those of them that are not on the first tape.
    pub work_cells: usize,
    pub last: Snapshot,
    pub branched: bool,
    pub start: State,
    /// The rule taken wherever several applied.
    pub choices: Vec<RuleId>,
}

impl Run {
    /// Whether the machine accepts, if that is known.
    pub fn verdict(&self) -> Option<bool> {
        match self.ending {
            Ending::Accepted => Some(true),
            Ending::Rejected | Ending::NoRule | Ending::Hung | Ending::Endless(_) => Some(false),
            Ending::OutOfSteps | Ending::Exhausted => None,
        }
    }

    /// A run without choices.
    pub(super) fn new(tm: &Tm, start: State, at: &Execution, ending: Ending) -> Self {
        let last = at.snapshot(tm);
        let work_cells = at.lanes.iter().skip(1).map(|lane| lane.cells.len() - lane.first).sum();
        Self { ending, steps: at.steps, cells: at.cells, work_cells, last, branched: false, start, choices: Vec::new() }
    }
}

#[derive(Debug)]
pub struct Runner {
    tm: Tm,
    pub(super) table: Table,
    pub(super) horizon: OnceLock<Horizon>,
}

impl Runner {
    /// The usual limit on the steps of a run.
    pub const STEPS: u64 = 100_000_000;

    pub fn new(tm: &Tm) -> Self {
        Self { tm: tm.clone(), table: Table::new(tm), horizon: OnceLock::new() }
    }

    #[inline]
    pub fn tm(&self) -> &Tm {
        &self.tm
    }

    /// The step relation ⊢. A rule that hangs gives no successor.
    pub fn successors(&self, from: &Snapshot) -> Vec<(RuleId, Snapshot)> {
        let rules = self.table.rules(&self.tm, from.state, from.tapes.iter().map(Tape::scanned));
        rules.iter().filter_map(|&id| Some((id, from.after(&self.tm, &self.tm.rules[id.index()])?))).collect()
    }

    /// Runs on words over the input alphabet. No branch makes more than `max_steps` steps.
    pub fn run(&self, inputs: &[Word], max_steps: u64, budget: &Budget) -> Run {
        self.run_from(&Snapshot::initial(&self.tm, inputs), max_steps, budget)
    }

    pub fn run_from(&self, starts: &[Snapshot], max_steps: u64, budget: &Budget) -> Run {
        let [start] = starts else {
            let starts = starts.iter().map(|start| (start.state, Execution::new(&self.tm, start)));
            return search::explore(self, starts, max_steps, budget);
        };
        let mut run = Execution::new(&self.tm, start);
        let mut prover = Prover::new(&run, run.cells);
        let mut ending =
            match budget.spend(run.cells).and_then(|()| prover.pursue(self, &mut run, max_steps, &[], budget)) {
                Ok(Pause::Ended(ending)) => ending,
                Ok(_) => return search::explore(self, [(start.state, run)].into_iter(), max_steps, budget),
                Err(Exhausted) => Ending::Exhausted,
            };
        if let Ending::Endless(Loop::Repeats { from, period } | Loop::Shifts { from, period, .. }) = ending
            && let Ok(Some((proof, at))) = first_round(self, Execution::new(&self.tm, start), from, period, budget)
        {
            (ending, run) = (Ending::Endless(proof), at);
        }
        Run::new(&self.tm, start.state, &run, ending)
    }

    /// Runs, and shows `visit` each step that is in `state` until it returns false. Then the result is `None`, as it is
    /// if the machine has a choice. A run ends as endless only when no new configuration in `state` can follow.
    pub fn watch(
        &self,
        inputs: &[Word],
        state: State,
        max_steps: u64,
        budget: &Budget,
        mut visit: impl FnMut(u64, &Snapshot) -> bool,
    ) -> Option<Run> {
        let [start] = &Snapshot::initial(&self.tm, inputs)[..] else { return None };
        let stops: Vec<bool> = self.tm.rules.iter().map(|rule| rule.to == state).collect();
        let mut run = Execution::new(&self.tm, start);
        let (mut prover, mut visited) = (Prover::new(&run, run.cells), None);
        let ending = loop {
            if run.state == state {
                if budget.spend(32 + run.cells).is_err() {
                    break Ending::Exhausted;
                }
                visit(run.steps, &run.snapshot(&self.tm)).then_some(())?;
                visited = Some(run.steps);
            }
            match prover.pursue(self, &mut run, max_steps, &stops, budget) {
                Ok(Pause::Ended(Ending::Endless(Loop::Shifts { from, .. }))) if visited >= Some(from) => {}
                Ok(Pause::Ended(ending)) => break ending,
                Ok(Pause::Break) => {}
                Ok(Pause::Choice) => return None,
                Err(Exhausted) => break Ending::Exhausted,
            }
        };
        Some(Run::new(&self.tm, start.state, &run, ending))
    }
}
