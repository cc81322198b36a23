//! Reads the uploads in files, folders and streams. What cannot be read stays in the list, with the reason.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::limits::{DOWNLOAD, FILE_BYTES, HANDED_IN, INFLATED_BYTES, KEPT_BYTES, ORDINARY_BYTES};
use super::{archive, layout, online_text};
use crate::exercise::{ArchiveFault, Exercise, Obstacle, Origin};
use crate::notation::source::{self, LoadError};

/// Enough of a file to tell text from an archive or a picture.
const HEAD_BYTES: u64 = 4096;

pub struct Upload {
    /// A file in an archive has the archive as its folder.
    pub path: String,
    pub content: Result<String, Obstacle>,
}

impl Upload {
    /// It stands for a place that holds nothing but litter, and may be a student's.
    pub(super) fn is_vacant(&self) -> bool {
        self.content == Err(Obstacle::Missing)
    }

    /// The folders and archives that it lies in, then its name, which is empty for a vacant place.
    pub(super) fn parts(&self) -> Vec<&str> {
        let parts = self.path.split(std::path::is_separator).filter(|part| !matches!(*part, "" | "."));
        parts.chain(self.is_vacant().then_some("")).collect()
    }
}

/// What is left out although it may be an answer.
pub enum Notice {
    FolderLink(String),
    /// Of an archive's entries with one name, only the last is read.
    RepeatedNames(String),
}

#[derive(Default)]
pub struct Collector {
    /// In the order in which they were added, and within a folder or an archive by path.
    pub uploads: Vec<Upload>,
    pub notices: Vec<Notice>,
    /// The exercises' own files, which are no answers.
    exercises: Vec<PathBuf>,
    seen: FxHashSet<PathBuf>,
    pub(super) kept: u64,
    pub(super) inflated: u64,
    /// The id of the student whose files are being read, and what was kept and inflated before them.
    turn: (String, u64),
}

