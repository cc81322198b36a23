//! Words what concerns Mealy and Moore machines.

use super::diagnostics::worded;
use super::{Worded, clip, sanitize};
use crate::locale::{Lang, tr};
use crate::notation::{TransducerProblem, show_word};
use crate::regular::Transducer;
use crate::words::SpelledWord;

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

/// Where the machine stops, if that is before the end of `input`, after `read` symbols.
pub fn stop(lang: Lang, machine: &Transducer, input: &SpelledWord, read: usize) -> Option<String> {
    let (done, rest) = input.symbols.split_at_checked(read).filter(|(_, rest)| !rest.is_empty())?;
    let state = machine.automaton().states().name(machine.state_after(done)?);
    let rest = show_word(&SpelledWord::new(&input.alphabet, rest.to_vec()));
    let (state, rest) = (clip(state, 60).into_owned(), clip(&rest, 20).into_owned());
    let text = tr!(lang, "transducer-stops", read = read, length = input.len(), state = state, rest = rest);
    Some(sanitize(&text).into_owned())
}
