//! The graph of an instance as a diagram, and the parts of it that a certificate singles out.

use super::graph::{Edge, EdgeLabel, Node};
use super::{Part, StateGraph};
use crate::complexity::{Certificate, Instance};
use crate::words::{Id, State};

/// What stands out in an instance, by places.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    pub vertices: Vec<usize>,
    /// Edges, or else clauses, constraints or numbers.
    pub parts: Vec<usize>,
    /// By vertex. A picture writes them, from 1, after the names.
    pub colours: Vec<usize>,
}

impl Marks {
    pub fn of(instance: &Instance, certificate: &Certificate) -> Self {
        let Some(graph) = instance.graph() else { return Self::default() };
        let along = |walk: &[usize]| walk.windows(2).filter_map(|step| graph.edge(step[0], step[1])).collect();
        let (vertices, parts) = match certificate {
            Certificate::Vertices(chosen) if matches!(instance, Instance::Clique { .. }) => {
                let set: rustc_hash::FxHashSet<_> = chosen.iter().collect();
                let is_inside =
                    |&edge: &usize| set.contains(&graph.edges[edge].0) && set.contains(&graph.edges[edge].1);
                (chosen.clone(), (0..graph.edges.len()).filter(is_inside).collect())
            }
            Certificate::Vertices(chosen) => (chosen.clone(), Vec::new()),
            Certificate::Cycle(cycle) => (Vec::new(), along(&[cycle, cycle.get(..1).unwrap_or_default()].concat())),
            Certificate::Path(path) => (path.clone(), along(path)),
            Certificate::Colours(colours) => return Self { colours: colours.clone(), ..Self::default() },
            _ => return Self::default(),
        };
        Self { vertices, parts, colours: Vec::new() }
    }

    /// The marked parts of the picture of [`StateGraph::of_instance`].
    pub fn lit(&self) -> impl Iterator<Item = Part> {
        let edges = self.parts.iter().flat_map(|&edge| [Part::Edge(edge), Part::Label { edge, label: 0 }]);
        self.vertices.iter().map(|&vertex| Part::State(State::new(vertex))).chain(edges)
    }
}

impl StateGraph {
    /// `None` for a problem without a graph. A marked vertex has the double border of a final state.
    pub fn of_instance(instance: &Instance, marks: &Marks) -> Option<Self> {
        let graph = instance.graph()?;
        let node = |(vertex, name): (usize, &String)| Node {
            name: marks.colours.get(vertex).map_or_else(|| name.clone(), |colour| format!("{name}={}", colour + 1)),
            is_start: false,
            is_final: marks.vertices.contains(&vertex),
        };
        let edge = |(edge, &(from, to)): (usize, &(usize, usize))| {
            let text = match instance {
                Instance::HamiltonWithCosts { costs, .. } => costs[edge].to_string(),
                _ => String::new(),
            };
            Edge { from: State::new(from), to: State::new(to), labels: vec![EdgeLabel { text, rules: Vec::new() }] }
        };
        Some(Self {
            nodes: graph.vertices.iter().enumerate().map(node).collect(),
            edges: graph.edges.iter().enumerate().map(edge).collect(),
            stacks_labels: false,
            undirected: !graph.directed,
        })
    }
}
