//! What keeps a PDA from being deterministic.

use rustc_hash::FxHashMap;

use super::{Pda, StackSymbol};
use crate::words::{Id, RuleId, State, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PdaConflict {
    Starts(State, State),
    /// Two different rules that both apply in some configuration, the earlier one first.
    Choice(RuleId, RuleId),
}

/// A rule's left side is a path in a trie that starts at its state: the input, a turn, the popped word.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Edge {
    Read(Symbol),
    Turn,
    Pop(StackSymbol),
}

impl Pda {
    /// Two rules of a state conflict if one's input is a prefix of the other's, and likewise what they pop.
    /// The list has at most as many pairs as there are rules, and is empty exactly if the PDA is deterministic.
    pub fn conflicts(&self) -> Vec<PdaConflict> {
        let rules = || RuleId::all(self.rules.len()).zip(&self.rules);
        let mut children: FxHashMap<(usize, Edge), usize> = FxHashMap::default();
        // By node, the first rule that ends there and the first that goes on.
        let (mut ending, mut passing) = (FxHashMap::default(), FxHashMap::default());
        for (id, rule) in rules() {
            let mut node = rule.from.index();
            let reads = rule.input.iter().map(|&symbol| Edge::Read(symbol));
            for edge in reads.chain([Edge::Turn]).chain(rule.pop.iter().map(|&top| Edge::Pop(top))) {
                passing.entry(node).or_insert(id);
                let next = self.states.len() + children.len();
                node = *children.entry((node, edge)).or_insert(next);
            }
            ending.entry(node).or_insert(id);
        }

        let child = |node: usize, edge: Edge| children.get(&(node, edge)).copied();
        let mut conflicts = Vec::new();
        if let [first, second, ..] = self.starts[..] {
            conflicts.push(PdaConflict::Starts(first, second));
        }
        for (id, rule) in rules() {
            let mut input = rule.input.iter();
            let prefixes =
                std::iter::successors(Some(rule.from.index()), |&node| child(node, Edge::Read(*input.next()?)));
            let rivals = prefixes.filter_map(|node| child(node, Edge::Turn)).flat_map(|turn| {
                let mut pop = rule.pop.iter();
                let nodes = std::iter::successors(Some(turn), move |&node| child(node, Edge::Pop(*pop.next()?)));
                nodes.enumerate().flat_map(|(depth, node)| {
                    [ending.get(&node), passing.get(&node).filter(|_| depth == rule.pop.len())]
                })
            });
            let rival = rivals.flatten().filter(|other| self.rules[other.index()] != *rule).min();
            conflicts.extend(rival.map(|&other| PdaConflict::Choice(id.min(other), id.max(other))));
        }
        conflicts.sort_unstable();
        conflicts.dedup();
        conflicts
    }
}
