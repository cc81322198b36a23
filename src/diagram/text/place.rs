//! Gives each state a slot in a coarse grid, by annealing an estimate of what the edges will cost.

use fastrand::Rng;

use super::subject::Subject;
use crate::words::{Budget, Exhausted};

const COLUMN: i32 = 10;
const ROW: i32 = 12;
const BEND: i32 = 8;
const CROSSING: i32 = 30;
/// With more links than this, short links stand in for few crossings, which take too long to count.
const FEW_LINKS: usize = 18;
const EMPTY: usize = usize::MAX;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Slot {
    pub column: i32,
    pub row: i32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub columns: i32,
    pub rows: i32,
}

/// Where states were before, and what it costs to move one.
#[derive(Clone, Copy, Default)]
pub struct Homes<'a> {
    pub slots: &'a [Option<Slot>],
    pub pull: i32,
}

/// The one or two edges between two states. `near` is no farther from the start than `far`.
#[derive(Clone, Copy)]
struct Link {
    near: usize,
    far: usize,
    edges: i32,
    /// What it costs to point left. It is most near the start, and nothing for a link that leads no farther.
    urgency: i32,
}

impl Link {
    fn backwardness(&self, slots: &[Slot]) -> i32 {
        let (near, far) = (slots[self.near], slots[self.far]);
        match far.column - near.column {
            1.. => 0,
            0 if far.row > near.row => self.urgency * 2 / 5,
            0 => self.urgency / 2,
            _ => self.urgency,
        }
    }
}

pub struct Placer<'a> {
    subject: &'a Subject,
    links: Vec<Link>,
    /// By state.
    incident: Vec<Vec<Link>>,
}

impl<'a> Placer<'a> {
    pub fn new(subject: &'a Subject) -> Self {
        let depth = |state: usize| subject.vertices[state].depth;
        let arcs = subject.arcs.iter().filter(|arc| arc.from < arc.to || arc.from > arc.to && arc.opposite.is_none());
        let links: Vec<Link> = arcs
            .map(|arc| {
                let (near, far) =
                    if depth(arc.from) <= depth(arc.to) { (arc.from, arc.to) } else { (arc.to, arc.from) };
                let leads_on = depth(near) < depth(far) && (near == arc.from || arc.opposite.is_some());
                let urgency = if leads_on { (20 - 3 * depth(near) as i32).max(6) } else { 0 };
                Link { near, far, edges: 1 + i32::from(arc.opposite.is_some()), urgency }
            })
            .collect();
        let incident = |state| links.iter().copied().filter(|link| link.near == state || link.far == state).collect();
        Self { subject, incident: (0..subject.vertices.len()).map(incident).collect(), links }
    }

    /// How far the slots are from reading left to right from the start.
    pub fn backwardness(&self, slots: &[Slot]) -> i32 {
        let starts: i32 = slots.iter().enumerate().map(|(state, &slot)| self.start_cost(state, slot)).sum();
        starts + self.links.iter().map(|link| link.backwardness(slots)).sum::<i32>()
    }

    fn start_cost(&self, state: usize, slot: Slot) -> i32 {
        if self.subject.vertices[state].is_start { 80 * slot.column + 2 * slot.row } else { 0 }
    }

    /// `shape` has a slot for every state, and holds all homes.
    pub fn place(&self, shape: Shape, homes: Homes, seed: u64, budget: &Budget) -> Result<Vec<Slot>, Exhausted> {
        let (count, is_small) = (self.incident.len(), self.links.len() <= FEW_LINKS);
        let moves = count * count.min(12) * if is_small { 9 } else { 40 };
        budget.spend(moves * 8)?;
        let mut grid = Grid::new(self, shape, homes);
        let mut rng = Rng::with_seed(seed);
        let first = (grid.total(i32::MAX), grid.slots.clone());
        let (mut total, mut best) = (first.0, first.clone());
        let heat = if is_small { 40 } else { 64 };
        for left in (0..moves).rev() {
            let dice = rng.u64(..);
            let state = (dice & 0xffff) as usize % count;
            let (x, y) = ((dice >> 16 & 0xfff) as i32, (dice >> 28 & 0xfff) as i32);
            let neighbours = &self.subject.vertices[state].neighbours;
            let (from, mut to) = (grid.slots[state], Slot { column: x % shape.columns, row: y % shape.rows });
            if !neighbours.is_empty() && !left.is_multiple_of(4) {
                let beside = grid.slots[neighbours[(x / 3) as usize % neighbours.len()]];
                to = Slot { column: beside.column + x % 3 - 1, row: beside.row + y % 3 - 1 };
            }
            if to.column < 0 || to.row < 0 || to.column >= shape.columns || to.row >= shape.rows || to == from {
                continue;
            }
            let tolerance = ((dice >> 40) as usize % (1 + heat * left / moves)) as i32;
            let other = grid.holders[grid.index(to)];
            let rest = if is_small { 0 } else { total - grid.around(state) - grid.around(other) };
            grid.swap(from, to);
            let after =
                if is_small { grid.total(total + tolerance) } else { rest + grid.around(state) + grid.around(other) };
            if after > total + tolerance {
                grid.swap(from, to);
                continue;
            }
            total = after;
            if is_small && total < best.0 {
                best.0 = total;
                best.1.copy_from_slice(&grid.slots);
            }
        }
        // A large graph's running total drifts, as it misses the links that a state gets in the way of.
        Ok(squeezed(if is_small {
            &best.1
        } else if grid.total(first.0) < first.0 {
            &grid.slots
        } else {
            &first.1
        }))
    }
}

