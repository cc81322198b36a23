//! Makes a long failing word shorter, so that a learner can follow the run on it.

use super::members::{from_runs, runs};
use crate::words::{Budget, Symbol, Word};

/// All choices of blocks are tried for a word that has no more than this.
const MAX_BLOCKS: usize = 6;

/// A word that `still_fails` and, if the budget lasts, stops failing with any of the cuts below.
pub fn shrink(mut word: Word, budget: &Budget, mut still_fails: impl FnMut(&[Symbol]) -> bool) -> Word {
    loop {
        let affordable = |cut: &Word| budget.spend(16 + cut.len()).is_ok();
        let Some(shorter) = cuts(&word).take_while(affordable).find(|cut| still_fails(cut)) else { return word };
        word = shorter;
    }
}

/// Shorter words. What balances must shrink together: blocks of a pattern, or two symbols that match.
fn cuts(word: &[Symbol]) -> impl Iterator<Item = Word> {
    let halvings = |from: usize| std::iter::successors(Some(from), |size| Some(size / 2)).take_while(|&size| size > 0);
    let blocks = runs(word);
    let choices = if blocks.len() <= MAX_BLOCKS { 1usize << blocks.len() } else { 0 };
    let longest = blocks.iter().map(|&(_, count)| count).max().unwrap_or(0);
    // Blocks in a fixed ratio, as in aⁿb²ⁿ, lose a share each.
    let by_share = (2..=longest).map({
        let blocks = blocks.clone();
        move |share| from_runs(blocks.iter().map(|&(symbol, count)| (symbol, count - count / share)))
    });
    let by_blocks = halvings(longest).flat_map(move |by| (1..choices).rev().map(move |chosen| (by, chosen))).map(
        move |(by, chosen)| {
            let cut = |(at, &(symbol, count)): (usize, &(Symbol, usize))| {
                (symbol, count.saturating_sub(by * (chosen >> at & 1)))
            };
            from_runs(blocks.iter().enumerate().map(cut))
        },
    );
    let factors = halvings(word.len())
        .flat_map(move |size| (0..=word.len() - size).map(move |at| [&word[..at], &word[at + size..]].concat()));
    let pairs = (1..word.len()).flat_map(move |second| {
        (0..second).map(move |first| [&word[..first], &word[first + 1..second], &word[second + 1..]].concat())
    });
    by_blocks.chain(by_share).chain(factors).chain(pairs)
}
