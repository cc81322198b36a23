//! `nerode drill`: a fresh exercise in the tutor, or as text.

use std::path::Path;

use serde_json::json;

use super::tutor;
use crate::cli::console::{BOLD, Console, PLAIN};
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, table};
use crate::exercise::drill::{Drill, Kind, Level};
use crate::locale::{Lang, tr};
use crate::notation::nearest;
use crate::store::Store;
use crate::study::exam::fresh_seed;
use crate::tui::Start;

#[derive(clap::Args)]
pub struct Arguments {
    kind: Option<String>,
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=3))]
    level: Option<u8>,
    #[arg(long, value_name = "NUMBER")]
    seed: Option<u64>,
    #[arg(long, group = "output")]
    list: bool,
    #[arg(long, group = "output")]
    print: bool,
    #[arg(long, group = "output")]
    toml: bool,
    #[arg(long, group = "output")]
    solution: bool,
}

pub fn execute(arguments: &Arguments, folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    if arguments.list {
        return Ok(list(console));
    }
    let lang = console.lang;
    let drill = arguments.drill(lang)?;
    let exercise = drill.exercise().map_err(|error| exercises::refuse(&[error], console))?;
    if arguments.toml {
        match console.json {
            true => console.record(&json!({ "id": exercise.id, "toml": drill.text() })),
            false => console.verbatim(&drill.text()),
        }
    } else if arguments.solution {
        let none = || Stop::Error(tr!(lang, "drill-no-solution", id = drill.id()));
        let solution = exercise.solution(lang).ok_or_else(none)?;
        match console.json {
            true => console.record(&json!({ "id": exercise.id, "solution": solution })),
            false => console.notation(&solution),
        }
    } else if arguments.print || console.json || !tutor::has_terminal() {
        tutor::print_form(&exercise, &exercise.id, console);
    } else {
        tutor::run(Start::Exercise(exercises::course(folder, console)?, drill.id()), console)?;
    }
    Ok(Status::Yes)
}

impl Arguments {
    /// A whole id may stand for the kind.
    fn drill(&self, lang: Lang) -> Result<Drill, Stop> {
        let name = self.kind.as_deref().unwrap_or("dfa").to_lowercase();
        let named = Drill::from_id(&name);
        let kind = named.map(|drill| drill.kind).or_else(|| Kind::named(&name)).ok_or_else(|| {
            Stop::Error(match nearest(&name, Kind::all().map(Kind::name)) {
                _ if Drill::resembles(&name) => tr!(lang, "drill-unknown-id", id = name.as_str()),
                Some(near) => tr!(lang, "drill-unknown-kind-near", kind = name.as_str(), near = near),
                None => tr!(lang, "drill-unknown-kind", kind = name.as_str()),
            })
        })?;
        let level = self.level.and_then(|number| Level::numbered(number.into())).or(named.map(|drill| drill.level));
        let seed = match self.seed.or(named.map(|drill| drill.seed)) {
            Some(seed) => seed,
            None if self.solution => return Err(Stop::Error(tr!(lang, "drill-needs-seed"))),
            None => fresh_seed(),
        };
        Ok(Drill { kind, level: level.unwrap_or(Level::First), seed })
    }
}

fn list(console: &mut Console) -> Status {
    // What is wrong with the store is told when a drill is opened.
    let (lang, worked) = (console.lang, Store::open().survey(&[]).unwrap_or_default().drills);
    let solved = |kind: Kind| {
        let done = worked.iter().filter(move |(drill, record)| record.solved && drill.kind == kind);
        Level::ALL.map(|level| done.clone().filter(|(drill, _)| drill.level == level).count())
    };
    if console.json {
        for kind in Kind::all() {
            let (title, task) = (kind.title().say(lang), kind.task().say(lang));
            console.record(&json!({ "kind": kind.name(), "title": title, "task": task, "solved": solved(kind) }));
        }
        return Status::Yes;
    }
    let header = [tr!(lang, "drill-list-kind"), tr!(lang, "drill-list-title"), tr!(lang, "drill-list-solved")];
    let row = |kind: Kind| {
        let counts = solved(kind).map(|count| if count == 0 { "-".into() } else { count.to_string() });
        [kind.name().to_owned(), kind.title().say(lang), counts.join(" ")].map(|text| (PLAIN, text))
    };
    let rows: Vec<_> = [header.map(|text| (BOLD, text))].into_iter().chain(Kind::all().map(row)).collect();
    table::align(console, &rows).into_iter().for_each(|line| console.painted(line));
    console.text(&format!("\n{}", tr!(lang, "drill-list-next")));
    Status::Yes
}
