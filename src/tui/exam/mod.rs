//! A mock exam: its tasks, which tell nothing until they are handed in, and then their marks.

mod flow;
pub mod view;

use std::sync::Arc;

use super::event::{Effect, Effects};
use super::job::{Job, Ticket};
use super::widgets::Scroll;
use crate::exercise::{Exercise, Grade};
use crate::store::{Key, Problem, Record, Sitting};
use crate::study::exam::Paper;

pub struct Exam {
    paper: Paper,
    /// It holds the sitting.
    record: Record,
    tasks: Vec<Task>,
    /// A task, or after the last of them the row that hands in.
    selected: usize,
    /// Of the page on the selected task.
    scroll: Scroll,
    awaited: Option<Ticket>,
}

struct Task {
    exercise: Arc<Exercise>,
    key: Key,
    record: Record,
    grade: Option<Grade>,
}

impl Task {
    fn is_answered(&self) -> bool {
        self.record.answer.as_ref().is_some_and(|answer| !answer.trim().is_empty())
    }
}

impl Exam {
    /// Begins the exam, or takes it up where it was left. `None` is a fault of a generator.
    pub fn open(paper: Paper, load: impl Fn(&Key) -> Record, effects: &mut Effects) -> Option<Self> {
        let key = paper.key();
        let task = |(number, exercise)| {
            let key = key.part(number);
            let mut record = load(&key);
            Task { exercise: record.keep(exercise), key, record, grade: None }
        };
        let tasks: Vec<Task> = (1..).zip(paper.exercises()?).map(task).collect();
        let latest = tasks.iter().enumerate().filter(|(_, task)| task.is_answered());
        let selected = latest.max_by_key(|(_, task)| task.record.worked_at()).map_or(0, |(index, _)| index);
        let mut exam = Self { record: load(&key), paper, tasks, selected, scroll: Scroll::default(), awaited: None };
        if exam.record.exam.is_none() {
            exam.record.exam = Some(exam.paper.sitting());
            effects.extend(exam.tasks.iter().map(|task| Effect::Save(task.key.clone(), Box::new(task.record.clone()))));
            exam.save(effects);
        }
        exam.mark(effects);
        Some(exam)
    }

    fn problem(&self) -> Option<&Problem> {
        self.tasks.iter().map(|task| &task.record).chain([&self.record]).find_map(|record| record.problem.as_ref())
    }

    fn sitting(&self) -> Option<&Sitting> {
        self.record.exam.as_ref()
    }

    /// As they were handed in.
    fn answers(&self) -> Option<&[String]> {
        self.sitting()?.answers.as_deref()
    }

    fn answer(&self, task: usize) -> &str {
        self.answers().and_then(|answers| answers.get(task)).map_or("", String::as_str)
    }

    pub fn is_running(&self) -> bool {
        self.answers().is_none()
    }

    fn row_count(&self) -> usize {
        self.tasks.len() + usize::from(self.is_running())
    }

    /// Returns whether the row was selected already.
    pub fn choose(&mut self, row: usize) -> bool {
        self.scroll = Scroll::default();
        std::mem::replace(&mut self.selected, row) == row
    }

    fn points(&self) -> f64 {
        self.tasks.iter().map(|task| task.exercise.points).sum()
    }

    /// The points earned and those to be had, once all is marked. What stays undecided earns none.
    fn score(&self) -> Option<[f64; 2]> {
        let scores = self.tasks.iter().map(|task| Some(task.grade.as_ref()?.score.unwrap_or(0.0)));
        Some([scores.sum::<Option<f64>>()?, self.points()])
    }

    fn save(&self, effects: &mut Effects) {
        effects.push(Effect::Save(self.paper.key(), Box::new(self.record.clone())));
    }

    /// An untouched task is handed in empty, as its starter might earn a point.
    fn hand_in(&mut self, effects: &mut Effects) {
        let answers = self.tasks.iter().map(|task| task.record.answer.clone().unwrap_or_default()).collect();
        if let Some(sitting) = &mut self.record.exam {
            sitting.hand_in(answers);
        }
        self.save(effects);
        self.mark(effects);
    }

    /// Does nothing before the exam is handed in.
    fn mark(&mut self, effects: &mut Effects) {
        if self.is_running() {
            return;
        }
        self.choose(0);
        let answer = |(index, task): (usize, &Task)| (task.exercise.clone(), self.answer(index).to_owned());
        let answers = self.tasks.iter().enumerate().map(answer).collect();
        effects.push(Effect::Work(Job::Mark { ticket: *self.awaited.insert(Ticket::fresh()), answers }));
    }

    pub fn marked(&mut self, ticket: Ticket, grades: Vec<Grade>, effects: &mut Effects) {
        if self.awaited.take_if(|awaited| *awaited == ticket).is_none() {
            return;
        }
        self.tasks.iter_mut().zip(grades).for_each(|(task, grade)| task.grade = Some(grade));
        let score = self.score();
        if let Some(sitting) = self.record.exam.as_mut().filter(|sitting| sitting.score != score) {
            sitting.score = score;
            self.save(effects);
        }
    }
}
