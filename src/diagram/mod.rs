//! Pictures, made of text cells or written as DOT, SVG and LaTeX. They know positions and strokes, but no colours and no terminal.

pub mod dot;
mod figure;
mod graph;
mod instance;
pub mod latex;
mod lettering;
mod parse_tree;
pub mod svg;
mod text;
pub mod tikz;
mod tree;

pub use figure::{Drawing, Figure, NoFigure};
pub use graph::StateGraph;
pub use instance::Marks;
pub use parse_tree::LabelledTree;
pub use text::{Area, Cell, DRAWING_WORK, MOST_EDGES, MOST_STATES, NoPicture, Part, Picture, Wish, draw};
pub use tree::{Piece, TreeLayout};
