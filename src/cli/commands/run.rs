//! `nerode run`: decides words, and shows their computations.

use std::path::{Path, PathBuf};

use serde::Serialize;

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
const MAX_TRACE_BYTES: usize = 64 << 20;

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
    steps: Option<usize>,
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
struct Trace {
    #[serde(rename = "trace")]
    configurations: Vec<String>,
    #[serde(rename = "trace_truncated", skip_serializing_if = "std::ops::Not::not")]
    truncated: bool,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    input::one_standard_input([&arguments.file].into_iter().chain(&arguments.words), console.lang)?;
    let model = input::load(&arguments.file, console)?.model;
    let list = arguments.words.as_ref().map(|path| word_list(path, console)).transpose()?;
    let side = if arguments.rightmost { Side::Rightmost } else { Side::Leftmost };
    let machine = Machine::new(&model, &Budget::new(units)).ok().map(|machine| machine.with_side(side));
    let charter = arguments.chart.then(|| Charter::new(&model, &Budget::new(units), console.lang)).transpose()?;
    charter.iter().for_each(|charter| charter.introduce(console));
    let mut status = Status::Yes;
    for text in arguments.word.iter().map(String::as_str).chain(list.iter().flat_map(|list| list.lines())) {
        let word = read_word(text, model.alphabet());
        let chart =
            charter.as_ref().map(|charter| charter.chart(&word, &Budget::new(units), console.lang)).transpose()?;
        let outcome = machine.as_ref().map_or(Outcome::Unknown, |machine| machine.decide(&word, &Budget::new(units)));
        let traced = machine.as_ref().filter(|_| arguments.trace || arguments.rightmost);
        let trace = traced.map(|machine| trace(machine, &word, arguments.steps, &Budget::new(units)));
        status = status.max(print(machine.as_ref(), &word, &outcome, trace, chart, console));
    }
    Ok(status)
}

/// An empty line is the empty word. At the end of the list it may as well be a slip, so that is pointed out.
fn word_list(path: &Path, console: &mut Console) -> Result<String, Stop> {
    let (list, lang) = (input::text(path, console.lang)?, console.lang);
    match list.lines().next_back().map(str::trim) {
        None => console.warning(&tr!(lang, "cli-run-empty-list", path = input::name(path))),
        Some("") => {
            console.warning(&tr!(lang, "cli-run-empty-line", path = input::name(path), line = list.lines().count()));
        }
        Some(_) => {}
    }
    Ok(list)
}

fn trace(machine: &Machine, word: &SpelledWord, max_steps: Option<usize>, budget: &Budget) -> Trace {
    let Ok(steps) = machine.computation(&word.symbols, budget) else {
        return Trace { configurations: Vec::new(), truncated: true };
    };
    let mut bytes = 0;
    let configurations: Vec<String> = steps
        .iter()
        .take(max_steps.map_or(usize::MAX, |steps| steps.saturating_add(1)))
        .map(|step| show_configuration(machine, word, &step.to))
        .take_while(|shown| {
            bytes += shown.len();
            bytes <= MAX_TRACE_BYTES
        })
        .collect();
    Trace { truncated: configurations.len() < steps.len(), configurations }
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
    let (status, result) = match outcome {
        Outcome::Accepted => (Status::Yes, "accept"),
        Outcome::Rejected(_) => (Status::No, "reject"),
        Outcome::Unknown => (Status::Undecided, "unknown"),
    };
    if console.json {
        let note = matches!(outcome, Outcome::Unknown | Outcome::Rejected(Rejection::Foreign { .. })).then(sentence);
        console.record(&Record { word: plain_word(word), result, note, trace, chart });
        return status;
    }
    let sentence = paint(style_of(status), &sentence());
    console.painted(format_args!("{}: {sentence}", paint(BOLD, &show_word(word))));
    if trace.as_ref().is_some_and(|trace| trace.truncated && trace.configurations.is_empty()) {
        console.detail(&tr!(lang, "run-trace-too-long"));
    } else if let Some(Trace { mut configurations, truncated }) = trace {
        configurations.extend(truncated.then(|| "…".to_owned()));
        let sign = format!(" {} ", machine.map_or("", Machine::step_sign));
        console.painted(format_args!("  {}", paint(PLAIN, &configurations.join(&sign))));
    }
    chart.iter().for_each(|chart| chart.print(word, console));
    status
}
