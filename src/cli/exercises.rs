//! Finds the course and the exercise that the arguments name.

use std::path::Path;
use std::sync::Arc;

use super::console::Console;
use super::status::Stop;
use crate::exercise::drill::Drill;
use crate::exercise::{self, Course, Exercise, ExerciseError};
use crate::locale::{Lang, tr};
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

/// The exercises of a folder or of a list with commas, or else the one that `task` names. A sheet
/// with a faulty exercise is refused whole, since its marks would not add up.
pub fn sheet(task: &Path, folder: Option<&Path>, console: &mut Console) -> Result<Vec<Arc<Exercise>>, Stop> {
    let (lang, list) = (console.lang, task.to_string_lossy());
    let course = folder.map(|folder| course(Some(folder), console)).transpose()?;
    // The folder of submissions is often named after its exercise.
    let is_id =
        || Drill::from_id(&list).is_some() || course.clone().unwrap_or_else(Course::builtin).find(&list).is_some();
    if task.is_dir() && !is_id() {
        let (sheet, mut errors) = Course::load(task);
        errors.extend(sheet.exercises().filter_map(|exercise| exercise.errors().first().cloned()));
        return if errors.is_empty() {
            Ok(sheet.exercises().cloned().collect())
        } else {
            Err(refuse(&errors, console))
        };
    }
    let items: Vec<&str> = list.split(',').map(str::trim).filter(|item| !item.is_empty()).collect();
    if task.exists() || !list.contains(',') || items.is_empty() {
        return Ok(vec![named(task, course.as_ref(), lang)?]);
    }
    let mut sheet: Vec<Arc<Exercise>> = Vec::new();
    for item in items {
        let exercise = named(Path::new(item), course.as_ref(), lang)?;
        if sheet.iter().any(|other| other.id == exercise.id) {
            return Err(Stop::Error(tr!(lang, "batch-repeated-exercise", id = exercise.id.as_str())));
        }
        sheet.push(exercise);
    }
    Ok(sheet)
}
