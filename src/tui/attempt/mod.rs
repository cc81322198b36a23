//! What the workbench and the worksheet have in common: the record of the work, its grade and its hints, and the parts
//! of the screen that show them.

pub mod messages;
pub mod task;
pub mod view;

use std::sync::Arc;

use super::command::Command;
use super::event::{Effect, Effects};
use super::job::{Graded, Job};
use crate::exercise::{Exercise, Grade};
use crate::locale::Lang;
use crate::store::{Key, Record};

/// The default is a copy that is never saved.
#[derive(Default)]
pub struct Attempt {
    /// Where the record is saved.
    key: Option<Key>,
    /// Whose submission this is a copy of.
    pub student: Option<String>,
    pub record: Record,
    pub latest: Option<Graded>,
    /// The text that is being graded.
    pub awaited: Option<Arc<str>>,
}

impl Attempt {
    pub fn stored(key: Key, record: Record) -> Self {
        Self { key: Some(key), record, ..Self::default() }
    }

    pub fn of_student(student: String) -> Self {
        let mut attempt = Self { student: Some(student), ..Self::default() };
        attempt.record.solution_seen = true;
        attempt
    }

    /// The draft, or else the exercise's starter.
    pub fn text(&self, exercise: &Exercise, lang: Lang) -> String {
        self.record.answer.clone().unwrap_or_else(|| exercise.starter(lang))
    }

    /// Whether one of the commands that every exercise has would do something.
    pub fn offers(&self, command: Command, exercise: &Exercise) -> bool {
        match command {
            Command::Hint | Command::Solution | Command::Grade if exercise.is_sealed => false,
            Command::Hint => !exercise.hints.en.is_empty(),
            Command::Solution => exercise.has_solution(),
            Command::Grade | Command::Task | Command::Restart => true,
            _ => false,
        }
    }

    pub fn save(&self, effects: &mut Effects) {
        effects.extend(self.key.clone().map(|key| Effect::Save(key, Box::new(self.record.clone()))));
    }

    pub fn save_answer(&mut self, text: &str, effects: &mut Effects) {
        self.record.answer = Some(text.into());
        self.save(effects);
    }

    /// A solved exercise opens with its grade.
    pub fn recheck(&self, exercise: Arc<Exercise>, text: Arc<str>, effects: &mut Effects) {
        if self.record.solved {
            effects.push(Effect::Work(Job::Grade { exercise, text, asked: false }));
        }
    }

    pub fn grade(&mut self, exercise: Arc<Exercise>, text: Arc<str>, effects: &mut Effects) {
        (self.latest, self.awaited) = (None, Some(text.clone()));
        effects.push(Effect::Work(Job::Grade { exercise, text, asked: true }));
        self.record.attempts = self.record.attempts.saturating_add(1);
        self.save(effects);
    }

    /// A submission is graded unless it comes with its grade.
    pub fn take_grade(&mut self, exercise: Arc<Exercise>, text: Arc<str>, grade: Option<Grade>, effects: &mut Effects) {
        match grade {
            Some(grade) => self.latest = Some(Graded { exercise, text, asked: true, grade }),
            None => self.grade(exercise, text, effects),
        }
    }

    /// Returns whether this is now the latest grade. One that nobody asked for needs a screen that `has_room` for it.
    pub fn graded(&mut self, graded: Graded, has_room: bool, effects: &mut Effects) -> bool {
        let is_solved = graded.grade.is_solved();
        if graded.asked && is_solved && !self.record.solved {
            self.record.solve();
            self.save(effects);
        }
        let is_taken = match graded.asked {
            true => self.awaited.take_if(|awaited| *awaited == graded.text).is_some(),
            false => is_solved && has_room && self.awaited.is_none() && self.latest.is_none(),
        };
        if is_taken {
            self.latest = Some(graded);
        }
        is_taken
    }

    /// The latest grade, if it is of this text.
    pub fn grade_of(&self, text: &str) -> Option<&Graded> {
        self.latest.as_ref().filter(|graded| *graded.text == *text)
    }

    /// Hints that were seen before come back first, so that none is given away unasked.
    pub fn next_hint(&mut self, exercise: &Exercise, is_showing: bool, lang: Lang, effects: &mut Effects) {
        if self.record.hints_shown < exercise.hints.get(lang).len() && (is_showing || self.record.hints_shown == 0) {
            self.record.hints_shown += 1;
            self.save(effects);
        }
    }

    pub fn may_see_solution(&self) -> bool {
        self.record.solved || self.record.solution_seen
    }

    pub fn note_solution_seen(&mut self, effects: &mut Effects) {
        if !self.may_see_solution() {
            self.record.solution_seen = true;
            self.save(effects);
        }
    }
}
