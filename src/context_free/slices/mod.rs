//! The words of a grammar, one length at a time, without listing them.
//!
//! First comes which lengths each variable has at all, which is cheap. That tells which slices the
//! start variable needs, and only those are built.

mod equations;
mod first_words;
mod store;
#[cfg(test)]
mod tests;

use equations::{Equations, Part, Unknown};
pub use first_words::first_words;
pub use store::{Slice, SliceStore};

use super::Cfg;
use crate::words::{Budget, Exhausted, Id};

/// One grammar's slices in one [`SliceStore`], which any number of grammars can share. What is built
/// is kept, even if the budget runs out, so a reference is prepared once for many comparisons.
pub struct Slices {
    equations: Equations,
    /// By length less one, then by unknown. `None` has words, but is not built yet.
    table: Vec<Vec<Option<Slice>>>,
    /// By unknown: the lengths in the table at which it has words, in ascending order.
    lengths: Vec<Vec<usize>>,
    /// The greatest of those lengths.
    longest: usize,
}

impl Slices {
    pub fn new(cfg: &Cfg, budget: &Budget) -> Result<Self, Exhausted> {
        let equations = Equations::new(cfg, budget)?;
        Ok(Self { lengths: vec![Vec::new(); equations.parts.len()], equations, table: Vec::new(), longest: 0 })
    }

    /// The words of this length.
    pub fn of_length(&mut self, length: usize, store: &mut SliceStore, budget: &Budget) -> Result<Slice, Exhausted> {
        if length == 0 {
            return Ok(if self.equations.has_epsilon { Slice::EPSILON } else { Slice::EMPTY });
        }
        while self.table.len() < length {
            self.add_length(budget)?;
        }
        let mut wanted = vec![(self.equations.start, length)];
        while let Some(&(unknown, length)) = wanted.last() {
            if self.get(unknown, length).is_some() {
                wanted.pop();
            } else {
                self.table[length - 1][unknown.index()] = self.build(unknown, length, &mut wanted, store, budget)?;
            }
        }
        Ok(self.get(self.equations.start, length).unwrap_or_default())
    }

    /// Whether it is known by now that no word is longer than `length`. A longer word would have a part
    /// that falls into the gap between the longest part so far and twice its length.
    pub fn ends_by(&self, length: usize) -> bool {
        self.longest <= length && self.table.len() > 2 * self.longest
    }

    fn get(&self, unknown: Unknown, length: usize) -> Option<Slice> {
        self.table[length - 1][unknown.index()]
    }

    /// The lengths that a word of `left` can have if one of `right` makes it up to `length`, and the
    /// work of finding them.
    fn cuts(&self, left: Unknown, right: Unknown, length: usize) -> (impl Iterator<Item = usize>, usize) {
        let by_left = self.lengths[left.index()].len() <= self.lengths[right.index()].len();
        let (own, other) = if by_left { (left, right) } else { (right, left) };
        let candidates = &self.lengths[own.index()];
        let candidates = &candidates[..candidates.partition_point(|&part| part < length)];
        let fitting = candidates.iter().filter(move |&&part| self.get(other, length - part) != Some(Slice::EMPTY));
        (fitting.map(move |&part| if by_left { part } else { length - part }), candidates.len())
    }

    /// Finds out which unknowns have words of the next length.
    fn add_length(&mut self, budget: &Budget) -> Result<(), Exhausted> {
        let length = self.table.len() + 1;
        budget.spend(16 + 4 * self.lengths.len())?;
        let mut row = vec![Some(Slice::EMPTY); self.lengths.len()];
        for (unknown, parts) in self.equations.parts.iter().enumerate().rev() {
            let mut work = parts.len();
            let has_words = parts.iter().any(|&part| match part {
                Part::Symbol(_) => length == 1,
                Part::Whole(other) => row[other.index()].is_none(),
                Part::Split(left, right) => {
                    let (mut cuts, candidates) = self.cuts(left, right, length);
                    work += candidates / 2;
                    cuts.next().is_some()
                }
            });
            budget.spend(work)?;
            if has_words {
                row[unknown] = None;
            }
        }
        for (lengths, _) in self.lengths.iter_mut().zip(&row).filter(|(_, slice)| slice.is_none()) {
            lengths.push(length);
            self.longest = length;
        }
        self.table.push(row);
        Ok(())
    }

    /// Builds a slice, or else adds the slices that it waits for to `wanted`.
    fn build(
        &self,
        unknown: Unknown,
        length: usize,
        wanted: &mut Vec<(Unknown, usize)>,
        store: &mut SliceStore,
        budget: &Budget,
    ) -> Result<Option<Slice>, Exhausted> {
        let (waiting, mut products) = (wanted.len(), Vec::new());
        let mut fetch = |unknown, length| {
            self.get(unknown, length).unwrap_or_else(|| {
                wanted.push((unknown, length));
                Slice::EMPTY
            })
        };
        for &part in &self.equations.parts[unknown.index()] {
            budget.spend(4)?;
            match part {
                Part::Symbol(symbol) if length == 1 => {
                    products.push((store.intern(&[(symbol, Slice::EPSILON)]), Slice::EPSILON));
                }
                Part::Symbol(_) => {}
                Part::Whole(other) => products.push((fetch(other, length), Slice::EPSILON)),
                Part::Split(left, right) => {
                    let (cuts, work) = self.cuts(left, right, length);
                    budget.spend(work)?;
                    products.extend(cuts.map(|cut| (fetch(left, cut), fetch(right, length - cut))));
                }
            }
        }
        if wanted.len() > waiting {
            return Ok(None);
        }
        let union = products.into_iter().try_fold(Slice::EMPTY, |union, (left, right)| {
            let product = store.concatenate(left, right, budget)?;
            store.union(union, product, budget)
        });
        union.map(Some)
    }
}
