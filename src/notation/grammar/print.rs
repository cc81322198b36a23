//! Writes a grammar so that it reads back with the same variables, terminals and rules.

use std::borrow::Cow;

use indexmap::IndexMap;

use super::parse::{self, enclosed, indexed, is};
use crate::context_free::{Form, Grammar, Letter, Variable};
use crate::notation::symbols::write_symbol;
use crate::notation::tokens::{has_arrow, is_epsilon, is_invisible, quote, tidy};
use crate::words::{Alphabet, Id, Names};

/// A longer line is broken before a `|`.
const WIDTH: usize = 100;

pub fn print(grammar: &Grammar) -> String {
    let variables = writable_names(grammar);
    let has_brackets = variables.iter().any(|name| name.starts_with(['<', '[']));
    let terminals: Vec<Cow<str>> = grammar.alphabet.iter().map(|name| write_terminal(name, has_brackets)).collect();
    let is_compact = variables.longest() == 1 && terminals.iter().all(|name| is_plain(name));
    let write = |form: &Form, is_compact: bool| {
        let letters = form.iter().map(|&letter| match letter {
            Letter::Terminal(symbol) => &*terminals[symbol.index()],
            Letter::Variable(variable) => variables.name(variable),
        });
        let letters: Vec<&str> = letters.collect();
        match letters.concat() {
            _ if form.is_empty() => "ε".to_owned(),
            joined if is_compact && !is_epsilon(&joined) => joined,
            _ => letters.join(" "),
        }
    };

    let start = Form::from_slice(&[Letter::Variable(grammar.start)]);
    let mut by_left: IndexMap<&Form, Vec<&Form>> = IndexMap::from([(&start, Vec::new())]);
    grammar.rules.iter().for_each(|rule| by_left.entry(&rule.left).or_default().push(&rule.right));
    by_left.retain(|_, rights| !rights.is_empty());

    let mut text = String::from("grammar\nterminals:");
    terminals.iter().for_each(|name| text.extend([" ", name]));
    let is_evident = |name: &str| is(indexed, name) || enclosed(name).is_ok();
    let is_context_free = by_left.keys().all(|left| left.len() == 1);
    if !is_context_free || by_left.len() < variables.len() || !variables.iter().all(is_evident) {
        text += "\nvariables:";
        variables.iter().for_each(|name| text.extend([" ", name]));
    }
    if !by_left.contains_key(&start) {
        text.extend(["\nstart: ", variables.name(grammar.start)]);
    }
    for (left, rights) in by_left {
        let left = write(left, is_compact);
        let mut width = left.chars().count() + 3;
        text.extend(["\n", &left, " ->"]);
        for (index, right) in rights.into_iter().map(|right| write(right, is_compact)).enumerate() {
            width += right.chars().count() + 3;
            if index > 0 && width > WIDTH {
                text += "\n   ";
                width = right.chars().count() + 6;
            }
            text.extend([if index > 0 { " | " } else { " " }, &right]);
        }
    }
    text + "\n"
}

/// A terminal of one character that forms nothing else with its neighbours.
fn is_plain(terminal: &str) -> bool {
    terminal.parse().is_ok_and(|c: char| !"-/:\\_".contains(c))
}

fn write_terminal(name: &str, has_brackets: bool) -> Cow<'_, str> {
    let is_odd = name.contains(['′', '∅']) || has_arrow(name) || (has_brackets && name.contains(['<', '[']));
    if is_odd { quote(name, '\'').into() } else { write_symbol(name) }
}

/// The variables' names, changed only where the notation could not read them.
fn writable_names(grammar: &Grammar) -> Names<Variable> {
    let is_writable = |name: &str| {
        let is_odd = has_arrow(name) || name.contains("//") || name.contains(|c| is_invisible(c) || c == '"');
        let has_quote = name
            .match_indices('\'')
            .any(|(at, _)| !name[..at].ends_with(|c: char| c.is_alphanumeric() || "']>".contains(c)));
        let is_taken = is_epsilon(name) || grammar.alphabet.contains(name) || name.len() >= parse::MAX_NAME_LENGTH;
        is(parse::name, name) && tidy(name) == name && !is_odd && !has_quote && !is_taken
    };
    let mut taken: Names<Variable> = grammar.variables.iter().chain(grammar.alphabet.iter()).collect();
    let write = |name: &str| match is_writable(name) {
        true => name.to_owned(),
        false => {
            let wish = Some(format!("<{name}>")).filter(|wish| is_writable(wish));
            let fresh = taken.fresh(wish.as_deref().unwrap_or("X"));
            taken.name(fresh).to_owned()
        }
    };
    grammar.variables.iter().map(write).collect()
}

/// A sentential form for a derivation: with spaces only if a letter has a long name.
pub fn show_form(alphabet: &Alphabet, variables: &Names<Variable>, form: &[Letter]) -> String {
    let names = form.iter().map(|&letter| match letter {
        Letter::Terminal(symbol) => alphabet.name(symbol),
        Letter::Variable(variable) => variables.name(variable),
    });
    let is_long =
        |letter: &Letter| letter.variable().is_some_and(|variable| variables.name(variable).chars().count() > 1);
    match form {
        [] => "ε".into(),
        _ if alphabet.longest() > 1 || form.iter().any(is_long) => names.collect::<Vec<_>>().join(" "),
        _ => names.collect(),
    }
}

/// `S → aSb`
pub fn show_rule(alphabet: &Alphabet, variables: &Names<Variable>, left: &[Letter], right: &[Letter]) -> String {
    format!("{} → {}", show_form(alphabet, variables, left), show_form(alphabet, variables, right))
}
