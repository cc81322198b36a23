//! Machines that simulate other machines, automata and grammars, and a grammar that simulates a machine.
//!
//! A simulating machine takes one input word. It accepts the same words and, if it simulates a machine,
//! leaves the same output when it accepts.

mod automata;
mod draft;
mod erk_priese;
mod from_grammar;
mod one_way;
mod single_tape;
#[cfg(test)]
mod tests;
mod to_grammar;

pub use automata::{from_nfa, from_pda};
pub(super) use draft::Draft;
pub use draft::job;
pub use erk_priese::erk_priese;
pub use from_grammar::from_grammar;
pub use one_way::one_way;
pub use single_tape::single_tape;
pub use to_grammar::{Purpose, grammar_with_purposes, to_grammar};
