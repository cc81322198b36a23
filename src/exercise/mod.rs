//! Exercises: their files and courses, the grading of answers, and the checks of the exercises
//! themselves.
//!
//! An [`Exercise`] holds what every kind of exercise shows to a learner. What is asked for, and how
//! it is judged, lies with its [`Goal`].

mod check;
mod construct;
mod course;
mod error;
mod fields;
mod file;
mod folder;
mod grade;
mod score;
mod snippet;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

pub use check::{Defect, Flaw, check};
pub use construct::{Operator, Requirement, form_name};
pub use course::{Chapter, Course, resolve};
pub use error::{ExerciseError, Expected, Fault, Place};
pub use fields::VERSION;
pub use grade::{Chain, Finding, Grade, Nondeterminism, Unmet, Verdict, grade};

use crate::locale::{Lang, Localized};
use crate::notation::{Context, Kind};
use crate::words::{Budget, SpelledWord};
use construct::Construct;
use snippet::Snippet;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    Builtin,
    File(PathBuf),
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
    pub solution: Option<String>,
    pub answer: Kind,
    pub points: f64,
    /// The learner's first test words.
    pub tests: Vec<String>,
    goal: Goal,
    written: Written,
}

/// The kinds of exercise.
#[derive(Debug)]
enum Goal {
    /// Give an object for a language.
    Construct(Construct),
}

/// The parts of the file that [`check`] points at.
#[derive(Debug)]
struct Written {
    place: Place,
    has_title: bool,
    solution: Option<Snippet>,
    starter: Option<Localized<Snippet>>,
    tests: Vec<Snippet>,
}

impl Exercise {
    /// The name of the exercise's kind, as `list --json` gives it.
    pub fn kind(&self) -> &'static str {
        match self.goal {
            Goal::Construct(_) => "construct",
        }
    }

    /// The text that the editor opens with: the exercise's own, or one that shows the notation.
    pub fn starter(&self, lang: Lang) -> String {
        match (&self.written.starter, &self.goal) {
            (Some(starter), _) => starter.get(lang).text().to_owned(),
            (None, Goal::Construct(construct)) => construct.starter(lang),
        }
    }

    /// How an answer is read.
    pub fn context(&self) -> Context {
        let Goal::Construct(construct) = &self.goal;
        construct.context()
    }

    /// Whether a right answer accepts `word`. `None` if that is not known.
    pub fn expects(&self, word: &SpelledWord, budget: &Budget) -> Option<bool> {
        let Goal::Construct(construct) = &self.goal;
        construct.expects(word, budget)
    }

    pub fn requirements(&self) -> &[Requirement] {
        let Goal::Construct(construct) = &self.goal;
        &construct.requirements
    }

    /// The operators beyond the regular ones that an expression may use.
    pub fn allowed(&self) -> &[Operator] {
        let Goal::Construct(construct) = &self.goal;
        &construct.allowed
    }

    /// Why no answer can be graded. Loading reads only the TOML; this reads the reference too.
    pub fn errors(&self) -> &[ExerciseError] {
        let Goal::Construct(construct) = &self.goal;
        construct.errors()
    }
}
