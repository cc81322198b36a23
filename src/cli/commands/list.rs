//! `nerode list`: the exercises, and which of them the learner has solved.

use std::path::Path;

use serde::Serialize;

use crate::cli::console::{BOLD, Console, GOOD, PLAIN, paint};
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, input, table};
use crate::exercise::worksheet;
use crate::locale::tr;
use crate::notation::Kind;
use crate::report;
use crate::store::{Key, Store};

#[derive(Serialize)]
struct Record<'a> {
    id: &'a str,
    title: &'a str,
    chapter: &'a str,
    kind: &'a str,
    answer: &'a str,
    solved: bool,
}

pub fn execute(folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (course, store, lang) = (exercises::course(folder, console)?, Store::open(), console.lang);
    let (mut records, mut problems) = (Vec::new(), Vec::new());
    for chapter in &course.chapters {
        for exercise in &chapter.exercises {
            let progress = store.load(&Key::of(exercise));
            problems.extend(progress.problem.iter().map(|problem| report::store_problem(lang, problem)));
            records.push(Record {
                id: &exercise.id,
                title: exercise.title.get(lang),
                chapter: chapter.title.get(lang),
                kind: exercise.kind(),
                answer: exercise.answer.map_or(worksheet::HEAD, Kind::name),
                solved: progress.solved,
            });
        }
    }
    // A problem of the whole store comes up for every exercise.
    problems.dedup();
    problems.iter().for_each(|problem| console.warning(problem));
    if console.json {
        records.iter().for_each(|record| console.record(record));
    } else {
        print(&records, folder, console);
    }
    Ok(Status::Yes)
}

fn print(records: &[Record], folder: Option<&Path>, console: &mut Console) {
    let row = |record: &Record| {
        let mark = if record.solved { "✓" } else { " " };
        [(GOOD, mark.to_owned()), (PLAIN, record.id.to_owned()), (PLAIN, record.title.to_owned())]
    };
    let mut lines = table::align(console, &records.iter().map(row).collect::<Vec<_>>()).into_iter();
    for chapter in records.chunk_by(|a, b| a.chapter == b.chapter) {
        console.painted(paint(BOLD, chapter[0].chapter));
        lines.by_ref().take(chapter.len()).for_each(|line| console.painted(line));
        console.painted("");
    }
    let solved = records.iter().filter(|record| record.solved).count();
    console.text(&tr!(console.lang, "cli-list-progress", solved = solved, count = records.len()));
    if let Some(next) = records.iter().find(|record| !record.solved) {
        let flag = folder.map(|folder| format!(" --course {}", input::name(folder))).unwrap_or_default();
        console.text(&tr!(console.lang, "cli-list-next", command = format!("nerode learn {}{flag}", next.id)));
    }
}
