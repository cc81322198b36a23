//! `nerode convert`: prints the same language as another kind of object.

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::Console;
use crate::cli::input::{self, Object};
use crate::cli::status::{Status, Stop};
use crate::context_free::{Acceptance, Shape};
use crate::locale::Lang;
use crate::model::{Model, Refusal, Target};
use crate::notation::{self, Kind};
use crate::report;
use crate::turing::godel::{self, NoCode};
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
    #[value(alias = "cfg", alias = "grammatik")]
    Grammar,
    RightLinear,
    UnitFree,
    Simplified,
    #[value(alias = "chomsky")]
    Cnf,
    #[value(alias = "greibach")]
    Gnf,
    #[value(alias = "kellerautomat")]
    Pda,
    GnfPda,
    FinalState,
    EmptyStack,
    Tm,
    OneWay,
    SingleTape,
    ErkPriese,
    #[value(alias = "goedel-word", alias = "gödel-word")]
    GodelWord,
    #[value(alias = "goedel-number", alias = "gödel-number")]
    GodelNumber,
}

#[derive(Serialize)]
struct Record<'a> {
    kind: &'a str,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    code: Option<&'a str>,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let source = input::load(&arguments.file, console)?;
    let target = match arguments.to {
        To::Dfa => Target::Dfa,
        To::MinDfa => Target::MinimalDfa,
        To::Nfa => Target::Nfa,
        To::EpsilonFree => Target::EpsilonFree,
        To::Trim => Target::Trim,
        To::Regex => Target::Regex,
        To::Grammar => Target::Grammar,
        To::RightLinear => Target::RightLinear,
        To::UnitFree => Target::UnitFree,
        To::Simplified => Target::Simplified,
        To::Cnf => Target::Cnf,
        To::Gnf => Target::Gnf,
        To::Pda => Target::Pda,
        To::GnfPda => Target::GreibachPda,
        To::FinalState => Target::AcceptingBy(Acceptance::FinalState),
        To::EmptyStack => Target::AcceptingBy(Acceptance::EmptyStack),
        To::Tm => Target::Tm,
        To::OneWay => Target::OneWay,
        To::SingleTape => Target::SingleTape,
        To::ErkPriese => Target::ErkPriese,
        To::GodelWord => return print_code(&source, Ok, console),
        To::GodelNumber => return print_code(&source, |word| godel::number(&word), console),
    };
    let result = source.model.convert(target, &Budget::new(units));
    let result = result.map_err(|refusal| refuse(&refusal, &[&source], console.lang))?;
    print(&result, Kind::of_conversion(target, source.kind, &result), console);
    Ok(Status::Yes)
}

/// Prints the machine with a `code:` line, which `encode` makes from its Gödel word.
fn print_code(
    source: &Object,
    encode: fn(String) -> Result<String, NoCode>,
    console: &mut Console,
) -> Result<Status, Stop> {
    let coded = match &source.model {
        Model::Tm(tm) => godel::word(tm).and_then(encode).map(|code| (notation::print_code(tm, &code), code)),
        _ => Err(NoCode::NotStandard),
    };
    let (text, code) =
        coded.map_err(|why| Stop::Error(format!("{}: {}", source.name, report::no_code(console.lang, why))))?;
    show(&Record { kind: Kind::Tm.name(), text: &text, code: Some(&code) }, console);
    Ok(Status::Yes)
}

/// Names the file where it is clear which one is meant, and the line of a rule that is not context-free.
pub(super) fn refuse(refusal: &Refusal, sources: &[&Object], lang: Lang) -> Stop {
    let unrestricted = |source: &&Object| match &source.model {
        Model::Grammar(grammar) => {
            Some(format!("{}:{}: ", source.name, source.lines()(grammar.violation(Shape::ContextFree)?)?))
        }
        _ => None,
    };
    let place = match (refusal, sources) {
        (Refusal::Exhausted, _) => return Stop::Exhausted,
        (Refusal::NotContextFree, _) => sources.iter().find_map(unrestricted),
        (_, [only]) => Some(format!("{}: ", only.name)),
        _ => None,
    };
    Stop::Error(place.unwrap_or_default() + &report::refusal(lang, refusal))
}

/// Prints an object in the notation.
pub(super) fn print(model: &Model, kind: Kind, console: &mut Console) {
    show(&Record { kind: kind.name(), text: &notation::print(model, kind), code: None }, console);
}

fn show(record: &Record, console: &mut Console) {
    if console.json { console.record(record) } else { console.notation(record.text) }
}
