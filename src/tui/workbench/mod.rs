//! The screen on which an answer or a file is written, tried out and graded.

mod analysis;
mod arrange;
mod conversion;
mod debugging;
mod diagram;
mod facts;
mod grading;
mod ladder;
mod live;
mod messages;
mod pointing;
pub mod source;
mod table;
mod test_words;
pub mod view;
mod words;
mod writing;

use std::path::PathBuf;
use std::sync::Arc;

pub use analysis::Analysis;
pub use conversion::Conversion;
use crossterm::event::KeyEvent;
pub use diagram::{Drawing, Reading};

use self::conversion::Original;
use self::diagram::LiveDiagram;
use self::grading::Grading;
use self::table::TableScroll;
use self::test_words::TestWords;
use super::attempt::Attempt;
use super::command::{Command, Explore, Figure, Place, Step};
use super::debugger::{Debugger, Stops, Word};
use super::editor::Editor;
use super::event::{Effect, Effects};
use super::job::{Job, Source, Ticket};
use super::widgets::Scroll;
use crate::exercise::{Exercise, Grade};
use crate::locale::Lang;
use crate::notation::Kind;
use crate::store::{Key, Record};

/// What the pane below the editor tells of, besides problems in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Message {
    Grade,
    Ladder,
    Hints,
}

pub struct Workbench {
    /// `None` in an exercise.
    path: Option<PathBuf>,
    /// The editor's text as the workers get it.
    source: Source,
    pub attempt: Attempt,
    editor: Editor,
    focus: Place,
    /// Of the latest text that a worker has finished with.
    analysis: Analysis,
    awaited: Option<Ticket>,
    tests: TestWords,
    table_scroll: TableScroll,
    diagram: LiveDiagram,
    pub debugger: Option<Debugger>,
    stops: Stops,
    conversion: Option<Conversion>,
    /// Set aside while the editor holds its conversion, which is not saved.
    original: Option<Original>,
    grading: Grading,
    message: Option<Message>,
    message_scroll: Scroll,
}

impl Workbench {
    pub fn for_exercise(exercise: Arc<Exercise>, attempt: Attempt, lang: Lang, effects: &mut Effects) -> Self {
        let text = attempt.text(&exercise, lang);
        let bench = Self::new(None, Some(exercise.clone()), &text, attempt, effects);
        bench.attempt.recheck(exercise, bench.source.text.clone(), effects);
        bench
    }

    pub fn for_file(path: PathBuf, text: &str, key: Key, record: Record, effects: &mut Effects) -> Self {
        Self::new(Some(path), None, text, Attempt::stored(key, record), effects)
    }

    /// An object to run words on, which is never saved.
    pub fn for_copy(text: &str, effects: &mut Effects) -> Self {
        Self::new(None, None, text, Attempt::default(), effects)
    }

    /// A copy that is never saved. It is graded unless it comes with its grade.
    pub fn for_submission(
        student: String,
        exercise: Arc<Exercise>,
        text: &str,
        grade: Option<Grade>,
        effects: &mut Effects,
    ) -> Self {
        let mut bench = Self::new(None, Some(exercise.clone()), text, Attempt::of_student(student), effects);
        bench.message = Some(Message::Grade);
        bench.editor.jump_to(0);
        bench.attempt.take_grade(exercise, bench.source.text.clone(), grade, effects);
        bench
    }

    fn new(
        path: Option<PathBuf>,
        exercise: Option<Arc<Exercise>>,
        text: &str,
        attempt: Attempt,
        effects: &mut Effects,
    ) -> Self {
        let tests = attempt.record.tests.clone().or_else(|| exercise.as_ref().map(|exercise| exercise.tests.clone()));
        let mut editor = Editor::new(text);
        if exercise.is_some() {
            // An answer goes on where the starter or the draft ends.
            editor.jump_to(editor.text().len());
        }
        let mut bench = Self {
            source: Source { text: editor.text().into(), exercise, kind: path.as_deref().and_then(Kind::from_path) },
            path,
            attempt,
            editor,
            focus: Place::Editor,
            analysis: Analysis::default(),
            awaited: None,
            tests: TestWords::new(tests.unwrap_or_default()),
            table_scroll: TableScroll::default(),
            diagram: LiveDiagram::default(),
            debugger: None,
            stops: Stops::default(),
            conversion: None,
            original: None,
            grading: Grading::default(),
            message: None,
            message_scroll: Scroll::default(),
        };
        bench.analyse(effects);
        bench
    }

