//! The first words inside and outside a regular language, by length and then alphabetically.

use super::determinize::Subsets;
use super::{Dfa, Nfa};
use crate::words::{Budget, Exhausted, Id, State, Symbol, Word};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FirstWords {
    pub accepted: Vec<Word>,
    pub rejected: Vec<Word>,
    /// The budget sufficed, so a list that is shorter than asked for holds all there are.
    pub complete: bool,
}

/// Breadth first over words. No prefix of the first `count` words is later than the `count`-th word
/// to reach its state, so each state of the subset automaton is entered at most that often.
pub fn first_words(nfa: &Nfa, count: usize, budget: &Budget) -> FirstWords {
    let mut words = FirstWords::default();
    words.complete = search(nfa, count, &mut words, budget).is_ok();
    words
}

fn search(nfa: &Nfa, count: usize, words: &mut FirstWords, budget: &Budget) -> Result<(), Exhausted> {
    let mut subsets = Subsets::new(nfa);
    let mut entered = vec![1];
    let mut queue: Vec<(State, Option<(usize, Symbol)>)> = vec![(Dfa::START, None)];
    let mut next = 0;
    while next < queue.len() && words.accepted.len().min(words.rejected.len()) < count {
        let state = queue[next].0;
        let list = if subsets.is_final(state) { &mut words.accepted } else { &mut words.rejected };
        if list.len() < count {
            let path = std::iter::successors(queue[next].1, |&(parent, _)| queue[parent].1);
            let mut word: Word = path.map(|(_, symbol)| symbol).collect();
            word.reverse();
            list.push(word);
        }
        budget.spend(8 * nfa.symbols())?;
        for (symbol, &to) in subsets.row(state, budget)?.iter().enumerate() {
            entered.resize(entered.len().max(to.index() + 1), 0);
            if entered[to.index()] < count {
                entered[to.index()] += 1;
                queue.push((to, Some((next, Symbol::new(symbol)))));
            }
        }
        next += 1;
    }
    Ok(())
}
