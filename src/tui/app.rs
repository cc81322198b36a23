//! The state of the whole tutor, and the one place where events change it.

use std::sync::Arc;
use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::browser::Browser;
use super::command::{self, Browse, Command, Figure, Key, Place, Step};
use super::debugger::Word;
use super::editor;
use super::event::{Effect, Effects, Event};
use super::home::{Home, Progress};
use super::job::{Done, Graded};
use super::mouse::Hits;
use super::overlay::{Asked, Overlay, Palette, Topic};
use super::theme::Theme;
use super::widgets::{LineInput, Look};
use super::workbench::Workbench;
use crate::exercise::Exercise;
use crate::locale::tr;
use crate::notation::Kind;
use crate::report;

pub enum Screen {
    Home,
    Results,
    Workbench(Box<Workbench>),
}

pub struct App {
    pub look: Look,
    /// The chosen theme. While the list of themes is open, `look` has the one under its cursor.
    pub(super) theme: Theme,
    /// Kept while an exercise is open. There is none when a file is edited.
    pub home: Option<Home>,
    /// Takes the place of `home` for a teacher, and is kept while a submission is open.
    pub browser: Option<Browser>,
    pub screen: Screen,
    pub overlay: Option<Overlay>,
    /// Why the last key did nothing, or what it did. The next key clears it.
    pub notice: Option<String>,
    /// A problem with the store. It stays until Esc is pressed.
    pub alert: Option<String>,
    /// No program may be started.
    pub is_lab: bool,
    pub hits: Hits,
    grading: bool,
}

impl App {
    pub fn new(home: Home, look: Look) -> Self {
        Self::showing(Some(home), Screen::Home, look)
    }

    /// A workbench with no course behind it.
    pub fn on_bench(bench: Workbench, look: Look) -> Self {
        let alert = bench.record.problem.as_ref().map(|problem| report::store_problem(look.lang, problem));
        Self { alert, ..Self::showing(None, Screen::Workbench(Box::new(bench)), look) }
    }

    pub fn browsing(browser: Browser, look: Look) -> Self {
        Self { browser: Some(browser), ..Self::showing(None, Screen::Results, look) }
    }

    fn showing(home: Option<Home>, screen: Screen, look: Look) -> Self {
        Self {
            look,
            theme: look.theme,
            home,
            browser: None,
            screen,
            overlay: None,
            notice: None,
            alert: None,
            is_lab: false,
            hits: Hits::default(),
            grading: false,
        }
    }

    pub fn bench(&self) -> Option<&Workbench> {
        match &self.screen {
            Screen::Workbench(bench) => Some(bench),
            Screen::Home | Screen::Results => None,
        }
    }

    pub(super) fn bench_mut(&mut self) -> Option<&mut Workbench> {
        match &mut self.screen {
            Screen::Workbench(bench) => Some(bench),
            Screen::Home | Screen::Results => None,
        }
    }

    /// How long to wait for the next step, while a run plays.
    pub fn pause(&self) -> Option<Duration> {
        self.bench()?.debugger.as_ref()?.pause()
    }

    pub fn is_grading(&self) -> bool {
        self.grading
    }

    pub fn place(&self) -> Place {
        match (&self.overlay, &self.screen) {
            (Some(overlay), _) => overlay.place(),
            (None, Screen::Home) => Place::Course,
            (None, Screen::Results) => Place::Results,
            (None, Screen::Workbench(bench)) => bench.place(),
        }
    }

    /// Whether the command would do something now.
    pub fn offers(&self, command: Command) -> bool {
        match (command, &self.screen) {
            (Command::Palette | Command::Help | Command::Quit | Command::Language | Command::Theme, _) => true,
            (Command::Move(_) | Command::Confirm | Command::Back, _) if self.overlay.is_some() => true,
            (Command::Back, _) if self.alert.is_some() => true,
            (Command::EditOutside, _) if self.is_lab => false,
            (_, Screen::Home) => self.home.as_ref().is_some_and(|home| home.offers(command)),
            (_, Screen::Results) => self.browser.as_ref().is_some_and(|browser| browser.offers(command)),
            (Command::Home | Command::Back, _) if self.home.is_some() || self.browser.is_some() => true,
            (Command::NextExercise, Screen::Workbench(bench)) => self.home.is_some() && bench.exercise().is_some(),
            (_, Screen::Workbench(bench)) => bench.offers(command),
        }
    }

