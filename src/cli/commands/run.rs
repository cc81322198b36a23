//! `nerode run`: decides words, and shows their computations.

use std::path::PathBuf;

use serde::Serialize;

use super::run_turing::TuringRuns;
use crate::cli::chart::{Chart, Charter};
use crate::cli::console::{BOLD, Console, PLAIN, paint, style_of};
use crate::cli::input;
use crate::cli::status::{Status, Stop};
use crate::context_free::Side;
use crate::locale::tr;
use crate::notation::{plain_word, read_word, show_configuration, show_word};
use crate::report;
use crate::run::{Machine, Outcome, Rejection};
use crate::words::{Budget, SpelledWord};

/// Each configuration repeats the rest of the word, so a trace grows with the square of its length.
pub(super) const MAX_TRACE_BYTES: usize = 64 << 20;

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    #[arg(required_unless_present = "words")]
    word: Vec<String>,
    #[arg(long, value_name = "LIST")]
    words: Option<PathBuf>,
    #[arg(long)]
    trace: bool,
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    #[arg(long)]
    rightmost: bool,
    #[arg(long)]
    chart: bool,
}

#[derive(Serialize)]
struct Record<'a> {
    word: String,
    result: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(flatten)]
    trace: Option<Trace>,
    #[serde(flatten)]
    chart: Option<Chart<'a>>,
}

#[derive(Serialize)]
pub(super) struct Trace {
    #[serde(rename = "trace")]
    pub configurations: Vec<String>,
    #[serde(rename = "trace_truncated", skip_serializing_if = "std::ops::Not::not")]
    pub truncated: bool,
}

impl Trace {
    /// As many of the `total` configurations as fit into `bytes`.
    pub fn cut(shown: impl Iterator<Item = String>, total: u64, bytes: usize) -> Self {
        let mut used = 0;
        let fits = |shown: &String| {
            used += shown.len();
            used <= bytes
        };
        let configurations: Vec<String> = shown.take_while(fits).collect();
        Self { truncated: (configurations.len() as u64) < total, configurations }
    }
}

pub fn execute(arguments: &Arguments, budget: Option<u64>, console: &mut Console) -> Result<Status, Stop> {
    let (units, traces) = (budget.unwrap_or(Budget::COMMAND), arguments.trace || arguments.rightmost);
    input::one_standard_input([&arguments.file].into_iter().chain(&arguments.words), console.lang)?;
    let mut object = input::load(&arguments.file, console)?;
    let list =
        arguments.words.as_ref().map(|path| input::word_list(path, object.model.alphabet(), console)).transpose()?;
    let texts = || arguments.word.iter().map(String::as_str).chain(list.iter().flat_map(|list| list.lines()));
    object.expect_symbols(|own| texts().fold(own.clone(), |all, text| all.union(&read_word(text, own).alphabet)));
    let model = object.model;
    let side = if arguments.rightmost { Side::Rightmost } else { Side::Leftmost };
    let machine = Machine::new(&model, &Budget::new(units)).ok().map(|machine| machine.with_side(side));
    let charter = arguments.chart.then(|| Charter::new(&model, &Budget::new(units), console.lang)).transpose()?;
    charter.iter().for_each(|charter| charter.introduce(console));
    let turing = match &machine {
        Some(Machine::Turing(runner)) => Some(TuringRuns::new(runner, arguments.steps, budget, traces)),
        _ => None,
    };
    let mut status = Status::Yes;
    for text in texts() {
        if let Some(turing) = &turing {
            status = status.max(turing.run(text, console));
            continue;
        }
        let word = read_word(text, model.alphabet());
        let chart =
            charter.as_ref().map(|charter| charter.chart(&word, &Budget::new(units), console.lang)).transpose()?;
        let traced = machine.as_ref().filter(|machine| traces && !matches!(machine, Machine::Set(_)));
        let trace = traced.map(|machine| trace(machine, &word, arguments.steps, &Budget::new(units)));
        if let Some(transducer) = machine.as_ref().and_then(Machine::transducer) {
            status = status.max(super::transducer::run(transducer, &word, trace, units, console));
            continue;
        }
        let outcome = machine.as_ref().map_or(Outcome::Unknown, |machine| machine.decide(&word, &Budget::new(units)));
        status = status.max(print(machine.as_ref(), &word, &outcome, trace, chart, console));
    }
    Ok(status)
}

fn trace(machine: &Machine, word: &SpelledWord, max_steps: Option<u64>, budget: &Budget) -> Trace {
    let Ok(steps) = machine.computation(&word.symbols, budget) else {
        return Trace { configurations: Vec::new(), truncated: true };
    };
    let shown =
        (0..=max_steps.unwrap_or(u64::MAX)).zip(&steps).map(|(_, step)| show_configuration(machine, word, &step.to));
    Trace::cut(shown, steps.len() as u64, MAX_TRACE_BYTES)
}

fn print(
    machine: Option<&Machine>,
    word: &SpelledWord,
    outcome: &Outcome,
    trace: Option<Trace>,
    chart: Option<Chart>,
    console: &mut Console,
) -> Status {
    let lang = console.lang;
    let sentence = || match machine {
        Some(machine) => report::outcome(lang, machine, word, outcome),
        None => tr!(lang, "cli-exhausted"),
    };
    let (status, result) = result_of((*outcome != Outcome::Unknown).then_some(*outcome == Outcome::Accepted));
    if console.json {
        let note = matches!(outcome, Outcome::Unknown | Outcome::Rejected(Rejection::Foreign { .. })).then(sentence);
        console.record(&Record { word: plain_word(word), result, note, trace, chart });
        return status;
    }
    print_verdict(word, status, &sentence(), console);
    trace.iter().for_each(|trace| print_chain(trace, machine.map_or("", Machine::step_sign), console));
    chart.iter().for_each(|chart| chart.print(word, console));
    status
}

pub(super) fn result_of(accepts: Option<bool>) -> (Status, &'static str) {
    match accepts {
        Some(true) => (Status::Yes, "accept"),
        Some(false) => (Status::No, "reject"),
        None => (Status::Undecided, "unknown"),
    }
}

pub(super) fn print_verdict(word: &SpelledWord, status: Status, sentence: &str, console: &mut Console) {
    console.painted(format_args!("{}: {}", paint(BOLD, &show_word(word)), paint(style_of(status), sentence)));
}

pub(super) fn print_chain(trace: &Trace, sign: &str, console: &mut Console) {
    if trace.truncated && trace.configurations.is_empty() {
        return console.detail(&tr!(console.lang, "run-trace-too-long"));
    }
    let links: Vec<&str> =
        trace.configurations.iter().map(String::as_str).chain(trace.truncated.then_some("…")).collect();
    console.painted(format_args!("  {}", paint(PLAIN, &links.join(&format!(" {sign} ")))));
}
