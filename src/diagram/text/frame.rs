//! Turns slots into boxes and loops on the lattice, with room between them for lines and labels.

use super::board::{Rect, Seat, Spot};
use super::lettering::Block;
use super::place::Slot;
use super::subject::{Subject, Vertex};

/// How much room is left between boxes. At 0, the boxes are narrow too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spacing(pub i32);

impl Spacing {
    pub const USUAL: Self = Self(2);

    /// In lattice points, of which the first and the last are ports.
    pub fn across(self) -> i32 {
        (self.0 + 2).max(3)
    }

    pub fn down(self) -> i32 {
        (self.0 + 1).max(2)
    }

    /// The width of a box in lattice points, which is also the number of ports at its top.
    pub fn box_span(self, vertex: &Vertex) -> i32 {
        let for_name =
            if self.0 == 0 { (vertex.name.width / 2 + 1).max(2) } else { (vertex.name.width / 2 + 2).max(3) };
        let edges = vertex.neighbours.len() as i32 + 3 * i32::from(vertex.is_start);
        let at_sides = (6 - self.0).max(0);
        let open_sides = if vertex.own_loop.is_some() { 1 } else { 2 };
        for_name.max((edges - at_sides + open_sides - 1) / open_sides)
    }
}

pub struct Loop {
    pub arc: usize,
    /// The line from one corner to the other, in the row next to the box.
    pub bow: Rect,
    pub spot: Option<Spot>,
}

impl Loop {
    /// A loop that shares its side with an upright edge leaves a port for it, if its label allows.
    fn new(arc: usize, label: &Block, of: Rect, is_below: bool, shares_side: bool) -> Self {
        let least = label.width / 2 + 2;
        let is_inline = least <= of.width;
        let (x, width) = if shares_side && least < of.width && label.height() <= 1 {
            (of.right() - least, least)
        } else {
            let width = if is_inline { label.span() + 2 } else { 3 }.min(of.width);
            (of.x + (of.width - width) / 2, width)
        };
        let y = if is_below { of.bottom() } else { of.y - 1 };
        let bow = Rect { x, y, width, height: 1 };
        let spot = if is_inline {
            let top = if is_below { y } else { y + 1 - label.height() };
            Spot { body: Rect { y: top, height: label.height(), ..bow }, seat: Seat::Row(y) }
        } else {
            let span = label.span() + (label.span() + width) % 2;
            let y = if is_below { y + 1 } else { y - label.height() };
            let body = Rect { x: bow.x + (width - span) / 2, y, width: span, height: label.height() };
            Spot { body, seat: Seat::Loop }
        };
        Self { arc, bow, spot: (label.height() > 0).then_some(spot) }
    }

    fn bounds(&self) -> Rect {
        self.spot.map_or(self.bow, |spot| spot.body.union(self.bow))
    }
}

pub struct Frame {
    /// By state. A box's left and right borders lie in the columns just outside its points.
    pub boxes: Vec<Rect>,
    pub loops: Vec<Loop>,
    /// Around all boxes, loops and start arrows.
    pub hull: Rect,
}

impl Frame {
    pub fn new(subject: &Subject, slots: &[Slot], spacing: Spacing) -> Self {
        let count = slots.len();
        let loop_of = |state: usize, of: Rect| {
            let arc = subject.vertices[state].own_loop?;
            let (here, is_below) = (slots[state], loops_below(subject, slots, state));
            let facing = Slot { row: here.row + if is_below { 1 } else { -1 }, ..here };
            let shares_side = subject.vertices[state].neighbours.iter().any(|&other| slots[other] == facing);
            Some(Loop::new(arc, &subject.arcs[arc].label, of, is_below, shares_side))
        };
        let spans = subject.vertices.iter().map(|vertex| spacing.box_span(vertex));
        let mut boxes: Vec<Rect> = spans.map(|width| Rect { x: -(width - 1) / 2, y: 0, width, height: 3 }).collect();
        let extent = |state: usize, of: Rect| {
            let arrow = if subject.vertices[state].is_start { Rect { x: of.x - 2, ..of } } else { of };
            loop_of(state, of).map_or(of, |own| own.bounds().union(of)).union(arrow)
        };
        let extents: Vec<Rect> = (0..count).map(|state| extent(state, boxes[state])).collect();
        let mut labels = vec![Vec::new(); count * count];
        for arc in &subject.arcs {
            labels[arc.from * count + arc.to].push(&arc.label);
            labels[arc.to * count + arc.from].push(&arc.label);
        }

        let xs = positions(slots.iter().map(|slot| slot.column).collect(), |a, b| {
            let mut gap = spacing.across();
            let between = &labels[a * count + b];
            if slots[a].row != slots[b].row {
                return boxes[a].right() + gap - boxes[b].x;
            }
            gap = between.iter().map(|label| label.span() + 2).fold(gap, i32::max);
            gap += if subject.vertices[b].is_start { 2 } else { 0 };
            (boxes[a].right() + gap - boxes[b].x).max(extents[a].right() + (spacing.0 - 1).max(1) - extents[b].x)
        });
        let ys = positions(slots.iter().map(|slot| slot.row).collect(), |a, b| {
            let between = &labels[a * count + b];
            let tallest = between.iter().map(|label| label.height()).max().unwrap_or(0);
            let mut gap = spacing.down();
            if slots[a].column == slots[b].column && spacing >= Spacing::USUAL {
                gap = gap.max(tallest + 2);
            }
            if xs[a] + extents[a].x <= xs[b] + extents[b].right() && xs[b] + extents[b].x <= xs[a] + extents[a].right()
            {
                gap = gap.max(tallest).max(extents[a].bottom() - 3 - extents[b].y + (spacing.0 - 1).max(1));
            }
            3 + gap
        });

        for (state, rect) in boxes.iter_mut().enumerate() {
            *rect = Rect { x: rect.x + xs[state], y: ys[state], ..*rect };
        }
        let hull = (0..count).map(|state| extent(state, boxes[state])).reduce(Rect::union).unwrap_or_default();
        Self { loops: (0..count).filter_map(|state| loop_of(state, boxes[state])).collect(), boxes, hull }
    }
}

/// A loop takes the side that the other edges need less.
fn loops_below(subject: &Subject, slots: &[Slot], state: usize) -> bool {
    let here = slots[state];
    let pull = |&other: &usize| {
        (here.row - slots[other].row).signum() * if slots[other].column == here.column { 3 } else { 1 }
    };
    let upwards: i32 = subject.vertices[state].neighbours.iter().map(pull).sum();
    upwards > 0 || upwards == 0 && here.row > 0 && slots.iter().all(|slot| slot.row <= here.row)
}

/// For each state the least position of its line, such that it is `distance` after every state in an earlier line.
fn positions(lines: Vec<i32>, distance: impl Fn(usize, usize) -> i32) -> Vec<i32> {
    let mut positions = vec![0; lines.len()];
    for line in 1..=lines.iter().copied().max().unwrap_or(0) {
        let members = || (0..lines.len()).filter(|&state| lines[state] == line);
        let earlier = (0..lines.len()).filter(|&state| lines[state] < line);
        let pairs = earlier.flat_map(|a| members().map(move |b| (a, b)));
        let position = pairs.map(|(a, b)| positions[a] + distance(a, b)).max().unwrap_or(0);
        members().for_each(|state| positions[state] = position);
    }
    positions
}
