//! Turing machines.

mod determinism;
mod endless;
mod execution;
pub mod flow;
pub mod godel;
pub mod halting;
mod lane;
#[cfg(test)]
mod run_tests;
mod runner;
mod search;
pub mod simulate;
mod snapshot;
mod table;
mod timeline;
mod tm;

pub use determinism::TmConflict;
pub use runner::{Ending, Loop, Run, Runner};
pub use snapshot::{Snapshot, Tape};
pub use timeline::{Breakpoints, Picture, PictureRow, Timeline};
pub use tm::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
