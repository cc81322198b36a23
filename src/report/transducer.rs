//! Words what concerns Mealy and Moore machines.

use super::Worded;
use super::diagnostics::worded;
use crate::locale::Lang;
use crate::notation::TransducerProblem;

pub(super) fn problem(lang: Lang, problem: &TransducerProblem) -> Worded {
    use TransducerProblem as P;
    match problem {
        P::NotAMealyRule => worded!(lang, "transducer-not-a-mealy-rule"),
        P::NotAMooreRule => worded!(lang, "transducer-not-a-moore-rule"),
        P::MissingOutput => worded!(lang, "transducer-missing-output"),
        P::NotAnOutput => worded!(lang, "transducer-not-an-output"),
        P::TwoOutputs { state } => worded!(lang, "transducer-two-outputs", state = state),
        P::SeveralStarts => worded!(lang, "transducer-several-starts"),
        P::EpsilonMove => worded!(lang, "transducer-epsilon-move"),
        P::Choice { state, input } => worded!(lang, "transducer-choice", state = state, input = input),
        P::NoOutput { state } => worded!(lang, "transducer-no-output", state = state),
    }
}
