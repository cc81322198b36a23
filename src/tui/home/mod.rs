//! The first screen: the course with the learner's progress, the drills, and a search.

mod drills;
pub mod view;

use std::collections::HashMap;
use std::sync::Arc;

use crossterm::event::{KeyCode, KeyEvent};

pub use self::drills::Drills;
use super::command::{Command, Motion, Place};
use super::event::{Effect, Effects};
use super::widgets::{LineInput, Scroll};
use crate::exercise::drill::Kind;
use crate::exercise::{Chapter, Course, Exercise};
use crate::locale::{Lang, tr};
use crate::store::Record;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Progress {
    #[default]
    New,
    Begun,
    Solved,
}

impl From<&Record> for Progress {
    fn from(record: &Record) -> Self {
        match record {
            _ if record.solved => Self::Solved,
            _ if record.is_begun() => Self::Begun,
            _ => Self::New,
        }
    }
}

pub struct Home {
    pub course: Course,
    /// By exercise id.
    progress: HashMap<String, Progress>,
    last: Option<Arc<Exercise>>,
    drills: Drills,
    /// Their list takes the place of the course.
    shows_drills: bool,
    search: LineInput,
    /// Among the rows of the list that is shown.
    selected: usize,
    scroll: Scroll,
}

/// A row that can be opened.
struct Entry<'a> {
    /// `None` for the row that continues where the learner left off.
    chapter: Option<&'a Chapter>,
    exercise: &'a Arc<Exercise>,
    /// The row of the chapter's lesson. `exercise` is then the chapter's first.
    is_lesson: bool,
}

impl Home {
    pub fn new(
        course: Course,
        progress: HashMap<String, Progress>,
        last: Option<Arc<Exercise>>,
        drills: Drills,
    ) -> Self {
        let (search, scroll) = Default::default();
        let mut home = Self { course, progress, last, drills, shows_drills: false, search, selected: 0, scroll };
        home.select_first(|entry| !entry.is_lesson);
        home
    }

    pub fn place(&self) -> Place {
        if self.shows_drills { Place::Drills } else { Place::Course }
    }

    /// Shows the whole course, with the first of these rows selected.
    fn select_first(&mut self, is_wanted: impl Fn(&Entry) -> bool) {
        self.search = LineInput::default();
        self.selected = self.entries().iter().position(is_wanted).filter(|_| !self.shows_drills).unwrap_or(0);
    }

    pub fn return_to_lesson(&mut self, chapter: &str) {
        self.shows_drills = false;
        self.select_first(|entry| entry.chapter.is_some_and(|own| own.id == chapter));
    }

    pub fn progress(&self, exercise: &Exercise) -> Progress {
        self.progress.get(&exercise.id).copied().unwrap_or_default()
    }

