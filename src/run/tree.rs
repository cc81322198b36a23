//! The tree of all computations on a word. It may be infinite, so it is unfolded on demand.

use std::ops::Range;

use super::{Machine, Step};
use crate::words::{Symbol, Word};

/// How many ancestors are searched for a repeat.
const LOOK_BACK: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Accepts,
    /// No rule applies.
    Stuck,
    /// An ancestor is the same configuration, so nothing new lies below.
    Repeats,
    GoesOn,
}

pub struct ComputationNode {
    pub step: Step,
    pub parent: Option<usize>,
    pub fate: Fate,
    /// The nodes with the same parent, this one included.
    pub siblings: Range<usize>,
    /// Empty until the node is expanded.
    pub children: Range<usize>,
}

/// Nodes are numbered as they are made, so a parent comes before its children.
pub struct ComputationTree {
    machine: Machine,
    word: Word,
    nodes: Vec<ComputationNode>,
}

impl ComputationTree {
    pub fn new(machine: &Machine, word: &[Symbol]) -> Self {
        let mut tree = Self { machine: machine.clone(), word: word.to_vec(), nodes: Vec::new() };
        tree.add(None, machine.initial(word));
        tree
    }

    pub fn nodes(&self) -> &[ComputationNode] {
        &self.nodes
    }

    /// One for each start state.
    pub fn roots(&self) -> Range<usize> {
        self.nodes.first().map_or(0..0, |first| first.siblings.clone())
    }

    /// The node's children, which are made now if they were not before.
    pub fn expand(&mut self, node: usize) -> Range<usize> {
        if self.nodes[node].children.is_empty() {
            let steps = self.machine.successors(&self.word, &self.nodes[node].step.to);
            self.nodes[node].children = self.add(Some(node), steps);
        }
        self.nodes[node].children.clone()
    }

    /// Expands the tree along a computation, and returns the node of each step.
    pub fn trace(&mut self, steps: &[Step]) -> Vec<usize> {
        let mut path = Vec::new();
        for step in steps {
            let mut candidates = match path.last() {
                Some(&last) => self.expand(last),
                None => self.roots(),
            };
            let Some(node) = candidates.find(|&node| self.nodes[node].step == *step) else { break };
            path.push(node);
        }
        path
    }

    /// The node, its parent, and so on.
    pub fn ancestry(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.nodes[node].parent)
    }

    /// The computation that ends in a node.
    pub fn computation(&self, node: usize) -> Vec<Step> {
        let mut steps: Vec<Step> = self.ancestry(node).map(|node| self.nodes[node].step.clone()).collect();
        steps.reverse();
        steps
    }

    fn add(&mut self, parent: Option<usize>, steps: Vec<Step>) -> Range<usize> {
        let siblings = self.nodes.len()..self.nodes.len() + steps.len();
        for step in steps {
            let fate = self.fate(parent, &step);
            self.nodes.push(ComputationNode { step, parent, fate, siblings: siblings.clone(), children: 0..0 });
        }
        siblings
    }

    fn fate(&self, parent: Option<usize>, step: &Step) -> Fate {
        let ancestors = parent.into_iter().flat_map(|parent| self.ancestry(parent)).take(LOOK_BACK);
        if self.machine.is_accepting(&self.word, &step.to) {
            Fate::Accepts
        } else if ancestors.map(|node| &self.nodes[node].step.to).any(|earlier| *earlier == step.to) {
            Fate::Repeats
        } else if self.machine.successors(&self.word, &step.to).is_empty() {
            Fate::Stuck
        } else {
            Fate::GoesOn
        }
    }
}
