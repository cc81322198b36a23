//! Plausible mistakes in the reductions. Each is the right construction with one thing changed.

use super::draft::graph_mut;
use super::graphs::MIDDLE;
use super::literals::{BASE, PALETTE, occurrences};
use super::{Origin, Reduced, Reduction};
use crate::complexity::{Cnf, Graph, Instance, Literal, Relation};
use crate::words::{Budget, Exhausted};

#[derive(Debug)]
pub struct Faulty {
    pub name: &'static str,
    pub sound: Reduction,
    /// Turns the target of the sound reduction into that of the faulty one.
    spoil: fn(&Reduced, &mut Instance) -> Option<()>,
    /// An instance that it gets wrong, in the notation.
    pub counterexample: &'static str,
}

impl Faulty {
    /// From the easiest to break to the hardest.
    pub const ALL: &[Self] = &[
        Self {
            name: "clique-joins-opposites",
            sound: Reduction::CnfToClique,
            spoil: |record, target| join(record, target, |first, second| first.0 != second.0),
            counterexample: "cnf-sat\nx\n~x",
        },
        Self {
            name: "tseitin-without-root",
            sound: Reduction::SatToCnf,
            spoil: |_, target| cnf_mut(target)?.clauses.pop().map(drop),
            counterexample: "sat\nx & ~x",
        },
        Self {
            name: "complement-keeps-k",
            sound: Reduction::CoverToClique,
            spoil: keep_k,
            counterexample: "vertex-cover\nk: 1\na - b\nb - c\na - c",
        },
        Self {
            name: "colours-optional",
            sound: Reduction::ColouringToThree,
            spoil: |record, target| {
                let vertices = record.gadgets.iter().rfind(|it| matches!(it.origin, Origin::Vertex(_)))?;
                cnf_mut(target)?.clauses.drain(..vertices.parts.end);
                Some(())
            },
            counterexample: "colouring\nk: 2\na - b\nb - c\na - c",
        },
        Self {
            name: "arrows-forgotten",
            sound: Reduction::DirectedToUndirected,
            spoil: forget_arrows,
            counterexample: "directed-hamilton\na -> b\nb -> c\na -> c",
        },
        Self {
            name: "costs-one-spare",
            sound: Reduction::HamiltonToCosts,
            spoil: |_, target| {
                let Instance::HamiltonWithCosts { bound, .. } = target else { return None };
                *bound += 1;
                Some(())
            },
            counterexample: "hamilton\na - b\nb - c",
        },
        Self {
            name: "program-equations",
            sound: Reduction::CnfToProgram,
            spoil: |_, target| {
                let Instance::IntegerProgramming(program) = target else { return None };
                let clauses = program.constraints.iter_mut().skip(2 * program.variables.len());
                clauses.for_each(|constraint| constraint.relation = Relation::Equal);
                Some(())
            },
            counterexample: "cnf-sat\nx\ny\nx | y",
        },
        Self {
            name: "clique-joins-clause",
            sound: Reduction::CnfToClique,
            spoil: |record, target| join(record, target, |first, second| first.1 != second.1.negated()),
            counterexample: "cnf-sat\nx\n~x\ny | z",
        },
        Self {
            name: "split-without-negation",
            sound: Reduction::CnfToThree,
            spoil: |record, target| change_links(record, target, |link| link.positive = true),
            counterexample: "cnf-sat\nw | x | y | z\n~w\n~x\n~y\n~z",
        },
        Self {
            name: "colouring-without-base",
            sound: Reduction::ThreeToColouring,
            spoil: |_, target| {
                graph_mut(target)?.edges.retain(|&(u, v)| v != BASE || u < PALETTE);
                Some(())
            },
            counterexample: "3-sat\nx\n~x | y\n~x | ~y",
        },
        Self {
            name: "cover-without-pairs",
            sound: Reduction::ThreeToCover,
            spoil: |record, target| {
                graph_mut(target)?.edges.drain(..record.source.names().len());
                Some(())
            },
            counterexample: "3-sat\nx\n~x\nx | y",
        },
        Self {
            name: "tseitin-one-way",
            sound: Reduction::SatToCnf,
            spoil: keep_implications,
            counterexample: "sat\nx & ~(x | y)",
        },
        Self {
            name: "split-reuses-links",
            sound: Reduction::CnfToThree,
            spoil: |record, target| {
                change_links(record, target, |link| {
                    let own = record.gadgets.iter().find(|gadget| gadget.names.contains(&link.variable));
                    link.variable -= own.map_or(0, |gadget| gadget.names.start - record.kept_names());
                })
            },
            counterexample: "cnf-sat\nw | x | y | z\ny | z | x | w\nw\n~x\n~y\n~z",
        },
        Self {
            name: "no-middle-vertex",
            sound: Reduction::DirectedToUndirected,
            spoil: drop_middles,
            counterexample: "directed-hamilton\na -> b\nb -> a\nb -> c\nc -> b",
        },
    ];