    pub fn exercise(&self) -> Option<&Arc<Exercise>> {
        self.source.exercise.as_ref()
    }

    /// The kind that the text says it is, or else the kind that is expected.
    pub fn kind(&self) -> Kind {
        let expected = self.exercise().and_then(|exercise| exercise.answer).or(self.source.kind);
        self.analysis.kind.or(expected).unwrap_or(Kind::Dfa)
    }

    /// The kind is not known for sure while the latest edit is being analysed.
    fn may_be_grammar(&self) -> bool {
        self.kind() == Kind::Grammar || self.awaited.is_some()
    }

    pub fn offers(&self, command: Command) -> bool {
        let exercise = self.exercise();
        match command {
            Command::Grade | Command::Task | Command::Restart | Command::Hint | Command::Solution => {
                exercise.is_some_and(|exercise| self.attempt.offers(command, exercise))
            }
            Command::Counterexample(mistake) => exercise.is_some() && self.offers_counterexample(mistake),
            Command::Step(step) => self.debugger.as_ref().is_some_and(|debugger| debugger.offers(step)),
            Command::GoTo => self.offers(Command::Step(Step::Last)),
            Command::Enumerate => self.is_machine() || self.awaited.is_some(),
            Command::Explore(_) => self.shows_diagram(),
            Command::Growth => self.has_growth(),
            Command::Locate => self.repair().is_some(),
            Command::Mend => self.may_mend(),
            Command::Ambiguity => self.may_be_grammar(),
            Command::NextProblem => !self.analysis.diagnostics.is_empty(),
            Command::RemoveTest => self.tests.selected_word().is_some(),
            Command::Back => {
                // A submission opens with its grade, so there is no need to close that on the way out.
                let has_message =
                    self.message.is_some_and(|message| message != Message::Grade || self.attempt.student.is_none());
                self.focus != Place::Editor || self.is_converted() || self.debugger.is_some() || has_message
            }
            Command::Home | Command::NextExercise | Command::Browse(_) | Command::Fill(_) => false,
            _ => true,
        }
    }

    pub fn execute(&mut self, command: Command, lang: Lang, effects: &mut Effects) {
        match command {
            Command::Grade => self.grade(effects),
            Command::Counterexample(mistake) => self.open_counterexample(mistake, effects),
            Command::Hint => self.next_hint(lang, effects),
            Command::Locate => self.climb(effects),
            Command::Mend => self.mend(effects),
            Command::Undo => self.edit(effects, Editor::undo),
            Command::Redo => self.edit(effects, Editor::redo),
            Command::Empty => self.start_over("", effects),
            Command::Restart => {
                let starter = self.exercise().map(|exercise| exercise.starter(lang));
                self.start_over(&starter.unwrap_or_default(), effects);
            }
            Command::SelectAll => {
                self.focus = Place::Editor;
                self.editor.select_all();
            }
            Command::EditOutside => effects.push(Effect::EditOutside(self.draft())),
            Command::NextProblem => self.next_problem(),
            Command::Ambiguity => self.show_ambiguity(effects),
            Command::Enumerate => self.debug(Word::Typed(String::new()), Some(Figure::Dovetailing), effects),
            Command::Step(step) => self.step(step, effects),
            Command::Explore(action) => self.explore(action),
            Command::Move(motion) => match self.focus {
                Place::Debugger => self.step(Step::Move(motion), effects),
                Place::Tests => self.tests.apply(motion),
                Place::Table => self.table_scroll.apply(motion, self.analysis.table.as_ref()),
                _ => self.message_scroll.apply(motion),
            },
            Command::Confirm => match self.tests.word_to_run() {
                Some(word) => self.debug(Word::Typed(word), None, effects),
                None => self.edit_tests(effects, TestWords::finish),
            },
            Command::RemoveTest => self.edit_tests(effects, TestWords::remove),
            Command::NextPane => self.cycle_focus(1),
            Command::PreviousPane => self.cycle_focus(-1),
            Command::Back if self.place() == Place::Picture => {
                self.debugger.iter_mut().for_each(Debugger::close_figure)
            }
            Command::Back if self.diagram.enlarged_from.is_some() => self.explore(Explore::Enlarge),
            Command::Back => match std::mem::replace(&mut self.focus, Place::Editor) {
                Place::Editor if self.debugger.is_none() && self.is_converted() => self.restore_original(effects),
                Place::Editor if self.debugger.is_none() => self
                    .show((self.message == Some(Message::Ladder) && self.repair().is_some()).then_some(Message::Grade)),
                Place::Editor | Place::Debugger => self.close_debugger(),
                _ => {}
            },
            _ => {}
        }
    }