    pub fn update(&mut self, event: Event) -> Effects {
        let mut effects = Effects::new();
        match event {
            Event::Key(key) => self.key(key, &mut effects),
            Event::Paste(text) => self.paste(&text, &mut effects),
            Event::Mouse(gesture, position) => self.mouse(gesture, position, &mut effects),
            Event::Returned(returned) => self.returned(returned, &mut effects),
            Event::Resized => {}
            Event::Hangup | Event::Crashed => effects.push(Effect::Quit),
            Event::Tick => self.bench_mut().into_iter().for_each(|bench| bench.tick(&mut effects)),
            Event::StoreProblem(problem) => self.alert = Some(report::store_problem(self.look.lang, &problem)),
            Event::Loaded(exercise, key, record) => {
                if let Some(problem) = &record.problem {
                    self.alert = Some(report::store_problem(self.look.lang, problem));
                }
                self.home.iter_mut().for_each(|home| home.visit(&exercise));
                let bench = Workbench::for_exercise(exercise, key, record, self.look.lang, &mut effects);
                self.screen = Screen::Workbench(Box::new(bench));
            }
            Event::Themes(picker) => self.overlay = Some(Overlay::Themes(picker)),
            Event::ChoiceNotSaved(cause) => self.alert = Some(report::choice_not_saved(self.look.lang, &cause)),
            Event::Done(done) => self.done(done, &mut effects),
        }
        self.bench_mut().into_iter().for_each(Workbench::settle_diagram);
        self.preview_theme();
        if let (Some(home), Screen::Workbench(bench)) = (&mut self.home, &self.screen)
            && let Some(exercise) = bench.exercise()
        {
            home.advance(exercise, (&bench.record).into());
        }
        effects
    }

    /// The work that follows from the sizes that the last frame found.
    pub fn drawn(&mut self) -> Effects {
        let (mut effects, look) = (Effects::new(), self.look);
        self.bench_mut().into_iter().for_each(|bench| bench.fit_diagram(look, &mut effects));
        effects
    }

    fn done(&mut self, done: Done, effects: &mut Effects) {
        match (done, self.bench_mut()) {
            (Done::Graded(graded), _) => self.graded(*graded, effects),
            (_, None) => {}
            (Done::Analysed(ticket, analysis), Some(bench)) => bench.analysed(ticket, *analysis),
            (Done::Read(ticket, reading), Some(bench)) => bench.diagram_read(ticket, reading),
            (Done::Drawn(ticket, picture), Some(bench)) => bench.diagram_drawn(ticket, picture),
            (Done::Ran(ticket, run), Some(bench)) => bench.ran(ticket, *run, effects),
            (Done::Answered(ticket, answer), Some(bench)) => bench.answered(ticket, answer, effects),
            (Done::Converted(ticket, conversion), Some(bench)) => bench.converted(ticket, conversion),
        }
    }

    fn graded(&mut self, graded: Graded, effects: &mut Effects) {
        self.grading &= !graded.asked;
        let is_open = |bench: &&mut Workbench| bench.exercise().is_some_and(|open| Arc::ptr_eq(open, &graded.exercise));
        let is_learner = self.browser.is_none();
        match self.bench_mut().filter(is_open) {
            Some(bench) => bench.graded(graded, effects),
            None if is_learner && graded.asked && graded.grade.is_solved() => {
                self.home.iter_mut().for_each(|home| home.advance(&graded.exercise, Progress::Solved));
                effects.push(Effect::MarkSolved(graded.exercise));
            }
            None => {}
        }
    }

    fn key(&mut self, mut key: KeyEvent, effects: &mut Effects) {
        self.notice = None;
        // A terminal sends Esc and a quick next key just as it sends that key with Alt.
        if matches!(key.code, KeyCode::Char(_))
            && key.modifiers.contains(KeyModifiers::ALT)
            && editor::typed(key).is_none()
            && (self.place() != Place::Editor || key.modifiers.contains(KeyModifiers::CONTROL))
        {
            if self.place() != Place::Editor {
                self.execute(Command::Back, effects);
            }
            key.modifiers.remove(KeyModifiers::ALT);
        }
        match command::binding(Key::of(key), self.place()) {
            Some(binding) => self.execute(binding.command, effects),
            None => self.typed(key, effects),
        }
    }

    fn typed(&mut self, key: KeyEvent, effects: &mut Effects) {
        let (lang, place) = (self.look.lang, self.place());
        // Ctrl+C copies, but whoever presses it may well be looking for the way out.
        if Key::of(key) == Key::Ctrl('c') {
            self.notice = Some(command::way_out(self.place(), lang));
        }
        match (&mut self.overlay, &mut self.screen) {
            (Some(Overlay::Completions(_)), _) => self.type_under_list(key, effects),
            (Some(overlay), _) => overlay.key(key),
            (None, Screen::Home) => self.home.iter_mut().for_each(|home| home.key(key, lang)),
            (None, Screen::Results) => self.browser.iter_mut().for_each(|browser| browser.key(key)),
            (None, Screen::Workbench(bench)) if matches!(place, Place::Editor | Place::Tests) => {
                bench.key(key, effects)
            }
            (None, _) if editor::typed(key).is_some() => self.notice = Some(tr!(lang, "tui-notice-not-editing")),
            (None, _) => {}
        }
    }

