//! What can be wrong with a Turing machine's text, beyond what can be wrong with any machine's.

use crate::notation::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// The rule does not have the fields that its convention asks for.
    Fields {
        writes_or_moves: bool,
    },
    /// A field does not have one entry for each tape.
    Entries {
        found: usize,
        tapes: usize,
    },
    Move,
    Epsilon {
        blank: String,
    },
    Tapes {
        limit: usize,
    },
    Blank,
    GodelWord,
    GodelNumber,
    /// A rule or a setting that `code:` decides.
    BesideCode,
    BlankInAlphabet {
        blank: String,
    },
    FinalAndReject {
        state: String,
    },

    NeverOnTape {
        symbol: String,
        blank: String,
    },
    LeavesHalt {
        state: String,
    },
    NoHalt,
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::NeverOnTape { .. } | Self::LeavesHalt { .. } | Self::NoHalt => Severity::Warning,
            _ => Severity::Error,
        }
    }
}

impl From<Problem> for crate::notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Tm(problem)
    }
}
