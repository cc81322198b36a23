//! Chooses, among one student's files, the answer to each exercise. The choice never depends on a
//! grade, so handing in several guesses gains nothing.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::layout::{stem_and_copy, without_canvas_copy};
use super::limits::ORDINARY_BYTES;
use super::naming::{Names, only};
use super::roster::File;
use crate::exercise::{Exercise, Obstacle, can_be, worksheet};
use crate::notation::source::LoadError;
use crate::notation::{self, Kind};

pub struct Matched {
    /// For each exercise its files, the one that counts last.
    pub answers: Vec<Vec<File>>,
    pub unmatched: Vec<File>,
}

/// What a file says that it holds.
#[derive(Clone, Copy)]
enum Shape {
    Object(Kind),
    Worksheet(&'static str),
}

pub fn assign(mut files: Vec<File>, exercises: &[Arc<Exercise>], names: &Names) -> Matched {
    drop_canvas_copies(&mut files, names);
    let mut places: Vec<Option<usize>> = match exercises {
        [_] => vec![Some(0); files.len()],
        _ => files.iter().map(|file| named(file, exercises, names)).collect(),
    };
    place_by_kind(&files, &mut places, exercises, is_asked);
    place_by_kind(&files, &mut places, exercises, can_answer);
    let mut matched = Matched { answers: exercises.iter().map(|_| Vec::new()).collect(), unmatched: Vec::new() };
    for (file, place) in files.into_iter().zip(places) {
        place.and_then(|place| matched.answers.get_mut(place)).unwrap_or(&mut matched.unmatched).push(file);
    }
    for (files, exercise) in matched.answers.iter_mut().zip(exercises).filter(|(files, _)| files.len() > 1) {
        files.sort_by_cached_key(|file| {
            let is_named = named(file, exercises, names).is_some();
            let copy = file.names.iter().map(|name| stem_and_copy(name).1).max();
            (!is_document(file), is_named, looks_like_answer(file, exercise), file.serial, file.late, copy)
        });
    }
    matched
}

/// Canvas renames a second `ex2.dfa` to `ex2-1.dfa`, which would pass for exercise 1. The ending stays where the
/// student chose it: in an id, as the only number of an exercise (`sheet4-2`), or in a series (`4-1`, `4-2`).
fn drop_canvas_copies(files: &mut [File], names: &Names) {
    let uploaded = files.iter_mut().filter(|file| file.serial > 0).filter_map(|file| file.names.first_mut());
    let uploaded: Vec<(String, &mut String)> = uploaded.map(|name| (stem_and_copy(name).0.to_owned(), name)).collect();
    let mut series = FxHashMap::<String, FxHashSet<String>>::default();
    for (stem, _) in &uploaded {
        if let Some(base) = without_canvas_copy(stem) {
            series.entry(base.to_owned()).or_default().insert(stem.clone());
        }
    }
    for (stem, name) in uploaded {
        let Some(base) = without_canvas_copy(&stem) else { continue };
        let is_chosen = names.by_id(&stem).is_some()
            || Names::is_numbered(&stem) && !Names::is_numbered(base)
            || series.get(base).is_some_and(|stems| stems.len() > 1);
        if !is_chosen {
            name.replace_range(base.len()..stem.len(), "");
        }
    }
}

/// The file's own name first, then its folders from the inside out.
fn named(file: &File, exercises: &[Arc<Exercise>], names: &Names) -> Option<usize> {
    let stems = || file.names.iter().rev().map(|name| stem_and_copy(name).0);
    // A lone exercise may be any on its sheet, and a number may be a version's: the kind has to agree.
    let is_plausible = |&place: &usize| {
        let asked = exercises.get(place);
        kind(file).zip(asked).is_none_or(|(found, asked)| can_answer(found, asked))
    };
    let by_number = |stem| Some(names.by_number(stem)?.exercise).filter(is_plausible);
    stems()
        .find_map(|stem| Some(names.by_id(stem)?.exercise))
        .or_else(|| stems().find_map(by_number))
        .or_else(|| stems().find_map(|stem| names.by_spelling(stem)))
}

/// Pairs an exercise that has no answer with a file that has no exercise, if each fits only the other.
fn place_by_kind(
    files: &[File],
    places: &mut [Option<usize>],
    exercises: &[Arc<Exercise>],
    fits: fn(Shape, &Exercise) -> bool,
) {
    let is_answered = |place| files.iter().zip(&*places).any(|(file, at)| *at == Some(place) && !is_document(file));
    let open: Vec<_> = exercises.iter().enumerate().filter(|&(place, _)| !is_answered(place)).collect();
    let free = files.iter().zip(&*places).enumerate().filter(|(_, (_, place))| place.is_none());
    let free: Vec<_> = free.filter_map(|(index, (file, _))| Some((index, kind(file)?, stem(file)))).collect();
    for &(place, exercise) in &open {
        let fitting: Vec<_> = free.iter().filter(|(_, found, _)| fits(*found, exercise)).collect();
        let Some(&&(_, found, first)) = fitting.first() else { continue };
        let is_one_file = fitting.iter().all(|&&(_, _, stem)| stem == first);
        let is_one_exercise = only(open.iter().filter(|(_, other)| fits(found, other))).is_some();
        if is_one_file && is_one_exercise && !Names::is_numbered(first) {
            fitting.iter().for_each(|&&(index, ..)| places[index] = Some(place));
        }
    }
}

fn is_asked(found: Shape, exercise: &Exercise) -> bool {
    match found {
        Shape::Object(kind) => exercise.answer == Some(kind),
        Shape::Worksheet(name) => exercise.kind() == name,
    }
}

fn can_answer(found: Shape, exercise: &Exercise) -> bool {
    match (found, exercise.answer) {
        (Shape::Object(found), Some(asked)) => can_be(found, asked),
        _ => is_asked(found, exercise),
    }
}

fn stem(file: &File) -> &str {
    file.names.last().map_or("", |name| stem_and_copy(name).0)
}

/// What the text says that it is, or else the extension.
fn kind(file: &File) -> Option<Shape> {
    let text = file.upload.content.as_deref().ok();
    let object = || text.and_then(notation::declared_kind).or_else(|| Kind::from_path(Path::new(&file.upload.path)));
    let worksheet = text.and_then(worksheet::declared_kind).map(|kind| Shape::Worksheet(kind.name));
    worksheet.or_else(|| object().map(Shape::Object))
}

/// A scan or a write-up that comes with the answer.
fn is_document(file: &File) -> bool {
    matches!(file.upload.content, Err(Obstacle::Unreadable(LoadError::Binary | LoadError::Format(_))))
}

/// A file that states a fitting kind counts even if it has errors, since it may be the newest attempt.
fn looks_like_answer(file: &File, exercise: &Exercise) -> bool {
    match (kind(file), &file.upload.content) {
        (Some(found), _) => can_answer(found, exercise),
        (None, Ok(text)) if text.len() as u64 <= ORDINARY_BYTES => match exercise.worksheet() {
            Some(task) => task.is_begun(text),
            None => notation::read(text, &exercise.context()).errors().next().is_none(),
        },
        (None, _) => false,
    }
}
