//! A grammar run against a deterministic automaton: the triple construction, for the triples that
//! the start asks for only. Unlike the grammar for an intersection, it keeps the states that each
//! symbol is read in, and has at most two parts to a step.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::{SmallVec, smallvec};

use crate::context_free::{Cfg, Letter, Variable};
use crate::regular::Dfa;
use crate::words::{Budget, Exhausted, Id, Rows, RuleId, State, Symbol, Word, id_type};

const STEP_COST: usize = 24;

id_type! {
    /// The words of a piece of the grammar that lead from one state to another. There always is one.
    Node
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Piece {
    Variable(Variable),
    /// So many letters from the left of a rule's right side.
    Prefix(RuleId, usize),
}

/// A rule of the product: `head` has a word of each part, followed by the symbol read.
pub struct Step {
    pub head: Node,
    pub parts: SmallVec<[Node; 2]>,
    pub read: Option<(State, Symbol)>,
}

/// What meets where a variable begins in a state.
#[derive(Default)]
struct Call {
    callers: Vec<Node>,
    results: Vec<Node>,
}

#[derive(Default)]
pub struct Product {
    nodes: IndexSet<(Piece, State, State), FxBuildHasher>,
    steps: Vec<Step>,
}

impl Product {
    /// Follows the words of each of `roots` from the first state, as far as `next` has moves.
    pub fn new(
        cfg: &Cfg,
        roots: &[Variable],
        next: impl Fn(State, Symbol) -> Option<State>,
        budget: &Budget,
    ) -> Result<Self, Exhausted> {
        let mut product = Self::default();
        let mut calls: FxHashMap<(Variable, State), Call> = FxHashMap::default();
        let expand = |product: &mut Self, variable, at| {
            for (rule, _) in cfg.rules_of(variable) {
                product.add((Piece::Prefix(rule, 0), at, at), smallvec![], None);
            }
            Call::default()
        };
        for &root in roots {
            calls.entry((root, State::FIRST)).or_insert_with(|| expand(&mut product, root, State::FIRST));
        }
        let (mut done, mut paid) = (0, 0);
        while let Some(&(piece, from, to)) = product.nodes.get_index(done) {
            let node = Node::new(done);
            match piece {
                Piece::Variable(variable) => {
                    let call = calls.entry((variable, from)).or_default();
                    call.results.push(node);
                    call.callers.iter().for_each(|&caller| product.join(caller, node));
                }
                Piece::Prefix(rule, length) => match cfg.rule(rule).body.get(length) {
                    None => product.add((Piece::Variable(cfg.rule(rule).head), from, to), smallvec![node], None),
                    Some(&Letter::Terminal(symbol)) => {
                        if let Some(end) = next(to, symbol) {
                            let longer = (Piece::Prefix(rule, length + 1), from, end);
                            product.add(longer, smallvec![node], Some((to, symbol)));
                        }
                    }
                    Some(&Letter::Variable(variable)) => {
                        let call = calls.entry((variable, to)).or_insert_with(|| expand(&mut product, variable, to));
                        call.callers.push(node);
                        call.results.iter().for_each(|&result| product.join(node, result));
                    }
                },
            }
            budget.spend(STEP_COST * (product.steps.len() - paid))?;
            (done, paid) = (done + 1, product.steps.len());
        }
        Ok(product)
    }

    pub fn with_dfa(cfg: &Cfg, roots: &[Variable], dfa: &Dfa, budget: &Budget) -> Result<Self, Exhausted> {
        Self::new(cfg, roots, |state, symbol| Some(dfa.row(state)[symbol.index()]), budget)
    }

    fn add(&mut self, head: (Piece, State, State), parts: SmallVec<[Node; 2]>, read: Option<(State, Symbol)>) {
        self.steps.push(Step { head: Node::new(self.nodes.insert_full(head).0), parts, read });
    }

    fn join(&mut self, caller: Node, result: Node) {
        if let (Piece::Prefix(rule, length), from, _) = self.nodes[caller.index()] {
            let (_, _, to) = self.nodes[result.index()];
            self.add((Piece::Prefix(rule, length + 1), from, to), smallvec![caller, result], None);
        }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The states that the words of a root lead to, each with the node of those words.
    pub fn ends(&self, root: Variable) -> impl Iterator<Item = (State, Node)> {
        let is_root = move |piece, from| piece == Piece::Variable(root) && from == State::FIRST;
        let nodes = self.nodes.iter().enumerate();
        nodes.filter_map(move |(node, &(piece, from, to))| is_root(piece, from).then_some((to, Node::new(node))))
    }

    /// A shortest word of any of `targets`, by Knuth's generalisation of Dijkstra's algorithm.
    fn shortest(&self, targets: &[Node], budget: &Budget) -> Result<Option<Word>, Exhausted> {
        budget.spend(STEP_COST * self.steps.len())?;
        let steps = self.steps.iter().enumerate();
        let uses = steps.clone().flat_map(|(id, step)| step.parts.iter().map(move |part| (part.index(), id)));
        let uses = Rows::group(self.len(), uses);
        let mut waiting: Vec<usize> = self.steps.iter().map(|step| step.parts.len()).collect();
        let mut lengths: Vec<usize> = self.steps.iter().map(|step| usize::from(step.read.is_some())).collect();
        let mut queue: BinaryHeap<_> =
            steps.filter(|(_, step)| step.parts.is_empty()).map(|(id, _)| Reverse((lengths[id], id))).collect();
        let mut best = vec![None; self.len()];
        while let Some(Reverse((length, id))) = queue.pop() {
            let head = self.steps[id].head.index();
            if best[head].is_none() {
                best[head] = Some((length, id));
                for &user in uses.row(head) {
                    lengths[user] = lengths[user].saturating_add(length);
                    waiting[user] -= 1;
                    queue.extend((waiting[user] == 0).then_some(Reverse((lengths[user], user))));
                }
            }
        }
        let Some(first) = targets.iter().filter_map(|target| best[target.index()]).min() else { return Ok(None) };
        let (mut backwards, mut stack) = (Word::new(), vec![first]);
        while let Some((_, id)) = stack.pop() {
            budget.spend(8)?;
            let step = &self.steps[id];
            backwards.extend(step.read.map(|(_, symbol)| symbol));
            stack.extend(step.parts.iter().filter_map(|part| best[part.index()]).filter(|&(length, _)| length > 0));
        }
        backwards.reverse();
        Ok(Some(backwards))
    }
}

/// A shortest word of `cfg` that `dfa` rejects. `None` proves that there is none.
pub fn shortest_outside(cfg: &Cfg, dfa: &Dfa, budget: &Budget) -> Result<Option<Word>, Exhausted> {
    let product = Product::with_dfa(cfg, &[cfg.start()], dfa, budget)?;
    let rejected: Vec<Node> =
        product.ends(cfg.start()).filter(|&(end, _)| !dfa.is_final(end)).map(|end| end.1).collect();
    if rejected.is_empty() { Ok(None) } else { product.shortest(&rejected, budget) }
}
