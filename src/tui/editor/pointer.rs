//! The mouse in the editor: it places the cursor, selects and scrolls.

use ratatui::layout::Position;

use super::render::{Viewport, glyphs};
use super::{Editor, jump};

impl Editor {
    /// Places the cursor, and starts a drag. A click on the frame leaves the cursor alone.
    pub fn press(&mut self, position: Position) {
        let body = self.viewport.get().body;
        if (body.top()..body.bottom()).contains(&position.y) {
            self.jump_to(self.offset_at(position));
            // The text must not move under the pointer.
            (self.is_dragging, self.is_scrolled) = (true, true);
        }
    }

    /// Selects from where the drag started. Past an edge, the text scrolls.
    pub fn drag(&mut self, position: Position) {
        let (row, column) = self.place(self.offset_at(position));
        let Some(jump) = jump(row, column).filter(|_| self.is_dragging) else { return };
        if !self.area.is_selecting() {
            self.area.start_selection();
        }
        self.area.move_cursor(jump);
        self.is_scrolled = self.viewport.get().body.contains(position);
    }

    pub fn release(&mut self) {
        self.is_dragging = false;
    }

    /// Leaves the cursor where it is. The next key brings it back into view.
    pub fn scroll_by(&mut self, lines: isize) {
        let view = self.viewport.get_mut();
        view.top = view.top.saturating_add_signed(lines);
        self.is_scrolled = true;
    }

    /// The place in the text that is nearest to a cell of the screen.
    fn offset_at(&self, Position { x, y }: Position) -> usize {
        let Viewport { top, left, body, spelling } = self.viewport.get();
        let row = (top + usize::from(y)).saturating_sub(body.y.into());
        let column = (left + usize::from(x)).saturating_sub(body.x.into());
        let (start, line) = self.line(row);
        start + glyphs(line, spelling).take_while(|glyph| glyph.column <= column).last().map_or(0, |glyph| glyph.at)
    }
}
