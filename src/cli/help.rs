//! The help pages. Their text comes from the catalogue, and only when help is asked for.
//!
//! Command `C` has the keys `cli-help-C` and `cli-examples-C`, and its argument `A` has `cli-help-C-A`.

use clap::{Arg, ArgAction, Command, CommandFactory};

use super::Arguments;
use crate::locale::{self, Lang, tr};

/// The grammar of the command line with all its texts.
pub fn localized(lang: Lang) -> Command {
    let mut root = described(lang);
    // Building adds the `help` command.
    root.build();
    root.mut_subcommand("help", |command| command.about(tr!(lang, "cli-help-help")))
}

/// The same, still open to changes: the shared options are not yet copied into each command.
pub fn described(lang: Lang) -> Command {
    let flag = |name: &'static str, short, action| Arg::new(name).long(name).short(short).action(action);
    let root = Arguments::command()
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(flag("help", 'h', ArgAction::Help).global(true))
        .arg(flag("version", 'V', ArgAction::Version))
        .subcommand_help_heading(tr!(lang, "cli-heading-commands"))
        .max_term_width(100);
    describe(root, lang).mut_subcommands(|command| describe(command, lang))
}

fn describe(command: Command, lang: Lang) -> Command {
    let name = command.get_name().to_owned();
    let header = *command.get_styles().get_header();
    let heading = |text: String| format!("{header}{text}:{header:#}");
    let usage = heading(tr!(lang, "cli-heading-usage"));
    let examples = textwrap::indent(&locale::text(lang, &format!("cli-examples-{name}")), "  ");
    let mut place = 0;
    command
        .about(locale::text(lang, &format!("cli-help-{name}")))
        .help_template(format!("{{about}}\n\n{usage} {{usage}}\n\n{{all-args}}{{after-help}}"))
        .after_help(format!(
            "{}\n{examples}\n\n{}",
            heading(tr!(lang, "cli-heading-examples")),
            tr!(lang, "cli-exit-codes")
        ))
        .mut_args(|argument| {
            // In the order of declaration, and the options that all commands share come last.
            place += 1;
            let order = if argument.is_global_set() || argument.get_id() == "version" { 100 + place } else { place };
            describe_argument(argument.display_order(order), &name, lang)
        })
}

fn describe_argument(argument: Arg, command: &str, lang: Lang) -> Arg {
    let mut help = locale::text(lang, &format!("cli-help-{command}-{}", argument.get_id().as_str().replace('_', "-")));
    let heading = match argument.is_positional() {
        true => tr!(lang, "cli-heading-arguments"),
        false => tr!(lang, "cli-heading-options"),
    };
    if !argument.get_action().takes_values() {
        return argument.help(help).help_heading(heading);
    }
    let values = argument.get_possible_values();
    if !values.is_empty() {
        help += &format!(": {}", values.iter().map(|value| value.get_name()).collect::<Vec<_>>().join(", "));
    }
    argument.help(help).help_heading(heading).hide_possible_values(true)
}
