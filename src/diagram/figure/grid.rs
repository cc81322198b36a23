//! Proposes places for the states on a grid: in a row, in columns by distance from the start, and annealed from those.
//!
//! Neighbours are one unit apart. Half steps are allowed, so that three states can form an even triangle.

use std::collections::VecDeque;

use super::geometry::{Point, Rect, cross};
use crate::diagram::StateGraph;
use crate::words::{Budget, Exhausted, Id};

/// More columns than these do not fit a page.
const PAGE_COLUMNS: f64 = 6.0;
/// Of one annealing, in pairs of lines compared.
const EFFORT: usize = 6_000_000;
const MOVES_PER_STATE: usize = 500;

/// Two states with an edge between them, in either direction.
struct Link {
    ends: [usize; 2],
    /// The search from the start finds the second state by this edge, so it should lie further right.
    leads_on: bool,
}

pub struct Grid {
    links: Vec<Link>,
    starts: Vec<usize>,
    /// The states with their distance from the start, in breadth-first order.
    order: Vec<(usize, usize)>,
}

impl Grid {
    pub fn new(graph: &StateGraph) -> Self {
        let count = graph.nodes.len();
        let edges = || graph.edges.iter().map(|edge| [edge.from.index(), edge.to.index()]);
        let starts: Vec<usize> = (0..count).filter(|&state| graph.nodes[state].is_start).collect();
        let (mut order, mut links, mut seen) = (Vec::new(), Vec::new(), vec![false; count]);
        starts.iter().for_each(|&start| seen[start] = true);
        let mut queue: VecDeque<_> = starts.iter().map(|&start| (start, 0)).collect();
        loop {
            while let Some((state, distance)) = queue.pop_front() {
                order.push((state, distance));
                for [from, to] in edges().filter(|&[from, _]| from == state) {
                    if !std::mem::replace(&mut seen[to], true) {
                        queue.push_back((to, distance + 1));
                        links.push(Link { ends: [from, to], leads_on: true });
                    }
                }
            }
            let Some(unreached) = seen.iter().position(|seen| !seen) else { break };
            seen[unreached] = true;
            queue.push_back((unreached, 1));
        }
        for [from, to] in edges() {
            if from != to && !links.iter().any(|link| link.ends == [from, to] || link.ends == [to, from]) {
                links.push(Link { ends: [from, to], leads_on: false });
            }
        }
        Self { links, starts, order }
    }

    /// At most `count` different placements, the most promising first.
    pub fn proposals(&self, count: usize, budget: &Budget) -> Result<Vec<Vec<Point>>, Exhausted> {
        let mut all = vec![self.in_a_row(), self.in_columns()];
        for (seed, heat) in (0..).zip([0.2, 0.2, 0.6, 0.6, 1.2, 1.2, 2.0, 2.0]) {
            all.push(self.annealed(all[seed as usize % 2].clone(), heat, seed, budget)?);
        }
        let everything: Vec<usize> = (0..self.order.len()).collect();
        let mut rated: Vec<_> = all.into_iter().map(|places| (self.cost_near(&places, &everything), places)).collect();
        rated.sort_by(|one, other| one.0.total_cmp(&other.0));
        rated.dedup_by(|one, other| one.1 == other.1);
        Ok(rated.into_iter().take(count).map(|(_, places)| places).collect())
    }

    /// How far a placement is from short, level edges that lead from left to right.
    pub fn shape_cost(&self, places: &[Point]) -> f64 {
        self.outline_cost(places) + self.links.iter().map(|link| link.cost(places)).sum::<f64>()
    }

    fn in_a_row(&self) -> Vec<Point> {
        let mut places = vec![Point::default(); self.order.len()];
        (0..).zip(&self.order).for_each(|(column, &(state, _))| places[state].x = f64::from(column));
        places
    }

    fn in_columns(&self) -> Vec<Point> {
        let mut places = vec![Point::default(); self.order.len()];
        for (index, &(state, distance)) in self.order.iter().enumerate() {
            let peers = |states: &[(usize, usize)]| states.iter().filter(|other| other.1 == distance).count() as f64;
            places[state] = Point::new(distance as f64, (peers(&self.order) - 1.0) / 2.0 - peers(&self.order[..index]));
        }
        places
    }

