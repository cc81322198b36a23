//! `nerode grade`: grades files, folders and archives against an exercise or a sheet of them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indicatif::{ProgressBar, ProgressFinish};

use super::{browse, grade_table};
use crate::batch::{self, Collector, Results};
use crate::cli::console::Console;
use crate::cli::status::{Status, Stop};
use crate::cli::{class_list, delivery, exercises, input, workers};
use crate::exercise::{Exercise, Verdict};
use crate::locale::tr;
use crate::report::{self, GradeRecord};

#[derive(clap::Args)]
pub struct Arguments {
    task: PathBuf,
    #[arg(required = true)]
    path: Vec<PathBuf>,
    #[arg(long)]
    one_student: bool,
    #[arg(long, value_name = "LIST", conflicts_with = "one_student")]
    variants: Option<PathBuf>,
    #[command(flatten)]
    delivery: delivery::Arguments,
    #[command(flatten)]
    browser: browse::Arguments,
}

pub fn execute(
    arguments: &Arguments,
    folder: Option<&Path>,
    units: u64,
    console: &mut Console,
) -> Result<Status, Stop> {
    let sheet = if arguments.variants.is_some() { class_list::sheet } else { exercises::sheet };
    let exercises = sheet(&arguments.task, folder, console)?;
    let inputs: Vec<PathBuf> = arguments.path.iter().chain(&arguments.variants).cloned().collect();
    let delivery = arguments.delivery.prepare(&inputs, &exercises, console)?;
    arguments.browser.check(console.lang)?;
    let results = grade(arguments, exercises, units, console)?;
    delivery.deliver(&results, print, console)?;
    let status = results.rows().map(|(_, _, entry)| status_of(entry.grade.verdict)).max().unwrap_or(Status::Yes);
    arguments.browser.show(results, console)?;
    Ok(status)
}

fn grade(
    arguments: &Arguments,
    exercises: Vec<Arc<Exercise>>,
    units: u64,
    console: &mut Console,
) -> Result<Results, Stop> {
    let class = arguments.variants.as_ref().map(|list| class_list::read(list, console)).transpose()?;
    let found = collect(&arguments.path, &exercises, console)?;
    let paths = || arguments.path.iter().map(|path| input::name(path)).collect::<Vec<_>>().join(", ");
    if found.is_empty() && !arguments.one_student {
        return Err(Stop::Error(tr!(console.lang, "cli-grade-nothing", path = paths())));
    }
    Ok(batch::grade(exercises, found.uploads, arguments.one_student.then(paths), class.as_ref(), |jobs| {
        // It draws on standard error, and only if that is a terminal.
        let bar = ProgressBar::new(jobs.len() as u64).with_finish(ProgressFinish::AndClear);
        bar.tick();
        workers::map(jobs, |job| {
            let grade = job.grade(units);
            bar.inc(1);
            grade
        })
    }))
}

/// A mistyped path stops everything, lest a part of the marks be taken for all of them.
fn collect(paths: &[PathBuf], exercises: &[Arc<Exercise>], console: &mut Console) -> Result<Collector, Stop> {
    let lang = console.lang;
    input::one_standard_input(paths, lang)?;
    let mut found = Collector::new(exercises.iter().map(Arc::as_ref));
    for path in paths {
        if input::is_standard_input(path) {
            found.add_stream(&input::name(path), std::io::stdin().lock());
        } else {
            found.add_path(path).map_err(|error| input::unreadable(path, &error.into(), lang))?;
        }
    }
    found.notices.iter().for_each(|notice| console.warning(&report::notice(lang, notice)));
    Ok(found)
}

pub(super) fn status_of(verdict: Verdict) -> Status {
    match verdict {
        Verdict::Correct | Verdict::Passed => Status::Yes,
        Verdict::Wrong | Verdict::Invalid => Status::No,
        Verdict::Undecided => Status::Undecided,
    }
}

fn print(results: &Results, console: &mut Console) {
    if !console.json {
        return grade_table::print(results, console);
    }
    for (student, exercise, entry) in results.rows() {
        console.record(&GradeRecord::of_entry(student, exercise, entry, console.lang));
    }
}
