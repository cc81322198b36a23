//! What to say when the arguments name no command to run: help, the version, or what is wrong with them.

use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, Error, ErrorKind};

use super::console::Console;
use super::help;
use super::status::{Status, Stop};
use crate::locale::{Lang, tr};
use crate::tui::Flags;

/// What is asked for by arguments that clap did not get through.
pub fn flags(words: &[OsString]) -> Flags {
    let words: Vec<&str> = words.iter().filter_map(|word| word.to_str()).take_while(|&word| word != "--").collect();
    let lang = words.iter().enumerate().rev().find_map(|(index, word)| match word.strip_prefix("--lang")? {
        "" => Lang::from_code(words.get(index + 1)?),
        rest => Lang::from_code(rest.strip_prefix('=')?),
    });
    let ascii = words.iter().rfind(|word| matches!(**word, "--ascii" | "--no-ascii")).map(|&word| word == "--ascii");
    Flags { lang, ascii, theme: None }
}

pub fn explain(error: &Error, words: &[OsString], console: &mut Console) -> Result<Status, Stop> {
    let page = match error.kind() {
        ErrorKind::DisplayVersion => error.render(),
        ErrorKind::DisplayHelp => {
            help::localized(console.lang).try_get_matches_from(words).err().as_ref().unwrap_or(error).render()
        }
        _ => return Err(Stop::Error(mistake(error, console.lang))),
    };
    console.painted(page.ansi().to_string().trim_end());
    Ok(Status::Yes)
}

/// Clap's own messages exist only in English, and repeat the arguments unsanitised.
fn mistake(error: &Error, lang: Lang) -> String {
    let context = |kind| error.get(kind).map(ContextValue::to_string).filter(|text| !text.is_empty());
    let argument = context(ContextKind::InvalidArg).unwrap_or_default();
    let mut lines = vec![match (error.kind(), context(ContextKind::InvalidValue)) {
        (ErrorKind::InvalidSubcommand, _) => {
            tr!(lang, "cli-unknown-command", command = context(ContextKind::InvalidSubcommand).unwrap_or_default())
        }
        (ErrorKind::UnknownArgument, _) => tr!(lang, "cli-unknown-argument", argument = argument.as_str()),
        (ErrorKind::MissingRequiredArgument, _) => tr!(lang, "cli-missing-argument", argument = argument.as_str()),
        (ErrorKind::InvalidValue, None) => tr!(lang, "cli-missing-value", argument = argument.as_str()),
        (ErrorKind::ValueValidation, value) => {
            tr!(lang, "cli-not-a-number", argument = argument.as_str(), value = value.unwrap_or_default())
        }
        (ErrorKind::InvalidUtf8, _) => tr!(lang, "cli-not-unicode"),
        (_, Some(value)) => tr!(lang, "cli-invalid-value", argument = argument.as_str(), value = value),
        (_, None) => tr!(lang, "cli-misused-argument", argument = argument.as_str()),
    }];
    let suggestions = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    if let Some(suggestion) = suggestions.into_iter().find_map(context) {
        lines.push(tr!(lang, "cli-did-you-mean", suggestion = suggestion));
    } else if error.kind() == ErrorKind::UnknownArgument && argument.starts_with('-') {
        lines.push(tr!(lang, "cli-double-dash", argument = argument));
    }
    lines.extend(context(ContextKind::ValidValue).map(|values| tr!(lang, "cli-possible-values", values = values)));
    if let Some(usage) = context(ContextKind::Usage) {
        lines.push(usage.replacen("Usage", &tr!(lang, "cli-heading-usage"), 1));
    }
    lines.push(tr!(lang, "cli-try-help"));
    lines.join("\n")
}
