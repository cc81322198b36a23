//! `nerode progress`: how far the learners in a folder of stores are, by chapter.

use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serde::Serialize;

use crate::cli::console::{BOLD, Console, PLAIN};
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, input, table};
use crate::exercise::{Chapter, Course};
use crate::locale::{Lang, tr};
use crate::report::{self, results::inert};
use crate::store::{Key, Record, Stores};

const MICROSECONDS: i64 = 1_000_000;
const DAY: u64 = 24 * 60 * 60;

#[derive(clap::Args)]
pub struct Arguments {
    folder: PathBuf,
    #[arg(long)]
    csv: bool,
}

#[derive(Serialize)]
struct Row<'a> {
    learner: String,
    solved: usize,
    /// Worked on, and not solved.
    begun: usize,
    exercises: usize,
    attempts: u64,
    solutions_seen: usize,
    /// In seconds since 1970.
    last_worked: Option<u64>,
    chapters: Vec<Part<'a>>,
}

#[derive(Serialize)]
struct Part<'a> {
    id: &'a str,
    title: &'a str,
    exercises: usize,
    solved: Vec<&'a str>,
    begun: Vec<&'a str>,
}

pub fn execute(arguments: &Arguments, course: Option<&Path>, console: &mut Console) -> Result<Status, Stop> {
    let (lang, folder) = (console.lang, &arguments.folder);
    if arguments.csv && console.json {
        return Err(Stop::Error(tr!(lang, "lab-progress-two-formats")));
    }
    let course = exercises::course(course, console)?;
    let keys = Key::of_course(&course);
    let unreadable = |path: &Path, cause: io::Error| {
        tr!(lang, "lab-progress-unreadable", path = input::name(path), cause = cause.to_string())
    };
    let stores = Stores(folder).all().map_err(|cause| Stop::Error(unreadable(folder, cause)))?;
    let (mut rows, mut strangers, mut status) = (Vec::new(), 0, Status::Yes);
    for (learner, store) in stores {
        match store.survey(&keys) {
            Ok(survey) => {
                let problems = survey.records.iter().filter_map(|record| record.problem.as_ref());
                problems.for_each(|problem| console.warning(&report::uncounted_work(lang, problem)));
                strangers += usize::from(survey.others > 0);
                rows.push(Row::new(learner, &survey.records, &course, lang));
            }
            // A row of zeros would say that the learner did nothing.
            Err(cause) => status = console.report(Stop::Error(unreadable(&folder.join(learner), cause))),
        }
    }
    if strangers > 0 {
        console.warning(&tr!(lang, "lab-progress-other-course", count = strangers));
    }
    if console.json {
        rows.iter().for_each(|row| console.record(row));
    } else if arguments.csv {
        let failed = |cause: io::Error| Stop::Error(tr!(lang, "cli-write-failed", cause = cause.to_string()));
        console.file(&spreadsheet(&rows, &course, lang).map_err(failed)?);
    } else if rows.is_empty() {
        console.text(&tr!(lang, "lab-progress-nobody", path = input::name(folder)));
    } else {
        print(&rows, &course, console);
    }
    Ok(status)
}

impl<'a> Row<'a> {
    fn new(learner: String, records: &[Record], course: &'a Course, lang: Lang) -> Self {
        let mut rest = records.iter();
        let part = |chapter: &'a Chapter| {
            let (mut solved, mut begun) = (Vec::new(), Vec::new());
            for (exercise, record) in chapter.exercises.iter().zip(&mut rest) {
                if record.solved {
                    solved.push(exercise.id.as_str());
                } else if record.is_begun() {
                    begun.push(exercise.id.as_str());
                }
            }
            Part { id: &chapter.id, title: chapter.title.get(lang), exercises: chapter.exercises.len(), solved, begun }
        };
        let chapters: Vec<Part> = course.chapters.iter().map(part).collect();
        let times = records.iter().filter_map(|record| u64::try_from(record.worked_at() / MICROSECONDS).ok());
        Row {
            learner,
            solved: chapters.iter().map(|part| part.solved.len()).sum(),
            begun: chapters.iter().map(|part| part.begun.len()).sum(),
            exercises: records.len(),
            attempts: records.iter().map(|record| u64::from(record.attempts)).sum(),
            solutions_seen: records.iter().filter(|record| record.solution_seen).count(),
            last_worked: times.max().filter(|&time| time > 0),
            chapters,
        }
    }

    fn idle_days(&self) -> Option<u64> {
        Some(SystemTime::UNIX_EPOCH.elapsed().ok()?.as_secs().saturating_sub(self.last_worked?) / DAY)
    }
}

/// Chapters go by number, as their titles would make the table too wide. The titles follow it.
fn print(rows: &[Row], course: &Course, console: &mut Console) {
    let lang = console.lang;
    let widest = course.chapters.iter().map(|chapter| chapter.exercises.len()).fold(course.chapters.len(), usize::max);
    let width = widest.to_string().len();
    let columns = |counts: Vec<usize>| {
        let count = |&count: &usize| if count == 0 { format!("{:>width$}", "-") } else { format!("{count:>width$}") };
        counts.iter().map(count).collect::<Vec<_>>().join(" ")
    };
    let header = [
        tr!(lang, "lab-progress-learner"),
        columns((1..=course.chapters.len()).collect()),
        tr!(lang, "lab-progress-solved"),
        tr!(lang, "lab-progress-begun"),
        tr!(lang, "lab-progress-last"),
    ];
    let mut cells = vec![header.map(|text| (BOLD, text))];
    cells.extend(rows.iter().map(|row| {
        let last = row.idle_days().map_or("-".into(), |days| tr!(lang, "lab-progress-days", days = days));
        let chapters = columns(row.chapters.iter().map(|part| part.solved.len()).collect());
        [row.learner.clone(), chapters, format!("{}/{}", row.solved, row.exercises), row.begun.to_string(), last]
            .map(|text| (PLAIN, text))
    }));
    table::align(console, &cells).into_iter().for_each(|line| console.painted(line));
    console.painted("");
    console.text(&tr!(lang, "lab-progress-legend"));
    for (number, chapter) in (1..).zip(&course.chapters) {
        console.text(&format!("{number:>width$}  {} ({})", chapter.title.get(lang), chapter.exercises.len()));
    }
}

fn spreadsheet(rows: &[Row], course: &Course, lang: Lang) -> io::Result<Vec<u8>> {
    const HEADER: [&str; 7] = ["learner", "solved", "begun", "exercises", "attempts", "solutions_seen", "idle_days"];
    let mut writer = csv::Writer::from_writer(Vec::new());
    let titles = course.chapters.iter().map(|chapter| chapter.title.get(lang).as_str());
    writer.write_record(HEADER.into_iter().chain(titles).map(inert))?;
    for row in rows {
        let cells = [
            inert(&row.learner),
            row.solved.to_string(),
            row.begun.to_string(),
            row.exercises.to_string(),
            row.attempts.to_string(),
            row.solutions_seen.to_string(),
            row.idle_days().map(|days| days.to_string()).unwrap_or_default(),
        ];
        writer.write_record(cells.into_iter().chain(row.chapters.iter().map(|part| part.solved.len().to_string())))?;
    }
    writer.into_inner().map_err(|error| error.into_error())
}
