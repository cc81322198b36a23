use super::*;
use crate::diagram::graph::{EdgeLabel, Node};
use crate::diagram::lettering::advance;
use crate::words::State;

fn random_graph(rng: &mut fastrand::Rng) -> StateGraph {
    let count = rng.usize(1..=6);
    let name = |state, is_long| format!("{}{state}", if is_long { "a_long_name" } else { "q" });
    let node = |state| Node { name: name(state, rng.u8(..6) == 0), is_start: state == 0, is_final: rng.bool() };
    let mut graph =
        StateGraph { nodes: (0..count).map(node).collect(), stacks_labels: rng.bool(), ..StateGraph::default() };
    for _ in 0..2 * count {
        let (from, to) = (State::new(rng.usize(..count)), State::new(rng.usize(..count)));
        let label = || EdgeLabel { text: if graph.stacks_labels { "a,Z→AZ" } else { "a" }.into(), rules: Vec::new() };
        let labels = std::iter::repeat_with(label).take(rng.usize(1..=3)).collect();
        if !graph.edges.iter().any(|edge| (edge.from, edge.to) == (from, to)) {
            graph.edges.push(Edge { from, to, labels });
        }
    }
    graph
}

/// Judges by points on the curves, and not by the router's own tests of segments.
#[test]
fn no_label_touches_anything_and_no_arrow_enters_a_state() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..12 {
        let graph = random_graph(&mut rng);
        let figure = Figure::new(&graph, advance, &Budget::new(Budget::COMMAND)).unwrap();
        assert!(!figure.is_crowded && figure.arrows.len() == graph.edges.len() + 1, "{graph:?}");
        let labels: Vec<Rect> = figure.arrows.iter().flat_map(|arrow| &arrow.label).map(|label| label.area).collect();
        let is_in_state = |point: Point| {
            figure.states.iter().any(|Oval { centre, radii }| {
                ((point.x - centre.x) / radii.x).hypot((point.y - centre.y) / radii.y) < 0.99
            })
        };
        for (index, label) in labels.iter().enumerate() {
            assert!(!labels[..index].iter().any(|other| other.meets(label)), "{graph:?}");
            assert!(!is_in_state(label.low) && !is_in_state(label.high), "{graph:?}");
        }
        for point in figure.arrows.iter().flat_map(|arrow| (0..=100).map(|at| arrow.curve.at(f64::from(at) / 100.0))) {
            let spot = Rect::around(point, Point::default());
            assert!(!labels.iter().any(|label| label.grown(-LABEL_PADDING).meets(&spot)), "{graph:?}");
            assert!(!is_in_state(point), "{graph:?}");
        }
    }
}

#[test]
fn a_small_budget_stops_the_search() {
    let graph = random_graph(&mut fastrand::Rng::with_seed(6));
    assert_eq!(Figure::new(&graph, advance, &Budget::new(1)).err(), Some(NoFigure::Exhausted));
}
