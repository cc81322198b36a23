//! Configurations and the step relation ⊢ of every model.
//!
//! [`Machine::successors`] is the one semantics: traces and the debugger use nothing else, and the
//! faster [`Machine::decide`] is tested against it.

#[cfg(test)]
mod context_free_tests;
mod finite;
mod grammar;
mod machine;
mod pushdown;
mod rewriting;
mod schedules;
mod search;
mod stack;
#[cfg(test)]
mod tests;
mod tree;
mod turing;
mod walk;

pub use finite::{ActiveStates, active_states};
pub use grammar::Sentential;
pub use machine::Machine;
pub use pushdown::Pushdown;
pub use rewriting::successors as rewritings;
pub use schedules::{BranchEnd, Dovetail, Round, deepening, dovetail};
pub use stack::Stack;
pub use tree::{ComputationTree, Fate};
pub use walk::Walk;

use std::ops::Range;
use std::sync::Arc;

use crate::context_free::{Letter, StackSymbol};
use crate::sets::Membership;
use crate::turing::{Run, Snapshot};
use crate::words::{RuleId, State};

/// A moment of a computation. The input word is kept apart; `read` counts its symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Configuration {
    Finite {
        state: State,
        read: usize,
    },
    Pushdown {
        state: State,
        read: usize,
        stack: Stack<StackSymbol>,
    },
    Turing(Snapshot),
    Form(Sentential),
    /// A form of a grammar of type 1 or 0, and where in it the last rule put its right side.
    Rewritten {
        form: Arc<[Letter]>,
        written: Range<usize>,
    },
}

impl Configuration {
    /// How many symbols of the input are dealt with.
    pub fn read(&self) -> usize {
        match self {
            Self::Finite { read, .. } | Self::Pushdown { read, .. } => *read,
            Self::Turing(_) | Self::Rewritten { .. } => 0,
            Self::Form(form) => form.settled(),
        }
    }

    pub fn state(&self) -> Option<State> {
        match self {
            Self::Finite { state, .. } | Self::Pushdown { state, .. } => Some(*state),
            Self::Turing(snapshot) => Some(snapshot.state),
            Self::Form(_) | Self::Rewritten { .. } => None,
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
    /// A PDA that must empty its stack reads the whole word into these states. The flags say what fails in
    /// every computation; if neither is set, a final state and an empty stack never come together.
    Unaccepted { states: Vec<State>, stack_left: bool, not_final: bool },
    /// After `read` symbols, the only computation loops through this state for ever.
    Endless { state: State, read: usize },
    /// The run of a Turing machine, which ends without accepting or never.
    Turing(Box<Run>),
    /// Why the word is not in a set.
    Set(Membership),
    /// Some word of the grammar starts with the first `read` symbols, and none with one more.
    NoWordStartsWith { read: usize },
    /// The grammar's words that start like this are all longer.
    OnlyAPrefix,
    /// No form is left that could lead to the word, in a grammar of type 1 or 0.
    NoDerivation,
    /// The grammar derives no word at all.
    EmptyLanguage,
}
