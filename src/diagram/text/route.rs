//! Finds one edge's cheapest line by A*, and a place on it for the label.

use super::board::{ACROSS, Board, DOWN, Point, Rect, Route, Spot};
use super::lettering::Block;
use crate::words::{Budget, Exhausted};

pub const CROSSING: i32 = 34;
const BEND: i32 = 7;
/// By heading: right, down, left, up.
const STEPS: [(i32, i32); 4] = [(1, 0), (0, 1), (-1, 0), (0, -1)];
/// Two columns are about as long as one row.
const STEP: i32 = 2;
/// A search state is a point's index times 8, plus this once the label is passed, plus the heading.
const LABELLED: usize = 4;
const NONE: u32 = u32::MAX;

/// Which ports suit an edge best. Opposite edges between boxes in line run on either side of the middle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lane {
    Middle,
    Top,
    Bottom,
    OffCentre,
}

pub struct Request<'a> {
    pub from: Rect,
    pub to: Rect,
    pub label: &'a Block,
    pub lane: Lane,
}

/// Where a line may meet a box: in the border at the top and bottom, and next to the border at the sides.
struct Port {
    index: usize,
    outwards: usize,
    cost: i32,
}

/// A line that begins at a corner has neither a joint nor an arrowhead there, so `corner` is higher at its source.
fn free_ports(board: &Board, of: Rect, lane: Lane, corner: i32) -> Vec<Port> {
    let mut ports = Vec::new();
    let mut offer = |x, y, outwards, cost| {
        let index = board.index(Point { x, y });
        if board.sites[index].lines == 0 && board.sites[index].reserved == 0 {
            ports.push(Port { index, outwards, cost });
        }
    };
    for (row, own) in (0..).zip([Lane::Top, Lane::Middle, Lane::Bottom]) {
        let cost = if own == lane {
            2
        } else if own == Lane::Middle {
            6
        } else {
            corner
        };
        offer(of.right(), of.y + row, 0, cost);
        offer(of.x - 1, of.y + row, 2, cost);
    }
    for x in of.x..of.right() {
        let is_central = (2 * (x - of.x) + 1 - of.width).abs() <= 1;
        let cost = if is_central == (lane != Lane::OffCentre) { 0 } else { 3 };
        offer(x, of.y + 2, 1, cost);
        offer(x, of.y, 3, cost);
    }
    ports
}

#[derive(Clone, Copy)]
struct Entry {
    state: u32,
    cost: i32,
    /// The entry from which this one was reached.
    parent: u32,
    /// The next entry in the same bucket.
    next: u32,
}

/// The memory of a search, kept for the next one.
#[derive(Default)]
pub struct Router {
    /// In quarters: above 4, the search trades the best route for speed.
    haste: i32,
    /// Among many edges, a long way round is harder to follow than one more crossing.
    crossing: i32,
    /// By state: the least cost so far, plus one. Zero for a state not yet reached.
    reached: Vec<i32>,
    entries: Vec<Entry>,
    /// By estimated total cost: the entry added last.
    buckets: Vec<u32>,
    bucket: usize,
    goal: Rect,
}

impl Router {
    pub fn new(is_large: bool) -> Self {
        let (haste, crossing) = if is_large { (6, CROSSING * 2 / 5) } else { (4, CROSSING) };
        Self { haste, crossing, ..Self::default() }
    }

    pub fn route(&mut self, board: &Board, request: &Request, budget: &Budget) -> Result<Option<Route>, Exhausted> {
        // Most lines have room for their label anyway, and a search that need not care is much faster.
        for minds_label in [false, true] {
            let found = self.search(board, request, minds_label);
            budget.spend(self.entries.len() + 20)?;
            let Some((points, mut cost)) = found else { break };
            cost -= self.crossing * points.iter().filter(|&&point| board.site(point).lines != 0).count() as i32;
            if request.label.lines.is_empty() {
                return Ok(Some(Route { points, spot: None, cost }));
            }
            let meets_itself = minds_label && (1..points.len()).any(|step| points[..step].contains(&points[step]));
            if let Some((price, spot)) = best_spot(board, &points, request.label).filter(|_| !meets_itself) {
                return Ok(Some(Route { points, spot: Some(spot), cost: cost + price }));
            }
        }
        Ok(None)
    }

    fn search(&mut self, board: &Board, request: &Request, minds_label: bool) -> Option<(Vec<Point>, i32)> {
        for entry in &self.entries {
            self.reached[entry.state as usize] = 0;
        }
        if self.reached.len() < board.sites.len() * 8 {
            self.reached = vec![0; board.sites.len() * 8];
        }
        self.entries.clear();
        self.buckets.clear();
        (self.bucket, self.goal) = (0, request.to.grown(1, 0));
        let ends = free_ports(board, request.to, request.lane, 13);
        for port in free_ports(board, request.from, request.lane, 22).iter().filter(|_| !ends.is_empty()) {
            let state = port.index * 8 + port.outwards + if minds_label { 0 } else { LABELLED };
            self.push(state, board.point(port.index), port.cost, NONE);
        }
        // A state's heading is the one in which the line leaves its point.
        while let Some(id) = self.pop() {
            let Entry { state, cost, parent, .. } = self.entries[id as usize];
            let (index, layer, heading) = (state as usize / 8, state as usize & LABELLED, state as usize & 3);
            if parent != NONE && board.sites[index].is_solid {
                return Some((self.trace(board, id), cost));
            }
            let (dx, dy) = STEPS[heading];
            let here = board.point(index);
            let next = Point { x: here.x + dx, y: here.y + dy };
            let index = board.index(next);
            let site = board.sites[index];
            let cost = cost + STEP + site.toll;
            let state = index * 8 + layer;
            if site.is_solid {
                let port = ends.iter().find(|port| port.index == index && port.outwards == heading ^ 2);
                if let Some(port) = port.filter(|_| layer == LABELLED) {
                    self.push(state + heading, next, cost - site.toll + port.cost, id);
                }
            } else if site.reserved > 0 {
                continue;
            } else if site.lines == 0 {
                self.push(state + (heading ^ 1), next, cost + BEND, id);
                self.push(state + (heading ^ 3), next, cost + BEND, id);
                self.push(state + heading, next, cost, id);
                if layer != LABELLED && site.shaded == 0 {
                    self.pass_label(board, request.label, next, heading, cost, id);
                }
            } else if site.lines == if dy == 0 { DOWN } else { ACROSS } {
                self.push(state + heading, next, cost + self.crossing, id);
            }
        }
        None
    }

