//! State diagrams and parse trees in Graphviz's language. Graphviz finds the places.

use super::lettering::{advance, identifier, label_lines, name_width, subscripted, visible};
use super::{LabelledTree, StateGraph};
use crate::words::Id;

/// Graphviz reads at most 16384 bytes between two quotes, so a long string is a sum of short ones.
const LONGEST_STRING: usize = 2000;

pub fn diagram(graph: &StateGraph) -> String {
    let (sort, sign) = if graph.undirected { ("graph", "--") } else { ("digraph", "->") };
    let mut dot = format!("{sort} {{\n  rankdir=LR;\n  nodesep=0.4;\n");
    dot += "  node [shape=circle, fontname=\"Times-Italic\", width=0.5, margin=0.04];\n";
    dot += "  edge [fontname=\"Times-Italic\", arrowhead=vee, arrowsize=0.7];\n";
    let id = |state| format!("\"{}\"", identifier(graph, state));
    for (state, node) in graph.nodes.iter().enumerate() {
        let shape = match (name_width(&node.name, advance) > 32.0, node.is_final) {
            (false, false) => "",
            (false, true) => ", shape=doublecircle",
            (true, false) => ", shape=ellipse",
            (true, true) => ", shape=ellipse, peripheries=2",
        };
        dot += &format!("  {} [label={}{shape}];\n", id(state), quoted(&[lowered(&node.name)]));
        if node.is_start {
            dot += &format!("  \"start-{state}\" [shape=none, label=\"\", width=0, height=0];\n");
            dot += &format!("  \"start-{state}\" -> {};\n", id(state));
        }
    }
    for edge in &graph.edges {
        let (from, to) = (id(edge.from.index()), id(edge.to.index()));
        dot += &format!("  {from} {sign} {to} [label={}];\n", quoted(&label_lines(graph, edge)));
    }
    dot + "}\n"
}

pub fn tree(tree: &LabelledTree) -> String {
    let mut dot = String::from("digraph {\n  ordering=out;\n  ranksep=0.3;\n  nodesep=0.15;\n");
    dot += "  node [shape=none, fontname=\"Times-Italic\", width=0.25, height=0.3, margin=0.02];\n  edge [dir=none];\n";
    for (index, node) in tree.0.iter().enumerate() {
        let label = if node.is_variable { lowered(&node.label) } else { node.label.clone() };
        dot += &format!("  n{index} [label={}];\n", quoted(&[label]));
    }
    dot.extend(tree.branches().map(|(parent, child)| format!("  n{parent} -> n{child};\n")));
    dot + "}\n"
}

/// With Unicode's subscript digits, which Graphviz sets better than its own `<SUB>`.
fn lowered(name: &str) -> String {
    let lower = |digit: char| digit.to_digit(10).and_then(|digit| char::from_u32(u32::from('₀') + digit));
    subscripted(name)
        .into_iter()
        .flat_map(|(text, digits)| text.chars().chain(digits.chars().filter_map(lower)))
        .collect()
}

/// Graphviz expands `\N` and `&lt;` even between quotes.
fn quoted(lines: &[String]) -> String {
    let characters = lines.iter().flat_map(|line| ['\n'].into_iter().chain(line.chars().map(visible))).skip(1);
    let mut quoted = String::from('"');
    for (count, character) in (1..).zip(characters) {
        match character {
            '\n' => quoted += "\\n",
            '&' => quoted += "&amp;",
            '"' | '\\' => quoted.extend(['\\', character]),
            _ => quoted.push(character),
        }
        if count % LONGEST_STRING == 0 {
            quoted += "\" + \"";
        }
    }
    quoted + "\""
}
