//! The screen on which a worksheet, a game or a questionnaire is filled in.
//!
//! The answer is its plain text, as in the workbench. What it is asked for may change with each finished entry, so a
//! worker makes the form anew, and the cursor moves only once that has come. Until then the runtime holds all input.

mod choice;
mod editing;
mod given;
mod grid;
mod layout;
mod memo;
mod messages;
mod paper;
mod pointing;
pub mod view;

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use self::given::Given;
use self::paper::{Entry, Paper};
use super::attempt::Attempt;
use super::command::{Command, Fill, Place};
use super::editor::{Editor, History};
use super::event::{Effect, Effects};
use super::job::{Graded, Job, Ticket};
use super::outside::Draft;
use super::widgets::Scroll;
use crate::exercise::worksheet::{Answer, Form, Input, Judgement};
use crate::exercise::{Exercise, Grade};
use crate::locale::{Lang, tr};
use crate::report;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Message {
    Grade,
    Hints,
}

/// What follows once an entry is finished.
enum Then {
    Stay,
    Next,
    Previous,
    Vertical(isize),
    Sideways(isize),
    /// To the entry of this name.
    Named(String),
    /// To the entry of this number, as the history has it.
    Numbered(usize),
    /// To the first fault of the grade, or else to the first empty entry.
    Resume,
    Grade,
}

pub struct Sheet {
    pub exercise: Arc<Exercise>,
    pub attempt: Attempt,
    /// That of the comments in `text`.
    pub lang: Lang,
    given: Given,
    paper: Paper,
    solution: OnceCell<Paper>,
    /// The answer as it is saved and graded.
    text: Arc<str>,
    /// The answer has changed since the form was made.
    is_stale: bool,
    awaited: Option<(Ticket, Then)>,
    /// The number of the entry under the cursor.
    selected: usize,
    /// Its value, unless it is a choice.
    editor: Editor,
    /// The learner has begun on the entry, so in a cell ← and → move within the value.
    is_editing: bool,
    /// In a choice, the option under the cursor.
    option: usize,
    history: History,
    /// The name of the entry that the grade found wrong, and the value that it had.
    fault: Option<(String, String)>,
    message: Option<Message>,
    message_scroll: Scroll,
    scroll: Scroll,
    /// The first column in sight in the cursor's table.
    first_column: Cell<usize>,
    /// The learner has fixed what is in view, until the next key.
    is_scrolled: bool,
}

impl Sheet {
    pub fn for_exercise(exercise: Arc<Exercise>, attempt: Attempt, lang: Lang, effects: &mut Effects) -> Self {
        let text = attempt.text(&exercise, lang);
        let sheet = Self::new(exercise.clone(), &text, attempt, lang, effects);
        sheet.attempt.recheck(exercise, sheet.text.clone(), effects);
        sheet
    }

    /// A copy that is never saved. It is graded unless it comes with its grade.
    pub fn for_submission(
        student: String,
        exercise: Arc<Exercise>,
        text: &str,
        grade: Option<Grade>,
        lang: Lang,
        effects: &mut Effects,
    ) -> Self {
        let mut sheet = Self::new(exercise.clone(), text, Attempt::of_student(student), lang, effects);
        sheet.attempt.take_grade(exercise, sheet.text.clone(), grade, effects);
        sheet.message = Some(Message::Grade);
        sheet.note_fault();
        sheet
    }

    fn new(exercise: Arc<Exercise>, text: &str, attempt: Attempt, lang: Lang, effects: &mut Effects) -> Self {
        let mut sheet = Self {
            given: Given::new(exercise.worksheet().map(|task| task.sheet.given()).unwrap_or_default()),
            exercise,
            attempt,
            lang,
            paper: Paper::new(Form::default(), Answer::read(text)),
            solution: OnceCell::new(),
            text: text.into(),
            is_stale: false,
            awaited: None,
            selected: 0,
            editor: Editor::new(""),
            is_editing: false,
            option: 0,
            history: History::default(),
            fault: None,
            message: None,
            message_scroll: Scroll::default(),
            scroll: Scroll::default(),
            first_column: Cell::new(0),
            is_scrolled: false,
        };
        sheet.reform(Then::Resume, effects);
        sheet
    }

