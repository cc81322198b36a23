//! Nerode: a terminal tutor and grader for automata theory.
//!
//! Most people want the `nerode` binary. The library offers its two central questions to other
//! programs: what a [`Language`] holds, and whether an answer solves an [`Exercise`].
//!
//! ```
//! use nerode::{Exercise, Language, Verdict};
//!
//! let answer = "dfa \n start: p \n final: q \n p, a -> q \n p, b -> p \n q, a -> q \n q, b -> p";
//! assert_eq!(Language::parse(answer)?.accepts("ba"), Some(true));
//!
//! let grade = Exercise::builtin("dfa-ends-in-ba")?.grade(answer);
//! assert_eq!(grade.verdict, Verdict::Wrong);
//! assert_eq!(grade.wrongly_accepted.as_deref(), Some("a"));
//! # Ok::<(), nerode::Error>(())
//! ```
//!
//! Every question has a budget that counts work, not time, so its answer is the same on any machine.
//! A word is a string as in the binary's JSON: the empty word is `""`, and symbols are joined by
//! spaces only if one of the alphabet's is longer than a character. Messages are in English.

mod api;
mod batch;
mod cli;
mod compare;
mod complexity;
mod context_free;
mod diagram;
mod exercise;
mod explain;
mod jflap;
mod locale;
mod model;
mod notation;
mod pumping;
mod regular;
mod report;
mod run;
mod sets;
mod store;
mod study;
#[cfg(test)]
mod testing;
mod tui;
mod turing;
mod unrestricted;
mod words;

pub use api::{Comparison, Error, Exercise, Grade, Language, Side, Verdict};
#[doc(hidden)]
pub use cli::command_line;
