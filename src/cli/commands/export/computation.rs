//! A computation or derivation as LaTeX: the one that `run --trace` shows.

use std::sync::Arc;

use super::{Arguments, refusal};
use crate::cli::console::Console;
use crate::cli::input::Object;
use crate::cli::status::Stop;
use crate::context_free::Side;
use crate::diagram::latex;
use crate::locale::{Lang, tr};
use crate::notation::{read_inputs, read_word, show_word};
use crate::report;
use crate::run::{Configuration, Machine, Outcome, Rejection};
use crate::turing::{Runner, Snapshot, Timeline};
use crate::words::{Budget, Exhausted, SpelledWord};

/// TeX holds a whole paragraph in its memory.
const MOST_BYTES: usize = 200_000;
const DEFAULT_STEPS: usize = 1000;

#[derive(Default)]
struct Computation {
    formulas: Vec<String>,
    /// With those that are left out.
    configurations: u64,
    /// Why the word is not accepted.
    failure: Option<String>,
}

pub fn latex(
    source: &Object,
    text: &str,
    arguments: &Arguments,
    units: u64,
    console: &mut Console,
) -> Result<String, Stop> {
    let (lang, steps) = (console.lang, arguments.steps.unwrap_or(DEFAULT_STEPS));
    let side = if arguments.rightmost { Side::Rightmost } else { Side::Leftmost };
    let machine = Machine::new(&source.model, &Budget::new(units))?.with_side(side);
    let word = match &machine {
        Machine::Set(_) => return Err(refusal(source, tr!(lang, "export-set-has-no-steps"))),
        Machine::Turing(runner) => read_inputs(text, runner.tm()),
        _ => read_word(text, machine.alphabet()),
    };
    let Computation { formulas, configurations, failure } = match &machine {
        Machine::Turing(runner) => of_turing_machine(runner, &word, steps, units, lang),
        _ => of_machine(&machine, &word, steps, units, lang)?,
    };
    let failure = failure.map(|failure| format!("{}: {failure}", report::clip(&show_word(&word), 60)));
    if formulas.is_empty() {
        return Err(refusal(source, failure.unwrap_or_else(|| tr!(lang, "run-trace-too-long"))));
    }
    failure.iter().for_each(|failure| console.warning(failure));
    let is_cut = (formulas.len() as u64) < configurations;
    if is_cut {
        console.warning(&tr!(lang, "export-cut", shown = formulas.len() - 1, steps = configurations - 1));
    }
    let chain = latex::chain(&formulas, machine.step_sign(), is_cut);
    Ok(if arguments.standalone {
        latex::document(latex::PREAMBLE, &chain)
    } else {
        latex::fragment(latex::PREAMBLE, &chain)
    })
}

fn of_machine(
    machine: &Machine,
    word: &SpelledWord,
    steps: usize,
    units: u64,
    lang: Lang,
) -> Result<Computation, Exhausted> {
    let all = machine.computation(&word.symbols, &Budget::new(units))?;
    let failure = match (machine.transducer(), machine.decide(word, &Budget::new(units))) {
        (_, Outcome::Accepted) => None,
        (Some(transducer), _) => report::stop(lang, transducer, word, all.last().map_or(0, |last| last.to.read())),
        (None, outcome) => Some(report::outcome(lang, machine, word, &outcome)),
    };
    let configurations = all.len() as u64;
    Ok(Computation {
        formulas: formulas(machine, word, all.into_iter().map(|step| step.to), steps),
        configurations,
        failure,
    })
}

fn of_turing_machine(runner: &Arc<Runner>, word: &SpelledWord, steps: usize, units: u64, lang: Lang) -> Computation {
    let (tm, machine) = (runner.tm(), Machine::Turing(runner.clone()));
    let inputs = match tm.split_inputs(word) {
        Ok(inputs) => inputs,
        Err(position) => {
            let failure = report::outcome(lang, &machine, word, &Outcome::Rejected(Rejection::Foreign { position }));
            return Computation { failure: Some(failure), ..Computation::default() };
        }
    };
    let (run, budget) = (runner.run(&inputs, Runner::STEPS, &Budget::new(units)), Budget::new(units));
    let failure = (run.verdict() != Some(true)).then(|| report::ending(lang, tm, &run));
    let configurations = run.steps.saturating_add(1);
    let timeline = Timeline::of(runner, &Snapshot::initial(tm, &inputs), run);
    let all = timeline.play(0, &budget).map_while(Result::ok).map(|moment| Configuration::Turing(moment.snapshot));
    Computation { formulas: formulas(&machine, word, all, steps), configurations, failure }
}

fn formulas(
    machine: &Machine,
    word: &SpelledWord,
    all: impl Iterator<Item = Configuration>,
    steps: usize,
) -> Vec<String> {
    let mut used = 0;
    let fits = |formula: &String| {
        used += formula.len();
        used <= MOST_BYTES
    };
    all.take(steps.saturating_add(1)).map(|at| latex::configuration(machine, word, &at)).take_while(fits).collect()
}
