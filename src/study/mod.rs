//! Studying alone: the progress by topic, what is worth a review, and mock exams.

pub mod exam;
mod review;
#[cfg(test)]
mod tests;
mod topics;

pub use review::{Item, Remedy, review};
pub use topics::{Standing, Topic, topics};

use crate::exercise::drill::Kind;
use crate::exercise::{Exercise, Requirement};
use crate::store::{Record, Success};
use crate::{context_free, explain, model};

/// An exercise that took so many gradings was not mastered.
const MANY_TRIES: u32 = 4;

/// What a first success took, beyond what anybody needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Help {
    pub hints: usize,
    pub solution_seen: bool,
    /// Only if they were many.
    pub tries: Option<u32>,
}

impl Help {
    /// `None` for what is unsolved, or was solved without help.
    fn of(record: &Record) -> Option<Self> {
        let Success { hints, solution_seen, tries, .. } = record.success()?;
        Some(Self { hints, solution_seen, tries: (tries >= MANY_TRIES).then_some(tries) })
            .filter(|&help| help != Self::default())
    }
}

/// The drills that practise the very skill of an exercise, if any do.
fn fitting(exercise: &Exercise) -> Option<Kind> {
    let kind = Kind::practising(exercise)?;
    let fits = match kind.name() {
        // Its drills ask for closure properties, whatever the exercise asks.
        "choice" => false,
        "grammar" => !exercise.requirements().iter().any(asks_for_another_form),
        "members" | "computation" | "separate" | "bug" | "derivation" => !is_beyond_context_free(exercise),
        _ => true,
    };
    fits.then_some(kind)
}

fn asks_for_another_form(requirement: &Requirement) -> bool {
    matches!(requirement, Requirement::Form(shape) if *shape != context_free::Shape::ContextFree)
}

fn is_beyond_context_free(exercise: &Exercise) -> bool {
    exercise.worksheet().into_iter().flat_map(|task| task.sheet.given()).any(|given| {
        matches!(given.body, explain::Body::Object { model: model::Model::Tm(_) | model::Model::Grammar(_), .. })
    })
}
