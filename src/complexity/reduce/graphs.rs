//! The reductions from one graph problem to another.

use super::Origin;
use super::draft::{Built, Draft};
use crate::complexity::{Graph, Instance};
use crate::words::Budget;

/// Vertex v becomes the vertices `3v + ENTRY`, `3v + MIDDLE` and `3v + EXIT` of the undirected graph.
pub const ENTRY: usize = 0;
pub const MIDDLE: usize = 1;
pub const EXIT: usize = 2;

pub fn complement(graph: &Graph, k: usize, budget: &Budget) -> Built {
    let (mut draft, count) = (Draft::new(&graph.vertices, budget), graph.vertices.len());
    budget.spend(count * count)?;
    for (vertex, adjacent) in graph.neighbours().iter().enumerate() {
        draft.open(Origin::Vertex(vertex));
        draft.add((vertex + 1..count).filter(|&other| !adjacent.contains(other)).map(|other| (vertex, other)))?;
    }
    draft.into_graph(|graph| Instance::Clique { graph, k: count.saturating_sub(k) })
}

pub fn undirected(graph: &Graph, budget: &Budget) -> Built {
    let mut draft = Draft::new(&[], budget);
    for (vertex, name) in graph.vertices.iter().enumerate() {
        draft.open(Origin::Vertex(vertex));
        let [entry, middle, exit] = [".in", "", ".out"].map(|ending| draft.fresh(&format!("{name}{ending}")));
        draft.add([(entry?, middle?), (middle?, exit?)])?;
    }
    for (place, &(from, to)) in graph.edges.iter().enumerate() {
        draft.open(Origin::Edge(place));
        draft.add([(3 * from + EXIT, 3 * to + ENTRY)])?;
    }
    draft.into_graph(Instance::Hamilton)
}

/// The complete graph, in which an old edge costs 1 and a new one 2.
pub fn with_costs(graph: &Graph, budget: &Budget) -> Built {
    let (mut draft, count) = (Draft::new(&graph.vertices, budget), graph.vertices.len());
    for vertex in 0..count {
        draft.open(Origin::Vertex(vertex));
        draft.add((vertex + 1..count).map(|other| (vertex, other)))?;
    }
    let neighbours = graph.neighbours();
    let costs = draft.parts.iter().map(|&(u, v)| if neighbours[u].contains(v) { 1 } else { 2 }).collect();
    draft.into_graph(|graph| Instance::HamiltonWithCosts { graph, costs, bound: count as u64 })
}
