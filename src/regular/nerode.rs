//! The Myhill–Nerode classes of a regular language: the states of its minimal DFA, each with its first word.

use super::marking::{PairTable, pair, walk};
use super::{Dfa, Nfa, minimal_dfa};
use crate::words::{Budget, Exhausted, Id, State, Symbol, Word};

#[derive(Debug)]
pub struct Classes {
    /// The class automaton. Its states are in the order of their representatives.
    pub dfa: Dfa,
    /// By class: its first word, by length and then alphabetically.
    pub representatives: Vec<Word>,
    table: PairTable,
}

impl Classes {
    /// `Ok(Err(index))` if the language has more than `most` classes.
    pub fn new(nfa: &Nfa, most: usize, budget: &Budget) -> Result<Result<Self, usize>, Exhausted> {
        let dfa = minimal_dfa(nfa, budget)?;
        if dfa.len() > most {
            return Ok(Err(dfa.len()));
        }
        // The minimal DFA is numbered breadth first, so its moves meet the states in their order.
        let mut representatives = vec![Word::new()];
        for (from, symbol, to) in dfa.edges() {
            if to.index() == representatives.len() {
                representatives.push([&representatives[from.index()][..], &[symbol]].concat());
            }
        }
        Ok(Ok(Self { table: PairTable::new(&dfa, budget)?, dfa, representatives }))
    }

    pub fn class_of(&self, word: &[Symbol]) -> State {
        walk(&self.dfa, Dfa::START, word)
    }

    /// A shortest suffix that completes the words of exactly one of two classes. `None` if they are the same.
    pub fn suffix(&self, first: State, second: State) -> Option<Word> {
        self.table.word(pair(first, second))
    }

    /// Whether the words of `class` are in the language once `suffix` is appended.
    pub fn completes(&self, class: State, suffix: &[Symbol]) -> bool {
        self.dfa.is_final(walk(&self.dfa, class, suffix))
    }
}