    /// `None` for an instance of another problem.
    pub fn apply(&self, source: &Instance, budget: &Budget) -> Result<Option<Instance>, Exhausted> {
        Ok(self.sound.apply(source, budget)?.map(|record| {
            let mut target = record.target.clone();
            (self.spoil)(&record, &mut target).map_or(record.target, |()| target)
        }))
    }
}

fn cnf_mut(target: &mut Instance) -> Option<&mut Cnf> {
    match target {
        Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => Some(cnf),
        _ => None,
    }
}

/// Joins the literals of a clique's graph by another rule, which sees the clause and the literal of each.
fn join(record: &Reduced, target: &mut Instance, rule: fn((usize, Literal), (usize, Literal)) -> bool) -> Option<()> {
    let (Instance::CnfSat(cnf) | Instance::ThreeSat(cnf)) = &record.source else { return None };
    let all = occurrences(cnf);
    let pairs = (0..all.len()).flat_map(|v| (0..v).map(move |u| (u, v)));
    graph_mut(target)?.edges = pairs.filter(|&(u, v)| rule(all[u], all[v])).collect();
    Some(())
}

fn change_links(record: &Reduced, target: &mut Instance, change: impl Fn(&mut Literal)) -> Option<()> {
    let literals = cnf_mut(target)?.clauses.iter_mut().flatten();
    literals.filter(|literal| literal.variable >= record.kept_names()).for_each(change);
    Some(())
}

fn keep_k(record: &Reduced, target: &mut Instance) -> Option<()> {
    let (Instance::VertexCover { k: old, .. }, Instance::Clique { k, .. }) = (&record.source, target) else {
        return None;
    };
    *k = *old;
    Some(())
}

/// Keeps g → a ∘ b and drops the converse, whose clauses start with g itself.
fn keep_implications(record: &Reduced, target: &mut Instance) -> Option<()> {
    let clauses = &mut cnf_mut(target)?.clauses;
    let root = clauses.pop()?;
    clauses.retain(|clause| clause.first().is_some_and(|it| !it.positive || it.variable < record.kept_names()));
    clauses.push(root);
    Some(())
}

fn forget_arrows(record: &Reduced, target: &mut Instance) -> Option<()> {
    let source = record.source.graph()?;
    let mut edges: Vec<_> = source.edges.iter().filter(|(u, v)| u != v).map(|&(u, v)| (u.min(v), u.max(v))).collect();
    edges.sort_unstable();
    edges.dedup();
    *graph_mut(target)? = Graph { directed: false, vertices: source.vertices.clone(), edges };
    Some(())
}

fn drop_middles(record: &Reduced, target: &mut Instance) -> Option<()> {
    let (source, graph) = (record.source.graph()?, graph_mut(target)?);
    let ends = graph.vertices.iter().enumerate().filter(|(place, _)| place % 3 != MIDDLE);
    graph.vertices = ends.map(|(_, name)| name.clone()).collect();
    let inner = (0..source.vertices.len()).map(|vertex| (2 * vertex, 2 * vertex + 1));
    graph.edges = inner.chain(source.edges.iter().filter(|(u, v)| u != v).map(|(u, v)| (2 * u + 1, 2 * v))).collect();
    Some(())
}
