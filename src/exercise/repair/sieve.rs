//! Rules out candidates by the words that are known so far, and learns from those that get through.

use crate::compare::{Comparison, Search, compare};
use crate::model::Model;
use crate::run::{Machine, Outcome};
use crate::words::{Budget, Exhausted, SpelledWord};

/// How far languages are compared that are not both regular, and with how much work.
const SHORT: Search = Search { max_length: Some(10), both_directions: false };
const SHORT_UNITS: u64 = 500_000;
/// A candidate that takes more for one word is given up.
const WORD_UNITS: u64 = 100_000;

pub struct Sieve<'a> {
    language: &'a Model,
    /// Words, and whether each is in the language.
    pub known: Vec<(SpelledWord, bool)>,
}

impl<'a> Sieve<'a> {
    pub fn new(language: &'a Model, known: Vec<(SpelledWord, bool)>) -> Self {
        Self { language, known }
    }

    /// Whether no difference shows in a short time.
    pub fn passes(&mut self, candidate: &Model, budget: &Budget) -> Result<bool, Exhausted> {
        let machine = Machine::new(candidate, budget)?;
        let fails = |(word, is_member): &(SpelledWord, bool)| match budget
            .at_most(WORD_UNITS, |part| machine.decide(&word.over(machine.alphabet()), part))
        {
            Outcome::Accepted => !is_member,
            Outcome::Rejected(_) => *is_member,
            Outcome::Unknown => true,
        };
        if let Some(at) = self.known.iter().position(fails) {
            // The next candidate is much like this one.
            self.known[..=at].rotate_right(1);
            return Ok(false);
        }
        Ok(self.compares_well(candidate, budget))
    }

    /// A word that shows a difference becomes the first known one.
    pub fn compares_well(&mut self, candidate: &Model, budget: &Budget) -> bool {
        let is_regular = candidate.is_regular_kind() && self.language.is_regular_kind();
        let search = if is_regular { Search::default() } else { SHORT };
        let compared = budget.at_most(SHORT_UNITS, |part| compare(self.language, candidate, search, part));
        let Comparison::Different { only_first, only_second, .. } = compared else { return true };
        let witness = only_first.map(|word| (word, true)).or(only_second.map(|word| (word, false)));
        self.known.splice(..0, witness.map(|(word, is_member)| (word.over(candidate.alphabet()), is_member)));
        false
    }
}
