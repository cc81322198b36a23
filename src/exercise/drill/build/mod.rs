//! The drills that ask for an automaton, an expression or a grammar for a language.

mod condition;
mod context_free;
mod regular;

use super::Level;
use super::file::{Content, Pairs};
use crate::model::{Model, Target};
use crate::notation::{self, Context, Kind};
use crate::words::{Budget, Dice};

pub type Generator = fn(&mut Dice, Level) -> Content;

pub const GENERATORS: [(Kind, Generator); 5] = [
    (Kind::Dfa, regular::dfa),
    (Kind::Nfa, regular::nfa),
    (Kind::Regex, regular::expression),
    (Kind::Grammar, context_free::grammar),
    (Kind::Pda, context_free::pda),
];

fn matter(answer: Kind, symbols: &[char], language: String) -> Pairs {
    let alphabet: Vec<String> = symbols.iter().map(char::to_string).collect();
    vec![("answer", answer.name().into()), ("alphabet", alphabet.into()), ("language", language.into())]
}

fn extras(tests: Vec<String>, solution: Option<String>) -> Pairs {
    [("tests", tests.into())].into_iter().chain(solution.map(|text| ("solution", text.into()))).collect()
}

/// The object that `text` describes, converted.
fn converted(text: &str, target: Target) -> Option<Model> {
    notation::read(text, &Context::default()).model()?.convert(target, &Budget::new(Budget::LIVE)).ok()
}

fn joined(parts: impl IntoIterator<Item = impl ToString>, separator: &str) -> String {
    parts.into_iter().map(|part| part.to_string()).collect::<Vec<_>>().join(separator)
}
