//! Worked constructions: an algorithm's own record of what it did, as steps with a sentence each.

mod automata;
mod classes;
mod coding;
mod construction;
mod elimination;
mod exhibit;
mod grammar;
mod halting;
mod kleene;
mod machines;
mod marking;
pub mod reduction;
mod route;
mod script;
mod stage;

pub use coding::godel_code;
pub use construction::Construction;
pub use exhibit::{Body, Exhibit};
pub use halting::{halting_instance, problem_question, reduction_plan};
pub use kleene::numbering;
pub use marking::{preparation, show_pair};
pub use route::explain;

use crate::locale::Phrase;
use crate::model::Model;
use crate::notation::{self, Kind};

/// Nobody reads more. Each step holds its own exhibits, so a construction stops as soon as it has too many.
pub const MOST_STEPS: usize = 500;

#[derive(Clone, Debug)]
pub struct Explanation {
    pub title: Phrase,
    pub inputs: Vec<Model>,
    pub steps: Vec<Step>,
    /// `None` where the steps answer a question and build no object.
    pub result: Option<Outcome>,
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub model: Model,
    pub kind: Kind,
    /// The Gödel word or number that stands for a machine's rules.
    pub code: Option<String>,
    /// The plain conversion takes a shorter way, to another object for the same language.
    pub differs: bool,
}

impl Outcome {
    /// In the notation.
    pub fn text(&self) -> String {
        match (&self.model, &self.code) {
            (Model::Tm(tm), Some(code)) => notation::print_code(tm, code),
            (model, _) => notation::print(model, self.kind),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Step {
    /// Set on the first step of each stage of a longer construction.
    pub stage: Option<Phrase>,
    pub sentence: Phrase,
    /// What the step works on, with the part that it looks at marked.
    pub before: Vec<Exhibit>,
    /// What has been built so far, with the new part marked.
    pub after: Vec<Exhibit>,
}
