//! Numerals, and the words and tuples of words that a machine is tested on.

use std::collections::BTreeSet;

use super::bench::length;
use crate::compare::all_words;
use crate::words::{Alphabet, Id, Symbol, Word};

/// Inputs are tested length by length for as long as there are no more than these.
const MAX_SHORT: usize = 10_000;
const RANDOM_TUPLES: usize = 160;
/// The longest numeral that is written out.
pub const MAX_NUMERAL: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numerals {
    Unary,
    /// Without leading zeros; zero is one digit.
    Binary,
}

impl Numerals {
    pub(super) const ALL: [Self; 2] = [Self::Unary, Self::Binary];

    pub fn name(self) -> &'static str {
        match self {
            Self::Unary => "unary",
            Self::Binary => "binary",
        }
    }

    pub(super) fn digits(self) -> Alphabet {
        match self {
            Self::Unary => ["|"].into_iter().collect(),
            Self::Binary => ["0", "1"].into_iter().collect(),
        }
    }

    /// `None` for a word that is no numeral, or too large a number.
    pub(super) fn value(self, word: &[Symbol]) -> Option<i128> {
        match (self, word) {
            (Self::Unary, _) => Some(word.len() as i128),
            (Self::Binary, []) => None,
            (Self::Binary, [first, _, ..]) if first.index() == 0 => None,
            _ => word.iter().try_fold(0_i128, |value, digit| Some(value.checked_mul(2)? + digit.index() as i128)),
        }
    }

    /// `None` if it would be too long.
    pub(super) fn numeral(self, value: u128) -> Option<Word> {
        match self {
            Self::Unary => (value <= MAX_NUMERAL as u128).then(|| vec![Symbol::new(0); value as usize]),
            Self::Binary => {
                Some((0..=value.max(1).ilog2()).rev().map(|bit| Symbol::new((value >> bit) as usize & 1)).collect())
            }
        }
    }
}

/// All words up to some length, which is at most `limit`, and that length.
pub fn short_words(symbols: usize, limit: usize) -> (impl Iterator<Item = Word>, usize) {
    let (mut count, mut level, mut longest) = (1, 1, 0);
    while longest < limit && (longest == 0 || count + level * symbols <= MAX_SHORT) {
        level *= symbols;
        (count, longest) = (count + level, longest + 1);
    }
    (all_words(symbols).take(count), longest)
}

/// All tuples of the `arguments`, which are listed by length, up to some length of the tuple, and
/// that length.
pub fn short_tuples(arguments: &[Vec<Word>], arity: usize) -> (Vec<Vec<Word>>, usize) {
    // By the sum of their lengths. Each round adds an argument, and drops the sums that get too many.
    let mut levels: Vec<Vec<Vec<Word>>> =
        arguments.iter().map(|words| words.iter().map(|word| vec![word.clone()]).collect()).collect();
    for _ in 1..arity {
        let mut count = 0;
        let longer = (0..levels.len()).map_while(|sum| {
            let splits = || (0..=sum).map(|last| (&levels[sum - last], &arguments[last]));
            count += splits().map(|(tuples, words)| tuples.len() * words.len()).sum::<usize>();
            let extended = splits().flat_map(|(tuples, words)| {
                tuples
                    .iter()
                    .flat_map(|tuple| words.iter().map(|word| [&tuple[..], std::slice::from_ref(word)].concat()))
            });
            (count <= MAX_SHORT).then(|| extended.collect())
        });
        levels = longer.collect();
    }
    let longest = (levels.len() + arity).saturating_sub(2);
    (levels.concat(), longest)
}

/// Tuples longer than `beyond`, shortest first: each of `long` in every place at once, since equal
/// arguments are a case of their own, and random ones of all lengths.
pub fn long_tuples(short: &[Vec<Word>], long: &[Word], arity: usize, beyond: usize) -> Vec<Vec<Word>> {
    let levels = short.iter().map(Vec::as_slice).chain(long.chunk_by(|one, other| one.len() == other.len()));
    let levels: Vec<&[Word]> = levels.filter(|words| !words.is_empty()).collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut tuples: Vec<Vec<Word>> = long.iter().map(|word| vec![word.clone(); arity]).collect();
    for top in (0..RANDOM_TUPLES).map(|round| round * levels.len() / RANDOM_TUPLES).filter(|_| !levels.is_empty()) {
        let mut pick = |_| {
            let least = if random.bool() { top / 2 } else { 0 };
            let words = levels[random.u32(least as u32..=top as u32) as usize];
            words[random.u32(..words.len() as u32) as usize].clone()
        };
        tuples.push((0..arity).map(&mut pick).collect());
    }
    let sorted: BTreeSet<_> = tuples.into_iter().map(|tuple| (length(&tuple), tuple)).collect();
    sorted.into_iter().filter(|(length, _)| *length > beyond).map(|(_, tuple)| tuple).collect()
}
