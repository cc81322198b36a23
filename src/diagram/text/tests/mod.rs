//! Every drawing is checked by reading it back.

mod looks;
mod read_back;
mod reader;

use fastrand::Rng;

use super::{DRAWING_WORK, Picture, Wish, draw};
use crate::diagram::StateGraph;
use crate::diagram::graph::{Edge, EdgeLabel, Node};
use crate::words::{Budget, Id, State};

const SMALL_PANE: (usize, usize) = (52, 14);
const LARGE_PANE: (usize, usize) = (86, 25);

fn wish((width, height): (usize, usize)) -> Wish<'static> {
    Wish { width, height, ascii: false, previous: None }
}

/// Draws `graph`, and asserts that the text shows exactly it.
fn checked(graph: &StateGraph, wish: Wish) -> Picture {
    let picture = draw(graph, wish, &Budget::new(DRAWING_WORK)).expect("a graph within the limits");
    let text = picture.text();
    let reading = std::panic::catch_unwind(|| reader::read(&text, wish.ascii));
    let reading = reading.unwrap_or_else(|_| panic!("unreadable:\n{text}"));

    let mut states: Vec<_> = graph.nodes.iter().map(|node| (node.name.clone(), node.is_start, node.is_final)).collect();
    states.sort();
    assert_eq!(reading.states, states, "\n{text}");

    let name = |state: State| graph.nodes[state.index()].name.clone();
    let (between_labels, between_lines) = if graph.stacks_labels { ("\n", "\n") } else { (",", "") };
    let label = |edge: &Edge| edge.labels.iter().map(|label| &*label.text).collect::<Vec<_>>().join(between_labels);
    let mut edges: Vec<_> = graph.edges.iter().map(|edge| (name(edge.from), name(edge.to), label(edge))).collect();
    edges.sort();
    let read: Vec<_> =
        reading.edges.into_iter().map(|(from, to, lines)| (from, to, lines.join(between_lines))).collect();
    assert_eq!(read, edges, "\n{text}");
    picture
}

/// The state with this name, which is added if it is new. The first is the start.
fn state(graph: &mut StateGraph, name: &str) -> State {
    State::new(graph.nodes.iter().position(|node| node.name == name).unwrap_or_else(|| {
        graph.nodes.push(Node { name: name.into(), is_start: graph.nodes.is_empty(), is_final: false });
        graph.nodes.len() - 1
    }))
}

fn add_rule(graph: &mut StateGraph, from: &str, text: &str, to: &str) {
    let (from, to) = (state(graph, from), state(graph, to));
    let label = EdgeLabel { text: text.into(), rules: Vec::new() };
    match graph.edges.iter_mut().find(|edge| (edge.from, edge.to) == (from, to)) {
        Some(edge) if edge.labels.contains(&label) => {}
        Some(edge) => edge.labels.push(label),
        None => graph.edges.push(Edge { from, to, labels: vec![label] }),
    }
}

fn graph_of<S: AsRef<str>>(rules: &[[S; 3]]) -> StateGraph {
    let mut graph = StateGraph::default();
    rules.iter().for_each(|[from, text, to]| add_rule(&mut graph, from.as_ref(), text.as_ref(), to.as_ref()));
    graph
}

/// The rules of a total DFA in which every state can be reached, in the order in which one would type them.
fn dfa_rules(rng: &mut Rng, states: usize, letters: usize) -> Vec<[String; 3]> {
    let mut targets = vec![None; states * letters];
    for state in 1..states {
        let open: Vec<usize> = (0..state * letters).filter(|&rule| targets[rule].is_none()).collect();
        targets[open[rng.usize(..open.len())]] = Some(state);
    }
    let rule = |(rule, target): (usize, Option<usize>)| {
        let (letter, to) = (char::from(b'a' + (rule % letters) as u8), target.unwrap_or_else(|| rng.usize(..states)));
        [format!("q{}", rule / letters), letter.into(), format!("q{to}")]
    };
    targets.into_iter().enumerate().map(rule).collect()
}
