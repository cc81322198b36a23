//! Where a PDA's computations can end, and a shortest one.

use std::sync::Arc;

use super::cheapest::Cheapest;
use super::network::{Network, Node, Tag};
use super::reach::Reach;
use super::sweep::{Chart, Furthest, Start, sweep};
use crate::context_free::{Pda, StackSymbol};
use crate::words::{Budget, Exhausted, Id, RuleId, State, Symbol};

#[derive(Clone, Debug)]
pub struct PdaParser {
    pda: Arc<Pda>,
    network: Network,
}

/// Any of these states, on this stack.
#[derive(Clone, Copy, Debug)]
pub struct PdaStart<'a> {
    pub states: &'a [State],
    pub stack: &'a [StackSymbol],
}

/// The most symbols that a computation reads, and the states that it can then be in, each with whether
/// the stack is empty. They are sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PdaEnds {
    pub read: usize,
    pub ends: Vec<(State, bool)>,
    pub accepted: bool,
}

impl PdaParser {
    pub fn new(pda: Arc<Pda>) -> Self {
        Self { network: Network::of_pda(&pda), pda }
    }

    pub fn pda(&self) -> &Pda {
        &self.pda
    }

    pub fn ends(&self, start: PdaStart, word: &[Symbol], budget: &Budget) -> Result<PdaEnds, Exhausted> {
        let furthest = self.sweep(start, word, &mut Reach::new(budget), budget)?;
        let mut ends: Vec<_> =
            furthest.stops.iter().map(|stop| (State::new(stop.node.index()), stop.stack_is_empty)).collect();
        ends.sort_unstable();
        ends.dedup();
        Ok(PdaEnds { read: furthest.read, ends, accepted: self.accepting(&furthest, word).is_some() })
    }

    /// The rules of a shortest accepting computation, or else of a shortest one among those that read the most.
    pub fn computation(&self, start: PdaStart, word: &[Symbol], budget: &Budget) -> Result<Vec<RuleId>, Exhausted> {
        let mut chart = Cheapest::new(budget);
        let furthest = self.sweep(start, word, &mut chart, budget)?;
        let last = self.accepting(&furthest, word).or(furthest.stops.first().map(|stop| stop.item));
        last.map_or(Ok(Vec::new()), |last| chart.rules(last))
    }

    fn accepting<I: Copy>(&self, furthest: &Furthest<I>, word: &[Symbol]) -> Option<I> {
        let mut stops = furthest.stops.iter().filter(|_| furthest.read == word.len());
        stops.find(|stop| self.pda.accepts_in(State::new(stop.node.index()), stop.stack_is_empty)).map(|stop| stop.item)
    }

    fn sweep<C: Chart>(
        &self,
        start: PdaStart,
        word: &[Symbol],
        chart: &mut C,
        budget: &Budget,
    ) -> Result<Furthest<C::Item>, Exhausted> {
        let nodes = start.states.iter().map(|state| Node::new(state.index())).collect();
        let stack = start.stack.iter().map(|symbol| Tag::new(symbol.index())).collect();
        sweep(&self.network, &Start { nodes, stack }, word, chart, budget)
    }
}
