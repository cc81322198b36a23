//! A small TOML file that a person wrote: its entries with their lines, and what can be wrong with them.

use std::path::{Path, PathBuf};
use std::{fs, io};

use toml_edit::{Document, Item, TableLike};

use crate::store::Reason;

pub(super) const VERSION: i64 = 1;
const LARGEST_FILE: u64 = 256 << 10;

/// A mistake in the settings or in a theme.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// None for a flag.
    pub path: Option<PathBuf>,
    pub line: Option<usize>,
    pub flaw: Flaw,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    Unreadable(Reason),
    /// With the parser's own words.
    NotToml(String),
    Newer(i64),
    /// `what` is `setting`, `entry`, `theme`, `role`, `colour` or `command`.
    Unknown {
        what: &'static str,
        name: String,
        similar: Option<String>,
    },
    /// `expected` names the message `settings-expected-…`.
    Value {
        name: String,
        expected: &'static str,
    },
    /// The themes that inherit from each other.
    Cycle(Vec<String>),
    NoKey(String),
    /// The terminal or the editor has its own use for the key.
    ReservedKey(String),
    /// The key is a character, and the command works where text is typed.
    TypedKey(String),
    TakenKey {
        key: String,
        by: &'static str,
    },
    /// The command is the way to all others, or the way out.
    NeedsKey(String),
}

impl Flaw {
    pub fn unknown<'a>(what: &'static str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let name: String = name.chars().take(60).collect();
        let distances = known.into_iter().map(|other| (strsim::osa_distance(&name.to_lowercase(), other), other));
        let similar = distances.min().filter(|&(distance, other)| distance <= 2.min(other.len() / 2));
        Self::Unknown { what, similar: similar.map(|(_, other)| other.into()), name }
    }
}

pub struct Source {
    path: PathBuf,
    document: Document<String>,
}

/// A key with its value.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub name: &'a str,
    pub item: &'a Item,
    offset: usize,
    source: &'a Source,
}

impl Source {
    /// `None` if there is no such file.
    pub fn read(path: &Path) -> Result<Option<Self>, Fault> {
        let text = fs::metadata(path).and_then(|metadata| match metadata.len() {
            // Reading a pipe would never end.
            _ if !metadata.is_file() => Err(io::ErrorKind::InvalidInput.into()),
            0..=LARGEST_FILE => fs::read_to_string(path),
            _ => Err(io::ErrorKind::FileTooLarge.into()),
        });
        match text {
            Ok(text) => Self::parse(path, &text).map(Some),
            // The store reports by itself that its folder cannot be used.
            Err(_) if fs::symlink_metadata(path).is_err() => Ok(None),
            Err(error) => Err(Fault { path: Some(path.into()), line: None, flaw: Flaw::Unreadable(error.into()) }),
        }
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self, Fault> {
        let document = Document::parse(text.to_owned()).map_err(|error| Fault {
            path: Some(path.into()),
            line: error.span().map(|span| line_at(text, span.start)),
            flaw: Flaw::NotToml(error.message().into()),
        })?;
        let source = Self { path: path.into(), document };
        if let Some(entry) = source.entries().into_iter().find(|entry| entry.name == "version") {
            match entry.item.as_integer() {
                Some(VERSION) => {}
                Some(version) if version > VERSION => return Err(entry.fault(Flaw::Newer(version))),
                _ => return Err(entry.expected("version")),
            }
        }
        Ok(source)
    }

    pub fn entries(&self) -> Vec<Entry<'_>> {
        self.entries_of(self.document.as_table())
    }

    fn entries_of<'a>(&'a self, table: &'a dyn TableLike) -> Vec<Entry<'a>> {
        let offset = |name| table.key(name).and_then(|key| key.span()).map_or(0, |span| span.start);
        table.iter().map(|(name, item)| Entry { name, item, offset: offset(name), source: self }).collect()
    }

    pub(super) fn into_document(self) -> toml_edit::DocumentMut {
        self.document.into_mut()
    }
}

impl<'a> Entry<'a> {
    pub fn line(self) -> usize {
        line_at(self.source.document.raw(), self.offset)
    }

    pub fn fault(self, flaw: Flaw) -> Fault {
        Fault { path: Some(self.source.path.clone()), line: Some(self.line()), flaw }
    }

    pub fn expected(self, expected: &'static str) -> Fault {
        self.fault(Flaw::Value { name: self.name.into(), expected })
    }

    pub fn text(self) -> Result<&'a str, Fault> {
        self.item.as_str().ok_or_else(|| self.expected("text"))
    }

    pub fn table(self) -> Result<Vec<Entry<'a>>, Fault> {
        self.item.as_table_like().map(|table| self.source.entries_of(table)).ok_or_else(|| self.expected("table"))
    }
}

fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}
