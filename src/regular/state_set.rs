//! Interned sets of states as sparse bit sets.
//!
//! A set is a sorted list of blocks. A block holds its number in the upper 32 bits and 32 members
//! in the lower. So any set of a small NFA, and any singleton of a huge one, is a single word.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::words::{Id, Rows, State};

#[derive(Clone, Copy)]
pub struct StateSet<'a>(&'a [u64]);

impl<'a> StateSet<'a> {
    pub fn blocks(self) -> usize {
        self.0.len()
    }

    pub fn iter(self) -> impl Iterator<Item = State> + 'a {
        self.0.iter().flat_map(|&block| {
            let (base, mut bits) = ((block >> 32) as usize * 32, block as u32);
            std::iter::from_fn(move || {
                let member = (bits != 0).then(|| State::new(base + bits.trailing_zeros() as usize));
                bits &= bits.wrapping_sub(1);
                member
            })
        })
    }

    /// The members folded into one word: a subset has a subset of these bits.
    pub fn signature(self) -> u64 {
        self.0.iter().fold(0, |bits, &block| bits | u64::from(block as u32) << (32 * (block >> 32 & 1)))
    }

    pub fn is_subset(self, other: Self) -> bool {
        let mut theirs = other.0.iter();
        self.0.iter().all(|&block| {
            let same_place = theirs.find(|&&candidate| candidate >> 32 >= block >> 32);
            same_place.is_some_and(|&found| found >> 32 == block >> 32 && block & !found == 0)
        })
    }
}

/// Collects one set at a time. Clearing costs only as much as the set was large.
pub struct SetBuilder {
    bits: Vec<u32>,
    touched: Vec<u32>,
    blocks: Vec<u64>,
}

impl SetBuilder {
    pub fn new(states: usize) -> Self {
        Self { bits: vec![0; states.div_ceil(32)], touched: Vec::new(), blocks: Vec::new() }
    }

    /// Whether `state` is new.
    #[inline]
    pub fn insert(&mut self, state: State) -> bool {
        let (place, bit) = (state.index() / 32, 1 << (state.index() % 32));
        let before = self.bits[place];
        if before == 0 {
            self.touched.push(place as u32);
        }
        self.bits[place] |= bit;
        before & bit == 0
    }

    /// The set so far; the builder starts again from the empty one.
    pub fn take(&mut self) -> StateSet<'_> {
        self.touched.sort_unstable();
        self.blocks.clear();
        for place in self.touched.drain(..) {
            self.blocks.push(u64::from(place) << 32 | u64::from(std::mem::take(&mut self.bits[place as usize])));
        }
        StateSet(&self.blocks)
    }
}

/// Distinct sets, numbered as the states of a subset automaton.
#[derive(Default)]
pub struct SetTable {
    sets: Rows<u64>,
    index: HashTable<State>,
}

impl SetTable {
    pub fn get(&self, id: State) -> StateSet<'_> {
        StateSet(self.sets.row(id.index()))
    }

    /// The set's number, and whether it is new.
    pub fn intern(&mut self, set: StateSet<'_>) -> (State, bool) {
        let hash = FxBuildHasher.hash_one(set.0);
        if let Some(&id) = self.index.find(hash, |id| self.sets.row(id.index()) == set.0) {
            return (id, false);
        }
        let id = State::new(self.sets.len());
        self.sets.push(set.0);
        self.index.insert_unique(hash, id, |id| FxBuildHasher.hash_one(self.sets.row(id.index())));
        (id, true)
    }
}
