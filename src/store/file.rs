//! A file of the learner's own that the workbench saves as it is edited.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fs, io};

use super::Problem;
use super::atomic::{self, Access};
use crate::notation::source::{self, LoadError};

/// A file being edited. Its clones share the knowledge of what it held when it was last read or written.
#[derive(Clone, Debug)]
pub struct OpenFile {
    path: PathBuf,
    known: Arc<Mutex<Option<String>>>,
}

impl OpenFile {
    /// Reads the file. One that does not exist is created by the first save.
    pub fn open(path: &Path) -> Result<Self, LoadError> {
        let text = if matches!(path.try_exists(), Ok(false)) { None } else { Some(source::load(path)?) };
        Ok(OpenFile { path: path.to_owned(), known: Arc::new(Mutex::new(text)) })
    }

    /// The path as it was given.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The text as last read or saved; `None` for a new file.
    pub fn text(&self) -> Option<String> {
        self.known().clone()
    }

    pub(super) fn save(&self, text: &str) -> Result<Vec<Problem>, Problem> {
        let known = self.text();
        if known.as_deref() == Some(text) {
            return Ok(Vec::new());
        }
        let notes = self.write(text, known.as_deref()).map_err(|error| Problem::unwritable(&self.path, error))?;
        *self.known() = Some(text.to_owned());
        Ok(notes)
    }

    fn write(&self, text: &str, known: Option<&str>) -> io::Result<Vec<Problem>> {
        let mut notes = Vec::new();
        let mut crlf = false;
        if let Some(permissions) = atomic::writable_permissions(&self.path)? {
            let bytes = fs::read(&self.path)?;
            crlf = bytes.windows(2).any(|pair| pair == b"\r\n");
            let expected = |found: &str| Some(found) == known || found == text;
            // What was written need not decode to itself: it may start with a byte order mark, or be too long.
            let unchanged = str::from_utf8(&bytes).is_ok_and(expected)
                || source::decode(&bytes).is_ok_and(|found| expected(&found));
            if !unchanged {
                let copy = atomic::keep_copy(|n| self.conflict_copy(n), &bytes, Access::Private)?;
                fs::set_permissions(&copy, permissions)?;
                notes.push(Problem::ChangedOutside { path: self.path.clone(), copy });
            }
        }
        let text = if crlf { text.replace('\n', "\r\n") } else { text.to_owned() };
        atomic::replace(&self.path, text.as_bytes(), Access::Usual)?;
        Ok(notes)
    }

    /// `a.dfa` gives `a.conflict-1.dfa`: the extension stays, as it may name the kind.
    fn conflict_copy(&self, number: usize) -> PathBuf {
        let mut ending = OsString::from(format!("conflict-{number}"));
        if let Some(extension) = self.path.extension() {
            ending.push(".");
            ending.push(extension);
        }
        self.path.with_extension(ending)
    }

    fn known(&self) -> MutexGuard<'_, Option<String>> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
