//! Carries out a command: in a dialogue, between screens, or by passing it to the open screen.

use std::sync::Arc;

use super::app::{App, Screen};
use super::attempt::Attempt;
use super::command::{Command, Fill, Step};
use super::debugger::Word;
use super::event::{Effect, Effects};
use super::home::Home;
use super::overlay::{Asked, Overlay, Palette, Topic};
use super::widgets::LineInput;
use super::workbench::Workbench;
use crate::exercise::Exercise;
use crate::locale::tr;

impl App {
    pub(super) fn execute(&mut self, command: Command, effects: &mut Effects) {
        let lang = self.look.lang;
        if !self.offers(command) {
            self.notice = self.refusal(command);
            return;
        }
        if self.steps_execute(command, effects)
            || self.lesson_execute(command, effects)
            || self.exam_execute(command, effects)
            || self.study_execute(command, effects)
        {
            return;
        }
        match (command, self.overlay.take()) {
            (Command::Quit, _) => effects.push(Effect::Quit),
            (Command::Move(motion), Some(mut overlay)) => {
                overlay.apply(motion, self);
                self.overlay = Some(overlay);
            }
            (Command::Confirm, Some(overlay)) => self.confirm(overlay, effects),
            (Command::Back, Some(_))
            | (Command::Palette, Some(Overlay::Palette(_)))
            | (Command::Help, Some(Overlay::Page(Topic::Help, _))) => {}
            (Command::Back, None) if self.alert.is_some() => self.alert = None,
            (Command::Palette, _) => self.overlay = Some(Overlay::Palette(Palette::default())),
            (Command::Help, _) => self.overlay = Some(Overlay::page(Topic::Help)),
            (Command::Complete, _) => self.start_completion(effects),
            (Command::Task, _) => self.overlay = Some(Overlay::page(Topic::Task)),
            (Command::Convert(target), _) => {
                self.bench_mut().into_iter().for_each(|bench| bench.convert(target, effects));
                self.overlay = Some(Overlay::page(Topic::Conversion(target)));
            }
            (Command::Run, _) => self.overlay = Some(Overlay::Prompt(Asked::Word, LineInput::default())),
            (Command::GoTo, _) => self.overlay = Some(Overlay::Prompt(Asked::Step, LineInput::default())),
            (Command::Fill(Fill::Given), _) => self.overlay = Some(Overlay::page(Topic::Given)),
            (Command::Fill(Fill::Message), _) => self.overlay = Some(Overlay::page(Topic::Message)),
            (Command::Growth, _) => self.overlay = Some(Overlay::page(Topic::Growth)),
            (Command::Breakpoint, _) => self.notice = self.bench_mut().map(|bench| bench.cycle_breakpoint(lang)),
            (Command::Solution, _) if self.attempt().is_some_and(Attempt::may_see_solution) => {
                self.show_solution(effects)
            }
            (Command::Solution, _) => self.overlay = Some(Overlay::Question),
            (Command::Language, _) => self.switch_language(effects),
            (Command::Theme, _) => effects.push(Effect::ListThemes),
            (Command::Mend, _) => {
                self.execute_on_screen(command, effects);
                let [undo, grade] = [Command::Undo, Command::Grade].map(|command| command.key_name(lang));
                self.notice = Some(tr!(lang, "tui-notice-mended", undo = undo, grade = grade));
            }
            (Command::Lesson, _) => {
                let from = self.exercise().cloned();
                effects.extend(self.taught_chapter().map(|chapter| Effect::ReadLesson(chapter.clone(), from)));
            }
            (Command::Home, _) => self.go_home(),
            (Command::OtherList, _) => {
                if !matches!(self.screen, Screen::Home) {
                    self.go_home();
                }
                self.home.iter_mut().for_each(Home::switch_list);
            }
            (Command::NextExercise, _) => match self.next_exercise() {
                Some(next) => effects.push(self.way_into(next)),
                None => {
                    self.go_home();
                    self.notice = Some(tr!(lang, "tui-notice-last-exercise"));
                }
            },
            _ => self.execute_on_screen(command, effects),
        }
    }

