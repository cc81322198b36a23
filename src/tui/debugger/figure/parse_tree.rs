//! A parse tree that grows with the steps of a derivation. It is laid out whole, so nothing moves as it grows.

use std::sync::OnceLock;

use ratatui::Frame;
use ratatui::layout::Rect;

use crate::context_free::{Cfg, Letter, Side, Tree};
use crate::diagram::{Piece, TreeLayout};
use crate::notation::{self, Token};
use crate::report;
use crate::tui::theme::Role;
use crate::tui::widgets::{Look, Viewport, clip};

const WIDEST_LABEL: usize = 20;

pub struct ParseTree {
    layout: TreeLayout,
    /// For a terminal that needs wider labels, such as `eps`.
    respelled: OnceLock<TreeLayout>,
    labels: Vec<String>,
    nodes: Vec<Node>,
    /// The node that each step rewrites, from step 1 on.
    rewritten: Vec<usize>,
}

struct Node {
    role: Role,
    parent: Option<usize>,
    /// The step that gives it children.
    grows_at: Option<usize>,
}

impl ParseTree {
    pub fn new(cfg: &Cfg, tree: &Tree, side: Side) -> Self {
        let source = tree.nodes(cfg);
        let (mut labels, mut nodes) = (Vec::new(), Vec::new());
        for node in &source {
            let name = notation::show_form(cfg.alphabet(), cfg.variables(), &[node.letter]);
            labels.push(clip(&report::sanitize(&name), WIDEST_LABEL));
            let role =
                if matches!(node.letter, Letter::Terminal(_)) { Role::Syntax(Token::Symbol) } else { Role::Strong };
            nodes.push(Node { role, parent: node.parent, grows_at: None });
        }
        let (mut rewritten, mut waiting) = (Vec::new(), vec![0]);
        while let Some(index) = waiting.pop() {
            let Some(node) = source.get(index).filter(|node| node.rule.is_some()) else { continue };
            rewritten.push(index);
            nodes[index].grows_at = Some(rewritten.len());
            if node.children.is_empty() {
                labels.push("ε".into());
                nodes.push(Node { role: Role::Syntax(Token::Epsilon), parent: Some(index), grows_at: None });
            }
            match side {
                Side::Leftmost => waiting.extend(node.children.iter().rev()),
                Side::Rightmost => waiting.extend(&node.children),
            }
        }
        let layout = TreeLayout::new(labels.iter().cloned().zip(nodes.iter().map(|node| node.parent)));
        Self { layout, respelled: OnceLock::new(), labels, nodes, rewritten }
    }

    fn layout(&self, look: Look) -> &TreeLayout {
        let Some(spell) = look.spelling() else { return &self.layout };
        let labels = self.labels.iter().map(|label| spell(label).into_owned());
        self.respelled.get_or_init(|| TreeLayout::new(labels.zip(self.nodes.iter().map(|node| node.parent))))
    }

    /// Draws the tree as it is after `steps` steps, and marks the rule of step `marked`.
    pub fn draw(&self, frame: &mut Frame, area: Rect, steps: usize, marked: usize, viewport: &Viewport, look: Look) {
        let layout = self.layout(look);
        let marked = marked.checked_sub(1).and_then(|step| self.rewritten.get(step)).copied();
        let (column, row) = layout.position(marked.unwrap_or(0));
        let has_grown = |node: usize| self.nodes[node].grows_at.is_some_and(|step| step <= steps);
        let grown = self.rewritten.iter().take(steps);
        let height = grown.map(|&node| layout.position(node).1 + 3).max().unwrap_or(1);
        let focus = (column.saturating_sub(8)..column + 9, row..row + 3);
        let window = viewport.window(frame, area, (layout.width, height), focus, look);
        for Piece { column, row, text, node, is_label } in layout.pieces(window.columns.clone(), window.rows.clone()) {
            let parent = self.nodes[node].parent;
            let role = match is_label {
                true if !parent.is_none_or(has_grown) => continue,
                false if !has_grown(node) => continue,
                true if Some(node) == marked => Role::Current,
                false if Some(node) == marked => Role::Caution,
                true => self.nodes[node].role,
                false => Role::Faint,
            };
            window.put(frame, column, row, look.span(role, text));
        }
    }
}
