//! Language inclusion on the fly, with antichains (De Wulf, Doyen, Henzinger and Raskin).
//!
//! A pair (p, S) holds a state of the left automaton and the set that the right one reaches on the
//! same word. It is dropped if some (p, S′) with S′ ⊆ S was met on a word that is no longer. The
//! search goes length by length, so the first witness is a shortest one.

use rustc_hash::FxHashSet;

use super::determinize::Subsets;
use super::{Dfa, Nfa};
use crate::words::{Budget, Exhausted, Id, State, Symbol, Word};

/// Subsumption only saves work, so a longer antichain is cut rather than scanned.
const MAX_ANTICHAIN: usize = 2048;
const PAIR_COST: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Progress {
    Included,
    /// A shortest word that only the left automaton accepts.
    Witness(Word),
    /// Not decided yet.
    Open,
}

struct Pair {
    state: State,
    set: State,
    /// The pair that this one came from, and the symbol read.
    origin: Option<(u32, Symbol)>,
    /// A smaller set turned up later, on a word of the same length.
    superseded: bool,
}

pub struct Inclusion<'a> {
    left: &'a Nfa,
    live: Vec<bool>,
    right: Subsets<'a>,
    pairs: Vec<Pair>,
    /// The pairs before this one are expanded.
    frontier: usize,
    started: bool,
    seen: FxHashSet<(State, State)>,
    /// By left state: the pairs with minimal sets, and the sets' signatures. Singletons need none.
    antichains: Option<Vec<Vec<(u64, u32)>>>,
    /// By set. One large set may be paired with many states.
    signatures: Vec<u64>,
    witness: Option<usize>,
    stack: Vec<State>,
}

impl<'a> Inclusion<'a> {
    /// Both automata use the same numbering of symbols.
    pub fn new(left: &'a Nfa, right: &'a Nfa) -> Self {
        Self {
            left,
            live: left.coreachable(),
            right: Subsets::new(right),
            pairs: Vec::new(),
            frontier: 0,
            started: false,
            seen: FxHashSet::default(),
            antichains: (!right.is_deterministic()).then(|| vec![Vec::new(); left.len()]),
            signatures: Vec::new(),
            witness: None,
            stack: Vec::new(),
        }
    }

    /// Examines the words of the next length, starting with ε.
    pub fn advance(&mut self, budget: &Budget) -> Result<Progress, Exhausted> {
        let left = self.left;
        let level = self.frontier..self.pairs.len();
        self.frontier = level.end;
        if !std::mem::replace(&mut self.started, true) {
            left.starts().iter().try_for_each(|&state| self.visit(state, Dfa::START, None, budget))?;
        }
        for index in level {
            let Pair { state, set, superseded: false, .. } = self.pairs[index] else { continue };
            for &(symbol, to) in left.moves(state) {
                if self.witness.is_none() {
                    let successor = self.right.row(set, budget)?[symbol.index()];
                    self.visit(to, successor, Some((index as u32, symbol)), budget)?;
                }
            }
        }
        Ok(match self.witness {
            Some(pair) => Progress::Witness(self.word_of(pair)),
            None if self.frontier == self.pairs.len() => Progress::Included,
            None => Progress::Open,
        })
    }

    /// Adds the pairs of `set` with the ε-closure of `state`.
    fn visit(
        &mut self,
        state: State,
        set: State,
        origin: Option<(u32, Symbol)>,
        budget: &Budget,
    ) -> Result<(), Exhausted> {
        self.stack.push(state);
        while let Some(state) = self.stack.pop() {
            budget.spend(2)?;
            if !self.live[state.index()] || !self.seen.insert((state, set)) {
                continue;
            }
            budget.spend(PAIR_COST)?;
            if self.is_subsumed(state, set, budget)? {
                continue;
            }
            if self.left.is_final(state) && !self.right.is_final(set) {
                self.witness.get_or_insert(self.pairs.len());
            }
            self.pairs.push(Pair { state, set, origin, superseded: false });
            self.stack.extend_from_slice(self.left.epsilon_moves(state));
        }
        Ok(())
    }

    /// Whether a smaller set was met with `state`. If not, the next pair joins the antichain.
    fn is_subsumed(&mut self, state: State, set: State, budget: &Budget) -> Result<bool, Exhausted> {
        let Some(antichains) = &mut self.antichains else { return Ok(false) };
        let antichain = &mut antichains[state.index()];
        let members = self.right.set(set);
        budget.spend(members.blocks() * antichain.len().div_ceil(4))?;
        let new_sets = (self.signatures.len()..=set.index()).map(|new| self.right.set(State::new(new)).signature());
        self.signatures.extend(new_sets);
        let signature = self.signatures[set.index()];
        let is_smaller = |old: u32| self.right.set(self.pairs[old as usize].set).is_subset(members);
        if antichain.iter().any(|&(bits, old)| bits & !signature == 0 && is_smaller(old)) {
            return Ok(true);
        }
        antichain.retain(|&(bits, old)| {
            let pair = &mut self.pairs[old as usize];
            let is_larger = signature & !bits == 0 && members.is_subset(self.right.set(pair.set));
            // A pair on a shorter word is still expanded: it may lead to a shorter witness.
            pair.superseded |= is_larger && old as usize >= self.frontier;
            !is_larger
        });
        if antichain.len() < MAX_ANTICHAIN {
            antichain.push((signature, self.pairs.len() as u32));
        }
        Ok(false)
    }

    fn word_of(&self, mut pair: usize) -> Word {
        let mut word = Word::new();
        while let Some((parent, symbol)) = self.pairs[pair].origin {
            word.push(symbol);
            pair = parent as usize;
        }
        word.reverse();
        word
    }
}
