//! What can be wrong with a PDA's text, beyond what can be wrong with any machine's.

use crate::notation::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    NotARule,
    /// Not `state, input, popped`.
    LeftFields,
    /// Not `state, pushed`.
    RightFields,
    EmptyField,

    /// No stack ever holds this symbol; `word` is the field that pops it.
    NeverPushed {
        symbol: String,
        word: String,
    },
    IgnoredFinals,
    /// The stack's bottom can never be taken off, though the machine accepts by empty stack.
    NeverEmpty,
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::NotARule | Self::LeftFields | Self::RightFields | Self::EmptyField => Severity::Error,
            _ => Severity::Warning,
        }
    }
}

impl From<Problem> for crate::notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Pda(problem)
    }
}
