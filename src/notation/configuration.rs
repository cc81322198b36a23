//! Configurations as a textbook writes them.

use super::word::{join, or_epsilon};
use super::{show_form, show_stack};
use crate::run::{Configuration, Machine};
use crate::words::SpelledWord;

pub fn show_configuration(machine: &Machine, word: &SpelledWord, configuration: &Configuration) -> String {
    match (machine, configuration) {
        (Machine::Finite { automaton, .. }, &Configuration::Finite { state, read }) => {
            format!("({}, {})", automaton.states().name(state), rest(word, read))
        }
        (Machine::Pushdown(pushdown), Configuration::Pushdown { state, read, stack }) => {
            let pda = pushdown.pda();
            format!("({}, {}, {})", pda.states.name(*state), rest(word, *read), show_stack(pda, stack.iter()))
        }
        (Machine::Grammar { parser, .. }, Configuration::Form(form)) => {
            show_form(machine.alphabet(), parser.cfg().variables(), &form.letters())
        }
        (Machine::Unrestricted(grammar), Configuration::Form(form)) => {
            show_form(machine.alphabet(), &grammar.variables, &form.letters())
        }
        _ => String::new(),
    }
}

fn rest(word: &SpelledWord, read: usize) -> String {
    let unread = word.symbols.iter().skip(read).map(|&symbol| word.alphabet.name(symbol));
    or_epsilon(join(unread, &word.alphabet))
}
