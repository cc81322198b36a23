//! A PDA and a finite automaton side by side: the PDA for the intersection of their languages.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Acceptance, Pda, PdaRule};
use crate::regular::{self, Nfa};
use crate::words::{Budget, Exhausted, Id, Names, State, Symbol};

/// `nfa` numbers its symbols as `pda` does, and `names` names its states. Only pairs of states that
/// the rules lead to are made. The product of deterministic machines is deterministic.
pub fn product(pda: &Pda, nfa: &Nfa, names: &Names<State>, budget: &Budget) -> Result<Pda, Exhausted> {
    let free = regular::remove_epsilon(nfa, budget)?;
    let (nfa, outgoing, alive) = (&free.nfa, pda.outgoing(), free.nfa.coreachable());
    budget.spend(pda.starts.len().saturating_mul(8 * nfa.starts().len()))?;
    let mut pairs: IndexSet<(State, State), FxBuildHasher> =
        pda.starts.iter().flat_map(|&p| nfa.starts().iter().map(move |&q| (p, q))).collect();
    let mut result = Pda {
        states: Names::default(),
        starts: State::all(pairs.len()).collect(),
        finals: Vec::new(),
        acceptance: if pda.acceptance == Acceptance::FinalState { pda.acceptance } else { Acceptance::Both },
        rules: Vec::new(),
        ..pda.clone()
    };
    while let Some(&(p, q)) = pairs.get_index(result.states.len()) {
        let name = match (pda.states.len(), names.name(free.origin[q.index()])) {
            (1, name) => name.to_owned(),
            (_, name) => format!("({},{name})", pda.states.name(p)),
        };
        budget.spend(32 + name.len())?;
        let from = result.states.fresh(&name);
        result.finals.push(pda.accepts_in(p, true) && nfa.is_final(q));
        for rule in outgoing.row(p.index()).iter().map(|id| &pda.rules[id.index()]) {
            for after in read(nfa, q, &rule.input, budget)?.into_iter().filter(|after| alive[after.index()]) {
                let to = State::new(pairs.insert_full((rule.to, after)).0);
                result.add_rule(PdaRule { from, to, ..rule.clone() }, budget)?;
            }
        }
    }
    if result.starts.is_empty() {
        result.starts = vec![result.add_state("q0")];
    }
    Ok(result)
}

/// Where `word` leads an NFA without ε-moves.
fn read(nfa: &Nfa, from: State, word: &[Symbol], budget: &Budget) -> Result<Vec<State>, Exhausted> {
    let mut states = vec![from];
    for &symbol in word {
        states = states.iter().flat_map(|&state| nfa.moves_on(state, symbol)).map(|&(_, to)| to).collect();
        budget.spend(4 + states.len())?;
        states.sort_unstable();
        states.dedup();
    }
    Ok(states)
}
