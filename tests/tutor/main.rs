//! The tutor as a learner meets it: the real binary in a pseudo-terminal.

#![cfg(unix)]

mod browsing;
mod context_free;
mod endings;
mod exam;
mod files;
mod habits;
// Public, because other test binaries use parts that this one does not.
#[doc(hidden)]
pub mod harness;
mod lab;
mod lessons;
mod machines;
mod saving;
mod settings;
mod steps;
mod story;
mod window;
mod worksheets;

use harness::{Desk, Tutor};

const EXERCISE: &str = "dfa-ends-in-ba";
const RECORD: &str = "home/progress/dfa-ends-in-ba.toml";
const TITLE: &str = "Words ending in ba";
const RIGHT_ANSWER: &str =
    "dfa\nstart: q0\nfinal: q2\nq0, a -> q0\nq0, b -> q1\nq1, a -> q2\nq1, b -> q1\nq2, a -> q0\nq2, b -> q1";

/// A tutor that shows the exercise.
fn learn(desk: &Desk) -> Tutor {
    let mut tutor = desk.open(&["learn", EXERCISE]);
    tutor.see(TITLE);
    tutor
}

/// A field of the exercise's record on disk.
fn saved(desk: &Desk, field: &str) -> Option<toml::Value> {
    desk.read(RECORD).parse::<toml::Table>().unwrap().remove(field)
}
