//! The regular languages inside a set, each kept as its minimal DFA.

use std::hash::Hash;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::Piece;
use super::evaluate::{NoValue, Positions};
use crate::regular::{Dfa, Nfa, NfaBuilder, minimal_dfa};
use crate::words::{Budget, Exhausted, Id, State, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Regular {
    dfa: Arc<Dfa>,
    /// The state from which no word is accepted.
    dead: Option<State>,
}

impl Regular {
    fn of_minimal(dfa: Dfa) -> Self {
        let is_dead = |&state: &State| !dfa.is_final(state) && dfa.row(state).iter().all(|&to| to == state);
        Self { dead: State::all(dfa.len()).find(is_dead), dfa: Arc::new(dfa) }
    }

    pub fn new(nfa: &Nfa, budget: &Budget) -> Result<Self, Exhausted> {
        minimal_dfa(nfa, budget).map(Self::of_minimal)
    }

    pub fn everything(symbols: usize) -> Self {
        Self::of_minimal(Dfa::new(symbols, vec![Dfa::START; symbols], vec![true]))
    }

    /// The words of one symbol that pass a test.
    pub fn class(symbols: usize, test: impl Fn(Symbol) -> bool, budget: &Budget) -> Result<Self, Exhausted> {
        let step = |&read: &u8, symbol| if read == 0 && test(symbol) { 1 } else { 2 };
        Self::explore(symbols, 0, step, |&read| read == 1, budget)
    }

    /// The language of the automaton whose states are the values that `step` reaches.
    pub(super) fn explore<S: Hash + Eq>(
        symbols: usize,
        start: S,
        step: impl Fn(&S, Symbol) -> S,
        is_final: impl Fn(&S) -> bool,
        budget: &Budget,
    ) -> Result<Self, Exhausted> {
        let mut states: IndexSet<S, FxBuildHasher> = IndexSet::from_iter([start]);
        let (mut table, mut finals) = (Vec::new(), Vec::new());
        while finals.len() < states.len() {
            budget.spend((1 + symbols) * (16 + size_of::<S>()))?;
            for symbol in Symbol::all(symbols) {
                let next = step(&states[finals.len()], symbol);
                table.push(State::new(states.insert_full(next).0));
            }
            finals.push(is_final(&states[finals.len()]));
        }
        Self::new(&Dfa::new(symbols, table, finals).to_nfa(), budget)
    }

    /// The language of a pattern without variables.
    pub fn of_pattern(pattern: &[Piece], symbols: usize, budget: &Budget) -> Result<Self, Exhausted> {
        if let [Piece::Regular(language)] = pattern {
            return Ok(language.clone());
        }
        let mut chain = Chain::new(symbols, budget);
        chain.pattern(pattern)?;
        chain.finish()
    }

    pub(super) fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    pub fn is_empty(&self) -> bool {
        self.dead == Some(Dfa::START)
    }

    /// The moves that can still lead to a final state.
    pub(super) fn moves(&self, from: State) -> impl Iterator<Item = (Symbol, State)> + Clone {
        Symbol::all(self.dfa.symbols()).zip(self.dfa.row(from).iter().copied()).filter(|&(_, to)| Some(to) != self.dead)
    }

    pub(super) fn states(&self) -> impl Iterator<Item = State> {
        State::all(self.dfa.len()).filter(|&state| Some(state) != self.dead)
    }

    pub(super) fn to_nfa(&self) -> Nfa {
        let mut builder = NfaBuilder::with_states(self.dfa.len());
        for from in self.states() {
            self.moves(from).for_each(|(symbol, to)| builder.add(from, Some(symbol), to));
        }
        builder.build(self.dfa.symbols(), vec![Dfa::START], self.dfa.finals())
    }

    pub(super) fn complement(&self) -> Self {
        Self::of_minimal(Dfa::clone(&self.dfa).complement())
    }

    pub fn union(&self, other: &Self, budget: &Budget) -> Result<Self, Exhausted> {
        self.product(other, |first, second| first || second, budget)
    }

    pub(super) fn intersection(&self, other: &Self, budget: &Budget) -> Result<Self, Exhausted> {
        self.product(other, |first, second| first && second, budget)
    }

    fn product(&self, other: &Self, accept: fn(bool, bool) -> bool, budget: &Budget) -> Result<Self, Exhausted> {
        let (a, b) = (&self.dfa, &other.dfa);
        let step = |&(p, q): &(State, State), symbol: Symbol| (a.row(p)[symbol.index()], b.row(q)[symbol.index()]);
        let is_final = |&(p, q): &(State, State)| accept(a.is_final(p), b.is_final(q));
        Self::explore(a.symbols(), (Dfa::START, Dfa::START), step, is_final, budget)
    }

    pub(super) fn reversed(&self, budget: &Budget) -> Result<Self, Exhausted> {
        Self::new(&self.to_nfa().reverse(), budget)
    }

    pub fn star(&self, budget: &Budget) -> Result<Self, Exhausted> {
        let mut chain = Chain::new(self.dfa.symbols(), budget);
        chain.star(self, 1)?;
        chain.finish()
    }

    /// Where in `word` a word of this language ends that starts at one of `starts`.
    pub(super) fn ends(&self, word: &[Symbol], starts: &[usize], budget: &Budget) -> Result<Positions, Exhausted> {
        let (mut ends, mut active) = (Positions::new(), Vec::new());
        let mut starts = starts.iter().copied().peekable();
        for at in starts.peek().copied().unwrap_or(usize::MAX)..=word.len() {
            active.extend(starts.next_if_eq(&at).map(|_| Dfa::START));
            active.retain(|&state| Some(state) != self.dead);
            active.sort_unstable();
            active.dedup();
            budget.spend(2 + active.len())?;
            ends.extend(active.iter().any(|&state| self.dfa.is_final(state)).then_some(at));
            let Some(symbol) = word.get(at).filter(|_| !active.is_empty() || starts.peek().is_some()) else { break };
            active.iter_mut().for_each(|state| *state = self.dfa.row(*state)[symbol.index()]);
        }
        Ok(ends)
    }
}

/// A concatenation under construction.
pub struct Chain<'a> {
    builder: NfaBuilder,
    end: State,
    symbols: usize,
    budget: &'a Budget,
}

