//! The kinds of worksheet, in the syllabus's order.

mod classes;
mod elimination;
mod games;
mod grammar;
mod kleene;
mod marking;
#[cfg(test)]
mod minimal_tests;
mod paths;
#[cfg(test)]
mod paths_tests;
mod trust;
#[cfg(test)]
mod automata_tests;
mod closures;
mod epsilon_removal;
mod exploration;
mod on_automata;
mod product;
mod subsets;
mod trim;

use super::Kind;

pub const ALL: &[&Kind] = &[
    // Finite automata
    &closures::KIND,
    &epsilon_removal::KIND,
    &subsets::KIND,
    &product::KIND,
    &trim::KIND,
    // Expressions
    &elimination::KIND,
    &kleene::KIND,
    // Minimisation
    &marking::KIND,
    &classes::KIND,
    // Grammars
    &grammar::useless::KIND,
    &grammar::nullable::KIND,
    &grammar::units::KIND,
    &grammar::normal_form::CNF,
    &grammar::normal_form::GNF,
    &grammar::cyk::KIND,
    // Runs, derivations and words

    // Games
    &games::PUMPING,
    &games::PUMPING_CF,
    &games::OGDEN,
    &games::NERODE,
    // Questions
];

pub fn named(name: &str) -> Option<&'static Kind> {
    ALL.iter().copied().find(|kind| kind.name == name)
}
