//! `nerode combine`: applies an operation on languages, and prints an object for the result.

use std::path::PathBuf;

use clap::ValueEnum;

use super::convert;
use super::explain::{self, Steps};
use crate::cli::console::Console;
use crate::cli::input;
use crate::cli::status::{Status, Stop};
use crate::explain::Construction;
use crate::locale::tr;
use crate::model::{Binary, Unary};
use crate::notation::Kind;
use crate::words::Budget;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_name = "OP", ignore_case = true)]
    operation: Operation,
    #[arg(value_name = "A")]
    first: PathBuf,
    #[arg(value_name = "B")]
    second: Option<PathBuf>,
    #[command(flatten)]
    steps: Steps,
}

#[derive(Clone, Copy, ValueEnum)]
enum Operation {
    Union,
    Intersection,
    Difference,
    #[value(alias = "concat")]
    Concatenation,
    Complement,
    Star,
    #[value(alias = "reverse")]
    Reversal,
}

enum Arity {
    One(Unary),
    Two(Binary),
}

impl Operation {
    fn arity(self) -> Arity {
        match self {
            Self::Union => Arity::Two(Binary::Union),
            Self::Intersection => Arity::Two(Binary::Intersection),
            Self::Difference => Arity::Two(Binary::Difference),
            Self::Concatenation => Arity::Two(Binary::Concatenation),
            Self::Complement => Arity::One(Unary::Complement),
            Self::Star => Arity::One(Unary::Star),
            Self::Reversal => Arity::One(Unary::Reversal),
        }
    }

    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let Arguments { operation, first, second, steps } = arguments;
    let (lang, budget) = (console.lang, Budget::new(units));
    let result = match (operation.arity(), second) {
        (Arity::One(operation), None) => {
            let only = input::load(first, console)?;
            if let Some(format) = steps.format() {
                return explain::work(Construction::Apply(operation), &[&only], None, format, units, console);
            }
            only.model.apply(operation, &budget).map_err(|refusal| convert::refuse(&refusal, &[&only], lang))?
        }
        (Arity::Two(operation), Some(second)) => {
            let (first, second) = input::load_both(first, second, console)?;
            if let Some(format) = steps.format() {
                return explain::work(
                    Construction::Combine(operation),
                    &[&first, &second],
                    None,
                    format,
                    units,
                    console,
                );
            }
            let result = first.model.combine(operation, &second.model, &budget);
            result.map_err(|refusal| convert::refuse(&refusal, &[&first, &second], lang))?
        }
        (Arity::One(_), Some(_)) => return Err(Stop::Error(tr!(lang, "cli-combine-one", name = operation.name()))),
        (Arity::Two(_), None) => return Err(Stop::Error(tr!(lang, "cli-combine-two", name = operation.name()))),
    };
    convert::print(&result, Kind::of(&result), console);
    Ok(Status::Yes)
}
