//! Regular expressions, with complement and intersection, as a table of nodes.

use crate::words::{Alphabet, Id, Symbol, id_type};

/// No expression nests deeper, which bounds every recursion over one.
pub const MAX_DEPTH: usize = 1000;
/// A stack that holds the work on the deepest expression, even in an unoptimised build.
pub const STACK_BYTES: usize = 16 << 20;

id_type! {
    /// A node of an expression. Children have lower ids than their parents.
    NodeId
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Empty,
    Epsilon,
    /// Any one of these symbols.
    Class(Vec<Symbol>),
    Union(Vec<NodeId>),
    Concatenation(Vec<NodeId>),
    Intersection(Vec<NodeId>),
    Complement(NodeId),
    /// From `min` to `max` copies; no `max` means any number.
    Repeat {
        of: NodeId,
        min: u32,
        max: Option<u32>,
    },
}

impl Node {
    pub fn children(&self) -> &[NodeId] {
        match self {
            Self::Empty | Self::Epsilon | Self::Class(_) => &[],
            Self::Union(parts) | Self::Concatenation(parts) | Self::Intersection(parts) => parts,
            Self::Complement(of) | Self::Repeat { of, .. } => std::slice::from_ref(of),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Expression {
    alphabet: Alphabet,
    universe: usize,
    nodes: Vec<Node>,
    root: NodeId,
}

impl Expression {
    /// `None` if the expression nests deeper than [`MAX_DEPTH`].
    pub fn new(alphabet: Alphabet, nodes: Vec<Node>, root: NodeId) -> Option<Self> {
        let mut depths: Vec<usize> = Vec::with_capacity(nodes.len());
        for node in &nodes {
            depths.push(1 + node.children().iter().map(|child| depths[child.index()]).max().unwrap_or(0));
        }
        (depths[root.index()] <= MAX_DEPTH).then_some(Self { universe: alphabet.len(), alphabet, nodes, root })
    }

    /// Takes complements over the first `symbols` symbols only, as when an answer strays from the
    /// alphabet of its task.
    pub fn within(self, symbols: usize) -> Self {
        Self { universe: symbols.min(self.alphabet.len()), ..self }
    }

    /// How many symbols, from the first on, the words of a complement are made of.
    pub fn universe(&self) -> usize {
        self.universe
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn root(&self) -> NodeId {
        self.root
    }

    /// The subexpression at `root`.
    pub fn part(&self, root: NodeId) -> Self {
        Self { root, ..self.clone() }
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    pub fn find(&self, wanted: impl Fn(&Node) -> bool) -> Option<NodeId> {
        self.nodes.iter().position(wanted).map(NodeId::new)
    }
}
