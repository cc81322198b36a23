//! Polynomial reductions. Each records which gadget stands for what, and carries certificates both ways.

mod carry;
mod clauses;
mod draft;
mod faulty;
mod graphs;
mod literals;
mod matching;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::ops::Range;

pub use faulty::Faulty;
pub use matching::{Difference, alike, difference, models_differ, rejoins};

use super::{Certificate, Instance, Problem};
use crate::words::{Budget, Exhausted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reduction {
    SatToCnf,
    CnfToThree,
    CnfToClique,
    ThreeToCover,
    CoverToClique,
    ThreeToColouring,
    ColouringToThree,
    DirectedToUndirected,
    HamiltonToCosts,
    CnfToProgram,
}

/// What a gadget stands for, by its place in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A node of the formula.
    Gate(usize),
    /// The demand that the whole formula is true.
    Root,
    Variable(usize),
    Clause(usize),
    /// The triangle that gives the three colours their meaning.
    Palette,
    Vertex(usize),
    Edge(usize),
}

#[derive(Clone, Debug)]
pub struct Gadget {
    pub origin: Origin,
    /// The variables or vertices that it adds to the target.
    pub names: Range<usize>,
    /// The clauses, edges or constraints that it adds.
    pub parts: Range<usize>,
}

/// The record of one reduction at work.
#[derive(Clone, Debug)]
pub struct Reduced {
    pub reduction: Reduction,
    pub source: Instance,
    pub target: Instance,
    pub gadgets: Vec<Gadget>,
}

impl Reduction {
    pub const ALL: [Self; 10] = [
        Self::SatToCnf,
        Self::CnfToThree,
        Self::CnfToClique,
        Self::ThreeToCover,
        Self::CoverToClique,
        Self::ThreeToColouring,
        Self::ColouringToThree,
        Self::DirectedToUndirected,
        Self::HamiltonToCosts,
        Self::CnfToProgram,
    ];

    /// As in the keys of the catalogues.
    pub fn name(self) -> String {
        format!("{}-to-{}", self.source().name(), self.target().name())
    }

    pub fn source(self) -> Problem {
        match self {
            Self::SatToCnf => Problem::Sat,
            Self::CnfToThree | Self::CnfToClique | Self::CnfToProgram => Problem::CnfSat,
            Self::ThreeToCover | Self::ThreeToColouring => Problem::ThreeSat,
            Self::CoverToClique => Problem::VertexCover,
            Self::ColouringToThree => Problem::Colouring,
            Self::DirectedToUndirected => Problem::DirectedHamilton,
            Self::HamiltonToCosts => Problem::Hamilton,
        }
    }

    pub fn target(self) -> Problem {
        match self {
            Self::SatToCnf => Problem::CnfSat,
            Self::CnfToThree | Self::ColouringToThree => Problem::ThreeSat,
            Self::CnfToClique | Self::CoverToClique => Problem::Clique,
            Self::ThreeToCover => Problem::VertexCover,
            Self::ThreeToColouring => Problem::Colouring,
            Self::DirectedToUndirected => Problem::Hamilton,
            Self::HamiltonToCosts => Problem::HamiltonWithCosts,
            Self::CnfToProgram => Problem::IntegerProgramming,
        }
    }

    /// Those that lead from this problem to another. An instance of 3-SAT is one of CNF-SAT too.
    pub fn leaving(problem: Problem) -> impl Iterator<Item = Self> {
        let takes = move |source| source == problem || (source, problem) == (Problem::CnfSat, Problem::ThreeSat);
        Self::ALL.into_iter().filter(move |it| takes(it.source()) && it.target() != problem)
    }

    /// A shortest chain between two different problems.
    pub fn chain(from: Problem, to: Problem) -> Option<Vec<Self>> {
        let (mut seen, mut queue) = (vec![from], VecDeque::from([(from, Vec::new())]));
        while let Some((problem, chain)) = queue.pop_front() {
            for next in Self::leaving(problem) {
                if seen.contains(&next.target()) {
                    continue;
                }
                let longer = [&chain[..], &[next]].concat();
                if next.target() == to {
                    return Some(longer);
                }
                seen.push(next.target());
                queue.push_back((next.target(), longer));
            }
        }
        None
    }

