//! The lattice on which lines run, and what occupies it.
//!
//! It has a point in every row and in every second column. So there is always a blank between two
//! things side by side, and a stroke on both sides of a crossing.

use super::frame::Frame;
use super::lettering::Block;

pub const ACROSS: u8 = 1;
pub const DOWN: u8 = 2;
const TURN: u8 = 7;
/// For each point that makes the picture larger than wished.
const TRESPASS: i32 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Rect {
    pub fn at(point: Point) -> Self {
        Self { x: point.x, y: point.y, width: 1, height: 1 }
    }

    pub fn right(self) -> i32 {
        self.x + self.width
    }

    pub fn bottom(self) -> i32 {
        self.y + self.height
    }

    pub fn grown(self, x: i32, y: i32) -> Self {
        Self { x: self.x - x, y: self.y - y, width: self.width + 2 * x, height: self.height + 2 * y }
    }

    pub fn union(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        Self { x, y, width: self.right().max(other.right()) - x, height: self.bottom().max(other.bottom()) - y }
    }

    pub fn contains(self, point: Point) -> bool {
        point.x >= self.x && point.x < self.x + self.width && point.y >= self.y && point.y < self.y + self.height
    }
}

/// How a label is tied to its edge.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Seat {
    /// The line runs through it in this row.
    Row(i32),
    /// The line runs through it in this column.
    Column(i32),
    /// It stands on a loop, or hangs from one.
    Loop,
}

#[derive(Clone, Copy)]
pub struct Spot {
    pub body: Rect,
    pub seat: Seat,
}

impl Spot {
    /// The ways to seat a label on a straight line, so that `at` is its leftmost or topmost point on the line.
    pub fn choices(label: &Block, at: Point, is_across: bool) -> impl Iterator<Item = Self> {
        let (span, height) = (label.span(), label.height());
        let count = if is_across { height } else { span };
        (0..if count == 1 { 1 } else { 3 }).map(move |choice| {
            let before = [count / 2, count - 1, 0][choice];
            if is_across {
                Self { body: Rect { x: at.x, y: at.y - before, width: span, height }, seat: Seat::Row(at.y) }
            } else {
                let width = if choice == 0 { span | 1 } else { span };
                Self { body: Rect { x: at.x - before, y: at.y, width, height }, seat: Seat::Column(at.x) }
            }
        })
    }

    /// Where no other line may run: text that does not interrupt a line could be taken for a neighbour's.
    fn reserve(self) -> Rect {
        let above = i32::from(self.seat != Seat::Row(self.body.y));
        let below = i32::from(self.seat != Seat::Row(self.body.bottom() - 1));
        Rect { y: self.body.y - above, height: self.body.height + above + below, ..self.body }
    }
}

/// An edge's line from port to port, with its label.
#[derive(Clone)]
pub struct Route {
    pub points: Vec<Point>,
    pub spot: Option<Spot>,
    /// Without its crossings, which change as other routes do.
    pub cost: i32,
}

#[derive(Clone, Copy, Default)]
pub struct Site {
    /// Part of a box, a port beside one, a start arrow or the rim.
    pub is_solid: bool,
    /// `ACROSS`, `DOWN`, both at a crossing, or `TURN`.
    pub lines: u8,
    /// The number of labels that keep lines away.
    pub reserved: i8,
    /// The number of labels and start arrows that keep labels away.
    pub shaded: i8,
    pub toll: i32,
}

pub struct Board {
    pub area: Rect,
    pub sites: Vec<Site>,
    pub crossings: i32,
}

impl Board {
    /// Lines may run anywhere in `area`, but would rather stay in `window`.
    pub fn new(frame: &Frame, area: Rect, window: Rect) -> Self {
        let rim = Site { is_solid: true, ..Site::default() };
        let mut board = Self { area, sites: vec![rim; (area.width * area.height) as usize], crossings: 0 };
        board.change(area.grown(-1, -1), |site| *site = Site { toll: TRESPASS, ..Site::default() });
        board.change(window, |site| site.toll = 0);
        for &rect in &frame.boxes {
            board.change(rect.grown(0, 1), |site| site.toll += 1);
            board.change(rect.grown(1, 0), |site| site.is_solid = true);
        }
        board
    }

    pub fn index(&self, point: Point) -> usize {
        ((point.y - self.area.y) * self.area.width + point.x - self.area.x) as usize
    }

    pub fn point(&self, index: usize) -> Point {
        Point { x: self.area.x + index as i32 % self.area.width, y: self.area.y + index as i32 / self.area.width }
    }

    pub fn site(&self, point: Point) -> Site {
        self.sites[self.index(point)]
    }

    fn change(&mut self, rect: Rect, change: impl Fn(&mut Site)) {
        let (left, right) = (rect.x.max(self.area.x), rect.right().min(self.area.right()));
        for y in rect.y.max(self.area.y)..rect.bottom().min(self.area.bottom()) {
            let first = self.index(Point { x: left, y });
            self.sites[first..first + (right - left) as usize].iter_mut().for_each(&change);
        }
    }

    pub fn add_start_arrow(&mut self, of: Rect) {
        let arrow = Rect { x: of.x - 2, y: of.y + 1, width: 2, height: 1 };
        self.change(arrow, |site| (site.is_solid, site.lines) = (true, TURN));
        self.change(arrow.grown(1, 1), |site| (site.shaded, site.toll) = (site.shaded + 1, site.toll + 3));
    }

    pub fn add(&mut self, route: &Route) {
        self.mark(route, 1);
    }

    pub fn remove(&mut self, route: &Route) {
        self.mark(route, -1);
    }

    fn mark(&mut self, route: &Route, sign: i8) {
        let last = route.points.len() - 1;
        for (step, &point) in route.points.iter().enumerate() {
            let (before, after) = (route.points[step.saturating_sub(1)], route.points[last.min(step + 1)]);
            let lines = match (before.x == after.x, before.y == after.y) {
                (true, _) => DOWN,
                (_, true) => ACROSS,
                _ => TURN,
            };
            let index = self.index(point);
            if self.sites[index].lines & !lines != 0 {
                self.crossings += i32::from(sign);
            }
            self.sites[index].lines ^= lines;
        }
        if let Some(spot) = route.spot {
            self.change(spot.reserve(), |site| site.reserved += sign);
            self.change(spot.body.grown(1, 1), |site| site.shaded += sign);
        }
    }

    /// What a label costs here, if it may stand here. Its own line is not on the board yet.
    pub fn price(&self, spot: Spot) -> Option<i32> {
        let (body, reserve) = (spot.body, spot.reserve());
        if body.grown(1, 1).union(self.area) != self.area {
            return None;
        }
        // A line is easiest to follow through the middle of a label.
        let mut price = if matches!(spot.seat, Seat::Column(x) if x != body.x + body.width / 2 || body.width % 2 == 0) {
            3
        } else {
            0
        };
        for y in body.y - 1..body.bottom() + 1 {
            let first = self.index(Point { x: body.x, y });
            let (is_body, is_reserve) = (y >= body.y && y < body.bottom(), y >= reserve.y && y < reserve.bottom());
            let mut worst = 0;
            for site in &self.sites[first..first + body.width as usize] {
                if is_reserve && site.lines != 0 || is_body && (site.is_solid || site.shaded > 0 || site.reserved > 0) {
                    return None;
                }
                worst = worst.max(if is_body { site.toll } else { 2 * i32::from(site.lines != 0 || site.is_solid) });
            }
            price += worst;
        }
        Some(price)
    }
}
