//! A state diagram with circles and curves, as SVG and TikZ draw it.
//!
//! `grid` proposes places for the states, and `route` draws the arrows for each proposal. The cheapest drawing wins. If
//! a label finds no room, the grid is stretched.

mod geometry;
mod grid;
mod route;
#[cfg(test)]
mod tests;

pub use geometry::{Curve, Oval, Point, Rect};

use super::StateGraph;
use super::graph::Edge;
use super::lettering::{Advance, LINE_HEIGHT, label_lines, name_width};
use crate::words::{Budget, Exhausted, Id};
use grid::Grid;
use route::{Request, route};

pub const LABEL_PADDING: f64 = 2.5;
/// How far a loop's control points are from its state.
pub const LOOP_REACH: f64 = 24.0;
/// Half the angle between a loop's ends.
pub const LOOP_SPREAD: i16 = 18;
pub const START_LENGTH: f64 = 16.0;
/// A state with a longer name is an ellipse.
const WIDEST_IN_CIRCLE: f64 = 32.0;
const STRETCHES: [f64; 7] = [1.0, 1.2, 1.5, 2.0, 2.7, 3.6, 5.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoFigure {
    /// Past one of [`Figure`]'s limits.
    TooLarge,
    Exhausted,
}

impl From<Exhausted> for NoFigure {
    fn from(_: Exhausted) -> Self {
        Self::Exhausted
    }
}

/// A figure in some format.
pub struct Drawing {
    pub source: String,
    /// See [`Figure::is_crowded`].
    pub is_crowded: bool,
}

pub struct Figure {
    /// By state.
    pub states: Vec<Oval>,
    pub arrows: Vec<Arrow>,
    pub bounds: Rect,
    /// No stretching helped: some label touches something, or some arrow a state.
    pub is_crowded: bool,
}

pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub course: Course,
    pub curve: Curve,
    pub label: Option<Label>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Course {
    /// Leaves this many degrees to the left of the straight line.
    Bend(i16),
    /// In this direction from the state.
    Loop(i16),
    /// From this direction.
    Start(i16),
}

pub struct Label {
    pub lines: Vec<String>,
    /// How far along the curve it stands.
    pub share: f64,
    /// The signs of its direction from the curve.
    pub side: (i8, i8),
    /// With padding.
    pub area: Rect,
}

impl Figure {
    pub const MOST_STATES: usize = 60;
    pub const MOST_EDGES: usize = 200;
    /// Of either side. TeX's lengths and PDF's pages end a little further on.
    pub const MOST_POINTS: f64 = 14_000.0;

    pub fn new(graph: &StateGraph, advance: Advance, budget: &Budget) -> Result<Self, NoFigure> {
        if graph.nodes.len() > Self::MOST_STATES || graph.edges.len() > Self::MOST_EDGES {
            return Err(NoFigure::TooLarge);
        }
        let (radii, requests, grid) = (radii(graph, advance), requests(graph, advance), Grid::new(graph));
        let pitch = pitch(&radii, &requests);
        let mut best: Option<(f64, Self)> = None;
        for places in grid.proposals((300 / requests.len().max(1)).clamp(1, 6), budget)? {
            for stretch in STRETCHES {
                let fixed_cost = grid.shape_cost(&places) + (stretch - 1.0) * (4 + requests.len() / 2) as f64;
                if best.as_ref().is_some_and(|(cost, _)| *cost <= fixed_cost) {
                    break;
                }
                let centres = places.iter().map(|place| Point::new(place.x * pitch.x, place.y * pitch.y) * stretch);
                let states: Vec<Oval> = centres.zip(&radii).map(|(centre, &radii)| Oval { centre, radii }).collect();
                let routing = route(&states, &requests, budget)?;
                let (cost, bounds) = (fixed_cost + routing.cost, bounds(&states, &routing.arrows));
                // TeX reckons with the control points too.
                let controls = routing.arrows.iter().flat_map(|arrow| arrow.curve.0);
                if !Self::fits(Rect::holding(controls.chain([bounds.low, bounds.high])).size()) {
                    break;
                }
                if best.as_ref().is_none_or(|(least, _)| cost < *least) {
                    best =
                        Some((cost, Self { states, arrows: routing.arrows, bounds, is_crowded: routing.has_faults }));
                }
                if !routing.has_faults && stretch > 1.0 {
                    break;
                }
            }
        }
        best.map(|(_, figure)| figure).ok_or(NoFigure::TooLarge)
    }

    pub fn fits(size: Point) -> bool {
        size.x.max(size.y) <= Self::MOST_POINTS
    }
}

/// All circles have one size.
fn radii(graph: &StateGraph, advance: Advance) -> Vec<Point> {
    let widths: Vec<f64> = graph.nodes.iter().map(|node| name_width(&node.name, advance)).collect();
    let short = widths.iter().filter(|&&width| width <= WIDEST_IN_CIRCLE);
    let radius = short.fold(13.0, |radius: f64, width| radius.max((width / 2.0 + 5.0).ceil()));
    // TikZ makes an ellipse at least √2 times as wide as its text.
    let half_width = |width: f64| if width <= WIDEST_IN_CIRCLE { radius } else { (width * 0.71 + 1.0).ceil() };
    widths.into_iter().map(|width| Point::new(half_width(width), radius)).collect()
}

fn requests(graph: &StateGraph, advance: Advance) -> Vec<Request> {
    let start = |to| Request { from: None, to, has_opposite: false, lines: Vec::new(), size: Point::default() };
    let edge = |edge: &Edge| {
        let lines = label_lines(graph, edge);
        let width = lines.iter().map(|line| line.chars().map(advance).sum()).fold(0.0, f64::max);
        Request {
            from: Some(edge.from.index()),
            to: edge.to.index(),
            has_opposite: graph.edges.iter().any(|other| (other.from, other.to) == (edge.to, edge.from)),
            size: Point::new(width, LINE_HEIGHT * lines.len() as f64 - 2.0),
            lines,
        }
    };
    let starts = (0..graph.nodes.len()).filter(|&state| graph.nodes[state].is_start);
    starts.map(start).chain(graph.edges.iter().map(edge)).collect()
}

/// The distances of neighbouring columns and rows, which leave room for a label between two states.
fn pitch(radii: &[Point], requests: &[Request]) -> Point {
    let state = Rect::holding(radii.iter().copied()).high * 2.0;
    let largest = |is_loop| {
        let chosen = requests.iter().filter(|request| (request.from == Some(request.to)) == is_loop);
        Rect::holding(chosen.map(|request| request.size)).high
    };
    let (on_edges, on_loops) = (largest(false), largest(true));
    let across = (state.x + (on_edges.x + 16.0).max(40.0)).max(on_loops.x + 14.0);
    Point::new(across, (state.y + (on_edges.y + 24.0).max(36.0)).max(0.7 * across.min(150.0)))
}

fn bounds(states: &[Oval], arrows: &[Arrow]) -> Rect {
    let labels = arrows.iter().filter_map(|arrow| Some(arrow.label.as_ref()?.area));
    let corners = states.iter().map(Oval::bounds).chain(labels).flat_map(|area| [area.low, area.high]);
    Rect::holding(corners.chain(arrows.iter().flat_map(|arrow| arrow.curve.segments(16)).flatten()))
}
