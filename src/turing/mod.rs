//! Turing machines.

mod determinism;
pub mod flow;
pub mod godel;
pub mod simulate;
mod tm;

pub use determinism::TmConflict;
pub use tm::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