    fn execute_on_screen(&mut self, command: Command, effects: &mut Effects) {
        let lang = self.look.lang;
        match &mut self.screen {
            Screen::Home => self.home.iter_mut().for_each(|home| home.execute(command, effects)),
            Screen::Results if command == Command::Confirm => {
                if let Some(screen) = self.browser.as_ref().and_then(|browser| browser.open(lang, effects)) {
                    self.screen = screen;
                }
            }
            Screen::Results => self.browser.iter_mut().for_each(|browser| browser.execute(command)),
            Screen::Workbench(bench) if bench.offers(command) => {
                self.grading |= command == Command::Grade;
                bench.execute(command, lang, effects);
            }
            Screen::Sheet(sheet) if sheet.offers(command) => sheet.execute(command, effects),
            // Only Back gets here, when the screen has nothing left to close.
            Screen::Workbench(_) | Screen::Sheet(_) | Screen::Lesson(_) | Screen::Study | Screen::Exam => {
                self.go_home()
            }
        }
    }

    fn confirm(&mut self, overlay: Overlay, effects: &mut Effects) {
        match overlay {
            Overlay::Palette(palette) => match palette.chosen(self) {
                Some(command) => self.execute(command, effects),
                None => self.overlay = Some(Overlay::Palette(palette)),
            },
            Overlay::Prompt(Asked::Step, input) => match step_number(&input.text()) {
                Some(step) => self.execute(Command::Step(Step::To(step)), effects),
                None => {
                    self.notice = Some(tr!(self.look.lang, "tui-notice-no-number"));
                    self.overlay = Some(Overlay::Prompt(Asked::Step, input));
                }
            },
            Overlay::Page(Topic::Conversion(_), _) => {
                if self.bench_mut().is_some_and(|bench| bench.try_conversion(effects)) {
                    self.execute(Command::Run, effects);
                }
            }
            Overlay::Prompt(Asked::Operand(construction), input) => self.take_operand(construction, input, effects),
            Overlay::Prompt(Asked::Word, input) => {
                self.run_on_given(effects);
                if let Some(bench) = self.bench_mut() {
                    bench.debug(Word::Typed(input.text()), None, effects);
                }
            }
            Overlay::Themes(picker) => self.keep_theme(picker, effects),
            Overlay::Completions(list) => self.complete(&list, effects),
            Overlay::Question => self.show_solution(effects),
            Overlay::Page(..) | Overlay::HandIn => {}
        }
    }

    fn show_solution(&mut self, effects: &mut Effects) {
        self.attempt_mut().into_iter().for_each(|attempt| attempt.note_solution_seen(effects));
        self.overlay = Some(Overlay::page(Topic::Solution));
    }

    pub(super) fn go_home(&mut self) {
        (self.behind, self.study, self.exam) = (None, None, None);
        self.screen = if self.browser.is_some() { Screen::Results } else { Screen::Home };
        self.home.iter_mut().for_each(Home::return_to_last);
    }

    fn next_exercise(&self) -> Option<Arc<Exercise>> {
        self.home.as_ref()?.after(self.exercise()?)
    }

    /// The workbench runs the word on a copy of what is given, and the worksheet or the lesson waits behind it.
    pub(super) fn run_on_given(&mut self, effects: &mut Effects) {
        let text = match &self.screen {
            Screen::Sheet(sheet) => sheet.runnable(),
            Screen::Lesson(reader) => Some(reader.lesson.example().to_owned()),
            _ => None,
        };
        let Some(text) = text else { return };
        let bench = Screen::Workbench(Box::new(Workbench::for_copy(&text, effects)));
        self.behind = Some(std::mem::replace(&mut self.screen, bench));
    }

    /// What waits behind a run comes back as soon as the run is closed.
    pub(super) fn return_from_run(&mut self) {
        let is_over = self.overlay.is_none() && self.bench().is_some_and(|bench| bench.debugger.is_none());
        if let Some(screen) = self.behind.take_if(|_| is_over) {
            self.screen = screen;
        }
    }
}

/// Digits may be grouped, as in any language. A number beyond all runs means the end.
fn step_number(text: &str) -> Option<u64> {
    let digits = text.replace([' ', ',', '.', '_'], "");
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then(|| digits.parse().unwrap_or(u64::MAX))
}
