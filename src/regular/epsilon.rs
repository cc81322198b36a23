//! ε-closures and the removal of ε-moves.

use super::{Nfa, NfaBuilder};
use crate::words::{Budget, Exhausted, Id, State};

/// An NFA without ε-moves, on the states that stay reachable.
pub struct EpsilonFree {
    pub nfa: Nfa,
    /// The old state behind each new one, in ascending order.
    pub origin: Vec<State>,
}

/// A state takes over the moves of its ε-closure, and is final if that holds a final state.
pub fn remove_epsilon(nfa: &Nfa, budget: &Budget) -> Result<EpsilonFree, Exhausted> {
    let mut kept = vec![false; nfa.len()];
    let mut visited_from = vec![None; nfa.len()];
    let mut todo = nfa.starts().to_vec();
    let (mut edges, mut finals, mut stack) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(state) = todo.pop() {
        if std::mem::replace(&mut kept[state.index()], true) {
            continue;
        }
        let mut moves = Vec::new();
        stack.push(state);
        while let Some(member) = stack.pop() {
            if visited_from[member.index()].replace(state) != Some(state) {
                budget.spend(1 + nfa.epsilon_moves(member).len() + 16 * nfa.moves(member).len())?;
                moves.extend_from_slice(nfa.moves(member));
                stack.extend_from_slice(nfa.epsilon_moves(member));
                finals.extend(nfa.is_final(member).then_some(state));
            }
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
