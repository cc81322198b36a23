//! The text's language as another kind of object.

use std::mem::replace;

use super::source::highlighted;
use super::{Analysis, Workbench};
use crate::explain::Outcome;
use crate::locale::tr;
use crate::model::{Refusal, Target};
use crate::notation::{self, Kind};
use crate::report;
use crate::tui::command::{Command, Place};
use crate::tui::debugger::{Failure, Stops};
use crate::tui::editor::Editor;
use crate::tui::event::{Effect, Effects};
use crate::tui::job::{Job, Source, Ticket};
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};
use crate::words::Budget;

/// More would not be read, and would slow every frame.
const MOST_CHARACTERS: usize = 20_000;
/// A longer text would slow the editor.
const MOST_BYTES_TRIED: usize = 2 << 20;

/// The learner's own text.
pub(super) struct Original {
    editor: Editor,
    source: Source,
    stops: Stops,
}

pub enum Conversion {
    Awaited(Ticket),
    Done { kind: Kind, text: String },
    Unreadable(Failure),
    Refused(Refusal),
}

impl Conversion {
    pub fn new(source: &Source, target: Target, budget: &Budget) -> Self {
        let document = source.read();
        let model = match source.model(&document) {
            Ok(model) => model,
            Err(failure) => return Self::Unreadable(failure),
        };
        let result = match model.convert(target, budget) {
            Ok(result) => result,
            Err(refusal) => return Self::Refused(refusal),
        };
        let kind = Kind::of_conversion(target, document.kind.unwrap_or(Kind::of(model)), &result);
        Self::Done { kind, text: notation::print(&result, kind) }
    }
}

impl Workbench {
    pub fn convert(&mut self, target: Target, effects: &mut Effects) {
        let ticket = Ticket::fresh();
        self.conversion = Some(Conversion::Awaited(ticket));
        effects.push(Effect::Work(Job::Convert { ticket, source: self.source.clone(), target }));
    }

    pub fn converted(&mut self, ticket: Ticket, conversion: Conversion) {
        if matches!(self.conversion, Some(Conversion::Awaited(awaited)) if awaited == ticket) {
            self.conversion = Some(conversion);
        }
    }

    pub fn is_converted(&self) -> bool {
        self.original.is_some()
    }

    /// A grade that is on its way must find its exercise open.
    fn conversion_to_try(&self) -> Option<&str> {
        let Some(Conversion::Done { text, .. }) = &self.conversion else { return None };
        (text.len() <= MOST_BYTES_TRIED && self.attempt.awaited.is_none()).then_some(text)
    }

    /// Puts the conversion in the editor, where it can be run. Returns false if there is none.
    pub fn try_conversion(&mut self, effects: &mut Effects) -> bool {
        let Some(editor) = self.conversion_to_try().map(Editor::new) else { return false };
        let source = Source { text: editor.text().into(), exercise: None, kind: None };
        let before = self.exchange(Original { editor, source, stops: Stops::default() }, effects);
        self.original.get_or_insert(before);
        true
    }

    /// The same for the result of a worked construction.
    pub fn try_outcome(&mut self, result: &Outcome, effects: &mut Effects) -> bool {
        self.conversion = Some(Conversion::Done { kind: result.kind, text: result.text() });
        self.try_conversion(effects)
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub(super) fn restore_original(&mut self, effects: &mut Effects) {
        if let Some(original) = self.original.take() {
            self.exchange(original, effects);
        }
    }

    fn exchange(&mut self, other: Original, effects: &mut Effects) -> Original {
        self.show(None);
        let (editor, source) = (replace(&mut self.editor, other.editor), replace(&mut self.source, other.source));
        (self.focus, self.analysis) = (Place::Editor, Analysis::default());
        self.analyse(effects);
        Original { editor, source, stops: replace(&mut self.stops, other.stops) }
    }

    pub fn conversion_lines(&self, width: usize, look: Look) -> Lines {
        let lang = look.lang;
        let failure = match &self.conversion {
            Some(Conversion::Done { kind, text }) => {
                let shown: String = text.chars().take(MOST_CHARACTERS).collect();
                let cut = (shown.len() < text.len()).then(|| look.line(Role::Faint, tr!(lang, "tui-convert-cut")));
                let offer =
                    self.conversion_to_try().map(|_| look.offer(Command::Confirm, &tr!(lang, "tui-convert-try")));
                let lines = look.wrap(&shown, width).into_iter().map(|line| highlighted(&line, *kind, look));
                let steps = look.offer(Command::Unfold, &tr!(lang, "tui-walk-offer"));
                return [steps].into_iter().chain(offer).chain(lines).chain(cut).collect();
            }
            None | Some(Conversion::Awaited(_)) => {
                return vec![look.line(Role::Faint, tr!(lang, "tui-convert-waiting"))];
            }
            Some(Conversion::Unreadable(Failure::Error(line))) => tr!(lang, "tui-convert-error", line = *line),
            Some(Conversion::Unreadable(_)) => tr!(lang, "tui-convert-nothing"),
            Some(Conversion::Refused(Refusal::Exhausted)) => tr!(lang, "tui-convert-too-large"),
            Some(Conversion::Refused(refusal)) => report::refusal(lang, refusal),
        };
        look.bullet((Role::Bad, "✗"), Role::Plain, &failure, width)
    }
}
