//! `nerode info`: properties of an object and of its language.

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::{BOLD, Console, PLAIN};
use crate::cli::input::{self, Object};
use crate::cli::status::{Status, Stop};
use crate::cli::table;
use crate::locale::{Lang, tr};
use crate::model::redundancy;
use crate::notation::{plain_word, show_word};
use crate::regular::Automaton;
use crate::words::{Budget, SpelledWord, Word};

/// How many of the first words are shown, inside the language and outside it.
const SAMPLES: usize = 5;

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
}

/// A property is `None` where it does not apply, or where the budget ran out.
#[derive(Serialize)]
struct Record {
    kind: &'static str,
    alphabet: Vec<String>,
    states: Option<usize>,
    rules: Option<usize>,
    deterministic: Option<bool>,
    total: Option<bool>,
    minimal: Option<bool>,
    empty: Option<bool>,
    finite: Option<bool>,
    minimal_states: Option<usize>,
    first_accepted: Vec<String>,
    first_rejected: Vec<String>,
    #[serde(skip)]
    samples_complete: bool,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let object = input::load(&arguments.file, console)?;
    let record = examine(&object, units, if console.json { plain_word } else { show_word });
    if console.json {
        console.record(&record);
    } else {
        let rows = rows(&record, console.lang).map(|(label, value)| [(BOLD, label), (PLAIN, value)]);
        table::align(&rows.collect::<Vec<_>>()).iter().for_each(|line| console.painted(line));
    }
    if record.minimal_states.is_some() {
        return Ok(Status::Yes);
    }
    console.warning(&tr!(console.lang, "cli-exhausted"));
    Ok(Status::Undecided)
}

fn examine(Object { kind, model }: &Object, units: u64, spell: fn(&SpelledWord) -> String) -> Record {
    let automaton = model.as_automaton();
    let dfa = automaton.filter(|automaton| automaton.is_deterministic());
    let facts = model.language_facts(&Budget::new(units));
    let samples = model.first_words(SAMPLES, &Budget::new(units.min(Budget::LIVE)));
    let spell = |word: Word| spell(&SpelledWord::new(model.alphabet(), word));
    let is_minimal = |dfa: &Automaton| redundancy(dfa, &Budget::new(units)).ok().map(|reason| reason.is_none());
    Record {
        kind: kind.name(),
        alphabet: model.alphabet().ids().map(|symbol| spell(vec![symbol])).collect(),
        states: automaton.map(|automaton| automaton.states().len()),
        rules: automaton.map(|automaton| automaton.rules().len()),
        deterministic: automaton.map(|_| dfa.is_some()),
        total: dfa.map(|dfa| dfa.missing_moves().next().is_none()),
        minimal: dfa.and_then(is_minimal),
        empty: facts.empty,
        finite: facts.finite,
        minimal_states: facts.minimal_states,
        first_accepted: samples.accepted.into_iter().map(spell).collect(),
        first_rejected: samples.rejected.into_iter().map(spell).collect(),
        samples_complete: samples.complete,
    }
}

fn rows(record: &Record, lang: Lang) -> impl Iterator<Item = (String, String)> {
    let answer = |fact: Option<bool>| fact.map(|fact| if fact { tr!(lang, "cli-yes") } else { tr!(lang, "cli-no") });
    let count = |count: Option<usize>| count.map(|count| count.to_string());
    let or_unknown = |value: Option<String>| value.or_else(|| Some(tr!(lang, "cli-unknown")));
    let words = |words: &[String]| match words {
        [] => or_unknown(record.samples_complete.then(|| tr!(lang, "cli-none"))),
        _ => Some(words.join(", ")),
    };
    let rows = [
        (tr!(lang, "cli-info-kind"), Some(record.kind.to_owned())),
        (tr!(lang, "cli-info-alphabet"), Some(format!("{{{}}}", record.alphabet.join(", ")))),
        (tr!(lang, "cli-info-states"), count(record.states)),
        (tr!(lang, "cli-info-rules"), count(record.rules)),
        (tr!(lang, "cli-info-deterministic"), answer(record.deterministic)),
        (tr!(lang, "cli-info-total"), answer(record.total)),
        (tr!(lang, "cli-info-minimal"), answer(record.minimal)),
        (tr!(lang, "cli-info-empty"), or_unknown(answer(record.empty))),
        (tr!(lang, "cli-info-finite"), or_unknown(answer(record.finite))),
        (tr!(lang, "cli-info-minimal-states"), or_unknown(count(record.minimal_states))),
        (tr!(lang, "cli-info-accepted"), words(&record.first_accepted)),
        (tr!(lang, "cli-info-rejected"), words(&record.first_rejected)),
    ];
    rows.into_iter().filter_map(|(label, value)| Some((label, value?)))
}
