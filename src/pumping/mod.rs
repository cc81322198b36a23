//! The tutor's moves in the proof games: pumping lemmas, Ogden's lemma and the Myhill–Nerode theorem.
//!
//! Everything here rests on membership alone, so it works for every model. Where the language has an evident
//! automaton or grammar, a search that would only be a test becomes a proof.

mod cases;
mod challenge;
mod classes;
mod language;
mod lemma;
mod search;
#[cfg(test)]
mod tests;

pub use cases::{Case, cases};
pub use challenge::{Challenge, challenge};
pub use classes::{Classes, Suffixes, judge_classes};
pub use language::Language;
pub use lemma::{Illegal, Lemma, MarkedWord, Split};
pub use search::{Broken, Depth, Fate, Survey, Why, fate, survey};
