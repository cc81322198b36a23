//! What can be wrong with the text of a Mealy or Moore machine.

use crate::notation::Severity;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    NotAMealyRule,
    NotAMooreRule,
    /// A Mealy rule that writes nothing, not even ε.
    MissingOutput,
    /// In the `output:` line.
    NotAnOutput,
    TwoOutputs {
        state: String,
    },
    SeveralStarts,
    EpsilonMove,
    /// Two rules of the state fit an input that starts with `input`.
    Choice {
        state: String,
        input: String,
    },

    NoOutput {
        state: String,
    },
}

impl Problem {
    pub fn severity(&self) -> Severity {
        if matches!(self, Self::NoOutput { .. }) { Severity::Warning } else { Severity::Error }
    }
}

impl From<Problem> for crate::notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Transducer(problem)
    }
}
