//! State diagrams on a grid of characters.

mod picture;

use picture::Glyph;
pub use picture::{Area, Cell, Part, Picture};

use super::StateGraph;
use crate::words::{Budget, Exhausted, Id, State};

pub const MOST_STATES: usize = 40;
pub const MOST_EDGES: usize = 120;
/// A budget that is enough for any graph within the limits.
pub const DRAWING_WORK: u64 = 100_000_000;

#[derive(Clone, Copy, Debug)]
pub struct Wish<'a> {
    /// The picture fits this size if it can, and is larger otherwise.
    pub width: usize,
    pub height: usize,
    pub ascii: bool,
    /// The picture before the last edit, whose boxes stay where they are if they can.
    pub previous: Option<&'a Picture>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoPicture {
    /// More than [`MOST_STATES`] or [`MOST_EDGES`], or more text than a picture can hold.
    TooLarge,
    Exhausted,
}

impl From<Exhausted> for NoPicture {
    fn from(_: Exhausted) -> Self {
        Self::Exhausted
    }
}

pub fn draw(graph: &StateGraph, _wish: Wish, budget: &Budget) -> Result<Picture, NoPicture> {
    if graph.nodes.len() > MOST_STATES || graph.edges.len() > MOST_EDGES {
        return Err(NoPicture::TooLarge);
    }
    budget.spend(graph.nodes.len())?;
    let row = |(state, node): (usize, &super::graph::Node)| {
        let part = Part::State(State::new(state));
        node.name.chars().enumerate().map(|(column, c)| Glyph { column, text: c.into(), part, also: None }).collect()
    };
    Ok(Picture::new(graph.nodes.iter().enumerate().map(row).collect()))
}
