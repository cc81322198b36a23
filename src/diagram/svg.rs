//! State diagrams and parse trees as SVG. A picture brings its own white ground, so it reads on a page of any colour.

use super::figure::{Arrow, Course, Curve, Figure, LABEL_PADDING, Label, Oval, Point, Rect};
use super::graph::Node;
use super::lettering::{LINE_HEIGHT, advance, subscripted, visible};
use super::{Drawing, LabelledTree, NoFigure, StateGraph};
use crate::words::Budget;

const PIXELS_PER_POINT: f64 = 1.7;
const MARGIN: f64 = 8.0;
const HEAD_LENGTH: f64 = 6.0;
/// From the middle of a line of text down to its baseline.
const BASELINE: f64 = 3.0;
const STROKE: &str = r#"fill="none" stroke="black" stroke-width="0.7""#;

pub fn diagram(graph: &StateGraph, budget: &Budget) -> Result<Drawing, NoFigure> {
    let figure = Figure::new(graph, advance, budget)?;
    let states = graph.nodes.iter().zip(&figure.states).map(|(node, oval)| state(node, oval));
    let body: String = states.chain(figure.arrows.iter().map(|each| arrow(graph, each))).collect();
    Ok(Drawing { source: document(figure.bounds, &body), is_crowded: figure.is_crowded })
}

/// `None` if it is too large.
pub fn tree(tree: &LabelledTree) -> Option<String> {
    let ((places, bounds), gap) = (tree.places(advance)?, Point::new(0.0, 7.0));
    let mut body = String::new();
    for (parent, child) in tree.branches() {
        body += &format!("<path d=\"M{} L{}\" {STROKE}/>\n", pair(places[parent] - gap), pair(places[child] + gap));
    }
    for (node, &place) in tree.0.iter().zip(&places) {
        body += &text(place, "middle", &if node.is_variable { name(&node.label) } else { escaped(&node.label) });
        body.push('\n');
    }
    Some(document(bounds, &body))
}

fn document(bounds: Rect, body: &str) -> String {
    let bounds = bounds.grown(MARGIN);
    let (left, top, Point { x: width, y: height }) = (bounds.low.x, -bounds.high.y, bounds.size());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{:.0}\" height=\"{:.0}\" \
         viewBox=\"{left:.1} {top:.1} {width:.1} {height:.1}\" fill=\"black\" font-size=\"10\" font-style=\"italic\" \
         font-family=\"'Latin Modern Roman', Cambria, 'Times New Roman', serif\">\n\
         <rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"4\" fill=\"white\"/>\n\
         {body}</svg>\n",
        width * PIXELS_PER_POINT,
        height * PIXELS_PER_POINT,
    )
}

fn state(node: &Node, oval: &Oval) -> String {
    let ring = |inset: f64| {
        let (x, y, radii) = (oval.centre.x, 0.0 - oval.centre.y, oval.radii - Point::new(inset, inset));
        match oval.is_circle() {
            true => format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{}" {STROKE}/>"#, radii.x),
            false => format!(r#"<ellipse cx="{x:.1}" cy="{y:.1}" rx="{}" ry="{}" {STROKE}/>"#, radii.x, radii.y),
        }
    };
    let rings = if node.is_final { ring(0.0) + &ring(2.2) } else { ring(0.0) };
    let label = text(oval.centre, "middle", &name(&node.name));
    format!("<g class=\"state\"><title>{}</title>{rings}{label}</g>\n", escaped(&node.name))
}

fn arrow(graph: &StateGraph, arrow: &Arrow) -> String {
    let Curve([tail, first, second, tip]) = arrow.curve;
    // The head lies along the curve's last stretch, which on a loop is not the tangent at the tip.
    let mut earlier = (1..100).rev().map(|percent| arrow.curve.at(f64::from(percent) / 100.0) - tip);
    let backwards = earlier.find(|offset| offset.length() >= HEAD_LENGTH).unwrap_or(tail - tip).angle();
    let behind = |turn: f64, share: f64| pair(tip + Point::towards(backwards + turn) * (share * HEAD_LENGTH));
    let (left, notch, right) = (behind(22.0, 1.0), behind(0.0, 0.65), behind(-22.0, 1.0));
    let line = format!(r#"<path d="M{} C{} {} {notch}" {STROKE}/>"#, pair(tail), pair(first), pair(second));
    let head = format!(r#"<polygon points="{} {left} {notch} {right}"/>"#, pair(tip));
    let [from, to] = [arrow.from, arrow.to].map(|state| escaped(&graph.nodes[state].name));
    let (class, title) = match arrow.course {
        Course::Start(_) => ("start", format!("→ {to}")),
        Course::Bend(_) | Course::Loop(_) => ("edge", format!("{from} → {to}")),
    };
    let label: String = arrow.label.iter().map(label).collect();
    format!("<g class=\"{class}\"><title>{title}</title>{line}{head}{label}</g>\n")
}

/// The lines keep to the side of their arrow, however narrow the reader's font is.
fn label(label: &Label) -> String {
    let Rect { low, high } = label.area.grown(-LABEL_PADDING);
    let (x, anchor) = match label.side.0 {
        0 => ((low.x + high.x) / 2.0, "middle"),
        1.. => (low.x, "start"),
        _ => (high.x, "end"),
    };
    let place = |row: i32| Point::new(x, high.y + 1.0 - LINE_HEIGHT * (f64::from(row) + 0.5));
    (0..).zip(&label.lines).map(|(row, line)| text(place(row), anchor, &escaped(line))).collect()
}

fn text(middle: Point, anchor: &str, markup: &str) -> String {
    format!(r#"<text x="{:.1}" y="{:.1}" text-anchor="{anchor}">{markup}</text>"#, middle.x, BASELINE - middle.y)
}

/// Lowers by `dy`, since not every browser knows `baseline-shift`.
fn name(name: &str) -> String {
    let mut markup = String::new();
    for (text, subscript) in subscripted(name) {
        markup +=
            &if markup.is_empty() { escaped(text) } else { format!(r#"<tspan dy="-2">{}</tspan>"#, escaped(text)) };
        if !subscript.is_empty() {
            markup += &format!(r#"<tspan dy="2" font-size="7" font-style="normal">{subscript}</tspan>"#);
        }
    }
    markup
}

fn pair(point: Point) -> String {
    format!("{:.1},{:.1}", point.x, 0.0 - point.y)
}

fn escaped(text: &str) -> String {
    let text: String = text.chars().map(visible).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
