//! `nerode convert`: prints the same language as another kind of object.

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::Console;
use crate::cli::input;
use crate::cli::status::{Status, Stop};
use crate::model::{Model, Target};
use crate::notation::{self, Kind};
use crate::words::Budget;

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    #[arg(long, value_name = "KIND", ignore_case = true)]
    to: To,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum To {
    #[value(alias = "dea")]
    Dfa,
    #[value(alias = "min-dea")]
    MinDfa,
    #[value(alias = "nea")]
    Nfa,
    EpsilonFree,
    Trim,
    Regex,
}

#[derive(Serialize)]
struct Record<'a> {
    kind: &'a str,
    text: &'a str,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let source = input::load(&arguments.file, console)?;
    let (target, kind) = match arguments.to {
        To::Dfa => (Target::Dfa, Kind::Dfa),
        To::MinDfa => (Target::MinimalDfa, Kind::Dfa),
        To::Nfa => (Target::Nfa, Kind::Nfa),
        To::EpsilonFree => (Target::EpsilonFree, Kind::Nfa),
        To::Trim if source.kind == Kind::Dfa => (Target::Trim, Kind::Dfa),
        To::Trim => (Target::Trim, Kind::Nfa),
        To::Regex => (Target::Regex, Kind::Regex),
    };
    print(&source.model.convert(target, &Budget::new(units))?, kind, console);
    Ok(Status::Yes)
}

/// Prints an object in the notation.
pub(super) fn print(model: &Model, kind: Kind, console: &mut Console) {
    let text = notation::print(model, kind);
    if console.json {
        console.record(&Record { kind: kind.name(), text: &text });
    } else {
        console.text(&text);
    }
}
