//! The worked constructions on finite automata.

mod closure;
pub mod epsilon;
mod figure;
pub mod induction;
pub mod linear;
mod product;
pub mod subsets;
#[cfg(test)]
mod tests;
pub mod trim;

use std::collections::BTreeSet;

use super::{Body, Exhibit, MOST_STEPS, Step};
use crate::locale::Phrase;
use crate::model::{Binary, Model, Unary};
use crate::notation::{show_names, show_word};
use crate::regular::{Automaton, Rule};
use crate::words::{Budget, Exhausted, SpelledWord, State, Symbol};

/// The price of a state, a rule or a cell in one step's exhibits.
const SHOWN_COST: usize = 32;

/// The steps, and what they build.
pub type Worked = Result<(Vec<Step>, Model), Exhausted>;

pub fn apply(operation: Unary, automaton: &Automaton, budget: &Budget) -> Worked {
    match operation {
        Unary::Complement => product::complement(automaton, budget),
        Unary::Star => closure::star(automaton, budget),
        Unary::Reversal => closure::reversal(automaton, budget),
    }
}

pub fn combine(operation: Binary, first: &Automaton, second: &Automaton, budget: &Budget) -> Worked {
    match operation {
        Binary::Union => closure::union(first, second, budget),
        Binary::Concatenation => closure::concatenation(first, second, budget),
        Binary::Intersection => product::intersection(first, second, budget),
        Binary::Difference => product::difference(first, second, budget),
    }
}

/// Steps as they are written down. It pays for their exhibits, and stops when there are too many.
struct Script<'a> {
    steps: Vec<Step>,
    /// The name of the stage that the next step opens.
    stage: Option<Phrase>,
    budget: &'a Budget,
}

impl<'a> Script<'a> {
    fn new(budget: &'a Budget) -> Self {
        Self { steps: Vec::new(), stage: None, budget }
    }

    fn step(
        &mut self,
        sentence: Phrase,
        before: impl Into<Vec<Exhibit>>,
        after: impl Into<Vec<Exhibit>>,
    ) -> Result<(), Exhausted> {
        let step = Step { stage: self.stage.take(), sentence, before: before.into(), after: after.into() };
        self.budget.spend(SHOWN_COST * step.before.iter().chain(&step.after).map(size).sum::<usize>())?;
        self.steps.push(step);
        self.has_room(0)
    }

    /// Refuses at once what would take too many further steps.
    fn has_room(&self, steps: usize) -> Result<(), Exhausted> {
        if self.steps.len() + steps > MOST_STEPS { Err(Exhausted) } else { Ok(()) }
    }

    fn finish(self, result: impl Into<Model>) -> Worked {
        Ok((self.steps, result.into()))
    }
}

fn size(exhibit: &Exhibit) -> usize {
    match &exhibit.body {
        Body::Object { model: Model::Automaton(automaton), .. } => automaton.states().len() + automaton.rules().len(),
        Body::Object { model: Model::Cfg(cfg), .. } => cfg.size(),
        Body::Table { head, rows, .. } => head.len() * rows.len(),
        _ => 1,
    }
}

/// A table whose last row is new.
fn grown_table(head: &[Phrase], rows: &[Vec<Phrase>]) -> Exhibit {
    let last = rows.len().checked_sub(1).into_iter();
    let marked = last.flat_map(|row| (0..head.len()).map(move |column| (row, column))).collect();
    Body::Table { head: head.to_vec(), rows: rows.to_vec(), marked }.into()
}

/// `{p, q}`, in the automaton's order.
fn set(automaton: &Automaton, states: impl IntoIterator<Item = State>) -> String {
    show_names(states.into_iter().collect::<BTreeSet<_>>(), automaton.states())
}

fn word(automaton: &Automaton, symbols: &[Symbol]) -> String {
    show_word(&SpelledWord::new(automaton.alphabet(), symbols.to_vec()))
}

/// `p, a → q`
fn shown_move(automaton: &Automaton, rule: &Rule) -> String {
    let name = |state| automaton.states().name(state);
    format!("{}, {} → {}", name(rule.from), word(automaton, &rule.label), name(rule.to))
}

/// The first few, between semicolons.
fn listed(items: impl IntoIterator<Item = String>) -> String {
    const MOST: usize = 6;
    let mut items: Vec<String> = items.into_iter().take(MOST + 1).collect();
    if let Some(last) = items.get_mut(MOST) {
        *last = "…".into();
    }
    items.join("; ")
}
