//! What the mouse does in the workbench's panes.

use ratatui::layout::Position;

use super::Workbench;
use crate::tui::command::{Motion, Place, Step};
use crate::tui::event::Effects;

impl Workbench {
    pub fn click(&mut self, place: Place, position: Position) {
        match place {
            Place::Editor => {
                self.focus = place;
                self.editor.press(position);
            }
            Place::Diagram => self.click_diagram(position),
            Place::Debugger | Place::Picture if self.debugger.is_some() => self.focus = Place::Debugger,
            Place::Messages if self.debugger.is_none() => self.focus = place,
            Place::Table | Place::Tests => self.focus = place,
            _ => {}
        }
    }

    pub fn drag(&mut self, position: Position) {
        self.editor.drag(position);
    }

    /// Ends a drag, so that one which starts elsewhere selects nothing.
    pub fn release(&mut self) {
        self.editor.release();
    }

    /// Returns whether the word was chosen already.
    pub fn choose_test(&mut self, row: usize) -> bool {
        let had_focus = std::mem::replace(&mut self.focus, Place::Tests) == Place::Tests;
        self.tests.choose(row) && had_focus
    }

    /// A list moves by `rows`, and a text by `lines`.
    pub fn wheel(&mut self, place: Place, rows: Motion, lines: Motion, effects: &mut Effects) {
        match (place, lines) {
            (Place::Editor, Motion::By(lines)) => self.editor.scroll_by(lines),
            (Place::Tests, _) if self.focus == Place::Tests => self.tests.apply(rows),
            (Place::Tests, _) => self.tests.scroll_by(rows),
            (Place::Table, _) => self.table_scroll.apply(lines, self.analysis.table.as_ref()),
            (Place::Diagram, _) => self.pan_diagram(rows),
            (Place::Messages, _) => self.message_scroll.apply(rows),
            (Place::Debugger, Motion::By(by) | Motion::Sideways(by)) => {
                self.drive(|debugger| debugger.step(if by > 0 { Step::Forward } else { Step::Backward }, effects))
            }
            (Place::Picture, Motion::Sideways(by)) => self.drive(|debugger| debugger.step(Step::Pan(by), effects)),
            (Place::Picture, _) => self.drive(|debugger| debugger.step(Step::Move(lines), effects)),
            _ => {}
        }
    }
}
