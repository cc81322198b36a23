//! State diagrams and parse trees as TikZ pictures, written as by hand so that they can be edited.

use super::figure::{Arrow, Course, Figure, LABEL_PADDING, LOOP_REACH, LOOP_SPREAD, Label, Point, START_LENGTH};
use super::latex::{advance, math, name};
use super::lettering::identifier;
use super::{Drawing, LabelledTree, NoFigure, StateGraph};
use crate::words::Budget;

/// What a document needs for these pictures.
pub const PREAMBLE: &str = "\\usepackage{amssymb,tikz}\n\\usetikzlibrary{automata,arrows.meta,shapes.geometric}\n";
/// The places are made for this size, whatever the document's is.
const FONT: &str = r"font=\fontsize{10}{12}\selectfont";
/// In points. The arithmetic behind `bend left` overflows at 1024.
const LONGEST_BEND: f64 = 900.0;
const POINTS_PER_CENTIMETRE: f64 = 28.4528;

/// A `tikzpicture`.
pub fn diagram(graph: &StateGraph, budget: &Budget) -> Result<Drawing, NoFigure> {
    let figure = Figure::new(graph, advance, budget)?;
    let diameter = figure.states.first().map_or(0.0, |state| 2.0 * state.radii.y);
    let mut tikz = format!(
        "\\begin{{tikzpicture}}[>=Stealth, semithick, {FONT},\n    \
         every state/.style={{minimum size={diameter}pt, inner sep=0pt}},\n    \
         accepting/.style={{double, double distance=1.4pt, outer sep=1.3pt}},\n    \
         initial text={{}}, initial distance={START_LENGTH}pt, every loop/.style={{distance={LOOP_REACH}pt}}]\n"
    );
    let origin = figure.states.first().map_or(Point::default(), |state| state.centre);
    for (state, (node, oval)) in graph.nodes.iter().zip(&figure.states).enumerate() {
        let mut style = String::from("state");
        for arrow in figure.arrows.iter().filter(|arrow| arrow.to == state) {
            style += match arrow.course {
                Course::Start(90) => ", initial above",
                Course::Start(270) => ", initial below",
                Course::Start(_) => ", initial",
                Course::Bend(_) | Course::Loop(_) => "",
            };
        }
        style += if node.is_final { ", accepting" } else { "" };
        if !oval.is_circle() {
            style += &format!(", ellipse, minimum width={}pt", 2.0 * oval.radii.x);
        }
        let (id, place) = (identifier(graph, state), coordinate(oval.centre - origin));
        tikz += &format!("  \\node[{style}] ({id}) at {place} {{${}$}};\n", name(&node.name));
    }
    let edges: String = figure.arrows.iter().filter_map(|arrow| edge(graph, arrow, origin)).collect();
    if !edges.is_empty() {
        tikz += &format!("  \\path[->, inner sep={LABEL_PADDING}pt]{edges};\n");
    }
    Ok(Drawing { source: tikz + "\\end{tikzpicture}\n", is_crowded: figure.is_crowded })
}

/// A `tikzpicture`, or `None` if it is too large.
pub fn tree(tree: &LabelledTree) -> Option<String> {
    let (places, _) = tree.places(advance)?;
    let mut tikz =
        format!("\\begin{{tikzpicture}}[semithick, {FONT},\n    inner sep=2pt, text height=7pt, text depth=2pt]\n");
    for (index, (node, &place)) in tree.0.iter().zip(&places).enumerate() {
        let label = if node.is_variable { name(&node.label) } else { math(&node.label) };
        tikz += &format!("  \\node (n{index}) at {} {{${label}$}};\n", coordinate(place));
    }
    tikz.extend(tree.branches().map(|(parent, child)| format!("  \\draw (n{parent}.south) -- (n{child}.north);\n")));
    Some(tikz + "\\end{tikzpicture}\n")
}

/// A document whose one page is as large as the picture. It does without the `standalone` class, which small TeX
/// installations lack.
pub fn document(picture: &str) -> String {
    format!(
        "\\documentclass{{article}}\n{PREAMBLE}\\newsavebox{{\\drawing}}\n\\begin{{document}}\n\
         \\begin{{lrbox}}{{\\drawing}}\n{picture}\\end{{lrbox}}\n\
         \\pdfpagewidth=\\dimexpr\\wd\\drawing+16pt\\relax\n\
         \\pdfpageheight=\\dimexpr\\ht\\drawing+\\dp\\drawing+16pt\\relax\n\
         \\hoffset=\\dimexpr8pt-1in\\relax\n\\voffset=\\hoffset\n\\shipout\\box\\drawing\n\\end{{document}}\n"
    )
}

fn edge(graph: &StateGraph, arrow: &Arrow, origin: Point) -> Option<String> {
    let [tail, first, second, tip] = arrow.curve.0.map(|point| point - origin);
    let course = match arrow.course {
        Course::Start(_) => return None,
        Course::Bend(0) => String::new(),
        Course::Bend(_) if (tip - tail).length() > LONGEST_BEND => {
            format!("[controls={{{} and {}}}]", coordinate(first), coordinate(second))
        }
        Course::Bend(angle @ 1..) => format!("[bend left={angle}]"),
        Course::Bend(angle) => format!("[bend right={}]", -angle),
        // `out` and `in` would undo an earlier `loop`.
        Course::Loop(angle) => format!("[out={}, in={}, loop]", angle + LOOP_SPREAD, angle - LOOP_SPREAD),
    };
    let (from, to) = (identifier(graph, arrow.from), identifier(graph, arrow.to));
    Some(format!("\n    ({from}) edge{course} {} ({to})", label(arrow.label.as_ref()?)))
}

fn label(label: &Label) -> String {
    let word = |sign: i8, words: [&'static str; 3]| words[usize::from((sign + 1).unsigned_abs())];
    let (vertical, horizontal) =
        (word(label.side.1, ["below", "", "above"]), word(label.side.0, ["left", "", "right"]));
    let mut style = format!("{vertical} {horizontal}").trim().to_owned();
    if label.share != 0.5 {
        style += &format!(", pos={}", label.share);
    }
    if label.lines.len() > 1 {
        style += &format!(", align={}", word(label.side.0, ["right", "center", "left"]));
    }
    let lines: Vec<String> = label.lines.iter().map(|line| format!("${}$", math(line))).collect();
    format!("node[{style}] {{{}}}", lines.join(" \\\\\n      "))
}

fn coordinate(point: Point) -> String {
    format!("({:.2}, {:.2})", point.x / POINTS_PER_CENTIMETRE, point.y / POINTS_PER_CENTIMETRE)
}
