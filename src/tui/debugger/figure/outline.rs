//! The tree of computations as an outline. Only a branching indents, so a long chain stays narrow.

use std::collections::HashSet;

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;

use crate::locale::tr;
use crate::notation;
use crate::run::{ComputationTree, Fate, Step};
use crate::tui::command::Motion;
use crate::tui::debugger::{Run, outcome};
use crate::tui::theme::Role;
use crate::tui::widgets::{Look, Viewport, padded};
use crate::turing::Halt;
use crate::words::Id;

/// One key opens no further level once there are this many rows.
const MOST_ROWS: usize = 5000;
/// The columns of one level.
const INDENT: usize = 2;

pub(super) struct Outline {
    tree: ComputationTree,
    open: HashSet<usize>,
    rows: Vec<Row>,
    cursor: usize,
    viewport: Viewport,
}

struct Row {
    node: usize,
    /// How many branchings lie on the way here.
    level: usize,
    /// The row of the nearest ancestor that has siblings.
    fork: Option<usize>,
}

impl Outline {
    /// Open along the steps taken so far.
    pub fn new(run: &Run) -> Self {
        let mut tree = ComputationTree::new(&run.machine, &run.word.symbols);
        let path = tree.trace(&run.walk.steps()[..=run.walk.position()]);
        let current = path.last().copied().unwrap_or(0);
        tree.expand(current);
        let open = path.into_iter().collect();
        let mut outline = Self { tree, open, rows: Vec::new(), cursor: 0, viewport: Viewport::default() };
        outline.list(current);
        outline
    }

    fn selected(&self) -> usize {
        self.rows[self.cursor].node
    }

    fn is_open(&self, node: usize) -> bool {
        self.open.contains(&node) && !self.tree.nodes()[node].children.is_empty()
    }

    pub fn computation(&self) -> Vec<Step> {
        self.tree.computation(self.selected())
    }

    pub fn apply(&mut self, motion: Motion) {
        let node = self.selected();
        match motion {
            Motion::By(_) => self.cursor = motion.from(self.cursor, self.rows.len()),
            Motion::Sideways(1..) => {
                self.open.insert(node);
                let first_child = self.tree.expand(node).next();
                self.list(first_child.unwrap_or(node));
            }
            Motion::Sideways(_) => {
                let closed = if self.is_open(node) { node } else { self.tree.nodes()[node].parent.unwrap_or(node) };
                self.open.remove(&closed);
                self.list(closed);
            }
        }
    }

    /// Takes one more step in every computation that goes on.
    pub fn unfold(&mut self) {
        let mut count = self.rows.len();
        for &Row { node, .. } in &self.rows {
            if count < MOST_ROWS && self.tree.nodes()[node].fate == Fate::GoesOn && self.open.insert(node) {
                count += self.tree.expand(node).len();
            }
        }
        self.list(self.selected());
    }

    fn list(&mut self, selected: usize) {
        let nodes = self.tree.nodes();
        let has_siblings = |node: usize| nodes[node].siblings.len() > 1;
        let row = |node: usize, level: usize, fork| Row { node, level: level + usize::from(has_siblings(node)), fork };
        let mut waiting: Vec<Row> = self.tree.roots().rev().map(|root| row(root, 0, None)).collect();
        self.rows.clear();
        while let Some(next) = waiting.pop() {
            if self.open.contains(&next.node) {
                let fork = if has_siblings(next.node) { Some(self.rows.len()) } else { next.fork };
                waiting.extend(nodes[next.node].children.clone().rev().map(|child| row(child, next.level, fork)));
            }
            self.rows.push(next);
        }
        self.cursor = self.rows.iter().position(|row| row.node == selected).unwrap_or(0);
    }

