//! Configurations as a textbook writes them.

use super::word::{join, or_epsilon};
use super::{read_word, show_form, show_stack};
use crate::run::{Configuration, Machine, Stack};
use crate::turing::{Snapshot, Tape, Tm};
use crate::words::{Alphabet, Id, Names, SpelledWord};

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

/// Reads a machine's configuration as [`show_configuration`] writes it. Its input is the rest that it names.
pub fn read_configuration(machine: &Machine, text: &str) -> Option<(SpelledWord, Configuration)> {
    let text = text.trim().trim_end_matches([',', '.', ';']);
    let mut brackets = [('(', ')'), ('⟨', '⟩'), ('<', '>')].into_iter();
    let inside = brackets.find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close)).unwrap_or(text);
    let states = machine.states()?;
    // A comma may also stand within a state's name, or be a symbol.
    let (state, others) = at_commas(inside).find_map(|(name, others)| {
        let plain = super::tidy::respell_word(name, &Alphabet::default()).replace(char::is_whitespace, "");
        Some((states.get(name.trim()).or_else(|| states.get(&plain))?, others))
    })?;
    let input = |text: &str| Some(SpelledWord::new(machine.alphabet(), spelled(text, machine.alphabet())?));
    match machine {
        Machine::Finite { .. } => Some((input(others)?, Configuration::Finite { state, read: 0 })),
        Machine::Pushdown(pushdown) => at_commas(others).find_map(|(rest, stack)| {
            let stack = Stack::default().with_word(&spelled(stack, &pushdown.pda().stack_alphabet)?);
            Some((input(rest)?, Configuration::Pushdown { state, read: 0, stack }))
        }),
        Machine::Turing(runner) => {
            let tm = runner.tm();
            let tapes: Vec<Tape> =
                others.splitn(tm.tapes, ',').map(|tape| read_tape(tm, tape)).collect::<Option<_>>()?;
            (tapes.len() == tm.tapes).then_some((input("")?, Configuration::Turing(Snapshot { state, tapes })))
        }
        _ => None,
    }
}

fn at_commas(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.match_indices(',').map(move |(at, _)| (&text[..at], &text[at + 1..]))
}

/// `None` if the word has a symbol that is not among `names`.
fn spelled<I: Id + Default>(text: &str, names: &Names<I>) -> Option<Vec<I>> {
    read_word(text.trim(), &names.iter().collect()).names().map(|name| names.get(name)).collect()
}

fn read_tape(tm: &Tm, text: &str) -> Option<Tape> {
    let is_blank = |sign: char| "□␣⊔".contains(sign) && !tm.tape_alphabet.iter().any(|name| name.contains(sign));
    let text = text.replace(is_blank, tm.tape_alphabet.name(tm.blank));
    text.match_indices('[').find_map(|(at, _)| {
        let after = text[at + 1..].trim_start();
        let (scanned, right) = tm.tape_alphabet.ids().find_map(|symbol| {
            Some((symbol, after.strip_prefix(tm.tape_alphabet.name(symbol))?.trim_start().strip_prefix(']')?))
        })?;
        let left = spelled(&text[..at], &tm.tape_alphabet)?;
        let head = left.len() as isize;
        Some(Tape::new(tm, head, 0, &[left, vec![scanned], spelled(right, &tm.tape_alphabet)?].concat()))
    })
}
