//! `nerode export`: prints an object in another program's format.

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::Console;
use crate::cli::input::{self, Object};
use crate::cli::status::{Status, Stop};
use crate::jflap::{self, Obstacle};
use crate::report;
use crate::words::Budget;

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    #[arg(long, value_name = "F", ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
enum Format {
    #[value(alias = "jflap")]
    Jff,
}

#[derive(Serialize)]
struct Record {
    format: Format,
    text: String,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let (source, format) = (input::load(&arguments.file, console)?, arguments.format);
    let text = match format {
        Format::Jff => jff(&source, &Budget::new(units), console)?,
    };
    match console.json {
        true => console.record(&Record { format, text }),
        false => console.verbatim(&text),
    }
    Ok(Status::Yes)
}

fn jff(source: &Object, budget: &Budget, console: &mut Console) -> Result<String, Stop> {
    let lang = console.lang;
    let export = jflap::export(&source.model, budget).map_err(|obstacle| match obstacle {
        Obstacle::Exhausted => Stop::Exhausted,
        _ => Stop::Error(format!("{}: {}", source.name, report::export_obstacle(lang, &obstacle))),
    })?;
    export.changes.iter().for_each(|change| console.warning(&report::export_change(lang, change)));
    Ok(export.xml)
}
