//! The state of the whole tutor, and the one place where events change it.

use std::sync::Arc;
use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::attempt::Attempt;
use super::browser::Browser;
use super::command::{self, Command, Key, Place};
use super::editor;
use super::event::{Effect, Effects, Event};
use super::exam::Exam;
use super::explain::Explainer;
use super::home::{Home, Progress};
use super::job::{Done, Graded};
use super::lesson::Reader;
use super::mouse::Hits;
use super::overlay::Overlay;
use super::sheet::Sheet;
use super::study::Study;
use super::theme::Theme;
use super::widgets::Look;
use super::workbench::Workbench;
use crate::exercise::Exercise;
use crate::locale::tr;
use crate::report;

pub enum Screen {
    Home,
    Results,
    Study,
    /// The list of an exam's tasks.
    Exam,
    Workbench(Box<Workbench>),
    Sheet(Box<Sheet>),
    Lesson(Box<Reader>),
}

pub struct App {
    pub look: Look,
    /// The chosen theme. While the list of themes is open, `look` has the one under its cursor.
    pub(super) theme: Theme,
    /// Kept while an exercise is open. There is none when a file is edited.
    pub home: Option<Home>,
    /// Takes the place of `home` for a teacher, and is kept while a submission is open.
    pub browser: Option<Browser>,
    /// Kept while an item of the review is open.
    pub study: Option<Study>,
    /// Kept while one of its tasks is open.
    pub exam: Option<Exam>,
    pub screen: Screen,
    /// The worksheet or the lesson on whose object the workbench runs a word.
    pub behind: Option<Screen>,
    /// Covers the screen while a construction is stepped through.
    pub explainer: Option<Explainer>,
    pub overlay: Option<Overlay>,
    /// Why the last key did nothing, or what it did. The next key clears it.
    pub notice: Option<String>,
    /// A problem with the store. It stays until Esc is pressed.
    pub alert: Option<String>,
    /// No program may be started.
    pub is_lab: bool,
    pub hits: Hits,
    pub(super) grading: bool,
}

impl App {
    pub fn new(home: Home, look: Look) -> Self {
        Self::showing(Some(home), Screen::Home, look)
    }

