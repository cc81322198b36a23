//! Routes all edges between the boxes of one frame, and takes routes up again to find better ones.

use super::board::{ACROSS, Board, DOWN, Point, Rect, Route};
use super::frame::{Frame, Loop, Spacing};
use super::route::{CROSSING, Lane, Request, Router};
use super::subject::Subject;
use crate::words::{Budget, Exhausted};

/// How often an edge that finds no way may go first in a new attempt.
const RESTARTS: usize = 2;

pub struct Wiring<'a> {
    pub subject: &'a Subject,
    pub frame: Frame,
    /// By arc.
    pub routes: Vec<Option<Route>>,
    board: Board,
}

impl<'a> Wiring<'a> {
    /// Only the start arrows and the loops. `room` is the size wished for, in lattice points.
    pub fn new(subject: &'a Subject, frame: Frame, spacing: Spacing, room: (i32, i32)) -> Self {
        let labels = || subject.arcs.iter().filter(|arc| arc.from != arc.to).map(|arc| &arc.label);
        let across = labels().map(|label| label.span()).max().unwrap_or(0) + spacing.across();
        let down = labels().map(|label| label.height()).max().unwrap_or(0) + spacing.down() + 1;
        let (hull, area) = (frame.hull, frame.hull.grown(across, down));
        let window = match (room.0 - hull.width, room.1 - hull.height) {
            (x @ 0.., y @ 0..) => Rect { x: hull.x - x / 3, y: hull.y - y / 2, width: room.0, height: room.1 },
            _ => area,
        };
        let mut board = Board::new(&frame, area, window);
        for (_, &rect) in subject.vertices.iter().zip(&frame.boxes).filter(|(vertex, _)| vertex.is_start) {
            board.add_start_arrow(rect);
        }
        let mut routes = vec![None; subject.arcs.len()];
        for own in &frame.loops {
            board.add(routes[own.arc].insert(loop_route(own, frame.boxes[subject.arcs[own.arc].from])));
        }
        Self { subject, frame, routes, board }
    }

    /// Routes the other edges, short ones first. Says whether all found a way.
    pub fn connect(&mut self, router: &mut Router, budget: &Budget) -> Result<bool, Exhausted> {
        budget.spend(self.board.sites.len())?;
        let mut order = self.between_boxes();
        for _ in 0..=RESTARTS {
            let Some(stuck) = self.lay(&order, router, budget)? else { return Ok(true) };
            self.lift(&order);
            order[..=stuck].rotate_right(1);
        }
        Ok(false)
    }

    /// Lays edges again, each before one that is in its way: first those that cross, then those that wind.
    pub fn untangle(&mut self, most_tries: usize, router: &mut Router, budget: &Budget) -> Result<(), Exhausted> {
        let order = self.between_boxes();
        let mut tries = 0;
        for obstacles in [Self::crossed_by, Self::crowding] {
            for &arc in order.iter().rev() {
                for other in obstacles(self, arc).into_iter().take(most_tries - tries) {
                    tries += 1;
                    self.relay(&[arc, other], router, budget)?;
                }
            }
        }
        Ok(())
    }

    fn points(&self, arc: usize) -> &[Point] {
        self.routes[arc].as_ref().map_or(&[], |route| &route.points)
    }

    fn crossed_by(&self, arc: usize) -> Vec<usize> {
        let crossings = self.points(arc).iter().filter(|&&point| self.board.site(point).lines == ACROSS | DOWN);
        let other = |point| (0..self.routes.len()).find(|&other| other != arc && self.points(other).contains(point));
        crossings.filter_map(other).collect()
    }

    /// If `arc` has more bends than a detour round a box needs, the edges that compete with it for ports.
    fn crowding(&self, arc: usize) -> Vec<usize> {
        let bends = self.points(arc).windows(3).filter(|at| at[0].x != at[2].x && at[0].y != at[2].y).count();
        let (arcs, ends) = (&self.subject.arcs, [self.subject.arcs[arc].from, self.subject.arcs[arc].to]);
        let competes =
            |&other: &usize| other != arc && (ends.contains(&arcs[other].from) || ends.contains(&arcs[other].to));
        let mut rivals: Vec<usize> = self.between_boxes().into_iter().filter(|_| bends > 2).filter(competes).collect();
        rivals.sort_by_key(|&other| Some(other) != arcs[arc].opposite);
        rivals
    }

