//! The text's language as another kind of object.

use super::Workbench;
use super::source::highlighted;
use crate::locale::tr;
use crate::model::{Refusal, Target};
use crate::notation::{self, Kind};
use crate::report;
use crate::tui::debugger::Failure;
use crate::tui::event::{Effect, Effects};
use crate::tui::job::{Job, Source, Ticket};
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, wrap};
use crate::words::Budget;

/// More would not be read, and would slow every frame.
const MOST_CHARACTERS: usize = 20_000;

pub enum Conversion {
    Awaited(Ticket),
    Done { kind: Kind, text: String, is_cut: bool },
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
        let whole = notation::print(&result, kind);
        let text: String = whole.chars().take(MOST_CHARACTERS).collect();
        Self::Done { kind, is_cut: text.len() < whole.len(), text }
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

    pub fn conversion_lines(&self, width: usize, look: Look) -> Lines {
        let lang = look.lang;
        let failure = match &self.conversion {
            Some(Conversion::Done { kind, text, is_cut }) => {
                let cut = is_cut.then(|| look.line(Role::Faint, tr!(lang, "tui-convert-cut")));
                return wrap(text, width).iter().map(|line| highlighted(line, *kind, look)).chain(cut).collect();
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
