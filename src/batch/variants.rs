//! Gives each student's answers their own variants of the drills to be graded against.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::class_list::{ClassList, Participant};
use super::{Entry, Student};
use crate::exercise::{Exercise, ExerciseError, Finding, Obstacle};
use crate::locale::phrase;

/// The comment of a form that is followed by its variant's stamp.
pub const STAMP_LINE: &str = "// variant ";

impl Participant {
    /// This student's form of an exercise; `None` unless that is a drill.
    pub fn variant(&self, exercise: &Exercise) -> Option<Result<Arc<Exercise>, ExerciseError>> {
        Some(exercise.drill()?.variant(&self.key()).unnumbered())
    }
}

/// An answer whose variant is not known stays ungraded.
pub(super) fn assign(students: &mut [Student], exercises: &[Arc<Exercise>], class: &ClassList) {
    let participants = class.identify(students);
    for (student, participant) in students.iter_mut().zip(participants) {
        let entries = student.entries.iter_mut().zip(exercises);
        for (entry, exercise) in entries.filter(|(entry, exercise)| entry.text.is_some() && exercise.drill().is_some())
        {
            match participant.and_then(|participant| participant.variant(exercise)) {
                Some(Ok(variant)) => entry.variant = Some(variant),
                Some(Err(_)) => entry.text = None,
                None => (entry.text, entry.grade) = (None, Obstacle::Unlisted.into()),
            }
        }
    }
}

/// Tells those whose wrong answer bears another stamp, or is somebody else's right one.
pub(super) fn point_out_strangers(students: &mut [Student]) {
    let entries = students.iter().flat_map(|student| student.entries.iter().enumerate());
    let solved = entries.filter(|(_, entry)| entry.variant.is_some() && entry.grade.is_solved());
    let solved: FxHashSet<(usize, String)> = solved.map(|(place, entry)| (place, substance(entry))).collect();
    for (place, entry) in students.iter_mut().flat_map(|student| student.entries.iter_mut().enumerate()) {
        let Some(own) = entry.variant.as_ref().and_then(|variant| variant.drill()) else { continue };
        let stamps =
            entry.text.iter().flat_map(|text| text.lines()).filter_map(|line| line.trim().strip_prefix(STAMP_LINE));
        let is_foreign = || stamps.clone().next().is_some_and(|stamp| stamp.trim() != own.stamp());
        if !entry.grade.is_solved() && (is_foreign() || solved.contains(&(place, substance(entry)))) {
            entry.grade.findings.push(Finding::Remark(phrase!("drill-variant-foreign")));
        }
    }
}

/// The text without comments and spaces.
fn substance(entry: &Entry) -> String {
    let lines = entry.text.iter().flat_map(|text| text.lines());
    lines.filter_map(|line| line.split("//").next()).flat_map(str::split_whitespace).collect()
}
