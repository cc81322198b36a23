//! The exercise "give an automaton, an expression or a grammar for this language".
//!
//! The reference is parsed on first use, and prepared for comparison once for all answers. Both
//! steps have budgets of their own, so no verdict depends on which answer came first.

mod admit;
mod chain;
mod check;
mod judge;
mod read;
mod reference;
mod require;
mod starter;

use std::sync::OnceLock;

pub use admit::Operator;
pub use reference::read_model;
pub use require::{Requirement, form_name};

use super::ExerciseError;
use super::snippet::Snippet;
use crate::locale::Localized;
use crate::model::Model;
use crate::notation::{Context, Kind, Syntax};
use crate::run::{Machine, Outcome};
use crate::words::{Alphabet, Budget, SpelledWord};
use reference::Reference;

#[derive(Debug)]
pub struct Construct {
    answer: Kind,
    alphabet: Option<Alphabet>,
    syntax: Option<Syntax>,
    language: Snippet,
    /// The kind of a reference that has no kind line.
    language_kind: Kind,
    pub allowed: Vec<Operator>,
    pub requirements: Vec<Requirement>,
    /// A `form` although the answer is no grammar. It asks nothing, and `check` points it out.
    stray_form: Option<Snippet>,
    pub mistakes: Vec<Mistake>,
    solution: Option<Snippet>,
    parsed: OnceLock<Result<Model, Vec<ExerciseError>>>,
    prepared: OnceLock<Result<Reference, Vec<ExerciseError>>>,
    proved_solution: OnceLock<Option<Model>>,
}

/// A typical wrong answer. It stands for its language, so it may be of any kind.
#[derive(Debug)]
pub struct Mistake {
    pub answer: Snippet,
    pub feedback: Localized<String>,
}

impl Construct {
    /// The declared alphabet, or else the reference's. `None` only for a faulty exercise.
    fn alphabet(&self) -> Option<&Alphabet> {
        self.alphabet.as_ref().or_else(|| self.parsed().ok().map(Model::alphabet))
    }

    pub fn context(&self) -> Context {
        Context { kind: Some(self.answer), alphabet: self.alphabet().cloned(), syntax: self.syntax, judged: true }
    }

    pub fn errors(&self) -> &[ExerciseError] {
        self.reference().err().unwrap_or_default()
    }

    pub fn expects(&self, word: &SpelledWord, budget: &Budget) -> Option<bool> {
        let machine = Machine::new(&self.reference().ok()?.language, budget).ok()?;
        match machine.decide(&word.over(machine.alphabet()), budget) {
            Outcome::Accepted => Some(true),
            Outcome::Rejected(_) => Some(false),
            Outcome::Unknown => None,
        }
    }
}
