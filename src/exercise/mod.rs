//! Exercises: their files and courses, the grading of answers, and the checks of the exercises
//! themselves.
//!
//! An [`Exercise`] holds what every kind of exercise shows to a learner. What is asked for, and how
//! it is judged, lies with its [`Goal`].

mod admit;
mod agreement;
mod check;
mod construct;
mod copy;
mod course;
pub mod drill;
mod error;
mod fields;
mod file;
mod folder;
mod grade;
mod language;
mod lesson;
mod machine;
mod mistake;
mod obstacle;
mod repair;
mod retype;
mod score;
mod snippet;
#[cfg(test)]
mod tests;
mod trial;
pub mod worksheet;

use std::path::PathBuf;
use std::sync::Arc;

pub use crate::notation::Edit;
pub use admit::{Operator, can_be};
pub use check::{Defect, Flaw, check, check_chapter};
pub use construct::{Requirement, form_name};
pub use copy::Manuscript;
pub use course::{CHAPTER_FILE, Chapter, Course, resolve};
pub use error::{ExerciseError, Expected, Fault, Place};
pub use fields::VERSION;
pub use grade::{Chain, Finding, Grade, Nondeterminism, Unmet, Verdict, grade};
pub use lesson::{Lesson, LessonFile, check_lesson, missing_lesson};
pub use machine::{Aim, Limits, Numerals, Signal};
pub use obstacle::{ArchiveFault, Obstacle};
pub use repair::Repair;
pub use trial::{Cells, End, Failure, Growth, Lapse, Resource, Scope, Stop, Trial};

use crate::locale::{Lang, Localized};
use crate::notation::{Context, Kind, read_word};
use crate::report;
use crate::turing::Runner;
use crate::words::{Budget, SpelledWord};
use construct::Construct;
use machine::MachineTask;
use mistake::Mistake;
use score::Credit;
use snippet::Snippet;
use worksheet::{Answer, WorksheetTask};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Builtin,
    File(PathBuf),
    Drill(drill::Instance),
}

/// How much an exercise asks of a learner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    FirstSteps,
    Practice,
    Exam,
}

impl Level {
    const ALL: [Self; 3] = [Self::FirstSteps, Self::Practice, Self::Exam];

    pub fn name(self) -> &'static str {
        match self {
            Self::FirstSteps => "first-steps",
            Self::Practice => "practice",
            Self::Exam => "exam",
        }
    }
}

#[derive(Debug)]
pub struct Exercise {
    pub id: String,
    pub origin: Origin,
    pub title: Localized<String>,
    pub task: Localized<String>,
    pub hints: Localized<Vec<String>>,
    /// The idea behind the model answer.
    pub idea: Option<Localized<String>>,
    /// The kind of object that is asked for. A worksheet has none.
    pub answer: Option<Kind>,
    pub points: f64,
    pub level: Option<Level>,
    /// The learner's first test words.
    pub tests: Vec<String>,
    /// It is a task in an exam, and does not tell what a right answer does with a word.
    pub is_sealed: bool,
    credit: Credit,
    goal: Goal,
    written: Written,
}

/// The kinds of exercise.
#[derive(Debug)]
enum Goal {
    /// Give an object for a language.
    Construct(Box<Construct>),
    /// Give a Turing machine that accepts, decides, computes, enumerates or is busy.
    Machine(Box<MachineTask>),
    /// Fill in entries.
    Worksheet(Box<WorksheetTask>),
}

/// The parts of the file that [`check`] points at.
#[derive(Debug)]
struct Written {
    place: Place,
    has_title: bool,
    solution: Option<Snippet>,
    starter: Option<Localized<Snippet>>,
    tests: Vec<Snippet>,
    /// A `form` although the answer is no grammar. It asks nothing.
    stray_form: Option<Snippet>,
}