impl Collector {
    pub fn new<'a>(exercises: impl Iterator<Item = &'a Exercise>) -> Self {
        let files = exercises.filter_map(|exercise| match &exercise.origin {
            Origin::File(path) => fs::canonicalize(path).ok(),
            Origin::Builtin | Origin::Drill(_) => None,
        });
        Self { exercises: files.collect(), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.uploads.iter().all(|upload| upload.is_vacant() || upload.content == Err(ArchiveFault::Empty.into()))
    }

    pub fn add_stream(&mut self, name: &str, stream: impl Read) {
        self.add(name, |this| this.read(name, stream, 0, 0));
    }

    /// A path that is named is taken as it is, hidden or linked. Fails if nothing is there.
    pub fn add_path(&mut self, path: &Path) -> io::Result<()> {
        if !fs::metadata(path)?.is_dir() {
            self.add_file(path, true);
            return Ok(());
        }
        let mut pending = self.children(path)?;
        while let Some(path) = pending.pop() {
            let name = path.to_string_lossy().into_owned();
            match fs::symlink_metadata(&path).map(|found| found.file_type()) {
                _ if is_litter(&file_name(&path)) => self.keep(name, Err(Obstacle::Missing)),
                Ok(kind) if kind.is_dir() => match self.children(&path) {
                    Ok(inner) => pending.extend(inner),
                    Err(error) => self.keep(name, Err(error.into())),
                },
                _ if self.is_exercise(&path) => {}
                Ok(kind) if kind.is_file() => self.add_file(&path, false),
                Ok(kind) if kind.is_symlink() && path.is_dir() => self.notices.push(Notice::FolderLink(name)),
                Ok(kind) if kind.is_symlink() => self.keep(name, Err(Obstacle::Link)),
                Ok(_) => self.keep(name, Err(Obstacle::Special)),
                Err(error) => self.keep(name, Err(error.into())),
            }
        }
        Ok(())
    }

    /// Without nameless litter, and the first by name last.
    fn children(&mut self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
        paths.retain(|path| !is_litter(&file_name(path)) || is_signed_litter(&file_name(path)));
        paths.sort_by(|a, b| b.cmp(a));
        if paths.is_empty() {
            self.keep(folder.to_string_lossy().into_owned(), Err(Obstacle::Missing));
        }
        Ok(paths)
    }

    fn is_exercise(&self, path: &Path) -> bool {
        let is_own =
            |own: &PathBuf| own.file_name() == path.file_name() && path.canonicalize().is_ok_and(|p| p == *own);
        self.exercises.iter().any(is_own)
    }

    fn add_file(&mut self, path: &Path, is_named: bool) {
        if !self.seen.insert(path.to_owned()) {
            return;
        }
        let name = path.to_string_lossy();
        self.add(&name, |this| {
            let mut file = File::open(path)?;
            let metadata = file.metadata()?;
            let head = head(&mut file)?;
            // A download can be larger than the memory, so it is read where it lies.
            if is_named && metadata.is_file() && archive::is_archive(&head) {
                if metadata.len() > DOWNLOAD.bytes {
                    return Err(ArchiveFault::TooLarge(DOWNLOAD.bytes).into());
                }
                return this.read_archive(&name, BufReader::new(file), DOWNLOAD, 1);
            }
            this.read(&name, head.as_slice().chain(file), metadata.len(), 0)
        });
    }

    /// Whatever `read` kept before it failed gives way to the reason.
    pub(super) fn add(&mut self, path: &str, read: impl FnOnce(&mut Self) -> Result<(), Obstacle>) {
        let (count, kept) = (self.uploads.len(), self.kept);
        if let Err(obstacle) = read(self) {
            self.uploads.truncate(count);
            self.kept = kept;
            self.keep(path.to_owned(), Err(obstacle));
        }
    }

    fn keep(&mut self, path: String, content: Result<String, Obstacle>) {
        self.kept += (size_of::<Upload>() + path.len() + content.as_ref().map_or(0, String::len)) as u64;
        self.uploads.push(Upload { path, content });
    }

    /// The second half of what a run may hold is for those who have not had much of it.
    fn has_room(&mut self, path: &str) -> bool {
        let (id, used) = (layout::likely_id(path), self.kept + self.inflated);
        if id != Some(self.turn.0.as_str()) {
            self.turn = (id.unwrap_or_default().to_owned(), used);
        }
        let divisor = if used.saturating_sub(self.turn.1) > FILE_BYTES { 2 } else { 1 };
        self.kept <= KEPT_BYTES / divisor && self.inflated <= INFLATED_BYTES / divisor
    }

    /// Reads a text or an archive that lies within `depth` archives. The `stated` size can only
    /// bring a refusal sooner: the limits hold for the bytes that really come.
    pub(super) fn read(&mut self, path: &str, mut from: impl Read, stated: u64, depth: usize) -> Result<(), Obstacle> {
        if !self.has_room(path) {
            return Err(Obstacle::BatchFull);
        }
        let mut bytes = Vec::new();
        self.fill(&mut bytes, &mut from, HEAD_BYTES, depth)?;
        let is_archive = archive::is_archive(&bytes);
        let too_large = Obstacle::Unreadable(LoadError::TooLarge { limit: FILE_BYTES });
        if let Some(format) = source::Format::of(&bytes).filter(|_| !is_archive) {
            return Err(Obstacle::Unreadable(LoadError::Format(format)));
        }
        let (limit, refusal) = match is_archive {
            true => (HANDED_IN.bytes, ArchiveFault::TooLarge(HANDED_IN.bytes).into()),
            false if stated > FILE_BYTES => return Err(too_large),
            false if source::decode(&bytes) == Err(LoadError::Binary) => return Err(not_text(path)),
            false if self.kept > KEPT_BYTES / 2 => (ORDINARY_BYTES, Obstacle::BatchFull),
            false => (FILE_BYTES, too_large),
        };
        if stated > limit || self.fill(&mut bytes, &mut from, limit + 1, depth)? > limit {
            return Err(refusal);
        }
        if is_archive {
            return self.read_archive(path, Cursor::new(bytes), HANDED_IN, depth + 1);
        }
        let text = source::decode(&bytes).map_err(Obstacle::Unreadable)?;
        let text = layout::typed_html(path, &text).map(online_text::plain).unwrap_or(text);
        self.keep(path.to_owned(), Ok(text));
        Ok(())
    }

    /// Reads on until `bytes` has `length` bytes or the file ends, and tells how many it has.
    fn fill(&mut self, bytes: &mut Vec<u8>, from: impl Read, length: u64, depth: usize) -> Result<u64, Obstacle> {
        let before = bytes.len() as u64;
        let outcome = from.take(length.saturating_sub(before)).read_to_end(bytes);
        if depth == 0 {
            outcome?;
        } else {
            self.inflated += bytes.len() as u64 - before;
            outcome.map_err(|_| Obstacle::DamagedEntry)?;
        }
        Ok(bytes.len() as u64)
    }
}

