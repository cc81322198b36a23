//! The screen that shows a chapter's lesson, and the ways to and from it.

pub mod view;

use std::cell::RefCell;
use std::sync::Arc;

use super::app::{App, Screen};
use super::command::Command;
use super::debugger::Word;
use super::event::{Effect, Effects};
use super::widgets::Scroll;
use crate::exercise::{Chapter, Exercise, ExerciseError, Lesson};
use crate::report;

pub struct Reader {
    chapter: Chapter,
    pub lesson: Lesson,
    /// The exercise that Esc returns to.
    from: Option<Arc<Exercise>>,
    scroll: Scroll,
    example: RefCell<view::Example>,
}

impl Reader {
    /// Reads the chapter's lesson, if it has one.
    pub fn open(chapter: Chapter, from: Option<Arc<Exercise>>) -> Option<Result<Box<Self>, Vec<ExerciseError>>> {
        let lesson = chapter.lesson.as_ref()?.read();
        Some(lesson.map(|lesson| {
            Box::new(Self { chapter, lesson, from, scroll: Scroll::default(), example: RefCell::default() })
        }))
    }

    pub fn offers(command: Command) -> bool {
        use Command::*;
        matches!(command, Move(_) | Confirm | NextExercise | Example | Run | Back | Home)
    }
}

impl App {
    /// The chapter of the open exercise, if it has a lesson.
    pub(super) fn taught_chapter(&self) -> Option<&Chapter> {
        let open = self.exercise()?;
        let mut chapters = self.home.as_ref()?.course.chapters.iter().filter(|chapter| chapter.lesson.is_some());
        chapters.find(|chapter| chapter.exercises.iter().any(|exercise| Arc::ptr_eq(exercise, open)))
    }

    /// The way into `next`: through the lesson if it opens a chapter that has one.
    pub(super) fn way_into(&self, next: Arc<Exercise>) -> Effect {
        let opens = |chapter: &&Chapter| chapter.exercises.first().is_some_and(|first| Arc::ptr_eq(first, &next));
        let chapter = self.home.iter().flat_map(|home| &home.course.chapters).find(opens);
        match chapter.filter(|chapter| chapter.lesson.is_some()) {
            Some(chapter) => Effect::ReadLesson(chapter.clone(), None),
            None => Effect::Load(next),
        }
    }

    /// A faulty lesson leads to the list, so that it never bars the way into its chapter.
    pub(super) fn lesson_read(&mut self, chapter: &str, reader: Result<Box<Reader>, Vec<ExerciseError>>) {
        match reader {
            Ok(reader) => self.screen = Screen::Lesson(reader),
            Err(errors) => {
                self.alert = errors.first().map(|error| report::exercise_error(self.look.lang, error));
                self.leave_lesson(chapter);
            }
        }
    }

    /// Returns whether that was all there is to do.
    pub(super) fn lesson_execute(&mut self, command: Command, effects: &mut Effects) -> bool {
        let Screen::Lesson(reader) = &mut self.screen else { return false };
        let is_on_top = self.overlay.is_none();
        match command {
            Command::Move(motion) if is_on_top => reader.scroll.apply(motion),
            Command::Confirm | Command::Back if !is_on_top => return false,
            Command::Back if self.alert.is_some() => return false,
            Command::Confirm | Command::NextExercise => {
                effects.extend(reader.chapter.exercises.first().cloned().map(Effect::Load))
            }
            Command::Back if reader.from.is_some() => effects.extend(reader.from.clone().map(Effect::Load)),
            Command::Back | Command::Home => {
                let chapter = reader.chapter.id.clone();
                self.leave_lesson(&chapter);
            }
            Command::Example => {
                let word = Word::Spelled(reader.lesson.word());
                self.run_on_given(effects);
                self.bench_mut().into_iter().for_each(|bench| bench.debug(word.clone(), None, effects));
            }
            _ => return false,
        }
        self.overlay = None;
        true
    }

    fn leave_lesson(&mut self, chapter: &str) {
        self.screen = Screen::Home;
        self.home.iter_mut().for_each(|home| home.return_to_lesson(chapter));
    }

    /// Whether the workbench runs a lesson's example.
    pub(super) fn runs_example(&self) -> bool {
        matches!(self.behind, Some(Screen::Lesson(_)))
    }
}
