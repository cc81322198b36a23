//! Minimisation as it is done by hand: marking a table of pairs of states, round by round.
//!
//! Round 0 marks the pairs of a final and a non-final state. A later round marks the pairs that a symbol takes to a
//! pair of an earlier round. So a pair's round is the length of the shortest word that separates it.

use std::collections::BTreeMap;

use super::{Automaton, Dfa, Rule};
use crate::words::{Budget, Exhausted, Id, Names, State, Symbol, Word};

/// Two states, the lower one first.
pub type Pair = (State, State);

pub fn pair(first: State, second: State) -> Pair {
    (first.min(second), first.max(second))
}

/// All pairs of different states, in the order of the rows of a triangular table.
pub fn pairs(states: usize) -> impl Iterator<Item = Pair> + Clone {
    State::all(states).flat_map(|second| State::all(second.index()).map(move |first| (first, second)))
}

#[derive(Clone, Copy, Debug)]
pub struct Separation {
    pub round: usize,
    /// The first symbol that leads to a pair of the round before, and that pair. `None` in round 0.
    pub cause: Option<(Symbol, Pair)>,
}

#[derive(Debug)]
pub struct PairTable {
    states: usize,
    marks: BTreeMap<Pair, Separation>,
    /// How many rounds marked something.
    pub rounds: usize,
}

impl PairTable {
    pub fn new(dfa: &Dfa, budget: &Budget) -> Result<Self, Exhausted> {
        let mut table = Self { states: dfa.len(), marks: BTreeMap::new(), rounds: 0 };
        loop {
            budget.spend(dfa.len().saturating_pow(2).saturating_mul(16 + 4 * dfa.symbols()))?;
            let round = table.rounds;
            let separation = |(p, q): Pair| match round {
                0 => (dfa.is_final(p) != dfa.is_final(q)).then_some(Separation { round, cause: None }),
                _ => successors(dfa, (p, q))
                    .find(|(_, next)| table.marks.contains_key(next))
                    .map(|cause| Separation { round, cause: Some(cause) }),
            };
            let open = pairs(dfa.len()).filter(|pair| !table.marks.contains_key(pair));
            let new: Vec<_> = open.filter_map(|pair| Some((pair, separation(pair)?))).collect();
            if new.is_empty() {
                return Ok(table);
            }
            table.marks.extend(new);
            table.rounds += 1;
        }
    }

    pub fn separation(&self, pair: Pair) -> Option<Separation> {
        self.marks.get(&pair).copied()
    }

    pub fn round(&self, pair: Pair) -> Option<usize> {
        self.separation(pair).map(|separation| separation.round)
    }

    /// The first of the shortest words that exactly one of the two states accepts.
    pub fn word(&self, pair: Pair) -> Option<Word> {
        let causes = std::iter::successors(self.separation(pair)?.cause, |&(_, next)| self.separation(next)?.cause);
        Some(causes.map(|(symbol, _)| symbol).collect())
    }

    /// The sets of states that no word separates, in the order of their first members.
    pub fn classes(&self) -> Vec<Vec<State>> {
        let mut classes: Vec<Vec<State>> = Vec::new();
        for state in State::all(self.states) {
            match classes.iter_mut().find(|class| self.round((class[0], state)).is_none()) {
                Some(class) => class.push(state),
                None => classes.push(vec![state]),
            }
        }
        classes
    }
}

/// Where each symbol takes the two states. Both may arrive in the same one.
pub fn successors(dfa: &Dfa, (p, q): Pair) -> impl Iterator<Item = (Symbol, Pair)> {
    Symbol::all(dfa.symbols()).zip(dfa.row(p).iter().zip(dfa.row(q)).map(|(&p, &q)| pair(p, q)))
}

/// A DFA made ready for marking, and its table.
#[derive(Debug)]
pub struct Minimization {
    /// Total, without unreachable states, and with its states in the order of their names.
    pub automaton: Automaton,
    /// The moves of `automaton` by its own ids, so state 0 need not be the start.
    pub moves: Dfa,
    /// By their ids in the given automaton.
    pub unreachable: Vec<State>,
    /// The state that was added to take the missing moves.
    pub dead: Option<State>,
    pub table: PairTable,
}

impl Minimization {
    /// `given` is deterministic.
    pub fn new(given: &Automaton, budget: &Budget) -> Result<Self, Exhausted> {
        let (alphabet, reachable) = (given.alphabet(), given.reachable());
        budget.spend(given.states().len().saturating_mul(32 + 32 * alphabet.len()))?;
        let (kept, unreachable): (Vec<State>, _) = given.by_name().into_iter().partition(|q| reachable[q.index()]);
        let part = given.on_states(&kept);
        let mut states = part.states().clone();
        let dead = (kept.is_empty() || part.missing_moves().next().is_some()).then(|| states.fresh("∅"));
        let mut targets = vec![dead.unwrap_or_default(); states.len() * alphabet.len()];
        for rule in part.rules() {
            rule.label.iter().for_each(|symbol| targets[rule.from.index() * alphabet.len() + symbol.index()] = rule.to);
        }
        let moves = Dfa::new(alphabet.len(), targets, vec![false; states.len()]).accepting(part.finals());
        let rules = moves.edges().map(|(from, symbol, to)| Rule::new(from, &[symbol], to)).collect();
        let start = part.starts().first().copied().or(dead);
        let automaton = Automaton::new(alphabet.clone(), states, start, part.finals(), rules);
        Ok(Self { table: PairTable::new(&moves, budget)?, automaton, moves, unreachable, dead })
    }

    /// The minimal DFA. Its states are the table's classes in their order, and a merged one is named `{p,q}`.
    pub fn merged(&self) -> Automaton {
        let (old, classes) = (&self.automaton, self.table.classes());
        let (mut states, mut class_of) = (Names::default(), vec![State::FIRST; old.states().len()]);
        for class in &classes {
            let names: Vec<&str> = class.iter().map(|&state| old.states().name(state)).collect();
            let name = if let [only] = names[..] { only.into() } else { format!("{{{}}}", names.join(",")) };
            let new = states.fresh(&name);
            class.iter().for_each(|state| class_of[state.index()] = new);
        }
        let new = |state: State| class_of[state.index()];
        let rules = classes.iter().flat_map(|class| old.rules_from(class[0]));
        let rules = rules.map(|(_, rule)| Rule::new(new(rule.from), &rule.label, new(rule.to))).collect();
        let starts = old.starts().iter().copied().map(new);
        Automaton::new(old.alphabet().clone(), states, starts, old.finals().map(new), rules)
    }
}

/// The state that `word` leads to from `state`.
pub fn walk(dfa: &Dfa, state: State, word: &[Symbol]) -> State {
    word.iter().fold(state, |state, symbol| dfa.row(state)[symbol.index()])
}
