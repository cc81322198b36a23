//! Help with writing: completion at the cursor, and the text's way to and from the learner's own editor.

use ratatui::Frame;
use ratatui::layout::{Position, Rect};

use super::Workbench;
use crate::notation::{self, Completion, Span};
use crate::tui::command::Command;
use crate::tui::event::Effects;
use crate::tui::outside::Draft;
use crate::tui::widgets::Look;

/// In a longer text, looking for candidates in every frame would slow the typing.
const LONGEST_HINTED: usize = 20_000;
const MOST_HINTED: usize = 8;

impl Workbench {
    pub fn completion(&self) -> Completion {
        notation::complete(self.editor.text(), self.editor.cursor_offset(), self.kind())
    }

    /// Puts the cursor in view, so that a list can open at it.
    pub fn return_to_cursor(&mut self, effects: &mut Effects) {
        self.edit(effects, |editor| {
            editor.jump_to(editor.cursor_offset());
            false
        });
    }

    pub fn complete(&mut self, word: Span, candidate: &str, effects: &mut Effects) {
        self.edit(effects, |editor| editor.replace_part(word, candidate));
    }

    /// Where a word starts on the screen, and where the cursor is.
    pub fn word_on_screen(&self, word: Span) -> Option<(Position, Position)> {
        let cursor = self.editor.position_of(self.editor.cursor_offset())?;
        Some((self.editor.position_of(word.start).unwrap_or(cursor), cursor))
    }

    /// Names the candidates for a half-typed word in the lower edge of the editor's pane.
    pub(super) fn draw_candidates(&self, frame: &mut Frame, pane: Rect, look: Look) {
        let (text, cursor) = (self.editor.text(), self.editor.cursor_offset());
        if text.len() > LONGEST_HINTED {
            return;
        }
        let Completion { word, candidates } = self.completion();
        let typed = text.get(word.range()).unwrap_or_default();
        if typed.is_empty() || word.end != cursor || candidates.iter().any(|name| name == typed) {
            return;
        }
        let key = Command::Complete.key_name(look.lang);
        let names: Vec<&str> = candidates.iter().take(MOST_HINTED).map(|name| name.trim_end()).collect();
        let room = usize::from(pane.width).saturating_sub(key.chars().count() + 6);
        look.legend(frame, pane, [(key, look.clip(&names.join(" "), room))]);
    }

    /// The number and the text of the cursor's line.
    pub fn cursor_line(&self) -> (usize, &str) {
        let number = self.source.line_of(self.editor.cursor_offset());
        (number, self.editor.text().split('\n').nth(number - 1).unwrap_or_default())
    }

    pub fn draft(&self) -> Draft {
        let name = self.exercise().map_or("answer", |exercise| exercise.id.as_str());
        Draft { text: self.source.text.clone(), name: name.to_owned(), extension: self.kind().name() }
    }

    /// One edit, which leaves the cursor at the first change.
    pub fn take_back(&mut self, text: &str, effects: &mut Effects) {
        let same = self.editor.text().bytes().zip(text.bytes()).take_while(|(old, new)| old == new).count();
        self.edit(effects, |editor| editor.replace(text));
        self.editor.jump_to(same);
    }
}
