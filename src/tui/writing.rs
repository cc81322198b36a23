//! The application's part in completion, and in the return from the learner's own editor.

use crossterm::event::{KeyCode, KeyEvent};

use super::app::{App, Screen};
use super::command::Command;
use super::editor;
use super::event::Effects;
use super::outside::{Mishap, Returned};
use super::overlay::{Completions, Overlay};
use crate::locale::tr;
use crate::report;

impl App {
    /// Takes the only candidate, or else lists them all.
    pub(super) fn start_completion(&mut self, effects: &mut Effects) {
        let Some(bench) = self.bench_mut() else { return };
        bench.return_to_cursor(effects);
        match Completions::new(bench.completion()) {
            Some(list) if list.is_settled() => self.complete(&list, effects),
            Some(list) => self.overlay = Some(Overlay::Completions(list)),
            None => self.notice = Some(tr!(self.look.lang, "habits-nothing-to-complete")),
        }
    }

    pub(super) fn complete(&mut self, list: &Completions, effects: &mut Effects) {
        if let (Some(bench), Some((word, candidate))) = (self.bench_mut(), list.chosen()) {
            bench.complete(word, candidate, effects);
        }
    }

    /// A key goes to the editor. The list stays for as long as the word is being typed.
    pub(super) fn type_under_list(&mut self, key: KeyEvent, effects: &mut Effects) {
        let Some(bench) = self.bench_mut() else { return };
        bench.key(key, effects);
        let found = bench.completion();
        let goes_on =
            (editor::typed(key).is_some() || key.code == KeyCode::Backspace) && !found.word.range().is_empty();
        self.overlay = Completions::new(found).filter(|_| goes_on).map(Overlay::Completions);
    }

    pub(super) fn returned(&mut self, Returned { text, mishap }: Returned, effects: &mut Effects) {
        let (lang, undo) = (self.look.lang, Command::Undo.key_name(self.look.lang));
        match (&mut self.screen, &text) {
            (Screen::Workbench(bench), Some(text)) => bench.take_back(text, effects),
            (Screen::Sheet(sheet), Some(text)) => sheet.replace(text, effects),
            _ => {}
        }
        let outcome = match text {
            Some(_) => tr!(lang, "habits-editor-taken", undo = undo),
            None => tr!(lang, "habits-editor-kept"),
        };
        let problem = match mishap {
            None => return self.notice = Some(outcome),
            Some(Mishap::NoFile(cause)) => tr!(lang, "habits-editor-no-file", cause = cause),
            Some(Mishap::NotStarted(program)) => tr!(lang, "habits-editor-not-started", program = program),
            Some(Mishap::Failed(program)) => tr!(lang, "habits-editor-failed", program = program),
            Some(Mishap::Hasty(program)) => tr!(lang, "habits-editor-hasty", program = program),
            Some(Mishap::Unreadable(path, error)) => report::load_error(lang, &path, &error),
        };
        self.alert = Some(format!("{problem} {outcome}"));
    }
}
