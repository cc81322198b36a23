//! `nerode equiv`: compares two languages.

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::{Console, paint, style_of};
use crate::cli::input;
use crate::cli::status::{Status, Stop};
use crate::compare::{Comparison, Search, Unsettled, compare, default_units};
use crate::locale::{Lang, tr};
use crate::notation::{plain_word, show_word};
use crate::report;
use crate::words::Budget;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_name = "A")]
    first: PathBuf,
    #[arg(value_name = "B")]
    second: PathBuf,
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
}

#[derive(Default, Serialize)]
struct Record {
    verdict: &'static str,
    witness: Option<String>,
    accepted_by: Option<&'static str>,
    checked_up_to: Option<usize>,
    method: Option<&'static str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    maybe_not_shortest: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    unsettled: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unsettled_by: Option<&'static str>,
}

pub fn execute(arguments: &Arguments, units: Option<u64>, console: &mut Console) -> Result<Status, Stop> {
    let (first, second) = input::load_both(&arguments.first, &arguments.second, console)?;
    if let Some(result) = super::transducer::equiv(&first, &second, units.unwrap_or(Budget::COMMAND), console) {
        return result;
    }
    let search = Search { max_length: arguments.max_length, both_directions: false };
    let units = units.unwrap_or_else(|| default_units(&first.model, &second.model, search));
    let comparison = compare(&first.model, &second.model, search, &Budget::new(units));
    let status = match comparison {
        Comparison::Equal(_) => Status::Yes,
        Comparison::Different { .. } => Status::No,
        Comparison::NoDifference { .. } => Status::Undecided,
    };
    if console.json {
        console.record(&record(&comparison));
    } else {
        let (verdict, reason) = wording(&comparison, arguments, console.lang);
        console.painted(paint(style_of(status), &verdict));
        console.text(&reason);
    }
    Ok(status)
}

fn record(comparison: &Comparison) -> Record {
    match comparison {
        Comparison::Equal(method) => Record { verdict: "equal", method: Some(method.key()), ..Record::default() },
        Comparison::Different { only_first, only_second, is_shortest } => Record {
            verdict: "different",
            witness: only_first.as_ref().or(only_second.as_ref()).map(plain_word),
            accepted_by: Some(if only_first.is_some() { "first" } else { "second" }),
            maybe_not_shortest: !is_shortest,
            ..Record::default()
        },
        Comparison::NoDifference { up_to, unsettled, .. } => Record {
            verdict: "no-difference-found",
            checked_up_to: *up_to,
            unsettled: unsettled.as_ref().map(|open| plain_word(&open.word)),
            unsettled_by: unsettled.as_ref().map(|open| ["first", "second"][open.side]),
            ..Record::default()
        },
    }
}

fn wording(comparison: &Comparison, arguments: &Arguments, lang: Lang) -> (String, String) {
    match comparison {
        &Comparison::Equal(method) => (tr!(lang, "cli-equiv-equal"), report::method(method, lang)),
        Comparison::Different { only_first, only_second, is_shortest } => {
            let (first, second) = (input::name(&arguments.first), input::name(&arguments.second));
            let (accepts, rejects) = if only_first.is_some() { (first, second) } else { (second, first) };
            let word = only_first.as_ref().or(only_second.as_ref()).map(show_word).unwrap_or_default();
            let mut reasons = vec![tr!(lang, "cli-equiv-witness", word = word, accepts = accepts, rejects = rejects)];
            reasons.extend((!is_shortest).then(|| tr!(lang, "cli-equiv-maybe-shorter")));
            (tr!(lang, "cli-equiv-different"), reasons.join("\n"))
        }
        &Comparison::NoDifference { up_to, is_evidence, ref unsettled } => {
            let mut reasons = Vec::from_iter(up_to.map(|length| tr!(lang, "cli-equiv-up-to", length = length)));
            if let Some(Unsettled { word, side }) = unsettled {
                let path = input::name([&arguments.first, &arguments.second][*side]);
                reasons.push(tr!(lang, "cli-equiv-unsettled", word = show_word(word), path = path));
            } else if is_evidence && arguments.max_length.is_none() {
                reasons.push(tr!(lang, "cli-equiv-longer"));
            } else if up_to.is_none() || up_to != arguments.max_length {
                reasons.push(tr!(lang, "cli-exhausted"));
            }
            (tr!(lang, "cli-equiv-open"), reasons.join("\n"))
        }
    }
}
