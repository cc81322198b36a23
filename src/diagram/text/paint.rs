//! Turns boxes, routes and labels into glyphs.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use super::Part;
use super::board::{Point, Rect, Route, Seat, Spot};
use super::lettering::{Block, Line};
use super::picture::Glyph;
use super::subject::Vertex;
use super::wiring::Wiring;
use crate::words::{Id, State};

/// Corners come in reading order, and what depends on a heading in the order right, down, left, up.
struct Strokes {
    across: char,
    down: char,
    corners: [char; 4],
}

struct Border {
    strokes: Strokes,
    exits: [char; 4],
}

pub struct Style {
    line: Strokes,
    arrowheads: [char; 4],
    plain: Border,
    double: Border,
    /// A label with one of these stands in brackets, so that it is not read as part of a line or a box.
    pub lookalikes: &'static str,
}

const ROUND: Strokes = Strokes { across: '─', down: '│', corners: ['╭', '╮', '╰', '╯'] };

pub const UNICODE: Style = Style {
    line: ROUND,
    arrowheads: ['▶', '▼', '◀', '▲'],
    plain: Border { strokes: ROUND, exits: ['├', '┬', '┤', '┴'] },
    double: Border {
        strokes: Strokes { across: '═', down: '║', corners: ['╔', '╗', '╚', '╝'] },
        exits: ['╟', '╤', '╢', '╧'],
    },
    lookalikes: "─│╭╮╰╯▶▼◀▲",
};

pub const ASCII: Style = Style {
    line: Strokes { across: '-', down: '|', corners: ['.', '.', '\'', '\''] },
    arrowheads: ['>', 'v', '<', '^'],
    plain: Border { strokes: Strokes { across: '-', down: '|', corners: ['+'; 4] }, exits: ['|'; 4] },
    double: Border { strokes: Strokes { across: '=', down: '#', corners: ['#'; 4] }, exits: ['#', '|', '#', '|'] },
    lookalikes: "-|.'<>^+=#[] ",
};

impl Style {
    fn border(&self, vertex: &Vertex) -> &Border {
        if vertex.is_final { &self.double } else { &self.plain }
    }
}

/// The rows of glyphs, without blank rows or columns before them.
pub fn paint(wiring: &Wiring, style: &Style, undirected: bool) -> Vec<Vec<Glyph>> {
    let mut canvas = Canvas { style, cells: BTreeMap::new() };
    let subject = wiring.subject;
    for (state, (vertex, &rect)) in subject.vertices.iter().zip(&wiring.frame.boxes).enumerate() {
        canvas.state(State::new(state), vertex, rect);
    }
    for (edge, (arc, route)) in subject.arcs.iter().zip(&wiring.routes).enumerate() {
        let Some(route) = route else { continue };
        canvas.line(route, Part::Edge(edge));
        canvas.exit(route, style.border(&subject.vertices[arc.from]), wiring.frame.boxes[arc.from]);
        if undirected {
            canvas.join(route, style.border(&subject.vertices[arc.to]), wiring.frame.boxes[arc.to], Part::Edge(edge));
        }
        if let Some(spot) = route.spot {
            canvas.label(&arc.label, spot);
        }
    }
    let top = canvas.cells.keys().next().map_or(0, |&(y, _)| y);
    let left = canvas.cells.keys().map(|&(_, x)| x).min().unwrap_or(0);
    let mut rows: Vec<Vec<Glyph>> = Vec::new();
    for ((y, x), glyph) in canvas.cells {
        let row = (y - top) as usize;
        rows.resize_with(row + 1, Vec::new);
        rows[row].push(Glyph { column: (x - left) as usize, ..glyph });
    }
    rows
}

fn heading(from: Point, to: Point) -> usize {
    match (to.x - from.x, to.y - from.y) {
        (1, _) => 0,
        (_, 1) => 1,
        (-1, _) => 2,
        _ => 3,
    }
}

struct Canvas<'a> {
    style: &'a Style,
    /// By row and column.
    cells: BTreeMap<(i32, i32), Glyph>,
}

