//! Words how a run ended.

use super::{clip, sanitize};
use crate::locale::{Lang, tr};
use crate::notation::{show_alphabet, show_word, write_symbol};
use crate::run::{Machine, Outcome, Rejection};
use crate::words::{SpelledWord, State};

/// One sentence: accepted, or why not.
pub fn outcome(lang: Lang, machine: &Machine, word: &SpelledWord, outcome: &Outcome) -> String {
    let text = match outcome {
        Outcome::Accepted if is_expression(machine) => tr!(lang, "run-matches"),
        Outcome::Accepted => tr!(lang, "run-accepted"),
        Outcome::Rejected(why) => rejection(lang, machine, word, why),
        Outcome::Unknown => tr!(lang, "run-unknown"),
    };
    sanitize(&text).into_owned()
}

/// The states of an expression's automaton mean nothing to its author.
fn is_expression(machine: &Machine) -> bool {
    matches!(machine, Machine::Finite { origins: Some(_), .. })
}

fn rejection(lang: Lang, machine: &Machine, word: &SpelledWord, why: &Rejection) -> String {
    let symbol = |position: usize| write_symbol(word.names().nth(position).unwrap_or_default());
    let prefix = |read: usize| {
        let prefix = SpelledWord::new(&word.alphabet, word.symbols.iter().copied().take(read).collect());
        clip(&show_word(&prefix), 40).into_owned()
    };
    match why {
        &Rejection::Foreign { position } => {
            tr!(lang, "run-foreign", symbol = symbol(position), alphabet = show_alphabet(machine.alphabet()))
        }
        Rejection::NotFinal { .. } if is_expression(machine) => tr!(lang, "run-incomplete-match"),
        &Rejection::Stuck { read, .. } if is_expression(machine) => {
            tr!(lang, "run-no-match", prefix = prefix(read + 1))
        }
        Rejection::NotFinal { states } | Rejection::Stuck { states, .. } if states.is_empty() => {
            tr!(lang, "run-no-start")
        }
        Rejection::NotFinal { states } => {
            tr!(lang, "run-not-final", count = states.len(), states = state_list(machine, states))
        }
        &Rejection::Stuck { ref states, read } => {
            let (count, states) = (states.len(), state_list(machine, states));
            tr!(
                lang,
                "run-stuck",
                count = count,
                states = states,
                read = read,
                prefix = prefix(read),
                symbol = symbol(read)
            )
        }
    }
}

fn state_list(machine: &Machine, states: &[State]) -> String {
    let Machine::Finite { automaton, .. } = machine;
    let names: Vec<&str> = states.iter().take(40).map(|&state| automaton.states().name(state)).collect();
    clip(&names.join(", "), 60).into_owned()
}
