//! Bends the arrows between placed states and finds room for their labels.
//!
//! Each arrow in turn takes its cheapest course, given all the others. The curves are those that TikZ draws for
//! `bend left` and `loop`, so that its figure needs no coordinates but the states'.

use super::geometry::{Curve, Oval, Point, Rect, Segment, cross};
use super::{Arrow, Course, LABEL_PADDING, LOOP_REACH, LOOP_SPREAD, Label, START_LENGTH};
use crate::words::{Budget, Exhausted};

/// The cost of what must not happen: a label on anything, or an arrow through a state or along another arrow.
pub const FAULT: f64 = 10_000.0;
const CROSSING: f64 = 3.0;
const ROUNDS: usize = 3;
/// TikZ puts a bent edge's control points this share of its length from the ends.
const TIKZ_LOOSENESS: f64 = 0.3915;

/// An arrow that is to be drawn.
pub struct Request {
    /// `None` for a start arrow.
    pub from: Option<usize>,
    pub to: usize,
    pub has_opposite: bool,
    pub lines: Vec<String>,
    /// Of the label, without padding.
    pub size: Point,
}

struct Route {
    course: Course,
    curve: Curve,
    segments: Vec<Segment>,
    bounds: Rect,
    label: Option<Label>,
    cost: f64,
}

pub struct Routing {
    pub arrows: Vec<Arrow>,
    pub cost: f64,
    pub has_faults: bool,
}

pub fn route(states: &[Oval], requests: &[Request], budget: &Budget) -> Result<Routing, Exhausted> {
    // Short edges have the best claim to a straight line, and loops go wherever room is left.
    let rank = |request: &Request| match request.from {
        None => 0.0,
        Some(from) if from == request.to => f64::MAX,
        Some(from) => (states[from].centre - states[request.to].centre).length().round(),
    };
    let mut order: Vec<usize> = (0..requests.len()).collect();
    order.sort_by(|&one, &other| rank(&requests[one]).total_cmp(&rank(&requests[other])));
    let mut routes: Vec<Option<Route>> = requests.iter().map(|_| None).collect();
    for &index in std::iter::repeat_n(&order, ROUNDS).flatten() {
        routes[index] = None;
        let scene = Scene { states, others: routes.iter().flatten().collect(), request: &requests[index] };
        routes[index] = scene.best(budget)?;
    }
    let costs = || routes.iter().flatten().map(|route| route.cost);
    let (cost, has_faults) = (costs().sum(), costs().any(|cost| cost >= FAULT));
    let arrow = |(request, route): (&Request, Option<Route>)| {
        let Route { course, curve, label, .. } = route?;
        let label = label.map(|label| Label { lines: request.lines.clone(), ..label });
        Some(Arrow { from: request.from.unwrap_or(request.to), to: request.to, course, curve, label })
    };
    Ok(Routing { arrows: requests.iter().zip(routes).filter_map(arrow).collect(), cost, has_faults })
}

struct Scene<'a> {
    states: &'a [Oval],
    others: Vec<&'a Route>,
    request: &'a Request,
}

