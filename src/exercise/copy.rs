//! Copies of exercise files that load from any folder: whole for an autograder, or without their
//! model answers for students.

use std::fs;
use std::path::{Component, Path, PathBuf};

use toml_edit::visit_mut::{self, VisitMut};
use toml_edit::{Array, DocumentMut, InlineTable, Item, KeyMut, Table, Value};

use super::folder::Volume;
use super::retype::as_toml;
use super::{Exercise, ExerciseError, Fault, Origin, Place, grade};
use crate::notation::source;
use crate::words::Budget;

const MODEL_ANSWER: [&str; 2] = ["solution", "idea"];

/// An exercise's, a chapter's or a lesson's file, open for changes.
pub struct Manuscript {
    path: PathBuf,
    document: DocumentMut,
}

impl Manuscript {
    pub fn read(path: &Path) -> Result<Self, ExerciseError> {
        let error = |fault| Place::file(path).error(fault);
        let text = as_toml(Volume::Disk.read(path).map_err(error)?.text);
        let document =
            text.parse().map_err(|cause: toml_edit::TomlError| unreadable(path, std::io::Error::other(cause)))?;
        Ok(Self { path: path.to_owned(), document })
    }

    /// `None` for a built-in exercise or a drill.
    pub fn of(exercise: &Exercise) -> Option<Result<Self, ExerciseError>> {
        match &exercise.origin {
            Origin::File(path) => Some(Self::read(path)),
            Origin::Builtin | Origin::Drill(_) => None,
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Where the `language_file` is.
    pub fn reference_path(&self) -> Option<PathBuf> {
        Some(self.path.with_file_name("").join(self.text("language_file")?))
    }

    fn text(&self, key: &str) -> Option<&str> {
        self.document.get(key)?.as_str()
    }

    /// Whether handing in the reference as it stands solves the exercise.
    pub fn reference_solves(&self, exercise: &Exercise) -> bool {
        let from_file = self.reference_path().and_then(|path| source::load(&path).ok());
        let reference = self.text("language").or(self.text("machine")).or(from_file.as_deref());
        reference.is_some_and(|text| grade(exercise, text, &Budget::new(Budget::GRADE)).is_solved())
    }

    /// Comments go too: that is where authors keep their notes and earlier answers.
    pub fn remove_answers(&mut self) {
        for key in MODEL_ANSWER {
            self.document.remove(key);
            if let Some(german) = self.document.get_mut("de").and_then(Item::as_table_like_mut) {
                german.remove(key);
            }
        }
        self.document.set_trailing("");
        Uncomment.visit_document_mut(&mut self.document);
    }

    /// The paths and contents of a copy in `folder`, with its `language_file`. One from outside the
    /// exercise's own folder moves beside it.
    pub fn into_files(mut self, folder: &Path) -> Result<Vec<(PathBuf, Vec<u8>)>, ExerciseError> {
        let name = PathBuf::from(self.path.file_name().unwrap_or_default());
        let mut files = Vec::new();
        if let Some(source) = self.reference_path() {
            let mut target = PathBuf::from(self.text("language_file").unwrap_or_default());
            if !target.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
                let extension = source.extension().map_or("txt".into(), |extension| extension.to_string_lossy());
                target = name.with_extension(format!("reference.{extension}"));
                self.document.insert("language_file", toml_edit::value(target.to_string_lossy().as_ref()));
            }
            files.push((folder.join(target), fs::read(&source).map_err(|cause| unreadable(&source, cause))?));
        }
        files.push((folder.join(name), self.document.to_string().into_bytes()));
        Ok(files)
    }
}

fn unreadable(path: &Path, cause: std::io::Error) -> ExerciseError {
    Place::file(path).error(Fault::Unreadable { path: path.to_owned(), error: cause.into() })
}

/// Resets the layout around every part, which is where comments are kept.
struct Uncomment;

impl VisitMut for Uncomment {
    fn visit_table_mut(&mut self, table: &mut Table) {
        table.decor_mut().clear();
        visit_mut::visit_table_mut(self, table);
    }

    fn visit_table_like_kv_mut(&mut self, mut key: KeyMut<'_>, item: &mut Item) {
        key.leaf_decor_mut().clear();
        key.dotted_decor_mut().clear();
        self.visit_item_mut(item);
    }

    fn visit_value_mut(&mut self, value: &mut Value) {
        value.decor_mut().clear();
        visit_mut::visit_value_mut(self, value);
    }

    fn visit_array_mut(&mut self, array: &mut Array) {
        array.fmt();
        visit_mut::visit_array_mut(self, array);
    }

    fn visit_inline_table_mut(&mut self, table: &mut InlineTable) {
        table.set_trailing("");
        table.set_trailing_comma(false);
        visit_mut::visit_inline_table_mut(self, table);
    }
}