    /// A workbench with no course behind it.
    pub fn on_bench(bench: Workbench, look: Look) -> Self {
        let alert = bench.attempt.record.problem.as_ref().map(|problem| report::store_problem(look.lang, problem));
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
            study: None,
            exam: None,
            screen,
            behind: None,
            explainer: None,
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
            _ => None,
        }
    }

    pub(super) fn bench_mut(&mut self) -> Option<&mut Workbench> {
        match &mut self.screen {
            Screen::Workbench(bench) => Some(bench),
            _ => None,
        }
    }

    pub fn sheet(&self) -> Option<&Sheet> {
        match &self.screen {
            Screen::Sheet(sheet) => Some(sheet),
            _ => None,
        }
    }

    pub(super) fn sheet_mut(&mut self) -> Option<&mut Sheet> {
        match &mut self.screen {
            Screen::Sheet(sheet) => Some(sheet),
            _ => None,
        }
    }

    /// The open exercise, on whichever screen.
    pub fn exercise(&self) -> Option<&Arc<Exercise>> {
        self.sheet().map(|sheet| &sheet.exercise).or_else(|| self.bench()?.exercise())
    }

    pub fn attempt(&self) -> Option<&Attempt> {
        self.sheet().map(|sheet| &sheet.attempt).or_else(|| Some(&self.bench()?.attempt))
    }

    pub(super) fn attempt_mut(&mut self) -> Option<&mut Attempt> {
        match &mut self.screen {
            Screen::Sheet(sheet) => Some(&mut sheet.attempt),
            Screen::Workbench(bench) => Some(&mut bench.attempt),
            _ => None,
        }
    }

    /// Input has to wait, because a worker is about to decide where it belongs.
    pub fn is_busy(&self) -> bool {
        self.sheet().is_some_and(Sheet::is_busy)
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
            _ if self.explainer.is_some() => Place::Steps,
            (None, Screen::Home) => self.home.as_ref().map_or(Place::Course, Home::place),
            (None, Screen::Results) => Place::Results,
            (None, Screen::Study) => Place::Study,
            (None, Screen::Exam) => Place::Exam,
            (None, Screen::Lesson(_)) => Place::Lesson,
            (None, Screen::Workbench(bench)) => bench.place(),
            (None, Screen::Sheet(sheet)) => sheet.place(),
        }
    }

    /// Whether the command would do something now.
    pub fn offers(&self, command: Command) -> bool {
        let special = self.exam_offer(command).or_else(|| self.study_offer(command));
        if let Some(is_offered) = special.or_else(|| self.steps_offer(command)) {
            return is_offered;
        }
        match (command, &self.screen) {
            (Command::Palette | Command::Help | Command::Quit | Command::Language | Command::Theme, _) => true,
            (Command::Move(_) | Command::Confirm | Command::Back, _) if self.overlay.is_some() => true,
            (Command::Back, _) if self.alert.is_some() => true,
            (Command::EditOutside, _) if self.is_lab => false,
            (Command::OtherList, _) => self.home.is_some(),
            (_, Screen::Lesson(_)) => Reader::offers(command),
            (Command::Example, _) | (_, Screen::Study | Screen::Exam) => false,
            (Command::Lesson, _) => self.taught_chapter().is_some(),
            (_, Screen::Home) => self.home.as_ref().is_some_and(|home| home.offers(command)),
            (_, Screen::Results) => self.browser.as_ref().is_some_and(|browser| browser.offers(command)),
            (Command::Home | Command::Back, _) if self.home.is_some() || self.browser.is_some() => true,
            (Command::NextExercise, _) => self.home.is_some() && self.exercise().is_some(),
            (_, Screen::Sheet(sheet)) => sheet.offers(command),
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
                let record = *record;
                if let Some(problem) = &record.problem {
                    self.alert = Some(report::store_problem(self.look.lang, problem));
                }
                self.exam = None;
                self.home.iter_mut().for_each(|home| home.visit(&exercise));
                self.open(exercise, Attempt::stored(key, record), &mut effects);
            }
            Event::Lesson(chapter, reader) => self.lesson_read(&chapter, reader),
            Event::Studied(study) => self.studied(*study),
            Event::Exam(exam) => self.sit(*exam),
            Event::Themes(picker) => self.overlay = Some(Overlay::Themes(picker)),
            Event::ChoiceNotSaved(cause) => self.alert = Some(report::choice_not_saved(self.look.lang, &cause)),
            Event::Done(done) => self.done(done, &mut effects),
        }
        self.bench_mut().into_iter().for_each(Workbench::settle_diagram);
        self.preview_theme();
        self.return_from_run();
        self.note_answer();
        let progress = self.exercise().cloned().zip(self.attempt().map(|attempt| Progress::from(&attempt.record)));
        if let (Some(home), Some((exercise, progress)), None) = (&mut self.home, progress, &self.exam) {
            home.advance(&exercise, progress);
        }
        effects
    }

    pub(super) fn open(&mut self, exercise: Arc<Exercise>, attempt: Attempt, effects: &mut Effects) {
        let lang = self.look.lang;
        self.screen = match exercise.worksheet() {
            Some(_) => Screen::Sheet(Box::new(Sheet::for_exercise(exercise, attempt, lang, effects))),
            None => Screen::Workbench(Box::new(Workbench::for_exercise(exercise, attempt, lang, effects))),
        };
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
            (Done::Formed(ticket, form), _) => {
                if let Some(sheet) = self.sheet_mut() {
                    sheet.formed(ticket, form, effects);
                }
            }
            (Done::Explained(ticket, worked), _) => self.explained(ticket, *worked),
            (Done::Marked(ticket, grades), _) => {
                if let Some(exam) = &mut self.exam {
                    exam.marked(ticket, grades, effects);
                }
            }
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
        let is_open = self.exercise().is_some_and(|open| Arc::ptr_eq(open, &graded.exercise));
        match &mut self.screen {
            Screen::Workbench(bench) if is_open => bench.graded(graded, effects),
            Screen::Sheet(sheet) if is_open => sheet.graded(graded, effects),
            _ if self.browser.is_none() && self.exam.is_none() && graded.asked && graded.grade.is_solved() => {
                self.home.iter_mut().for_each(|home| home.advance(&graded.exercise, Progress::Solved));
                effects.push(Effect::MarkSolved(graded.exercise));
            }
            _ => {}
        }
    }

    fn key(&mut self, mut key: KeyEvent, effects: &mut Effects) {
        self.notice = None;
        let is_writing = matches!(self.place(), Place::Editor | Place::Entry | Place::Block | Place::Choice);
        // A terminal sends Esc and a quick next key just as it sends that key with Alt.
        if matches!(key.code, KeyCode::Char(_))
            && key.modifiers.contains(KeyModifiers::ALT)
            && editor::typed(key).is_none()
            && (!is_writing || key.modifiers.contains(KeyModifiers::CONTROL))
        {
            if !is_writing {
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
            _ if matches!(place, Place::Steps | Place::Lesson | Place::Study | Place::Exam) => {}
            (None, Screen::Home) => self.home.iter_mut().for_each(|home| home.key(key, lang)),
            (None, Screen::Results) => self.browser.iter_mut().for_each(|browser| browser.key(key)),
            (None, Screen::Sheet(sheet)) => self.notice = sheet.key(key, effects).or(self.notice.take()),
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
            _ if self.explainer.is_some() => {}
            (None, Screen::Lesson(_) | Screen::Study | Screen::Exam) => {}
            (None, Screen::Home) => self.home.iter_mut().for_each(|home| home.paste(text, self.look.lang)),
            (None, Screen::Results) => self.browser.iter_mut().for_each(|browser| browser.paste(text)),
            (None, Screen::Workbench(bench)) => bench.paste(text, effects),
            (None, Screen::Sheet(sheet)) => self.notice = sheet.paste(text, effects),
        }
    }
}
