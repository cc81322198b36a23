//! The DFA of a bounded language, unfolded into a tree of simple cycles.

use super::super::sketch::live_edges;
use super::semilinear::{AXES, Vector};
use crate::regular::Dfa;
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id, Rows, State, Symbol, Word};

/// A move, by the state that it leaves and the symbol that it reads.
type Move = (State, Symbol);

struct Place {
    /// The move into this state's cycle, or into the state if it lies on none.
    bridge: Option<Move>,
    /// The number of bridges since the start.
    depth: usize,
    /// The number of earlier cycles, and the move along the cycle into this state.
    cycle: Option<(usize, Move)>,
}

pub struct Bound {
    symbols: usize,
    places: Vec<Place>,
    table: Vec<Option<State>>,
}

impl Bound {
    /// Reads the prefixes of the minimal DFA's words. `None` if two cycles share a state, so that the
    /// language is not bounded, or if a path meets more cycles than a vector has axes.
    pub fn new(dfa: &Dfa, budget: &Budget) -> Result<Option<Self>, Exhausted> {
        let symbols = dfa.symbols();
        budget.spend(8 * dfa.len() * (1 + symbols))?;
        let component = Graph::new(dfa.len(), live_edges(dfa).map(|(from, _, to)| (from, to))).components();
        let moves = |is_inner: bool| {
            let edges =
                live_edges(dfa).filter(|(from, _, to)| (component[from.index()] == component[to.index()]) == is_inner);
            Rows::group(dfa.len(), edges.map(|(from, symbol, to)| (from.index(), (symbol, to))))
        };
        let (inner, bridges) = (moves(true), moves(false));
        if (0..dfa.len()).any(|state| inner.row(state).len() > 1) {
            return Ok(None);
        }
        let mut bound = Self { symbols, places: Vec::new(), table: Vec::new() };
        let mut todo = vec![(Dfa::START, None, 0, 0)];
        while let Some((entry, bridge, depth, axis)) = todo.pop() {
            let is_cycle = !inner.row(entry.index()).is_empty();
            if is_cycle && axis == AXES {
                return Ok(None);
            }
            let first = State::new(bound.len());
            bridge.into_iter().for_each(|bridge| bound.connect(bridge, first));
            let mut original = entry;
            loop {
                budget.spend(24 + 8 * symbols)?;
                let state = State::new(bound.len());
                bound.table.resize(bound.table.len() + symbols, None);
                bound.places.push(Place { bridge, depth, cycle: None });
                let exits = bridges.row(original.index()).iter();
                todo.extend(
                    exits.map(|&(symbol, to)| (to, Some((state, symbol)), depth + 1, axis + usize::from(is_cycle))),
                );
                match inner.row(original.index()) {
                    &[(_, to)] if to != entry => original = to,
                    _ => break,
                }
            }
            let mut original = entry;
            for state in (first.index()..bound.len()).map(State::new) {
                let &[(symbol, to)] = inner.row(original.index()) else { break };
                let next = if to == entry { first } else { State::new(state.index() + 1) };
                bound.connect((state, symbol), next);
                bound.places[next.index()].cycle = Some((axis, (state, symbol)));
                original = to;
            }
        }
        Ok(Some(bound))
    }

    fn connect(&mut self, (from, symbol): Move, to: State) {
        self.table[from.index() * self.symbols + symbol.index()] = Some(to);
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    pub fn next(&self, from: State, symbol: Symbol) -> Option<State> {
        self.table[from.index() * self.symbols + symbol.index()]
    }

    /// The axis that counts this move; none for a bridge.
    pub fn axis(&self, (from, symbol): Move) -> Option<usize> {
        let (axis, along) = self.places[self.next(from, symbol)?.index()].cycle?;
        (along == (from, symbol)).then_some(axis)
    }

    pub fn length(&self, end: State, counts: &Vector) -> u64 {
        self.places[end.index()].depth as u64 + counts.iter().copied().map(u64::from).sum::<u64>()
    }

    /// The word that ends in `end` after so many symbols on each cycle.
    pub fn word(&self, end: State, counts: &Vector, budget: &Budget) -> Result<Word, Exhausted> {
        let (mut place, mut left, mut backwards) = (&self.places[end.index()], *counts, Word::new());
        loop {
            budget.spend(4)?;
            let back = match place.cycle {
                Some((axis, along)) if left[axis] > 0 => {
                    left[axis] -= 1;
                    Some(along)
                }
                _ => place.bridge,
            };
            let Some((from, symbol)) = back else { return Ok(backwards.into_iter().rev().collect()) };
            backwards.push(symbol);
            place = &self.places[from.index()];
        }
    }
}
