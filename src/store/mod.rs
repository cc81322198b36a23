//! The learner's drafts and progress: one plain TOML file an exercise.
//!
//! Nothing here destroys work. A save merges with what is on disk under a lock, a draft that would be replaced
//! unseen is copied first, and a file that cannot be read is left as it is.

mod atomic;
mod file;
mod format;
mod key;
mod lab;
mod milestones;
mod record;
mod saver;
pub mod settings;
mod survey;
#[cfg(test)]
mod tests;

use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, io, thread};

use etcetera::BaseStrategy;

use atomic::Access;
pub use atomic::write_atomically;
pub use file::OpenFile;
pub use format::Damage;
use format::Stored;
pub use key::Key;
pub use lab::{LONGEST_NAME, Learner, Refusal, Stores};
pub use milestones::{Sitting, Success};
pub use record::Record;
pub use saver::Saver;
pub use survey::Survey;

/// How many files an exercise may have: its own, and the siblings that stand in for unreadable ones.
const SLOTS: usize = 9;
const LOCK_TRIES: usize = 300;
const LOCK_PAUSE: Duration = Duration::from_millis(10);

/// Something about saving that the learner has to know.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// `path` cannot be used and stays untouched; work is saved in `instead`.
    Damaged { path: PathBuf, damage: Damage, instead: PathBuf },
    /// Work could not be saved in `path`.
    Unwritable { path: PathBuf, reason: Reason },
    /// There is neither `$NERODE_HOME` nor a home folder.
    NoHome,
    /// Another tutor saved a different draft meanwhile, which is now in `copy`.
    OtherDraft { copy: PathBuf },
    /// Another program changed `path` meanwhile; its version is now in `copy`.
    ChangedOutside { path: PathBuf, copy: PathBuf },
    /// Text that could not be saved in its place went to `copy` on leaving.
    Rescued { copy: PathBuf },
}

/// An I/O error in a form that can be compared and cloned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason {
    pub kind: io::ErrorKind,
    /// The operating system's wording.
    pub detail: String,
}

impl From<io::Error> for Reason {
    fn from(error: io::Error) -> Self {
        Reason { kind: error.kind(), detail: error.to_string() }
    }
}

impl Problem {
    fn unwritable(path: &Path, error: io::Error) -> Self {
        Problem::Unwritable { path: path.to_owned(), reason: error.into() }
    }
}

/// The folder with the learner's work. Opening and reading it create nothing. The default has no folder.
#[derive(Clone, Debug, Default)]
pub struct Store {
    home: Option<PathBuf>,
    /// Nothing may be written outside `home`.
    is_confined: bool,
}

/// What the files of one exercise hold, and where its next save goes.
struct Found {
    stored: Stored,
    target: Option<PathBuf>,
    problem: Option<Problem>,
}

impl Store {
    /// The store in `$NERODE_HOME`, else in the platform's data folder.
    pub fn open() -> Self {
        match env::var_os("NERODE_HOME").filter(|home| !home.is_empty()) {
            Some(home) => Store::at(home),
            None => Store {
                home: etcetera::base_strategy::choose_native_strategy().ok().map(|base| base.data_dir().join("nerode")),
                is_confined: false,
            },
        }
    }

    /// The store in the given folder.
    pub fn at(home: impl Into<PathBuf>) -> Self {
        Store { home: Some(home.into()), is_confined: false }
    }

    /// The work on one exercise; empty if there is none.
    pub fn load(&self, key: &Key) -> Record {
        match &self.home {
            Some(home) => {
                let found = find(&home.join("progress"), key);
                Record::loaded(found.stored, found.problem)
            }
            None => Record::loaded(Stored::default(), Some(Problem::NoHome)),
        }
    }

    /// Where text goes that cannot be saved in its place.
    fn refuge(&self) -> Option<PathBuf> {
        if self.is_confined { self.home.clone() } else { Some(env::temp_dir()) }
    }

    /// Merges the record into its file. On success, returns what the learner should know all the same.
    fn save(&self, key: &Key, record: &Record) -> Result<Vec<Problem>, Problem> {
        let home = self.home.as_ref().ok_or(Problem::NoHome)?;
        let folder = home.join("progress");
        let _lock = lock(&folder).map_err(|error| Problem::unwritable(&folder, error))?;
        let Found { mut stored, target, problem } = find(&folder, key);
        let target = target.ok_or_else(|| Problem::unwritable(&folder, io::ErrorKind::AlreadyExists.into()))?;
        // Damage that was reported on loading is no news.
        let mut notes = Vec::from_iter(problem.filter(|problem| record.problem.as_ref() != Some(problem)));

        if let Some(draft) = record.merge_into(&mut stored) {
            let drafts = home.join("drafts");
            let name = |n| drafts.join(format!("{}.{n}.txt", key.name()));
            let copy = atomic::keep_copy(name, draft.as_bytes(), Access::Private);
            notes.push(Problem::OtherDraft { copy: copy.map_err(|error| Problem::unwritable(&drafts, error))? });
        }
        stored.worked_at = now();
        let written = stored.to_toml().and_then(|text| atomic::replace(&target, text.as_bytes(), Access::Private));
        written.map_err(|error| Problem::unwritable(&target, error))?;
        record.mark_saved();
        Ok(notes)
    }
}

/// Reads every file of an exercise. The newest readable one gives the draft, and all of them add their progress, so
/// repairing or deleting a damaged file loses nothing.
fn find(folder: &Path, key: &Key) -> Found {
    let (mut readable, mut vacant, mut damaged) = (Vec::new(), None, None);
    for slot in 1..=SLOTS {
        let suffix = if slot == 1 { String::new() } else { format!("~{slot}") };
        let path = folder.join(format!("{}{suffix}.toml", key.name()));
        match Stored::read(&path) {
            Ok(Some(stored)) => readable.push((stored, path)),
            Ok(None) => vacant = vacant.or(Some(path)),
            Err(damage) => damaged = damaged.or(Some((path, damage))),
        }
    }
    readable.sort_by_key(|(stored, _)| stored.worked_at);
    let (mut stored, target) =
        readable.pop().map_or((Stored::default(), vacant), |(stored, path)| (stored, Some(path)));
    for (older, _) in &readable {
        stored.add_progress(older);
    }
    let problem = damaged.map(|(path, damage)| match (&target, damage) {
        (Some(instead), damage) => Problem::Damaged { path, damage, instead: instead.clone() },
        (None, Damage::Unreadable(reason)) => Problem::Unwritable { path, reason },
        (None, _) => Problem::unwritable(&path, io::ErrorKind::AlreadyExists.into()),
    });
    Found { stored, target, problem }
}

/// Keeps other tutors from saving until the file is dropped. The wait is bounded, since the holder may be suspended.
fn lock(folder: &Path) -> io::Result<File> {
    fs::create_dir_all(folder)?;
    let file = File::options().create(true).append(true).open(folder.join(".lock"))?;
    for _ in 0..LOCK_TRIES {
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => thread::sleep(LOCK_PAUSE),
            // Some network file systems have no locks; saving without one beats not saving.
            Ok(()) | Err(TryLockError::Error(_)) => return Ok(file),
        }
    }
    Err(io::ErrorKind::ResourceBusy.into())
}

/// Microseconds since 1970: fine enough to order two saves in a row.
fn now() -> i64 {
    SystemTime::UNIX_EPOCH.elapsed().map_or(1, |time| i64::try_from(time.as_micros()).unwrap_or(i64::MAX))
}