    /// Runs straight through the label, if that can begin at `first`.
    fn pass_label(&mut self, board: &Board, label: &Block, first: Point, heading: usize, cost: i32, parent: u32) {
        let (dx, dy) = STEPS[heading];
        let steps = if dy == 0 { label.span() } else { label.height() } - 1;
        let last = Point { x: first.x + dx * steps, y: first.y + dy * steps };
        let corner = if heading < 2 { first } else { last };
        if let Some(price) = Spot::choices(label, corner, dy == 0).find_map(|spot| board.price(spot)) {
            let cost = cost + steps * STEP + price;
            self.push(board.index(last) * 8 + LABELLED + heading, last, cost, parent);
        }
    }

    fn push(&mut self, state: usize, at: Point, cost: i32, parent: u32) {
        let reached = &mut self.reached[state];
        if *reached != 0 && *reached <= cost + 1 {
            return;
        }
        *reached = cost + 1;
        let mut bucket = (cost + self.estimate(at, state & 3) * self.haste / 4) as usize;
        if bucket < self.bucket {
            bucket = self.bucket;
        }
        if bucket >= self.buckets.len() {
            self.buckets.resize(bucket + 64, NONE);
        }
        let head = &mut self.buckets[bucket];
        let next = std::mem::replace(head, self.entries.len() as u32);
        self.entries.push(Entry { state: state as u32, cost, parent, next });
    }

    fn pop(&mut self) -> Option<u32> {
        while self.bucket < self.buckets.len() {
            let id = self.buckets[self.bucket];
            if id == NONE {
                self.bucket += 1;
                continue;
            }
            let entry = self.entries[id as usize];
            self.buckets[self.bucket] = entry.next;
            if self.reached[entry.state as usize] == entry.cost + 1 {
                return Some(id);
            }
        }
        None
    }

    /// The cost of the rest of the way on an empty board.
    fn estimate(&self, at: Point, heading: usize) -> i32 {
        let towards = |at: i32, first: i32, length: i32| match at - first {
            offset if offset < 0 => -offset,
            offset if offset >= length => length - 1 - offset,
            _ => 0,
        };
        let (x, y) = (towards(at.x, self.goal.x, self.goal.width), towards(at.y, self.goal.y, self.goal.height));
        let (dx, dy) = STEPS[heading];
        let (ahead, aside) = (x * dx + y * dy, x * dy + y * dx);
        let bends = if ahead < 0 { 2 } else { (aside != 0) as i32 };
        (x.abs() + y.abs()) * STEP + bends * BEND
    }

    fn trace(&self, board: &Board, mut id: u32) -> Vec<Point> {
        let mut points: Vec<Point> = Vec::new();
        while let Some(entry) = self.entries.get(id as usize) {
            let point = board.point(entry.state as usize / 8);
            // The points under a label have no entries.
            while let Some(&last) = points.last().filter(|last| (last.x - point.x + last.y - point.y).abs() > 1) {
                points.push(Point { x: last.x + (point.x - last.x).signum(), y: last.y + (point.y - last.y).signum() });
            }
            points.push(point);
            id = entry.parent;
        }
        points.reverse();
        points
    }
}

/// Prefers the middle of a level stretch, and on a long line the part near its beginning.
fn best_spot(board: &Board, points: &[Point], label: &Block) -> Option<(i32, Spot)> {
    let mut best: Option<(i32, i32, Spot)> = None;
    let mut start = 0;
    while start + 1 < points.len() {
        let is_across = points[start].y == points[start + 1].y;
        let in_line = |point: &&Point| if is_across { point.y == points[start].y } else { point.x == points[start].x };
        let end = start + points[start..].iter().take_while(in_line).count() - 1;
        let length = if is_across { label.span() } else { label.height() } as usize;
        for first in start + 1..(end + 1).saturating_sub(length) {
            let last = first + length - 1;
            let off_centre = (first - start).abs_diff(end - last);
            let flaws = (off_centre.min(12) + first / 3 + if is_across { 0 } else { 6 }) as i32;
            if best.is_some_and(|best| best.0 <= flaws) {
                continue;
            }
            let corner = Point { x: points[first].x.min(points[last].x), y: points[first].y.min(points[last].y) };
            for spot in Spot::choices(label, corner, is_across) {
                let Some(price) = board.price(spot) else { continue };
                if best.is_none_or(|best| flaws + 3 * price < best.0)
                    && points.iter().filter(|&&point| spot.body.contains(point)).count() == length
                {
                    best = Some((flaws + 3 * price, price, spot));
                }
            }
        }
        start = end;
    }
    best.map(|(_, price, spot)| (price, spot))
}
