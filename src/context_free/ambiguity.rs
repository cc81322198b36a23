//! The shortest word with two parse trees.
//!
//! For each variable and length, a decision diagram gives every word its number of trees: none, one or
//! many. Equal parts are shared, so the words are never listed.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::parse::productive_rules;
use super::{Cfg, Letter, Parser, Production, Tree};
use crate::words::{Budget, Exhausted, Id, Symbol, Word};

/// The operations recurse once for each symbol of a word.
const MAX_LENGTH: usize = 200;
const NODE_COST: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ambiguity {
    /// The first such word in order of length, with its two smallest trees.
    Found(Word, [Tree; 2]),
    /// The length asked for, or the one that the budget allowed.
    NoneUpTo(usize),
}

/// A cycle of unit or ε-rules gives a word infinitely many trees; a repeated rule gives it no new one.
/// Fails only if the budget does not even cover the empty word.
pub fn shortest_ambiguous(cfg: &Cfg, max_length: usize, budget: &Budget) -> Result<Ambiguity, Exhausted> {
    budget.spend(cfg.size())?;
    let (mut counts, max_length) = (TreeCounts::new(cfg, budget), max_length.min(MAX_LENGTH));
    for length in 0..=max_length {
        match counts.ambiguous_word(length) {
            Ok(None) => {}
            Ok(Some(found)) => return Ok(found),
            Err(Exhausted) => return length.checked_sub(1).map(Ambiguity::NoneUpTo).ok_or(Exhausted),
        }
    }
    Ok(Ambiguity::NoneUpTo(max_length))
}

struct TreeCounts<'a> {
    cfg: &'a Cfg,
    /// Each useful rule, with the counts for every suffix of its body by length.
    rules: Vec<(&'a Production, Vec<Vec<Diagram>>)>,
    /// By variable and length.
    variables: Vec<Vec<Diagram>>,
    diagrams: Diagrams<'a>,
}

impl<'a> TreeCounts<'a> {
    fn new(cfg: &'a Cfg, budget: &'a Budget) -> Self {
        let reachable = cfg.reachable();
        let useful = productive_rules(cfg).into_iter().filter(|(_, rule)| reachable[rule.head.index()]);
        let rules = useful.map(|(_, rule)| (rule, vec![Vec::new(); rule.body.len() + 1])).collect();
        let (nodes, sums, products) = Default::default();
        let diagrams = Diagrams { nodes, sums, products, budget };
        Self { cfg, rules, variables: vec![Vec::new(); cfg.variables().len()], diagrams }
    }

    /// All shorter lengths must have been asked for.
    fn ambiguous_word(&mut self, length: usize) -> Result<Option<Ambiguity>, Exhausted> {
        self.variables.iter_mut().for_each(|counts| counts.push(NONE));
        for (_, suffixes) in &mut self.rules {
            suffixes.iter_mut().for_each(|counts| counts.push(NONE));
        }
        // Through unit and ε-rules a length depends on itself. Counts only grow, and stop at many.
        while self.recount(length)? {}
        let Some(word) = self.diagrams.first_with_many(self.variables[self.cfg.start().index()][length]) else {
            return Ok(None);
        };
        let trees = Parser::new(self.cfg).two_trees(&word, self.diagrams.budget)?.ok_or(Exhausted)?;
        Ok(Some(Ambiguity::Found(word, trees)))
    }

    /// Whether anything changed.
    fn recount(&mut self, length: usize) -> Result<bool, Exhausted> {
        let diagrams = &mut self.diagrams;
        diagrams.budget.spend(self.variables.len())?;
        let mut totals = vec![NONE; self.variables.len()];
        for (rule, suffixes) in &mut self.rules {
            diagrams.budget.spend((1 + rule.body.len()) * (4 + length))?;
            suffixes[rule.body.len()][0] = ONE;
            for (index, &letter) in rule.body.iter().enumerate().rev() {
                let rest = &suffixes[index + 1];
                suffixes[index][length] = match letter {
                    Letter::Terminal(_) if length == 0 || rest[length - 1] == NONE => NONE,
                    Letter::Terminal(symbol) => diagrams.node(Edges::from_slice(&[(symbol, rest[length - 1])]))?,
                    Letter::Variable(variable) => (0..=length).try_fold(NONE, |sum, split| {
                        let product =
                            diagrams.product(self.variables[variable.index()][split], rest[length - split])?;
                        diagrams.sum(sum, product)
                    })?,
                };
            }
            totals[rule.head.index()] = diagrams.sum(totals[rule.head.index()], suffixes[0][length])?;
        }
        let updates = self.variables.iter_mut().zip(totals);
        Ok(updates
            .map(|(counts, total)| std::mem::replace(&mut counts[length], total) != total)
            .fold(false, |a, b| a | b))
    }
}

