//! A total DFA as a flat table. State 0 is the start.

use super::{Nfa, NfaBuilder};
use crate::words::{Id, State, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    symbols: usize,
    /// One row of `symbols` targets for each state.
    table: Vec<State>,
    finals: Vec<bool>,
}

impl Dfa {
    pub const START: State = State::FIRST;

    pub fn new(symbols: usize, table: Vec<State>, finals: Vec<bool>) -> Self {
        debug_assert_eq!(table.len(), symbols * finals.len());
        Self { symbols, table, finals }
    }

    pub fn len(&self) -> usize {
        self.finals.len()
    }

    pub fn symbols(&self) -> usize {
        self.symbols
    }

    #[inline]
    pub fn row(&self, state: State) -> &[State] {
        &self.table[state.index() * self.symbols..][..self.symbols]
    }

    #[inline]
    pub fn is_final(&self, state: State) -> bool {
        self.finals[state.index()]
    }

    pub fn finals(&self) -> impl Iterator<Item = State> {
        State::all(self.len()).filter(|&state| self.is_final(state))
    }

    pub fn edges(&self) -> impl Iterator<Item = (State, Symbol, State)> + Clone {
        State::all(self.len()).flat_map(|from| {
            self.row(from).iter().enumerate().map(move |(symbol, &to)| (from, Symbol::new(symbol), to))
        })
    }

    /// The same moves with other final states.
    pub fn accepting(mut self, finals: impl IntoIterator<Item = State>) -> Self {
        self.finals.fill(false);
        finals.into_iter().for_each(|state| self.finals[state.index()] = true);
        self
    }

    pub fn complement(mut self) -> Self {
        self.finals.iter_mut().for_each(|is_final| *is_final = !*is_final);
        self
    }

    pub fn to_nfa(&self) -> Nfa {
        let mut builder = NfaBuilder::with_states(self.len());
        self.edges().for_each(|(from, symbol, to)| builder.add(from, Some(symbol), to));
        builder.build(self.symbols, vec![Self::START], self.finals())
    }
}
