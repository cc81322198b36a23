//! A window onto more lines than fit.

use std::cell::Cell;

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{Lines, Look, draw};
use crate::tui::command::Motion;
use crate::tui::theme::Role;

/// The first line shown. Only drawing knows how many fit, so drawing is what keeps it in range.
#[derive(Debug, Default)]
pub struct Scroll(Cell<usize>);

impl Scroll {
    pub fn apply(&mut self, motion: Motion) {
        self.0.set(motion.from(self.0.get(), usize::MAX));
    }

    /// Scrolls as little as it takes for `row` to be among `height` lines.
    pub fn reveal(&self, row: usize, height: u16) {
        self.0.set(self.0.get().max((row + 1).saturating_sub(height.into())).min(row));
    }

    /// Arrows in the column right of `area` tell of lines above and below. Returns the first line shown.
    pub fn draw(&self, frame: &mut Frame, area: Rect, lines: Lines, look: Look) -> usize {
        self.draw_rows(frame, area, lines.len(), look, |index| lines[index].clone())
    }

    /// Like [`Self::draw`], but makes only those of the `count` lines that are in sight.
    pub fn draw_rows(
        &self,
        frame: &mut Frame,
        area: Rect,
        count: usize,
        look: Look,
        row: impl Fn(usize) -> Line<'static>,
    ) -> usize {
        let hidden = count.saturating_sub(area.height.into());
        let first = self.0.get().min(hidden);
        self.0.set(first);
        draw(frame, area, (first..count).take(area.height.into()).map(row).collect());
        let arrows = [(first > 0, area.y, "▲"), (first < hidden, area.bottom().saturating_sub(1), "▼")];
        for (_, y, arrow) in arrows.into_iter().filter(|&(shown, ..)| shown && !area.is_empty()) {
            frame.render_widget(look.span(Role::Key, arrow), Rect::new(area.right(), y, 1, 1));
        }
        first
    }
}
