//! Finds the course and the exercise that the arguments name.

use std::path::Path;
use std::sync::Arc;

use super::console::Console;
use super::status::Stop;
use crate::exercise::{self, Course, Exercise, ExerciseError};
use crate::locale::Lang;
use crate::report;

/// The course in `folder`, or else the built-in one. A file that does not load costs a warning.
pub fn course(folder: Option<&Path>, console: &mut Console) -> Result<Course, Stop> {
    let Some(folder) = folder else { return Ok(Course::builtin()) };
    let (course, errors) = Course::load(folder);
    if course.chapters.is_empty() {
        return Err(refuse(&errors, console));
    }
    errors.iter().for_each(|error| console.warning(&report::exercise_error(console.lang, error)));
    Ok(course)
}

pub fn refuse(errors: &[ExerciseError], console: &mut Console) -> Stop {
    errors.iter().for_each(|error| console.error(&report::exercise_error(console.lang, error)));
    Stop::Reported
}

/// The exercise that a file or an id names, if answers to it can be graded. Given a `course`, ids are its own.
pub fn named(task: &Path, course: Option<&Course>, lang: Lang) -> Result<Arc<Exercise>, Stop> {
    let id = task.to_string_lossy();
    let found = match course {
        Some(course) if course.find(&id).is_some() || !task.is_file() => course.ready(&id),
        _ => exercise::resolve(task),
    };
    found.map_err(|error| Stop::Error(report::exercise_error(lang, &error)))
}
