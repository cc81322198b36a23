//! The kinds of worksheet, in the syllabus's order.

mod closures;

use super::Kind;

pub const ALL: &[&Kind] = &[
    // Finite automata
    &closures::KIND,
    // Expressions

    // Minimisation

    // Grammars

    // Runs, derivations and words

    // Games

    // Questions
];

pub fn named(name: &str) -> Option<&'static Kind> {
    ALL.iter().copied().find(|kind| kind.name == name)
}
