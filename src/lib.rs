//! Nerode: a terminal tutor and grader for automata theory.

mod compare;
mod exercise;
mod locale;
mod model;
mod notation;
mod regular;
mod report;
mod run;
mod store;
#[cfg(test)]
mod testing;
mod tui;
mod words;
