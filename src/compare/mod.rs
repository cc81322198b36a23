//! Compares two languages as sets of words. The result is a proof method, witnesses, or how far
//! the search got.

mod context_free;
mod regular;
#[cfg(test)]
mod tests;

use crate::model::Model;
use crate::words::{Budget, SpelledWord};

/// How equality was proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Method {
    /// Both languages are regular, and each automaton's is included in the other's.
    Automata,
    /// Both languages are finite, and have the same words.
    Finite,
    /// The simplified grammars differ only in their names.
    Renaming,
    /// Both languages are bounded, and have the same Parikh image.
    Parikh,
    /// By Parikh images for the words in a₁*…aₖ*, and by automata for all others.
    Cases,
    /// Each side can match every step of the other.
    Bisimulation,
    /// By induction over the rules.
    Induction,
}

impl Method {
    /// Its name for programs.
    pub fn key(self) -> &'static str {
        match self {
            Self::Automata => "automata",
            Self::Finite => "finite",
            Self::Renaming => "renaming",
            Self::Parikh => "parikh",
            Self::Cases => "cases",
            Self::Bisimulation => "bisimulation",
            Self::Induction => "induction",
        }
    }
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
        /// The search got far enough to speak for equality. Never so where equality is decidable.
        is_evidence: bool,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Search {
    /// Look at no longer words.
    pub max_length: Option<usize>,
    /// After a witness in one direction, go on to look for one in the other.
    pub both_directions: bool,
}

/// The work that a comparison gets if nobody says otherwise. A search with no end of its own uses all
/// that it is given, so it is given less.
pub fn default_units(first: &Model, second: &Model, search: Search) -> u64 {
    let has_an_end = search.max_length.is_some() || is_regular(first) && is_regular(second);
    if has_an_end { Budget::COMMAND } else { Budget::GRADE }
}

fn is_regular(model: &Model) -> bool {
    matches!(model, Model::Automaton(_) | Model::Expression(_))
}

pub fn compare(first: &Model, second: &Model, search: Search, budget: &Budget) -> Comparison {
    let alphabet = first.alphabet().union(second.alphabet());
    let comparison = if is_regular(first) && is_regular(second) {
        regular::compare([first, second], &alphabet, search, budget)
    } else {
        context_free::compare([first, second], &alphabet, search, budget)
    };
    comparison.unwrap_or(Comparison::NoDifference { up_to: None, is_evidence: false })
}
