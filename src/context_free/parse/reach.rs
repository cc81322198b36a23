//! The chart for membership: it only knows which items exist, and handles 64 origins at a time.

use std::collections::VecDeque;

use super::sweep::{Chart, Place, PlaceRows, row_of};
use crate::words::{Budget, Exhausted, RuleId};

/// Some of the origins from `64 * block` on.
#[derive(Clone, Copy)]
pub(super) struct Origins {
    block: usize,
    bits: u64,
}

#[derive(Clone, Copy, Default)]
struct Block {
    known: u64,
    /// Those not yet handed out.
    fresh: u64,
}

pub(super) struct Reach<'a> {
    rows: PlaceRows<Vec<Block>>,
    /// Rows and blocks. First in, first out lets fresh bits gather.
    todo: VecDeque<(usize, usize)>,
    used: Vec<(usize, usize)>,
    budget: &'a Budget,
}

impl<'a> Reach<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        Self { rows: PlaceRows::default(), todo: VecDeque::new(), used: Vec::new(), budget }
    }

    /// The blocks of `origins` ascend.
    fn add(&mut self, place: Place, origins: &[Origins]) -> Result<(), Exhausted> {
        let index = row_of(&mut self.rows, place, self.budget)?;
        let row = &mut self.rows[index];
        let missing = origins.last().map_or(0, |last| (last.block + 1).saturating_sub(row.len()));
        self.budget.spend(2 + origins.len() / 2 + 4 * missing)?;
        row.resize(row.len() + missing, Block::default());
        for &Origins { block, bits } in origins {
            let Block { known, fresh } = &mut row[block];
            let new = bits & !*known;
            if new != 0 {
                self.used.extend((*known == 0).then_some((index, block)));
                self.todo.extend((*fresh == 0).then_some((index, block)));
                *known |= new;
                *fresh |= new;
            }
        }
        Ok(())
    }
}

impl Chart for Reach<'_> {
    type Item = Origins;
    type Call = Origins;

    fn enter(&mut self, place: Place, origin: usize, _: Option<Origins>) -> Result<(), Exhausted> {
        self.add(place, &[Origins { block: origin / 64, bits: 1 << (origin % 64) }])
    }

    fn carry(&mut self, from: Origins, _: Option<RuleId>, to: Place) -> Result<(), Exhausted> {
        self.add(to, &[from])
    }

    fn resume(&mut self, _: Origins, _: Option<RuleId>, calls: &[Origins], to: Place) -> Result<(), Exhausted> {
        self.add(to, calls)
    }

    fn next(&mut self) -> Option<(Place, Origins)> {
        let (index, block) = self.todo.pop_front()?;
        let (&place, row) = self.rows.get_index_mut(index)?;
        Some((place, Origins { block, bits: std::mem::take(&mut row[block].fresh) }))
    }

    fn advance(&mut self) {
        for (index, block) in self.used.drain(..) {
            self.rows[index][block].known = 0;
        }
    }

    fn origins(Origins { block, mut bits }: Origins) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let lowest = (bits != 0).then(|| 64 * block + bits.trailing_zeros() as usize);
            bits &= bits.wrapping_sub(1);
            lowest
        })
    }

    fn call(caller: Origins, _: Origins) -> Origins {
        caller
    }

    fn pack(calls: &mut Vec<Origins>) {
        calls.sort_unstable_by_key(|call| call.block);
        calls.dedup_by(|later, kept| {
            kept.bits |= if later.block == kept.block { later.bits } else { 0 };
            later.block == kept.block
        });
    }
}
