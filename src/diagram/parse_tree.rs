//! A finished parse tree as labels, and its places in a text picture and in a figure.

use unicode_width::UnicodeWidthStr;

use super::TreeLayout;
use super::figure::{Figure, Point, Rect};
use super::lettering::{Advance, name_width};
use crate::context_free::{Cfg, Letter, Tree};

/// A figure is laid out like a text picture whose cells have this size, in points.
const CELL: Point = Point { x: 2.0, y: 16.0 };
const LEAF_GAP: f64 = 10.0;
const MOST_COLUMNS: usize = 10_000;

/// In preorder.
pub struct LabelledTree(pub Vec<LabelledNode>);

pub struct LabelledNode {
    pub label: String,
    pub parent: Option<usize>,
    pub is_variable: bool,
}

impl LabelledTree {
    pub const MOST_NODES: usize = 2000;

    /// `None` past [`Self::MOST_NODES`].
    pub fn new(cfg: &Cfg, tree: &Tree, respell: impl Fn(&str) -> String) -> Option<Self> {
        let (mut nodes, mut places) = (Vec::new(), Vec::new());
        for node in tree.nodes(cfg) {
            let (name, is_variable) = match node.letter {
                Letter::Terminal(symbol) => (cfg.alphabet().name(symbol), false),
                Letter::Variable(variable) => (cfg.variables().name(variable), true),
            };
            let label = if name.trim().is_empty() { respell(&format!("'{name}'")) } else { respell(name) };
            let place = nodes.len();
            places.push(place);
            nodes.push(LabelledNode { label, parent: node.parent.map(|parent| places[parent]), is_variable });
            if node.rule.is_some() && node.children.is_empty() {
                nodes.push(LabelledNode { label: respell("ε"), parent: Some(place), is_variable: false });
            }
            if nodes.len() > Self::MOST_NODES {
                return None;
            }
        }
        Some(Self(nodes))
    }

    /// Each pair of a parent and a child.
    pub fn branches(&self) -> impl Iterator<Item = (usize, usize)> {
        self.0.iter().enumerate().filter_map(|(child, node)| Some((node.parent?, child)))
    }

    /// `None` if it is too wide for any editor.
    pub fn text(&self) -> Option<String> {
        let layout = TreeLayout::new(self.0.iter().map(|node| (node.label.clone(), node.parent)));
        if layout.width > MOST_COLUMNS {
            return None;
        }
        let mut pieces = layout.pieces(0..layout.width, 0..usize::MAX);
        pieces.sort_by_key(|piece| (piece.row, piece.column));
        let mut text = String::new();
        for row in pieces.chunk_by(|one, other| one.row == other.row) {
            let mut end = 0;
            for piece in row {
                text.extend([&" ".repeat(piece.column.saturating_sub(end)), piece.text.as_str()]);
                end = piece.column + piece.text.width();
            }
            text.push('\n');
        }
        Some(text)
    }

    /// The centres of the labels, and a box around all. `None` past [`Figure::MOST_POINTS`].
    pub fn places(&self, advance: Advance) -> Option<(Vec<Point>, Rect)> {
        let width = |node: &LabelledNode| match node.is_variable {
            true => name_width(&node.label, advance),
            false => node.label.chars().map(advance).sum(),
        };
        let blank = |node| " ".repeat(((width(node) + LEAF_GAP).min(2.0 * Figure::MOST_POINTS) / CELL.x) as usize);
        let layout = TreeLayout::new(self.0.iter().map(|node| (blank(node), node.parent)));
        let place = |(column, row)| Point::new(column as f64 * CELL.x, 0.0 - row as f64 * CELL.y);
        let places: Vec<Point> = (0..self.0.len()).map(|node| place(layout.position(node))).collect();
        let bottom = Rect::holding(places.iter().copied()).low.y - CELL.y / 2.0;
        let bounds =
            Rect { low: Point::new(0.0, bottom), high: Point::new(layout.width as f64 * CELL.x, CELL.y / 2.0) };
        Figure::fits(bounds.size()).then_some((places, bounds))
    }
}
