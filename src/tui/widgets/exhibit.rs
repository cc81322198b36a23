//! An exhibit as lines: a diagram where one fits, and else text, with its marked parts lit.

use ratatui::text::Line;

use super::wrap::fitting;
use super::{Diagram, Lines, Look};
use crate::complexity::Instance;
use crate::diagram::{self, DRAWING_WORK, Marks, Part, Picture, StateGraph, Wish};
use crate::explain::{Body, Exhibit};
use crate::notation::Printed;
use crate::report::{self, MarkedLine};
use crate::tui::theme::Role;
use crate::tui::workbench::source::highlighted;
use crate::words::Budget;

/// The layout runs between two frames, so it gets less than a worker would give it.
const WORK: u64 = DRAWING_WORK / 10;
/// A state's box with its share of the edges takes at least this many cells.
const CELLS_A_STATE: usize = 40;

#[derive(Default)]
pub struct Drawn {
    pub lines: Lines,
    /// The rows that hold a mark, in order.
    pub marked: Vec<usize>,
    pub picture: Option<Picture>,
}

/// Only a table can be wider than `width`, and only a diagram is held to `height`. Laying one out takes
/// milliseconds, so keep the lines from frame to frame.
pub fn lines(exhibit: &Exhibit, width: usize, height: usize, look: Look) -> Lines {
    drawn(exhibit, width, height, None, look).lines
}

/// As [`lines`]. A diagram keeps its states where `previous` has them if it can.
pub fn drawn(exhibit: &Exhibit, width: usize, height: usize, previous: Option<&Picture>, look: Look) -> Drawn {
    let caption = exhibit.caption.iter().flat_map(|it| look.paragraph(Role::Faint, &it.say(look.lang), width));
    let mut lines: Lines = caption.collect();
    let wish = Wish { width, height: height.saturating_sub(lines.len()), ascii: look.ascii, previous };
    let body = diagram(&exhibit.body, wish, look).unwrap_or_else(|| text(&exhibit.body, width, look));
    let marked = body.marked.iter().map(|row| row + lines.len()).collect();
    lines.extend(body.lines);
    Drawn { lines, marked, picture: body.picture }
}

/// The graph in the look's spelling, with its picture if one fits.
fn fitted(graph: StateGraph, wish: Wish, look: Look) -> Option<(StateGraph, Picture)> {
    let graph = Some(graph).filter(|it| it.nodes.len() * CELLS_A_STATE <= wish.width * wish.height)?;
    let graph = graph.respelled(|text| look.spell(&report::sanitize(text)).into_owned());
    let fits = |picture: &Picture| (1..=wish.width).contains(&picture.width) && picture.height <= wish.height;
    let picture = diagram::draw(&graph, wish, &Budget::new(WORK)).ok().filter(fits)?;
    Some((graph, picture))
}

/// The question's settings stand in a line above the graph.
fn instance_diagram(instance: &Instance, marks: &Marks, wish: Wish, look: Look) -> Option<Drawn> {
    let graph = StateGraph::of_instance(instance, marks)?;
    let head = [vec![instance.problem().name().to_owned()], Printed::of(instance).question].concat().join("; ");
    let mut lines = look.paragraph(Role::Plain, &head, wish.width);
    let (graph, picture) = fitted(graph, Wish { height: wish.height.saturating_sub(lines.len()), ..wish }, look)?;
    let role = |part| if matches!(part, Part::State(_)) { Role::ActiveState } else { Role::TakenEdge };
    let lit: Vec<_> = marks.lit().map(|part| (part, role(part))).collect();
    lines.extend(Diagram { graph: &graph, picture: &picture, lit: &lit, follow: &[], is_centred: false }.lines(look));
    let marked = if lit.is_empty() { Vec::new() } else { (0..lines.len()).collect() };
    Some(Drawn { lines, marked, picture: Some(picture) })
}

fn diagram(body: &Body, wish: Wish, look: Look) -> Option<Drawn> {
    if let Body::Instance { instance, marks } = body {
        return instance_diagram(instance, marks, wish, look);
    }
    let Body::Object { model, marked_rules, marked_states, .. } = body else { return None };
    let (graph, picture) = fitted(StateGraph::of(model)?, wish, look)?;
    let mut lit: Vec<_> = marked_states.iter().map(|&state| (Part::State(state), Role::ActiveState)).collect();
    for (edge, it) in graph.edges.iter().enumerate() {
        for (label, _) in
            it.labels.iter().enumerate().filter(|(_, it)| it.rules.iter().any(|r| marked_rules.contains(r)))
        {
            lit.extend([Part::Edge(edge), Part::Label { edge, label }].map(|part| (part, Role::TakenEdge)));
        }
    }
    let lines = Diagram { graph: &graph, picture: &picture, lit: &lit, follow: &[], is_centred: false }.lines(look);
    let marked = if lit.is_empty() { Vec::new() } else { (0..lines.len()).collect() };
    Some(Drawn { lines, marked, picture: Some(picture) })
}

fn text(body: &Body, width: usize, look: Look) -> Drawn {
    let mut drawn = Drawn::default();
    let spell = |cell: &str| look.spell(&report::sanitize(cell)).into_owned();
    for (row, line) in report::marked_lines(look.lang, body, spell).iter().enumerate() {
        let first = drawn.lines.len();
        drawn.lines.extend(match body {
            Body::Prose(_) => look.paragraph(Role::Plain, &line.text, width),
            Body::Table { .. } => vec![lit(line, if row == 0 { Role::Strong } else { Role::Plain }, look)],
            Body::Object { kind, .. } if line.marks.is_empty() => broken(highlighted(&line.text, *kind, look), width),
            Body::Object { .. } | Body::Instance { .. } | Body::Lines { .. } => {
                broken(lit(line, Role::Plain, look), width)
            }
        });
        drawn.marked.extend((first..drawn.lines.len()).filter(|_| !line.marks.is_empty()));
    }
    drawn
}

fn lit(line: &MarkedLine, role: Role, look: Look) -> Line<'static> {
    let pieces = line.pieces().into_iter();
    pieces.map(|(text, is_marked)| look.span(if is_marked { Role::Current } else { role }, text)).collect()
}

/// Breaks a formula after a blank if it has one, and else anywhere. The further lines are indented.
fn broken(line: Line<'static>, width: usize) -> Lines {
    const INDENT: &str = "    ";
    if line.width() <= width || width < 2 * INDENT.len() {
        return vec![line];
    }
    let cells: Vec<_> = line.spans.iter().flat_map(|span| span.content.chars().map(|c| (c, span.style))).collect();
    let (mut lines, mut rest) = (Lines::new(), &cells[..]);
    while !rest.is_empty() {
        let indent = if lines.is_empty() { "" } else { INDENT };
        let most = fitting(rest.iter().map(|&(c, _)| c), width - indent.len()).count().max(1);
        let blank = rest[..most].iter().rposition(|&(c, _)| c == ' ').filter(|&at| most < rest.len() && 2 * at > most);
        let (row, others) = rest.split_at(blank.map_or(most, |at| at + 1));
        let mut line = Line::from(indent);
        for run in row.chunk_by(|one, other| one.1 == other.1) {
            line.spans.push(ratatui::text::Span::styled(run.iter().map(|&(c, _)| c).collect::<String>(), run[0].1));
        }
        lines.push(line);
        rest = others;
    }
    lines
}
