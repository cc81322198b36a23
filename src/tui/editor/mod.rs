//! The text editor of the workbench.
//!
//! ratatui-textarea holds the lines, the cursor and the selection, and carries out moves and edits. Undo and drawing
//! are done here: the library undoes a character at a time, cannot style spans, and scrolls in 16 bits.
//! Every position that leaves this module is a byte offset into [`Editor::text`].

mod history;
mod keys;
mod pointer;
mod render;
#[cfg(test)]
mod tests;

use std::cell::Cell;

use crossterm::event::KeyEvent;
use ratatui_textarea::{CursorMove, DataCursor, TextArea};

use crate::notation::Span;
pub use history::{Edit, History, Snapshot};
pub use keys::typed;
use keys::{Action, Motion};
use render::Viewport;
pub use render::{Decorations, Mark};

/// A text with a cursor, a selection, a clipboard and an undo history.
pub struct Editor {
    area: TextArea<'static>,
    /// The lines of `area`, joined.
    text: String,
    /// The offset at which each line starts.
    line_starts: Vec<usize>,
    history: History,
    clipboard: String,
    /// The column that vertical moves return to after passing a shorter line.
    goal_column: Option<usize>,
    /// An offset to keep in view instead of the cursor, until the next key.
    revealed: Option<usize>,
    /// The mouse has fixed what is in view, until the next key.
    is_scrolled: bool,
    is_dragging: bool,
    /// Only drawing knows the size of the window, so it is drawing that scrolls.
    viewport: Cell<Viewport>,
}

impl Editor {
    /// An editor with the cursor at the start of the text.
    pub fn new(text: &str) -> Self {
        let mut editor = Editor {
            area: TextArea::default(),
            text: String::new(),
            line_starts: Vec::new(),
            history: History::default(),
            clipboard: String::new(),
            goal_column: None,
            revealed: None,
            is_scrolled: false,
            is_dragging: false,
            viewport: Cell::default(),
        };
        editor.restore(&Snapshot { text: unix_line_ends(text), cursor: 0 });
        editor
    }

    /// The whole text, with `\n` between lines.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where the cursor is.
    pub fn cursor_offset(&self) -> usize {
        let DataCursor(row, column) = self.area.cursor();
        self.offset((row, column))
    }

    /// Handles a key; true if the text changed.
    pub fn key(&mut self, key: KeyEvent) -> bool {
        let Some(action) = keys::action(key) else { return false };
        match action {
            Action::Type(c) => self.edit(Edit::typing(c), |area| area.insert_str(c.encode_utf8(&mut [0; 4]))),
            Action::DeleteBack => self.edit(Edit::Deletion, TextArea::delete_char),
            Action::DeleteForward => self.edit(Edit::Deletion, delete_forward),
            Action::DeleteWordBack => self.edit(Edit::Block, TextArea::delete_word),
            Action::DeleteWordForward => self.edit(Edit::Block, TextArea::delete_next_word),
            Action::Paste => self.paste(&self.clipboard.clone()),
            Action::Cut => self.copy() && self.edit(Edit::Block, TextArea::cut),
            Action::Copy => {
                self.copy();
                false
            }
            Action::Move { motion, select } => {
                self.travel(motion, select);
                false
            }
        }
    }

    /// Inserts text over the selection as one undo step, without its control characters; true if the text changed.
    pub fn paste(&mut self, text: &str) -> bool {
        let mut text = unix_line_ends(text);
        text.retain(|c| matches!(c, '\n' | '\t') || !c.is_control());
        !text.is_empty() && self.edit(Edit::Block, |area| area.insert_str(text))
    }

    /// Replaces the whole text as one undo step; true if it changed.
    pub fn replace(&mut self, text: &str) -> bool {
        let text = unix_line_ends(text);
        let changed = text != self.text;
        if changed {
            self.history.record(Edit::Block, self.snapshot());
            self.restore(&Snapshot { text, cursor: 0 });
        }
        changed
    }

    /// Replaces a part as one undo step, and puts the cursor after it; true if the text changed.
    pub fn replace_part(&mut self, part: Span, new: &str) -> bool {
        let (Some(before), Some(after)) = (self.text.get(..part.start), self.text.get(part.end..)) else {
            return false;
        };
        let changed = self.replace(&format!("{before}{new}{after}"));
        self.jump_to(part.start + new.len());
        changed
    }

    /// Takes back the last word or block; false if there is none.
    pub fn undo(&mut self) -> bool {
        self.history.undo(self.snapshot()).map(|earlier| self.restore(&earlier)).is_some()
    }

    /// Repeats what was last undone; false if there is nothing.
    pub fn redo(&mut self) -> bool {
        self.history.redo(self.snapshot()).map(|later| self.restore(&later)).is_some()
    }

    /// Selects the whole text.
    pub fn select_all(&mut self) {
        self.jump_to(0);
        self.travel(Motion::TextEnd, true);
    }

    /// Moves the cursor to an offset, or as near as there is a place.
    pub fn jump_to(&mut self, offset: usize) {
        self.history.close_group();
        let (row, column) = self.place(offset);
        if let Some(jump) = jump(row, column) {
            self.area.cancel_selection();
            self.area.move_cursor(jump);
            self.follow_cursor();
        } else {
            self.restore(&Snapshot { text: self.text.clone(), cursor: self.offset((row, column)) });
        }
    }

    /// Scrolls an offset into view and leaves the cursor where it is.
    pub fn reveal(&mut self, offset: usize) {
        (self.revealed, self.is_scrolled) = (Some(offset), false);
    }