    pub fn draw(&self, run: &Run, frame: &mut Frame, area: Rect, look: Look) {
        let lang = look.lang;
        let title =
            tr!(lang, "tui-pane-computations", word = notation::show_word(&run.word), of = outcome::subject(run));
        let inside = padded(look.pane(frame, area, &title, Line::default(), true));
        let keys = [
            ("→", tr!(lang, "tui-outline-open")),
            ("←", tr!(lang, "tui-outline-close")),
            (&*tr!(lang, "tui-key-space"), tr!(lang, "tui-outline-unfold")),
            ("Enter", tr!(lang, "tui-outline-follow")),
        ];
        look.legend(frame, area, keys);
        let width = usize::from(inside.width);
        let focus = (0..width, self.cursor.saturating_sub(2)..self.cursor + 3);
        let window = self.viewport.window(frame, inside, (width, self.rows.len()), focus, look);
        // Levels far above the cursor's are left out, so that a configuration keeps most of the width.
        let levels = width / 3 / INDENT;
        let hidden = self.rows[self.cursor].level.saturating_sub(levels * 2 / 3);
        for (place, index) in window.rows.clone().enumerate() {
            let guides = self.guides(&self.rows[index], hidden, levels);
            window.put(frame, 0, place, self.line(run, index, guides, width, look));
        }
    }

    /// The strokes before a row, for `levels` levels after the first `hidden`.
    fn guides(&self, row: &Row, hidden: usize, levels: usize) -> String {
        let siblings = |row: &Row| self.tree.nodes()[row.node].siblings.clone();
        let is_last = |row: &Row| siblings(row).end == row.node + 1;
        let own = (siblings(row).len() > 1).then(|| if is_last(row) { "╰─" } else { "├─" });
        let forks = std::iter::successors(row.fork, |&fork| self.rows[fork].fork);
        let above = forks.map(|fork| if is_last(&self.rows[fork]) { "  " } else { "│ " });
        let strokes: Vec<&str> = own.into_iter().chain(above).take(row.level.saturating_sub(hidden)).collect();
        let cut = if strokes.len() > levels { "…" } else { "" };
        let lead = if hidden > 0 { "… " } else { "" };
        [lead].into_iter().chain(strokes.into_iter().rev().take(levels)).chain([cut]).collect()
    }

    fn line(&self, run: &Run, index: usize, guides: String, width: usize, look: Look) -> Line<'static> {
        let (lang, node) = (look.lang, self.rows[index].node);
        let details = &self.tree.nodes()[node];
        let sign = match details.fate {
            _ if self.is_open(node) => look.span(Role::Faint, "▾ "),
            Fate::GoesOn | Fate::Repeats => look.span(Role::Key, "▸ "),
            Fate::Accepts | Fate::Stuck => look.span(Role::Faint, "· "),
        };
        let halt =
            run.reel.as_ref().zip(details.step.to.state()).and_then(|(reel, state)| reel.tm().halts[state.index()]);
        let fate = match details.fate {
            Fate::Accepts if run.is_grammar() => {
                look.span(Role::Good, format!("  ✓ {}", tr!(lang, "tui-outline-derived")))
            }
            _ if halt == Some(Halt::Reject) => {
                look.span(Role::Bad, format!("  ✗ {}", tr!(lang, "tui-outline-rejects")))
            }
            Fate::Accepts => look.span(Role::Good, format!("  ✓ {}", tr!(lang, "tui-outline-accepts"))),
            Fate::Stuck => look.span(Role::Bad, format!("  ✗ {}", tr!(lang, "tui-outline-stuck"))),
            Fate::Repeats => look.span(Role::Caution, format!("  ↺ {}", tr!(lang, "tui-outline-repeats"))),
            Fate::GoesOn => look.span(Role::Plain, ""),
        };
        let mut line = look.span(Role::Faint, guides) + sign;
        let text = look.clip(&run.show(&details.step.to), width.saturating_sub(line.width() + fate.width()));
        line.spans.extend([look.span(if index == self.cursor { Role::Current } else { Role::Plain }, text), fate]);
        if let Some(cause) = run.cause_of(&details.step).filter(|_| index == self.cursor) {
            let text = format!("  {} {}", tr!(lang, "tui-run-rule", line = cause.line), cause.text);
            line.push_span(look.span(Role::Faint, text));
        }
        line
    }
}
