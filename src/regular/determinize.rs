//! The subset construction (Rabin and Scott), built only as far as it is asked for.

use super::state_set::{SetBuilder, SetTable, StateSet};
use super::{Dfa, Nfa};
use crate::words::{Budget, Exhausted, Id, State};

/// The price of keeping one more set, beside its blocks and its row.
const SET_COST: usize = 12;

/// The reachable part of the subset automaton, numbered in order of discovery. ∅ is the dead state.
pub struct Subsets<'a> {
    nfa: &'a Nfa,
    sets: SetTable,
    table: Vec<State>,
    expanded: Vec<bool>,
    finals: Vec<bool>,
    builder: SetBuilder,
    /// Scratch: the targets of the set being expanded, by symbol.
    targets: Vec<Vec<State>>,
}

impl<'a> Subsets<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        let mut subsets = Self {
            nfa,
            sets: SetTable::default(),
            table: Vec::new(),
            expanded: Vec::new(),
            finals: Vec::new(),
            builder: SetBuilder::new(nfa.len()),
            targets: vec![Vec::new(); nfa.symbols()],
        };
        subsets.close(&mut nfa.starts().to_vec());
        subsets
    }

    pub fn len(&self) -> usize {
        self.finals.len()
    }

    pub fn is_final(&self, id: State) -> bool {
        self.finals[id.index()]
    }

    pub fn set(&self, id: State) -> StateSet<'_> {
        self.sets.get(id)
    }

    /// The successors of a set, one for each symbol.
    pub fn row(&mut self, id: State, budget: &Budget) -> Result<&[State], Exhausted> {
        if !self.expanded[id.index()] {
            self.expand(id, budget)?;
        }
        let symbols = self.nfa.symbols();
        Ok(&self.table[id.index() * symbols..][..symbols])
    }

    fn expand(&mut self, id: State, budget: &Budget) -> Result<(), Exhausted> {
        let mut targets = std::mem::take(&mut self.targets);
        for member in self.sets.get(id).iter() {
            for &(symbol, to) in self.nfa.moves(member) {
                targets[symbol.index()].push(to);
            }
        }
        let result = targets.iter_mut().enumerate().try_for_each(|(symbol, states)| {
            let (successor, work) = self.close(states);
            self.table[id.index() * self.nfa.symbols() + symbol] = successor;
            budget.spend(work)
        });
        targets.iter_mut().for_each(Vec::clear);
        self.targets = targets;
        self.expanded[id.index()] = result.is_ok();
        result
    }

    /// Interns the ε-closure of `states`, which it empties. Also returns the work done.
    fn close(&mut self, states: &mut Vec<State>) -> (State, usize) {
        let (mut work, mut is_final) = (1, false);
        let has_epsilon = self.nfa.has_epsilon();
        while let Some(state) = states.pop() {
            work += 1;
            if self.builder.insert(state) {
                is_final |= self.nfa.is_final(state);
                if has_epsilon {
                    states.extend_from_slice(self.nfa.epsilon_moves(state));
                }
            }
        }
        let set = self.builder.take();
        let (id, is_new) = self.sets.intern(set);
        if is_new {
            work += SET_COST + 2 * set.blocks() + self.nfa.symbols();
            self.finals.push(is_final);
            self.expanded.push(false);
            self.table.resize(self.table.len() + self.nfa.symbols(), Dfa::START);
        }
        (id, work)
    }
}

/// A DFA, and the set of NFA states behind each of its states.
pub struct Determinized {
    pub dfa: Dfa,
    sets: SetTable,
}

impl Determinized {
    pub fn members(&self, state: State) -> impl Iterator<Item = State> {
        self.sets.get(state).iter()
    }
}

pub fn determinize(nfa: &Nfa, budget: &Budget) -> Result<Determinized, Exhausted> {
    let mut subsets = Subsets::new(nfa);
    let mut next = 0;
    while next < subsets.len() {
        subsets.expand(State::new(next), budget)?;
        next += 1;
    }
    Ok(Determinized { dfa: Dfa::new(nfa.symbols(), subsets.table, subsets.finals), sets: subsets.sets })
}
