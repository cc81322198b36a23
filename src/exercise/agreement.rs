//! How far an answer agrees with a language, from 0 to 1.
//!
//! Among the words that either accepts, a share is accepted by both; among those that either rejects,
//! a share is rejected by both. The lower share counts, so a sparse language is measured on its
//! members and a dense one on the rest. Every length weighs the same.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::compare::{all_words, long_words};
use crate::model::Model;
use crate::regular::{Dfa, Transducer};
use crate::run::{Machine, Outcome};
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord, Word};

/// Automata are counted up to twice the target's number of states, within these lengths.
const COUNTED: (usize, usize) = (12, 60);
/// Otherwise the lengths that fit into so many words are tried in full, up to the longest.
const SHORT_WORDS: usize = 512;
const LONGEST_SHORT: usize = 24;
/// So many further lengths are tried on members and their near misses.
const LONGER: usize = 4;
const WORD_UNITS: u64 = 100_000;

/// By length, the weight of the right cases and of all.
#[derive(Default)]
pub struct Tally(BTreeMap<usize, (f64, f64)>);

impl Tally {
    pub fn add(&mut self, length: usize, is_right: bool, weight: f64) {
        if weight > 0.0 {
            let (right, all) = self.0.entry(length).or_default();
            *right += if is_right { weight } else { 0.0 };
            *all += weight;
        }
    }

    /// The mean over the lengths that have cases.
    pub fn share(&self) -> Option<f64> {
        let sum: f64 = self.0.values().map(|(right, all)| right / all).sum();
        (!self.0.is_empty()).then(|| sum / self.0.len() as f64)
    }
}

#[derive(Default)]
pub struct Agreement {
    accepted: Tally,
    rejected: Tally,
    /// Whether the answer rejects some word, and whether it accepts one.
    verdicts: [bool; 2],
}

impl Agreement {
    pub fn add(&mut self, length: usize, is_member: bool, accepts: bool, weight: f64) {
        self.verdicts[usize::from(accepts)] = true;
        if is_member || accepts {
            self.accepted.add(length, is_member == accepts, weight);
        }
        if !is_member || !accepts {
            self.rejected.add(length, is_member == accepts, weight);
        }
    }

    /// `None` for an answer that accepts everything or nothing.
    pub fn share(&self) -> Option<f64> {
        let [accepted, rejected] = [&self.accepted, &self.rejected].map(|tally| tally.share().unwrap_or(0.0));
        (self.verdicts == [true; 2]).then_some(accepted.min(rejected))
    }

    /// On all words over the first `symbols` symbols, by counting paths in the product.
    pub fn counted(target: &Dfa, answer: &Dfa, symbols: usize, budget: &Budget) -> Result<Self, Exhausted> {
        let mut agreement = Self::default();
        let mut pairs: IndexSet<_, FxBuildHasher> = IndexSet::from_iter([(Dfa::START, Dfa::START)]);
        let (mut moves, mut done) = (Vec::new(), 0);
        while let Some(&(ours, theirs)) = pairs.get_index(done) {
            budget.spend(8 * symbols)?;
            agreement.verdicts[usize::from(answer.is_final(theirs))] = true;
            let next = target.row(ours).iter().zip(answer.row(theirs)).take(symbols);
            moves.extend(next.map(|(&ours, &theirs)| (done, pairs.insert_full((ours, theirs)).0)));
            done += 1;
        }
        let mut weights = vec![0.0; pairs.len()];
        weights[0] = 1.0;
        for length in 0..=(2 * target.len()).clamp(COUNTED.0, COUNTED.1) {
            budget.spend(pairs.len() + moves.len())?;
            let mut sums = [[0.0; 2]; 2];
            for (&(ours, theirs), weight) in pairs.iter().zip(&weights) {
                sums[usize::from(target.is_final(ours))][usize::from(answer.is_final(theirs))] += weight;
            }
            for (is_member, accepts) in [(false, false), (false, true), (true, false), (true, true)] {
                let weight = sums[usize::from(is_member)][usize::from(accepts)];
                if weight > 0.0 {
                    agreement.add(length, is_member, accepts, weight);
                }
            }
            let mut next = vec![0.0; pairs.len()];
            moves.iter().for_each(|&(from, to)| next[to] += weights[from] / symbols as f64);
            weights = next;
        }
        Ok(agreement)
    }

