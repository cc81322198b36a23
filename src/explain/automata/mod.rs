//! The worked constructions on finite automata.

mod closure;
pub mod epsilon;
mod figure;
pub mod induction;
pub mod linear;
mod product;
pub mod subsets;
#[cfg(test)]
mod tests;
pub mod trim;

use std::collections::BTreeSet;

use super::script::{Script, Worked};
use super::{Body, Exhibit};
use crate::locale::Phrase;
use crate::model::{Binary, Unary};
use crate::notation::{show_names, show_word};
use crate::regular::{Automaton, Rule};
use crate::words::{Budget, SpelledWord, State, Symbol};

pub fn apply(operation: Unary, automaton: &Automaton, budget: &Budget) -> Worked {
    match operation {
        Unary::Complement => product::complement(automaton, budget),
        Unary::Star => closure::star(automaton, budget),
        Unary::Reversal => closure::reversal(automaton, budget),
    }
}

pub fn combine(operation: Binary, first: &Automaton, second: &Automaton, budget: &Budget) -> Worked {
    match operation {
        Binary::Union => closure::union(first, second, budget),
        Binary::Concatenation => closure::concatenation(first, second, budget),
        Binary::Intersection => product::intersection(first, second, budget),
        Binary::Difference => product::difference(first, second, budget),
    }
}

/// A table whose last row is new.
fn grown_table(head: &[Phrase], rows: &[Vec<Phrase>]) -> Exhibit {
    let last = rows.len().checked_sub(1).into_iter();
    let marked = last.flat_map(|row| (0..head.len()).map(move |column| (row, column))).collect();
    Body::Table { head: head.to_vec(), rows: rows.to_vec(), marked }.into()
}

/// `{p, q}`, in the automaton's order.
fn set(automaton: &Automaton, states: impl IntoIterator<Item = State>) -> String {
    show_names(states.into_iter().collect::<BTreeSet<_>>(), automaton.states())
}

fn word(automaton: &Automaton, symbols: &[Symbol]) -> String {
    show_word(&SpelledWord::new(automaton.alphabet(), symbols.to_vec()))
}

/// `p, a → q`
fn shown_move(automaton: &Automaton, rule: &Rule) -> String {
    let name = |state| automaton.states().name(state);
    format!("{}, {} → {}", name(rule.from), word(automaton, &rule.label), name(rule.to))
}

/// The first few, between semicolons.
fn listed(items: impl IntoIterator<Item = String>) -> String {
    const MOST: usize = 6;
    let mut items: Vec<String> = items.into_iter().take(MOST + 1).collect();
    if let Some(last) = items.get_mut(MOST) {
        *last = "…".into();
    }
    items.join("; ")
}
