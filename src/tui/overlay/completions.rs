//! The list of completions, which opens at the editor's cursor. It opens only when asked for, so that Enter and Tab
//! keep their meaning for whoever just types.

use ratatui::Frame;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::text::Line;
use ratatui::widgets::Clear;

use crate::notation::{Completion, Span};
use crate::tui::app::App;
use crate::tui::command::{Motion, Place};
use crate::tui::mouse::{List, Target};
use crate::tui::theme::Role;
use crate::tui::widgets::{Scroll, cells};

const MOST_ROWS: usize = 6;
const WIDEST: usize = 30;

pub struct Completions {
    found: Completion,
    pub(super) selected: usize,
    scroll: Scroll,
}

impl Completions {
    /// `None` if there is no candidate.
    pub fn new(found: Completion) -> Option<Self> {
        (!found.candidates.is_empty()).then(|| Self { found, selected: 0, scroll: Scroll::default() })
    }

    pub fn is_settled(&self) -> bool {
        self.found.candidates.len() == 1
    }

    /// The word to replace, and by what.
    pub fn chosen(&self) -> Option<(Span, &str)> {
        Some((self.found.word, self.found.candidates.get(self.selected)?))
    }

    pub(super) fn apply(&mut self, motion: Motion) {
        self.selected = motion.from(self.selected, self.found.candidates.len());
    }

    /// Below the word, or above it where there is no room.
    pub(super) fn draw(&self, app: &App, frame: &mut Frame, area: Rect) {
        let Some((word, cursor)) = app.bench().and_then(|bench| bench.word_on_screen(self.found.word)) else { return };
        let (look, names) = (app.look, &self.found.candidates);
        let width = names.iter().map(|name| look.width(name)).max().unwrap_or(0).min(WIDEST) + 3;
        let height = cells(names.len().min(MOST_ROWS) + 2);
        let y = if cursor.y + height < area.bottom() { cursor.y + 1 } else { cursor.y.saturating_sub(height) };
        let corner = Position::new(word.x.saturating_sub(3), y);
        let outer = Rect::new(corner.x, corner.y, cells(width + 2), height).clamp(area);
        frame.render_widget(Clear, outer);
        look.pane(frame, outer, "", Line::default(), false);
        let inside = outer.inner(Margin::new(1, 1));
        self.scroll.reveal(self.selected, inside.height);
        let first = self.scroll.draw_rows(frame, inside, names.len(), look, |index| {
            let (role, sign) = if index == self.selected { (Role::Selected, '▸') } else { (Role::Plain, ' ') };
            look.line(role, look.pad(&format!("{sign} {}", names[index]), width))
        });
        app.hits.add(outer, Target::Pane(Place::Completions));
        app.hits.add_rows(inside, List::Dialogue, first..names.len());
        frame.set_cursor_position(cursor);
    }
}
