//! From an automaton to an expression, by state elimination (Brzozowski and McCluskey).
//!
//! The next state to go is the one whose removal lengthens the labels least (the weight of Delgado
//! and Morais). The automaton, its minimal DFA and that of its reversal are all tried, as each is
//! sometimes far better than the others.

use std::collections::{BTreeMap, BTreeSet};

use super::simplify::Simplifier;
use super::{Expression, Nfa, NodeId, minimal_dfa};
use crate::words::{Alphabet, Budget, Exhausted, Id, Symbol};

pub fn to_expression(nfa: &Nfa, alphabet: &Alphabet, budget: &Budget) -> Result<Expression, Exhausted> {
    let small_dfa = |nfa: &Nfa| {
        let dfa = budget.at_most(2000 * nfa.size() as u64, |part| minimal_dfa(nfa, part)).ok()?;
        (dfa.len() <= 2 * nfa.len()).then(|| dfa.to_nfa())
    };
    let candidates = [Some(nfa.clone()), small_dfa(nfa), small_dfa(&nfa.reverse()).map(|dfa| dfa.reverse())];
    let share = budget.left() / 3;
    let results = candidates.iter().flatten().filter_map(|candidate| {
        budget.at_most(share, |part| {
            let mut terms = Simplifier::new(part);
            let root = eliminate(candidate, &mut terms, part).ok()?;
            Some((terms.size(root), terms.finish(alphabet, root).ok()?))
        })
    });
    results.min_by_key(|&(size, _)| size).map(|(_, expression)| expression).ok_or(Exhausted)
}

/// An automaton whose edges carry expressions.
struct Labelled {
    outgoing: Vec<BTreeMap<usize, NodeId>>,
    incoming: Vec<BTreeSet<usize>>,
}

impl Labelled {
    fn add(&mut self, from: usize, label: NodeId, to: usize, terms: &mut Simplifier) -> Result<(), Exhausted> {
        let label = match self.outgoing[from].get(&to) {
            Some(&old) => terms.union(old, label)?,
            None => label,
        };
        self.outgoing[from].insert(to, label);
        self.incoming[to].insert(from);
        Ok(())
    }

    /// By how much the labels grow if `state` goes. Ties go to short labels, which halves chains.
    fn weight(&self, state: usize, terms: &Simplifier) -> (u64, u64) {
        let size = |label: NodeId| terms.size(label) as f64;
        let tally = |(count, sum): (f64, f64), label| (count + 1.0, sum + size(label));
        let sources = self.incoming[state].iter().filter(|&&from| from != state);
        let (ins, in_size) = sources.map(|&from| self.outgoing[from][&state]).fold((0.0, 0.0), tally);
        let targets = self.outgoing[state].iter().filter(|&(&to, _)| to != state);
        let (outs, out_size) = targets.map(|(_, &label)| label).fold((0.0, 0.0), tally);
        let own = self.outgoing[state].get(&state).map_or(0.0, |&label| size(label));
        let growth = in_size * (outs - 1.0) + out_size * (ins - 1.0) + own * (ins * outs - 1.0);
        (growth as u64, (in_size + out_size) as u64)
    }

    /// Bypasses `state`, and returns its neighbours.
    fn remove(&mut self, state: usize, terms: &mut Simplifier) -> Result<BTreeSet<usize>, Exhausted> {
        let mut targets = std::mem::take(&mut self.outgoing[state]);
        let mut sources = std::mem::take(&mut self.incoming[state]);
        sources.remove(&state);
        let own = match targets.remove(&state) {
            Some(label) => terms.star(label)?,
            None => terms.letter(None)?,
        };
        for &to in targets.keys() {
            self.incoming[to].remove(&state);
        }
        for &from in &sources {
            let Some(entry) = self.outgoing[from].remove(&state) else { continue };
            for (&to, &exit) in &targets {
                let path = terms.concatenation(&[entry, own, exit])?;
                self.add(from, path, to, terms)?;
            }
        }
        sources.extend(targets.into_keys());
        Ok(sources)
    }
}

fn eliminate(nfa: &Nfa, terms: &mut Simplifier, budget: &Budget) -> Result<NodeId, Exhausted> {
    budget.spend(64 * nfa.size())?;
    // Numbering the symbols first keeps alternatives in alphabetical order.
    Symbol::all(nfa.symbols()).try_for_each(|symbol| terms.letter(Some(symbol)).map(drop))?;
    let (source, sink) = (nfa.len(), nfa.len() + 1);
    let mut graph = Labelled { outgoing: vec![BTreeMap::new(); sink + 1], incoming: vec![BTreeSet::new(); sink + 1] };
    let entries = nfa.starts().iter().map(|start| (source, None, start.index()));
    let moves = nfa.edges().map(|(from, symbol, to)| (from.index(), symbol, to.index()));
    let exits = nfa.finals().map(|end| (end.index(), None, sink));
    let live = nfa.coreachable();
    for (from, symbol, to) in entries.chain(moves).chain(exits).filter(|&(_, _, to)| to == sink || live[to]) {
        let label = terms.letter(symbol)?;
        graph.add(from, label, to, terms)?;
    }

    let mut weights: Vec<_> = (0..source).map(|state| graph.weight(state, terms)).collect();
    let mut queue: BTreeSet<_> = weights.iter().copied().zip(0..).collect();
    while let Some((_, state)) = queue.pop_first() {
        for neighbour in graph.remove(state, terms)?.into_iter().filter(|&neighbour| neighbour < source) {
            budget.spend(8 + 4 * (graph.incoming[neighbour].len() + graph.outgoing[neighbour].len()))?;
            queue.remove(&(weights[neighbour], neighbour));
            weights[neighbour] = graph.weight(neighbour, terms);
            queue.insert((weights[neighbour], neighbour));
        }
    }
    graph.outgoing[source].get(&sink).map_or_else(|| terms.empty(), |&label| Ok(label))
}
