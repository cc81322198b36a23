//! Turing machines.

mod tm;

pub use tm::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
