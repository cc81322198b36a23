//! The graph as the layout sees it: plain indices, measured text, and the direction in which it flows.

use super::lettering::{Block, Line};
use super::paint::Style;
use super::{MOST_COLUMNS, MOST_EDGES, MOST_LINES, MOST_STATES, Part};
use crate::diagram::StateGraph;
use crate::words::{Id, State};

pub struct Vertex {
    pub name: Line,
    pub is_start: bool,
    pub is_final: bool,
    /// The arc from here to here.
    pub own_loop: Option<usize>,
    /// The other ends of all other arcs, in either direction.
    pub neighbours: Vec<usize>,
    /// The distance from a start state.
    pub depth: usize,
}

pub struct Arc {
    pub from: usize,
    pub to: usize,
    pub label: Block,
    pub opposite: Option<usize>,
}

pub struct Subject {
    pub vertices: Vec<Vertex>,
    pub arcs: Vec<Arc>,
}

impl Subject {
    /// `None` past the limits.
    pub fn of(graph: &StateGraph, style: &Style) -> Option<Self> {
        if graph.nodes.len() > MOST_STATES || graph.edges.len() > MOST_EDGES {
            return None;
        }
        let labels = graph.edges.iter().flat_map(|edge| &edge.labels).map(|label| &label.text);
        let bytes: usize = labels.chain(graph.nodes.iter().map(|node| &node.name)).map(|text| text.len() + 1).sum();
        if bytes > MOST_LINES * MOST_COLUMNS * 4 {
            return None;
        }
        let ends: Vec<_> = graph.edges.iter().map(|edge| (edge.from.index(), edge.to.index())).collect();
        let find = |from, to| ends.iter().position(|&ends| ends == (from, to));
        let arcs = ends.iter().enumerate().map(|(edge, &(from, to))| {
            let opposite = find(to, from).filter(|_| from != to);
            Arc { from, to, label: Block::of(graph, edge, style), opposite }
        });
        let vertices = graph.nodes.iter().enumerate().map(|(index, node)| Vertex {
            name: Line::of(&node.name, Part::State(State::new(index))),
            is_start: node.is_start,
            is_final: node.is_final,
            own_loop: find(index, index),
            neighbours: (ends.iter().filter(|&&(from, to)| (from == index) != (to == index)))
                .map(|&(from, to)| from + to - index)
                .collect(),
            depth: usize::MAX,
        });
        let mut subject = Self { vertices: vertices.collect(), arcs: arcs.collect() };
        subject.measure_depths();
        let names = subject.vertices.iter().map(|vertex| vertex.name.width);
        let widest = names.chain(subject.arcs.iter().map(|arc| arc.label.width)).max().unwrap_or(0);
        let lines: usize = subject.arcs.iter().map(|arc| arc.label.lines.len()).sum();
        (widest as usize <= MOST_COLUMNS && lines <= MOST_LINES).then_some(subject)
    }

    /// What no start state reaches is measured from its first state.
    fn measure_depths(&mut self) {
        let mut queue: Vec<usize> = (0..self.vertices.len()).filter(|&index| self.vertices[index].is_start).collect();
        queue.iter().for_each(|&start| self.vertices[start].depth = 0);
        for next in 0..self.vertices.len() {
            if next == queue.len() {
                queue.extend(self.vertices.iter().position(|vertex| vertex.depth == usize::MAX));
                self.vertices[queue[next]].depth = 0;
            }
            let from = queue[next];
            for arc in self.arcs.iter().filter(|arc| arc.from == from) {
                if self.vertices[arc.to].depth == usize::MAX {
                    self.vertices[arc.to].depth = self.vertices[from].depth + 1;
                    queue.push(arc.to);
                }
            }
        }
    }
}
