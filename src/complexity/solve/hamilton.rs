//! Hamilton cycles within a cost, by extending a path from the first vertex.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::Found;
use crate::complexity::Graph;
use crate::words::Budget;

/// The edges at each vertex as `(cost, other end)`, cheapest first.
type Ends = Vec<Vec<(u128, usize)>>;

pub fn cycle(graph: &Graph, costs: &[u64], bound: u64, budget: &Budget) -> Found<Vec<usize>> {
    let count = graph.vertices.len();
    if count < graph.shortest_cycle() {
        return Ok(None);
    }
    let mut walk = Walk::new(graph, costs);
    // The least cost at which the path has ended at a vertex with the same ones visited (Held and Karp).
    let mut tried: FxHashMap<(usize, FixedBitSet), u128> = FxHashMap::default();
    let mut pending = vec![(0, 0, 0u128)];
    while let Some((length, vertex, cost)) = pending.pop() {
        budget.spend(64 + count + 2 * graph.edges.len())?;
        walk.path.drain(length..).for_each(|vertex| walk.visited.set(vertex, false));
        walk.path.push(vertex);
        walk.visited.insert(vertex);
        let affordable = |more: u128| cost + more <= u128::from(bound);
        if walk.path.len() == count {
            if walk.leaving[vertex].iter().any(|&(more, next)| next == 0 && affordable(more)) {
                return Ok(Some(walk.path));
            }
        } else if walk.least_to_come(vertex).is_some_and(affordable) {
            let least = tried.entry((vertex, walk.visited.clone())).or_insert(u128::MAX);
            if cost < *least {
                *least = cost;
                let mut steps: Vec<_> = walk.open(&walk.leaving[vertex], None).collect();
                // Among equally cheap steps, the one to the vertex with the fewest ways on comes first.
                steps.sort_by_cached_key(|&(more, next)| (more, walk.open(&walk.leaving[next], None).count()));
                pending.extend(steps.into_iter().rev().map(|(more, next)| (length + 1, next, cost + more)));
            }
        }
    }
    Ok(None)
}

struct Walk {
    directed: bool,
    leaving: Ends,
    entering: Ends,
    path: Vec<usize>,
    visited: FixedBitSet,
}

impl Walk {
    fn new(graph: &Graph, costs: &[u64]) -> Self {
        let count = graph.vertices.len();
        let (mut leaving, mut entering): (Ends, Ends) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        for (&(u, v), &cost) in graph.edges.iter().zip(costs).filter(|((u, v), _)| u != v || count == 1) {
            for (from, to) in [(u, v), (v, u)].into_iter().take(if graph.directed { 1 } else { 2 }) {
                leaving[from].push((cost.into(), to));
                entering[to].push((cost.into(), from));
            }
        }
        leaving.iter_mut().chain(&mut entering).for_each(|ends| ends.sort_unstable());
        let visited = FixedBitSet::with_capacity(count);
        Self { directed: graph.directed, leaving, entering, path: Vec::new(), visited }
    }

    /// The edges whose other end is not yet visited, or is `also`.
    fn open<'a>(&'a self, ends: &'a [(u128, usize)], also: Option<usize>) -> impl Iterator<Item = (u128, usize)> + 'a {
        ends.iter().copied().filter(move |&(_, end)| !self.visited.contains(end) || Some(end) == also)
    }

    /// A lower bound on the cost of closing the path that ends at `last`, if it can be closed at all.
    fn least_to_come(&self, last: usize) -> Option<u128> {
        let mut reached = self.visited.clone();
        let mut stack = vec![last];
        while let Some(vertex) = stack.pop() {
            stack.extend(self.leaving[vertex].iter().map(|&(_, next)| next).filter(|&next| !reached.put(next)));
        }
        if reached.count_ones(..) < reached.len() {
            return None;
        }
        // Each edge to come is counted at both of its ends.
        let mut twice = self.open(&self.leaving[last], None).next()?.0 + self.open(&self.entering[0], None).next()?.0;
        for vertex in (0..reached.len()).filter(|&vertex| !self.visited.contains(vertex)) {
            let ways_in = || self.open(&self.entering[vertex], Some(last)).take(2);
            let ways_out = || self.open(&self.leaving[vertex], Some(0)).take(2);
            let pairs = ways_in().flat_map(|way_in| ways_out().map(move |way_out| (way_in, way_out)));
            let there_and_back = self.directed && self.leaving.len() == 2;
            twice += pairs.filter(|(a, b)| a.1 != b.1 || there_and_back).map(|(a, b)| a.0 + b.0).min()?;
        }
        Some(twice.div_ceil(2))
    }
}
