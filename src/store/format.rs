//! The TOML file that holds the work on one exercise.

use std::path::Path;
use std::{fs, io};

use serde::{Deserialize, Serialize};

use super::{Reason, Sitting, Success};

const VERSION: i64 = 1;
/// Far above any answer, and small enough to read at once.
const LARGEST_FILE: u64 = 64 << 20;

/// Why a stored file cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Damage {
    Unreadable(Reason),
    /// Not TOML, or not the fields of a record.
    Malformed,
    /// Written in a later format.
    Newer {
        version: i64,
    },
}

/// The contents of a file, without its version.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Stored {
    pub worked_at: i64,
    pub solved: bool,
    pub attempts: u32,
    pub hints_shown: usize,
    pub solution_seen: bool,
    pub tests: Option<Vec<String>>,
    pub answer: Option<String>,
    pub exercise: Option<String>,
    /// Tables have to follow the unknown fields, so `to_toml` writes these two with them.
    #[serde(skip_serializing)]
    pub first_success: Option<Success>,
    #[serde(skip_serializing)]
    pub exam: Option<Sitting>,
    /// Fields of later releases, which are written back as they are.
    #[serde(skip)]
    unknown: toml::Table,
}

impl Stored {
    /// Reads a file; `None` if there is none.
    pub fn read(path: &Path) -> Result<Option<Stored>, Damage> {
        let unreadable = |error: io::Error| Damage::Unreadable(error.into());
        let metadata = match fs::metadata(path) {
            Ok(metadata) => metadata,
            Err(error) if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) => {
                return Ok(None);
            }
            Err(error) => return Err(unreadable(error)),
        };
        if !metadata.is_file() || metadata.len() > LARGEST_FILE {
            return Err(Damage::Malformed);
        }
        let text = String::from_utf8(fs::read(path).map_err(unreadable)?).map_err(|_| Damage::Malformed)?;
        let mut table: toml::Table = text.parse().map_err(|_| Damage::Malformed)?;
        match table.remove("version").and_then(|version| version.as_integer()) {
            Some(VERSION) => {}
            Some(version) if version > VERSION => return Err(Damage::Newer { version }),
            _ => return Err(Damage::Malformed),
        }
        let mut stored: Stored = table.clone().try_into().map_err(|_| Damage::Malformed)?;
        let known = toml::Table::try_from(&stored).map_err(|_| Damage::Malformed)?;
        table.retain(|name, _| !known.contains_key(name));
        stored.unknown = table;
        // A file from before this was recorded has only the totals.
        let Stored { worked_at: at, attempts: tries, hints_shown: hints, solution_seen, .. } = stored;
        let totals = Success { at, tries, hints, solution_seen };
        stored.first_success = stored.solved.then(|| stored.first_success.unwrap_or(totals));
        Ok(Some(stored))
    }

    /// The text of the file. It fails for one that `read` would refuse as too large.
    pub fn to_toml(&self) -> io::Result<String> {
        let known = toml::to_string(self).map_err(io::Error::other)?;
        let mut rest = self.unknown.clone();
        let tables = [
            ("first_success", self.first_success.map(toml::Value::try_from)),
            ("exam", self.exam.as_ref().map(toml::Value::try_from)),
        ];
        for (name, table) in tables {
            rest.extend(table.transpose().map_err(io::Error::other)?.map(|table| (name.to_owned(), table)));
        }
        let unknown = toml::to_string(&rest).map_err(io::Error::other)?;
        let text = format!("version = {VERSION}\n{known}{unknown}");
        if text.len() as u64 > LARGEST_FILE { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(text) }
    }

    /// Takes over what another file of the same exercise has and this one lacks.
    pub fn add_progress(&mut self, other: &Stored) {
        self.solved |= other.solved;
        self.first_success = self.first_success.into_iter().chain(other.first_success).min_by_key(|success| success.at);
        Sitting::merge(&mut self.exam, &other.exam);
        self.solution_seen |= other.solution_seen;
        self.attempts = self.attempts.max(other.attempts);
        self.hints_shown = self.hints_shown.max(other.hints_shown);
        self.answer = self.answer.take().or_else(|| other.answer.clone());
        self.exercise = self.exercise.take().or_else(|| other.exercise.clone());
        self.tests = self.tests.take().or_else(|| other.tests.clone());
    }
}
