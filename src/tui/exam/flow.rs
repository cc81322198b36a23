//! Moving between an exam's list and its tasks, and what an exam withholds.

use super::Exam;
use crate::locale::tr;
use crate::report;
use crate::tui::app::{App, Screen};
use crate::tui::attempt::Attempt;
use crate::tui::command::{Command, Motion};
use crate::tui::event::{Effect, Effects};
use crate::tui::overlay::Overlay;
use crate::tui::sheet::Sheet;
use crate::tui::study::Tab;
use crate::tui::workbench::Workbench;

impl App {
    pub(in crate::tui) fn sit(&mut self, exam: Exam) {
        let problem = exam.problem().map(|problem| report::store_problem(self.look.lang, problem));
        self.alert = problem.or(self.alert.take());
        (self.exam, self.study, self.screen) = (Some(exam), None, Screen::Exam);
    }

    fn is_sitting(&self) -> bool {
        self.exam.as_ref().is_some_and(Exam::is_running)
    }

    /// Whether the command would tell right from wrong during an exam, or do a task's work. Running one's own answer
    /// does neither.
    pub(in crate::tui) fn withholds(&self, command: Command) -> bool {
        use Command::*;
        let tells = matches!(command, Grade | Hint | Solution | Counterexample(_) | Locate | Mend | Growth | Lesson);
        let works = matches!(command, Convert(_) | Explain(_) | Ambiguity) || command == Run && self.sheet().is_some();
        self.is_sitting() && (tells || works)
    }

    /// `None` leaves the answer to others.
    pub(in crate::tui) fn exam_offer(&self, command: Command) -> Option<bool> {
        let is_listed = matches!(self.screen, Screen::Exam);
        match command {
            _ if self.withholds(command) => Some(false),
            Command::HandIn => Some(self.is_sitting()),
            Command::Move(_) | Command::Confirm | Command::Back | Command::Home | Command::Solution if is_listed => {
                Some(true)
            }
            _ => None,
        }
    }

    /// Returns whether that was all there is to do.
    pub(in crate::tui) fn exam_execute(&mut self, command: Command, effects: &mut Effects) -> bool {
        let (is_listed, is_leaving) = (matches!(self.screen, Screen::Exam), self.is_leaving(command));
        let is_in_front = is_listed && self.overlay.is_none();
        let Some(exam) = &mut self.exam else { return false };
        match command {
            Command::Confirm if matches!(self.overlay, Some(Overlay::HandIn)) => {
                exam.hand_in(effects);
                self.screen = Screen::Exam;
            }
            Command::HandIn => {
                self.overlay = Some(Overlay::HandIn);
                return true;
            }
            Command::Confirm if is_in_front && exam.selected == exam.tasks.len() => {
                return self.exam_execute(Command::HandIn, effects);
            }
            Command::Confirm if is_in_front => self.open_task(effects),
            Command::Solution if is_listed => {
                self.open_task(effects);
                return false;
            }
            Command::Move(Motion::Sideways(by)) if is_in_front => exam.scroll.apply(Motion::By(by * 5)),
            Command::Move(motion) if is_in_front => drop(exam.choose(motion.from(exam.selected, exam.row_count()))),
            Command::NextExercise => {
                let next = exam.selected + 1;
                exam.choose(next.min(exam.row_count().saturating_sub(1)));
                if next < exam.tasks.len() { self.open_task(effects) } else { self.screen = Screen::Exam }
            }
            Command::Back if is_in_front && self.alert.is_none() => effects.push(Effect::Study(Tab::Exams)),
            _ if is_leaving => self.screen = Screen::Exam,
            _ => return false,
        }
        (self.overlay, self.behind) = (None, None);
        true
    }

    /// To work on while the exam runs, and afterwards as a copy with its grade.
    fn open_task(&mut self, effects: &mut Effects) {
        let lang = self.look.lang;
        let Some((exam, task)) = self.exam.as_ref().and_then(|exam| Some((exam, exam.tasks.get(exam.selected)?)))
        else {
            return;
        };
        if exam.is_running() {
            let attempt = Attempt::stored(task.key.clone(), task.record.clone());
            if let Some(sealed) = task.exercise.sealed() {
                self.open(sealed, attempt, effects);
            }
            return;
        }
        let name = tr!(lang, "exam-task", number = exam.selected + 1, count = exam.tasks.len());
        let (exercise, text, grade) = (task.exercise.clone(), exam.answer(exam.selected), task.grade.clone());
        self.screen = match exercise.worksheet() {
            Some(_) => Screen::Sheet(Box::new(Sheet::for_submission(name, exercise, text, grade, lang, effects))),
            None => Screen::Workbench(Box::new(Workbench::for_submission(name, exercise, text, grade, effects))),
        };
    }

    /// The exam keeps up with the work on its open task.
    pub(in crate::tui) fn note_answer(&mut self) {
        let record = self.attempt().filter(|_| self.is_sitting()).map(|attempt| attempt.record.clone());
        if let Some((task, record)) = self.exam.as_mut().and_then(|exam| exam.tasks.get_mut(exam.selected)).zip(record)
        {
            task.record = record;
        }
    }
}
