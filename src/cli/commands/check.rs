//! `nerode check`: checks the exercises themselves.

use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::cli::console::{BAD, Console, GOOD, PLAIN};
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, table, workers};
use crate::exercise::{
    Course, ExerciseError, Fault, Flaw, LessonFile, check, check_chapter, check_lesson, missing_lesson,
};
use crate::locale::{Lang, tr};
use crate::report;

#[derive(clap::Args)]
pub struct Arguments {
    path: Option<PathBuf>,
}

#[derive(Serialize)]
struct Record {
    id: String,
    ok: bool,
    problems: Vec<String>,
}

pub fn execute(arguments: &Arguments, folder: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (path, lang) = (arguments.path.as_deref().or(folder), console.lang);
    let lone_lesson = path.filter(|path| path.is_file()).and_then(LessonFile::on_disk);
    let (course, errors) = match lone_lesson {
        Some(_) => Default::default(),
        None => path.map_or_else(Course::load_builtin, Course::load),
    };
    if lone_lesson.is_none() && course.chapters.is_empty() && errors.iter().all(|error| is_nothing_there(error, path)) {
        return Err(exercises::refuse(&errors, console));
    }
    let mut records = workers::map(&course.exercises().collect::<Vec<_>>(), |exercise| {
        let problems: Vec<String> = check(exercise).iter().map(|flaw| report::flaw(lang, flaw)).collect();
        Record { id: exercise.id.clone(), ok: problems.is_empty(), problems }
    });
    records.extend(errors.chunk_by(|a, b| a.place.path == b.place.path).map(|errors| unloaded(errors, lang)));
    records.extend(course.chapters.iter().filter_map(|chapter| {
        let problems = vec![report::flaw(lang, &check_chapter(chapter)?)];
        Some(Record { id: format!("{}/_chapter", chapter.id), ok: false, problems })
    }));
    let exercises = (records.len(), records.iter().filter(|record| !record.ok).count());
    let lessons = lessons(&course, lone_lesson, lang);
    let lesson_count = lessons.len();
    // As with a chapter's file, only a faulty lesson stands among the exercises.
    records.extend(lessons.into_iter().filter(|record| !record.ok));
    records.iter().flat_map(|record| &record.problems).for_each(|problem| console.error(problem));

    let flawed = records.iter().filter(|record| !record.ok).count();
    if console.json {
        records.iter().for_each(|record| console.record(record));
    } else {
        let row = |record: &Record| match record.ok {
            true => [(PLAIN, record.id.clone()), (GOOD, tr!(lang, "cli-check-sound"))],
            false => [(PLAIN, record.id.clone()), (BAD, tr!(lang, "cli-check-flawed"))],
        };
        table::align(console, &records.iter().map(row).collect::<Vec<_>>())
            .iter()
            .for_each(|line| console.painted(line));
        console.painted("");
        if lesson_count > 0 {
            console.text(&tr!(lang, "lesson-check-summary", count = lesson_count, flawed = flawed - exercises.1));
        }
        if exercises.0 > 0 {
            console.text(&tr!(lang, "cli-check-summary", count = exercises.0, flawed = exercises.1));
        }
    }
    Ok(if flawed == 0 { Status::Yes } else { Status::No })
}

/// A record for each lesson that is there, or has to be.
fn lessons(course: &Course, lone: Option<LessonFile>, lang: Lang) -> Vec<Record> {
    let record = |id: String, flaws: Vec<Flaw>| Record {
        id,
        ok: flaws.is_empty(),
        problems: flaws.iter().map(|flaw| report::flaw(lang, flaw)).collect(),
    };
    let of_chapters = course.chapters.iter().filter_map(|chapter| {
        let flaws = chapter.lesson.as_ref().map(check_lesson).or_else(|| Some(vec![missing_lesson(chapter)?]))?;
        Some(record(format!("{}/_lesson", chapter.id), flaws))
    });
    of_chapters.chain(lone.map(|file| record("_lesson".into(), check_lesson(&file)))).collect()
}

/// Whether the error says that there is nothing to check, rather than that a check failed.
fn is_nothing_there(error: &ExerciseError, checked: Option<&Path>) -> bool {
    match &*error.fault {
        Fault::Unreadable { path, .. } => Some(path.as_path()) == checked,
        Fault::NoExercises | Fault::UnreadableFolder(_) => true,
        _ => false,
    }
}

/// The record of a file that did not load, from its errors.
fn unloaded(errors: &[ExerciseError], lang: Lang) -> Record {
    let stem = errors.first().and_then(|error| error.place.path.file_stem()).unwrap_or_default();
    let problems = errors.iter().map(|error| report::exercise_error(lang, error)).collect();
    Record { id: stem.to_string_lossy().into_owned(), ok: false, problems }
}
