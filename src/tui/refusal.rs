//! Why a command does nothing now.

use super::app::{App, Screen};
use super::browser::Browser;
use super::command::{self, Browse, Command, Figure, Step};
use super::workbench::Workbench;
use crate::locale::tr;
use crate::notation::Kind;

impl App {
    /// Why a command is not on offer, where a learner might wonder.
    pub(super) fn refusal(&self, command: Command) -> Option<String> {
        let lang = self.look.lang;
        let is_exercise = self.bench().is_some_and(|bench| bench.exercise().is_some());
        Some(match command {
            _ if self.withholds(command) => tr!(lang, "exam-withheld"),
            Command::HandIn => tr!(lang, "exam-not-running"),
            Command::Walk(_) if self.explainer.is_none() => tr!(lang, "tui-walk-not-open"),
            Command::Walk(_) | Command::Unfold => return None,
            Command::Explain(_) if self.sheet().is_some() => tr!(lang, "tui-walk-not-yet"),
            Command::Confirm if self.browser.as_ref().is_some_and(Browser::has_selection) => {
                tr!(lang, "tui-notice-no-text")
            }
            Command::Browse(_) if self.attempt().is_some() => tr!(lang, "tui-notice-results-only"),
            Command::Browse(Browse::Mistake(_)) => tr!(lang, "tui-notice-no-mistakes"),
            Command::Move(_) | Command::Confirm | Command::RemoveTest | Command::Browse(_) => return None,
            Command::EditOutside if self.is_lab => tr!(lang, "habits-editor-lab"),
            Command::Back => command::way_out(self.place(), lang),
            _ if matches!(self.screen, Screen::Lesson(_)) => {
                tr!(lang, "lesson-notice-reading", key = Command::Confirm.key_name(lang))
            }
            Command::Lesson | Command::Example if self.runs_example() => tr!(lang, "lesson-notice-copy"),
            Command::Lesson => tr!(lang, "lesson-notice-none"),
            Command::Example => tr!(lang, "lesson-notice-not-open"),
            _ if matches!(self.screen, Screen::Results) => tr!(lang, "tui-notice-open-submission"),
            Command::Hint if self.exercise().is_some() => tr!(lang, "tui-notice-no-hint"),
            Command::Solution if self.exercise().is_some() => tr!(lang, "tui-notice-no-solution"),
            _ if self.sheet().is_some() => self.sheet()?.refusal(command),
            _ if self.bench().is_none() => tr!(lang, "tui-notice-open-first"),
            Command::Step(Step::Open(Figure::TwoTrees))
                if self.bench().is_some_and(|bench| bench.kind() == Kind::Grammar) =>
            {
                tr!(lang, "tui-notice-one-tree", key = Command::Ambiguity.key_name(lang))
            }
            Command::Step(_) | Command::GoTo if self.bench().is_some_and(|bench| bench.debugger.is_none()) => {
                tr!(lang, "tui-notice-run-first", key = Command::Run.key_name(lang))
            }
            Command::Step(Step::Over | Step::Open(Figure::SpaceTime | Figure::Deepening)) | Command::Enumerate => {
                tr!(lang, "tui-notice-machines-only")
            }
            Command::Step(Step::Side | Step::Open(_)) | Command::Ambiguity => tr!(lang, "tui-notice-grammars-only"),
            Command::Step(_) | Command::GoTo | Command::Undo | Command::Redo => return None,
            Command::Explore(_) => self.bench()?.diagram_refusal(lang),
            Command::NextProblem => tr!(lang, "tui-notice-no-problem"),
            _ if self.bench().is_some_and(Workbench::is_converted) => tr!(lang, "tui-notice-converted"),
            _ if self.runs_example() => tr!(lang, "lesson-notice-copy"),
            _ if self.behind.is_some() => tr!(lang, "sheet-notice-copy"),
            Command::Fill(_) => tr!(lang, "sheet-notice-sheets-only"),
            _ if !is_exercise => tr!(lang, "tui-notice-no-exercise"),
            Command::Counterexample(_) => {
                tr!(lang, "tui-notice-no-counterexample", key = Command::Grade.key_name(lang))
            }
            Command::Growth => tr!(lang, "tui-notice-no-growth", key = Command::Grade.key_name(lang)),
            Command::Locate | Command::Mend => self.bench()?.ladder_refusal(lang),
            _ => return None,
        })
    }
}
