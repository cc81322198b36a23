//! What differs where the task asks for a Mealy or Moore machine, and so for a function.

use super::Construct;
use crate::exercise::Finding;
use crate::model::Model;
use crate::notation::Kind;
use crate::words::{Budget, SpelledWord};

impl Construct {
    pub(super) fn asks_for_outputs(&self) -> bool {
        matches!(self.answer, Kind::Mealy | Kind::Moore)
    }

    pub fn expected_output(&self, input: &SpelledWord, budget: &Budget) -> Option<SpelledWord> {
        let Model::Transducer(reference) = &self.reference().ok()?.language else { return None };
        reference.output(input, budget).ok()
    }

    /// `input` is one on which the outputs differ.
    pub(super) fn wrong_output(&self, answer: &Model, input: SpelledWord, budget: &Budget) -> Option<Finding> {
        let Model::Transducer(answer) = answer else { return None };
        let (found, expected) = (answer.output(&input, budget).ok()?, self.expected_output(&input, budget)?);
        Some(Finding::WrongOutput { input, outputs: Box::new([found, expected]) })
    }
}
