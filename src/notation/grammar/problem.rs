//! What can be wrong with a grammar's text.

use crate::notation::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    NotARule,
    MissingLeft,
    /// A left side of terminals only.
    NoVariableOnLeft,
    EmptyAlternative,
    SecondArrow,
    ExpectedVariable,
    /// No `start:`, and no first rule with a single variable on its left.
    MissingStart,
    SeveralStarts,
    VariableAndTerminal {
        name: String,
    },

    Undefined {
        variable: String,
        suggestion: Option<String>,
    },
    /// `Sa` is read as one variable inside a word, although `S` and `a` exist too.
    Glued {
        variable: String,
        apart: String,
    },
    Unreachable {
        variable: String,
    },
    NotGenerating {
        variable: String,
        is_start: bool,
    },
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::Undefined { .. } | Self::Glued { .. } | Self::Unreachable { .. } | Self::NotGenerating { .. } => {
                Severity::Warning
            }
            _ => Severity::Error,
        }
    }
}

impl From<Problem> for crate::notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Grammar(problem)
    }
}
