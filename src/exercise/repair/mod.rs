//! The nearest right answer: the learner's own text with the fewest edits.
//!
//! The searches here only propose. What is offered as a [`Repair`] has been graded as a text.

mod expression;
mod nfa;
mod rules;
mod sieve;

pub use expression::expression_variants;
pub use nfa::nfa_within;
pub use rules::rule_variants;
pub use sieve::Sieve;

use crate::notation::Edit;

/// A text that has the right language.
#[derive(Clone, Debug)]
pub struct Repair {
    pub text: String,
    /// Never empty.
    pub edits: Vec<Edit>,
    /// It meets the requirements too.
    pub is_solved: bool,
}
