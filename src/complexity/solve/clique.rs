//! Cliques by branch and bound: a clique has at most one vertex of each colour of a greedy colouring.

use fixedbitset::FixedBitSet;

use super::Found;
use crate::complexity::Graph;
use crate::words::Budget;

/// A clique of exactly `k` vertices, in ascending order.
pub fn clique(neighbours: &[FixedBitSet], k: usize, budget: &Budget) -> Found<Vec<usize>> {
    let count = neighbours.len();
    let mut chosen = Vec::new();
    let mut candidates: FixedBitSet = (0..count).collect();
    let mut levels: Vec<(FixedBitSet, Vec<usize>)> = Vec::new();
    while chosen.len() < k {
        budget.spend((candidates.count_ones(..) + 4) * (count / 64 + 8))?;
        let branches = branches(neighbours, &candidates, k - chosen.len());
        levels.push((candidates, branches));
        candidates = loop {
            let Some((left, branches)) = levels.last_mut() else { return Ok(None) };
            if let Some(vertex) = branches.pop() {
                left.set(vertex, false);
                chosen.push(vertex);
                let mut next = left.clone();
                next.intersect_with(&neighbours[vertex]);
                break next;
            }
            levels.pop();
            chosen.pop();
        };
    }
    chosen.sort_unstable();
    Ok(Some(chosen))
}

/// The candidates that `wanted - 1` colours leave uncoloured: a clique of that size needs one of them.
fn branches(neighbours: &[FixedBitSet], candidates: &FixedBitSet, wanted: usize) -> Vec<usize> {
    let mut uncoloured = candidates.clone();
    for _ in 1..wanted.min(neighbours.len() + 1) {
        let mut open = uncoloured.clone();
        while let Some(vertex) = open.ones().next() {
            uncoloured.set(vertex, false);
            open.set(vertex, false);
            open.difference_with(&neighbours[vertex]);
        }
    }
    uncoloured.ones().collect()
}

/// What a cover leaves out is a clique of the complement.
pub fn cover(graph: &Graph, k: usize, budget: &Budget) -> Found<Vec<usize>> {
    let count = graph.vertices.len();
    budget.spend(16 * count * count)?;
    let outside = clique(&graph.complement().neighbours(), count.saturating_sub(k), budget)?;
    Ok(outside.map(|outside| (0..count).filter(|vertex| outside.binary_search(vertex).is_err()).collect()))
}
