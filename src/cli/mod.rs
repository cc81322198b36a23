//! The command line: reads the arguments, runs one command and turns its answer into an exit code.

mod chart;
mod class_list;
mod commands;
mod console;
mod delivery;
mod exercises;
mod help;
mod input;
mod instance;
mod lesson;
mod memory;
mod new_files;
mod snippet;
mod status;
mod table;
mod usage;
mod workers;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::context_free::Acceptance;
use crate::locale::Lang;
use crate::notation::acceptance_name;
use crate::store::Store;
use crate::tui::Flags;
use commands::Command;
use console::Console;
use status::Status;

// Arguments carry no doc comments: their help comes from the catalogue, by name (see `help`).
#[derive(Parser)]
#[command(name = "nerode", bin_name = "nerode", version, about = None, args_override_self = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    options: Options,
}

#[derive(clap::Args)]
struct Options {
    #[arg(long, global = true)]
    json: bool,
    #[arg(long, global = true, value_parser = language_parser())]
    lang: Option<Lang>,
    #[arg(long, global = true, value_name = "UNITS")]
    budget: Option<u64>,
    #[arg(long, global = true, value_name = "FOLDER")]
    course: Option<std::path::PathBuf>,
    #[arg(long, global = true, value_name = "MODE", value_parser = acceptance_parser())]
    accept_by: Option<Acceptance>,
    #[arg(long, global = true, value_name = "NAME")]
    theme: Option<String>,
    #[arg(long, global = true, overrides_with = "no_ascii")]
    ascii: bool,
    #[arg(long, global = true, overrides_with = "ascii")]
    no_ascii: bool,
}

fn acceptance_parser() -> impl TypedValueParser<Value = Acceptance> {
    let modes = [Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both];
    PossibleValuesParser::new(modes.map(acceptance_name))
        .try_map(move |name| modes.into_iter().find(|&mode| acceptance_name(mode) == name).ok_or("no mode"))
}

fn language_parser() -> impl TypedValueParser<Value = Lang> {
    PossibleValuesParser::new(Lang::ALL.map(Lang::code)).try_map(|code| Lang::from_code(&code).ok_or("no language"))
}

/// Runs the command that the process was started with.
pub fn command_line() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().collect();
    workers::with_deep_stack(|| execute(&words)).unwrap_or(Status::Failed).into()
}

fn execute(words: &[OsString]) -> Status {
    let (mut console, result);
    match Arguments::try_parse_from(words) {
        Ok(Arguments { command, options }) => {
            let ascii = (options.ascii || options.no_ascii).then_some(!options.no_ascii);
            // In a lab, the only settings are the learner's, and who that is has yet to be asked.
            let store = if matches!(command, Some(Command::Lab(_))) { Store::default() } else { Store::open() };
            console = Console::for_user(
                Flags { lang: options.lang, ascii, theme: options.theme.clone() },
                options.json,
                &store,
            );
            console.accept_by = options.accept_by;
            result = commands::execute(command, &options, &mut console);
        }
        Err(error) => {
            console = Console::for_user(usage::flags(words), false, &Store::open());
            result = usage::explain(&error, words, &mut console);
        }
    }
    console.finish(result)
}
