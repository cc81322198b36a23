//! An ε-NFA as a flat table. Rows are sorted, so no result depends on the order of the rules.

use std::collections::BTreeSet;

use crate::words::graph::Graph;
use crate::words::{Id, Rows, State, Symbol};

#[derive(Clone, Debug)]
pub struct Nfa {
    symbols: usize,
    starts: Vec<State>,
    finals: Vec<bool>,
    moves: Rows<(Symbol, State)>,
    epsilon: Rows<State>,
}

impl Nfa {
    pub fn len(&self) -> usize {
        self.finals.len()
    }

    /// States plus moves.
    pub fn size(&self) -> usize {
        self.len() + self.moves.item_count() + self.epsilon.item_count()
    }

    pub fn symbols(&self) -> usize {
        self.symbols
    }

    pub fn starts(&self) -> &[State] {
        &self.starts
    }

    #[inline]
    pub fn is_final(&self, state: State) -> bool {
        self.finals[state.index()]
    }

    pub fn finals(&self) -> impl Iterator<Item = State> + Clone {
        State::all(self.len()).filter(|&state| self.is_final(state))
    }

    #[inline]
    pub fn moves(&self, state: State) -> &[(Symbol, State)] {
        self.moves.row(state.index())
    }

    /// The moves of `state` on `symbol`.
    pub fn moves_on(&self, state: State, symbol: Symbol) -> &[(Symbol, State)] {
        let row = self.moves(state);
        &row[row.partition_point(|&(read, _)| read < symbol)..row.partition_point(|&(read, _)| read <= symbol)]
    }

    /// Where one move on `symbol` leads from any of `states`.
    pub fn targets(&self, states: impl IntoIterator<Item = State>, symbol: Symbol) -> BTreeSet<State> {
        states.into_iter().flat_map(|state| self.moves_on(state, symbol)).map(|&(_, to)| to).collect()
    }

    #[inline]
    pub fn epsilon_moves(&self, state: State) -> &[State] {
        self.epsilon.row(state.index())
    }

    pub fn has_epsilon(&self) -> bool {
        self.epsilon.item_count() > 0
    }

    /// Every move, state by state; `None` is ε.
    pub fn edges(&self) -> impl Iterator<Item = (State, Option<Symbol>, State)> + Clone {
        State::all(self.len()).flat_map(|from| {
            let silent = self.epsilon_moves(from).iter().map(move |&to| (from, None, to));
            silent.chain(self.moves(from).iter().map(move |&(symbol, to)| (from, Some(symbol), to)))
        })
    }

    pub fn is_deterministic(&self) -> bool {
        let single = |state| self.moves(state).windows(2).all(|pair| pair[0].0 != pair[1].0);
        self.starts.len() <= 1 && !self.has_epsilon() && State::all(self.len()).all(single)
    }

    /// The same moves over `symbols` symbols, of which the old symbol `i` is `renamed[i]`.
    pub fn relabel(&self, renamed: &[Symbol], symbols: usize) -> Self {
        let moves = self.moves.pairs().map(|(from, (symbol, to))| (from, (renamed[symbol.index()], to)));
        Self {
            symbols,
            starts: self.starts.clone(),
            finals: self.finals.clone(),
            moves: Rows::group(self.len(), moves).sorted(),
            epsilon: self.epsilon.clone(),
        }
    }

    pub fn reverse(&self) -> Self {
        let mut builder = NfaBuilder::with_states(self.len());
        self.edges().for_each(|(from, symbol, to)| builder.add(to, symbol, from));
        builder.build(self.symbols, self.finals().collect(), self.starts.iter().copied())
    }

    pub fn coreachable(&self) -> Vec<bool> {
        Graph::new(self.len(), self.edges().map(|(from, _, to)| (to, from))).reachable(self.finals())
    }

    pub fn is_empty(&self) -> bool {
        let coreachable = self.coreachable();
        !self.starts.iter().any(|state| coreachable[state.index()])
    }

    /// A language is infinite exactly if a cycle that reads a symbol lies on an accepting path.
    pub fn is_finite(&self) -> bool {
        let graph = Graph::new(self.len(), self.edges().map(|(from, _, to)| (from, to)));
        let reachable = graph.reachable(self.starts.iter().copied());
        let (coreachable, component) = (self.coreachable(), graph.components());
        !self
            .moves
            .pairs()
            .any(|(from, (_, to))| reachable[from] && coreachable[from] && component[from] == component[to.index()])
    }
}

#[derive(Debug, Default)]
pub struct NfaBuilder {
    states: usize,
    moves: Vec<(State, Symbol, State)>,
    epsilon: Vec<(State, State)>,
}

impl NfaBuilder {
    pub fn with_states(states: usize) -> Self {
        Self { states, ..Self::default() }
    }

    pub fn add_state(&mut self) -> State {
        self.states += 1;
        State::new(self.states - 1)
    }

    /// Adds a move; `None` is ε.
    pub fn add(&mut self, from: State, symbol: Option<Symbol>, to: State) {
        match symbol {
            Some(symbol) => self.moves.push((from, symbol, to)),
            None => self.epsilon.push((from, to)),
        }
    }

    /// Adds a path that reads `word`, through new states.
    pub fn add_path(&mut self, mut from: State, word: &[Symbol], to: State) {
        for &symbol in &word[..word.len().saturating_sub(1)] {
            let next = self.add_state();
            self.add(from, Some(symbol), next);
            from = next;
        }
        self.add(from, word.last().copied(), to);
    }

    pub fn build(self, symbols: usize, starts: Vec<State>, final_states: impl IntoIterator<Item = State>) -> Nfa {
        let mut finals = vec![false; self.states];
        final_states.into_iter().for_each(|state| finals[state.index()] = true);
        let moves = self.moves.iter().map(|&(from, symbol, to)| (from.index(), (symbol, to)));
        let epsilon = self.epsilon.iter().map(|&(from, to)| (from.index(), to));
        Nfa {
            symbols,
            starts,
            finals,
            moves: Rows::group(self.states, moves).sorted(),
            epsilon: Rows::group(self.states, epsilon).sorted(),
        }
    }
}