    /// How many of these exercises are solved, and how many there are.
    pub fn tally<'a>(&self, exercises: impl IntoIterator<Item = &'a Arc<Exercise>>) -> (usize, usize) {
        let is_solved = |exercise| usize::from(self.progress(exercise) == Progress::Solved);
        exercises.into_iter().fold((0, 0), |(solved, all), exercise| (solved + is_solved(exercise), all + 1))
    }

    pub fn chapter_of(&self, exercise: &Exercise) -> Option<&Chapter> {
        self.course.chapters.iter().find(|chapter| chapter.exercises.iter().any(|other| other.id == exercise.id))
    }

    pub fn advance(&mut self, exercise: &Exercise, progress: Progress) {
        match exercise.drill() {
            Some(drill) => self.drills.advance(drill, progress),
            // A further round on a solved exercise takes nothing back.
            None => drop(self.progress.insert(exercise.id.clone(), progress.max(self.progress(exercise)))),
        }
    }

    pub fn visit(&mut self, exercise: &Arc<Exercise>) {
        self.shows_drills = exercise.drill().is_some();
        match exercise.drill() {
            Some(drill) => self.drills.level = drill.level,
            None => self.last = Some(exercise.clone()),
        }
    }

    /// What follows an exercise in the course, or a drill among its kind.
    pub fn after(&self, exercise: &Exercise) -> Option<Arc<Exercise>> {
        match exercise.drill() {
            Some(drill) => self.drills.after(drill),
            None => self.course.after(&exercise.id).cloned(),
        }
    }

    /// Shows the whole list, with what was just left selected.
    pub fn return_to_last(&mut self) {
        self.search = LineInput::default();
        let is_last = |entry: &Entry| self.last.as_ref().is_some_and(|last| last.id == entry.exercise.id);
        let row = match self.shows_drills {
            true => self.drills.latest().and_then(|drill| Kind::all().position(|kind| kind == drill.kind)),
            false => self.entries().iter().rposition(is_last),
        };
        self.selected = row.unwrap_or(0);
    }

    /// The drills open on the kind that practises the selected exercise.
    pub fn switch_list(&mut self) {
        let practised = self.entries().get(self.selected).and_then(|entry| Kind::practising(entry.exercise));
        self.shows_drills = !self.shows_drills;
        self.return_to_last();
        if let Some(row) = Kind::all().position(|kind| Some(kind) == practised).filter(|_| self.shows_drills) {
            self.selected = row;
        }
    }

    /// Selects the chapter's first exercise that is not solved, or else its first row.
    pub fn go_on_in(&mut self, chapter: &str) {
        self.return_to_lesson(chapter);
        let is_open = |entry: &Entry| {
            entry.chapter.is_some_and(|own| own.id == chapter) && self.progress(entry.exercise) != Progress::Solved
        };
        self.select_on_top(self.entries().iter().position(is_open));
    }

    /// To the first row of the next chapter, or back to the last such row.
    fn jump(&mut self, by: isize) {
        let entries = self.entries();
        let chapter = |row: usize| entries.get(row)?.chapter.map(|chapter| &chapter.id);
        let mut starts = (0..entries.len()).filter(|&row| row == 0 || chapter(row) != chapter(row - 1));
        let row =
            if by > 0 { starts.find(|&row| row > self.selected) } else { starts.rfind(|&row| row < self.selected) };
        self.select_on_top(row);
    }

    /// Drawing scrolls back just far enough to show the row.
    fn select_on_top(&mut self, row: Option<usize>) {
        self.selected = row.unwrap_or(self.selected);
        self.scroll.apply(Motion::By(isize::MAX));
    }

    fn row_count(&self) -> usize {
        if self.shows_drills { drills::matching(&self.search).len() } else { self.entries().len() }
    }

    fn chosen(&self) -> Option<Effect> {
        match self.shows_drills {
            true => self.drills.open(*drills::matching(&self.search).get(self.selected)?).map(Effect::Load),
            false => self.entries().get(self.selected).map(Entry::open),
        }
    }

    /// The exercise last worked on, or the next unsolved one if that is solved.
    fn resume(&self) -> Option<&Arc<Exercise>> {
        let last = self.last.as_ref()?;
        let onwards = self.course.exercises().skip_while(|exercise| exercise.id != last.id);
        onwards.chain(self.course.exercises()).find(|exercise| self.progress(exercise) != Progress::Solved)
    }

    /// A search looks at every language, since a learner may know a term in either.
    fn entries(&self) -> Vec<Entry<'_>> {
        let resume = self.resume().filter(|_| self.search.is_empty()).map(|exercise| Entry {
            chapter: None,
            exercise,
            is_lesson: false,
        });
        let all = self.course.chapters.iter().flat_map(|chapter| {
            let lesson = chapter.lesson.as_ref().and(chapter.exercises.first()).map(|first| (first, true));
            let rows = lesson.into_iter().chain(chapter.exercises.iter().map(|exercise| (exercise, false)));
            rows.map(move |(exercise, is_lesson)| Entry { chapter: Some(chapter), exercise, is_lesson })
        });
        let is_everything = self.search.is_empty();
        resume
            .into_iter()
            .chain(all.filter(|entry| is_everything || self.search.matches(&entry.searchable())))
            .collect()
    }

    pub fn offers(&self, command: Command) -> bool {
        match command {
            Command::Move(_) | Command::Confirm => self.row_count() > 0,
            Command::Back => !self.search.is_empty(),
            _ => false,
        }
    }

    pub fn execute(&mut self, command: Command, effects: &mut Effects) {
        match command {
            Command::Move(Motion::Sideways(by)) if self.shows_drills => self.drills.shift_level(by),
            Command::Move(Motion::Sideways(by)) => self.jump(by),
            Command::Move(motion) => self.selected = motion.from(self.selected, self.row_count()),
            Command::Confirm => effects.extend(self.chosen()),
            Command::Back => self.select_first(|entry| !entry.is_lesson),
            _ => {}
        }
    }

    /// Returns whether the entry was selected already.
    pub fn choose(&mut self, entry: usize) -> bool {
        std::mem::replace(&mut self.selected, entry) == entry
    }

    pub fn key(&mut self, key: KeyEvent, lang: Lang) {
        // Habit starts a search with a slash, which is not needed here.
        let is_habit = self.search.is_empty() && key.code == KeyCode::Char('/');
        if !is_habit && self.search.key(key) {
            self.select_best_match(lang);
        }
    }

    pub fn paste(&mut self, text: &str, lang: Lang) {
        self.search.paste(text);
        self.select_best_match(lang);
    }

    /// A title or an id that holds the search as typed beats a task that holds its words somewhere.
    fn select_best_match(&mut self, lang: Lang) {
        let search = self.search.text().to_lowercase();
        let is_named = |entry: &Entry| {
            !entry.is_lesson
                && (entry.exercise.title.get(lang).to_lowercase().contains(&search)
                    || entry.exercise.id.contains(&search))
        };
        self.selected = self.entries().iter().position(is_named).filter(|_| !self.shows_drills).unwrap_or(0);
    }
}

impl Entry<'_> {
    fn open(&self) -> Effect {
        match self.chapter.filter(|_| self.is_lesson) {
            Some(chapter) => Effect::ReadLesson(chapter.clone(), None),
            None => Effect::Load(self.exercise.clone()),
        }
    }

    fn searchable(&self) -> String {
        if let Some(chapter) = self.chapter.filter(|_| self.is_lesson) {
            return Lang::ALL.map(|lang| format!("{} {}", tr!(lang, "lesson-row"), chapter.title.get(lang))).join("\n");
        }
        let Exercise { id, title, task, .. } = &**self.exercise;
        let texts = [title, task].into_iter().chain(self.chapter.map(|chapter| &chapter.title));
        let texts = texts.flat_map(|text| Lang::ALL.map(|lang| text.get(lang).as_str()));
        texts.chain([id.as_str()]).collect::<Vec<_>>().join("\n")
    }
}
