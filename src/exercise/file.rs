//! The keys of an exercise file, and the reading of those that every kind of exercise has.

use std::path::Path;

use super::construct::Construct;
use super::fields::{self, Field, Schema, Table};
use super::folder::Volume;
use super::snippet::SourceFile;
use super::{Exercise, ExerciseError, Fault, Goal, Origin, Place, Written};
use crate::locale::Localized;
use crate::notation::Kind;

const TOP: Schema = Schema {
    header: None,
    keys: &[
        "version",
        "title",
        "task",
        "answer",
        "alphabet",
        "points",
        "language",
        "language_file",
        "syntax",
        "allow",
        "hints",
        "idea",
        "solution",
        "starter",
        "tests",
        "require",
        "mistakes",
        "de",
    ],
};
pub const REQUIRE: Schema = Schema {
    header: Some("[require]"),
    keys: &["total", "minimal", "max_states", "deterministic", "form", "unambiguous", "accept_by"],
};
pub const MISTAKE: Schema = Schema { header: Some("[[mistakes]]"), keys: &["answer", "feedback", "de"] };
pub const MISTAKE_GERMAN: Schema = Schema { header: Some("[mistakes.de]"), keys: &["feedback"] };
const GERMAN: Schema = Schema { header: Some("[de]"), keys: &["title", "task", "hints", "idea", "starter"] };

pub fn id_of(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

pub fn load(volume: Volume, path: &Path) -> Result<Exercise, Vec<ExerciseError>> {
    let file = volume.read(path).map_err(|fault| vec![Place::file(path).error(fault)])?;
    parse(volume, file)
}

pub fn parse(volume: Volume, file: SourceFile) -> Result<Exercise, Vec<ExerciseError>> {
    let path = file.path.clone();
    fields::read(file, &TOP, &[TOP, REQUIRE, MISTAKE], |top| exercise(top, volume, &path))
}

fn exercise(top: Table, volume: Volume, path: &Path) -> Option<Exercise> {
    let id = id_of(path);
    let german = top.get("de").and_then(|field| field.table(&GERMAN));
    let translation = |key| german.and_then(|german| german.get(key));
    for key in ["hints", "idea", "starter"] {
        if let (None, Some(field)) = (top.get(key), translation(key)) {
            field.fail(Fault::NoOriginal(key));
        }
    }
    let title = top.get("title").and_then(Field::text);
    let has_title = title.is_some();
    let title = Localized { en: title.unwrap_or_else(|| id.clone()), de: translation("title").and_then(Field::text) };
    let task = localized(top.require("task"), translation("task"), Field::text);
    let hints = localized(top.get("hints"), translation("hints"), |field| Some(field.texts()));
    let idea = localized(top.get("idea"), translation("idea"), Field::text);
    let starter = localized(top.get("starter"), translation("starter"), Field::snippet);
    let solution = top.get("solution").and_then(Field::snippet);
    let tests = top.get("tests").map(Field::snippets).unwrap_or_default();
    let points = top.get("points").and_then(Field::points).unwrap_or(1.0);
    let answer = top.require("answer").and_then(answer_kind);
    let construct = Construct::read(top, answer, solution.clone(), volume, path);
    Some(Exercise {
        id,
        origin: match volume {
            Volume::Builtin => Origin::Builtin,
            Volume::Disk => Origin::File(path.to_owned()),
        },
        title,
        task: task?,
        hints: hints.unwrap_or(Localized { en: Vec::new(), de: None }),
        idea,
        solution: solution.as_ref().map(|solution| solution.text().to_owned()),
        answer: answer?,
        points,
        tests: tests.iter().map(|word| word.text().to_owned()).collect(),
        goal: Goal::Construct(construct?),
        written: Written { place: Place::file(path), has_title, solution, starter, tests },
    })
}

fn answer_kind(field: Field) -> Option<Kind> {
    field.as_str().and_then(Kind::from_name).or_else(|| field.choice(&Kind::ALL, Kind::name))
}

pub fn localized<'a, T>(
    english: Option<Field<'a>>,
    german: Option<Field<'a>>,
    read: impl Fn(Field<'a>) -> Option<T>,
) -> Option<Localized<T>> {
    let de = german.and_then(&read);
    Some(Localized { en: read(english?)?, de })
}
