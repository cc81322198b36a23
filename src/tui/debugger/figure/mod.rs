//! The pictures of a run: one beside the editor, and those that take the whole screen.

mod chart;
mod outline;
mod parse_tree;
mod rounds;
mod sketch;
mod space_time;
mod stack;

pub(super) use chart::Chart;
use outline::Outline;
pub(super) use parse_tree::ParseTree;
use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
pub(super) use sketch::{Drawing, Drawn, Sketch};

use super::{Debugger, Run, view};
use crate::locale::tr;
use crate::notation;
use crate::run::{Machine, Step};
use crate::tui::command::{self, Command, Figure, Motion};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Look, Viewport, cells, padded};

/// The rows that the steps keep below a large parse tree.
const STEP_ROWS: usize = 5;

/// Where the learner is in the picture on screen.
#[derive(Default)]
pub(super) struct Canvas {
    /// The second is for the second of two trees.
    viewports: [Viewport; 2],
    outline: Option<Outline>,
    cell: chart::Cursor,
}

impl Canvas {
    /// Shows the run's current step, and scrolls as little as it can from `before`.
    pub fn of(run: &Run, figure: Option<Figure>, before: &Self) -> Self {
        let is_outline = figure == Some(Figure::Tree) && run.derivation.is_none();
        Self {
            viewports: before.viewports.each_ref().map(Viewport::following),
            outline: is_outline.then(|| Outline::new(run)),
            cell: chart::Cursor::top(run.word.len()),
        }
    }

    pub fn apply(&mut self, figure: Option<Figure>, motion: Motion) {
        match (&mut self.outline, figure) {
            (Some(outline), _) => outline.apply(motion),
            (None, Some(Figure::Chart)) => self.cell.apply(motion),
            (None, _) => self.viewports.iter_mut().for_each(|viewport| viewport.apply(motion)),
        }
    }

    pub fn unfold(&mut self) {
        self.outline.iter_mut().for_each(Outline::unfold);
    }

    pub fn chosen_computation(&self) -> Option<Vec<Step>> {
        self.outline.as_ref().map(Outline::computation)
    }
}

/// Whether [`draw_beside`] has something to draw.
pub fn has_picture(debugger: &Debugger) -> bool {
    debugger.run().is_some_and(|run| matches!(run.machine, Machine::Pushdown(_) | Machine::Grammar { .. }))
}

/// The stack of a PDA, or the parse tree so far.
pub fn draw_beside(debugger: &Debugger, frame: &mut Frame, area: Rect, look: Look) {
    match debugger.run() {
        Some(run @ Run { machine: Machine::Pushdown(pushdown), .. }) => {
            stack::draw(run, pushdown.pda(), frame, area, look)
        }
        Some(run) => draw_parse_tree(debugger, run, frame, area, false, look),
        None => {}
    }
}

/// Draws the figure that is open. Returns false if there is none, or not yet.
pub fn draw_large(debugger: &Debugger, frame: &mut Frame, area: Rect, look: Look) -> bool {
    let (Some(run), Some(figure)) = (debugger.run(), debugger.figure) else { return false };
    debugger.window.set(frame.area());
    if let (Some(drawn), Some(reel)) = (&debugger.drawn, &run.reel) {
        match drawn {
            Drawn::SpaceTime(figure) => figure.draw(reel, frame, area, look),
            Drawn::Rounds(rounds) => rounds.draw(reel.tm(), &run.word, frame, area, look),
        }
        return true;
    }
    match (figure, &run.derivation, &debugger.canvas.outline) {
        (Figure::Tree, None, Some(outline)) => outline.draw(run, frame, area, look),
        (Figure::Tree, Some(_), _) => {
            let lines = view::lines(debugger, look, usize::from(area.width) - 4, STEP_ROWS);
            let [tree, steps] = split_below(area, lines.len() + 2);
            draw_parse_tree(debugger, run, frame, tree, true, look);
            view::draw_pane(debugger, frame, steps, lines, false, look);
        }
        (Figure::TwoTrees, Some(derivation), _) => {
            let Some((trees, difference)) = &derivation.two_trees else { return false };
            let text = tr!(look.lang, "tui-two-trees", word = look.clip(&notation::show_word(&run.word), 40));
            let lines = look.paragraph(Role::Plain, &text, usize::from(area.width) - 2);
            let [above, note] = split_below(area, lines.len());
            let halves: [Rect; 2] = Layout::horizontal([Constraint::Fill(1); 2]).areas(above);
            for (index, (tree, viewport)) in trees.iter().zip(&debugger.canvas.viewports).enumerate() {
                let title = tr!(look.lang, "tui-pane-nth-tree", number = index + 1);
                let inside = look.pane(frame, halves[index], &title, Line::default(), true);
                tree.draw(frame, padded(inside), usize::MAX, *difference, viewport, look);
            }
            widgets::draw(frame, padded(note), lines);
        }
        (Figure::Chart, Some(derivation), _) => {
            chart::draw(derivation.chart.as_ref(), &run.word, &debugger.canvas, frame, area, look);
        }
        _ => return false,
    }
    true
}

fn draw_parse_tree(debugger: &Debugger, run: &Run, frame: &mut Frame, area: Rect, is_large: bool, look: Look) {
    let inside = padded(look.pane(frame, area, &tr!(look.lang, "tui-pane-parse-tree"), Line::default(), is_large));
    if let Some(tree) = run.derivation.as_ref().and_then(|derivation| derivation.tree.as_ref()) {
        let step = run.walk.position();
        tree.draw(frame, inside, step, step, &debugger.canvas.viewports[0], look);
    }
    if is_large {
        let [left, right] = [-1, 1].map(|by| Command::Step(command::Step::Pan(by)).key_name(look.lang));
        let keys = [
            ("←→", tr!(look.lang, "tui-footer-step")),
            (&format!("↑↓ {left} {right}"), tr!(look.lang, "tui-footer-scroll")),
        ];
        look.legend(frame, area, keys);
    }
}

fn split_below(area: Rect, rows: usize) -> [Rect; 2] {
    Layout::vertical([Constraint::Fill(1), Constraint::Length(cells(rows))]).areas(area)
}
