//! ε-closures and the removal of ε-moves.

use std::collections::BTreeSet;

use super::{Nfa, NfaBuilder};
use crate::words::{Budget, Exhausted, Id, State};

/// Finds ε-closures one after another, each in time linear in its own size.
pub struct ClosureSearch<'a> {
    nfa: &'a Nfa,
    seen: Vec<bool>,
    found: Vec<(State, Option<State>)>,
}

impl<'a> ClosureSearch<'a> {
    pub fn new(nfa: &'a Nfa) -> Self {
        Self { nfa, seen: vec![false; nfa.len()], found: Vec::new() }
    }

    /// The closure's members, nearest first, each with the state whose ε-move led to it. The roots have none.
    pub fn around(&mut self, roots: impl IntoIterator<Item = State>) -> &[(State, Option<State>)] {
        self.found.drain(..).for_each(|(state, _)| self.seen[state.index()] = false);
        roots.into_iter().for_each(|root| self.visit(root, None));
        let (nfa, mut next) = (self.nfa, 0);
        while let Some(&(state, _)) = self.found.get(next) {
            nfa.epsilon_moves(state).iter().for_each(|&to| self.visit(to, Some(state)));
            next += 1;
        }
        &self.found
    }

    fn visit(&mut self, state: State, from: Option<State>) {
        if !std::mem::replace(&mut self.seen[state.index()], true) {
            self.found.push((state, from));
        }
    }
}

pub fn epsilon_closure(nfa: &Nfa, states: impl IntoIterator<Item = State>) -> BTreeSet<State> {
    ClosureSearch::new(nfa).around(states).iter().map(|&(state, _)| state).collect()
}

/// An NFA without ε-moves, on the states that stay reachable.
pub struct EpsilonFree {
    pub nfa: Nfa,
    /// The old state behind each new one, in ascending order.
    pub origin: Vec<State>,
}

/// A state takes over the moves of its ε-closure, and is final if that holds a final state.
pub fn remove_epsilon(nfa: &Nfa, budget: &Budget) -> Result<EpsilonFree, Exhausted> {
    remove_from(nfa, nfa.starts().to_vec(), budget)
}

/// As [`remove_epsilon`], but as it is done by hand: every state stays.
pub fn remove_epsilon_everywhere(nfa: &Nfa, budget: &Budget) -> Result<Nfa, Exhausted> {
    Ok(remove_from(nfa, State::all(nfa.len()).collect(), budget)?.nfa)
}

fn remove_from(nfa: &Nfa, mut todo: Vec<State>, budget: &Budget) -> Result<EpsilonFree, Exhausted> {
    let mut kept = vec![false; nfa.len()];
    let mut search = ClosureSearch::new(nfa);
    let (mut edges, mut finals) = (Vec::new(), Vec::new());
    while let Some(state) = todo.pop() {
        if std::mem::replace(&mut kept[state.index()], true) {
            continue;
        }
        let mut moves = Vec::new();
        for &(member, _) in search.around([state]) {
            budget.spend(1 + nfa.epsilon_moves(member).len() + 16 * nfa.moves(member).len())?;
            moves.extend_from_slice(nfa.moves(member));
            finals.extend(nfa.is_final(member).then_some(state));
        }
        moves.sort_unstable();
        moves.dedup();
        todo.extend(moves.iter().map(|&(_, to)| to).filter(|to| !kept[to.index()]));
        edges.extend(moves.into_iter().map(|(symbol, to)| (state, symbol, to)));
    }

    let origin: Vec<State> = State::all(nfa.len()).filter(|state| kept[state.index()]).collect();
    let renumber = |state: State| State::new(origin.partition_point(|&old| old < state));
    let mut builder = NfaBuilder::with_states(origin.len());
    edges.into_iter().for_each(|(from, symbol, to)| builder.add(renumber(from), Some(symbol), renumber(to)));
    let starts = nfa.starts().iter().copied().map(renumber).collect();
    let nfa = builder.build(nfa.symbols(), starts, finals.into_iter().map(renumber));
    Ok(EpsilonFree { nfa, origin })
}
