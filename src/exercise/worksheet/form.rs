//! What a worksheet asks for: its entries in the order of work, laid out for a grid and for plain text.

use rustc_hash::FxHashSet;

use super::Answer;
use super::answer::Entry;
use super::key::canonical;
use crate::explain::Exhibit;
use crate::locale::Phrase;
use crate::notation;

#[derive(Clone, Debug, Default)]
pub struct Form {
    pub sections: Vec<Section>,
}

#[derive(Clone, Debug)]
pub enum Section {
    /// Something to read, such as the tutor's move in a game.
    Shown(Exhibit),
    /// One entry below its question.
    Question { prompt: Phrase, field: Field },
    /// `head` names the column of labels and then each column of cells. Its fields are lines or sets.
    Grid { title: Phrase, head: Vec<Phrase>, rows: Vec<Row> },
}

#[derive(Clone, Debug)]
pub struct Row {
    pub label: Phrase,
    /// `None` where there is nothing to fill in.
    pub cells: Vec<Option<Field>>,
}

#[derive(Clone, Debug)]
pub struct Field {
    /// The entry's name in the plain text, the same in every language. It holds no `=` and no arrow.
    pub key: String,
    pub input: Input,
}

#[derive(Clone, Debug)]
pub enum Input {
    Line,
    /// Names or words in any order, with or without braces.
    Set,
    /// Several lines, highlighted as this kind. They start as `starter`, if that is not empty.
    Block {
        kind: Option<notation::Kind>,
        starter: String,
    },
    /// The value is that of one option, or a list of them if `several`.
    Choice {
        options: Vec<(String, Phrase)>,
        several: bool,
    },
}

impl Field {
    pub fn line(key: impl Into<String>) -> Self {
        Self { key: key.into(), input: Input::Line }
    }

    pub fn set(key: impl Into<String>) -> Self {
        Self { key: key.into(), input: Input::Set }
    }
}

impl Section {
    pub fn fields(&self) -> Vec<&Field> {
        match self {
            Self::Shown(_) => Vec::new(),
            Self::Question { field, .. } => vec![field],
            Self::Grid { rows, .. } => rows.iter().flat_map(|row| row.cells.iter().flatten()).collect(),
        }
    }
}

impl Form {
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.sections.iter().flat_map(Section::fields)
    }

    pub fn field(&self, key: &str) -> Option<&Field> {
        let name = canonical(key);
        self.fields().find(|field| canonical(&field.key) == name)
    }

    /// The filled entries that this form has no place for.
    pub fn strays<'a>(&self, answer: &'a Answer) -> Vec<&'a Entry> {
        let known: FxHashSet<String> = self.fields().map(|field| canonical(&field.key)).collect();
        answer.entries().filter(|entry| !known.contains(&canonical(&entry.key))).collect()
    }
}