fn head(file: &mut File) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    file.take(HEAD_BYTES).read_to_end(&mut head)?;
    Ok(head)
}

fn not_text(path: &str) -> Obstacle {
    match path.to_lowercase().ends_with(".zip") {
        true => ArchiveFault::Damaged.into(),
        false => Obstacle::Unreadable(LoadError::Binary),
    }
}

fn file_name(path: &Path) -> Cow<'_, str> {
    path.file_name().unwrap_or_default().to_string_lossy()
}

/// In a flat download, the name of a piece of litter may be all that tells of a student.
pub(super) fn is_signed_litter(name: &str) -> bool {
    is_litter(name)
        && name.starts_with(char::is_alphanumeric)
        && layout::moodle(name).or(layout::canvas(name)).is_some()
}

/// What file managers, archivers and editors leave behind.
pub(super) fn is_litter(name: &str) -> bool {
    let name = name.to_lowercase();
    // Students with one name often have a full stop as the other.
    let is_hidden = name.starts_with('.') && name != ".." && !name.starts_with(". ");
    is_hidden
        || name.starts_with("~$")
        || name.starts_with('#') && name.ends_with('#')
        || ["~", ".bak", ".swp"].iter().any(|end| name.ends_with(end))
        || ["__macosx", "thumbs.db", "desktop.ini", "icon\r"].contains(&name.as_str())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether a file of this size is read.
    fn takes(collector: &mut Collector, path: &str, bytes: u64) -> bool {
        collector.add_stream(path, io::repeat(b'a').take(bytes));
        let content = &collector.uploads.last().unwrap().content;
        assert!(content.is_ok() || *content == Err(Obstacle::BatchFull));
        content.is_ok()
    }

    #[test]
    fn a_run_stops_reading_at_its_limits() {
        let mut half = Collector { kept: KEPT_BYTES / 2 + 1, ..Collector::default() };
        assert!(!takes(&mut half, "large", ORDINARY_BYTES + 1) && takes(&mut half, "ordinary", ORDINARY_BYTES));
        for (kept, inflated) in [(KEPT_BYTES + 1, 0), (0, INFLATED_BYTES + 1)] {
            assert!(!takes(&mut Collector { kept, inflated, ..Collector::default() }, "a", 1));
        }
    }

    #[test]
    fn one_student_cannot_use_up_the_run() {
        for (kept, inflated) in [(KEPT_BYTES / 2, 0), (0, INFLATED_BYTES / 2 + 1)] {
            let mut collector = Collector::default();
            assert!(takes(&mut collector, "Ada_1_assignsubmission_file/a", 1));
            collector.kept += kept;
            collector.inflated += inflated;
            assert!(!takes(&mut collector, "Ada_1_assignsubmission_file/b", 1));
            assert!(takes(&mut collector, "Bo_2_assignsubmission_file/a", 1));
        }
    }
}
