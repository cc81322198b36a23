//! What makes a correct picture a good one: it fits, has few crossings and holds still.

use super::*;
use crate::diagram::Part;
use crate::testing::for_seeds;

fn fits(picture: &Picture, (width, height): (usize, usize)) -> bool {
    picture.width <= width && picture.height <= height
}

fn crossings(picture: &Picture) -> usize {
    (0..picture.height).flat_map(|y| picture.row(y)).filter(|cell| cell.also.is_some()).count()
}

/// Of the first `count` states, relative to the start.
fn positions(picture: &Picture, count: usize) -> Vec<(isize, isize)> {
    let area = |state| picture.bounds(Part::State(state)).unwrap();
    let origin = area(State::FIRST);
    State::all(count)
        .map(area)
        .map(|at| (at.x as isize - origin.x as isize, at.y as isize - origin.y as isize))
        .collect()
}

#[test]
fn five_states_fit_the_small_pane_even_under_the_debugger() {
    let mut total = 0;
    for_seeds(60, |rng| {
        let picture = checked(&graph_of(&dfa_rules(rng, 5, 2)), wish((52, 11)));
        assert!(fits(&picture, (52, 11)), "\n{}", picture.text());
        total += crossings(&picture);
    });
    assert!(total <= 6, "{total} crossings");
}

#[test]
fn eight_states_fit_the_large_pane_with_the_start_at_the_left() {
    let mut total = 0;
    for_seeds(40, |rng| {
        let picture = checked(&graph_of(&dfa_rules(rng, 8, 2)), wish(LARGE_PANE));
        assert!(fits(&picture, LARGE_PANE), "\n{}", picture.text());
        assert!(positions(&picture, 8).iter().all(|&(x, _)| x >= -2), "\n{}", picture.text());
        total += crossings(&picture);
    });
    assert!(total <= 30, "{total} crossings");
}

#[test]
fn the_most_tangled_dfas_of_eight_states_fit_too() {
    // The last three letters, a Möbius ladder, two circulants, and one state that all others fall back to.
    let families: [fn(usize, usize) -> usize; 5] =
        [|q, x| 2 * q + x, |q, x| q + 1 + 3 * x, |q, x| q + 1 + 2 * x, |q, x| q + 2 + x, |q, x| (q + 1) * x];
    for next in families {
        let rule =
            |n: usize| [format!("state{}", n / 2), (n % 2).to_string(), format!("state{}", next(n / 2, n % 2) % 8)];
        let picture = checked(&graph_of(&(0..16).map(rule).collect::<Vec<_>>()), wish(LARGE_PANE));
        assert!(fits(&picture, LARGE_PANE), "\n{}", picture.text());
    }
}

#[test]
fn a_chain_is_one_row_from_left_to_right() {
    let mut graph = graph_of(&[["p", "a", "p"], ["p", "b", "q"], ["q", "a", "r"], ["q", "b", "r"], ["r", "a", "q"]]);
    graph.nodes[2].is_final = true;
    let unicode = [
        "    ╭─a─╮",
        "   ╭┴───▼╮       ╭─────╮──a,b─▶╔═════╗",
        "──▶│  p  ├──b───▶│  q  │       ║  r  ║",
        "   ╰─────╯       ╰─────╯◀───a──╚═════╝",
    ];
    assert_eq!(checked(&graph, wish(SMALL_PANE)).text(), unicode.join("\n") + "\n");
    let ascii = [
        "    .-a-.",
        "   +|---v+       +-----+--a,b->#=====#",
        "-->|  p  |--b--->|  q  |       #  r  #",
        "   +-----+       +-----+<---a--#=====#",
    ];
    assert_eq!(checked(&graph, Wish { ascii: true, ..wish(SMALL_PANE) }).text(), ascii.join("\n") + "\n");
}

#[test]
fn typing_a_rule_seldom_moves_a_box_and_the_end_is_still_good() {
    let (mut edits, mut moves, mut typed_crossings, mut fresh_crossings) = (0, 0, 0, 0);
    for_seeds(12, |rng| {
        let (mut graph, mut picture) = (StateGraph::default(), Picture::default());
        for [from, text, to] in dfa_rules(rng, 5, 2) {
            let count = graph.nodes.len();
            add_rule(&mut graph, &from, &text, &to);
            let next = checked(&graph, Wish { previous: Some(&picture), ..wish(SMALL_PANE) });
            edits += 1;
            moves += usize::from(count > 0 && positions(&picture, count) != positions(&next, count));
            picture = next;
        }
        assert!(fits(&picture, SMALL_PANE), "\n{}", picture.text());
        typed_crossings += crossings(&picture);
        fresh_crossings += crossings(&checked(&graph, wish(SMALL_PANE)));
    });
    assert!(moves * 10 <= edits, "{moves} of {edits} edits moved a box");
    assert!(typed_crossings <= fresh_crossings + 2, "{typed_crossings} crossings against {fresh_crossings}");
}

#[test]
fn renaming_and_reordering_move_nothing() {
    for_seeds(10, |rng| {
        let mut rules = dfa_rules(rng, 6, 2);
        let graph = graph_of(&rules);
        let first = checked(&graph, wish(LARGE_PANE));
        let after = Wish { previous: Some(&first), ..wish(LARGE_PANE) };
        assert_eq!(checked(&graph, after), first);

        rules.iter_mut().flatten().filter(|name| *name == "q3").for_each(|name| *name = "end".into());
        rules[1..].reverse();
        let mut edited = graph_of(&rules);
        let now = positions(&checked(&edited, after), 6);
        for (node, before) in graph.nodes.iter().zip(positions(&first, 6)) {
            assert_eq!(now[state(&mut edited, &node.name.replace("q3", "end")).index()], before);
        }
    });
}

#[test]
fn cells_know_their_parts() {
    let graph = graph_of(&[["甲", "a", "乙"], ["甲", "字", "乙"], ["乙", "c", "乙"]]);
    let picture = checked(&graph, wish(SMALL_PANE));
    let cells = || (0..picture.height).flat_map(|y| picture.row(y));
    let text = |part| cells().filter(|cell| cell.part == Some(part)).map(|cell| cell.text).collect::<String>();
    assert_eq!(text(Part::Start(State::FIRST)), "──▶");
    assert_eq!(text(Part::Edge(1)), "╭──╮▼");
    assert!(text(Part::State(State::new(1))).contains('乙'));
    let wide = Part::Label { edge: 0, label: 1 };
    let area = picture.bounds(wide).unwrap();
    assert_eq!((text(wide).as_str(), area.width, area.height), ("字", 2, 1));
    assert_eq!(picture.part_at(area.x + 1, area.y), Some(wide));
    assert_eq!(picture.part_at(0, 0), None);
}
