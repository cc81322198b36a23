//! The first words inside and outside a context-free language, by length and then alphabetically.

use super::{Slice, SliceStore, Slices};
use crate::context_free::Cfg;
use crate::regular::FirstWords;
use crate::words::{Budget, Exhausted, Word};

/// Whether a grammar misses any word at all is undecidable, so the search has to stop somewhere.
const MAX_LENGTH: usize = 1000;

pub fn first_words(cfg: &Cfg, count: usize, budget: &Budget) -> FirstWords {
    let mut words = FirstWords::default();
    words.complete = search(cfg, count, &mut words, budget).is_ok();
    words
}

fn search(cfg: &Cfg, count: usize, words: &mut FirstWords, budget: &Budget) -> Result<(), Exhausted> {
    let (mut slices, mut store) = (Slices::new(cfg, budget)?, SliceStore::default());
    let mut all = Slice::EPSILON;
    for length in 0..=MAX_LENGTH {
        let slice = slices.of_length(length, &mut store, budget)?;
        list(&store, slice, Slice::EMPTY, count, &mut words.accepted, budget)?;
        list(&store, all, slice, count, &mut words.rejected, budget)?;
        budget.spend(4 * cfg.alphabet().len())?;
        all = store.intern(&cfg.alphabet().ids().map(|symbol| (symbol, all)).collect::<Vec<_>>());
        let has_accepted = words.accepted.len() == count || slices.ends_by(length);
        if has_accepted && (words.rejected.len() == count || all == Slice::EMPTY) {
            return Ok(());
        }
    }
    Err(Exhausted)
}

/// Fills `words` up to `count` with those of `whole` that its subset `part` lacks.
fn list(
    store: &SliceStore,
    whole: Slice,
    part: Slice,
    count: usize,
    words: &mut Vec<Word>,
    budget: &Budget,
) -> Result<(), Exhausted> {
    let (mut word, mut stack) = (Word::new(), vec![(0, None, whole, part)]);
    while let Some((depth, symbol, whole, part)) = stack.pop().filter(|_| words.len() < count) {
        if whole == part {
            continue;
        }
        word.truncate(depth);
        word.extend(symbol);
        if whole == Slice::EPSILON {
            words.push(word.clone());
        }
        budget.spend(4 * store.moves(whole).len())?;
        let moves = store.moves(whole).iter().rev();
        stack.extend(moves.map(|&(symbol, rest)| (word.len(), Some(symbol), rest, store.after(part, symbol))));
    }
    Ok(())
}