    /// Both a new form and a grade move the cursor.
    pub fn is_busy(&self) -> bool {
        self.awaited.is_some() || self.attempt.awaited.is_some()
    }

    fn entry(&self) -> Option<&Entry> {
        self.paper.entries.get(self.selected)
    }

    pub fn place(&self) -> Place {
        match self.entry().map(|entry| &entry.field.input) {
            Some(Input::Block { .. }) => Place::Block,
            Some(Input::Choice { .. }) => Place::Choice,
            _ => Place::Entry,
        }
    }

    /// The given object in the notation, if words can be run on it.
    pub fn runnable(&self) -> Option<String> {
        self.given.object().map(|(model, kind)| crate::notation::print(model, kind))
    }

    /// Whether a command ever does something on this screen.
    pub fn knows(command: Command) -> bool {
        use Command::*;
        matches!(command, Fill(_) | Grade | Run | Locate | Hint | Solution | Task | Restart | Empty | Undo | Redo)
            || matches!(command, SelectAll | EditOutside | Back | Home | NextExercise | Palette | Help | Quit)
    }

    pub fn offers(&self, command: Command) -> bool {
        match command {
            Command::Grade | Command::Task | Command::Restart | Command::Hint | Command::Solution => {
                self.attempt.offers(command, &self.exercise)
            }
            Command::Run => self.given.object().is_some(),
            Command::Locate => self.wrong_entry().is_some_and(|wrong| wrong != self.selected),
            Command::SelectAll => self.place() == Place::Block,
            Command::Fill(Fill::Message) => self.message.is_some(),
            // A submission opens with its grade, so there is no need to close that on the way out.
            Command::Back => {
                self.message.is_some_and(|message| message != Message::Grade || self.attempt.student.is_none())
            }
            Command::Fill(_) | Command::Empty | Command::Undo | Command::Redo | Command::EditOutside => true,
            _ => false,
        }
    }

    pub fn refusal(&self, command: Command) -> String {
        let (lang, key) = (self.lang, Command::Grade.key_name(self.lang));
        match command {
            Command::Run => tr!(lang, "sheet-notice-no-run"),
            Command::Locate if self.wrong_entry().is_some() => tr!(lang, "sheet-notice-at-fault"),
            Command::Locate => tr!(lang, "sheet-notice-no-fault", key = key),
            Command::Fill(_) => tr!(lang, "sheet-notice-no-message", key = key),
            _ => tr!(lang, "sheet-notice-not-here"),
        }
    }

    pub fn execute(&mut self, command: Command, effects: &mut Effects) {
        self.is_scrolled = false;
        match command {
            // Half-way, a block that still has its starter is one that is yet to be done.
            Command::Grade if self.paper.after(self.selected).is_some() => self.leave(Then::Grade, effects),
            Command::Grade => self.finish(Then::Grade, effects),
            Command::Locate => self.leave(Then::Resume, effects),
            Command::Hint => {
                self.attempt.next_hint(&self.exercise, self.message == Some(Message::Hints), self.lang, effects);
                self.show(Some(Message::Hints));
            }
            Command::Fill(Fill::Next) => self.finish(Then::Next, effects),
            Command::Fill(Fill::Previous) => self.leave(Then::Previous, effects),
            Command::Fill(Fill::Clear) => self.clear(effects),
            Command::Fill(Fill::Tick) => self.tick(Then::Stay, effects),
            Command::Fill(Fill::Settle) => self.settle(effects),
            Command::Undo => self.travel(History::undo, effects),
            Command::Redo => self.travel(History::redo, effects),
            Command::Empty => self.start_over("", effects),
            Command::Restart => self.start_over(&self.exercise.starter(self.lang), effects),
            Command::SelectAll => self.editor.select_all(),
            Command::EditOutside => {
                let (text, name) = (self.written().into(), self.exercise.id.clone());
                effects.push(Effect::EditOutside(Draft { text, name, extension: "txt" }));
            }
            Command::Back => self.show(None),
            _ => {}
        }
    }

    fn show(&mut self, message: Option<Message>) {
        (self.message, self.message_scroll) = (message, Scroll::default());
    }

