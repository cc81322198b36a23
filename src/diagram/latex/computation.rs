//! A computation or derivation as a chain of configurations.

use super::{math, name};
use crate::context_free::{Letter, Variable};
use crate::notation::{show_configuration, show_form};
use crate::run::{Configuration, Machine};
use crate::words::{Alphabet, Names, SpelledWord};

/// A long form may be broken after this many letters.
const UNBROKEN: usize = 24;

/// As a trace shows it, for math mode.
pub fn configuration(machine: &Machine, word: &SpelledWord, at: &Configuration) -> String {
    match (machine, at) {
        (Machine::Grammar { parser, .. }, Configuration::Form(letters)) => {
            form(machine.alphabet(), parser.cfg().variables(), &letters.letters())
        }
        (Machine::Unrestricted(deriver), Configuration::Rewritten { form: letters, .. }) => {
            form(machine.alphabet(), &deriver.grammar().variables, letters)
        }
        _ => {
            let shown = show_configuration(machine, word, at);
            let state = machine.states().zip(at.state()).map_or("", |(names, state)| names.name(state));
            match shown.strip_prefix('(').and_then(|fields| fields.strip_prefix(state)) {
                Some(rest) => format!("({}{}", name(state), math(rest)),
                None => math(&shown),
            }
        }
    }
}

/// A sentential form, for math mode.
pub fn form(alphabet: &Alphabet, variables: &Names<Variable>, letters: &[Letter]) -> String {
    let shown = show_form(alphabet, variables, letters);
    if letters.is_empty() {
        return math(&shown);
    }
    let letter = |letter: &Letter| match *letter {
        Letter::Terminal(symbol) => math(alphabet.name(symbol)),
        Letter::Variable(variable) => name(variables.name(variable)),
    };
    let gap = if shown.chars().count() > letters.len() { r"\," } else { "" };
    let chunks = letters.chunks(UNBROKEN).map(|chunk| chunk.iter().map(letter).collect::<Vec<_>>().join(gap));
    chunks.collect::<Vec<_>>().join(&format!("{gap}\\allowbreak\n"))
}

/// A paragraph of formulas joined by `sign`, ⊢ or ⇒. TeX breaks its lines before a sign, at any page width.
pub fn chain(formulas: &[String], sign: &str, is_cut: bool) -> String {
    let mut latex = String::from("{\\par\\raggedright\\noindent\\hangindent=2em\\relpenalty=10000\n");
    for (index, formula) in formulas.iter().map(String::as_str).chain(is_cut.then_some(r"\cdots")).enumerate() {
        let link = if index == 0 { String::new() } else { format!(r"{}\;", math(sign)) };
        latex += &format!("${link}{formula}$\n");
    }
    latex + "\\par}\n"
}
