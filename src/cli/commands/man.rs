//! `nerode man`: one manual page for all commands, made of the same texts as the help.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};

use crate::cli::console::Console;
use crate::cli::help;
use crate::cli::status::{Status, Stop};
use crate::locale::{self, Lang, tr};

/// Each has a heading `man-NAME`, and a table `man-NAME-rows` with lines of the form `term: meaning`.
const TABLES: [&str; 4] = ["keys", "exit-status", "environment", "files"];

pub fn execute(console: &mut Console) -> Result<Status, Stop> {
    let lang = console.lang;
    let page = page(lang).map_err(|cause| Stop::Error(tr!(lang, "cli-write-failed", cause = cause.to_string())))?;
    match console.json {
        true => console.record(&serde_json::json!({ "page": page })),
        false => console.file(page.as_bytes()),
    }
    Ok(Status::Yes)
}

fn page(lang: Lang) -> io::Result<String> {
    let root = help::described(lang);
    let man = Man::new(root.clone().about(tr!(lang, "man-summary"))).title("NERODE").manual("Nerode");
    let heading =
        |name: &str| Roff::new().control("SH", [locale::text(lang, &format!("man-{name}")).as_str()]).to_roff();
    let mut title = Vec::new();
    man.render_title(&mut title)?;
    let mut page = String::from_utf8_lossy(&title).into_owned();
    page += &(heading("name") + &body(&man, Man::render_name_section)?);
    page += &(heading("synopsis") + &Roff::new().text([bold("nerode"), roman(tr!(lang, "man-usage"))]).render());
    page += &(heading("description") + &Roff::new().text([roman(tr!(lang, "man-about").replace('\n', " "))]).render());
    page += &(heading("options") + &body(&man, Man::render_options_section)?);
    page += &heading("commands");
    for command in root.get_subcommands().filter(|command| !command.is_hide_set()) {
        page += &section(command, lang)?;
    }
    for name in TABLES {
        let mut roff = Roff::new();
        for (term, meaning) in
            locale::text(lang, &format!("man-{name}-rows")).lines().filter_map(|row| row.split_once(": "))
        {
            roff.control("TP", []).text([bold(term)]).text([roman(meaning)]);
        }
        page += &(heading(name) + &roff.render());
    }
    Ok(page)
}

fn section(command: &Command, lang: Lang) -> io::Result<String> {
    let name = command.get_name();
    let man = Man::new(command.clone().bin_name(format!("nerode {name}")).disable_help_flag(true));
    let (mut about, mut examples) = (Roff::new(), Roff::new());
    about.control("PP", []).text([roman(locale::text(lang, &format!("cli-help-{name}")))]);
    examples.control("PP", []).text([roman(format!("{}:", tr!(lang, "cli-heading-examples")))]);
    examples.control("RS", []).control("nf", []);
    for line in locale::text(lang, &format!("cli-examples-{name}")).lines() {
        examples.text([roman(line)]);
    }
    examples.control("fi", []).control("RE", []);
    let (synopsis, options) = (body(&man, Man::render_synopsis_section)?, body(&man, Man::render_options_section)?);
    Ok([Roff::new().control("SS", [name]).to_roff(), synopsis, about.render(), options, examples.render()].concat())
}

/// A part of clap_mangen's page without its headings, which are English and rank too high for a command.
fn body(man: &Man, render: impl Fn(&Man, &mut dyn Write) -> io::Result<()>) -> io::Result<String> {
    let mut bytes = Vec::new();
    render(man, &mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).split_inclusive('\n').filter(|line| !line.starts_with(".SH")).collect())
}
