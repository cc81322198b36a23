//! Configurations as a textbook writes them.

use super::word::{join, or_epsilon};
use crate::run::{Configuration, Machine};
use crate::words::SpelledWord;

pub fn show_configuration(machine: &Machine, word: &SpelledWord, configuration: &Configuration) -> String {
    match (machine, configuration) {
        (Machine::Finite { automaton, .. }, &Configuration::Finite { state, read }) => {
            format!("({}, {})", automaton.states().name(state), rest(word, read))
        }
    }
}

fn rest(word: &SpelledWord, read: usize) -> String {
    let unread = word.symbols.iter().skip(read).map(|&symbol| word.alphabet.name(symbol));
    or_epsilon(join(unread, &word.alphabet))
}
