//! `nerode export`: prints an object as a picture, as LaTeX, or for JFLAP.

mod computation;
mod picture;

use std::path::PathBuf;

use serde::Serialize;

use crate::cli::console::Console;
use crate::cli::input::{self, Content, Object};
use crate::cli::status::{Status, Stop};
use crate::diagram::LabelledTree;
use crate::jflap::{self, Obstacle};
use crate::locale::tr;
use crate::model::Model;
use crate::notation::{read_word, show_word};
use crate::report;
use crate::run::{Machine, Outcome};
use crate::words::Budget;
use picture::Medium;

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    #[arg(long, value_name = "F", ignore_case = true)]
    format: Format,
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    word: Option<String>,
    #[arg(long)]
    standalone: bool,
    #[arg(long, value_name = "COLUMNS", value_parser = clap::value_parser!(u16).range(1..))]
    width: Option<u16>,
    #[arg(long, value_name = "N")]
    steps: Option<usize>,
    #[arg(long)]
    rightmost: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum, Serialize)]
#[serde(rename_all = "lowercase")]
enum Format {
    #[value(alias = "txt")]
    Text,
    #[value(alias = "graphviz", alias = "gv")]
    Dot,
    Svg,
    Tikz,
    #[value(alias = "tex")]
    Latex,
    #[value(alias = "jflap")]
    Jff,
}

#[derive(Serialize)]
struct Record {
    format: Format,
    text: String,
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let (lang, format) = (console.lang, arguments.format);
    if let Some((option, formats)) = idle_option(arguments) {
        return Err(Stop::Error(tr!(lang, "export-idle-option", option = option, formats = formats)));
    }
    let mut source = match input::load_any(&arguments.file, console)? {
        Content::Object(object) => *object,
        Content::Instance(instance) => {
            let text = picture::instance(&instance, arguments, console)?;
            return Ok(print(Record { format, text }, console));
        }
    };
    if let Some(word) = &arguments.word {
        source.expect_symbols(|own| own.union(&read_word(word, own).alphabet));
    }
    let mut draw = |medium| match &arguments.word {
        Some(word) => parse_tree(&source, word, medium, arguments, units, console),
        None => picture::states(&source, medium, arguments, &Budget::new(units), console).map(Some),
    };
    let text = match (format, &arguments.word) {
        (Format::Text, _) => draw(Medium::Text)?,
        (Format::Dot, _) => draw(Medium::Dot)?,
        (Format::Svg, _) => draw(Medium::Svg)?,
        (Format::Tikz, _) => draw(Medium::Tikz)?,
        (Format::Latex, Some(word)) => Some(computation::latex(&source, word, arguments, units, console)?),
        (Format::Latex, None) => return Err(Stop::Error(tr!(lang, "export-latex-needs-word"))),
        (Format::Jff, _) => Some(jff(&source, &Budget::new(units), console)?),
    };
    Ok(text.map_or(Status::No, |text| print(Record { format, text }, console)))
}

fn print(record: Record, console: &mut Console) -> Status {
    match console.json {
        true => console.record(&record),
        false => console.verbatim(&record.text),
    }
    Status::Yes
}

/// An option that the format would ignore, and the formats that it is for.
fn idle_option(arguments: &Arguments) -> Option<(&'static str, &'static str)> {
    let format = arguments.format;
    let options = [
        ("--word", "text, dot, svg, tikz, latex", arguments.word.is_some() && format == Format::Jff),
        ("--standalone", "tikz, latex", arguments.standalone && !matches!(format, Format::Tikz | Format::Latex)),
        ("--width", "text", arguments.width.is_some() && format != Format::Text),
        ("--steps", "latex", arguments.steps.is_some() && format != Format::Latex),
        ("--rightmost", "latex", arguments.rightmost && format != Format::Latex),
    ];
    options.into_iter().find_map(|(option, formats, is_idle)| is_idle.then_some((option, formats)))
}

/// `None`, with the reason shown, if the grammar does not derive the word.
fn parse_tree(
    source: &Object,
    text: &str,
    medium: Medium,
    arguments: &Arguments,
    units: u64,
    console: &mut Console,
) -> Result<Option<String>, Stop> {
    let lang = console.lang;
    let cfg = match &source.model {
        Model::Cfg(cfg) => cfg,
        Model::Grammar(_) => return Err(refusal(source, tr!(lang, "export-no-tree"))),
        _ => return Err(refusal(source, tr!(lang, "export-word-needs-grammar"))),
    };
    let (machine, word) = (Machine::new(&source.model, &Budget::new(units))?, read_word(text, cfg.alphabet()));
    match machine.decide(&word, &Budget::new(units)) {
        Outcome::Accepted => {}
        Outcome::Unknown => return Err(Stop::Exhausted),
        outcome => {
            let reason = report::outcome(lang, &machine, &word, &outcome);
            console.error(&format!("{}: {reason}", report::clip(&show_word(&word), 60)));
            return Ok(None);
        }
    }
    let tree = machine.tree(&machine.computation(&word.symbols, &Budget::new(units))?);
    let picture = tree.and_then(|tree| picture::tree(cfg, &tree, medium, arguments, console));
    let too_large = || refusal(source, tr!(lang, "export-tree-too-large", most = LabelledTree::MOST_NODES));
    picture.map(Some).ok_or_else(too_large)
}

fn refusal(source: &Object, reason: String) -> Stop {
    Stop::Error(format!("{}: {reason}", source.name))
}

fn jff(source: &Object, budget: &Budget, console: &mut Console) -> Result<String, Stop> {
    let lang = console.lang;
    let export = jflap::export(&source.model, budget).map_err(|obstacle| match obstacle {
        Obstacle::Exhausted => Stop::Exhausted,
        _ => refusal(source, report::export_obstacle(lang, &obstacle)),
    })?;
    export.changes.iter().for_each(|change| console.warning(&report::export_change(lang, change)));
    Ok(export.xml)
}
