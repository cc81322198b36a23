//! `nerode info`: properties of an object and of its language.

mod structure;

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::{BOLD, Console, PLAIN};
use crate::cli::input::{self, Content, Object};
use crate::cli::status::{Status, Stop};
use crate::cli::table;
use crate::locale::{Lang, tr};
use crate::model::{AMBIGUITY_LENGTH, Model, Structure, redundancy};
use crate::notation::{plain_word, show_word};
use crate::regular::Automaton;
use crate::report;
use crate::words::{Budget, SpelledWord, Word};

/// How many of the first words are shown, inside the language and outside it.
const SAMPLES: usize = 5;

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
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
    #[serde(flatten)]
    structure: Option<structure::Fields>,
    #[serde(skip)]
    samples_complete: bool,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let object = match input::load_any(&arguments.file, console)? {
        Content::Object(object) => *object,
        Content::Instance(instance) => return Ok(crate::cli::instance::info(&instance, &Budget::new(units), console)),
    };
    let (model, lang) = (&object.model, console.lang);
    if let Model::Transducer(machine) = model {
        return Ok(super::transducer::info(&object, machine, console));
    }
    // The search for an ambiguous word is exponential, so it gets the whole budget only on request.
    let search = Budget::new(if arguments.max_length.is_some() { units } else { units.min(10 * Budget::LIVE) });
    let structure = model.structure(arguments.max_length.unwrap_or(AMBIGUITY_LENGTH), &search);
    let record = examine(&object, structure.as_ref(), units, if console.json { plain_word } else { show_word });
    if console.json {
        console.record(&record);
    } else {
        let details = structure.map(|structure| report::structure(lang, model, &structure, &object.lines()));
        let rows = rows(&record, model, details.unwrap_or_default(), lang);
        let rows = rows.map(|(label, value)| [(BOLD, label), (PLAIN, value)]);
        table::align(console, &rows.collect::<Vec<_>>()).iter().for_each(|line| console.painted(line));
    }
    let is_settled = match model {
        Model::Automaton(_) | Model::Expression(_) => record.minimal_states.is_some(),
        Model::Cfg(_) | Model::Pda(_) => record.empty.is_some(),
        // No budget would settle more.
        Model::Grammar(_) | Model::Tm(_) | Model::Set(_) | Model::Transducer(_) => true,
    };
    if is_settled {
        return Ok(Status::Yes);
    }
    console.warning(&tr!(console.lang, "cli-exhausted"));
    Ok(Status::Undecided)
}

fn examine(object: &Object, structure: Option<&Structure>, units: u64, spell: fn(&SpelledWord) -> String) -> Record {
    let Object { kind, model, .. } = object;
    let automaton = model.as_automaton();
    let dfa = automaton.filter(|automaton| automaton.is_deterministic());
    let facts = model.language_facts(&Budget::new(units));
    let samples = model.first_words(SAMPLES, &Budget::new(units.min(Budget::LIVE)));
    // Where emptiness is undecidable, one accepted word still settles it.
    let empty = facts.empty.or(samples.accepted.first().map(|_| false));
    let spell = |word: Word| spell(&SpelledWord::new(model.alphabet(), word));
    let is_minimal = |dfa: &Automaton| redundancy(dfa, &Budget::new(units)).ok().map(|reason| reason.is_none());
    let (states, rules) = match model {
        Model::Automaton(automaton) => (Some(automaton.states().len()), Some(automaton.rules().len())),
        Model::Expression(_) => (None, None),
        Model::Cfg(cfg) => (None, Some(cfg.rules().len())),
        Model::Grammar(grammar) => (None, Some(grammar.rules.len())),
        Model::Pda(pda) => (Some(pda.states.len()), Some(pda.rules.len())),
        Model::Tm(tm) => (Some(tm.states.len()), Some(tm.rules.len())),
        Model::Set(_) | Model::Transducer(_) => (None, None),
    };
    Record {
        kind: kind.name(),
        alphabet: model.alphabet().ids().map(|symbol| spell(vec![symbol])).collect(),
        states,
        rules,
        deterministic: match structure {
            Some(Structure::Pda(conflicts)) => Some(conflicts.is_empty()),
            Some(Structure::Tm(conflicts)) => Some(conflicts.is_empty()),
            _ => automaton.map(|_| dfa.is_some()),
        },
        total: dfa.map(|dfa| dfa.missing_moves().next().is_none()),
        minimal: dfa.and_then(is_minimal),
        empty,
        finite: facts.finite,
        minimal_states: facts.minimal_states,
        first_accepted: samples.accepted.into_iter().map(spell).collect(),
        first_rejected: samples.rejected.into_iter().map(spell).collect(),
        structure: structure.and_then(|structure| structure::fields(model, structure, &object.lines())),
        samples_complete: samples.complete,
    }
}

/// `details` has a PDA's determinism, and a context-free grammar's emptiness and finiteness, with the reasons.
fn rows(
    record: &Record,
    model: &Model,
    details: Vec<(String, String)>,
    lang: Lang,
) -> impl Iterator<Item = (String, String)> {
    let (is_regular, is_cfg) = (model.is_regular_kind(), matches!(model, Model::Cfg(_)));
    let answer = |fact: Option<bool>| fact.map(|fact| if fact { tr!(lang, "cli-yes") } else { tr!(lang, "cli-no") });
    let count = |count: Option<usize>| count.map(|count| count.to_string());
    let or_unknown = |value: Option<String>| value.or_else(|| Some(tr!(lang, "cli-unknown")));
    let words = |words: &[String]| match words {
        [] => or_unknown(record.samples_complete.then(|| tr!(lang, "cli-none"))),
        _ => Some(words.join(", ")),
    };
    let empty = match (model, record.empty) {
        (Model::Pda(_), Some(true)) => Some(tr!(lang, "cli-info-never-accepts")),
        _ => or_unknown(answer(record.empty)),
    };
    let minimal_states = count(record.minimal_states);
    let object = [
        (tr!(lang, "cli-info-kind"), Some(record.kind.to_owned())),
        (tr!(lang, "cli-info-alphabet"), Some(format!("{{{}}}", record.alphabet.join(", ")))),
        (tr!(lang, "cli-info-states"), count(record.states)),
        (tr!(lang, "cli-info-rules"), count(record.rules)),
        (tr!(lang, "cli-info-deterministic"), answer(record.deterministic.filter(|_| is_regular))),
        (tr!(lang, "cli-info-total"), answer(record.total)),
        (tr!(lang, "cli-info-minimal"), answer(record.minimal)),
    ];
    let language = [
        (tr!(lang, "cli-info-empty"), empty.filter(|_| !is_cfg)),
        (tr!(lang, "cli-info-finite"), or_unknown(answer(record.finite)).filter(|_| !is_cfg)),
        (tr!(lang, "cli-info-minimal-states"), if is_regular { or_unknown(minimal_states) } else { minimal_states }),
        (tr!(lang, "cli-info-accepted"), words(&record.first_accepted)),
        (tr!(lang, "cli-info-rejected"), words(&record.first_rejected)),
    ];
    let known = |(label, value): (String, Option<String>)| Some((label, value?));
    object.into_iter().filter_map(known).chain(details).chain(language.into_iter().filter_map(known))
}
