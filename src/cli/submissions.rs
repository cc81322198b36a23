//! Finds the submissions among files and folders.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::input;
use crate::notation::source::LoadError;

#[derive(Default)]
pub struct Found {
    /// In the order of their paths.
    pub submissions: Vec<Submission>,
    /// Links to folders, which could lead in a circle or out of the batch.
    pub skipped_links: Vec<PathBuf>,
}

pub struct Submission {
    pub path: PathBuf,
    /// Why it cannot be opened, if the search already showed that.
    pub obstacle: Option<LoadError>,
}

/// A path that is named is taken as it is, hidden or not. Fails if nothing is there.
pub fn find(path: &Path) -> io::Result<Found> {
    let mut found = Found::default();
    if input::is_standard_input(path) || !fs::metadata(path)?.is_dir() {
        found.add(path.to_owned(), None);
        return Ok(found);
    }
    let mut folders = found.add_files(path)?;
    while let Some(folder) = folders.pop() {
        match found.add_files(&folder) {
            Ok(inner) => folders.extend(inner),
            Err(error) => found.add(folder, Some(error)),
        }
    }
    found.submissions.sort_by(|a, b| a.path.cmp(&b.path));
    found.skipped_links.sort();
    Ok(found)
}

impl Found {
    fn add(&mut self, path: PathBuf, obstacle: Option<io::Error>) {
        self.submissions.push(Submission { path, obstacle: obstacle.map(LoadError::from) });
    }

    /// Adds the files of one folder, and gives its folders.
    fn add_files(&mut self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        let mut folders = Vec::new();
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            if is_litter(&entry.file_name().to_string_lossy()) {
                continue;
            }
            let path = entry.path();
            match fs::metadata(&path) {
                Ok(target) if target.is_file() => self.add(path, None),
                Ok(target) if target.is_dir() && entry.file_type()?.is_symlink() => self.skipped_links.push(path),
                Ok(target) if target.is_dir() => folders.push(path),
                // Reading a pipe or a device could wait for ever.
                Ok(_) => self.add(path, Some(io::ErrorKind::Unsupported.into())),
                Err(error) => self.add(path, Some(error)),
            }
        }
        Ok(folders)
    }
}

/// What file managers, archivers and editors leave behind.
fn is_litter(name: &str) -> bool {
    name.starts_with('.')
        || name.starts_with("~$")
        || name.ends_with('~')
        || ["__MACOSX", "Thumbs.db", "desktop.ini"].iter().any(|litter| name.eq_ignore_ascii_case(litter))
}
