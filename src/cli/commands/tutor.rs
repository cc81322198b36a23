//! `nerode`, `nerode learn` and `nerode edit`: the ways into the tutor.

use std::io::{IsTerminal, stdin, stdout};
use std::path::{Path, PathBuf};

use crate::cli::console::Console;
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, input};
use crate::exercise::{Course, Exercise};
use crate::locale::tr;
use crate::report;
use crate::store::Store;
use crate::tui::{self, Setup, Start};

#[derive(clap::Args)]
pub struct Learn {
    id: PathBuf,
    #[arg(long)]
    print: bool,
}

#[derive(clap::Args)]
pub struct Edit {
    file: PathBuf,
}

pub fn home(course: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    open(Start::Home(exercises::course(course, console)?), console)
}

pub fn learn(arguments: &Learn, folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let mut course = exercises::course(folder, console)?;
    // Without the course at hand, the built-in one would be loaded a second time.
    let is_at_hand = folder.is_some() || course.find(&arguments.id.to_string_lossy()).is_some();
    let exercise = exercises::named(&arguments.id, is_at_hand.then_some(&course), console.lang)?;
    if arguments.print {
        print_form(&exercise, &input::name(&arguments.id), console);
        return Ok(Status::Yes);
    }
    if exercise.drill().is_none() && course.find(&exercise.id).is_none_or(|namesake| namesake.origin != exercise.origin)
    {
        course = Course::load(&arguments.id).0;
    }
    open(Start::Exercise(course, exercise.id.clone()), console)
}

/// The task and the blank form. `task` is what `nerode grade` knows the exercise by.
pub(super) fn print_form(exercise: &Exercise, task: &str, console: &mut Console) {
    let lang = console.lang;
    let form = report::form(lang, exercise, &tr!(lang, "drill-form-grade", task = task), &exercise.starter(lang));
    if console.json {
        let (title, task) = (exercise.title.get(lang), exercise.task.get(lang));
        console.record(&serde_json::json!({ "id": exercise.id, "title": title, "task": task, "form": form }));
    } else {
        console.notation(&form);
    }
}

pub fn edit(arguments: &Edit, console: &mut Console) -> Result<Status, Stop> {
    open(Start::File(arguments.file.clone()), console)
}

fn open(start: Start, console: &Console) -> Result<Status, Stop> {
    let lang = console.lang;
    if console.json {
        return Err(Stop::Error(tr!(lang, "cli-tutor-json")));
    }
    if !has_terminal() {
        return Err(Stop::Error(tr!(lang, "cli-no-terminal")));
    }
    run(start, console).map(|()| Status::Yes)
}

pub(super) fn has_terminal() -> bool {
    stdin().is_terminal() && stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

pub(super) fn run(start: Start, console: &Console) -> Result<(), Stop> {
    run_for(start, Setup { lang: console.lang, flags: console.flags.clone(), store: Store::open(), is_lab: false })
}

pub(super) fn run_in_lab(start: Start, store: Store, console: &Console) -> Result<(), Stop> {
    run_for(start, Setup { lang: console.lang, flags: console.flags.clone(), store, is_lab: true })
}

fn run_for(start: Start, setup: Setup) -> Result<(), Stop> {
    let lang = setup.lang;
    tui::run(start, setup).map_err(|error| Stop::Error(tr!(lang, "cli-tutor-failed", cause = error.to_string())))
}
