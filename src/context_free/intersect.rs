//! The intersection of a context-free and a regular language (Bar-Hillel, Perles and Shamir).
//! `[p,A,q]` derives those words of A that lead the automaton from p to q.

use super::triples::triples;
use super::{Acceptance, Cfg, Letter, Pda, PdaRule, StackSymbol, StackWord};
use crate::regular::{self, Nfa};
use crate::words::{Budget, Exhausted, Id, Label, Names, State, Symbol};

/// `nfa` numbers its symbols as `cfg` does. The result has no useless variable.
pub fn intersect(cfg: &Cfg, nfa: &Nfa, budget: &Budget) -> Result<Cfg, Exhausted> {
    intersect_named(cfg, nfa, &Names::numbered("q", nfa.len()), budget)
}

/// Builds the PDA that expands `cfg` on its stack and runs `nfa` in its states, and takes its triples.
pub fn intersect_named(cfg: &Cfg, nfa: &Nfa, states: &Names<State>, budget: &Budget) -> Result<Cfg, Exhausted> {
    let free = regular::remove_epsilon(nfa, budget)?;
    let (nfa, variables) = (&free.nfa, cfg.variables().len());
    let mut stack_alphabet: Names<StackSymbol> = cfg.variables().iter().collect();
    for name in cfg.alphabet().iter() {
        stack_alphabet.fresh(name);
    }
    let stacked = |letter: Letter| match letter {
        Letter::Variable(variable) => StackSymbol::new(variable.index()),
        Letter::Terminal(symbol) => StackSymbol::new(variables + symbol.index()),
    };
    let single = |letter| StackWord::from_slice(&[stacked(letter)]);
    let mut pda = Pda {
        alphabet: cfg.alphabet().clone(),
        stack_alphabet,
        states: free.origin.iter().map(|&state| states.name(state)).collect(),
        starts: nfa.starts().to_vec(),
        initial_stack: single(Letter::Variable(cfg.start())),
        finals: State::all(nfa.len()).map(|state| nfa.is_final(state)).collect(),
        acceptance: Acceptance::Both,
        rules: Vec::new(),
    };
    for from in State::all(nfa.len()) {
        for rule in cfg.rules() {
            let (pop, push) = (single(Letter::Variable(rule.head)), rule.body.iter().copied().map(stacked).collect());
            pda.add_rule(PdaRule { from, input: Label::new(), pop, to: from, push }, budget)?;
        }
        for &(symbol, to) in nfa.moves(from).iter().filter(|(symbol, _)| symbol.index() < cfg.alphabet().len()) {
            let (input, pop) = (Label::from_slice(&[symbol]), single(Letter::Terminal(symbol)));
            pda.add_rule(PdaRule { from, input, pop, to, push: StackWord::new() }, budget)?;
        }
    }
    triples(&pda, |_, top| top.index().checked_sub(variables).map(|symbol| Some(Symbol::new(symbol))), budget)
}