    /// The plain-text form with the present entries.
    fn written(&self) -> String {
        let Paper { form, answer, .. } = &self.paper;
        self.exercise.worksheet().map(|task| report::worksheet_text(self.lang, task, form, answer)).unwrap_or_default()
    }

    fn save(&mut self, effects: &mut Effects) {
        self.text = self.written().into();
        self.attempt.save_answer(&self.text, effects);
    }

    fn leave(&mut self, then: Then, effects: &mut Effects) {
        if self.is_stale { self.reform(then, effects) } else { self.arrive(then, effects) }
    }

    fn reform(&mut self, then: Then, effects: &mut Effects) {
        let (ticket, exercise) = (Ticket::fresh(), self.exercise.clone());
        self.awaited = Some((ticket, then));
        effects.push(Effect::Work(Job::Form { ticket, exercise, text: self.text.clone() }));
    }

    pub fn formed(&mut self, ticket: Ticket, form: Form, effects: &mut Effects) {
        let Some((_, then)) = self.awaited.take_if(|(awaited, _)| *awaited == ticket) else { return };
        let name = self.entry().map(|entry| entry.field.key.clone());
        self.paper = Paper::new(form, std::mem::take(&mut self.paper.answer));
        if std::mem::take(&mut self.is_stale) {
            self.save(effects);
        }
        match name.and_then(|name| self.paper.find(&name)) {
            Some(same) => {
                self.selected = same;
                self.read_value();
            }
            None => self.select(self.selected),
        }
        self.arrive(then, effects);
    }

    fn arrive(&mut self, then: Then, effects: &mut Effects) {
        let (paper, from) = (&self.paper, self.selected);
        let target = match &then {
            Then::Stay => return,
            Then::Grade => return self.grade(effects),
            Then::Next => paper.after(from),
            Then::Previous => from.checked_sub(1),
            Then::Vertical(by) => paper.above_or_below(from, *by),
            Then::Sideways(by) => paper.beside(from, *by),
            Then::Named(name) => paper.find(name),
            Then::Numbered(number) if *number == from => return,
            Then::Numbered(number) => Some(*number),
            Then::Resume => self.wrong_entry().or_else(|| paper.first_empty()),
        };
        self.select(target.unwrap_or(from));
        match (then, target) {
            (Then::Vertical(1), Some(_)) if self.place() == Place::Block => self.editor.jump_to(0),
            (Then::Vertical(by), Some(_)) if self.place() == Place::Choice => {
                self.option = if by > 0 { 0 } else { self.options().len().saturating_sub(1) }
            }
            _ => {}
        }
    }

    fn select(&mut self, number: usize) {
        self.selected = number.min(self.paper.entries.len().saturating_sub(1));
        self.editor = Editor::new(self.entry().map_or("", |entry| self.paper.draft(&entry.field)));
        self.editor.jump_to(self.editor.text().len());
        self.option = self.ticked().iter().position(|&is_ticked| is_ticked).unwrap_or(0);
        (self.is_editing, self.is_scrolled) = (false, false);
        self.history.close_group();
    }

    fn grade(&mut self, effects: &mut Effects) {
        self.attempt.grade(self.exercise.clone(), self.text.clone(), effects);
        self.fault = None;
        self.show(Some(Message::Grade));
    }

    pub fn graded(&mut self, graded: Graded, effects: &mut Effects) {
        if !self.attempt.graded(graded, self.message.is_none(), effects) {
            return;
        }
        self.message = Some(Message::Grade);
        if let Some(number) = self.note_fault().and_then(|name| self.paper.find(&name)) {
            self.select(number);
        }
    }

    /// Returns the name of the grade's first fault. An entry that is only missing is not marked as wrong.
    fn note_fault(&mut self) -> Option<String> {
        let mark = self.attempt.latest.as_ref()?.grade.marked.as_ref()?.marking.first_fault()?;
        let value = self.paper.value(&mark.key).to_owned();
        self.fault = (mark.judgement != Judgement::Missing).then(|| (mark.key.clone(), value));
        Some(mark.key.clone())
    }

    /// The entry that the grade found wrong, for as long as it has that value.
    fn wrong_entry(&self) -> Option<usize> {
        let (name, _) = self.fault.as_ref().filter(|(name, value)| self.paper.value(name) == value)?;
        self.paper.find(name)
    }
}