impl Exercise {
    /// The name of the exercise's kind, as `list --json` gives it.
    pub fn kind(&self) -> &'static str {
        self.worksheet().map_or(file::CONSTRUCT, |task| task.kind)
    }

    pub fn drill(&self) -> Option<drill::Drill> {
        match &self.origin {
            Origin::Drill(instance) => Some(instance.drill),
            Origin::Builtin | Origin::File(_) => None,
        }
    }

    /// A drill as a task in an exam.
    pub fn sealed(&self) -> Option<Arc<Self>> {
        let Origin::Drill(drill::Instance { drill, text }) = &self.origin else { return None };
        let copy = Arc::into_inner(drill.read(text.clone()).ok()?)?;
        Some(Self { is_sealed: true, ..copy }.into())
    }

    pub fn worksheet(&self) -> Option<&WorksheetTask> {
        match &self.goal {
            Goal::Worksheet(task) => Some(task),
            Goal::Construct(_) | Goal::Machine(_) => None,
        }
    }

    pub fn has_solution(&self) -> bool {
        self.written.solution.is_some() || self.worksheet().is_some_and(|task| task.solution().is_some())
    }

    /// The model answer: the exercise's own, or a worksheet as its algorithm fills it in.
    pub fn solution(&self, lang: Lang) -> Option<String> {
        let worked = || self.worksheet().and_then(|task| Some(filled(task, task.solution()?, lang)));
        self.written.solution.as_ref().map(|solution| solution.text().to_owned()).or_else(worked)
    }

    /// The text that the editor opens with: the exercise's own, or one that shows the notation.
    pub fn starter(&self, lang: Lang) -> String {
        match (&self.written.starter, &self.goal) {
            (starter, Goal::Worksheet(task)) => filled(
                task,
                &starter.as_ref().map(|starter| Answer::read(starter.get(lang).text())).unwrap_or_default(),
                lang,
            ),
            (Some(starter), _) => starter.get(lang).text().to_owned(),
            (None, Goal::Construct(construct)) => construct.starter(lang),
            (None, Goal::Machine(task)) => task.starter(lang),
        }
    }

    /// How an answer is read.
    pub fn context(&self) -> Context {
        match &self.goal {
            Goal::Construct(construct) => construct.context(),
            Goal::Machine(task) => task.context(),
            Goal::Worksheet(_) => Context::default(),
        }
    }

    /// Whether `word` is in the language. `None` if that is not known, or if no word is asked about.
    pub fn expects(&self, word: &SpelledWord, budget: &Budget) -> Option<bool> {
        match &self.goal {
            _ if self.is_sealed => None,
            Goal::Construct(construct) => construct.expects(word, budget),
            Goal::Machine(task) => task.expects(word, budget),
            Goal::Worksheet(_) => None,
        }
    }

    /// What a right machine leaves on its tape, if the exercise says so.
    pub fn expected_output(&self, inputs: &[SpelledWord], budget: &Budget) -> Option<Vec<SpelledWord>> {
        match &self.goal {
            _ if self.is_sealed => None,
            Goal::Construct(task) => Some(vec![task.expected_output(inputs.first()?, budget)?]),
            Goal::Machine(task) => task.expected_output(inputs, budget),
            Goal::Worksheet(_) => None,
        }
    }

    /// Whether a machine does on this input what grading asks of it. `None` if that stays open, or
    /// if the exercise asks nothing about the input.
    pub fn passes(&self, runner: &Runner, inputs: &[SpelledWord], budget: &Budget) -> Option<bool> {
        match &self.goal {
            _ if self.is_sealed => None,
            Goal::Construct(_) | Goal::Worksheet(_) => None,
            Goal::Machine(task) => task.passes(runner, inputs, budget),
        }
    }

    /// How many words make one input.
    pub fn arity(&self) -> usize {
        match self.machine() {
            Some((Aim::Compute { arity, .. }, _)) => arity,
            _ => 1,
        }
    }

    /// A test word. Commas separate the arguments of a function that has several.
    pub fn read_inputs(&self, text: &str) -> Vec<SpelledWord> {
        let alphabet = self.context().alphabet.unwrap_or_default();
        text.splitn(self.arity(), ',').map(|word| read_word(word, &alphabet)).collect()
    }

    /// What is asked of a Turing machine.
    pub fn machine(&self) -> Option<(Aim<'_>, &Limits)> {
        match &self.goal {
            Goal::Construct(_) | Goal::Worksheet(_) => None,
            Goal::Machine(task) => Some((task.aim(), &task.limits)),
        }
    }

    /// What is asked of any other answer's shape.
    pub fn requirements(&self) -> &[Requirement] {
        match &self.goal {
            Goal::Construct(construct) => &construct.requirements,
            Goal::Machine(_) | Goal::Worksheet(_) => &[],
        }
    }

    /// The operators beyond the regular ones that an expression may use.
    pub fn allowed(&self) -> &[Operator] {
        match &self.goal {
            Goal::Construct(construct) => &construct.allowed,
            Goal::Machine(_) | Goal::Worksheet(_) => &[],
        }
    }

    /// Why no answer can be graded. Loading reads only the TOML; this reads the reference too.
    pub fn errors(&self) -> &[ExerciseError] {
        match &self.goal {
            Goal::Construct(construct) => construct.errors(),
            Goal::Machine(task) => task.errors(),
            Goal::Worksheet(_) => &[],
        }
    }

    fn mistakes(&self) -> &[Mistake] {
        match &self.goal {
            Goal::Construct(construct) => &construct.mistakes,
            Goal::Machine(task) => &task.mistakes,
            Goal::Worksheet(task) => &task.mistakes,
        }
    }
}

fn filled(task: &WorksheetTask, answer: &Answer, lang: Lang) -> String {
    report::worksheet_text(lang, task, &task.form(answer, &Budget::new(Budget::GRADE)), answer)
}
