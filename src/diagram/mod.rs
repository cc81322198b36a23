//! Pictures made of text cells. They know positions and strokes, but no colours and no terminal.

mod graph;
mod text;
mod tree;

pub use graph::StateGraph;
pub use text::{Area, Cell, DRAWING_WORK, MOST_EDGES, MOST_STATES, NoPicture, Part, Picture, Wish, draw};
pub use tree::{Piece, TreeLayout};
