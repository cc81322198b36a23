//! `nerode reduce`: turns an instance into one of another problem, and carries certificates across.

use std::path::PathBuf;

use serde::Serialize;

use super::explain::{self, Format, Steps};
use crate::cli::console::Console;
use crate::cli::instance;
use crate::cli::status::{Status, Stop};
use crate::complexity::reduce::{self, Reduced, Reduction};
use crate::complexity::{Certificate, Instance, Problem, solve, verify};
use crate::explain::MOST_STEPS;
use crate::explain::reduction::{MOST_PARTS, Start, reductions};
use crate::locale::{Lang, tr};
use crate::notation::{self, Posed, print_instance, show_certificate};
use crate::report::{self, worked};
use crate::words::Budget;

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    #[arg(long, value_name = "PROBLEM")]
    to: String,
    #[arg(long, value_name = "C", num_args = 0..=1)]
    certificate: Option<Option<String>>,
    #[arg(long, value_name = "C", conflicts_with = "certificate")]
    back: Option<String>,
    #[command(flatten)]
    steps: Steps,
}

#[derive(Serialize)]
struct Record {
    /// From the file's problem to the one that was asked for.
    chain: Vec<&'static str>,
    text: String,
    /// Only where certificates are asked for; `null` for a no-instance.
    #[serde(skip_serializing_if = "Option::is_none")]
    certificates: Option<Option<Certificates>>,
}

#[derive(Serialize)]
struct Certificates {
    source: String,
    target: String,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let (lang, budget) = (console.lang, Budget::new(units));
    let source = instance::load(&arguments.file, &Posed::default(), console)?;
    let chain = notation::problem_named(&arguments.to).map(|to| reduce::reduce(&source, to, &budget)).transpose()?;
    let chain = chain.flatten().unwrap_or_default();
    let Some(Reduced { target, .. }) = chain.last() else {
        return Err(Stop::Error(no_chain(lang, source.problem(), &arguments.to)));
    };
    let (option, side, text) = match &arguments.back {
        Some(text) => ("--back", target, Some(text)),
        None => ("--certificate", &source, arguments.certificate.as_ref().and_then(Option::as_ref)),
    };
    let start = match text {
        Some(text) => {
            let certificate = instance::certificate(side, text, console)?;
            if let Err(objection) = verify(side, &certificate) {
                let reason = report::objection(side, &objection).say(lang);
                console.error(&tr!(lang, "cli-reduce-bad-certificate", option = option, reason = reason));
                return Ok(Status::No);
            }
            if arguments.back.is_some() { Start::Target(certificate) } else { Start::Source(certificate) }
        }
        None => Start::Solver,
    };
    if let Some(format) = arguments.steps.format() {
        return Ok(work(&chain, target, start, format, &budget, console));
    }
    let shown = |(own, image): (Certificate, Certificate)| Certificates {
        source: show_certificate(&source, &own),
        target: show_certificate(target, &image),
    };
    let certificates = match start {
        Start::Solver if arguments.certificate.is_none() => None,
        Start::Solver => Some(solve(&source, &budget)?.and_then(|own| there(&chain, own))),
        Start::Source(own) => Some(there(&chain, own)),
        Start::Target(image) => Some(reduce::back(&chain, &image).map(|own| (own, image))),
    };
    let problems = [&source].into_iter().chain(chain.iter().map(|record| &record.target));
    let chain = problems.map(|instance| instance.problem().name()).collect();
    let record = Record { chain, text: print_instance(target), certificates: certificates.map(|it| it.map(shown)) };
    Ok(print(&record, console))
}

fn there(chain: &[Reduced], own: Certificate) -> Option<(Certificate, Certificate)> {
    reduce::forwards(chain, &own).map(|image| (own, image))
}

fn no_chain(lang: Lang, from: Problem, to: &str) -> String {
    let known = Problem::ALL.into_iter().filter(|&to| Reduction::chain(from, to).is_some());
    match known.map(Problem::name).collect::<Vec<_>>().join(", ") {
        known if known.is_empty() => tr!(lang, "reduce-none-from", from = from.name()),
        known => tr!(lang, "cli-reduce-no-chain", from = from.name(), to = report::clip(to, 40), known = known),
    }
}

/// The certificates are comments, so that the output stays an instance.
fn print(record: &Record, console: &mut Console) -> Status {
    let lang = console.lang;
    if console.json {
        console.record(record);
    } else {
        let remarks = match &record.certificates {
            Some(Some(Certificates { source, target })) => vec![
                tr!(lang, "cli-reduce-source", certificate = source.as_str()),
                tr!(lang, "cli-reduce-target", certificate = target.as_str()),
            ],
            Some(None) => vec![tr!(lang, "cli-reduce-no-instance")],
            None => Vec::new(),
        };
        console.notation(&record.text);
        remarks.iter().for_each(|remark| console.text(&format!("// {remark}")));
    }
    if matches!(record.certificates, Some(None)) { Status::No } else { Status::Yes }
}

fn work(
    chain: &[Reduced],
    target: &Instance,
    start: Start,
    format: Format,
    budget: &Budget,
    console: &mut Console,
) -> Status {
    let Ok(explanation) = reductions(chain, start, budget) else {
        console.error(&tr!(console.lang, "cli-reduce-too-long", steps = MOST_STEPS, parts = MOST_PARTS));
        return Status::Undecided;
    };
    if console.json || format != Format::Text {
        return explain::print(&explanation, format, console);
    }
    let (steps, _) = worked::text(console.lang, &explanation, |text| console.spell(text).into_owned());
    console.verbatim(&steps.lines().map(|line| format!("// {line}").trim_end().to_owned() + "\n").collect::<String>());
    console.notation(&print_instance(target));
    Status::Yes
}
