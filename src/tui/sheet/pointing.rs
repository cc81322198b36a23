//! What the mouse does on a worksheet.

use ratatui::layout::Position;

use super::{Sheet, Then};
use crate::tui::command::{Motion, Place};
use crate::tui::event::Effects;
use crate::tui::mouse::{Target, Wheel};

impl Sheet {
    /// A second click on a cell lets ← and → move within its value.
    pub fn click(&mut self, number: usize, option: Option<usize>, position: Position, effects: &mut Effects) {
        let Some(name) = self.paper.entries.get(number).map(|entry| entry.field.key.clone()) else { return };
        match option {
            Some(option) => {
                self.select(number);
                self.option = option.min(self.options().len().saturating_sub(1));
                self.tick(Then::Stay, effects);
            }
            None if number != self.selected => self.leave(Then::Named(name), effects),
            None if self.place() == Place::Block => self.editor.press(position),
            None => self.is_editing = true,
        }
    }

    pub fn drag(&mut self, position: Position) {
        self.editor.drag(position);
    }

    pub fn release(&mut self) {
        self.editor.release();
    }

    /// A small pane moves by `rows`, and the form by `lines`. Sideways, the cursor goes through a table's columns.
    pub fn wheel(&mut self, target: Target, rows: Motion, lines: Motion, effects: &mut Effects) {
        match (target, lines) {
            (Target::Wheel(Wheel::Given), _) => self.given.scroll.apply(rows),
            (Target::Pane(Place::Messages), _) => self.message_scroll.apply(rows),
            (_, Motion::By(by)) => self.scroll_by(by),
            (_, Motion::Sideways(by)) => self.leave(Then::Sideways(by), effects),
        }
    }
}
