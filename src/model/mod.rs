//! One type for every object that describes a language, and the questions that need no run:
//! conversions, combinations and properties.

mod combine;
mod convert;
mod properties;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub use combine::{Binary, Unary};
pub use convert::Target;
pub use properties::{Redundancy, redundancy};

use crate::regular::{self, Automaton, Expression, FirstWords, Nfa};
use crate::words::{Alphabet, Budget, Exhausted};

/// Clones share the object.
#[derive(Clone, Debug)]
pub enum Model {
    Automaton(Arc<Automaton>),
    Expression(Arc<Expression>),
}

impl From<Automaton> for Model {
    fn from(automaton: Automaton) -> Self {
        Self::Automaton(Arc::new(automaton))
    }
}

impl From<Expression> for Model {
    fn from(expression: Expression) -> Self {
        Self::Expression(Arc::new(expression))
    }
}

impl Model {
    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Automaton(automaton) => automaton.alphabet(),
            Self::Expression(expression) => expression.alphabet(),
        }
    }

    pub fn as_automaton(&self) -> Option<&Automaton> {
        match self {
            Self::Automaton(automaton) => Some(automaton),
            Self::Expression(_) => None,
        }
    }

    pub fn to_nfa(&self, budget: &Budget) -> Result<Nfa, Exhausted> {
        match self {
            Self::Automaton(automaton) => Ok(automaton.to_nfa()),
            Self::Expression(expression) => regular::thompson(expression, budget),
        }
    }

    /// The first `count` words inside the language and outside it.
    pub fn first_words(&self, count: usize, budget: &Budget) -> FirstWords {
        self.to_nfa(budget).map(|nfa| regular::first_words(&nfa, count, budget)).unwrap_or_default()
    }
}
