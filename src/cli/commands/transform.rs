//! `nerode transform`: builds the machine by which the halting problem is reduced to another problem.

use std::path::PathBuf;

use super::convert;
use super::explain::{self, Steps};
use crate::cli::console::Console;
use crate::cli::input;
use crate::cli::status::{Status, Stop};
use crate::explain::{Construction, halting_instance};
use crate::model::Model;
use crate::notation::{self, Kind};
use crate::turing::halting::{self, Problem};
use crate::words::{Budget, Exhausted};

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    #[arg(long, value_name = "PROBLEM", ignore_case = true)]
    to: To,
    #[arg(long, allow_hyphen_values = true)]
    word: String,
    #[command(flatten)]
    steps: Steps,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum To {
    #[value(alias = "empty-tape")]
    EmptyInput,
    Totality,
    Emptiness,
    #[value(alias = "equivalence")]
    Equality,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let problem = match arguments.to {
        To::EmptyInput => Problem::EmptyInput,
        To::Totality => Problem::Totality,
        To::Emptiness => Problem::Emptiness,
        To::Equality => Problem::Equality,
    };
    let source = input::load(&arguments.file, console)?;
    let word = notation::read_word(&arguments.word, source.model.alphabet());
    if let Some(format) = arguments.steps.format() {
        return explain::work(Construction::Reduce(problem), &[&source], Some(&word), format, units, console);
    }
    let (tm, word) = halting_instance(&source.model, &word)
        .map_err(|refusal| convert::refuse(&refusal, &[&source], console.lang))?;
    let reduced =
        halting::reduce(&tm, &word.symbols, problem, &Budget::new(units)).map_err(|Exhausted| Stop::Exhausted)?;
    convert::print(&Model::from(reduced.tm), Kind::Tm, console);
    Ok(Status::Yes)
}
