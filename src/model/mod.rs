//! One type for every object that describes a language, and the questions that need no run:
//! conversions, combinations and properties.

mod combine;
mod convert;
mod properties;
mod refusal;
mod structure;
#[cfg(test)]
mod tests;
mod translate;

use std::sync::Arc;

pub use combine::{Binary, Unary};
pub use convert::Target;
pub use properties::{Redundancy, redundancy};
pub use refusal::{Refusal, Unclosed};
pub use structure::{AMBIGUITY_LENGTH, CfgFacts, Class, Shapes, Structure};

use crate::context_free::{Cfg, Grammar, Pda};
use crate::regular::{Automaton, Expression, Nfa, Transducer};
use crate::sets::Set;
use crate::turing::Tm;
use crate::words::{Alphabet, Budget, Exhausted};

/// Clones share the object.
#[derive(Clone, Debug)]
pub enum Model {
    Automaton(Arc<Automaton>),
    Expression(Arc<Expression>),
    Cfg(Arc<Cfg>),
    /// A grammar that is not context-free.
    Grammar(Arc<Grammar>),
    Pda(Arc<Pda>),
    Tm(Arc<Tm>),
    Set(Arc<Set>),
    /// A Mealy or Moore machine, which describes a function and no language.
    Transducer(Arc<Transducer>),
}

impl From<Transducer> for Model {
    fn from(transducer: Transducer) -> Self {
        Self::Transducer(Arc::new(transducer))
    }
}

impl From<Tm> for Model {
    fn from(tm: Tm) -> Self {
        Self::Tm(Arc::new(tm))
    }
}

impl From<Set> for Model {
    fn from(set: Set) -> Self {
        Self::Set(Arc::new(set))
    }
}

impl From<Cfg> for Model {
    fn from(cfg: Cfg) -> Self {
        Self::Cfg(Arc::new(cfg))
    }
}

impl From<Grammar> for Model {
    fn from(grammar: Grammar) -> Self {
        grammar.to_cfg().map_or_else(|| Self::Grammar(Arc::new(grammar)), Self::from)
    }
}

impl From<Pda> for Model {
    fn from(pda: Pda) -> Self {
        Self::Pda(Arc::new(pda))
    }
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
            Self::Cfg(cfg) => cfg.alphabet(),
            Self::Grammar(grammar) => &grammar.alphabet,
            Self::Pda(pda) => &pda.alphabet,
            Self::Tm(tm) => &tm.alphabet,
            Self::Set(set) => set.alphabet(),
            Self::Transducer(transducer) => transducer.automaton().alphabet(),
        }
    }

    pub fn as_automaton(&self) -> Option<&Automaton> {
        match self {
            Self::Automaton(automaton) => Some(automaton),
            _ => None,
        }
    }

    /// Whether the kind alone makes the language regular.
    pub fn is_regular_kind(&self) -> bool {
        matches!(self, Self::Automaton(_) | Self::Expression(_))
    }

    /// No budget suffices for a grammar or a PDA whose language is not evidently regular.
    pub fn to_nfa(&self, budget: &Budget) -> Result<Nfa, Exhausted> {
        self.to_flat(budget).map_err(|_| Exhausted)
    }
}
