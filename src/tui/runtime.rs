//! The event loop: it feeds the application, and carries out its effects on workers and the store.
//! It knows nothing of the backend that draws, so tests run it whole.

use std::collections::{HashMap, VecDeque};
use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use super::Start;
use super::app::App;
use super::browser::Browser;
use super::event::{Effect, Effects, Event};
use super::exam::Exam;
use super::home::{Drills, Home};
use super::imported::import;
use super::job::{Job, Lane};
use super::lesson::Reader;
use super::outside::Draft;
use super::overlay::ThemePicker;
use super::study::{Study, Tab};
use super::theme::{Depth, Themes};
use super::widgets::Look;
use super::workbench::Workbench;
use super::workers::Workers;
use crate::exercise::Course;
use crate::locale::tr;
use crate::report;
use crate::store::{Key, OpenFile, Saver, Store};

/// A flood of input is drawn at least this often.
const LONGEST_BATCH: Duration = Duration::from_millis(100);
/// How long quitting waits for a grade, so that a solved exercise is recorded as such.
const LAST_GRADE: Duration = Duration::from_millis(500);

pub struct Runtime {
    pub app: App,
    events: Receiver<Event>,
    sender: Sender<Event>,
    workers: Workers,
    /// Jobs start only when the input is drained, so a burst of keys costs one analysis.
    jobs: HashMap<Lane, Job>,
    /// Input that came while the application was busy.
    held: VecDeque<Event>,
    saver: Saver,
    store: Store,
    file: Option<OpenFile>,
    next_tick: Option<Instant>,
    quitting: bool,
    /// It interrupts [`Self::run`], whose caller has the terminal.
    pub to_edit: Option<Draft>,
}

impl Runtime {
    pub fn new(start: Start, store: Store, look: Look) -> io::Result<Self> {
        let lang = look.lang;
        let mut effects = Effects::new();
        let (app, file) = match start {
            Start::Home(course) => (App::new(home(course, &store), look), None),
            Start::Exercise(course, id) => {
                effects.extend(course.find(&id).cloned().or_else(|| course.ready(&id).ok()).map(Effect::Load));
                (App::new(home(course, &store), look), None)
            }
            Start::Lesson(course, chapter) => {
                effects.push(Effect::ReadLesson(chapter, None));
                (App::new(home(course, &store), look), None)
            }
            Start::Review(course) => {
                effects.push(Effect::Study(Tab::Review));
                (App::new(home(course, &store), look), None)
            }
            Start::Exam(course, paper) => {
                effects.push(Effect::Sit(paper));
                (App::new(home(course, &store), look), None)
            }
            Start::Results(results) => (App::browsing(Browser::new(results), look), None),
            Start::File(path) => {
                let (path, shown) = import(&path, lang)?.map_or((path, None), |copy| (copy.path, Some(copy.text)));
                let file =
                    OpenFile::open(&path).map_err(|error| io::Error::other(report::load_error(lang, &path, &error)))?;
                let (key, text) = (Key::of_file(&path), shown.or_else(|| file.text()).unwrap_or_default());
                let record = store.load(&key);
                (App::on_bench(Workbench::for_file(path, &text, key, record, &mut effects), look), Some(file))
            }
        };
        let (sender, events) = mpsc::channel();
        let problems = sender.clone();
        let saver = Saver::new(store.clone(), move |problem| drop(problems.send(Event::StoreProblem(problem))));
        let (workers, jobs) = (Workers::new(sender.clone()), HashMap::new());
        let mut runtime = Self {
            app,
            events,
            sender,
            workers,
            jobs,
            held: VecDeque::new(),
            saver,
            store,
            file,
            next_tick: None,
            quitting: false,
            to_edit: None,
        };
        runtime.carry_out(effects);
        Ok(runtime)
    }

    pub fn sender(&self) -> Sender<Event> {
        self.sender.clone()
    }

    pub fn run(&mut self, mut draw: impl FnMut(&App)) -> io::Result<()> {
        loop {
            self.start_jobs()?;
            draw(&self.app);
            self.drawn()?;
            if !self.turn()? {
                return self.await_grade();
            }
            if self.to_edit.is_some() {
                return Ok(());
            }
        }
    }

    /// Sleeps until something happens, and handles all that has. Returns whether to go on.
    pub fn turn(&mut self) -> io::Result<bool> {
        self.next_tick = self.app.pause().map(|pause| self.next_tick.unwrap_or_else(|| Instant::now() + pause));
        let mut next = match self.next_tick {
            Some(due) => self.events.recv_timeout(due.saturating_duration_since(Instant::now())).ok(),
            None => self.events.recv().ok(),
        }
        .or_else(|| self.next_tick.take().map(|_| Event::Tick));
        let began = Instant::now();
        while let Some(event) = next {
            if matches!(event, Event::Crashed) {
                return Err(io::Error::other(tr!(self.app.look.lang, "tui-crashed")));
            }
            self.handle(event);
            let is_over = self.quitting || self.to_edit.is_some() || began.elapsed() > LONGEST_BATCH;
            next = if is_over { None } else { self.events.try_recv().ok() };
        }
        Ok(!self.quitting)
    }

