//! `nerode grade`: grades files and folders against one exercise.

use std::fs;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::cli::console::{BOLD, Console, PLAIN, style_of};
use crate::cli::status::{Status, Stop};
use crate::cli::submissions::{self, Submission};
use crate::cli::{exercises, input, table, workers};
use crate::exercise::{Exercise, Grade, Origin, Verdict, grade};
use crate::locale::tr;
use crate::report::{self, GradeRecord};
use crate::words::Budget;

/// Far above any answer that a person writes, and small enough to hold one for each core.
const MAX_SUBMISSION_BYTES: u64 = 8 << 20;

#[derive(clap::Args)]
pub struct Arguments {
    task: PathBuf,
    #[arg(required = true)]
    path: Vec<PathBuf>,
}

pub fn execute(
    arguments: &Arguments,
    folder: Option<&Path>,
    units: u64,
    console: &mut Console,
) -> Result<Status, Stop> {
    let lang = console.lang;
    let course = folder.map(|folder| exercises::course(Some(folder), console)).transpose()?;
    let exercise = exercises::named(&arguments.task, course.as_ref(), lang)?;
    let submissions = collect(&arguments.path, &exercise, console)?;
    let results = workers::map(&submissions, |Submission { path, obstacle }| {
        let text = obstacle.clone().map_or_else(|| input::read(path, MAX_SUBMISSION_BYTES), Err);
        let grade = text.map_or_else(Grade::unreadable, |text| grade(&exercise, &text, &Budget::new(units)));
        (grade.verdict, GradeRecord::new(input::name(path), &exercise, &grade, lang))
    });
    if console.json {
        results.iter().for_each(|(_, record)| console.record(record));
    } else {
        print_table(&results, console);
        print_summary(&results, console);
    }
    Ok(results.iter().map(|&(verdict, _)| status_of(verdict)).max().unwrap_or(Status::Yes))
}

/// A mistyped path stops everything, lest a part of the marks be taken for all of them.
fn collect(paths: &[PathBuf], exercise: &Exercise, console: &mut Console) -> Result<Vec<Submission>, Stop> {
    let lang = console.lang;
    input::one_standard_input(paths, lang)?;
    let mut all = Vec::new();
    for path in paths {
        let found = submissions::find(path).map_err(|error| input::unreadable(path, &error.into(), lang))?;
        for link in &found.skipped_links {
            console.warning(&tr!(lang, "cli-grade-link", path = input::name(link)));
        }
        all.extend(
            found.submissions.into_iter().filter(|found| found.path == *path || !is_own_file(exercise, &found.path)),
        );
    }
    if all.is_empty() {
        let paths: Vec<String> = paths.iter().map(|path| input::name(path)).collect();
        return Err(Stop::Error(tr!(lang, "cli-grade-nothing", path = paths.join(", "))));
    }
    let mut seen = FxHashSet::default();
    all.retain(|submission| seen.insert(submission.path.clone()));
    Ok(all)
}

fn is_own_file(exercise: &Exercise, path: &Path) -> bool {
    let Origin::File(own) = &exercise.origin else { return false };
    own.file_name() == path.file_name() && fs::canonicalize(own).ok() == fs::canonicalize(path).ok()
}

fn status_of(verdict: Verdict) -> Status {
    match verdict {
        Verdict::Correct | Verdict::Passed => Status::Yes,
        Verdict::Wrong | Verdict::Invalid => Status::No,
        Verdict::Undecided => Status::Undecided,
    }
}

fn print_table(results: &[(Verdict, GradeRecord)], console: &mut Console) {
    let lang = console.lang;
    let header = [tr!(lang, "cli-grade-submission"), tr!(lang, "cli-grade-verdict"), tr!(lang, "cli-grade-score")];
    let mut rows = vec![header.map(|title| (BOLD, title))];
    rows.extend(results.iter().map(|(verdict, record)| {
        let score = record.score.map_or_else(|| "?".to_owned(), |score| score.to_string());
        [
            (PLAIN, record.submission.clone()),
            (style_of(status_of(*verdict)), report::verdict(lang, *verdict)),
            (PLAIN, format!("{score}/{}", record.points)),
        ]
    }));
    let mut lines = table::align(&rows).into_iter();
    console.painted(lines.next().unwrap_or_default());
    for (line, (verdict, record)) in lines.zip(results) {
        console.painted(line);
        // In a batch, the right answers need no more than their row.
        if *verdict != Verdict::Correct || results.len() == 1 {
            record.feedback.iter().for_each(|sentence| console.detail(sentence));
        }
    }
}

fn print_summary(results: &[(Verdict, GradeRecord)], console: &mut Console) {
    let order = [Verdict::Correct, Verdict::Passed, Verdict::Wrong, Verdict::Invalid, Verdict::Undecided];
    let counts = order.map(|verdict| (verdict, results.iter().filter(|(given, _)| *given == verdict).count()));
    let parts: Vec<String> = counts
        .into_iter()
        .filter(|&(_, count)| count > 0)
        .map(|(verdict, count)| format!("{count} {}", report::verdict(console.lang, verdict).to_lowercase()))
        .collect();
    console.painted("");
    console.text(&tr!(console.lang, "cli-grade-summary", count = results.len(), verdicts = parts.join(", ")));
}
