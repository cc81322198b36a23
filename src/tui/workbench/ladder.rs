//! Help with a wrong answer, a rung at a time: the counterexample, the line at fault, and the edit.

use ratatui::text::Line;

use super::{Message, Workbench};
use crate::exercise::Repair;
use crate::locale::{Lang, tr};
use crate::notation::Span;
use crate::report;
use crate::tui::command::{Command, Place};
use crate::tui::event::Effects;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rung {
    #[default]
    Counterexample,
    Fault,
    Edit,
}

/// A line that an edit is about.
pub(super) struct Fault {
    pub line: Span,
    /// The line itself is right, and something is missing near it.
    pub is_gap: bool,
}

/// The line with this index, without its end.
fn line_span(text: &str, index: usize) -> Option<Span> {
    let start = text.split_inclusive('\n').take(index).map(str::len).sum();
    Some(Span { start, end: start + text.split('\n').nth(index)?.len() })
}

impl Workbench {
    /// A repair is of the graded text, so it goes with the next edit.
    pub(super) fn repair(&self) -> Option<&Repair> {
        self.attempt.grade_of(&self.source.text)?.grade.repair.as_ref()
    }

    pub(super) fn may_mend(&self) -> bool {
        self.grading.rung == Rung::Edit && self.repair().is_some()
    }

    /// The lines to mark, once the learner has asked for them.
    pub(super) fn faults(&self) -> Vec<Fault> {
        let repair = self.repair().filter(|_| self.grading.rung >= Rung::Fault);
        let edits = repair.map_or(&[][..], |repair| &repair.edits);
        // A line has one mark, and being wrong matters more than a gap next to it.
        let is_wrong = |line| edits.iter().any(|edit| edit.line == line && edit.old.is_some());
        edits
            .iter()
            .filter_map(|edit| {
                Some(Fault { line: line_span(&self.source.text, edit.line?)?, is_gap: !is_wrong(edit.line) })
            })
            .collect()
    }

    /// A rung that is out of sight comes back first, so that the edit is never given away unasked.
    pub(super) fn climb(&mut self, effects: &mut Effects) {
        let is_showing = self.message == Some(Message::Ladder) && self.debugger.is_none();
        self.grading.rung = if is_showing { Rung::Edit } else { self.grading.rung.max(Rung::Fault) };
        // The count also says which written hints are known, so a higher one would give those away.
        if self.attempt.record.hints_shown == 0 {
            self.attempt.record.hints_shown = 1;
            self.attempt.save(effects);
        }
        self.show(Some(Message::Ladder));
        self.focus = Place::Editor;
        if let Some(first) = self.faults().first() {
            self.editor.jump_to(first.line.start);
        }
    }

    pub(super) fn mend(&mut self, effects: &mut Effects) {
        let Some(text) = self.repair().map(|repair| repair.text.clone()) else { return };
        let first = self.faults().first().map(|fault| fault.line.start);
        self.show(Some(Message::Ladder));
        self.edit(effects, |editor| editor.replace(&text));
        self.editor.jump_to(first.unwrap_or(0));
    }

    /// Why there is no rung to climb, or no edit to apply.
    pub fn ladder_refusal(&self, lang: Lang) -> String {
        match self.attempt.grade_of(&self.source.text) {
            None if self.attempt.awaited.is_some() => tr!(lang, "tui-grade-waiting"),
            None => tr!(lang, "tui-notice-grade-first", key = Command::Grade.key_name(lang)),
            Some(graded) if graded.grade.repair.is_none() => tr!(lang, "tui-notice-no-repair"),
            Some(_) => tr!(lang, "tui-notice-locate-first", key = Command::Locate.key_name(lang)),
        }
    }

    /// The title and the text of the rung that is reached.
    pub(super) fn rung(&self, repair: &Repair, width: usize, look: Look) -> (String, Lines) {
        let lang = look.lang;
        let (title, sentences) = match self.grading.rung {
            Rung::Edit => (tr!(lang, "tui-pane-edit"), report::repair_edits(lang, repair)),
            _ => (tr!(lang, "tui-pane-fault"), report::repair_places(lang, repair)),
        };
        let bullet = |sentence: &String| look.bullet((Role::Faint, "·"), Role::Plain, sentence, width);
        (title, sentences.iter().flat_map(bullet).collect())
    }

    /// The key that leads on from what the pane shows.
    pub(super) fn ladder_offer(&self, look: Look) -> Option<Line<'static>> {
        self.repair()?;
        let (command, text) = match (self.message == Some(Message::Ladder), self.grading.rung) {
            (true, Rung::Edit) => (Command::Mend, tr!(look.lang, "tui-offer-mend")),
            (true, _) | (false, Rung::Edit) => (Command::Locate, tr!(look.lang, "tui-offer-edit")),
            (false, _) => (Command::Locate, tr!(look.lang, "tui-offer-fault")),
        };
        Some(look.offer(command, &text))
    }
}
