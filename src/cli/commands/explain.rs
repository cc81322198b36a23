//! `nerode explain`: works a construction through, step by step. `convert` and `combine` print their steps here too.

use std::path::PathBuf;

use clap::ValueEnum;

use super::convert;
use crate::cli::console::Console;
use crate::cli::input::{self, Object};
use crate::cli::status::{Status, Stop};
use crate::explain::{self, Construction, Explanation, MOST_STEPS};
use crate::locale::tr;
use crate::model::{Binary, Model, Refusal, Target};
use crate::notation::{self, Kind};
use crate::report::worked;
use crate::words::{Budget, SpelledWord};

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(ignore_case = true)]
    construction: Name,
    file: PathBuf,
    #[arg(value_name = "B")]
    second: Option<PathBuf>,
    #[arg(long, allow_hyphen_values = true)]
    word: Option<String>,
    #[arg(long, value_name = "F", ignore_case = true)]
    format: Option<Format>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Name {
    Closures,
    #[value(alias = "epsilon-free")]
    EpsilonRemoval,
    Subsets,
    Product,
    Thompson,
    Kleene,
    Elimination,
    Marking,
    #[value(alias = "nerode")]
    Classes,
    #[value(alias = "useless")]
    Trim,
    Units,
    #[value(alias = "chomsky")]
    Cnf,
    #[value(alias = "greibach")]
    Gnf,
    Cyk,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    Text,
    #[value(alias = "md")]
    Markdown,
    #[value(alias = "tex")]
    Latex,
}

/// The options of a command that can show its steps.
#[derive(clap::Args)]
pub(super) struct Steps {
    #[arg(long)]
    explain: bool,
    #[arg(long, value_name = "F", ignore_case = true)]
    format: Option<Format>,
}

impl Steps {
    /// The format of the steps, if they are asked for.
    pub fn format(&self) -> Option<Format> {
        self.format.or(self.explain.then_some(Format::Text))
    }
}

pub fn execute(arguments: &Arguments, units: u64, console: &mut Console) -> Result<Status, Stop> {
    let Arguments { construction: name, file, second, word, format } = arguments;
    let construction = match name {
        Name::Closures => Construction::Closures,
        Name::EpsilonRemoval => Construction::To(Target::EpsilonFree),
        Name::Subsets => Construction::To(Target::Dfa),
        Name::Product => Construction::Combine(Binary::Intersection),
        Name::Thompson => Construction::To(Target::Nfa),
        Name::Kleene => Construction::Kleene,
        Name::Elimination => Construction::To(Target::Regex),
        Name::Marking => Construction::To(Target::MinimalDfa),
        Name::Classes => Construction::Classes,
        Name::Trim => Construction::To(Target::Trim),
        Name::Units => Construction::To(Target::UnitFree),
        Name::Cnf => Construction::To(Target::Cnf),
        Name::Gnf => Construction::To(Target::Gnf),
        Name::Cyk => Construction::Cyk,
    };
    let (lang, format) = (console.lang, format.unwrap_or(Format::Text));
    match (*name == Name::Cyk, word.is_some(), *name == Name::Product, second.is_some()) {
        (true, false, ..) => return Err(Stop::Error(tr!(lang, "cli-explain-needs-word"))),
        (false, true, ..) => return Err(Stop::Error(tr!(lang, "cli-explain-no-word"))),
        (.., true, false) => return Err(Stop::Error(tr!(lang, "cli-combine-two", name = "product"))),
        (.., false, true) => return Err(Stop::Error(tr!(lang, "cli-explain-one-file"))),
        _ => {}
    }
    if let Some(second) = second {
        let (first, second) = input::load_both(file, second, console)?;
        return work(construction, &[&first, &second], None, format, units, console);
    }
    let source = input::load(file, console)?;
    let word = word.as_ref().map(|word| notation::read_word(word, source.model.alphabet()));
    work(construction, &[&source], word.as_ref(), format, units, console)
}

pub(super) fn work(
    construction: Construction,
    sources: &[&Object],
    word: Option<&SpelledWord>,
    format: Format,
    units: u64,
    console: &mut Console,
) -> Result<Status, Stop> {
    let (inputs, budget): (Vec<Model>, _) = (sources.iter().map(|it| it.model.clone()).collect(), Budget::new(units));
    let mut explanation = match explain::explain(construction, &inputs, word, &budget) {
        Err(Refusal::Exhausted) if budget.left() > 0 => return Ok(too_long(console)),
        worked => worked.map_err(|refusal| convert::refuse(&refusal, sources, console.lang))?,
    };
    if let (Some(result), Some(target), [source]) = (&mut explanation.result, construction.target(), sources) {
        result.kind = Kind::of_conversion(target, source.kind, &result.model);
    }
    Ok(print(&explanation, format, console))
}

pub(super) fn too_long(console: &mut Console) -> Status {
    console.error(&tr!(console.lang, "cli-explain-too-long", limit = MOST_STEPS));
    Status::Undecided
}

pub(super) fn print(explanation: &Explanation, format: Format, console: &mut Console) -> Status {
    let lang = console.lang;
    match format {
        _ if console.json => console.record(&worked::Record::new(lang, explanation)),
        Format::Text => {
            let (steps, result) = worked::text(lang, explanation, |text| console.spell(text).into_owned());
            console.verbatim(&steps);
            console.notation(&result);
        }
        Format::Markdown => console.verbatim(&worked::markdown(lang, explanation)),
        Format::Latex => console.verbatim(&worked::latex(lang, explanation, &Budget::new(Budget::COMMAND))),
    }
    Status::Yes
}
