//! A window onto a picture that may be too wide and too tall.

use std::cell::Cell;
use std::ops::Range;

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{Look, cells};
use crate::tui::command::Motion;
use crate::tui::theme::Role;

const COLUMNS_A_KEY: isize = 8;

/// It follows the picture's focus until it is scrolled. Only drawing knows what fits, so drawing keeps it in range.
#[derive(Debug, Default)]
pub struct Viewport {
    corner: Cell<(usize, usize)>,
    is_scrolled: bool,
}

/// The part of a picture that is on screen, and where.
pub struct Window {
    pub columns: Range<usize>,
    pub rows: Range<usize>,
    pub area: Rect,
}

impl Viewport {
    /// At the same place, but following the focus again.
    pub fn following(&self) -> Self {
        Self { corner: self.corner.clone(), is_scrolled: false }
    }

    pub fn apply(&mut self, motion: Motion) {
        let (column, row) = self.corner.get();
        self.is_scrolled = true;
        self.corner.set(match motion {
            Motion::By(rows) => (column, row.saturating_add_signed(rows)),
            Motion::Sideways(by) => (column.saturating_add_signed(by * COLUMNS_A_KEY), row),
        });
    }

    /// Centres a narrow picture. Arrows beside `area` tell of what is out of sight.
    pub fn window(
        &self,
        frame: &mut Frame,
        area: Rect,
        (width, height): (usize, usize),
        focus: (Range<usize>, Range<usize>),
        look: Look,
    ) -> Window {
        let part = |first: usize, focus: Range<usize>, room: u16, size: usize| {
            let room = usize::from(room);
            let first =
                if self.is_scrolled { first } else { first.max(focus.end.saturating_sub(room)).min(focus.start) };
            let first = first.min(size.saturating_sub(room));
            first..size.min(first + room)
        };
        let (column, row) = self.corner.get();
        let (columns, rows) = (part(column, focus.0, area.width, width), part(row, focus.1, area.height, height));
        self.corner.set((columns.start, rows.start));
        let middle = area.y + area.height / 2;
        let arrows = [
            (columns.start > 0, area.x.saturating_sub(1), middle, "◀"),
            (columns.end < width, area.right(), middle, "▶"),
            (rows.start > 0, area.right(), area.y, "▲"),
            (rows.end < height, area.right(), area.bottom().saturating_sub(1), "▼"),
        ];
        for (_, x, y, arrow) in arrows.into_iter().filter(|&(shown, ..)| shown && !area.is_empty()) {
            frame.render_widget(look.span(Role::Key, arrow), Rect::new(x, y, 1, 1));
        }
        let area = Rect { x: area.x + (area.width - cells(columns.len())) / 2, width: cells(columns.len()), ..area };
        Window { columns, rows, area }
    }
}

impl Window {
    /// Draws at a place counted from the window's corner.
    pub fn put(&self, frame: &mut Frame, column: usize, row: usize, text: impl Into<Line<'static>>) {
        let (line, Rect { x, y, .. }) = (text.into(), self.area);
        let place = Rect::new(x + cells(column), y + cells(row), cells(line.width().min(self.columns.len())), 1);
        frame.render_widget(line, place.intersection(self.area));
    }
}
