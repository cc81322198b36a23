//! `nerode`, `nerode learn` and `nerode edit`: the ways into the tutor.

use std::io::{IsTerminal, stdin, stdout};
use std::path::{Path, PathBuf};

use crate::cli::console::Console;
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, input, lesson};
use crate::exercise::{Chapter, Course, Exercise, LessonFile};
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
    if let Some(file) = LessonFile::on_disk(&arguments.id) {
        file.read().map_err(|errors| exercises::refuse(&errors, console))?;
        let folder = arguments.id.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let course = exercises::course(Some(folder), console)?;
        let is_own = |chapter: &&Chapter| chapter.lesson.as_ref().is_some_and(|it| it.path.parent() == Some(folder));
        let chapter = course.chapters.iter().find(is_own).cloned();
        let chapter = chapter.ok_or_else(|| Stop::Error(tr!(console.lang, "lesson-no-exercises")))?;
        return open_chapter(course, chapter, arguments.print, console);
    }
    let mut course = exercises::course(folder, console)?;
    let name = arguments.id.to_string_lossy();
    let is_exercise = course.find(&name).is_some() || arguments.id.is_file();
    if let Some(chapter) = course.chapter_named(&name).filter(|_| !is_exercise).cloned() {
        return open_chapter(course, chapter, arguments.print, console);
    }
    // Without the course at hand, the built-in one would be loaded a second time.
    let is_at_hand = folder.is_some() || course.find(&name).is_some();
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

/// A chapter opens with its lesson, or else with its first exercise.
fn open_chapter(course: Course, chapter: Chapter, prints: bool, console: &mut Console) -> Result<Status, Stop> {
    match &chapter.lesson {
        Some(file) if !console.json && (prints || !has_terminal()) => lesson::print(&chapter, file, console),
        Some(_) => open(Start::Lesson(course, chapter), console),
        None => {
            let first = chapter.exercises.first().map(|exercise| exercise.id.clone());
            open(Start::Exercise(course, first.unwrap_or_default()), console)
        }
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