impl<'a> Chain<'a> {
    pub fn new(symbols: usize, budget: &'a Budget) -> Self {
        Self { builder: NfaBuilder::with_states(1), end: State::FIRST, symbols, budget }
    }

    fn step(&mut self, symbol: Option<Symbol>) -> State {
        let next = self.builder.add_state();
        self.builder.add(self.end, symbol, next);
        self.end = next;
        next
    }

    pub fn power(&mut self, language: &Regular, copies: usize) -> Result<(), Exhausted> {
        self.budget.spend(copies.saturating_mul(16 * language.dfa.len() * (1 + self.symbols)))?;
        for _ in 0..copies {
            let states: Vec<State> = (0..language.dfa.len()).map(|_| self.builder.add_state()).collect();
            self.builder.add(self.end, None, states[Dfa::START.index()]);
            self.end = self.builder.add_state();
            for from in language.states() {
                for (symbol, to) in language.moves(from) {
                    self.builder.add(states[from.index()], Some(symbol), states[to.index()]);
                }
            }
            language.dfa.finals().for_each(|state| self.builder.add(states[state.index()], None, self.end));
        }
        Ok(())
    }

    /// Any multiple of `copies` copies.
    pub fn star(&mut self, language: &Regular, copies: usize) -> Result<(), Exhausted> {
        let hub = self.step(None);
        self.power(language, copies)?;
        self.builder.add(self.end, None, hub);
        self.end = hub;
        self.step(None);
        Ok(())
    }

    fn pattern(&mut self, pattern: &[Piece]) -> Result<(), Exhausted> {
        for piece in pattern {
            self.budget.spend(16)?;
            match piece {
                Piece::Symbol(symbol) => _ = self.step(Some(*symbol)),
                Piece::Regular(language) => self.power(language, 1)?,
                Piece::Power(base, exponent) => match exponent.value(&[], self.budget) {
                    Ok(copies @ 0..) => {
                        let base = Regular::of_pattern(base, self.symbols, self.budget)?;
                        self.power(&base, usize::try_from(copies).map_err(|_| Exhausted)?)?;
                    }
                    Ok(_) | Err(NoValue::Undefined) => self.end = self.builder.add_state(),
                    Err(_) => return Err(Exhausted),
                },
                Piece::Variable { .. } => return Err(Exhausted),
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Result<Regular, Exhausted> {
        Regular::new(&self.builder.build(self.symbols, vec![State::FIRST], [self.end]), self.budget)
    }
}