    pub fn key(&mut self, key: KeyEvent, effects: &mut Effects) {
        match self.focus {
            Place::Tests => self.edit_tests(effects, |tests| tests.key(key)),
            _ => self.edit(effects, |editor| editor.key(key)),
        }
    }

    pub fn paste(&mut self, text: &str, effects: &mut Effects) {
        match self.focus {
            Place::Tests => self.edit_tests(effects, |tests| tests.paste(text)),
            _ => self.edit(effects, |editor| editor.paste(text)),
        }
    }

    /// `change` says whether it changed the text.
    fn edit(&mut self, effects: &mut Effects, change: impl FnOnce(&mut Editor) -> bool) {
        self.focus = Place::Editor;
        if !change(&mut self.editor) {
            return;
        }
        self.tests.is_scrolled = false;
        self.stops.follow(&self.source.text, self.editor.text());
        self.source.text = self.editor.text().into();
        match (&self.original, &self.path) {
            (Some(_), _) => {}
            (None, Some(_)) => effects.push(Effect::SaveFile(self.source.text.clone())),
            (None, None) => self.attempt.save_answer(&self.source.text, effects),
        }
        self.analyse(effects);
        if let Some(debugger) = &mut self.debugger {
            debugger.stops = self.stops.clone();
            debugger.start(self.source.clone(), effects);
        }
    }

    fn start_over(&mut self, text: &str, effects: &mut Effects) {
        self.show(None);
        self.edit(effects, |editor| editor.replace(text));
    }

    fn edit_tests(&mut self, effects: &mut Effects, change: impl FnOnce(&mut TestWords) -> bool) {
        if change(&mut self.tests) {
            self.attempt.record.tests = Some(self.tests.words().to_vec());
            self.attempt.save(effects);
            self.analyse(effects);
        }
    }

    fn analyse(&mut self, effects: &mut Effects) {
        let ticket = *self.awaited.insert(Ticket::fresh());
        let (source, tests) = (self.source.clone(), self.tests.words().to_vec());
        effects.push(Effect::Work(Job::Analyse { ticket, source, tests }));
        self.diagram.read(&self.source, effects);
    }

    pub fn analysed(&mut self, ticket: Ticket, analysis: Analysis) {
        if self.awaited.take_if(|awaited| *awaited == ticket).is_some() {
            self.analysis = analysis;
        }
    }

    /// Messages take the debugger's place.
    fn show(&mut self, message: Option<Message>) {
        self.close_debugger();
        self.diagram.enlarged_from = None;
        (self.message, self.message_scroll) = (message, Scroll::default());
    }

    fn next_problem(&mut self) {
        let starts = self.analysis.diagnostics.iter().map(|located| located.diagnostic.span.start);
        let ahead = starts.clone().filter(|&start| start > self.editor.cursor_offset());
        if let Some(start) = ahead.min().or(starts.min()) {
            self.show(None);
            self.focus = Place::Editor;
            self.editor.jump_to(start);
        }
    }

    fn cycle_focus(&mut self, by: isize) {
        let below = if self.debugger.is_some() { Place::Debugger } else { Place::Messages };
        let mut places = vec![Place::Editor, Place::Tests, Place::Table, Place::Diagram, below];
        places.retain(|&place| match place {
            Place::Diagram => self.shows_diagram(),
            Place::Debugger => true,
            _ if self.diagram.enlarged_from.is_some() => false,
            _ => place != Place::Table || self.shows_table(),
        });
        let index = places.iter().position(|&place| place == self.focus).unwrap_or(0);
        self.focus = places[(index + places.len()).saturating_add_signed(by) % places.len()];
    }

    /// An expression's table is that of the automaton it runs as, which only the debugger needs.
    fn shows_table(&self) -> bool {
        self.kind() != Kind::Regex || self.debugger.is_some()
    }
}