    /// On the words of a [`sample`], as far as the budget goes.
    pub fn tried(answer: &Model, sample: &[(SpelledWord, bool)], budget: &Budget) -> Self {
        let mut agreement = Self::default();
        let Ok(machine) = Machine::new(answer, budget) else { return agreement };
        for (word, is_member) in sample {
            if let Some(accepts) = decide(&machine, word, budget) {
                agreement.add(word.len(), *is_member, accepts, 1.0);
            }
        }
        agreement
    }
}

fn decide(machine: &Machine, word: &SpelledWord, budget: &Budget) -> Option<bool> {
    match budget.at_most(WORD_UNITS, |part| machine.decide(&word.over(machine.alphabet()), part)) {
        Outcome::Accepted => Some(true),
        Outcome::Rejected(_) => Some(false),
        Outcome::Unknown => None,
    }
}

/// All shorter words are tried.
fn first_long_length(alphabet: &Alphabet) -> usize {
    let cut = all_words(alphabet.len()).take_while(|word| word.len() <= LONGEST_SHORT).nth(SHORT_WORDS);
    cut.map_or(LONGEST_SHORT + 1, |word| word.len())
}

/// For transducers, what is written on an input's last symbol takes the place of accepting and rejecting. `None` for a
/// guess: it always writes the same, or goes by the last symbol alone where that does not do.
pub fn of_outputs(reference: &Transducer, answer: &Transducer, alphabet: &Alphabet, budget: &Budget) -> Option<f64> {
    let (cut, mut written, mut steps) =
        (first_long_length(alphabet), IndexSet::<_, FxBuildHasher>::default(), Vec::new());
    for input in all_words(alphabet.len()).take_while(|word| word.len() < cut).skip(1) {
        let input = SpelledWord::new(alphabet, input);
        let mut number = |machine: &Transducer| {
            let output = machine.last_output(&input, budget).ok()?;
            Some(written.insert_full(output.names().map(str::to_owned).collect::<Vec<_>>()).0)
        };
        steps.push((input.len(), *input.symbols.last()?, [number(reference)?, number(answer)?]));
    }
    let has_memory = |side: usize| {
        let mut by_symbol = BTreeMap::new();
        steps.iter().any(|&(_, symbol, outputs)| *by_symbol.entry(symbol).or_insert(outputs[side]) != outputs[side])
    };
    let outputs_of = |side: usize| steps.iter().map(|(.., outputs)| outputs[side]).collect::<BTreeSet<_>>();
    if outputs_of(1).len() < 2 || has_memory(0) && !has_memory(1) {
        return None;
    }
    let share = |output: usize| {
        let mut tally = Tally::default();
        for &(length, _, [due, given]) in steps.iter().filter(|(.., outputs)| outputs.contains(&output)) {
            tally.add(length, due == given, 1.0);
        }
        tally.share()
    };
    outputs_of(0).into_iter().filter_map(share).reduce(f64::min)
}

/// All short words and some longer ones, each with whether it is in `language`.
pub fn sample(language: &Model, alphabet: &Alphabet, budget: &Budget) -> Vec<(SpelledWord, bool)> {
    let Ok(machine) = Machine::new(language, budget) else { return Vec::new() };
    let cut = first_long_length(alphabet);
    let longer = |part: &Budget| long_words(&[language], alphabet, &[], cut..=cut + LONGER, part);
    let longer = budget.at_most(budget.left() / 8, longer).into_iter().filter(|word| word.len() >= cut);
    let words = all_words(alphabet.len()).take_while(|word| word.len() < cut).chain(longer.take(SHORT_WORDS));
    let judged = |word: Word| {
        let word = SpelledWord::new(alphabet, word);
        decide(&machine, &word, budget).map(|is_member| (word, is_member))
    };
    words.filter_map(judged).collect()
}
