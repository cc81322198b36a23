//! The lesson that opens a chapter: a definition, one example with a word to run, and the usual trap.
//!
//! A course only notes where its lessons are. They are read when they are opened or checked.

mod check;

use std::path::{Path, PathBuf};

pub use check::{check_lesson, missing_lesson};

use super::fields::{self, Field, Schema, Table};
use super::file::localized;
use super::folder::{Volume, name_of};
use super::language::read_model;
use super::snippet::Snippet;
use super::{ExerciseError, Fault, Place};
use crate::locale::Localized;
use crate::model::Model;
use crate::notation::{self, Context, Kind};
use crate::words::SpelledWord;

const LESSON_FILE: &str = "_lesson.toml";
const PROSE: &[&str] = &["definition", "comment", "trap"];
const TOP: Schema = Schema { header: None, keys: &[&["version", "example", "word", "result", "output", "de"], PROSE] };
const GERMAN: Schema = Schema { header: Some("[de]"), keys: &[PROSE] };

/// A lesson that has not been read yet.
#[derive(Clone, Debug)]
pub struct LessonFile {
    volume: Volume,
    pub path: PathBuf,
}

#[derive(Debug)]
pub struct Lesson {
    pub definition: Localized<String>,
    pub model: Model,
    pub kind: Kind,
    /// What to watch for in the example.
    pub comment: Option<Localized<String>>,
    pub trap: Localized<String>,
    /// What the author says becomes of the word.
    pub is_accepted: bool,
    example: Snippet,
    word: Snippet,
    output: Option<Snippet>,
}

impl LessonFile {
    /// `None` if `path` does not have a lesson's name.
    pub(super) fn new(volume: Volume, path: &Path) -> Option<Self> {
        (name_of(path) == LESSON_FILE).then(|| Self { volume, path: path.to_owned() })
    }

    /// `None` if `path` does not have a lesson's name.
    pub fn on_disk(path: &Path) -> Option<Self> {
        Self::new(Volume::Disk, path)
    }

    pub fn read(&self) -> Result<Lesson, Vec<ExerciseError>> {
        let file = self.volume.read(&self.path).map_err(|fault| vec![Place::file(&self.path).error(fault)])?;
        fields::read(file, &TOP, &[TOP], lesson)?
    }
}

/// `None` after an error in the keys; the inner errors are those of the example's notation.
fn lesson(top: Table) -> Option<Result<Lesson, Vec<ExerciseError>>> {
    let german = top.get("de").and_then(|field| field.table(&GERMAN));
    let translation = |key| german.and_then(|german| german.get(key));
    if let (None, Some(field)) = (top.get("comment"), translation("comment")) {
        field.fail(Fault::NoOriginal("comment"));
    }
    let [definition, trap] =
        ["definition", "trap"].map(|key| localized(top.require(key), translation(key), Field::text));
    let comment = localized(top.get("comment"), translation("comment"), Field::text);
    let [example, word] = ["example", "word"].map(|key| top.require(key).and_then(Field::snippet));
    let output = top.get("output").and_then(Field::snippet);
    let is_accepted = top.require("result")?.choice(&[true, false], result_name)?;
    let (definition, trap, example, word) = (definition?, trap?, example?, word?);
    Some(read_model("example", &example, &Context::default()).map(|(model, document)| {
        let kind = document.kind.unwrap_or_else(|| Kind::of(&model));
        Lesson { definition, model, kind, comment, trap, is_accepted, example, word, output }
    }))
}

/// As `nerode run --json` calls it.
fn result_name(is_accepted: bool) -> &'static str {
    if is_accepted { "accept" } else { "reject" }
}

impl Lesson {
    /// The example as its author wrote it.
    pub fn example(&self) -> &str {
        self.example.text().trim_start_matches(['\r', '\n']).trim_end()
    }

    pub fn word(&self) -> SpelledWord {
        match &self.model {
            Model::Tm(tm) => notation::read_inputs(self.word.text(), tm),
            model => notation::read_word(self.word.text(), model.alphabet()),
        }
    }

    /// What the author says a Turing machine leaves on its tape.
    pub fn output(&self) -> Option<&str> {
        self.output.as_ref().map(Snippet::text)
    }
}
