//! The kinds of worksheet, in the syllabus's order.

#[cfg(test)]
mod automata_tests;
mod choice;
mod classes;
mod closures;
mod complexity;
mod computability;
mod elimination;
mod epsilon_removal;
mod exploration;
mod games;
mod grammar;
mod kleene;
mod marking;
#[cfg(test)]
mod minimal_tests;
mod on_automata;
mod paths;
#[cfg(test)]
mod paths_tests;
mod product;
mod reductions;
mod subsets;
mod trim;
mod trust;
mod words;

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
    &words::members::KIND,
    &words::computation::KIND,
    &words::separate::KIND,
    &words::bug::KIND,
    &words::derivation::KIND,
    &words::ambiguity::KIND,
    &words::chomsky::KIND,
    &words::godel::KIND,
    // Undecidability
    &computability::counting::KIND,
    &computability::diagonal::KIND,
    &computability::transformation::KIND,
    // Games
    &games::PUMPING,
    &games::PUMPING_CF,
    &games::OGDEN,
    &games::NERODE,
    // Complexity
    &complexity::bound::KIND,
    &complexity::certificate::KIND,
    // Reductions
    &reductions::apply::KIND,
    &reductions::translate::KIND,
    &reductions::refute::KIND,
    // Questions
    &choice::KIND,
];

pub fn named(name: &str) -> Option<&'static Kind> {
    ALL.iter().copied().find(|kind| kind.name == name)
}

/// Whether the tutor replies to the entries of this kind.
pub fn is_game(name: &str) -> bool {
    [&games::PUMPING, &games::PUMPING_CF, &games::OGDEN, &games::NERODE].iter().any(|kind| kind.name == name)
}
