//! The words to test on: all short ones, and long ones that lie in a language or just outside it.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use fastrand::Rng;

use super::members::{self, from_runs, runs};
use crate::model::Model;
use crate::words::{Alphabet, Budget, Id, Symbol, Word};

/// Verdicts must not depend on chance.
const SEED: u64 = 1936;
const RANDOM_MUTANTS: usize = 4;
/// A word of more blocks than this gets no mutant for each block.
const MAX_BLOCKS: usize = 6;

/// Every word over so many symbols, by length and then alphabetically.
pub fn all_words(symbols: usize) -> impl Iterator<Item = Word> {
    std::iter::successors(Some(Word::new()), move |word| {
        let mut next = word.clone();
        advance(&mut next, symbols);
        (symbols > 0).then_some(next)
    })
}

/// Makes `word` the next one in that order.
pub(super) fn advance(word: &mut Word, symbols: usize) {
    for symbol in word.iter_mut().rev() {
        if symbol.index() + 1 < symbols {
            *symbol = Symbol::new(symbol.index() + 1);
            return;
        }
        *symbol = Symbol::default();
    }
    word.push(Symbol::default());
}

/// Words of the models, words that continue the pattern of the short `members`, small changes to both,
/// and random words. They are over `alphabet`, shortest first, and the same on every call.
pub fn long_words(
    models: &[&Model],
    alphabet: &Alphabet,
    members: &[Word],
    lengths: RangeInclusive<usize>,
    budget: &Budget,
) -> Vec<Word> {
    if alphabet.is_empty() || lengths.is_empty() {
        return Vec::new();
    }
    let rng = &mut Rng::with_seed(SEED);
    let ladder = std::iter::successors(Some(*lengths.start()), |length| length.checked_add(1 + length / 16));
    let ladder: Vec<usize> = ladder.take_while(|length| lengths.contains(length)).collect();
    let share = budget.left() / (models.len() as u64 + 2);
    let (mut likely, mut words) =
        (budget.at_most(share, |part| members::pumped(members, &ladder, rng, part)), Vec::new());
    for model in models {
        let translate = |word: Word| word.iter().map(|&own| alphabet.get(model.alphabet().name(own))).collect();
        let [inside, outside] = budget.at_most(share, |part| members::drawn(model, &ladder, rng, part));
        likely.extend(inside.into_iter().filter_map::<Word, _>(translate));
        words.extend(outside.into_iter().filter_map::<Word, _>(translate));
    }
    likely.sort_by(|one, other| (one.len(), one).cmp(&(other.len(), other)));
    likely.dedup();
    for word in likely.iter().take_while(|word| budget.spend(32 * (4 + word.len())).is_ok()) {
        words.extend(with_one_block_changed(word));
        words.extend((0..RANDOM_MUTANTS).map(|_| mutant(word, alphabet.len(), rng)));
    }
    for &length in ladder.iter().take_while(|&&length| budget.spend(16 * length).is_ok()) {
        for longest_block in [1, 1, 1, 4, 1 + length / 2, 1 + length] {
            let mut word = Word::new();
            while word.len() < length {
                let symbol = Symbol::new(rng.usize(..alphabet.len()));
                word.resize(length.min(word.len() + rng.usize(1..=longest_block)), symbol);
            }
            words.push(word);
        }
    }
    let words = words.into_iter().chain(likely).filter(|word| lengths.contains(&word.len()));
    words.map(|word| (word.len(), word)).collect::<BTreeSet<_>>().into_iter().map(|(_, word)| word).collect()
}

/// Each block of equal symbols one longer, and one shorter.
fn with_one_block_changed(word: &[Symbol]) -> Vec<Word> {
    let blocks = runs(word);
    let changed = |(block, by): (usize, isize)| {
        let mut blocks = blocks.clone();
        blocks[block].1 = blocks[block].1.saturating_add_signed(by);
        from_runs(blocks)
    };
    let count = if blocks.len() <= MAX_BLOCKS { blocks.len() } else { 0 };
    (0..count).flat_map(|block| [(block, 1), (block, -1)]).map(changed).collect()
}

fn mutant(word: &[Symbol], symbols: usize, rng: &mut Rng) -> Word {
    let (mut mutant, symbol) = (word.to_vec(), Symbol::new(rng.usize(..symbols)));
    if word.is_empty() {
        return vec![symbol];
    }
    let (one, other) = (rng.usize(..word.len()), rng.usize(..word.len()));
    let factor = one.min(other)..one.max(other);
    match rng.usize(..7) {
        0 => mutant[one] = Symbol::new((word[one].index() + rng.usize(1..symbols.max(2))) % symbols),
        1 => mutant.insert(rng.usize(..=word.len()), symbol),
        2 => drop(mutant.remove(one)),
        3 => mutant.swap(one, other),
        4 => {
            let border = (one.max(1)..word.len()).find(|&at| word[at - 1] != word[at]);
            border.into_iter().for_each(|at| mutant.swap(at - 1, at));
        }
        5 => drop(mutant.drain(factor)),
        _ => drop(mutant.splice(factor.start..factor.start, word[factor].iter().copied())),
    }
    mutant
}
