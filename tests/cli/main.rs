//! The command line, through the real binary.

mod batch;
mod check;
mod constructions;
mod convert;
mod equiv;
mod errors;
mod export;
mod fixtures;
mod formats;
mod grade;
mod handed_in;
mod help;
mod info;
mod jflap;
mod list;
mod output;
mod run;
mod run_context_free;
mod run_turing;
mod sandbox;
mod sets;
mod simulations;
mod teaching;
mod transducers;
mod unrestricted;
mod worksheet;
