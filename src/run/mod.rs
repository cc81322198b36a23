//! Configurations and the step relation ⊢ of every model.
//!
//! [`Machine::successors`] is the one semantics: traces and the debugger use nothing else, and the
//! faster [`Machine::decide`] is tested against it.

mod finite;
mod search;
#[cfg(test)]
mod tests;
mod walk;

use std::sync::Arc;

pub use finite::{ActiveStates, active_states};
pub use walk::Walk;

use crate::model::Model;
use crate::regular::Automaton;
use crate::words::{Alphabet, Budget, Exhausted, Id, RuleId, SpelledWord, State, Symbol};

/// A moment of a computation. The input word is kept apart; `read` counts its symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Configuration {
    Finite { state: State, read: usize },
}

impl Configuration {
    /// How many symbols of the input are dealt with.
    pub fn read(&self) -> usize {
        match *self {
            Self::Finite { read, .. } => read,
        }
    }
}

/// A configuration, and the rule that led to it. The first step of a computation has none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub rule: Option<RuleId>,
    pub to: Configuration,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Accepted,
    Rejected(Rejection),
    /// The budget ran out.
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rejection {
    /// The symbol at this position is not in the alphabet.
    Foreign { position: usize },
    /// The whole word can be read, but only into these states, none of them final.
    NotFinal { states: Vec<State> },
    /// No computation gets past `read` symbols; these states are where they stop.
    Stuck { states: Vec<State>, read: usize },
}

/// A model made ready to run. Clones share it.
#[derive(Clone, Debug)]
pub enum Machine {
    /// An expression runs as its position automaton; `origins` then leads from rules to its nodes.
    Finite { automaton: Arc<Automaton>, origins: Option<Arc<[RuleId]>> },
}

impl Machine {
    pub fn new(model: &Model, budget: &Budget) -> Result<Self, Exhausted> {
        Ok(match model {
            Model::Automaton(automaton) => Self::Finite { automaton: automaton.clone(), origins: None },
            Model::Expression(expression) => {
                let (automaton, origins) = finite::of_expression(expression, budget)?;
                Self::Finite { automaton: Arc::new(automaton), origins: Some(origins) }
            }
            _ => return Err(Exhausted), // SEAM(parse)
        })
    }

    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Finite { automaton, .. } => automaton.alphabet(),
        }
    }

    /// The part of the model behind one of this machine's rules.
    pub fn origin(&self, rule: RuleId) -> RuleId {
        match self {
            Self::Finite { origins: Some(origins), .. } => origins[rule.index()],
            Self::Finite { .. } => rule,
        }
    }

    pub fn initial(&self) -> Vec<Step> {
        match self {
            Self::Finite { automaton, .. } => {
                let start = |&state| Step { rule: None, to: Configuration::Finite { state, read: 0 } };
                automaton.starts().iter().map(start).collect()
            }
        }
    }

    /// The step relation ⊢.
    pub fn successors(&self, word: &[Symbol], from: &Configuration) -> Vec<Step> {
        match (self, from) {
            (Self::Finite { automaton, .. }, &Configuration::Finite { state, read }) => {
                finite::moves(automaton, word, state, read)
                    .map(|(rule, state, read)| Step { rule: Some(rule), to: Configuration::Finite { state, read } })
                    .collect()
            }
        }
    }

    pub fn is_accepting(&self, word: &[Symbol], at: &Configuration) -> bool {
        match (self, at) {
            (Self::Finite { automaton, .. }, &Configuration::Finite { state, read }) => {
                read == word.len() && automaton.is_final(state)
            }
        }
    }

    /// Decides a word that is spelled over this machine's alphabet (see [`SpelledWord::over`]).
    pub fn decide(&self, word: &SpelledWord, budget: &Budget) -> Outcome {
        if let Some(position) = word.first_foreign(self.alphabet()) {
            return Outcome::Rejected(Rejection::Foreign { position });
        }
        let outcome = match self {
            Self::Finite { automaton, .. } => finite::sweep(automaton, &word.symbols, budget, |_| Ok(())),
        };
        outcome.unwrap_or(Outcome::Unknown)
    }

    /// A shortest accepting computation, or else one that reads as much of the word as any.
    pub fn computation(&self, word: &[Symbol], budget: &Budget) -> Result<Vec<Step>, Exhausted> {
        search::breadth_first(self, word, budget)
    }
}
