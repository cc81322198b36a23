//! The kinds of worksheet, in the syllabus's order.

mod closures;
mod grammar;

use super::Kind;

pub const ALL: &[&Kind] = &[
    // Finite automata
    &closures::KIND,
    // Expressions

    // Minimisation

    // Grammars
    &grammar::useless::KIND,
    &grammar::nullable::KIND,
    &grammar::units::KIND,
    &grammar::normal_form::CNF,
    &grammar::normal_form::GNF,
    &grammar::cyk::KIND,
    // Runs, derivations and words

    // Games

    // Questions
];

pub fn named(name: &str) -> Option<&'static Kind> {
    ALL.iter().copied().find(|kind| kind.name == name)
}
