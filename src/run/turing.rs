//! Turing machines behind the interface of all models.

use std::sync::Arc;

use super::{Configuration, Outcome, Rejection, Step};
use crate::turing::{Ending, Run, Runner, Snapshot, Timeline};
use crate::words::{Budget, Exhausted, RuleId};

/// On top of its cells, for each step that is kept.
const STEP_COST: usize = 100;

pub(super) fn step(rule: Option<RuleId>, to: Snapshot) -> Step {
    Step { rule, to: Configuration::Turing(to) }
}

impl From<Run> for Outcome {
    fn from(run: Run) -> Self {
        match run.verdict() {
            Some(true) => Self::Accepted,
            Some(false) => Self::Rejected(Rejection::Turing(Box::new(run))),
            None => Self::Unknown,
        }
    }
}

/// A shortest accepting computation, or else one that goes on until it ends or is proved endless.
pub(super) fn computation(runner: &Arc<Runner>, starts: &[Step], budget: &Budget) -> Result<Vec<Step>, Exhausted> {
    let snapshot = |step: &Step| match &step.to {
        Configuration::Turing(snapshot) => Some(snapshot.clone()),
        _ => None,
    };
    let starts: Vec<Snapshot> = starts.iter().filter_map(snapshot).collect();
    let run = runner.run_from(&starts, Runner::STEPS, budget);
    if matches!(run.ending, Ending::OutOfSteps | Ending::Exhausted) {
        return Err(Exhausted);
    }
    budget.spend((run.steps as usize).saturating_mul(STEP_COST + run.cells))?;
    let timeline = Timeline::of(runner, &starts, run);
    timeline.play(0, budget).map(|moment| moment.map(|moment| step(moment.rule, moment.snapshot))).collect()
}