    /// `None` for an instance of another problem.
    pub fn apply(self, source: &Instance, budget: &Budget) -> Result<Option<Reduced>, Exhausted> {
        use Instance::*;
        let (target, gadgets) = match (self, source) {
            (Self::SatToCnf, Sat(formula)) => clauses::tseitin(formula, budget)?,
            (Self::CnfToThree, CnfSat(cnf) | ThreeSat(cnf)) => clauses::shortened(cnf, budget)?,
            (Self::CnfToProgram, CnfSat(cnf) | ThreeSat(cnf)) => clauses::program(cnf, budget)?,
            (Self::ColouringToThree, Colouring { graph, k }) => clauses::of_colouring(graph, *k, budget)?,
            (Self::CnfToClique, CnfSat(cnf) | ThreeSat(cnf)) => literals::clique(cnf, budget)?,
            (Self::ThreeToCover, ThreeSat(cnf)) => literals::cover(cnf, budget)?,
            (Self::ThreeToColouring, ThreeSat(cnf)) => literals::colouring(cnf, budget)?,
            (Self::CoverToClique, VertexCover { graph, k }) => graphs::complement(graph, *k, budget)?,
            (Self::DirectedToUndirected, DirectedHamilton(graph)) => graphs::undirected(graph, budget)?,
            (Self::HamiltonToCosts, Hamilton(graph)) => graphs::with_costs(graph, budget)?,
            _ => return Ok(None),
        };
        Ok(Some(Reduced { reduction: self, source: source.clone(), target, gadgets }))
    }
}

/// The records of a shortest chain of reductions, or `None` if there is no chain.
pub fn reduce(source: &Instance, to: Problem, budget: &Budget) -> Result<Option<Vec<Reduced>>, Exhausted> {
    let Some(chain) = Reduction::chain(source.problem(), to) else { return Ok(None) };
    let mut records: Vec<Reduced> = Vec::new();
    for reduction in chain {
        let record = reduction.apply(records.last().map_or(source, |last| &last.target), budget)?;
        records.extend(record);
    }
    Ok(Some(records))
}

/// What a certificate of the first source becomes in the last target. `None` if it is not valid.
pub fn forwards(chain: &[Reduced], certificate: &Certificate) -> Option<Certificate> {
    chain.iter().try_fold(certificate.clone(), |carried, record| record.forwards(&carried))
}

/// What a certificate of the last target becomes in the first source. `None` if it is not valid.
pub fn back(chain: &[Reduced], certificate: &Certificate) -> Option<Certificate> {
    chain.iter().rev().try_fold(certificate.clone(), |carried, record| record.back(&carried))
}

impl Reduced {
    /// The target as it stands once this gadget is added.
    pub fn up_to(&self, gadget: &Gadget) -> Instance {
        let (names, parts, mut target) = (gadget.names.end, gadget.parts.end, self.target.clone());
        if let Instance::HamiltonWithCosts { costs, .. } = &mut target {
            costs.truncate(parts);
        }
        match &mut target {
            Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => {
                cnf.variables.truncate(names);
                cnf.clauses.truncate(parts);
            }
            Instance::IntegerProgramming(program) => {
                program.variables.truncate(names);
                program.constraints.truncate(parts);
            }
            other => {
                if let Some(graph) = draft::graph_mut(other) {
                    graph.vertices.truncate(names);
                    graph.edges.truncate(parts);
                }
            }
        }
        target
    }

    /// How many of the target's first names are those of the source. The others are fresh.
    pub fn kept_names(&self) -> usize {
        use Reduction::*;
        match self.reduction {
            SatToCnf | CnfToThree | CnfToProgram | CoverToClique | HamiltonToCosts => self.source.names().len(),
            CnfToClique | ThreeToCover | ThreeToColouring | ColouringToThree | DirectedToUndirected => 0,
        }
    }
}

/// The number of its clauses, edges or constraints, or of the nodes of its formula.
pub fn size(instance: &Instance) -> usize {
    match instance {
        Instance::Sat(formula) => formula.nodes.len(),
        Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => cnf.clauses.len(),
        Instance::IntegerProgramming(program) => program.constraints.len(),
        _ => instance.graph().map_or(0, |graph| graph.edges.len()),
    }
}

/// Its k, or its bound on the costs.
pub fn threshold(instance: &Instance) -> Option<u64> {
    match *instance {
        Instance::Clique { k, .. } | Instance::VertexCover { k, .. } | Instance::Colouring { k, .. } => Some(k as u64),
        Instance::HamiltonWithCosts { bound, .. } => Some(bound),
        _ => None,
    }
}
