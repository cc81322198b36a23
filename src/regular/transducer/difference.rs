//! Compares two transducers as functions.
//!
//! Every prefix of an input is an input too, so equal machines write the same on each single symbol. A breadth-first
//! search through the pairs of places therefore decides equality, with no delayed output to remember.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::Transducer;
use crate::words::{Budget, Exhausted, Id, SpelledWord, Symbol};

impl Transducer {
    /// The first of the shortest inputs on which the outputs differ.
    pub fn difference(&self, other: &Self, budget: &Budget) -> Result<Option<SpelledWord>, Exhausted> {
        let machines = [self, other];
        let alphabet = self.automaton.alphabet().union(other.automaton.alphabet());
        let own_symbols: Vec<_> =
            alphabet.iter().map(|name| machines.map(|machine| machine.automaton.alphabet().get(name))).collect();
        let renamed = other.outputs.embed_in(&mut self.outputs.clone());
        let agree =
            |[first, second]: [&[Symbol]; 2]| first.iter().eq(second.iter().map(|symbol| &renamed[symbol.index()]));
        if !agree(machines.map(Self::of_start)) {
            return Ok(Some(SpelledWord::new(&alphabet, Vec::new())));
        }

        // Each pair with the pair and the symbol by which it was first reached.
        let mut pairs: IndexMap<_, Option<(usize, Symbol)>, FxBuildHasher> = IndexMap::default();
        pairs.insert(machines.map(Self::root), None);
        let mut next = 0;
        while let Some((&nodes, _)) = pairs.get_index(next) {
            budget.spend(64)?;
            for (symbol, own) in alphabet.ids().zip(&own_symbols) {
                let edges = [0, 1].map(|side| machines[side].edge(nodes[side], own[side]));
                let written = [0, 1].map(|side| edges[side].map_or(&[][..], |edge| machines[side].of_edge(edge)));
                budget.spend(4 + written[0].len())?;
                if !agree(written) {
                    let back = std::iter::successors(Some((next, symbol)), |&(pair, _)| pairs[pair]);
                    let mut input: Vec<Symbol> = back.map(|(_, symbol)| symbol).collect();
                    input.reverse();
                    return Ok(Some(SpelledWord::new(&alphabet, input)));
                }
                pairs.entry(edges.map(|edge| edge.map(|edge| edge.to))).or_insert(Some((next, symbol)));
            }
            next += 1;
        }
        Ok(None)
    }
}
