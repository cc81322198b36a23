//! The worksheets whose answers are words, runs and derivations, or a judgement on one given object.

pub mod ambiguity;
pub mod bug;
mod chain;
pub mod chomsky;
pub mod computation;
pub mod derivation;
mod generate;
pub mod godel;
pub mod members;
mod mend;
pub mod separate;
#[cfg(test)]
mod tests;

use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Field, Given, Input, Judgement, Section};
use crate::locale::{Lang, Phrase, phrase};
use crate::model::Model;
use crate::notation;
use crate::report;
use crate::run::{Machine, Outcome};
use crate::words::{Budget, Exhausted, SpelledWord};

/// Of a word that is run or derived by hand.
const LONGEST_WORD: usize = 100;

pub(super) type Options = Vec<(String, Phrase)>;

/// An object of any kind that describes a language.
fn language(given: Given, key: &'static str) -> Option<Model> {
    match given.model(key, None)? {
        Model::Transducer(_) => given.refuse(key, phrase!("words-needs-language")),
        model => Some(model),
    }
}

fn machine(given: Given) -> Option<Model> {
    match given.model("machine", None)? {
        model @ (Model::Automaton(_) | Model::Pda(_) | Model::Tm(_)) => Some(model),
        _ => given.refuse("machine", phrase!("words-needs-machine")),
    }
}

fn grammar(given: Given) -> Option<Model> {
    match given.model("grammar", Some(notation::Kind::Grammar))? {
        model @ (Model::Cfg(_) | Model::Grammar(_)) => Some(model),
        _ => given.refuse("grammar", phrase!("words-needs-grammar")),
    }
}

pub(super) fn flag(given: Given, key: &'static str) -> Option<bool> {
    given.table.get(key).map_or(Some(false), |field| field.flag())
}

fn accepts(machine: &Machine, word: &SpelledWord, budget: &Budget) -> Result<bool, Exhausted> {
    match machine.decide(&word.over(machine.alphabet()), budget) {
        Outcome::Accepted => Ok(true),
        Outcome::Rejected(_) => Ok(false),
        Outcome::Unknown => Err(Exhausted),
    }
}

/// A learner's word within a sentence.
fn quoted(word: &SpelledWord) -> String {
    report::clip(&notation::show_word(word), 60).into_owned()
}

pub(super) fn question(prompt: Phrase, key: &str, input: Input) -> Section {
    Section::Question { prompt, field: Field { key: key.into(), input } }
}

pub(super) fn one_of(options: Options) -> Input {
    Input::Choice { options, several: false }
}

fn numbered(labels: impl IntoIterator<Item = String>) -> Options {
    labels.into_iter().zip(1usize..).map(|(label, number)| (number.to_string(), label.into())).collect()
}

fn squeezed(text: &str) -> String {
    let plain = report::ascii(text);
    // What ASCII cannot spell has to stay apart.
    (if plain.contains('?') { text } else { &plain }).split_whitespace().collect()
}

/// The place of the option that an entry names, by its value or by its wording in any language.
pub(super) fn chosen(answer: &Answer, key: &str, options: &Options) -> Read<usize> {
    let written = answer.filled(key)?;
    let by_value = options.iter().position(|(value, _)| value.eq_ignore_ascii_case(written));
    let is_worded = |label: &Phrase| Lang::ALL.into_iter().any(|lang| squeezed(&label.say(lang)) == squeezed(written));
    by_value.or_else(|| options.iter().position(|(_, label)| is_worded(label))).ok_or_else(|| {
        let values: Vec<&str> = options.iter().map(|(value, _)| value.as_str()).collect();
        Judgement::Unreadable(phrase!("words-no-option", options = values.join(", ")))
    })
}

pub(super) fn right_unless(fault: Option<Phrase>) -> Judgement {
    fault.map_or(Judgement::Right, Judgement::Wrong)
}
