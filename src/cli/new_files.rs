//! Writes a set of new files, and never replaces one.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::console::Console;
use super::input;
use super::status::Stop;
use crate::locale::{Lang, tr};

#[derive(Default)]
pub struct NewFiles(BTreeMap<PathBuf, NewFile>);

struct NewFile {
    bytes: Vec<u8>,
    is_program: bool,
}

impl NewFiles {
    pub fn add(&mut self, path: PathBuf, bytes: impl Into<Vec<u8>>) {
        self.0.insert(path, NewFile { bytes: bytes.into(), is_program: false });
    }

    pub fn add_program(&mut self, path: PathBuf, bytes: impl Into<Vec<u8>>) {
        self.0.insert(path, NewFile { bytes: bytes.into(), is_program: true });
    }

    /// Writes all files and lists them, or none if one of them exists.
    pub fn create(&self, console: &mut Console) -> Result<(), Stop> {
        let lang = console.lang;
        if let Some(path) = self.0.keys().find(|path| path.symlink_metadata().is_ok()) {
            return Err(Stop::Error(tr!(lang, "teaching-exists", path = input::name(path))));
        }
        for (path, file) in &self.0 {
            file.create(path).map_err(|cause| unwritable(path, &cause, lang))?;
            match console.json {
                true => console.record(&serde_json::json!({ "created": input::name(path) })),
                false => console.text(&input::name(path)),
            }
        }
        Ok(())
    }
}

impl NewFile {
    fn create(&self, path: &Path) -> io::Result<()> {
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        let mut options = File::options();
        if self.is_program {
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o777);
        }
        options.write(true).create_new(true).open(path)?.write_all(&self.bytes)
    }
}

pub fn unwritable(path: &Path, cause: &io::Error, lang: Lang) -> Stop {
    Stop::Error(tr!(lang, "teaching-unwritable", path = input::name(path), cause = cause.to_string()))
}

/// Where `path` leads through links and `..`, even if its last parts do not exist yet.
pub fn destination(path: &Path) -> PathBuf {
    let mut resolved = std::env::current_dir().unwrap_or_default();
    for part in path.components() {
        match part {
            std::path::Component::ParentDir => _ = resolved.pop(),
            _ => resolved.push(part),
        }
        resolved = resolved.canonicalize().unwrap_or(resolved);
    }
    resolved
}
