//! The exercise "give an automaton, an expression or a grammar for this language".
//!
//! The reference is parsed on first use, and prepared for comparison once for all answers. Both
//! steps have budgets of their own, so no verdict depends on which answer came first.

mod chain;
mod check;
mod judge;
mod mend;
mod outputs;
mod plus;
mod read;
mod reference;
mod require;
mod starter;

use std::sync::OnceLock;

pub use require::{Requirement, form_name};

use super::language::Language;
use super::mistake::Mistake;
use super::snippet::Snippet;
use super::{ExerciseError, Operator};
use crate::model::Model;
use crate::notation::{Context, Kind, Syntax};
use crate::run::{Machine, Outcome};
use crate::words::{Budget, SpelledWord};
use reference::Reference;

#[derive(Debug)]
pub struct Construct {
    answer: Kind,
    syntax: Option<Syntax>,
    language: Language,
    pub allowed: Vec<Operator>,
    pub requirements: Vec<Requirement>,
    pub mistakes: Vec<Mistake>,
    solution: Option<Snippet>,
    prepared: OnceLock<Result<Reference, Vec<ExerciseError>>>,
    proved_solution: OnceLock<Option<Model>>,
    /// The words on which wrong answers are measured, where they cannot be counted.
    sample: OnceLock<Vec<(SpelledWord, bool)>>,
}

impl Construct {
    pub fn context(&self) -> Context {
        Context {
            kind: Some(self.answer),
            alphabet: self.language.alphabet().cloned(),
            syntax: self.syntax,
            judged: true,
            accept_by: self.requirements.iter().find_map(|requirement| match requirement {
                Requirement::AcceptBy(acceptance) => Some(*acceptance),
                _ => None,
            }),
            ..Context::default()
        }
    }

    pub fn errors(&self) -> &[ExerciseError] {
        self.reference().err().unwrap_or_default()
    }

    pub fn expects(&self, word: &SpelledWord, budget: &Budget) -> Option<bool> {
        let machine =
            Machine::new(&self.reference().ok().filter(|_| !self.asks_for_outputs())?.language, budget).ok()?;
        match machine.decide(&word.over(machine.alphabet()), budget) {
            Outcome::Accepted => Some(true),
            Outcome::Rejected(_) => Some(false),
            Outcome::Unknown => None,
        }
    }
}