    /// Lays every edge again by itself, now that it can see all the others.
    pub fn settle(&mut self, router: &mut Router, budget: &Budget) -> Result<(), Exhausted> {
        self.between_boxes().into_iter().try_for_each(|arc| self.relay(&[arc], router, budget))
    }

    pub fn cost(&self) -> i32 {
        self.routes.iter().flatten().map(|route| route.cost).sum::<i32>() + CROSSING * self.board.crossings
    }

    /// Around all that is drawn, where a point stands for its own column and the one after it.
    pub fn bounds(&self) -> Rect {
        let routes = self.routes.iter().flatten();
        let lines = routes.clone().flat_map(|route| &route.points).map(|&point| Rect::at(point));
        lines.chain(routes.filter_map(|route| Some(route.spot?.body))).fold(self.frame.hull, Rect::union)
    }

    fn between_boxes(&self) -> Vec<usize> {
        let arcs = &self.subject.arcs;
        let mut order: Vec<usize> = (0..arcs.len()).filter(|&arc| arcs[arc].from != arcs[arc].to).collect();
        order.sort_by_key(|&arc| {
            let (from, to) = (self.frame.boxes[arcs[arc].from], self.frame.boxes[arcs[arc].to]);
            let across = (from.x + from.right() - to.x - to.right()).abs() / 2;
            (across + (from.y - to.y).abs(), from.y != to.y)
        });
        order
    }

    /// The position of the first arc that finds no way.
    fn lay(&mut self, arcs: &[usize], router: &mut Router, budget: &Budget) -> Result<Option<usize>, Exhausted> {
        for (position, &index) in arcs.iter().enumerate() {
            let arc = &self.subject.arcs[index];
            let (from, to) = (self.frame.boxes[arc.from], self.frame.boxes[arc.to]);
            let lane = match arc.opposite {
                Some(_) if from.y == to.y && from.x < to.x => Lane::Top,
                Some(_) if from.y == to.y => Lane::Bottom,
                Some(_) if from.x < to.right() && to.x < from.right() => Lane::OffCentre,
                _ => Lane::Middle,
            };
            match router.route(&self.board, &Request { from, to, label: &arc.label, lane }, budget)? {
                Some(route) => self.board.add(self.routes[index].insert(route)),
                None => return Ok(Some(position)),
            }
        }
        Ok(None)
    }

    fn lift(&mut self, arcs: &[usize]) -> Vec<Option<Route>> {
        let lifted: Vec<_> = arcs.iter().map(|&arc| self.routes[arc].take()).collect();
        lifted.iter().flatten().for_each(|route| self.board.remove(route));
        lifted
    }

    /// Lays these arcs anew in this order, unless that is worse.
    fn relay(&mut self, arcs: &[usize], router: &mut Router, budget: &Budget) -> Result<(), Exhausted> {
        let before = self.cost();
        let old = self.lift(arcs);
        if self.lay(arcs, router, budget)?.is_some() || self.cost() > before {
            self.lift(arcs);
            for (&arc, route) in arcs.iter().zip(old) {
                route.iter().for_each(|route| self.board.add(route));
                self.routes[arc] = route;
            }
        }
        Ok(())
    }
}

fn loop_route(own: &Loop, of: Rect) -> Route {
    let (bow, border) = (own.bow, own.bow.y.clamp(of.y, of.bottom() - 1));
    let mut points = vec![Point { x: bow.x, y: border }];
    points.extend((bow.x..bow.right()).map(|x| Point { x, y: bow.y }));
    points.push(Point { x: bow.right() - 1, y: border });
    Route { points, spot: own.spot, cost: 0 }
}
