//! Changes to the entries: typing, pasting, clearing and undoing. Each is saved at once.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::{Sheet, Then};
use crate::exercise::worksheet::{Answer, kinds};
use crate::locale::tr;
use crate::tui::command::{Command, Motion, Place};
use crate::tui::editor::{self, Edit, Editor, History, Snapshot};
use crate::tui::event::Effects;

const PAGE_ROWS: isize = 8;

impl Sheet {
    /// Returns why the key did nothing, where a learner might wonder.
    pub fn key(&mut self, mut key: KeyEvent, effects: &mut Effects) -> Option<String> {
        let (place, caret, text) = (self.place(), self.editor.cursor_offset(), self.editor.text());
        let (before, after) = text.split_at_checked(caret).unwrap_or_default();
        let by = if matches!(key.code, KeyCode::Up | KeyCode::Left | KeyCode::PageUp) { -1 } else { 1 };
        let ahead = if by < 0 { before } else { after };
        if place != Place::Block && !matches!(key.code, KeyCode::Char(_)) {
            // A selection would not show in a cell.
            key.modifiers.remove(KeyModifiers::SHIFT);
        }
        let is_plain = key.modifiers.is_empty();
        let is_at_edge = match key.code {
            KeyCode::Up | KeyCode::Down if place == Place::Choice => {
                self.option.checked_add_signed(by).is_none_or(|option| option >= self.options().len())
            }
            KeyCode::Up | KeyCode::Down => is_plain && !ahead.contains('\n'),
            _ => is_plain && (ahead.is_empty() || !self.is_editing) && self.paper.beside(self.selected, by).is_some(),
        };
        self.is_scrolled = false;
        match key.code {
            KeyCode::PageUp | KeyCode::PageDown => self.scroll_by(by * PAGE_ROWS),
            KeyCode::Up | KeyCode::Down if is_at_edge => {
                // What stands before the first entry or after the last may be more than fits.
                if !self.is_stale && self.paper.above_or_below(self.selected, by).is_none() {
                    self.scroll_by(by);
                } else {
                    self.leave(Then::Vertical(by), effects);
                }
            }
            KeyCode::Left | KeyCode::Right if is_at_edge => self.leave(Then::Sideways(by), effects),
            _ if place == Place::Choice => return self.key_in_choice(key, by, effects),
            _ => {
                let edit = match (editor::typed(key), key.code) {
                    (Some(_), _) if place == Place::Entry => Edit::Letter,
                    (Some(letter), _) => Edit::typing(letter),
                    (None, KeyCode::Enter) => Edit::Space,
                    (None, KeyCode::Backspace | KeyCode::Delete) => Edit::Deletion,
                    (None, _) => Edit::Block,
                };
                self.edit(edit, effects, |editor| editor.key(key));
            }
        }
        None
    }

    pub(super) fn scroll_by(&mut self, rows: isize) {
        self.scroll.apply(Motion::By(rows));
        self.is_scrolled = true;
    }

