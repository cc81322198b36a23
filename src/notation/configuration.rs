//! Configurations as a textbook writes them.

use super::word::{join, or_epsilon};
use super::{show_form, show_stack};
use crate::run::{Configuration, Machine};
use crate::turing::{Snapshot, Tape, Tm};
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
        (Machine::Turing(runner), Configuration::Turing(snapshot)) => show_snapshot(runner.tm(), snapshot),
        (Machine::Grammar { parser, .. }, Configuration::Form(form)) => {
            show_form(machine.alphabet(), parser.cfg().variables(), &form.letters())
        }
        (Machine::Unrestricted(deriver), Configuration::Rewritten { form, .. }) => {
            show_form(machine.alphabet(), &deriver.grammar().variables, form)
        }
        _ => String::new(),
    }
}

/// `(q, ab[b]a)`, with one field for each tape.
pub fn show_snapshot(tm: &Tm, snapshot: &Snapshot) -> String {
    let tapes: Vec<String> = snapshot.tapes.iter().map(|tape| show_tape(tm, tape)).collect();
    format!("({}, {})", tm.states.name(snapshot.state), tapes.join(", "))
}

/// `ab[b]a`: no outer blanks, but a one-way tape from its left end.
pub fn show_tape(tm: &Tm, tape: &Tape) -> String {
    let mut text = String::new();
    for position in tape.shown() {
        let gap = if tm.tape_alphabet.longest() > 1 && !text.is_empty() { " " } else { "" };
        let (open, close) = if position == tape.head() { ("[", "]") } else { ("", "") };
        text.extend([gap, open, tm.tape_alphabet.name(tape.get(position)), close]);
    }
    text
}

/// The first tape without its outer blanks, which may leave nothing. Spaces separate the symbols if one of them, or of
/// the input alphabet, is longer than a character.
pub fn show_output(tm: &Tm, snapshot: &Snapshot) -> String {
    let names: Vec<&str> = snapshot.output().iter().map(|&symbol| tm.tape_alphabet.name(symbol)).collect();
    let is_spaced = tm.alphabet.longest() > 1 || names.iter().any(|name| name.chars().nth(1).is_some());
    names.join(if is_spaced { " " } else { "" })
}

fn rest(word: &SpelledWord, read: usize) -> String {
    let unread = word.symbols.iter().skip(read).map(|&symbol| word.alphabet.name(symbol));
    or_epsilon(join(unread, &word.alphabet))
}
