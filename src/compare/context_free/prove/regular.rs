//! Inclusion in a regular language, which settles finite and regular languages too.
//!
//! Soundness: the right grammar's language contains a regular one (see `approximation`), and the
//! product of the left grammar with its DFA shows every state that a word of the left can end in. If
//! all are final, left ⊆ regular ⊆ right. If one is not, and the regular language is all of the right
//! one, a shortest word that ends there is a shortest witness.

use super::Outcome;
use super::approximation::{subset, superset};
use super::product::shortest_outside;
use crate::compare::regular::compare_automata;
use crate::compare::{Comparison, Method, Search};
use crate::context_free::{Cfg, remove_epsilon, remove_units, to_nfa};
use crate::words::{Budget, Exhausted, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Inclusion {
    Proved(Method),
    /// A shortest word that only the left grammar generates.
    Refuted(Word),
    Open,
}

impl Inclusion {
    pub fn method(&self) -> Option<Method> {
        if let Self::Proved(method) = self { Some(*method) } else { None }
    }

    pub fn witness(&self) -> Option<&Word> {
        if let Self::Refuted(word) = self { Some(word) } else { None }
    }
}

/// Grammars that are not self-embedding are NFAs, which can be compared even where their DFAs are huge.
pub fn by_automata(left: &Cfg, right: &Cfg, budget: &Budget) -> Option<Outcome> {
    let (first, second) = (to_nfa(left, budget)?, to_nfa(right, budget)?);
    match compare_automata(&first, &second, left.alphabet(), Search::default(), budget) {
        Comparison::Equal(_) if first.is_finite() => Some(Outcome::Equal(Method::Finite)),
        Comparison::Equal(method) => Some(Outcome::Equal(method)),
        Comparison::Different { only_first, only_second, .. } => {
            Some(Outcome::Different(only_first.or(only_second)?.symbols))
        }
        Comparison::NoDifference { .. } => None,
    }
}

/// The outcome, if both directions are settled.
pub fn verdict(directions: &[Inclusion; 2]) -> Option<Outcome> {
    match directions {
        [Inclusion::Open, _] | [_, Inclusion::Open] => None,
        [Inclusion::Proved(first), Inclusion::Proved(second)] => Some(Outcome::Equal(*first.max(second))),
        _ => directions
            .iter()
            .filter_map(Inclusion::witness)
            .min_by_key(|word| word.len())
            .cloned()
            .map(Outcome::Different),
    }
}

pub fn included(left: &Cfg, right: &Cfg, budget: &Budget) -> Inclusion {
    attempt(left, right, budget).unwrap_or(Inclusion::Open)
}

fn attempt(left: &Cfg, right: &Cfg, budget: &Budget) -> Result<Inclusion, Exhausted> {
    let hint = superset(left, budget)?;
    let proper = remove_units(&remove_epsilon(right, budget)?, budget)?;
    let inner = subset(&proper, &hint, budget)?;
    // The comparison of two tables spares the product, which is cubic in the number of states.
    let outside = if hint == inner.dfa { None } else { shortest_outside(left, &inner.dfa, budget)? };
    Ok(match outside {
        None if inner.dfa.to_nfa().is_finite() => Inclusion::Proved(Method::Finite),
        None => Inclusion::Proved(Method::Automata),
        Some(word) if inner.is_exact => Inclusion::Refuted(word),
        Some(_) => Inclusion::Open,
    })
}
