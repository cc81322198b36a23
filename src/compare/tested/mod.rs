//! Comparison by testing, for Turing machines, grammars of type 1 and 0, and sets without a translation:
//! all words by length on half the budget, then long members and near misses.

mod first_words;
mod identical;
mod members;
mod membership;
mod shrink;
#[cfg(test)]
mod tests;
mod words;

use membership::{Membership, Silence};
pub use shrink::shrink;
use words::advance;
pub use words::{all_words, long_words};

use super::{Comparison, Method, Search, USEFUL_LENGTH, Unsettled};
use crate::model::Model;
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord, Symbol, Word};

/// Where the short words end if no length is asked for, although the budget would last.
const DEEP_LENGTH: usize = 1000;
/// How long the long words get, unless the short ones come near it.
pub const LONG_LENGTH: usize = 128;
/// Over a large alphabet, this many short words are evidence although they stop before [`USEFUL_LENGTH`].
const USEFUL_WORDS: usize = 10_000;

/// `alphabet` holds the symbols of both models.
pub fn compare(
    models: [&Model; 2],
    alphabet: &Alphabet,
    search: Search,
    budget: &Budget,
) -> Result<Comparison, Exhausted> {
    if budget.at_most(budget.left() / 16, |part| identical::are_identical(models, alphabet, part)) {
        return Ok(Comparison::Equal(Method::Identical));
    }
    let sides = [Membership::new(models[0], alphabet, budget)?, Membership::new(models[1], alphabet, budget)?];
    let tests = Tests { models, alphabet, search, sides, found: Found::default(), next: Word::new(), long: None };
    Ok(tests.decide(budget))
}

struct Tests<'a> {
    models: [&'a Model; 2],
    alphabet: &'a Alphabet,
    search: Search,
    sides: [Membership; 2],
    found: Found,
    /// Every earlier word has been tried.
    next: Word,
    /// The long words that are left, once they are drawn.
    long: Option<std::vec::IntoIter<Word>>,
}

#[derive(Default)]
struct Found {
    /// For each side, the shortest word met that only it accepts.
    witnesses: [Option<Word>; 2],
    /// A selection of the words that both accept.
    members: Vec<Word>,
    /// How many of those had the length of the last.
    of_that_length: usize,
    /// The shortest word on which a side seems to run for ever, and the shortest that was just too much work.
    endless: Option<(Word, usize)>,
    costly: Option<(Word, usize)>,
}

