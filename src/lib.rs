//! Nerode: a terminal tutor and grader for automata theory.

mod compare;
mod model;
mod regular;
mod run;
#[cfg(test)]
mod testing;
mod words;
