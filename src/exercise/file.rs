//! The keys of an exercise file, and the reading of those that every kind of exercise has.

use std::path::Path;

use super::construct::Construct;
use super::fields::{self, Field, Schema, Table};
use super::folder::Volume;
use super::language::{self, Language};
use super::machine::MachineTask;
use super::score::{CREDIT, Credit};
use super::snippet::{Snippet, SourceFile};
use super::worksheet::{self, WorksheetTask};
use super::{Exercise, ExerciseError, Fault, Goal, Level, Origin, Place, Written, mistake};
use crate::locale::{Localized, phrase};
use crate::notation::Kind;

/// The keys of every exercise, and those of all but worksheets.
const COMMON: &[&str] = &[
    "version", "title", "task", "kind", "given", "answer", "alphabet", "points", "syntax", "hints", "idea", "solution",
    "starter", "credit", "mistakes", "de", "level",
];
const OBJECTS: &[&str] = &["language", "language_file", "tests", "require"];
pub const TOP: Schema = Schema { header: None, keys: &[COMMON, OBJECTS, Construct::KEYS, MachineTask::KEYS] };
const REQUIRE: Schema = Schema {
    header: Some("[require]"),
    keys: &[&["max_states", "deterministic", "form"], Construct::REQUIRE_KEYS, MachineTask::REQUIRE_KEYS],
};
/// The `kind` of an exercise that names none.
pub const CONSTRUCT: &str = "construct";
pub const MISTAKE: Schema = Schema { header: Some("[[mistakes]]"), keys: &[&["answer", "feedback", "de"]] };
pub const MISTAKE_GERMAN: Schema = Schema { header: Some("[mistakes.de]"), keys: &[&["feedback"]] };
const GERMAN: Schema = Schema { header: Some("[de]"), keys: &[&["title", "task", "hints", "idea", "starter"]] };

pub fn id_of(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

pub fn load(volume: Volume, path: &Path) -> Result<Exercise, Vec<ExerciseError>> {
    let file = volume.read(path).map_err(|fault| vec![Place::file(path).error(fault)])?;
    parse(volume, file)
}

pub fn parse(volume: Volume, file: SourceFile) -> Result<Exercise, Vec<ExerciseError>> {
    let path = file.path.clone();
    fields::read(file, &TOP, &[TOP, REQUIRE, CREDIT, MISTAKE], |top| exercise(top, volume, &path))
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
    let level = top.get("level").and_then(|field| field.choice(&Level::ALL, Level::name));
    let credit = Credit::read(top.get("credit").and_then(|field| field.table(&CREDIT)));
    let kind = top.get("kind").map_or(Some(None), worksheet_kind)?;
    let answer = if kind.is_some() { None } else { top.require("answer").and_then(answer_kind) };
    let require = top.get("require").and_then(|field| field.table(&REQUIRE));
    let stray_form = require.and_then(|table| table.get("form")).filter(|_| answer != Some(Kind::Grammar));
    let stray_form = stray_form.and_then(Field::snippet);
    let goal = match kind {
        Some(kind) => worksheet(top, kind),
        None => goal(top, require, answer, solution.clone(), volume, path),
    };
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
        answer,
        points,
        level,
        credit,
        tests: tests.iter().map(|word| word.text().to_owned()).collect(),
        goal: goal?,
        is_sealed: false,
        written: Written { place: Place::file(path), has_title, solution, starter, tests, stray_form },
    })
}

/// Without `answer` there is no result, but the other keys' errors are still found.
fn goal(
    top: Table,
    require: Option<Table>,
    answer: Option<Kind>,
    solution: Option<Snippet>,
    volume: Volume,
    path: &Path,
) -> Option<Goal> {
    let (declared, mistakes) = (language::declared(top, answer), mistake::read(top));
    let language = || Language::read(top, &declared, volume, path);
    let is_machine = answer.map_or(top.get("goal").is_some(), |kind| matches!(kind, Kind::Tm | Kind::Flow));
    let others = match is_machine {
        true => [Construct::KEYS, Construct::REQUIRE_KEYS],
        false => [MachineTask::KEYS, MachineTask::REQUIRE_KEYS],
    };
    if let Some(field) = top.get("given") {
        field.fail(Fault::Unsuitable { key: field.key(), reason: phrase!("worksheet-needs-kind") });
    }
    for field in others.into_iter().flatten().filter_map(|key| top.get(key).or_else(|| require?.get(key))) {
        answer.into_iter().for_each(|answer| field.fail(Fault::Inapplicable { key: field.key(), answer }));
    }
    if is_machine {
        MachineTask::read(top, require, &declared, language, mistakes).map(|task| Goal::Machine(Box::new(task)))
    } else {
        let construct = Construct::read(top, require, &declared, language(), mistakes, solution);
        construct.map(|construct| Goal::Construct(Box::new(construct)))
    }
}

fn worksheet(top: Table, kind: &'static worksheet::Kind) -> Option<Goal> {
    let others = [&["answer"], OBJECTS, Construct::KEYS, MachineTask::KEYS];
    for field in others.into_iter().flatten().filter_map(|key| top.get(key)) {
        field.fail(Fault::Unsuitable { key: field.key(), reason: phrase!("worksheet-not-for-kind") });
    }
    WorksheetTask::read(top, kind, &language::declared(top, None)).map(|task| Goal::Worksheet(Box::new(task)))
}

/// `Some(None)` for an exercise that asks for an object.
fn worksheet_kind(field: Field) -> Option<Option<&'static worksheet::Kind>> {
    let kinds: Vec<_> = [None].into_iter().chain(worksheet::kinds::ALL.iter().copied().map(Some)).collect();
    field.choice(&kinds, |kind| kind.map_or(CONSTRUCT, |kind| kind.name))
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
