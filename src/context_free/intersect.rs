//! The intersection of a context-free and a regular language (Bar-Hillel, Perles and Shamir).
//! `[p,A,q]` derives those words of A that lead the automaton from p to q.

use super::triples::triples;
use super::{Cfg, StackSymbol, product, top_down};
use crate::regular::Nfa;
use crate::words::{Budget, Exhausted, Id, Names, State, Symbol};

/// `nfa` numbers its symbols as `cfg` does. The result has no useless variable.
pub fn intersect(cfg: &Cfg, nfa: &Nfa, budget: &Budget) -> Result<Cfg, Exhausted> {
    intersect_named(cfg, nfa, &Names::numbered("q", nfa.len()), budget)
}

/// The triples of the PDA that expands `cfg` on its stack and runs `nfa` in its states.
pub fn intersect_named(cfg: &Cfg, nfa: &Nfa, states: &Names<State>, budget: &Budget) -> Result<Cfg, Exhausted> {
    let pda = product(&top_down(cfg), nfa, states, budget)?;
    let terminal = |top: StackSymbol| top.index().checked_sub(cfg.variables().len()).map(Symbol::new);
    triples(&pda, |_, top| terminal(top).map(Some), |_, _, _| {}, budget)
}
