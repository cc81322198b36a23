//! Compares two languages as sets of words. The result is a proof method, witnesses, or how far
//! the search got.

mod regular;
#[cfg(test)]
mod tests;

use crate::model::Model;
use crate::words::{Budget, SpelledWord};

/// How equality was proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Both languages are regular, and each automaton's is included in the other's.
    Automata,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal(Method),
    /// A shortest word for each direction in which one was found; at least one is there.
    Different {
        only_first: Option<SpelledWord>,
        only_second: Option<SpelledWord>,
    },
    /// Not proved, but equal on all words up to this length. `None` if not even ε was compared.
    NoDifference {
        up_to: Option<usize>,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Search {
    /// Look at no longer words.
    pub max_length: Option<usize>,
    /// After a witness in one direction, go on to look for one in the other.
    pub both_directions: bool,
}

pub fn compare(first: &Model, second: &Model, search: Search, budget: &Budget) -> Comparison {
    let mut alphabet = first.alphabet().clone();
    let renamed = second.alphabet().embed_in(&mut alphabet);
    let (Ok(left), Ok(right)) = (first.to_nfa(budget), second.to_nfa(budget)) else {
        return Comparison::NoDifference { up_to: None };
    };
    let unchanged: Vec<_> = first.alphabet().ids().collect();
    let (left, right) = (left.relabel(&unchanged, alphabet.len()), right.relabel(&renamed, alphabet.len()));
    regular::compare(&left, &right, &alphabet, search, budget)
}