    fn annealed(&self, mut places: Vec<Point>, heat: f64, seed: u64, budget: &Budget) -> Result<Vec<Point>, Exhausted> {
        let (count, mut rng) = (places.len(), fastrand::Rng::with_seed(seed));
        let work = (1 + 4 * self.links.len() / count.max(1)) * (count + self.links.len()) + 1;
        let moves = (MOVES_PER_STATE * count.saturating_sub(1)).min(EFFORT / work);
        budget.spend(moves * work)?;
        for done in 0..moves {
            let state = rng.usize(..count);
            let beside = rng.choice(self.links.iter().filter_map(|link| link.other_end(state)).collect::<Vec<_>>());
            let origin = places[beside.filter(|_| rng.u8(..4) > 0).unwrap_or(state)];
            let mut step = || [-1.0, -1.0, -0.5, 0.0, 0.0, 0.5, 1.0, 1.0][usize::from(rng.u8(..8))];
            let goal = origin + Point::new(step(), step());
            let is_in_the_way = |other: &usize| {
                *other != state && (places[*other].x - goal.x).abs() < 1.0 && (places[*other].y - goal.y).abs() < 1.0
            };
            let mut changed = places.clone();
            let moved: Vec<usize> = (0..count).filter(is_in_the_way).chain([state]).collect();
            match moved[..] {
                [_] => changed[state] = goal,
                [other, _] => changed.swap(state, other),
                _ => continue,
            }
            let temperature = heat * (1.0 - done as f64 / moves as f64).powi(2);
            if self.cost_near(&changed, &moved) - self.cost_near(&places, &moved) < -temperature * rng.f64().ln() {
                places = changed;
            }
        }
        Ok(places)
    }

    /// The part of the cost that depends on some states, with straight lines standing in for the curves.
    fn cost_near(&self, places: &[Point], states: &[usize]) -> f64 {
        let is_near = |link: &Link| states.contains(&link.ends[0]) || states.contains(&link.ends[1]);
        let line = |link: &Link| [places[link.ends[0]], places[link.ends[1]]];
        let detour = |link: &Link, state: usize| {
            if link.other_end(state).is_none() && places[state].distance_to(line(link)) < 0.35 { 1.0 } else { 0.0 }
        };
        let mut cost = self.outline_cost(places);
        for (index, link) in self.links.iter().enumerate() {
            if !is_near(link) {
                cost += states.iter().map(|&state| detour(link, state)).sum::<f64>();
                continue;
            }
            cost += link.cost(places) + (0..places.len()).map(|state| detour(link, state)).sum::<f64>();
            for (other_index, other) in self.links.iter().enumerate() {
                let is_apart = link.other_end(other.ends[0]).is_none() && link.other_end(other.ends[1]).is_none();
                if is_apart && cross(line(link), line(other)) && (other_index < index || !is_near(other)) {
                    cost += 3.0;
                }
            }
        }
        cost
    }

    fn outline_cost(&self, places: &[Point]) -> f64 {
        let bounds = Rect::holding(places.iter().copied());
        let (size, indents) = (bounds.size(), self.starts.iter().map(|&start| places[start].x - bounds.low.x));
        let indents: f64 = indents.filter(|&indent| indent > 0.0).map(|indent| 3.0 + 2.0 * indent).sum();
        indents + 0.05 * size.x + (size.x - PAGE_COLUMNS).max(0.0) + 0.5 * size.y
    }
}

impl Link {
    fn other_end(&self, state: usize) -> Option<usize> {
        match self.ends {
            [from, to] if from == state => Some(to),
            [from, to] if to == state => Some(from),
            _ => None,
        }
    }

    fn cost(&self, places: &[Point]) -> f64 {
        let offset = places[self.ends[1]] - places[self.ends[0]];
        let slant = if offset.y == 0.0 { 0.0 } else { 0.45 };
        let backwards = match self.leads_on {
            true if offset.x < 0.0 => 1.5,
            true if offset.x == 0.0 => 0.4,
            _ => 0.0,
        };
        offset.length() + slant + backwards
    }
}
