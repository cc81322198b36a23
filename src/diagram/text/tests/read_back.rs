//! The drawn text shows exactly the machine: for random ones, the course's, odd ones and the largest.

use super::*;
use crate::diagram::{MOST_EDGES, MOST_STATES, NoPicture};
use crate::exercise::Course;
use crate::model::Model;
use crate::testing::{
    for_seeds, random_alphabet, random_automaton, random_dfa, random_pda, random_tm, random_transducer,
};
use crate::{notation, report};

fn check_in(graph: StateGraph, size: (usize, usize), ascii: bool) {
    let graph = if ascii { graph.respelled(|text| report::ascii(text).into()) } else { graph };
    let picture = checked(&graph, Wish { ascii, ..wish(size) });
    assert!(!ascii || picture.text().is_ascii());
}

fn check_random(count: u64, make: impl Fn(&mut Rng) -> StateGraph) {
    for_seeds(count, |rng| check_in(make(rng), [SMALL_PANE, LARGE_PANE, (116, 35)][rng.usize(..3)], rng.bool()));
}

fn graph(model: impl Into<Model>) -> StateGraph {
    StateGraph::of(&model.into()).unwrap()
}

/// Random PDAs and Turing machines have few states, so half of them lend their labels to a larger machine.
fn often_spread(rng: &mut Rng, small: StateGraph) -> StateGraph {
    if rng.bool() {
        return small;
    }
    let labels: Vec<_> = small.edges.iter().flat_map(|edge| &edge.labels).collect();
    let (states, mut large) = (rng.usize(4..=12), StateGraph { stacks_labels: true, ..StateGraph::default() });
    for [from, _, to] in dfa_rules(rng, states, 2) {
        for _ in 0..[1, 1, 1, 2, 3][rng.usize(..5)] {
            add_rule(&mut large, &from, &labels[rng.usize(..labels.len())].text, &to);
        }
    }
    large.nodes.iter_mut().for_each(|node| node.is_final = rng.bool());
    large
}

#[test]
fn dfas() {
    check_random(100, |rng| {
        let alphabet = random_alphabet(rng);
        graph(random_dfa(rng, &alphabet, 12))
    });
}

#[test]
fn nfas() {
    check_random(80, |rng| {
        let alphabet = random_alphabet(rng);
        graph(random_automaton(rng, &alphabet, 12))
    });
}

#[test]
fn pdas() {
    check_random(60, |rng| {
        let alphabet = random_alphabet(rng);
        let small = graph(random_pda(rng, &alphabet));
        often_spread(rng, small)
    });
}

#[test]
fn turing_machines() {
    check_random(40, |rng| {
        let (alphabet, tapes) = (random_alphabet(rng), [1, 1, 1, 2][rng.usize(..4)]);
        let small = graph(random_tm(rng, &alphabet, tapes, true));
        often_spread(rng, small)
    });
}

#[test]
fn transducers() {
    check_random(20, |rng| graph(random_transducer(rng)));
}

#[test]
fn every_model_answer_of_the_course() {
    let mut drawn = 0;
    for exercise in Course::builtin().exercises() {
        let document = notation::read(&exercise.solution(crate::locale::Lang::En).unwrap(), &exercise.context());
        let Some(graph) = document.model().and_then(StateGraph::of) else { continue };
        if graph.nodes.len() > MOST_STATES || graph.edges.len() > MOST_EDGES {
            assert_eq!(document.kind, Some(notation::Kind::Flow), "{} is too large", exercise.id);
            continue;
        }
        check_in(graph.clone(), LARGE_PANE, false);
        check_in(graph, SMALL_PANE, true);
        drawn += 1;
    }
    assert!(drawn >= 48, "only {drawn} machines");
}

#[test]
fn wide_and_combining_glyphs_and_labels_that_look_like_lines() {
    let names = ["状態", "e\u{301}te\u{301}", "q̃", "{q0,q1,q2,q3}", "🙂", "|", "v", "a b"];
    let labels = ["あ", "n\u{303}", "-", "|", "+", "v", ">", "'", ".", "#", "x y", ""];
    for_seeds(20, |rng| {
        let (mut graph, ascii) = (StateGraph::default(), rng.bool());
        for _ in 0..10 {
            let (from, label, to) = (rng.choice(names).unwrap(), rng.usize(..labels.len()), rng.choice(names).unwrap());
            let ends = (state(&mut graph, from), state(&mut graph, to));
            if graph.edges.iter().all(|edge| (edge.from, edge.to) != ends) {
                add_rule(&mut graph, from, labels[label], to);
            }
        }
        checked(&graph, Wish { ascii, ..wish(LARGE_PANE) });
    });
}

