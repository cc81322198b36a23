//! What goes into the application, and what it asks of the world in return.

use std::sync::Arc;

use crossterm::event::KeyEvent;
use ratatui::layout::Position;

use super::exam::Exam;
use super::job::{Done, Job};
use super::lesson::Reader;
use super::mouse::Gesture;
use super::outside::{Draft, Returned};
use super::overlay::ThemePicker;
use super::study::{Study, Tab};
use crate::exercise::{Chapter, Exercise, ExerciseError};
use crate::store::settings::{Choice, NotSaved};
use crate::store::{Key, Problem, Record};
use crate::study::exam::Paper;

pub enum Event {
    Key(KeyEvent),
    Paste(String),
    Mouse(Gesture, Position),
    /// The editor that [`Effect::EditOutside`] started has ended.
    Returned(Returned),
    Resized,
    /// The debugger's next step is due. It comes only while a run plays.
    Tick,
    /// The terminal is gone, or a signal asks to stop.
    Hangup,
    Done(Done),
    /// The stored work that [`Effect::Load`] asked for.
    Loaded(Arc<Exercise>, Key, Box<Record>),
    /// What [`Effect::ReadLesson`] asked for, after the id of its chapter.
    Lesson(String, Result<Box<Reader>, Vec<ExerciseError>>),
    /// What [`Effect::Study`] asked for.
    Studied(Box<Study>),
    /// What [`Effect::Sit`] asked for.
    Exam(Box<Exam>),
    /// The store could not be read or written.
    StoreProblem(Problem),
    /// What [`Effect::ListThemes`] asked for.
    Themes(ThemePicker),
    ChoiceNotSaved(NotSaved),
    /// A worker panicked.
    Crashed,
}

pub enum Effect {
    Work(Job),
    Load(Arc<Exercise>),
    /// Opens a chapter's lesson, perhaps from an exercise to which it returns.
    ReadLesson(Chapter, Option<Arc<Exercise>>),
    /// Reads the progress afresh, and opens the study screen.
    Study(Tab),
    /// Opens a mock exam with the work on it.
    Sit(Paper),
    Save(Key, Box<Record>),
    /// For a grade that arrives after its exercise was closed.
    MarkSolved(Arc<Exercise>),
    SaveFile(Arc<str>),
    /// Reads the themes afresh, and opens their list.
    ListThemes,
    SaveChoice(Choice),
    /// Hands the terminal to the learner's own editor.
    EditOutside(Draft),
    Quit,
}

pub type Effects = Vec<Effect>;
