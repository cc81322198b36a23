//! `nerode run` on a Turing machine, whose runs have steps and an output, and may not end.

use std::sync::Arc;

use serde::Serialize;

use super::run::{MAX_TRACE_BYTES, Trace, print_chain, print_verdict, result_of};
use crate::cli::console::{Console, PLAIN, paint};
use crate::cli::status::Status;
use crate::locale::tr;
use crate::notation::{plain_word, read_inputs, show_output, show_snapshot};
use crate::report;
use crate::run::{Machine, Outcome, Rejection};
use crate::turing::{Ending, Run, Runner, Snapshot, Timeline};
use crate::words::{Budget, Word};

/// A short input can run for millions of steps, and nobody reads those in a terminal without asking for them.
const DEFAULT_TEXT_TRACE_BYTES: usize = 1 << 20;

#[derive(Default, Serialize)]
struct Record {
    word: String,
    result: &'static str,
    steps: u64,
    output: String,
    cells: usize,
    ending: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(flatten)]
    trace: Option<Trace>,
}

pub struct TuringRuns {
    runner: Arc<Runner>,
    steps: Option<u64>,
    units: u64,
    traces: bool,
}

impl TuringRuns {
    pub fn new(runner: &Arc<Runner>, steps: Option<u64>, units: Option<u64>, traces: bool) -> Self {
        // Steps that are asked for are granted, unless a search could fill the memory on the way.
        let is_granted = steps.is_some() && runner.tm().conflicts().is_empty();
        let units = units.unwrap_or(if is_granted { u64::MAX } else { Budget::COMMAND });
        Self { runner: runner.clone(), steps, units, traces }
    }

    pub fn run(&self, text: &str, console: &mut Console) -> Status {
        let (tm, lang) = (self.runner.tm(), console.lang);
        let word = read_inputs(text, tm);
        let (verdict, sentence, mut record, run) = match tm.split_inputs(&word) {
            Ok(inputs) => {
                let run = self.runner.run(&inputs, self.steps.unwrap_or(Runner::STEPS), &Budget::new(self.units));
                let record = Record {
                    steps: run.steps,
                    output: show_output(tm, &run.last),
                    cells: run.cells,
                    ending: ending_name(run.ending),
                    trace: self.traces.then(|| self.trace(&inputs, &run, console.json)),
                    ..Record::default()
                };
                (run.verdict(), report::ending(lang, tm, &run), record, Some(run))
            }
            Err(position) => {
                let foreign = Outcome::Rejected(Rejection::Foreign { position });
                let sentence = report::outcome(lang, &Machine::Turing(self.runner.clone()), &word, &foreign);
                (Some(false), sentence, Record { ending: "foreign-symbol", ..Record::default() }, None)
            }
        };
        let status;
        (status, record.result) = result_of(verdict);
        if console.json {
            let note = (verdict != Some(true)).then_some(sentence);
            console.record(&Record { word: plain_word(&word), note, ..record });
        } else {
            print_verdict(&word, status, &sentence, console);
            run.iter().for_each(|run| print_details(run, &record, console));
        }
        status
    }

    fn trace(&self, inputs: &[Word], run: &Run, is_json: bool) -> Trace {
        let (tm, budget) = (self.runner.tm(), Budget::new(Budget::COMMAND));
        let timeline = Timeline::of(&self.runner, &Snapshot::initial(tm, inputs), run.clone());
        let shown = timeline.play(0, &budget).map_while(Result::ok).map(|moment| show_snapshot(tm, &moment.snapshot));
        let bytes = if is_json || self.steps.is_some() { MAX_TRACE_BYTES } else { DEFAULT_TEXT_TRACE_BYTES };
        Trace::cut(shown, run.steps.saturating_add(1), bytes)
    }
}

fn print_details(run: &Run, record: &Record, console: &mut Console) {
    let lang = console.lang;
    if let Some(trace) = &record.trace {
        print_chain(trace, "⊢", console);
        if trace.truncated && !trace.configurations.is_empty() {
            console.detail(&tr!(lang, "run-tm-trace-cut", shown = trace.configurations.len() - 1, steps = run.steps));
        }
    }
    let halts = matches!(run.ending, Ending::Rejected | Ending::NoRule);
    if run.ending == Ending::Accepted || (halts && !run.branched) {
        let output = if record.output.is_empty() { "ε" } else { &record.output };
        console.painted(format_args!("  {}", paint(PLAIN, &tr!(lang, "run-tm-output", output = output))));
    } else if run.ending == Ending::OutOfSteps {
        console.detail(&tr!(lang, "run-tm-more-steps"));
    }
}

fn ending_name(ending: Ending) -> &'static str {
    match ending {
        Ending::Accepted => "accepted",
        Ending::Rejected => "rejected",
        Ending::NoRule => "no-rule",
        Ending::Hung => "hung",
        Ending::Endless(_) => "endless",
        Ending::OutOfSteps => "out-of-steps",
        Ending::Exhausted => "out-of-budget",
    }
}