impl Tests<'_> {
    fn decide(mut self, budget: &Budget) -> Comparison {
        let total = budget.left();
        self.try_short(1, total / 2, budget);
        self.try_long(1, total / 8, budget);
        if self.found.witnesses != [None, None] || self.search.max_length.is_some() {
            self.try_short(1, if self.search.both_directions { total / 16 } else { 0 }, budget);
        }
        if self.found.witnesses != [None, None] && self.search.both_directions {
            // A witness for the other direction often does not exist, so it gets little work.
            budget.at_most(2 * Budget::LIVE, |part| {
                self.try_short(2, part.left() / 2, part);
                self.try_long(2, 0, part);
            });
        }
        self.report(budget)
    }

    /// Goes on until `wanted` sides have a witness that no later word can beat, or only `reserve` is left.
    fn try_short(&mut self, wanted: usize, reserve: u64, budget: &Budget) {
        while self.next.len() <= self.search.max_length.unwrap_or(DEEP_LENGTH)
            && self.found.witnesses.iter().flatten().filter(|word| word.len() <= self.next.len()).count() < wanted
            && budget.left() > reserve
        {
            if self.next.iter().all(|&symbol| symbol == Symbol::default()) && self.compare_lists(budget) {
                self.next.push(Symbol::default());
                continue;
            }
            let word = self.next.clone();
            if self.try_word(&word, budget) == Err(Silence::Costly) {
                break;
            }
            advance(&mut self.next, self.alphabet.len());
        }
    }

    /// Settles the next length at once, if both sides can list their words.
    fn compare_lists(&mut self, budget: &Budget) -> bool {
        let length = self.next.len();
        if length > 0 && self.alphabet.is_empty() {
            return true;
        }
        let [Some(first), Some(second)] = self.sides.each_mut().map(|side| side.list(length, budget)) else {
            return false;
        };
        for word in first.iter().chain(second) {
            self.found.note(word, [first, second].map(|list| list.binary_search(word).is_ok()));
        }
        true
    }

    /// As [`Self::try_short`], but any witness counts.
    fn try_long(&mut self, wanted: usize, reserve: u64, budget: &Budget) {
        while self.found.witnesses.iter().flatten().count() < wanted && budget.left() > reserve {
            let long = self.long.get_or_insert_with(|| {
                let longest = LONG_LENGTH.max(2 * self.next.len()).min(self.search.max_length.unwrap_or(usize::MAX));
                let (members, lengths) = (&self.found.members, self.next.len()..=longest);
                let draw = |part: &Budget| long_words(&self.models, self.alphabet, members, lengths, part);
                budget.at_most(budget.left() / 4, draw).into_iter()
            });
            let Some(word) = long.next() else { break };
            if let Ok(answers) = self.try_word(&word, budget)
                && answers[0] != answers[1]
            {
                let shrunk = budget.at_most(budget.left() / 4, |part| {
                    shrink(word, part, |shorter| ask(&mut self.sides, shorter, part) == Ok(answers))
                });
                self.found.note(&shrunk, answers);
            }
        }
    }

    fn try_word(&mut self, word: &[Symbol], budget: &Budget) -> Result<[bool; 2], Silence> {
        let answers = ask(&mut self.sides, word, budget).map_err(|(silence, side)| {
            let first = if silence == Silence::Endless { &mut self.found.endless } else { &mut self.found.costly };
            if first.as_ref().is_none_or(|(known, _)| word.len() < known.len()) {
                *first = Some((word.to_vec(), side));
            }
            silence
        })?;
        self.found.note(word, answers);
        Ok(answers)
    }

    fn report(self, budget: &Budget) -> Comparison {
        let Found { witnesses, members, endless, costly, .. } = self.found;
        let first_open = endless.as_ref().map_or(usize::MAX, |(word, _)| word.len()).min(self.next.len());
        let spell = |word: Word| SpelledWord::new(self.alphabet, word);
        if let Some(shortest) = witnesses.iter().flatten().map(Word::len).min() {
            let [only_first, only_second] = witnesses
                .map(|word| word.filter(|word| self.search.both_directions || word.len() == shortest).map(spell));
            return Comparison::Different { only_first, only_second, is_shortest: shortest <= first_open };
        }
        let is_deep = first_open > USEFUL_LENGTH
            || first_open > 2 && self.alphabet.len().saturating_pow(first_open as u32 - 1) >= USEFUL_WORDS;
        // Two sides that rejected every word may both have words that no test came near.
        let is_empty = |model: &&Model| model.language_facts(budget).empty == Some(true);
        let is_evidence = endless.is_none() && is_deep && (!members.is_empty() || self.models.iter().any(is_empty));
        let unsettled =
            endless.or(costly.filter(|_| !is_deep)).map(|(word, side)| Unsettled { word: spell(word), side });
        Comparison::NoDifference { up_to: first_open.checked_sub(1), is_evidence, unsettled }
    }
}

/// Both answers, or else which side gives none, and why.
fn ask(sides: &mut [Membership; 2], word: &[Symbol], budget: &Budget) -> Result<[bool; 2], (Silence, usize)> {
    let mut answer = |side: usize| sides[side].accepts(word, budget).map_err(|silence| (silence, side));
    Ok([answer(0)?, answer(1)?])
}

impl Found {
    fn note(&mut self, word: &[Symbol], answers: [bool; 2]) {
        if answers[0] != answers[1] {
            let witness = &mut self.witnesses[usize::from(answers[1])];
            if witness.as_ref().is_none_or(|known| word.len() < known.len()) {
                *witness = Some(word.to_vec());
            }
        } else if answers[0] {
            let is_as_long = self.members.last().is_some_and(|last| last.len() == word.len());
            self.of_that_length = if is_as_long { self.of_that_length + 1 } else { 1 };
            // Ever fewer of one length, so that they do not all start alike.
            if self.of_that_length.isqrt().pow(2) == self.of_that_length {
                self.members.push(word.to_vec());
            }
        }
    }
}