    /// A text that names this worksheet's entries fills them. Any other goes to the cursor. Returns what to tell.
    pub fn paste(&mut self, text: &str, effects: &mut Effects) -> Option<String> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let (pasted, lang, own) = (Answer::read(&text), self.lang, self.exercise.kind());
        if let Some(other) = pasted.kind.as_deref().filter(|&kind| kind != own && kinds::named(kind).is_some()) {
            return Some(tr!(lang, "worksheet-other-kind", found = other, asked = own));
        }
        self.is_scrolled = false;
        let is_asked = |name: &str| self.paper.form.field(name).is_some();
        if pasted.kind.as_deref() == Some(own) || pasted.entries().any(|entry| is_asked(&entry.key)) {
            self.change(Edit::Block, effects, |answer| {
                pasted.entries().for_each(|entry| answer.set(&entry.key, &entry.value));
                answer.rivals.extend(pasted.rivals.iter().cloned());
            });
            self.reform(Then::Resume, effects);
            let (count, undo) = (pasted.entries().count(), Command::Undo.key_name(lang));
            return Some(tr!(lang, "sheet-notice-pasted", count = count, undo = undo));
        }
        match self.place() {
            Place::Choice => return Some(tr!(lang, "sheet-notice-choice")),
            Place::Block => self.edit(Edit::Block, effects, |editor| editor.paste(&text)),
            _ => self.edit(Edit::Block, effects, |editor| editor.paste(&text.trim().replace(['\n', '\t'], " "))),
        }
        None
    }

    /// `change` says whether it changed the text.
    fn edit(&mut self, edit: Edit, effects: &mut Effects, change: impl FnOnce(&mut Editor) -> bool) {
        self.is_editing = true;
        if change(&mut self.editor) {
            self.set(edit, self.editor.text().to_owned(), effects);
        }
    }

    /// Gives the selected entry a value.
    pub(super) fn set(&mut self, edit: Edit, value: String, effects: &mut Effects) {
        if let Some(name) = self.entry().map(|entry| entry.field.key.clone()) {
            self.change(edit, effects, |answer| answer.set(&name, value));
        }
    }

    fn change(&mut self, edit: Edit, effects: &mut Effects, change: impl FnOnce(&mut Answer)) {
        let before = self.snapshot();
        change(&mut self.paper.answer);
        self.is_stale = true;
        self.save(effects);
        if *self.text != *before.text {
            self.history.record(edit, before);
        }
    }

    /// To go on from a block takes it as it stands, even if that is only its starter.
    pub(super) fn finish(&mut self, then: Then, effects: &mut Effects) {
        let is_empty = self.entry().is_some_and(|entry| self.paper.value(&entry.field.key).is_empty());
        if self.place() == Place::Block && is_empty && !self.editor.text().is_empty() {
            self.set(Edit::Block, self.editor.text().to_owned(), effects);
        }
        self.leave(then, effects);
    }

    /// Within a value, only the character at the cursor goes.
    pub(super) fn clear(&mut self, effects: &mut Effects) {
        if self.place() == Place::Entry && self.editor.cursor_offset() < self.editor.text().len() {
            return self.edit(Edit::Deletion, effects, |editor| editor.key(KeyCode::Delete.into()));
        }
        if self.entry().is_some_and(|entry| !self.paper.value(&entry.field.key).is_empty()) {
            self.set(Edit::Block, String::new(), effects);
            self.select(self.selected);
            self.leave(Then::Stay, effects);
        }
    }

    /// Takes all entries from a text, as one edit.
    pub fn replace(&mut self, text: &str, effects: &mut Effects) {
        self.change(Edit::Block, effects, |answer| *answer = Answer::read(text));
        self.reform(Then::Resume, effects);
    }

    pub(super) fn start_over(&mut self, text: &str, effects: &mut Effects) {
        self.show(None);
        self.replace(text, effects);
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot { text: self.text.to_string(), cursor: self.selected }
    }

    /// Undoes or redoes.
    pub(super) fn travel(&mut self, step: fn(&mut History, Snapshot) -> Option<Snapshot>, effects: &mut Effects) {
        let present = self.snapshot();
        let Some(Snapshot { text, cursor }) = step(&mut self.history, present) else { return };
        (self.paper.answer, self.is_stale) = (Answer::read(&text), true);
        self.save(effects);
        self.reform(Then::Numbered(cursor), effects);
    }

    /// Brings the editor up to a value that has changed behind it, with the cursor at the end of the change.
    pub(super) fn read_value(&mut self) {
        let value = self.entry().map_or("", |entry| self.paper.draft(&entry.field));
        if value.trim() != self.editor.text().trim() {
            let same = value.bytes().rev().zip(self.editor.text().bytes().rev()).take_while(|(new, old)| new == old);
            let (mut editor, caret) = (Editor::new(value), value.len() - same.count());
            editor.jump_to(if self.place() == Place::Block { caret } else { value.len() });
            self.editor = editor;
        }
    }
}
