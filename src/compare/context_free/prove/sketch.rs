//! Regular languages put together from words and minimal DFAs.

use crate::regular::{Dfa, NfaBuilder, closure, minimal_dfa};
use crate::words::{Budget, Exhausted, Id, State, Symbol};

/// The moves of an ε-NFA whose start and final states are chosen later, and more than once.
pub struct Sketch {
    symbols: usize,
    states: usize,
    moves: Vec<(State, Option<Symbol>, State)>,
}

impl Sketch {
    pub fn new(symbols: usize, states: usize) -> Self {
        Self { symbols, states, moves: Vec::new() }
    }

    pub fn add_state(&mut self) -> State {
        self.states += 1;
        State::new(self.states - 1)
    }

    pub fn add(&mut self, from: State, symbol: Option<Symbol>, to: State) {
        self.moves.push((from, symbol, to));
    }

    /// Adds a copy of `dfa` that is entered at `from`, and returns the state where its words end.
    pub fn append(&mut self, from: State, dfa: &Dfa, budget: &Budget) -> Result<State, Exhausted> {
        budget.spend(dfa.len() * (2 + 2 * dfa.symbols()))?;
        let offset = self.states;
        let copy = |state: State| State::new(offset + state.index());
        self.states += dfa.len();
        let end = self.add_state();
        self.add(from, None, copy(Dfa::START));
        self.moves.extend(live_edges(dfa).map(|(from, symbol, to)| (copy(from), Some(symbol), copy(to))));
        self.moves.extend(dfa.finals().map(|state| (copy(state), None, end)));
        Ok(end)
    }

    /// The minimal DFA of the words that lead from `start` to one of `finals`.
    pub fn language(&self, start: State, finals: &[State], budget: &Budget) -> Result<Dfa, Exhausted> {
        budget.spend(SETUP_COST + 4 * (self.states + self.moves.len()))?;
        let mut builder = NfaBuilder::with_states(self.states);
        self.moves.iter().for_each(|&(from, symbol, to)| builder.add(from, symbol, to));
        minimal_dfa(&builder.build(self.symbols, vec![start], finals.iter().copied()), budget)
    }
}

/// What the tables of even the smallest subset construction and minimisation cost.
const SETUP_COST: usize = 400;

/// Whether `state` is the trap of a minimal DFA.
pub fn is_dead(dfa: &Dfa, state: State) -> bool {
    !dfa.is_final(state) && dfa.row(state).iter().all(|&to| to == state)
}

/// The moves of a minimal DFA that do not lead into its trap.
pub fn live_edges(dfa: &Dfa) -> impl Iterator<Item = (State, Symbol, State)> + Clone {
    let dead = State::all(dfa.len()).find(|&state| is_dead(dfa, state));
    dfa.edges().filter(move |&(_, _, to)| Some(to) != dead)
}

pub fn intersection(first: &Dfa, second: &Dfa, budget: &Budget) -> Result<Dfa, Exhausted> {
    budget.spend(SETUP_COST + 4 * (first.len() + second.len()) * first.symbols())?;
    minimal_dfa(&closure::product(&first.to_nfa(), &second.to_nfa(), budget)?.0, budget)
}

/// The words that occur inside a word of the minimal DFA, and ε.
pub fn factors(dfa: &Dfa, budget: &Budget) -> Result<Dfa, Exhausted> {
    let mut sketch = Sketch::new(dfa.symbols(), dfa.len());
    live_edges(dfa).for_each(|(from, symbol, to)| sketch.add(from, Some(symbol), to));
    let start = sketch.add_state();
    State::all(dfa.len()).for_each(|state| sketch.add(start, None, state));
    sketch.language(start, &State::all(dfa.len()).collect::<Vec<_>>(), budget)
}
