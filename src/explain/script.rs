//! Collects the steps of a worked construction.

use super::{Body, Exhibit, MOST_STEPS, Step};
use crate::locale::Phrase;
use crate::model::Model;
use crate::words::{Budget, Exhausted};

/// The price of showing an automaton's state or rule, or a table's cell.
const CELL_COST: usize = 32;
/// The price of showing a grammar's letter.
pub const LETTER_COST: usize = 128;

/// The steps, and what they build.
pub type Worked = Result<(Vec<Step>, Model), Exhausted>;

/// Steps as they are written down. It pays for their exhibits, and stops when there are too many.
pub struct Script<'a> {
    pub steps: Vec<Step>,
    /// The name of the stage that the next step opens.
    pub stage: Option<Phrase>,
    pub budget: &'a Budget,
}

impl<'a> Script<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        Self { steps: Vec::new(), stage: None, budget }
    }

    pub fn begin(&mut self, stage: Phrase) {
        self.stage = Some(stage);
    }

    pub fn step(
        &mut self,
        sentence: Phrase,
        before: impl Into<Vec<Exhibit>>,
        after: impl Into<Vec<Exhibit>>,
    ) -> Result<(), Exhausted> {
        let step = Step { stage: self.stage.take(), sentence, before: before.into(), after: after.into() };
        self.budget.spend(step.before.iter().chain(&step.after).map(cost).sum::<usize>())?;
        self.steps.push(step);
        self.has_room(0)
    }

    /// Refuses at once what would take too many further steps.
    pub fn has_room(&self, steps: usize) -> Result<(), Exhausted> {
        if self.steps.len() + steps > MOST_STEPS { Err(Exhausted) } else { Ok(()) }
    }

    pub fn finish(self, result: impl Into<Model>) -> Worked {
        Ok((self.steps, result.into()))
    }
}

fn cost(exhibit: &Exhibit) -> usize {
    match &exhibit.body {
        Body::Object { model: Model::Automaton(automaton), .. } => {
            CELL_COST * (automaton.states().len() + automaton.rules().len())
        }
        Body::Object { model: Model::Cfg(cfg), .. } => LETTER_COST * (cfg.size() + cfg.variables().len()),
        Body::Object { model: Model::Pda(pda), .. } => LETTER_COST * 4 * pda.rules.len(),
        Body::Table { head, rows, .. } => CELL_COST * head.len() * rows.len(),
        _ => CELL_COST,
    }
}
