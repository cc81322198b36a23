//! The problems, their instances, and the certificates for a yes.

use super::{Cnf, Formula, Graph, Program};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Problem {
    Sat,
    CnfSat,
    ThreeSat,
    Clique,
    VertexCover,
    Colouring,
    DirectedHamilton,
    Hamilton,
    HamiltonWithCosts,
    SubsetSum,
    IntegerProgramming,
    Reachability,
}

impl Problem {
    pub const ALL: [Self; 12] = [
        Self::Sat,
        Self::CnfSat,
        Self::ThreeSat,
        Self::Clique,
        Self::VertexCover,
        Self::Colouring,
        Self::DirectedHamilton,
        Self::Hamilton,
        Self::HamiltonWithCosts,
        Self::SubsetSum,
        Self::IntegerProgramming,
        Self::Reachability,
    ];

    /// As in the first line of a file, in JSON and in the keys of the catalogues.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sat => "sat",
            Self::CnfSat => "cnf-sat",
            Self::ThreeSat => "3-sat",
            Self::Clique => "clique",
            Self::VertexCover => "vertex-cover",
            Self::Colouring => "colouring",
            Self::DirectedHamilton => "directed-hamilton",
            Self::Hamilton => "hamilton",
            Self::HamiltonWithCosts => "hamilton-costs",
            Self::SubsetSum => "subset-sum",
            Self::IntegerProgramming => "integer-programming",
            Self::Reachability => "reachability",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Instance {
    Sat(Formula),
    CnfSat(Cnf),
    /// Each clause has at most three literals.
    ThreeSat(Cnf),
    /// Are at least `k` vertices pairwise adjacent?
    Clique {
        graph: Graph,
        k: usize,
    },
    /// Do at most `k` vertices touch every edge?
    VertexCover {
        graph: Graph,
        k: usize,
    },
    /// Do `k` colours suffice?
    Colouring {
        graph: Graph,
        k: usize,
    },
    /// A loop is a cycle through one vertex, and an edge each way one through two.
    DirectedHamilton(Graph),
    /// A cycle has at least three vertices.
    Hamilton(Graph),
    /// Does a Hamilton cycle cost at most `bound`? `costs` runs parallel to the edges, which may be directed.
    HamiltonWithCosts {
        graph: Graph,
        costs: Vec<u64>,
        bound: u64,
    },
    /// Do some of the numbers, each place at most once, add up to `target`?
    SubsetSum {
        numbers: Vec<u64>,
        target: u64,
    },
    IntegerProgramming(Program),
    Reachability {
        graph: Graph,
        from: usize,
        to: usize,
    },
}

impl Instance {
    pub fn problem(&self) -> Problem {
        match self {
            Self::Sat(_) => Problem::Sat,
            Self::CnfSat(_) => Problem::CnfSat,
            Self::ThreeSat(_) => Problem::ThreeSat,
            Self::Clique { .. } => Problem::Clique,
            Self::VertexCover { .. } => Problem::VertexCover,
            Self::Colouring { .. } => Problem::Colouring,
            Self::DirectedHamilton(_) => Problem::DirectedHamilton,
            Self::Hamilton(_) => Problem::Hamilton,
            Self::HamiltonWithCosts { .. } => Problem::HamiltonWithCosts,
            Self::SubsetSum { .. } => Problem::SubsetSum,
            Self::IntegerProgramming(_) => Problem::IntegerProgramming,
            Self::Reachability { .. } => Problem::Reachability,
        }
    }

    pub fn graph(&self) -> Option<&Graph> {
        match self {
            Self::Clique { graph, .. }
            | Self::VertexCover { graph, .. }
            | Self::Colouring { graph, .. }
            | Self::DirectedHamilton(graph)
            | Self::Hamilton(graph)
            | Self::HamiltonWithCosts { graph, .. }
            | Self::Reachability { graph, .. } => Some(graph),
            _ => None,
        }
    }

    /// The names of its variables or vertices.
    pub fn names(&self) -> &[String] {
        match self {
            Self::Sat(formula) => &formula.variables,
            Self::CnfSat(cnf) | Self::ThreeSat(cnf) => &cnf.variables,
            Self::IntegerProgramming(program) => &program.variables,
            _ => self.graph().map_or(&[], |graph| &graph.vertices),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Certificate {
    /// A truth value for each variable.
    Assignment(Vec<bool>),
    /// A clique or a vertex cover.
    Vertices(Vec<usize>),
    /// A colour, from 0, for each vertex.
    Colours(Vec<usize>),
    /// The vertices in order, without the first one again at the end.
    Cycle(Vec<usize>),
    /// The vertices in order, with both ends.
    Path(Vec<usize>),
    /// The chosen numbers themselves, not their places.
    Numbers(Vec<u64>),
    /// An integer for each variable.
    Values(Vec<i64>),
}