    fn edit(&mut self, edit: Edit, change: impl FnOnce(&mut TextArea<'static>) -> bool) -> bool {
        if self.selection().is_some() {
            self.history.close_group();
        }
        let before = self.snapshot();
        change(&mut self.area);
        self.area.cancel_selection();
        self.read_back();
        let changed = self.text != before.text;
        if changed {
            self.history.record(edit, before);
        }
        changed
    }

    fn travel(&mut self, motion: Motion, select: bool) {
        match (self.selection(), motion) {
            (Some(selection), Motion::Left) if !select => return self.jump_to(selection.start),
            (Some(selection), Motion::Right) if !select => return self.jump_to(selection.end),
            _ if !select => self.area.cancel_selection(),
            _ if !self.area.is_selecting() => self.area.start_selection(),
            _ => {}
        }
        self.history.close_group();
        let goal = self.goal_column.unwrap_or(self.area.cursor().1);
        self.follow_cursor();
        let page = usize::from(self.viewport.get().body.height).saturating_sub(1).max(1);
        match motion {
            Motion::Left => step_back(&mut self.area),
            Motion::Right => step_forward(&mut self.area),
            Motion::WordLeft => self.area.move_cursor(CursorMove::WordBack),
            Motion::WordRight => self.area.move_cursor(CursorMove::WordForward),
            Motion::LineStart => self.area.move_cursor(CursorMove::Head),
            Motion::LineEnd => self.area.move_cursor(CursorMove::End),
            Motion::TextStart => self.area.move_cursor(CursorMove::Jump(0, 0)),
            Motion::TextEnd => {
                self.area.move_cursor(CursorMove::Bottom);
                self.area.move_cursor(CursorMove::End);
            }
            Motion::Up => self.move_vertically(CursorMove::Up, 1, goal),
            Motion::Down => self.move_vertically(CursorMove::Down, 1, goal),
            Motion::PageUp => self.move_vertically(CursorMove::Up, page, goal),
            Motion::PageDown => self.move_vertically(CursorMove::Down, page, goal),
        }
    }

    fn move_vertically(&mut self, step: CursorMove, lines: usize, goal: usize) {
        for _ in 0..lines {
            self.area.move_cursor(step);
        }
        if let Some(jump) = jump(self.area.cursor().0, goal) {
            self.area.move_cursor(jump);
        }
        self.goal_column = Some(goal);
    }

    /// Copies the selection; false if there is none.
    fn copy(&mut self) -> bool {
        let selected = self.selection().and_then(|span| self.text.get(span.start..span.end));
        selected.map(|text| text.clone_into(&mut self.clipboard)).is_some()
    }

    fn selection(&self) -> Option<Span> {
        let (start, end) = self.area.selection_range().filter(|(start, end)| start != end)?;
        Some(Span { start: self.offset(start), end: self.offset(end) })
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot { text: self.text.clone(), cursor: self.cursor_offset() }
    }

    /// The library jumps no further than 65535 lines or columns, so the cursor is placed by inserting all before it.
    fn restore(&mut self, snapshot: &Snapshot) {
        let (before, after) = snapshot.text.split_at_checked(snapshot.cursor).unwrap_or((&snapshot.text, ""));
        self.area = TextArea::new(after.split('\n').map(String::from).collect());
        self.area.set_max_histories(0);
        self.area.insert_str(before);
        self.read_back();
    }

    fn read_back(&mut self) {
        self.text = self.area.lines().join("\n");
        self.line_starts = std::iter::once(0).chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        self.follow_cursor();
    }

    fn follow_cursor(&mut self) {
        self.goal_column = None;
        (self.revealed, self.is_scrolled) = (None, false);
    }

    /// The offset and the text of a line; past the end, an empty one.
    fn line(&self, row: usize) -> (usize, &str) {
        let start = self.line_starts.get(row).copied().unwrap_or(self.text.len());
        (start, self.area.lines().get(row).map_or("", String::as_str))
    }

    fn row_of(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset).saturating_sub(1)
    }

    /// The row and the column, in characters, of an offset.
    fn place(&self, offset: usize) -> (usize, usize) {
        let row = self.row_of(offset);
        let (start, line) = self.line(row);
        (row, line.char_indices().take_while(|(at, c)| start + at + c.len_utf8() <= offset).count())
    }

    fn offset(&self, (row, column): (usize, usize)) -> usize {
        let (start, line) = self.line(row);
        start + line.char_indices().nth(column).map_or(line.len(), |(at, _)| at)
    }
}

fn jump(row: usize, column: usize) -> Option<CursorMove> {
    Some(CursorMove::Jump(row.try_into().ok()?, column.try_into().ok()?))
}

/// The library's own steps pass over characters without width at the ends of a line, which are drawn here.
fn step_forward(area: &mut TextArea) {
    let DataCursor(row, column) = area.cursor();
    let within = area.lines().get(row).is_some_and(|line| line.chars().nth(column).is_some());
    area.move_cursor(jump(row, column + 1).filter(|_| within).unwrap_or(CursorMove::Forward));
}

fn step_back(area: &mut TextArea) {
    let DataCursor(row, column) = area.cursor();
    if let Some(column) = column.checked_sub(1) {
        area.move_cursor(jump(row, column).unwrap_or(CursorMove::Back));
    } else if row > 0 {
        area.move_cursor(CursorMove::Up);
        area.move_cursor(CursorMove::End);
    }
}

fn delete_forward(area: &mut TextArea) -> bool {
    if area.selection_range().is_none_or(|(start, end)| start == end) {
        area.start_selection();
        step_forward(area);
    }
    area.cut()
}

fn unix_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