impl Scene<'_> {
    fn best(&self, budget: &Budget) -> Result<Option<Route>, Exhausted> {
        let mut best: Option<Route> = None;
        for (course, cost) in self.courses() {
            let bar = best.as_ref().map_or(f64::INFINITY, |best| best.cost);
            if cost >= bar {
                continue;
            }
            budget.spend(4 * (self.states.len() + self.others.len()))?;
            let curve = self.curve(course);
            let segments = curve.segments(10);
            let bounds = Rect::holding(segments.iter().flatten().copied());
            let mut route = Route { course, curve, segments, bounds, label: None, cost };
            route.cost += self.line_cost(&route);
            if route.cost < bar && !self.request.lines.is_empty() {
                let Some((label, cost)) = self.best_label(&route, bar - route.cost) else { continue };
                (route.label, route.cost) = (Some(label), route.cost + cost);
            }
            if route.cost < bar {
                best = Some(route);
            }
        }
        Ok(best)
    }

    /// With what each costs in an empty plane, roughly the cheapest first.
    fn courses(&self) -> Vec<(Course, f64)> {
        let bend = |angle: i16, cost| [(Course::Bend(angle), cost), (Course::Bend(-angle), cost + 0.02)];
        let wide = [30, 40, 50, 65, 80].into_iter().flat_map(|angle| bend(angle, f64::from(angle) / 60.0));
        match self.request.from {
            None => [(180, 0.0), (90, 4.0), (270, 4.5)].map(|(angle, cost)| (Course::Start(angle), cost)).into(),
            Some(from) if from == self.request.to => {
                let angles = [90, 270, 0, 180, 45, 135, 315, 225].map(Course::Loop);
                angles.into_iter().zip([0.0, 0.2, 0.4, 0.6, 0.9, 0.9, 1.0, 1.0]).collect()
            }
            _ if self.request.has_opposite => {
                [(Course::Bend(18), 0.0), (Course::Bend(0), 0.4), (Course::Bend(-18), 0.4)]
                    .into_iter()
                    .chain(wide)
                    .collect()
            }
            _ => [(Course::Bend(0), 0.0)].into_iter().chain(bend(18, 0.45)).chain(wide).collect(),
        }
    }

    fn curve(&self, course: Course) -> Curve {
        let (from, to) = (self.states[self.request.from.unwrap_or(self.request.to)], self.states[self.request.to]);
        let heading = (to.centre - from.centre).angle();
        let (leaving, arriving) = match course {
            Course::Start(angle) => {
                let tip = to.border(angle.into());
                return Curve::line(tip + Point::towards(angle.into()) * START_LENGTH, tip);
            }
            Course::Bend(0) => return Curve::line(from.border(heading), to.border(heading + 180.0)),
            Course::Bend(angle) => (heading + f64::from(angle), heading + 180.0 - f64::from(angle)),
            Course::Loop(angle) => (f64::from(angle + LOOP_SPREAD), f64::from(angle - LOOP_SPREAD)),
        };
        let (tail, tip) = (from.border(leaving), to.border(arriving));
        let reach = if matches!(course, Course::Loop(_)) { LOOP_REACH } else { TIKZ_LOOSENESS * (tip - tail).length() };
        Curve([tail, tail + Point::towards(leaving) * reach, tip + Point::towards(arriving) * reach, tip])
    }

    fn line_cost(&self, route: &Route) -> f64 {
        let (mut cost, reach) = (0.0, route.bounds.grown(12.0));
        for (index, state) in self.states.iter().enumerate() {
            let comes_within = |margin| route.segments.iter().any(|&segment| state.is_near(segment, margin));
            let is_own = index == self.request.to || Some(index) == self.request.from;
            if !is_own && state.bounds().meets(&reach) && comes_within(10.0) {
                cost += if comes_within(4.0) { FAULT } else { 1.0 };
            }
        }
        for other in &self.others {
            if let Some(label) = other.label.as_ref().filter(|label| label.area.meets(&reach)) {
                cost += route.cost_beside(&label.area);
            }
            if other.bounds.meets(&reach) {
                cost += route.cost_with(other);
            }
        }
        cost
    }

    /// The cheapest place that costs less than `bar`.
    fn best_label(&self, route: &Route, mut bar: f64) -> Option<(Label, f64)> {
        let shares: &[f64] = match route.course {
            Course::Bend(_) => &[0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8],
            Course::Loop(_) | Course::Start(_) => &[0.5],
        };
        let half = self.request.size * 0.5 + Point::new(LABEL_PADDING, LABEL_PADDING);
        let mut best = None;
        for (&share, turn) in shares.iter().flat_map(|share| [(share, 90.0), (share, -90.0)]) {
            let normal = Point::towards(route.curve.heading(share) + turn);
            let aside = match route.course {
                Course::Bend(0) if normal.y.abs() < 0.01 => 0.05 * f64::from(normal.x < 0.0),
                Course::Bend(0) => 0.05 * f64::from(normal.y < 0.0),
                Course::Bend(angle) => 0.6 * f64::from(f64::from(angle) * turn < 0.0),
                _ if turn < 0.0 => continue,
                _ => 0.0,
            };
            // Squarely above or beside the curve where it is nearly level or upright, else with a corner to it.
            for (threshold, extra) in [(0.35, 0.0), (0.05, 0.01)] {
                let sign = |value: f64| if value.abs() < threshold { 0 } else { value.signum() as i8 };
                let side = (sign(normal.x), sign(normal.y));
                let offset = Point::new(half.x * f64::from(side.0), half.y * f64::from(side.1));
                let area = Rect::around(route.curve.at(share) + offset, half);
                let cost = 2.0 * (share - 0.5).abs() + aside + extra;
                let cost = if cost < bar { cost + self.label_cost(route, &area) } else { cost };
                if cost < bar {
                    (best, bar) = (Some((Label { lines: Vec::new(), share, side, area }, cost)), cost);
                }
            }
        }
        best
    }

    fn label_cost(&self, route: &Route, area: &Rect) -> f64 {
        let mut cost = if route.cuts(&area.grown(0.5 - LABEL_PADDING)) { FAULT } else { 0.0 };
        cost += FAULT * self.states.iter().filter(|state| state.meets(area, 0.0)).count() as f64;
        let reach = area.grown(6.0);
        for other in &self.others {
            cost += other.cost_beside(area);
            if let Some(label) = other.label.as_ref().filter(|label| label.area.meets(&reach)) {
                cost += if label.area.meets(area) { FAULT } else { 1.0 };
            }
        }
        cost
    }
}

impl Route {
    fn cuts(&self, area: &Rect) -> bool {
        self.bounds.meets(area) && self.segments.iter().any(|&segment| area.is_cut_by(segment))
    }

    /// Of passing another arrow's label, which might then be taken for this one's.
    fn cost_beside(&self, label: &Rect) -> f64 {
        let margins = [(12.0, 0.15), (7.0, 0.6), (3.0, 3.0), (0.0, FAULT)];
        margins
            .into_iter()
            .take_while(|&(margin, _)| self.cuts(&label.grown(margin)))
            .last()
            .map_or(0.0, |(_, cost)| cost)
    }

    fn cost_with(&self, other: &Self) -> f64 {
        let (mut crossings, mut alongside, reach) = (0, 0, other.bounds.grown(4.0));
        for &segment in self.segments.iter().filter(|&&segment| reach.is_cut_by(segment)) {
            let middle = (segment[0] + segment[1]) * 0.5;
            crossings += other.segments.iter().filter(|&&theirs| cross(segment, theirs)).count();
            alongside += usize::from(other.segments.iter().any(|&theirs| middle.distance_to(theirs) < 3.0));
        }
        let mut cost = CROSSING * crossings as f64 + if alongside > 4 { FAULT } else { 0.5 * alongside as f64 };
        for (own, theirs) in [(0, 0), (0, 3), (3, 0), (3, 3)] {
            // Arrowheads need room; two tails may almost touch.
            let room = if own + theirs == 0 { 3.0 } else { 6.5 };
            cost += (room - (self.curve.0[own] - other.curve.0[theirs]).length()).max(0.0);
        }
        cost
    }
}
