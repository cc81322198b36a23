//! Words how a run ended.

use super::{clip, ending, sanitize};
use crate::context_free::Acceptance;
use crate::locale::{Lang, tr};
use crate::notation::{show_alphabet, show_word, write_symbol};
use crate::run::{Machine, Outcome, Rejection};
use crate::words::{SpelledWord, State};

/// One sentence: accepted, or why not.
pub fn outcome(lang: Lang, machine: &Machine, word: &SpelledWord, outcome: &Outcome) -> String {
    let text = match outcome {
        Outcome::Accepted => acceptance(lang, machine, word),
        Outcome::Rejected(why) => rejection(lang, machine, word, why),
        Outcome::Unknown if matches!(machine, Machine::Unrestricted(_)) => tr!(lang, "run-search-unfinished"),
        Outcome::Unknown if matches!(machine, Machine::Set(_)) => tr!(lang, "set-unknown"),
        Outcome::Unknown => tr!(lang, "run-unknown"),
    };
    sanitize(&text).into_owned()
}

/// The states of an expression's automaton mean nothing to its author.
fn is_expression(machine: &Machine) -> bool {
    matches!(machine, Machine::Finite { origins: Some(_), .. })
}

fn acceptance(lang: Lang, machine: &Machine, word: &SpelledWord) -> String {
    match machine {
        Machine::Finite { origins: Some(_), .. } => tr!(lang, "run-matches"),
        Machine::Set(set) => super::set::member(lang, set, word),
        Machine::Finite { .. } => tr!(lang, "run-accepted"),
        Machine::Turing(_) => tr!(lang, "run-tm-halts"),
        Machine::Pushdown(pushdown) => match pushdown.pda().acceptance {
            Acceptance::FinalState => tr!(lang, "run-accepted"),
            Acceptance::EmptyStack => tr!(lang, "run-accepted-empty-stack"),
            Acceptance::Both => tr!(lang, "run-accepted-both"),
        },
        Machine::Grammar { .. } | Machine::Unrestricted(_) => tr!(lang, "run-derived"),
    }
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
            let (count, states, prefix, symbol) =
                (states.len(), state_list(machine, states), prefix(read), symbol(read));
            match machine {
                Machine::Pushdown(_) => {
                    tr!(
                        lang,
                        "run-stack-stuck",
                        count = count,
                        states = states,
                        read = read,
                        prefix = prefix,
                        symbol = symbol
                    )
                }
                _ => tr!(
                    lang,
                    "run-stuck",
                    count = count,
                    states = states,
                    read = read,
                    prefix = prefix,
                    symbol = symbol
                ),
            }
        }
        Rejection::Unaccepted { states, stack_left, not_final } => {
            let (count, states) = (states.len(), state_list(machine, states));
            match (stack_left, not_final) {
                (true, true) => tr!(lang, "run-stack-left-not-final", count = count, states = states),
                (true, false) => tr!(lang, "run-stack-left", count = count, states = states),
                (false, true) => tr!(lang, "run-not-final", count = count, states = states),
                (false, false) => tr!(lang, "run-never-both", states = states),
            }
        }
        &Rejection::Endless { state, read } => {
            tr!(lang, "run-endless", state = state_list(machine, &[state]), read = read, prefix = prefix(read))
        }
        Rejection::Turing(run) => match machine {
            Machine::Turing(runner) => ending(lang, runner.tm(), run),
            _ => String::new(),
        },
        &Rejection::NoWordStartsWith { read } => {
            tr!(lang, "run-no-word-starts", read = read, prefix = prefix(read), symbol = symbol(read))
        }
        Rejection::OnlyAPrefix if word.symbols.is_empty() => tr!(lang, "run-no-empty-word"),
        Rejection::OnlyAPrefix => tr!(lang, "run-only-a-prefix"),
        Rejection::Set(why) => super::set::membership(lang, machine.alphabet(), why),
        Rejection::NoDerivation => tr!(lang, "run-no-derivation"),
        Rejection::EmptyLanguage => tr!(lang, "run-empty-language"),
    }
}

fn state_list(machine: &Machine, states: &[State]) -> String {
    let names: Vec<&str> = states.iter().take(40).filter_map(|&state| Some(machine.states()?.name(state))).collect();
    clip(&names.join(", "), 60).into_owned()
}