#[test]
fn a_long_list_is_wrapped() {
    let rules: Vec<_> = ('a'..='z').flat_map(|c| ["p", "q"].map(|to| ["p".into(), c.to_string(), to.into()])).collect();
    assert!(checked(&graph_of(&rules), wish(SMALL_PANE)).width <= SMALL_PANE.0);
}

#[test]
fn nothing_steers_the_terminal() {
    let graph = graph_of(&[["\x1b[2J", "\u{202e}\n", "\u{301}"]]);
    let reading = reader::read(&draw(&graph, wish(SMALL_PANE), &Budget::new(DRAWING_WORK)).unwrap().text(), false);
    assert_eq!(reading.edges, [("?[2J".into(), "◌\u{301}".into(), vec!["??".into()])]);
}

#[test]
fn any_wish_gets_a_picture() {
    let graph = graph_of(&dfa_rules(&mut Rng::with_seed(0), 5, 2));
    for size in [(0, 0), (1, 500), (500, 1), (usize::MAX, usize::MAX)] {
        checked(&graph, wish(size));
    }
    assert_eq!(checked(&StateGraph::default(), wish(SMALL_PANE)).text(), "");
}

#[test]
fn the_largest_graphs_are_drawn() {
    checked(&graph_of(&dfa_rules(&mut Rng::with_seed(0), MOST_STATES, MOST_EDGES / MOST_STATES)), wish(LARGE_PANE));
    let spoke = |n: usize| [["hub".into(), "a".into(), n.to_string()], [n.to_string(), "b".into(), "hub".into()]];
    checked(&graph_of(&(1..MOST_STATES).flat_map(spoke).collect::<Vec<_>>()), wish(LARGE_PANE));
}

#[test]
fn a_long_chain_winds_through_the_rows() {
    let rules: Vec<_> = (0..23).map(|n| [format!("q{n}"), "a".into(), format!("q{}", n + 1)]).collect();
    let picture = checked(&graph_of(&rules), wish(LARGE_PANE));
    let row = |state| picture.bounds(crate::diagram::Part::State(state)).unwrap().y;
    assert!(State::all(24).map(row).is_sorted(), "\n{}", picture.text());
}

#[test]
fn a_complete_graph_is_drawn() {
    let rules: Vec<_> = (0..49).map(|n| [n / 7, n, n % 7].map(|number| number.to_string())).collect();
    check_in(graph_of(&rules), LARGE_PANE, true);
}

#[test]
fn past_the_limits_there_is_no_picture() {
    let refusal = |graph: &StateGraph, work| draw(graph, wish(LARGE_PANE), &Budget::new(work)).err();
    let dfa = |states, letters| graph_of(&dfa_rules(&mut Rng::with_seed(0), states, letters));
    assert_eq!(refusal(&dfa(MOST_STATES + 1, 1), 0), Some(NoPicture::TooLarge));
    assert_eq!(refusal(&dfa(MOST_STATES, 4), 0), Some(NoPicture::TooLarge));
    assert_eq!(refusal(&graph_of(&[["p", &"a".repeat(101), "q"]]), 0), Some(NoPicture::TooLarge));
    assert_eq!(refusal(&dfa(5, 2), 100), Some(NoPicture::Exhausted));
}

#[test]
fn the_reader_rejects_what_is_ambiguous() {
    let clear = "╭───╮──a────▶╭───╮\n│ p │◀────b──┤ q │\n╰───╯        ╰───╯";
    assert_eq!(reader::read(clear, false).edges.len(), 2);
    for (good, bad) in [("◀────b──", "◀──b────"), ("─▶", "──"), ("──a─", " ─a─"), ("╯     ", "╯ c   ")]
    {
        assert!(std::panic::catch_unwind(|| reader::read(&clear.replace(good, bad), false)).is_err(), "{bad}");
    }
}