/// Counts for the words of one length. `ONE` and `MANY` are those of the empty word.
type Diagram = u32;
const NONE: Diagram = 0;
const ONE: Diagram = 1;
const MANY: Diagram = 2;
const FIRST_NODE: Diagram = 3;

/// Sorted by symbol. None leads to `NONE`.
type Edges = SmallVec<[(Symbol, Diagram); 2]>;

struct Diagrams<'a> {
    /// With whether some word has many trees.
    nodes: IndexSet<(Edges, bool), FxBuildHasher>,
    sums: FxHashMap<(Diagram, Diagram), Diagram>,
    products: FxHashMap<(Diagram, Diagram), Diagram>,
    budget: &'a Budget,
}

impl Diagrams<'_> {
    fn node(&mut self, edges: Edges) -> Result<Diagram, Exhausted> {
        self.budget.spend(NODE_COST + 2 * edges.len())?;
        let has_many = edges.iter().any(|&(_, rest)| self.has_many(rest));
        Ok(FIRST_NODE + self.nodes.insert_full((edges, has_many)).0 as Diagram)
    }

    fn edges(&self, node: Diagram) -> &Edges {
        &self.nodes[(node - FIRST_NODE) as usize].0
    }

    fn has_many(&self, diagram: Diagram) -> bool {
        diagram.checked_sub(FIRST_NODE).map_or(diagram == MANY, |index| self.nodes[index as usize].1)
    }

    fn first_with_many(&self, mut diagram: Diagram) -> Option<Word> {
        let mut word = Word::new();
        while diagram >= FIRST_NODE {
            let &(symbol, rest) = self.edges(diagram).iter().find(|&&(_, rest)| self.has_many(rest))?;
            word.push(symbol);
            diagram = rest;
        }
        (diagram == MANY).then_some(word)
    }

    /// Both are of the same length.
    fn sum(&mut self, one: Diagram, other: Diagram) -> Result<Diagram, Exhausted> {
        let key = (one.min(other), one.max(other));
        match (key, self.sums.get(&key)) {
            ((NONE, only), _) | (_, Some(&only)) => return Ok(only),
            ((ONE | MANY, _), _) => return Ok(MANY),
            _ => {}
        }
        let mut all: Vec<_> = self.edges(one).iter().chain(self.edges(other)).copied().collect();
        all.sort_by_key(|&(symbol, _)| symbol);
        let edges = all
            .chunk_by(|a, b| a.0 == b.0)
            .map(|alike| Ok((alike[0].0, alike.iter().try_fold(NONE, |sum, &(_, rest)| self.sum(sum, rest))?)));
        let edges = edges.collect::<Result<_, _>>()?;
        let sum = self.node(edges)?;
        self.sums.insert(key, sum);
        Ok(sum)
    }

    /// Concatenates the words and multiplies their counts.
    fn product(&mut self, left: Diagram, right: Diagram) -> Result<Diagram, Exhausted> {
        match (left, right) {
            (NONE, _) | (_, NONE) => return Ok(NONE),
            (ONE, only) | (only, ONE) => return Ok(only),
            (MANY, _) => return self.sum(right, right),
            _ => {}
        }
        if let Some(&known) = self.products.get(&(left, right)) {
            return Ok(known);
        }
        let mut edges = self.edges(left).clone();
        for (_, rest) in &mut edges {
            *rest = self.product(*rest, right)?;
        }
        let product = self.node(edges)?;
        self.products.insert((left, right), product);
        Ok(product)
    }
}
