//! State diagrams on a grid of characters.
//!
//! `place` gives each state a slot in a coarse grid, `frame` turns the slots into boxes, `wiring`
//! routes the edges between them, and `choose` picks the best of several such drafts for `paint`.

mod board;
mod choose;
mod frame;
mod lettering;
mod paint;
mod picture;
mod place;
mod route;
mod subject;
#[cfg(test)]
mod tests;
mod wiring;

use choose::{Chooser, Plan};
pub use picture::{Area, Cell, Part, Picture};
use subject::Subject;

use super::StateGraph;
use crate::words::{Budget, Exhausted};

pub const MOST_STATES: usize = 40;
pub const MOST_EDGES: usize = 120;
/// The width of one name or label.
const MOST_COLUMNS: usize = 100;
/// The lines of all labels together.
const MOST_LINES: usize = 400;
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

pub fn draw(graph: &StateGraph, wish: Wish, budget: &Budget) -> Result<Picture, NoPicture> {
    if graph.nodes.is_empty() {
        return Ok(Picture::default());
    }
    let style = if wish.ascii { &paint::ASCII } else { &paint::UNICODE };
    let subject = Subject::of(graph, style).ok_or(NoPicture::TooLarge)?;
    let names: Vec<String> = graph.nodes.iter().map(|node| node.name.clone()).collect();
    let draft = Chooser::new(&subject, &wish, budget).choose(&names, wish.previous.map(|picture| &picture.plan))?;
    let rows = paint::paint(&draft.wiring, style, graph.undirected);
    Ok(Picture::new(rows, Plan { names, slots: draft.slots, spacing: draft.spacing }))
}
