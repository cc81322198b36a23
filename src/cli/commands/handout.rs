//! `nerode handout`: a copy of a course for students, without its model answers, or each student's own forms.

use std::path::{Path, PathBuf};

use crate::batch::STAMP_LINE;
use crate::cli::console::Console;
use crate::cli::new_files::{NewFiles, destination};
use crate::cli::status::{Status, Stop};
use crate::cli::{class_list, exercises, input};
use crate::exercise::{CHAPTER_FILE, Course, ExerciseError, Manuscript};
use crate::locale::tr;
use crate::report;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_name = "COURSE")]
    source: PathBuf,
    folder: PathBuf,
    #[arg(long, value_name = "LIST")]
    variants: Option<PathBuf>,
    #[arg(long, requires = "variants")]
    solutions: bool,
}

pub fn execute(arguments: &Arguments, course: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (lang, Arguments { source, folder, .. }) = (console.lang, arguments);
    if let Some(list) = &arguments.variants {
        return forms(arguments, list, course, console);
    }
    let (course, mut errors) = Course::load(source);
    errors.extend(course.exercises().flat_map(|exercise| exercise.errors()).cloned());
    errors.extend(course.chapters.iter().filter_map(|chapter| chapter.lesson.as_ref()?.read().err()).flatten());
    if !errors.is_empty() {
        return Err(exercises::refuse(&errors, console));
    }
    if destination(folder).starts_with(destination(source)) {
        return Err(Stop::Error(tr!(lang, "teaching-handout-inside", path = input::name(folder))));
    }
    let (files, revealing) = copy(&course, source, folder).map_err(|error| exercises::refuse(&[error], console))?;
    files.create(console)?;
    if !revealing.is_empty() {
        console.warning(&tr!(lang, "teaching-handout-revealing", exercises = revealing.join(", ")));
    }
    let keyed =
        course.exercises().filter(|exercise| exercise.worksheet().is_some_and(|task| task.sheet.holds_its_answers()));
    let keyed: Vec<&str> = keyed.map(|exercise| exercise.id.as_str()).collect();
    if !keyed.is_empty() {
        console.warning(&tr!(lang, "choice-handout-readable", exercises = keyed.join(", ")));
    }
    if !console.json {
        console.text(&format!("\n{}", tr!(lang, "teaching-handout-done")));
    }
    Ok(Status::Yes)
}

/// A folder for each student, with a file for each exercise, named as `nerode grade` recognises them.
fn forms(arguments: &Arguments, list: &Path, course: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (lang, sheet) = (console.lang, class_list::sheet(&arguments.source, course, console)?);
    let mut files = NewFiles::default();
    for student in class_list::read(list, console)?.participants() {
        for (number, shared) in (1..).zip(&sheet) {
            let variant = student.variant(shared).transpose().map_err(|error| exercises::refuse(&[error], console))?;
            let exercise = variant.as_ref().unwrap_or(shared);
            let (name, stamp) = match exercise.drill() {
                Some(drill) if sheet.len() == 1 => (drill.kind.name().to_owned(), Some(drill.stamp())),
                Some(drill) => (format!("{number}-{}", drill.kind.name()), Some(drill.stamp())),
                None => (exercise.id.clone(), None),
            };
            let body =
                exercise.solution(lang).filter(|_| arguments.solutions).unwrap_or_else(|| exercise.starter(lang));
            let form =
                report::form(lang, exercise, &tr!(lang, "drill-form-student", student = student.name.as_str()), &body);
            let stamp = stamp.map(|stamp| format!("{STAMP_LINE}{stamp}\n")).unwrap_or_default();
            files.add(arguments.folder.join(student.folder()).join(name + ".txt"), stamp + &form);
        }
    }
    files.create(console)?;
    if !console.json && !arguments.solutions {
        let next = tr!(lang, "drill-variants-done", task = input::name(&arguments.source), list = input::name(list));
        console.text(&format!("\n{next}"));
    }
    Ok(Status::Yes)
}

/// The handout's files, and the ids of the exercises whose reference is a right answer.
fn copy<'a>(course: &'a Course, source: &Path, folder: &Path) -> Result<(NewFiles, Vec<&'a str>), ExerciseError> {
    let (mut files, mut revealing) = (NewFiles::default(), Vec::new());
    for chapter in &course.chapters {
        let mut manuscripts = Vec::new();
        for exercise in &chapter.exercises {
            let Some(manuscript) = Manuscript::of(exercise).transpose()? else { continue };
            if manuscript.reference_solves(exercise) {
                revealing.push(exercise.id.as_str());
            }
            manuscripts.push(manuscript);
        }
        let heading = manuscripts.first().map(|first| first.path().with_file_name(CHAPTER_FILE));
        if let Some(heading) = heading.filter(|heading| source.is_dir() && heading.exists()) {
            manuscripts.push(Manuscript::read(&heading)?);
        }
        manuscripts.extend(chapter.lesson.as_ref().map(|lesson| Manuscript::read(&lesson.path)).transpose()?);
        for mut manuscript in manuscripts {
            let inner = manuscript.path().strip_prefix(source).ok().and_then(Path::parent);
            let target = inner.map_or_else(|| folder.to_owned(), |inner| folder.join(inner));
            manuscript.remove_answers();
            manuscript.into_files(&target)?.into_iter().for_each(|(path, bytes)| files.add(path, bytes));
        }
    }
    Ok((files, revealing))
}