impl Canvas<'_> {
    fn put(&mut self, x: i32, y: i32, text: impl Into<String>, part: Part) {
        self.cells.insert((y, x), Glyph { column: 0, text: text.into(), part, also: None });
    }

    fn write(&mut self, mut x: i32, y: i32, line: &Line) {
        for (text, part) in &line.glyphs {
            self.put(x, y, text, *part);
            for covered in 1..text.width() as i32 {
                self.cells.remove(&(y, x + covered));
            }
            x += text.width() as i32;
        }
    }

    fn state(&mut self, state: State, vertex: &Vertex, rect: Rect) {
        let (strokes, part) = (&self.style.border(vertex).strokes, Part::State(state));
        let (left, right) = (2 * rect.x - 1, 2 * rect.right() - 1);
        let [top_left, top_right, bottom_left, bottom_right] = strokes.corners;
        let rows = [
            (top_left, strokes.across, top_right),
            (strokes.down, ' ', strokes.down),
            (bottom_left, strokes.across, bottom_right),
        ];
        for (y, (first, middle, last)) in (rect.y..).zip(rows) {
            self.put(left, y, first, part);
            (left + 1..right).for_each(|x| self.put(x, y, middle, part));
            self.put(right, y, last, part);
        }
        self.write(left + (right - left + 1 - vertex.name.width) / 2, rect.y + 1, &vertex.name);
        if vertex.is_start {
            let arrow = [self.style.line.across, self.style.line.across, self.style.arrowheads[0]];
            (left - 3..).zip(arrow).for_each(|(x, stroke)| self.put(x, rect.y + 1, stroke, Part::Start(state)));
        }
    }

    fn line(&mut self, route: &Route, part: Part) {
        let strokes = &self.style.line;
        for (step, pair) in route.points.windows(2).enumerate() {
            let (at, comes) = (pair[1], heading(pair[0], pair[1]));
            if pair[0].y == at.y {
                self.put(pair[0].x + at.x, at.y, strokes.across, part);
                if step == 0 {
                    self.put(2 * pair[0].x, at.y, strokes.across, part);
                }
            }
            let stroke = match route.points.get(step + 2).map(|&next| (comes, heading(at, next))) {
                None => {
                    self.put(2 * at.x, at.y, self.style.arrowheads[comes], part);
                    continue;
                }
                Some((3, 0) | (2, 1)) => strokes.corners[0],
                Some((0, 1) | (3, 2)) => strokes.corners[1],
                Some((1, 0) | (2, 3)) => strokes.corners[2],
                Some((0, 3) | (1, 2)) => strokes.corners[3],
                Some((0 | 2, _)) => strokes.across,
                Some(_) => strokes.down,
            };
            match self.cells.get_mut(&(at.y, 2 * at.x)) {
                // At a crossing the upright line passes over the level one, so nothing looks like a join.
                Some(crossed) if stroke == strokes.across => crossed.also = Some(part),
                Some(crossed) => *crossed = Glyph { column: 0, text: stroke.into(), part, also: Some(crossed.part) },
                None => self.put(2 * at.x, at.y, stroke, part),
            }
        }
    }

    /// Joins a line to the border that it leaves. A corner keeps its shape.
    fn exit(&mut self, route: &Route, border: &Border, rect: Rect) {
        let (port, outwards) = (route.points[0], heading(route.points[0], route.points[1]));
        let x = 2 * port.x + [-1, 0, 1, 0][outwards];
        if let Some(cell) = self.cells.get_mut(&(port.y, x)).filter(|_| outwards % 2 == 1 || port.y == rect.y + 1) {
            cell.text = border.exits[outwards].into();
        }
    }

    /// Ends a line as it starts, in place of its arrowhead.
    fn join(&mut self, route: &Route, border: &Border, rect: Rect, part: Part) {
        let [.., before, last] = route.points[..] else { return };
        let (outwards, strokes) = (heading(last, before), &self.style.line);
        self.put(2 * last.x, last.y, if outwards % 2 == 0 { strokes.across } else { strokes.down }, part);
        let (x, y) = match outwards {
            1 => (2 * last.x, rect.y + 2),
            3 => (2 * last.x, rect.y),
            _ => (2 * last.x + [-1, 0, 1, 0][outwards], last.y),
        };
        if let Some(cell) = self.cells.get_mut(&(y, x)).filter(|_| outwards % 2 == 1 || y == rect.y + 1) {
            cell.text = border.exits[outwards].into();
        }
    }

    /// Lines are flush left, as far as each still meets an upright line that runs through them.
    fn label(&mut self, label: &Block, Spot { body, seat }: Spot) {
        let (first, last) = (2 * body.x, 2 * body.right() - 2);
        let centre = if let Seat::Column(x) = seat { 2 * x } else { (first + last) / 2 };
        let left = (centre - (label.width - 1) / 2).min(last + 1 - label.width).max(first);
        for (y, line) in (body.y..).zip(&label.lines) {
            let x = if let Seat::Row(_) = seat { left } else { left.max(centre + 1 - line.width) };
            self.write(x, y, line);
        }
    }
}