    /// Starts the work that depends on the frame just drawn.
    pub fn drawn(&mut self) -> io::Result<()> {
        let effects = self.app.drawn();
        self.carry_out(effects);
        self.start_jobs()
    }

    pub fn start_jobs(&mut self) -> io::Result<()> {
        self.jobs.drain().try_for_each(|(_, job)| self.workers.start(job))
    }

    fn await_grade(&mut self) -> io::Result<()> {
        self.start_jobs()?;
        let deadline = Instant::now() + LAST_GRADE;
        while self.app.is_grading()
            && let Ok(event) = self.events.recv_timeout(deadline.saturating_duration_since(Instant::now()))
        {
            if matches!(event, Event::Done(_)) {
                self.handle(event);
            }
        }
        Ok(())
    }

    /// Input keeps its order, and waits for as long as the application is busy.
    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Key(_) | Event::Paste(_) | Event::Mouse(..) => self.held.push_back(event),
            // What was typed before it must still be saved.
            Event::Hangup if !self.held.is_empty() => self.held.push_back(event),
            _ => self.apply(event),
        }
        while !(self.app.is_busy() || self.quitting || self.to_edit.is_some())
            && let Some(input) = self.held.pop_front()
        {
            self.apply(input);
        }
    }

    fn apply(&mut self, event: Event) {
        let effects = self.app.update(event);
        self.carry_out(effects);
    }

    fn carry_out(&mut self, effects: Effects) {
        for effect in effects {
            match effect {
                Effect::Work(job) => drop(self.jobs.insert(job.lane(), job)),
                Effect::Load(exercise) => {
                    let key = self.app.key_of(&exercise);
                    let mut record = self.saver.load(&key);
                    let exercise = record.keep(exercise);
                    self.apply(Event::Loaded(exercise, key, Box::new(record)));
                }
                Effect::ReadLesson(chapter, from) => {
                    let id = chapter.id.clone();
                    if let Some(reader) = Reader::open(chapter, from) {
                        self.apply(Event::Lesson(id, reader));
                    }
                }
                Effect::Study(tab) => {
                    if let Some(Home { course, .. }) = &self.app.home {
                        let study = Study::new(tab, course, &self.saver.survey(course));
                        self.apply(Event::Studied(Box::new(study)));
                    }
                }
                Effect::Sit(paper) => {
                    let mut effects = Effects::new();
                    if let Some(exam) = Exam::open(paper, |key| self.saver.load(key), &mut effects) {
                        self.apply(Event::Exam(Box::new(exam)));
                        self.carry_out(effects);
                    }
                }
                Effect::Save(key, record) => self.saver.save(&key, &record),
                Effect::MarkSolved(exercise) => {
                    let key = self.app.key_of(&exercise);
                    let mut record = self.saver.load(&key);
                    record.solve();
                    self.saver.save(&key, &record);
                }
                Effect::SaveFile(text) => {
                    self.file.iter().for_each(|file| self.saver.save_file(file, text.to_string()))
                }
                Effect::ListThemes => {
                    let themes = Themes::of(&self.store, Depth::from_environment());
                    self.apply(Event::Themes(ThemePicker::new(&themes, self.app.look.theme)));
                }
                Effect::SaveChoice(choice) => {
                    if let Err(cause) = self.store.save_choice(&choice) {
                        self.apply(Event::ChoiceNotSaved(cause));
                    }
                }
                Effect::EditOutside(draft) => self.to_edit = Some(draft),
                Effect::Quit => self.quitting = true,
            }
        }
    }

    /// Writes what is unsaved, and words what could not be.
    pub fn finish(self) -> Vec<String> {
        let lang = self.app.look.lang;
        self.saver.finish().iter().map(|problem| report::store_problem(lang, problem)).collect()
    }
}

fn home(course: Course, store: &Store) -> Home {
    // What is wrong with the store is told when an exercise is opened.
    let survey = store.survey(&Key::of_course(&course)).unwrap_or_default();
    let records =
        course.exercises().zip(&survey.records).map(|(exercise, record)| (exercise.id.clone(), record.into()));
    let (progress, last) = (records.collect(), survey.last(&course));
    let drills = survey.drills.iter().map(|(drill, record)| (*drill, record.into()));
    Home::new(course, progress, last, Drills::new(drills.collect()))
}
