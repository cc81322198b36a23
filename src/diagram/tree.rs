//! An ordered tree drawn from the top down. No two leaves share a column, so the leaves of a parse
//! tree read from left to right as its word.
//!
//! Nothing here recurses, and only the part in a window is ever drawn: a tree may be thousands of
//! levels deep.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

/// The blank columns between neighbouring subtrees.
const GAP: usize = 1;

#[derive(Default)]
struct Node {
    label: String,
    children: Vec<usize>,
    /// Where the strokes meet the label.
    column: usize,
    row: usize,
}

impl Node {
    fn left_of_column(&self) -> usize {
        self.label.width().saturating_sub(1) / 2
    }
}

pub struct TreeLayout {
    nodes: Vec<Node>,
    pub width: usize,
}

/// A run of cells in one row, placed relative to the window.
pub struct Piece {
    pub column: usize,
    pub row: usize,
    pub text: String,
    pub node: usize,
    /// Either the node's label, or the strokes that lead to its children.
    pub is_label: bool,
}

impl TreeLayout {
    /// Takes each node's label and parent. The root is first, a parent comes before its children,
    /// and siblings come from left to right.
    pub fn new(labelled: impl IntoIterator<Item = (String, Option<usize>)>) -> Self {
        let mut nodes: Vec<Node> = Vec::new();
        for (index, (label, parent)) in labelled.into_iter().enumerate() {
            if let Some(parent) = parent.and_then(|parent| nodes.get_mut(parent)) {
                parent.children.push(index);
            }
            nodes.push(Node { label, ..Node::default() });
        }
        // From the leaves up: how far each subtree reaches to both sides of its root's column, and
        // where that column lies relative to the parent's.
        let mut reach = vec![(0, 0); nodes.len()];
        let mut shift = vec![0; nodes.len()];
        for (index, node) in nodes.iter().enumerate().rev() {
            let (mut columns, mut end) = (Vec::new(), 0);
            for &child in &node.children {
                let column = end + if columns.is_empty() { 0 } else { GAP } + reach[child].0;
                columns.push(column);
                end = column + reach[child].1;
            }
            let middle = match columns.len() {
                0 => 0,
                count => (columns[(count - 1) / 2] + columns[count / 2]) / 2,
            };
            for (&child, column) in node.children.iter().zip(columns) {
                shift[child] = column as isize - middle as isize;
            }
            let left = node.left_of_column();
            reach[index] = (middle.max(left), (end - middle).max(node.label.width().max(1) - left));
        }
        let (left, right) = reach.first().copied().unwrap_or_default();
        nodes.iter_mut().take(1).for_each(|root| root.column = left);
        for index in 0..nodes.len() {
            let (column, row) = (nodes[index].column, nodes[index].row);
            for child in nodes[index].children.clone() {
                (nodes[child].column, nodes[child].row) = (column.saturating_add_signed(shift[child]), row + 2);
            }
        }
        Self { nodes, width: left + right }
    }

    /// A node's column and row.
    pub fn position(&self, node: usize) -> (usize, usize) {
        self.nodes.get(node).map_or((0, 0), |node| (node.column, node.row))
    }

    /// What lies in a window. A label that the window's edge would cut is left out.
    pub fn pieces(&self, columns: Range<usize>, rows: Range<usize>) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for (index, node) in self.nodes.iter().enumerate() {
            let mut add = |column: usize, row: usize, text: String, is_label: bool| {
                pieces.push(Piece {
                    column: column - columns.start,
                    row: row - rows.start,
                    text,
                    node: index,
                    is_label,
                });
            };
            if rows.contains(&node.row) {
                let start = node.column - node.left_of_column();
                if columns.start <= start && start + node.label.width() <= columns.end {
                    add(start, node.row, node.label.clone(), true);
                }
            }
            if rows.contains(&(node.row + 1)) {
                let feet: Vec<usize> = node.children.iter().map(|&child| self.nodes[child].column).collect();
                let (Some(&first), Some(&last)) = (feet.first(), feet.last()) else { continue };
                let shown = first.max(columns.start)..columns.end.min(last + 1);
                if !shown.is_empty() {
                    let strokes = shown
                        .clone()
                        .map(|at| stroke(at == node.column, feet.binary_search(&at).is_ok(), at > first, at < last));
                    add(shown.start, node.row + 1, strokes.collect(), false);
                }
            }
        }
        pieces
    }
}

fn stroke(up: bool, down: bool, left: bool, right: bool) -> char {
    match (up, down, left, right) {
        (_, _, false, false) => '│',
        (true, _, false, true) => '├',
        (true, _, true, false) => '┤',
        (false, _, false, true) => '╭',
        (false, _, true, false) => '╮',
        (true, true, true, true) => '┼',
        (true, false, true, true) => '┴',
        (false, true, true, true) => '┬',
        (false, false, true, true) => '─',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn layout(nodes: &[(&str, usize)]) -> TreeLayout {
        let parent = |index: usize, parent: usize| (index > 0).then_some(parent);
        TreeLayout::new(nodes.iter().enumerate().map(|(index, &(label, up))| (label.into(), parent(index, up))))
    }

    fn drawn(tree: &TreeLayout, columns: Range<usize>, rows: Range<usize>) -> Vec<String> {
        let mut lines = vec![String::new(); rows.len()];
        for piece in tree.pieces(columns, rows) {
            let gap = piece.column.checked_sub(lines[piece.row].width()).expect("pieces do not overlap");
            lines[piece.row] += &(" ".repeat(gap) + &piece.text);
        }
        lines
    }

    #[test]
    fn a_parent_stands_over_the_middle_of_its_children() {
        let tree = layout(&[("S", 0), ("a", 0), ("S", 0), ("Expr", 2), ("ε", 3), ("c", 2), ("b", 0)]);
        let whole = ["     S", "╭────┼───╮", "a    S   b", "   ╭─┴─╮", "  Expr c", "   │", "   ε"];
        assert_eq!(drawn(&tree, 0..tree.width, 0..7), whole);
        assert_eq!(drawn(&tree, 3..8, 1..5), ["──┼──", "  S", "╭─┴─╮", "    c"]);
    }

    #[test]
    fn random_trees_show_every_label_and_keep_their_leaves_in_order() {
        let mut rng = fastrand::Rng::with_seed(3);
        for _ in 0..300 {
            let (mut nodes, mut path) = (vec![("S", 0)], vec![0]);
            for index in 1..rng.usize(1..30) {
                path.truncate(rng.usize(1..=path.len()));
                nodes.push((["a", "漢", "<stmt>", "Expr"][rng.usize(..4)], path[path.len() - 1]));
                path.push(index);
            }
            let tree = layout(&nodes);
            let text = drawn(&tree, 0..tree.width, 0..60).join(" ");
            assert_eq!(text.split(' ').filter(|word| word.contains(char::is_alphabetic)).count(), nodes.len());
            let leaves = tree.nodes.iter().filter(|node| node.children.is_empty());
            assert!(leaves.map(|leaf| leaf.column).is_sorted_by(|left, right| left < right));
        }
    }

    #[test]
    fn a_very_deep_tree_is_drawn_in_its_window() {
        let tree = TreeLayout::new((0..100_000usize).map(|index| ("S".into(), index.checked_sub(1))));
        assert_eq!(drawn(&tree, 0..1, 199_997..199_999), ["│", "S"]);
    }
}
