//! Compares two languages as sets of words. The result is a proof method, witnesses, or how far
//! the search got.

mod context_free;
mod diagnose;
mod regular;
mod tested;
#[cfg(test)]
mod tests;

pub use tested::{LONG_LENGTH, all_words, long_words, shrink};

pub use diagnose::{Diagnosis, diagnose};

use crate::model::Model;
use crate::words::{Budget, SpelledWord};

/// A search that ends before this length is no evidence.
const USEFUL_LENGTH: usize = 6;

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
    /// Two sets, machines or grammars of type 1 or 0 are the same but for their names.
    Identical,
    /// Two transducers write the same in every pair of states that they reach together.
    Outputs,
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
            Self::Identical => "identical",
            Self::Outputs => "outputs",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal(Method),
    /// A word for each direction in which one was found; at least one is there.
    Different {
        only_first: Option<SpelledWord>,
        only_second: Option<SpelledWord>,
        /// No word shorter than both shows a difference. If not set, that is not known.
        is_shortest: bool,
    },
    /// Not proved, but equal on all words up to this length. `None` if not even ε was compared.
    NoDifference {
        up_to: Option<usize>,
        /// The search got far enough to speak for equality. Never so where equality is decidable.
        is_evidence: bool,
        /// What keeps the search from being evidence, if a single word does.
        unsettled: Option<Unsettled>,
    },
}

/// A word that one side neither accepted nor rejected within its share of the budget.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unsettled {
    pub word: SpelledWord,
    /// 0 for the first model, 1 for the second.
    pub side: usize,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Search {
    /// Look at no longer words.
    pub max_length: Option<usize>,
    /// After a witness in one direction, go on to look for one in the other.
    pub both_directions: bool,
}

impl Search {
    /// Tries the provers, and only the shortest words.
    pub const PROOF: Self = Self { max_length: Some(8), both_directions: false };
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

/// Two transducers are compared as functions: `only_first` is then an input on which their outputs differ. Nothing
/// is found out about a transducer and a language.
pub fn compare(first: &Model, second: &Model, search: Search, budget: &Budget) -> Comparison {
    let open = Comparison::NoDifference { up_to: None, is_evidence: false, unsettled: None };
    match (first, second) {
        (Model::Transducer(first), Model::Transducer(second)) => {
            return first.difference(second, budget).map_or(open, |input| match input {
                Some(_) => Comparison::Different { only_first: input, only_second: None, is_shortest: true },
                None => Comparison::Equal(Method::Outputs),
            });
        }
        (Model::Transducer(_), _) | (_, Model::Transducer(_)) => return open,
        _ => {}
    }
    let alphabet = first.alphabet().union(second.alphabet());
    let models = [first, second];
    let translated = if models.iter().any(|model| matches!(model, Model::Tm(_) | Model::Grammar(_))) {
        models.map(Model::clone)
    } else {
        models.map(|model| budget.at_most(budget.left() / 8, |part| model.translated(part)))
    };
    let comparison = if translated.iter().any(|model| matches!(model, Model::Tm(_) | Model::Grammar(_) | Model::Set(_)))
    {
        tested::compare(models, &alphabet, search, budget)
    } else if translated.iter().all(is_regular) {
        regular::compare(translated.each_ref(), &alphabet, search, budget)
    } else {
        context_free::compare(translated.each_ref(), &alphabet, search, budget)
    };
    comparison.unwrap_or(open)
}
