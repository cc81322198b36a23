//! Pictures made of text cells. They know positions and strokes, but no colours and no terminal.

mod tree;

pub use tree::{Piece, TreeLayout};
