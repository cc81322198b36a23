//! The two places where exercises are kept, behind one way to list and read them.

use std::io;
use std::path::{Path, PathBuf};

use include_dir::{Dir, DirEntry, include_dir};

use super::Fault;
use super::snippet::SourceFile;
use crate::notation::source::{self, LoadError};

static BUILTIN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");
/// The built-in course's folder, as errors name it.
pub const BUILTIN_ROOT: &str = "exercises";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Volume {
    Builtin,
    Disk,
}

/// A folder's TOML files and subfolders, each sorted by name.
#[derive(Default)]
pub struct Listing {
    pub files: Vec<PathBuf>,
    pub folders: Vec<PathBuf>,
}

impl Volume {
    pub fn read(self, path: &Path) -> Result<SourceFile, Fault> {
        let text = match self {
            Self::Builtin => match BUILTIN.get_file(embedded(path)) {
                Some(file) => source::decode(file.contents()),
                None => Err(LoadError::NotFound),
            },
            Self::Disk => source::load(path),
        };
        let path = path.to_owned();
        match text {
            Ok(text) => Ok(SourceFile { path, text }),
            Err(error) => Err(Fault::Unreadable { path, error }),
        }
    }

    pub fn list(self, folder: &Path) -> io::Result<Listing> {
        let mut listing = Listing::default();
        match self {
            Self::Builtin => {
                let inner = embedded(folder);
                let dir = if inner.as_os_str().is_empty() { Some(&BUILTIN) } else { BUILTIN.get_dir(inner) };
                for entry in dir.ok_or(io::ErrorKind::NotFound)?.entries() {
                    listing.add(Path::new(BUILTIN_ROOT).join(entry.path()), matches!(entry, DirEntry::Dir(_)));
                }
            }
            Self::Disk => {
                for entry in folder.read_dir()? {
                    let path = entry?.path();
                    let is_folder = path.is_dir();
                    listing.add(path, is_folder);
                }
            }
        }
        for paths in [&mut listing.files, &mut listing.folders] {
            paths.sort_by_cached_key(|path| (sort_key(&name_of(&path.with_extension(""))), path.clone()));
        }
        Ok(listing)
    }

    /// The same for every path that leads to one folder, through whatever links.
    pub fn identity(self, folder: &Path) -> PathBuf {
        match self {
            Self::Builtin => folder.to_owned(),
            Self::Disk => folder.canonicalize().unwrap_or_else(|_| folder.to_owned()),
        }
    }
}

impl Listing {
    fn add(&mut self, path: PathBuf, is_folder: bool) {
        let name = name_of(&path);
        if name.starts_with('.') || name == "__MACOSX" {
            return;
        }
        if is_folder {
            self.folders.push(path);
        } else if is_toml(&path) {
            self.files.push(path);
        }
    }
}

fn embedded(path: &Path) -> &Path {
    path.strip_prefix(BUILTIN_ROOT).unwrap_or(path)
}

pub fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub fn is_toml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

/// Pads numbers, so that `sheet2` comes before `sheet10`.
fn sort_key(name: &str) -> String {
    let characters: Vec<char> = name.to_lowercase().chars().collect();
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>20}") } else { run }).collect()
}