/// Without the rows and columns that are empty.
fn squeezed(slots: &[Slot]) -> Vec<Slot> {
    let rank = |of: fn(&Slot) -> i32, slot: &Slot| {
        (0..of(slot)).filter(|&line| slots.iter().any(|other| of(other) == line)).count() as i32
    };
    slots.iter().map(|slot| Slot { column: rank(|s| s.column, slot), row: rank(|s| s.row, slot) }).collect()
}

struct Grid<'a> {
    placer: &'a Placer<'a>,
    homes: Homes<'a>,
    columns: i32,
    slots: Vec<Slot>,
    /// By slot: its state, or `EMPTY`.
    holders: Vec<usize>,
}

impl<'a> Grid<'a> {
    /// States start at home, and the others wind through the rows in the order of their depths, as a chain should.
    fn new(placer: &'a Placer, shape: Shape, homes: Homes<'a>) -> Self {
        let count = placer.incident.len();
        let holders = vec![EMPTY; (shape.columns * shape.rows) as usize];
        let mut grid = Self { placer, homes, columns: shape.columns, slots: vec![Slot::default(); count], holders };
        let home = |state: usize| homes.slots.get(state).copied().flatten();
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by_key(|&state| (home(state).is_none(), placer.subject.vertices[state].depth));
        let mut spare = (0..shape.columns * shape.rows).map(|at| {
            let (row, along) = (at / shape.columns, at % shape.columns);
            Slot { column: if row % 2 == 0 { along } else { shape.columns - 1 - along }, row }
        });
        for state in order {
            let slot = home(state).or_else(|| spare.find(|&slot| grid.holders[grid.index(slot)] == EMPTY));
            grid.put(state, slot.unwrap_or_default());
        }
        grid
    }

    fn index(&self, slot: Slot) -> usize {
        (slot.row * self.columns + slot.column) as usize
    }

    fn put(&mut self, state: usize, slot: Slot) {
        let index = self.index(slot);
        self.holders[index] = state;
        if state != EMPTY {
            self.slots[state] = slot;
        }
    }

    fn swap(&mut self, a: Slot, b: Slot) {
        let (at_a, at_b) = (self.holders[self.index(a)], self.holders[self.index(b)]);
        self.put(at_a, b);
        self.put(at_b, a);
    }

    fn state_cost(&self, state: usize) -> i32 {
        let slot = self.slots[state];
        let has_moved = self.homes.pull > 0 && self.homes.slots[state].is_some_and(|home| home != slot);
        self.placer.start_cost(state, slot) + slot.row + if has_moved { self.homes.pull } else { 0 }
    }

    fn link_cost(&self, link: &Link) -> i32 {
        let (a, b) = (self.slots[link.near], self.slots[link.far]);
        let (across, down) = ((a.column - b.column).abs(), (a.row - b.row).abs());
        let bends = match (across, down) {
            (1, 0) | (0, 1) => 0,
            (0, _) | (_, 0) => {
                let (from, to) = (self.index(a) as i32, self.index(b) as i32);
                let step = (to - from) / (across + down);
                let mut at = from + step;
                while at != to && self.holders[at as usize] == EMPTY {
                    at += step;
                }
                if at == to { 0 } else { 2 }
            }
            _ => 1,
        };
        (COLUMN * across + ROW * down + BEND * bends) * link.edges
            + (across + down - 1).pow(2)
            + link.backwardness(&self.slots)
    }

    fn around(&self, state: usize) -> i32 {
        if state == EMPTY {
            return 0;
        }
        let mut cost = self.state_cost(state);
        for link in &self.placer.incident[state] {
            cost += self.link_cost(link);
        }
        cost
    }

    /// The whole cost, or any number above `enough` if it is higher than that.
    fn total(&self, enough: i32) -> i32 {
        let (mut cost, links) = (0, &self.placer.links);
        for state in 0..self.slots.len() {
            cost += self.state_cost(state);
        }
        for link in links {
            cost += self.link_cost(link);
        }
        for (index, one) in links.iter().enumerate() {
            if cost > enough {
                break;
            }
            let (a, b) = (self.slots[one.near], self.slots[one.far]);
            for other in &links[..index] {
                let (c, d) = (self.slots[other.near], self.slots[other.far]);
                if separates(a, b, c, d) && separates(c, d, a, b) {
                    cost += CROSSING * one.edges * other.edges;
                }
            }
        }
        cost
    }
}

/// Whether `c` and `d` lie on different sides of the line through `a` and `b`.
fn separates(a: Slot, b: Slot, c: Slot, d: Slot) -> bool {
    let (x, y) = (b.column - a.column, b.row - a.row);
    (x * (c.row - a.row) - y * (c.column - a.column)) * (x * (d.row - a.row) - y * (d.column - a.column)) < 0
}
