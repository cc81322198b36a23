//! Writes any object as a file that JFLAP 7 opens with the same meaning. `notation` reads such files.
//!
//! What JFLAP lacks is translated, and noted as a [`Change`]. An [`Obstacle`] is what no translation gets round.

mod automata;
mod diagram;
mod expression;
mod grammar;
mod spelling;
#[cfg(test)]
mod tests;
mod turing;

use std::collections::BTreeSet;

use crate::context_free::Grammar;
use crate::model::Model;
use crate::words::{Budget, Exhausted};

pub struct Export {
    pub xml: String,
    pub changes: BTreeSet<Change>,
}

/// How the file differs from the object, or what its user has to know.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    /// A new start state leads to the old ones, and sets up the stack.
    Start,
    /// A label with `[` is taken apart, as JFLAP would see a range in it.
    Bracket,
    /// The file cannot say so, and JFLAP asks.
    ByEmptyStack,
    /// An added final state stands for a final state with an empty stack.
    ByFinalState,
    /// Added states mark the end of a one-way tape, or move the head behind the input.
    Tape,
    Wildcards,
    /// Complement and intersection are worked out.
    Operators,
    /// JFLAP's expressions cannot spell the language.
    AsAutomaton,
    /// A set is written as its automaton or grammar.
    Set,
    /// Variables, stack or tape symbols, each with its new name.
    Renamed(Vec<(String, char)>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Exhausted,
    /// A symbol of the input or output that is not one character to JFLAP.
    LongSymbol(String),
    /// An input symbol to which JFLAP gives a meaning of its own.
    Reserved(String),
    TooManyNames {
        limit: usize,
    },
    TooManyTapes {
        limit: usize,
    },
    /// A set that is not evidently regular or context-free.
    Set,
}

impl From<Exhausted> for Obstacle {
    fn from(_: Exhausted) -> Self {
        Self::Exhausted
    }
}

/// What a byte of the file costs, which keeps it below 50 MB in one command.
const BYTE_COST: usize = 8;

struct Writer<'a> {
    budget: &'a Budget,
    changes: BTreeSet<Change>,
}

pub fn export(model: &Model, budget: &Budget) -> Result<Export, Obstacle> {
    let mut writer = Writer { budget, changes: BTreeSet::new() };
    writer.changes.extend(matches!(model, Model::Set(_)).then_some(Change::Set));
    spelling::check(model.alphabet(), |_| false)?;
    let body = match &model.translated(budget) {
        Model::Automaton(automaton) => writer.automaton(automaton),
        Model::Expression(expression) => writer.expression(expression),
        Model::Cfg(cfg) => writer.grammar(&Grammar::from(&**cfg)),
        Model::Grammar(grammar) => writer.grammar(grammar),
        Model::Pda(pda) => writer.pda(pda),
        Model::Tm(tm) => writer.tm(tm),
        Model::Transducer(machine) => writer.transducer(machine),
        Model::Set(_) if budget.left() == 0 => Err(Obstacle::Exhausted),
        Model::Set(_) => Err(Obstacle::Set),
    }?;
    let xml =
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n{body}</structure>\n");
    Ok(Export { xml, changes: writer.changes })
}
