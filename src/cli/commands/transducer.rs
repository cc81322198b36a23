//! `run`, `equiv` and `info` for Mealy and Moore machines, which have outputs in place of a language.

use serde::Serialize;

use super::run::{Trace, print_chain, print_verdict, result_of};
use crate::cli::console::{BOLD, Console, PLAIN, paint, style_of};
use crate::cli::input::Object;
use crate::cli::status::{Status, Stop};
use crate::cli::table;
use crate::compare::Method;
use crate::locale::tr;
use crate::model::Model;
use crate::notation::{plain_word, show_alphabet, show_word};
use crate::regular::Transducer;
use crate::report;
use crate::words::{Alphabet, Budget, SpelledWord};

/// For how many of the first inputs `info` shows the output.
const SAMPLES: usize = 7;

#[derive(Serialize)]
struct RunRecord {
    word: String,
    result: &'static str,
    output: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(flatten)]
    trace: Option<Trace>,
}

/// An input that is read to its end counts as accepted.
pub fn run(
    machine: &Transducer,
    word: &SpelledWord,
    trace: Option<Trace>,
    units: u64,
    console: &mut Console,
) -> Status {
    let (lang, translation) = (console.lang, machine.translate(&word.symbols, &Budget::new(units)).ok());
    let (status, result) = result_of(translation.as_ref().map(|translation| translation.read == word.len()));
    let output = translation.as_ref().map(|translation| machine.spell(&translation.output));
    let note = match translation {
        Some(translation) => report::stop(lang, machine, word, translation.read),
        None => Some(tr!(lang, "cli-exhausted")),
    };
    if console.json {
        let output = output.as_ref().map(plain_word);
        console.record(&RunRecord { word: plain_word(word), result, output, note, trace });
        return status;
    }
    let output = output.map(|output| tr!(lang, "run-tm-output", output = show_word(&output)));
    print_verdict(word, status, &output.unwrap_or_default(), console);
    note.iter().for_each(|note| console.detail(note));
    trace.iter().for_each(|trace| print_chain(trace, "⊢", console));
    status
}

#[derive(Default, Serialize)]
struct EquivRecord {
    verdict: &'static str,
    witness: Option<String>,
    /// Always null, like `checked_up_to`; every comparison has the same keys.
    accepted_by: (),
    checked_up_to: (),
    method: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outputs: Option<[String; 2]>,
}

/// `None` if neither is a transducer.
pub fn equiv(first: &Object, second: &Object, units: u64, console: &mut Console) -> Option<Result<Status, Stop>> {
    let lang = console.lang;
    let mixed = |function: &Object, language: &Object| {
        let (function, language) = (function.name.as_str(), language.name.as_str());
        Err(Stop::Error(tr!(lang, "transducer-against-language", function = function, language = language)))
    };
    Some(match (&first.model, &second.model) {
        (Model::Transducer(one), Model::Transducer(other)) => {
            compare([one, other], [&first.name, &second.name], &Budget::new(units), console)
        }
        (Model::Transducer(_), _) => mixed(first, second),
        (_, Model::Transducer(_)) => mixed(second, first),
        _ => return None,
    })
}

fn compare(
    machines: [&Transducer; 2],
    names: [&str; 2],
    budget: &Budget,
    console: &mut Console,
) -> Result<Status, Stop> {
    let lang = console.lang;
    let (status, record, verdict, reason) = match machines[0].difference(machines[1], budget) {
        Err(_) => {
            let record = EquivRecord { verdict: "no-difference-found", ..EquivRecord::default() };
            (Status::Undecided, record, tr!(lang, "cli-equiv-open"), tr!(lang, "cli-exhausted"))
        }
        Ok(None) => {
            let record =
                EquivRecord { verdict: "equal", method: Some(Method::Outputs.key()), ..EquivRecord::default() };
            (Status::Yes, record, tr!(lang, "transducer-equal"), report::method(Method::Outputs, lang))
        }
        Ok(Some(input)) => {
            let outputs = [machines[0].output(&input, budget)?, machines[1].output(&input, budget)?];
            let [one, other] = outputs.each_ref().map(show_word);
            let [first, second] = names;
            let reason = tr!(
                lang,
                "transducer-witness",
                input = show_word(&input),
                first = first,
                one = one,
                second = second,
                other = other
            );
            let (witness, outputs) = (Some(plain_word(&input)), Some(outputs.each_ref().map(plain_word)));
            let record = EquivRecord { verdict: "different", witness, outputs, ..EquivRecord::default() };
            (Status::No, record, tr!(lang, "transducer-different"), reason)
        }
    };
    if console.json {
        console.record(&record);
    } else {
        console.painted(paint(style_of(status), &verdict));
        console.text(&reason);
    }
    Ok(status)
}

#[derive(Serialize)]
struct InfoRecord<'a> {
    kind: &'static str,
    alphabet: Vec<&'a str>,
    output_alphabet: Vec<&'a str>,
    states: usize,
    rules: usize,
    deterministic: bool,
    /// Not told where rules read words.
    total: Option<bool>,
    /// Always null, like the next two: they are properties of a language.
    empty: (),
    finite: (),
    minimal_states: (),
    first_outputs: Vec<[String; 2]>,
}

pub fn info<'a>(object: &Object, machine: &'a Transducer, console: &mut Console) -> Status {
    let (lang, automaton) = (console.lang, machine.automaton());
    let names = |alphabet: &'a Alphabet| alphabet.iter().collect();
    let samples = object.model.first_outputs(SAMPLES, &Budget::new(Budget::LIVE));
    let spell = if console.json { plain_word } else { show_word };
    let record = InfoRecord {
        kind: object.kind.name(),
        alphabet: names(automaton.alphabet()),
        output_alphabet: names(machine.outputs()),
        states: automaton.states().len(),
        rules: automaton.rules().len(),
        deterministic: machine.choice().is_none(),
        total: automaton.is_deterministic().then(|| automaton.missing_moves().next().is_none()),
        empty: (),
        finite: (),
        minimal_states: (),
        first_outputs: samples.iter().map(|pair| pair.each_ref().map(spell)).collect(),
    };
    if console.json {
        console.record(&record);
        return Status::Yes;
    }
    let total = record.total.map(|total| if total { tr!(lang, "cli-yes") } else { tr!(lang, "cli-no") });
    let samples: Vec<String> = record.first_outputs.iter().map(|pair| pair.join(" → ")).collect();
    let rows = [
        (tr!(lang, "cli-info-kind"), Some(record.kind.to_owned())),
        (tr!(lang, "cli-info-alphabet"), Some(show_alphabet(automaton.alphabet()))),
        (tr!(lang, "transducer-output-alphabet"), Some(show_alphabet(machine.outputs()))),
        (tr!(lang, "cli-info-states"), Some(record.states.to_string())),
        (tr!(lang, "cli-info-rules"), Some(record.rules.to_string())),
        (tr!(lang, "cli-info-total"), total),
        (tr!(lang, "transducer-first-outputs"), Some(samples.join(", "))),
    ];
    let rows: Vec<_> = rows.into_iter().filter_map(|(label, value)| Some([(BOLD, label), (PLAIN, value?)])).collect();
    table::align(console, &rows).iter().for_each(|line| console.painted(line));
    Status::Yes
}
