//! `nerode watch`: grades a file each time it is saved, for those who write in their own editor.

use std::fs::File;
use std::io::{IsTerminal, Read, stdout};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::sleep;
use std::time::{Duration, SystemTime};

use super::grade::status_of;
use crate::batch::{self, Collector, Entry};
use crate::cli::console::{BOLD, Console, PLAIN, paint, style_of};
use crate::cli::new_files::unwritable;
use crate::cli::status::{Status, Stop};
use crate::cli::{exercises, input};
use crate::exercise::Exercise;
use crate::locale::tr;
use crate::notation;
use crate::report::{self, GradeRecord};
use crate::store::{self, Key, Saver, Store};

/// The file is polled, since change notices miss writes from other machines and follow a file that is renamed away.
const PAUSE: Duration = Duration::from_millis(100);
/// A coarse clock can give two saves the same time, so this much of the text is compared as well.
const COMPARED_BYTES: u64 = 1 << 16;
const CLEAR_SCREEN: &str = "\x1b[H\x1b[2J";

#[derive(clap::Args)]
pub struct Arguments {
    task: PathBuf,
    file: PathBuf,
}

/// Tells one save from the next.
#[derive(Clone, PartialEq, Eq)]
struct Version {
    modified: Option<SystemTime>,
    length: u64,
    start: Vec<u8>,
}

impl Version {
    /// Opening the file makes NFS look at the server again.
    fn of(path: &Path) -> Option<Self> {
        let file = path.is_file().then(|| File::open(path))?.ok()?;
        let (metadata, mut start) = (file.metadata().ok()?, Vec::new());
        file.take(COMPARED_BYTES).read_to_end(&mut start).ok()?;
        Some(Self { modified: metadata.modified().ok(), length: metadata.len(), start })
    }
}

pub fn execute(
    arguments: &Arguments,
    folder: Option<&Path>,
    units: u64,
    console: &mut Console,
) -> Result<Status, Stop> {
    let (lang, path) = (console.lang, arguments.file.as_path());
    let course = folder.map(|folder| exercises::course(Some(folder), console)).transpose()?;
    let exercise = exercises::named(&arguments.task, course.as_ref(), lang)?;
    let exercise = Store::open().load(&Key::of(&exercise)).keep(exercise);
    if input::is_standard_input(path) || path.exists() && !path.is_file() {
        return Err(Stop::Error(tr!(lang, "habits-watch-no-file", path = input::name(path))));
    }
    let is_new = !path.exists();
    if is_new {
        let written = store::write_atomically(path, exercise.starter(lang).as_bytes());
        written.map_err(|cause| unwritable(path, &cause, lang))?;
    }
    File::open(path).map_err(|error| input::unreadable(path, &error.into(), lang))?;
    let interrupted = interruption();
    let (mut seen, mut graded, mut round) = (Version::of(path), None, 0);
    while !interrupted.load(Ordering::Relaxed) && !console.is_closed() {
        let now = Version::of(path);
        // A file that differs from a moment ago may be half written.
        if now == seen && now != graded {
            round += 1;
            show_task(&exercise, round, console);
            if let Err(stop) = grade(&exercise, path, units, console) {
                console.report(stop);
            }
            show_waiting(path, round, is_new, console);
            graded.clone_from(&now);
        }
        seen = now;
        sleep(PAUSE);
    }
    Ok(Status::Yes)
}

/// Set by Ctrl+C. A second one does not wait for the grade.
fn interruption() -> Arc<AtomicBool> {
    let interrupted = Arc::new(AtomicBool::new(false));
    #[cfg(unix)]
    for signal in [signal_hook::consts::SIGINT, signal_hook::consts::SIGTERM] {
        // Without the handlers the signal ends the process at once, which loses nothing.
        let _ = signal_hook::flag::register_conditional_default(signal, Arc::clone(&interrupted));
        let _ = signal_hook::flag::register(signal, Arc::clone(&interrupted));
    }
    interrupted
}

/// A terminal shows the task with only the latest grade. A log gets the task once.
fn show_task(exercise: &Exercise, round: usize, console: &mut Console) {
    let (lang, is_screen) = (console.lang, stdout().is_terminal());
    if console.json {
        return;
    }
    if is_screen || round == 1 {
        let clear = if is_screen { CLEAR_SCREEN } else { "" };
        console.painted(format_args!("{clear}{}", paint(BOLD, exercise.title.get(lang))));
        console.text(exercise.task.get(lang).trim_end());
        report::requirements(lang, exercise).iter().for_each(|requirement| console.detail(requirement));
    }
    console.painted("");
    console.flush();
}

fn show_waiting(path: &Path, round: usize, is_new: bool, console: &mut Console) {
    let (lang, path) = (console.lang, input::name(path));
    if !console.json {
        console.painted("");
        if is_new && round == 1 {
            console.text(&tr!(lang, "habits-watch-created", path = path.as_str()));
        }
        console.text(&tr!(lang, "habits-watch-waiting", round = round, path = path));
    }
    console.flush();
}

/// Takes the way of `nerode grade`, so that both say the same.
fn grade(exercise: &Arc<Exercise>, path: &Path, units: u64, console: &mut Console) -> Result<(), Stop> {
    let lang = console.lang;
    let mut found = Collector::new(std::iter::once(exercise.as_ref()));
    found.add_path(path).map_err(|error| input::unreadable(path, &error.into(), lang))?;
    found.notices.iter().for_each(|notice| console.warning(&report::notice(lang, notice)));
    let sheet = vec![Arc::clone(exercise)];
    let results =
        batch::grade(sheet, found.uploads, None, None, |jobs| jobs.iter().map(|job| job.grade(units)).collect());
    for (student, _, entry) in results.rows() {
        if entry.grade.is_solved() {
            record_solved(exercise, entry, console);
        }
        let (record, verdict) = (GradeRecord::of_entry(student, exercise, entry, lang), entry.grade.verdict);
        if console.json {
            console.record(&record);
            continue;
        }
        let score = super::grade_table::fraction(record.score, record.points);
        let verdict = paint(style_of(status_of(verdict)), &report::verdict(lang, verdict));
        console.painted(format_args!("{verdict}  {}", paint(PLAIN, &score)));
        record.feedback.iter().for_each(|sentence| console.detail(sentence));
    }
    Ok(())
}

/// A draft that the learner has in the tutor stays as it is.
fn record_solved(exercise: &Arc<Exercise>, entry: &Entry, console: &mut Console) {
    let (saver, key) = (Saver::new(Store::open(), drop), Key::of(exercise));
    let mut record = saver.load(&key);
    record.keep(Arc::clone(exercise));
    if !record.solved {
        (record.solved, record.attempts) = (true, record.attempts.saturating_add(1));
        record.answer = record.answer.take().or_else(|| entry.text.clone().filter(|text| !notation::is_jflap(text)));
        saver.save(&key, &record);
    }
    saver.finish().iter().for_each(|problem| console.warning(&report::store_problem(console.lang, problem)));
}
