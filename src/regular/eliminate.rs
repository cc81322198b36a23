//! From an automaton to an expression, by state elimination (Brzozowski and McCluskey).
//!
//! The next state to go is the one whose removal lengthens the labels least (the weight of Delgado
//! and Morais). The automaton, its minimal DFA and that of its reversal are all tried, as each is
//! sometimes far better than the others.

use std::collections::{BTreeMap, BTreeSet};

use super::simplify::Simplifier;
use super::{Automaton, Expression, Law, Nfa, NodeId, Rule, minimal_dfa};
use crate::words::{Alphabet, Budget, Exhausted, Id, State};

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
    fn new(states: usize) -> Self {
        Self { outgoing: vec![BTreeMap::new(); states], incoming: vec![BTreeSet::new(); states] }
    }

    fn edges(&self) -> Edges {
        let rows = State::all(self.outgoing.len()).zip(&self.outgoing);
        rows.flat_map(|(from, row)| row.iter().map(move |(&to, &label)| ((from, State::new(to)), label))).collect()
    }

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
        let own = targets.remove(&state).map(|label| terms.star(label)).transpose()?;
        for &to in targets.keys() {
            self.incoming[to].remove(&state);
        }
        for &from in &sources {
            let Some(entry) = self.outgoing[from].remove(&state) else { continue };
            for (&to, &exit) in &targets {
                let path = match own {
                    Some(own) => terms.concatenation(&[entry, own, exit])?,
                    None => terms.concatenation(&[entry, exit])?,
                };
                self.add(from, path, to, terms)?;
            }
        }
        sources.extend(targets.into_keys());
        Ok(sources)
    }

    /// Removes all states but the last two, the lightest first, and reports each removal.
    fn remove_all(
        &mut self,
        terms: &mut Simplifier,
        budget: &Budget,
        mut removed: impl FnMut(usize, &Self, &mut Simplifier) -> Result<(), Exhausted>,
    ) -> Result<(), Exhausted> {
        let inner = self.outgoing.len() - 2;
        let mut weights: Vec<_> = (0..inner).map(|state| self.weight(state, terms)).collect();
        let mut queue: BTreeSet<_> = weights.iter().copied().zip(0..).collect();
        while let Some((_, state)) = queue.pop_first() {
            for neighbour in self.remove(state, terms)?.into_iter().filter(|&neighbour| neighbour < inner) {
                budget.spend(8 + 4 * (self.incoming[neighbour].len() + self.outgoing[neighbour].len()))?;
                queue.remove(&(weights[neighbour], neighbour));
                weights[neighbour] = self.weight(neighbour, terms);
                queue.insert((weights[neighbour], neighbour));
            }
            removed(state, self, terms)?;
        }
        Ok(())
    }

    /// The label between the last two states.
    fn result(&self, terms: &mut Simplifier) -> Result<NodeId, Exhausted> {
        let sink = self.outgoing.len() - 1;
        self.outgoing[sink - 1].get(&sink).map_or_else(|| terms.empty(), |&label| Ok(label))
    }
}

fn eliminate(nfa: &Nfa, terms: &mut Simplifier, budget: &Budget) -> Result<NodeId, Exhausted> {
    budget.spend(64 * nfa.size())?;
    terms.number_symbols(nfa.symbols())?;
    let (source, sink) = (nfa.len(), nfa.len() + 1);
    let mut graph = Labelled::new(sink + 1);
    let entries = nfa.starts().iter().map(|start| (source, None, start.index()));
    let moves = nfa.edges().map(|(from, symbol, to)| (from.index(), symbol, to.index()));
    let exits = nfa.finals().map(|end| (end.index(), None, sink));
    let live = nfa.coreachable();
    for (from, symbol, to) in entries.chain(moves).chain(exits).filter(|&(_, _, to)| to == sink || live[to]) {
        let label = terms.letter(symbol)?;
        graph.add(from, label, to, terms)?;
    }
    graph.remove_all(terms, budget, |_, _, _| Ok(()))?;
    graph.result(terms)
}

/// The labels by source and target.
pub type Edges = BTreeMap<(State, State), NodeId>;

/// The elimination on an automaton as it is written, with all that happened on the way.
#[derive(Debug)]
pub struct Elimination {
    /// The automaton with a new start state and a new final state, which are its last two.
    pub framed: Automaton,
    /// Holds the nodes of all labels. Its root is the result.
    pub terms: Expression,
    pub first: Edges,
    pub removals: Vec<Removal>,
}

#[derive(Debug)]
pub struct Removal {
    pub state: State,
    /// The edges that take over a path through the state, with their labels before any simplification.
    pub detours: Edges,
    pub laws: Vec<Law>,
    /// All that are left afterwards.
    pub edges: Edges,
}

impl Elimination {
    /// `order` lists each state once. Without one, the state that lengthens the labels least goes next.
    pub fn new(automaton: &Automaton, order: Option<&[State]>, budget: &Budget) -> Result<Self, Exhausted> {
        let (framed, mut terms) = (frame(automaton), Simplifier::new(budget));
        terms.number_symbols(framed.alphabet().len())?;
        let mut graph = Labelled::new(framed.states().len());
        for rule in framed.rules() {
            let label = terms.word(&rule.label)?;
            graph.add(rule.from.index(), label, rule.to.index(), &mut terms)?;
        }
        terms.take_laws();
        let (first, mut removals) = (graph.edges(), Vec::<Removal>::new());
        let mut record = |state: usize, graph: &Labelled, terms: &mut Simplifier| {
            let (state, edges) = (State::new(state), graph.edges());
            edges.values().try_for_each(|&label| terms.check_legible(label))?;
            let detours = detours(removals.last().map_or(&first, |last| &last.edges), state, terms)?;
            removals.push(Removal { state, detours, laws: terms.take_laws(), edges });
            Ok(())
        };
        match order {
            Some(order) => order.iter().try_for_each(|state| {
                graph.remove(state.index(), &mut terms)?;
                record(state.index(), &graph, &mut terms)
            })?,
            None => graph.remove_all(&mut terms, budget, record)?,
        }
        let root = graph.result(&mut terms)?;
        Ok(Self { terms: terms.finish(framed.alphabet(), root)?, framed, first, removals })
    }

    /// The new start state and the new final state.
    pub fn ends(&self) -> (State, State) {
        let states = self.framed.states().len();
        (State::new(states - 2), State::new(states - 1))
    }
}

fn frame(automaton: &Automaton) -> Automaton {
    let mut states = automaton.states().clone();
    let (source, sink) = (states.fresh("s"), states.fresh("f"));
    let entries = automaton.starts().iter().map(|&start| Rule::new(source, &[], start));
    let exits = automaton.finals().map(|end| Rule::new(end, &[], sink));
    let rules = automaton.rules().iter().cloned().chain(entries).chain(exits).collect();
    Automaton::new(automaton.alphabet().clone(), states, [source], [sink], rules)
}

fn detours(edges: &Edges, state: State, terms: &mut Simplifier) -> Result<Edges, Exhausted> {
    let (cycle, mut detours) = (edges.get(&(state, state)).copied(), Edges::new());
    let exits: Vec<_> = edges.iter().filter(|&(&(from, to), _)| from == state && to != state).collect();
    for (&(from, _), &entry) in edges.iter().filter(|&(&(from, to), _)| from != state && to == state) {
        for &(&(_, to), &exit) in &exits {
            detours.insert((from, to), terms.unsimplified(edges.get(&(from, to)).copied(), entry, cycle, exit)?);
        }
    }
    Ok(detours)
}
