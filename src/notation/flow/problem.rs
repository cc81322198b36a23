//! What can be wrong with a flow diagram's text.

use crate::notation::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    MissingIf,
    MissingArrow,
    Test,
    StepsAfterArrows,
    AfterJump {
        jump: String,
    },
    PartHead,
    MissingEnd,
    StrayEnd,
    NameTaken {
        name: String,
    },
    UnknownStep {
        name: String,
        suggestion: Option<String>,
    },
    NotASymbol {
        name: String,
    },
    Argument {
        part: String,
        is_wanted: bool,
    },
    Repetition {
        limit: usize,
    },
    TooManyVariables {
        limit: usize,
    },
    Recursion,
    Unset,
    TooLarge {
        states: usize,
        nesting: usize,
    },
    NoSteps,
    /// A line of steps that starts with the blank, and so is a comment.
    HashComment,

    Unreached {
        name: String,
    },
    NoAlphabet,
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::Unreached { .. } | Self::NoAlphabet => Severity::Warning,
            _ => Severity::Error,
        }
    }
}

impl From<Problem> for crate::notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Flow(problem)
    }
}
