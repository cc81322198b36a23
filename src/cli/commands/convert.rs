//! `nerode convert`: prints the same language as another kind of object.

use std::path::PathBuf;

use serde::Serialize;

use super::explain::{self, Format, Steps};
use crate::cli::console::Console;
use crate::cli::input::{self, Object};
use crate::cli::status::{Status, Stop};
use crate::context_free::{Acceptance, Shape};
use crate::explain::{Construction, MOST_STEPS, godel_code};
use crate::locale::{Lang, tr};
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
    #[command(flatten)]
    steps: Steps,
    #[arg(long, value_name = "M", ignore_case = true)]
    method: Option<Method>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Method {
    Elimination,
    Kleene,
    Marking,
    #[value(alias = "nerode")]
    Classes,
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
    let method = match (arguments.method, arguments.to) {
        (None, _) => None,
        (Some(Method::Elimination), To::Regex) => Some(Construction::To(Target::Regex)),
        (Some(Method::Kleene), To::Regex) => Some(Construction::Kleene),
        (Some(Method::Marking), To::MinDfa) => Some(Construction::To(Target::MinimalDfa)),
        (Some(Method::Classes), To::MinDfa) => Some(Construction::Classes),
        (Some(_), _) => return Err(Stop::Error(tr!(console.lang, "cli-convert-wrong-method"))),
    };
    let format = arguments.steps.format().or(method.map(|_| Format::Text));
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
        To::GodelWord => return print_code(&source, false, format, console),
        To::GodelNumber => return print_code(&source, true, format, console),
    };
    if let Some(format) = format {
        return explain::work(method.unwrap_or(Construction::To(target)), &[&source], None, format, units, console);
    }
    let result = source.model.convert(target, &Budget::new(units));
    let result = result.map_err(|refusal| refuse(&refusal, &[&source], console.lang))?;
    print(&result, Kind::of_conversion(target, source.kind, &result), console);
    Ok(Status::Yes)
}

/// Prints the machine with a `code:` line, which holds its Gödel word or number.
fn print_code(source: &Object, as_number: bool, format: Option<Format>, console: &mut Console) -> Result<Status, Stop> {
    let lang = console.lang;
    let refused = |why| Stop::Error(format!("{}: {}", source.name, report::no_code(lang, why)));
    let Model::Tm(tm) = &source.model else { return Err(refused(NoCode::NotStandard)) };
    if let Some(format) = format {
        let explanation = godel_code(tm, as_number).map_err(refused)?;
        let is_too_long = explanation.steps.len() > MOST_STEPS;
        return Ok(if is_too_long {
            explain::too_long(console)
        } else {
            explain::print(&explanation, format, console)
        });
    }
    let code = godel::word(tm).and_then(|word| if as_number { godel::number(&word) } else { Ok(word) });
    let code = code.map_err(refused)?;
    show(&Record { kind: Kind::Tm.name(), text: &notation::print_code(tm, &code), code: Some(&code) }, console);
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
