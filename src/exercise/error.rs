//! What can be wrong with an exercise file or a course, and where.

use std::path::{Path, PathBuf};

use crate::locale::Phrase;
use crate::notation::source::LoadError;
use crate::notation::{Diagnostic, Kind, Position};

#[derive(Clone, Debug)]
pub struct Place {
    pub path: PathBuf,
    pub position: Option<Position>,
}

impl Place {
    pub(super) fn file(path: &Path) -> Self {
        Self { path: path.to_owned(), position: None }
    }

    pub(super) fn error(self, fault: Fault) -> ExerciseError {
        ExerciseError { place: self, fault: Box::new(fault) }
    }
}

#[derive(Clone, Debug)]
pub struct ExerciseError {
    pub place: Place,
    pub fault: Box<Fault>,
}

#[derive(Clone, Debug)]
pub enum Fault {
    /// The exercise file, or the one that it names as `language_file`.
    Unreadable {
        path: PathBuf,
        error: LoadError,
    },
    UnreadableFolder(String),
    FoldersTooDeep {
        limit: usize,
    },
    NoExercises,
    /// A folder was given where one exercise is needed.
    IsFolder,
    UnknownId {
        id: String,
        near: Option<String>,
    },
    DuplicateId {
        id: String,
        first: PathBuf,
    },
    /// A chapter lists an exercise for which it has no file.
    NoFileFor {
        id: String,
        near: Option<String>,
    },

    Toml {
        message: String,
        at_backslash: bool,
    },
    NewerVersion(i64),
    UnknownKey {
        key: String,
        near: Option<String>,
        known: Vec<&'static str>,
    },
    /// A key of another table, or of the top level if `table` is `None`.
    MisplacedKey {
        key: String,
        table: Option<&'static str>,
    },
    MissingKey(&'static str),
    BadValue {
        key: &'static str,
        expected: Expected,
    },
    Repeated {
        key: &'static str,
        value: String,
    },
    TwoLanguages,
    /// A translation of something that the exercise does not have.
    NoOriginal(&'static str),
    Inapplicable {
        key: &'static str,
        answer: Kind,
    },

    /// A worksheet cannot use this key, or its value.
    Unsuitable {
        key: &'static str,
        reason: Phrase,
    },
    NotForGoal {
        key: &'static str,
        goal: &'static str,
    },
    /// Not exactly one of `function`, `machine` and `table`.
    NoSingleFunction,
    /// A busy beaver lacks `max_states`, or both `min_marks` and `min_steps`.
    NoRecord,
    NotAMachine(&'static str),
    /// The reference has a result for none of the test inputs.
    NothingToTest(&'static str),

    /// An error in the notation under `key`. `assumed` is the kind if the text names none.
    Notation {
        key: &'static str,
        diagnostic: Diagnostic,
        assumed: Option<Kind>,
    },
    ForeignSymbol {
        key: &'static str,
        symbol: String,
    },
    TooLarge(&'static str),
    /// Of the reference and the kind asked for, just one is a Mealy or Moore machine.
    FunctionAndLanguage,
}

/// What a key's value has to be.
#[derive(Clone, Debug)]
pub enum Expected {
    Text,
    Texts,
    Flag,
    Count,
    Points,
    Share,
    Table,
    Tables,
    Symbols,
    /// An alphabet of this many symbols.
    Digits(usize),
    /// At most this many names.
    Names(usize),
    Rows,
    OneOf {
        choices: Vec<&'static str>,
        near: Option<String>,
    },
}
