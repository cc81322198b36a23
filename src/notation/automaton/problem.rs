//! What can be wrong with an automaton's text.

use crate::notation::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    NotARule,
    ExpectedComma,
    ExpectedLabel,
    ExpectedArrow,
    ExpectedState,
    /// `δ(p, a)` without `= q`.
    ExpectedEquals,
    /// `p, a, b -> q`
    CommaInLabel,
    /// `p, a -> q, r`
    AfterTarget,
    MissingStart,
    SeveralStarts,
    EpsilonMove,
    WordLabel,
    Choice {
        state: String,
        symbol: String,
    },

    NoFinal,
    Unreachable {
        state: String,
    },
    /// The first state that lacks moves, and how many others do.
    MissingMoves {
        state: String,
        symbols: String,
        others: usize,
    },
    Typo {
        state: String,
        suggestion: String,
    },
    /// Not in the `states:` line.
    Undeclared {
        state: String,
    },
    /// `p, a -> {q, r}` names one state, although `q` and `r` are states too.
    SetAsName {
        state: String,
        targets: String,
    },
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::NoFinal
            | Self::Unreachable { .. }
            | Self::MissingMoves { .. }
            | Self::Typo { .. }
            | Self::Undeclared { .. }
            | Self::SetAsName { .. } => Severity::Warning,
            _ => Severity::Error,
        }
    }
}

impl From<Problem> for crate::notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Automaton(problem)
    }
}
