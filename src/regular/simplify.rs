//! Builds expressions through constructors that simplify. Equal terms are one node.
//!
//! Each [`Law`] is noted when it is used, so that a worked construction can name it.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Expression, Law, Node, NodeId};
use crate::words::{Alphabet, Budget, Exhausted, Id, Symbol};

/// Factoring calls itself on the remainders; deeper than this, they are left as they are.
const MAX_FACTORING: usize = 24;
/// The longest term that a record may hold: nobody follows a longer one step by step.
const MAX_LEGIBLE: usize = 4000;

type Built = Result<NodeId, Exhausted>;

pub struct Simplifier<'a> {
    budget: &'a Budget,
    nodes: IndexSet<Node, FxBuildHasher>,
    /// By node: its length when written out, and whether it holds ε.
    facts: Vec<(usize, bool)>,
    factoring: usize,
    laws: Vec<Law>,
}

impl<'a> Simplifier<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        Self { budget, nodes: IndexSet::default(), facts: Vec::new(), factoring: 0, laws: Vec::new() }
    }

    /// Numbering the symbols first keeps alternatives in alphabetical order.
    pub fn number_symbols(&mut self, symbols: usize) -> Result<(), Exhausted> {
        Symbol::all(symbols).try_for_each(|symbol| self.letter(Some(symbol)).map(drop))
    }

    /// The laws used since the last call, in the order of their first use.
    pub fn take_laws(&mut self) -> Vec<Law> {
        std::mem::take(&mut self.laws)
    }

    fn note(&mut self, law: Law) {
        if !self.laws.contains(&law) {
            self.laws.push(law);
        }
    }

    /// Pays for writing a term out.
    pub fn check_legible(&self, id: NodeId) -> Result<(), Exhausted> {
        if self.size(id) > MAX_LEGIBLE { Err(Exhausted) } else { self.budget.spend(32 * self.size(id)) }
    }

    /// Terms are shared here but not on paper, so the written length is what is paid for.
    pub fn finish(self, alphabet: &Alphabet, root: NodeId) -> Result<Expression, Exhausted> {
        self.budget.spend(self.size(root).saturating_mul(32))?;
        Expression::new(alphabet.clone(), self.nodes.into_iter().collect(), root).ok_or(Exhausted)
    }

    pub fn size(&self, id: NodeId) -> usize {
        self.facts[id.index()].0
    }

    fn is_nullable(&self, id: NodeId) -> bool {
        self.facts[id.index()].1
    }

    fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    fn add(&mut self, node: Node) -> Built {
        let children = node.children();
        self.budget.spend(24 + 2 * children.len())?;
        let inner = children.iter().fold(0usize, |sum, &child| sum.saturating_add(self.size(child)));
        let mut nullable = children.iter().map(|&child| self.is_nullable(child));
        let facts = match &node {
            Node::Empty | Node::Class(_) => (1, false),
            Node::Epsilon => (1, true),
            Node::Union(parts) => (inner.saturating_add(parts.len()), nullable.any(|holds| holds)),
            Node::Concatenation(_) | Node::Intersection(_) => (inner, nullable.all(|holds| holds)),
            Node::Complement(of) => (inner.saturating_add(1), !self.is_nullable(*of)),
            Node::Repeat { of, min, .. } => (inner.saturating_add(1), *min == 0 || self.is_nullable(*of)),
        };
        let (index, is_new) = self.nodes.insert_full(node);
        self.facts.extend(is_new.then_some(facts));
        Ok(NodeId::new(index))
    }

    pub fn empty(&mut self) -> Built {
        self.add(Node::Empty)
    }

    /// A symbol, or ε.
    pub fn letter(&mut self, symbol: Option<Symbol>) -> Built {
        self.add(symbol.map_or(Node::Epsilon, |symbol| Node::Class(vec![symbol])))
    }

    pub fn word(&mut self, word: &[Symbol]) -> Built {
        let letters = word.iter().map(|&symbol| self.letter(Some(symbol))).collect::<Result<Vec<_>, _>>()?;
        self.concatenation(&letters)
    }

    /// `direct ∪ entry cycle* exit`: the paths that avoid a state, and those that visit it.
    pub fn bypass(&mut self, direct: NodeId, entry: NodeId, cycle: NodeId, exit: NodeId) -> Built {
        // Simplifying the star of a path that does not exist would only add idle laws.
        let is_cut = [entry, exit].iter().any(|&part| *self.node(part) == Node::Empty);
        let cycles = if is_cut { cycle } else { self.star(cycle)? };
        let visiting = self.concatenation(&[entry, cycles, exit])?;
        if is_cut || *self.node(direct) == Node::Empty {
            self.note(Law::EmptyAlternative);
        }
        self.union(direct, visiting)
    }

    /// The same term as it is first written down. It is for showing, and no operand of the other constructors.
    pub fn unsimplified(
        &mut self,
        direct: Option<NodeId>,
        entry: NodeId,
        cycle: Option<NodeId>,
        exit: NodeId,
    ) -> Built {
        let cycles = cycle.map(|of| self.add(Node::Repeat { of, min: 0, max: None })).transpose()?;
        let visiting = self.add(Node::Concatenation([entry].into_iter().chain(cycles).chain([exit]).collect()))?;
        direct.map_or(Ok(visiting), |direct| self.add(Node::Union(vec![direct, visiting])))
    }

    /// The body of a star or plus, and its least number of copies.
    fn as_loop(&self, id: NodeId) -> Option<(NodeId, u32)> {
        match *self.node(id) {
            Node::Repeat { of, min, max: None } => Some((of, min)),
            _ => None,
        }
    }

    fn factors(&self, id: NodeId) -> Vec<NodeId> {
        match self.node(id) {
            Node::Epsilon => Vec::new(),
            Node::Concatenation(parts) => parts.clone(),
            _ => vec![id],
        }
    }

    /// The alternatives other than ε, and whether ε is one.
    fn alternatives(&self, id: NodeId) -> (Vec<NodeId>, bool) {
        match self.node(id) {
            Node::Empty => (Vec::new(), false),
            Node::Epsilon => (Vec::new(), true),
            Node::Union(parts) => (parts.clone(), false),
            &Node::Repeat { of, min: 0, max: Some(1) } => (self.alternatives(of).0, true),
            _ => (vec![id], false),
        }
    }

    pub fn star(&mut self, id: NodeId) -> Built {
        // Under a star, A*, A⁺ and A? are as good as A, and so is A ∪ B for a nullable AB.
        let mut todo = vec![id];
        let mut body = self.empty()?;
        while let Some(part) = todo.pop() {
            match self.node(part) {
                Node::Empty => self.note(Law::EmptyStar),
                Node::Epsilon => self.note(Law::EpsilonStar),
                &Node::Repeat { of, min, max } => {
                    todo.push(of);
                    self.note(match (min, max) {
                        (_, Some(_)) => Law::OptionalStar,
                        _ if part != id => Law::LoopInStar,
                        (0, None) => Law::StarOfStar,
                        _ => Law::StarOfPlus,
                    });
                }
                Node::Union(parts) => todo.extend(parts.iter().rev()),
                Node::Concatenation(parts) if self.is_nullable(part) => {
                    todo.extend(parts.iter().rev());
                    self.note(Law::NullableStar);
                }
                _ => body = self.union(body, part)?,
            }
        }
        match self.node(body) {
            Node::Empty => self.letter(None),
            _ => self.add(Node::Repeat { of: body, min: 0, max: None }),
        }
    }

    pub fn concatenation(&mut self, parts: &[NodeId]) -> Built {
        if parts.iter().any(|&part| *self.node(part) == Node::Empty) {
            self.note(Law::EmptyFactor);
            return self.empty();
        }
        let mut result: Vec<NodeId> = Vec::new();
        for &part in parts {
            let mut rest = self.factors(part);
            if rest.is_empty() {
                self.note(Law::EpsilonFactor);
            }
            self.budget.spend(rest.len())?;
            self.join(&mut result, &mut rest)?;
            result.append(&mut rest);
        }
        match result[..] {
            [] => self.letter(None),
            [only] => Ok(only),
            _ => self.add(Node::Concatenation(result)),
        }
    }

    /// Merges loops with what stands beside them where `left` meets `right`.
    fn join(&mut self, left: &mut Vec<NodeId>, right: &mut Vec<NodeId>) -> Result<(), Exhausted> {
        while let (Some(&last), Some(&first)) = (left.last(), right.first()) {
            if self.absorbs(last, first) {
                self.note(Law::AbsorbedRight);
                right.remove(0);
            } else if self.absorbs(first, last) {
                self.note(Law::AbsorbedLeft);
                left.pop();
            } else if let Some((of, body)) = self.starred(first).filter(|(_, body)| left.ends_with(body)) {
                self.note(Law::PlusLeft);
                left.truncate(left.len() - body.len());
                right[0] = self.add(Node::Repeat { of, min: 1, max: None })?;
            } else if let Some((of, body)) = self.starred(last).filter(|(_, body)| right.starts_with(body)) {
                self.note(Law::PlusRight);
                left.pop();
                let plus = self.add(Node::Repeat { of, min: 1, max: None })?;
                right.splice(..body.len(), [plus]);
            } else {
                break;
            }
        }
        Ok(())
    }

    /// The body of a star, and its factors.
    fn starred(&self, id: NodeId) -> Option<(NodeId, Vec<NodeId>)> {
        self.as_loop(id).filter(|&(_, min)| min == 0).map(|(of, _)| (of, self.factors(of)))
    }

    /// Whether `other` adds nothing beside the loop `id`, as in A⁺A* or (A ∪ B)*A?.
    fn absorbs(&self, id: NodeId, other: NodeId) -> bool {
        match (self.as_loop(id), self.node(other)) {
            (Some((body, 0)), &Node::Repeat { of, min: 0, .. }) => self.is_alternative_of(of, body),
            (Some((body, _)), &Node::Repeat { of, min: 0, .. }) => of == body,
            _ => false,
        }
    }

    fn is_alternative_of(&self, part: NodeId, whole: NodeId) -> bool {
        part == whole || matches!(self.node(whole), Node::Union(parts) if parts.contains(&part))
    }

    /// Whether the shapes alone show that `part` ⊆ `whole`.
    fn covers(&self, whole: NodeId, part: NodeId) -> bool {
        whole == part
            || self.as_loop(whole).is_some_and(|(body, min)| {
                self.is_alternative_of(part, body)
                    || self.as_loop(part).is_some_and(|(of, least)| least >= min && self.is_alternative_of(of, body))
            })
    }

    pub fn union(&mut self, first: NodeId, second: NodeId) -> Built {
        let (mut parts, first_epsilon) = self.alternatives(first);
        let (more, second_epsilon) = self.alternatives(second);
        for part in more {
            self.insert_alternative(&mut parts, part)?;
        }
        let mut optional = (first_epsilon || second_epsilon) && !parts.iter().any(|&part| self.is_nullable(part));
        if (first_epsilon && second_epsilon) || ((first_epsilon || second_epsilon) && !optional) {
            self.note(Law::Covered);
        }
        if optional
            && let Some((index, (of, _))) = parts.iter().enumerate().find_map(|(i, &p)| Some((i, self.as_loop(p)?)))
        {
            self.note(Law::EpsilonOrPlus);
            parts[index] = self.star(of)?;
            optional = false;
        }
        parts.sort_by_key(|&part| (self.size(part), part));
        parts.dedup();
        let union = match parts[..] {
            [] => return if optional { self.letter(None) } else { self.empty() },
            [only] => only,
            _ => self.add(Node::Union(parts))?,
        };
        if optional { self.add(Node::Repeat { of: union, min: 0, max: Some(1) }) } else { Ok(union) }
    }

    fn insert_alternative(&mut self, parts: &mut Vec<NodeId>, mut new: NodeId) -> Result<(), Exhausted> {
        let mut index = 0;
        while let Some(&old) = parts.get(index) {
            self.budget.spend(4)?;
            if self.covers(old, new) {
                self.note(if old == new { Law::Idempotent } else { Law::Covered });
                return Ok(());
            }
            let merged = if self.covers(new, old) {
                self.note(Law::Covered);
                Some(new)
            } else {
                self.factor(old, new)?
            };
            index += 1;
            if let Some(merged) = merged {
                parts.remove(index - 1);
                (new, index) = (merged, 0);
            }
        }
        parts.push(new);
        Ok(())
    }

    /// UAV ∪ UBV as U(A ∪ B)V, unless U and V are both empty.
    fn factor(&mut self, first: NodeId, second: NodeId) -> Result<Option<NodeId>, Exhausted> {
        let (a, b) = (self.factors(first), self.factors(second));
        self.budget.spend(a.len() + b.len())?;
        let prefix = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
        let suffix = a[prefix..].iter().rev().zip(b[prefix..].iter().rev()).take_while(|(x, y)| x == y).count();
        if prefix + suffix == 0 || self.factoring == MAX_FACTORING {
            return Ok(None);
        }
        let left = self.concatenation(&a[prefix..a.len() - suffix])?;
        let right = self.concatenation(&b[prefix..b.len() - suffix])?;
        let noted = self.laws.len();
        for (shared, law) in [(prefix, Law::FactorLeft), (suffix, Law::FactorRight)] {
            if shared > 0 {
                self.note(law);
            }
        }
        self.factoring += 1;
        let middle = self.union(left, right);
        self.factoring -= 1;
        // Factoring and then ε ∪ B⁺ = B* is one law in the textbooks.
        let is_plus = |id| self.as_loop(id).is_some_and(|(_, min)| min == 1);
        let is_epsilon = |id| *self.node(id) == Node::Epsilon;
        if (prefix == 0 || suffix == 0) && (is_epsilon(left) && is_plus(right) || is_plus(left) && is_epsilon(right)) {
            self.laws.truncate(noted);
            self.note(if suffix == 0 { Law::PlusAfter } else { Law::PlusBefore });
        }
        self.concatenation(&[&a[..prefix], &[middle?], &a[a.len() - suffix..]].concat()).map(Some)
    }
}
