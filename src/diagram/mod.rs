//! Pictures made of text cells. They know positions and strokes, but no colours and no terminal.

mod graph;
mod tree;

pub use graph::StateGraph;
pub use tree::{Piece, TreeLayout};
