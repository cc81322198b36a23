//! The bounded comparison: two grammars, exactly, one length after another.

use super::alike::without_alike_symbols;
use crate::context_free::{Cfg, Slice, SliceStore, Slices};
use crate::words::{Budget, Exhausted, Word};

/// A search that can be taken up again with more budget.
pub struct Sweep {
    store: SliceStore,
    sides: [Slices; 2],
    /// Every shorter length is done.
    next: usize,
    /// At how many of those lengths there were words.
    inhabited: usize,
    /// For each grammar, the first word that only it generates.
    pub witnesses: [Option<Word>; 2],
}

impl Sweep {
    /// The grammars have one alphabet.
    pub fn new(first: &Cfg, second: &Cfg, budget: &Budget) -> Result<Self, Exhausted> {
        budget.spend(16 * (first.size() + second.size()))?;
        let [first, second] = without_alike_symbols([first, second]);
        let sides = [Slices::new(&first, budget)?, Slices::new(&second, budget)?];
        Ok(Self { store: SliceStore::default(), sides, next: 0, inhabited: 0, witnesses: [None, None] })
    }

    /// The last length that is done.
    pub fn reached(&self) -> Option<usize> {
        self.next.checked_sub(1)
    }

    pub fn inhabited_lengths(&self) -> usize {
        self.inhabited
    }

    /// Goes on until it has `wanted` witnesses, `max_length` is done or the budget runs out.
    pub fn run(&mut self, wanted: usize, max_length: usize, budget: &Budget) {
        while self.next <= max_length && self.witnesses.iter().flatten().count() < wanted {
            if self.advance(budget).is_err() {
                break;
            }
        }
    }

    fn advance(&mut self, budget: &Budget) -> Result<(), Exhausted> {
        budget.spend(8)?;
        let first = self.sides[0].of_length(self.next, &mut self.store, budget)?;
        let second = self.sides[1].of_length(self.next, &mut self.store, budget)?;
        for (witness, (own, other)) in self.witnesses.iter_mut().zip([(first, second), (second, first)]) {
            if witness.is_none() {
                *witness = self.store.first_only_in(own, other, budget)?;
            }
        }
        self.inhabited += usize::from(first != Slice::EMPTY);
        self.next += 1;
        Ok(())
    }
}
