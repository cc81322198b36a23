//! Graphs with named vertices.

use fixedbitset::FixedBitSet;

/// No edge is listed twice, and only a directed graph has loops.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Graph {
    pub directed: bool,
    pub vertices: Vec<String>,
    pub edges: Vec<(usize, usize)>,
}

impl Graph {
    /// The place in `edges` of the edge that leads from one vertex to the other.
    pub fn edge(&self, from: usize, to: usize) -> Option<usize> {
        self.edges.iter().position(|&edge| edge == (from, to) || !self.directed && edge == (to, from))
    }

    /// For each vertex, those to which an edge leads from it.
    pub fn neighbours(&self) -> Vec<FixedBitSet> {
        let mut rows = vec![FixedBitSet::with_capacity(self.vertices.len()); self.vertices.len()];
        for &(from, to) in &self.edges {
            rows[from].insert(to);
            if !self.directed {
                rows[to].insert(from);
            }
        }
        rows
    }

    /// The undirected graph that joins exactly the vertices which this one does not.
    pub fn complement(&self) -> Self {
        let (neighbours, count) = (self.neighbours(), self.vertices.len());
        let pairs = (0..count).flat_map(|u| (u + 1..count).map(move |v| (u, v)));
        let edges = pairs.filter(|&(u, v)| !neighbours[u].contains(v)).collect();
        Self { directed: false, vertices: self.vertices.clone(), edges }
    }

    /// The fewest vertices on a cycle: an undirected one may not use an edge there and back.
    pub fn shortest_cycle(&self) -> usize {
        if self.directed { 1 } else { 3 }
    }
}