    fn paste(&mut self, text: &str, effects: &mut Effects) {
        self.notice = None;
        self.overlay.take_if(|overlay| matches!(overlay, Overlay::Completions(_)));
        match (&mut self.overlay, &mut self.screen) {
            (Some(overlay), _) => overlay.paste(text),
            (None, Screen::Home) => self.home.iter_mut().for_each(|home| home.paste(text, self.look.lang)),
            (None, Screen::Results) => self.browser.iter_mut().for_each(|browser| browser.paste(text)),
            (None, Screen::Workbench(bench)) => bench.paste(text, effects),
        }
    }

    pub(super) fn execute(&mut self, command: Command, effects: &mut Effects) {
        let lang = self.look.lang;
        if !self.offers(command) {
            self.notice = self.refusal(command);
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
            (Command::Growth, _) => self.overlay = Some(Overlay::page(Topic::Growth)),
            (Command::Breakpoint, _) => self.notice = self.bench_mut().map(|bench| bench.cycle_breakpoint(lang)),
            (Command::Solution, _) if self.bench().is_some_and(Workbench::may_see_solution) => {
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
            (Command::Home, _) => self.go_home(),
            (Command::NextExercise, _) => match self.next_exercise() {
                Some(next) => effects.push(Effect::Load(next)),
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
                if let Some(bench) = self.browser.as_ref().and_then(|browser| browser.open(effects)) {
                    self.screen = Screen::Workbench(Box::new(bench));
                }
            }
            Screen::Results => self.browser.iter_mut().for_each(|browser| browser.execute(command)),
            Screen::Workbench(bench) if bench.offers(command) => {
                self.grading |= command == Command::Grade;
                bench.execute(command, lang, effects);
            }
            // Only Back gets here, when the workbench has nothing left to close.
            Screen::Workbench(_) => self.go_home(),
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
            Overlay::Prompt(Asked::Word, input) => {
                if let Some(bench) = self.bench_mut() {
                    bench.debug(Word::Typed(input.text()), None, effects);
                }
            }
            Overlay::Themes(picker) => self.keep_theme(picker, effects),
            Overlay::Completions(list) => self.complete(&list, effects),
            Overlay::Question => self.show_solution(effects),
            Overlay::Page(..) => {}
        }
    }

    fn show_solution(&mut self, effects: &mut Effects) {
        self.bench_mut().into_iter().for_each(|bench| bench.note_solution_seen(effects));
        self.overlay = Some(Overlay::page(Topic::Solution));
    }

    fn go_home(&mut self) {
        self.screen = if self.browser.is_some() { Screen::Results } else { Screen::Home };
        self.home.iter_mut().for_each(Home::return_to_last);
    }

    fn next_exercise(&self) -> Option<Arc<Exercise>> {
        self.home.as_ref()?.course.after(&self.bench()?.exercise()?.id).cloned()
    }

    /// Why a command is not on offer, where a learner might wonder.
    fn refusal(&self, command: Command) -> Option<String> {
        let lang = self.look.lang;
        let is_exercise = self.bench().is_some_and(|bench| bench.exercise().is_some());
        Some(match command {
            Command::Confirm if self.browser.as_ref().is_some_and(Browser::has_selection) => {
                tr!(lang, "tui-notice-no-text")
            }
            Command::Browse(_) if self.bench().is_some() => tr!(lang, "tui-notice-results-only"),
            Command::Browse(Browse::Mistake(_)) => tr!(lang, "tui-notice-no-mistakes"),
            Command::Move(_) | Command::Confirm | Command::RemoveTest | Command::Browse(_) => return None,
            Command::EditOutside if self.is_lab => tr!(lang, "habits-editor-lab"),
            Command::Back => command::way_out(self.place(), lang),
            _ if matches!(self.screen, Screen::Results) => tr!(lang, "tui-notice-open-submission"),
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
            _ if !is_exercise => tr!(lang, "tui-notice-no-exercise"),
            Command::Counterexample(_) => {
                tr!(lang, "tui-notice-no-counterexample", key = Command::Grade.key_name(lang))
            }
            Command::Growth => tr!(lang, "tui-notice-no-growth", key = Command::Grade.key_name(lang)),
            Command::Locate | Command::Mend => self.bench()?.ladder_refusal(lang),
            Command::Hint => tr!(lang, "tui-notice-no-hint"),
            Command::Solution => tr!(lang, "tui-notice-no-solution"),
            _ => return None,
        })
    }
}

/// Digits may be grouped, as in any language. A number beyond all runs means the end.
fn step_number(text: &str) -> Option<u64> {
    let digits = text.replace([' ', ',', '.', '_'], "");
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())).then(|| digits.parse().unwrap_or(u64::MAX))
}
