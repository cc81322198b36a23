//! A class's results in the forms that spreadsheets, build servers and course systems take.

mod feedback;
mod gradescope;
mod junit;
mod moodle;
mod spreadsheet;
mod worksheet;

pub use feedback::feedback_files;
pub use gradescope::gradescope;
pub use junit::junit;
pub use moodle::moodle;
pub use spreadsheet::{inert, spreadsheet};
pub use worksheet::{Headers, Worksheet};

use super::{GradeRecord, sanitize};
use crate::batch::{Entry, Results, Student};
use crate::exercise::Exercise;
use crate::locale::Lang;

/// Drops the noise that adding binary fractions leaves.
fn sum(numbers: impl Iterator<Item = f64>) -> f64 {
    let sum = numbers.fold(0.0, |sum, number| sum + number);
    format!("{sum:.9}").parse().unwrap_or(sum)
}

/// `None` while an answer is undecided.
fn total(student: &Student) -> Option<f64> {
    let scores: Option<Vec<f64>> = student.entries.iter().map(|entry| entry.grade.score).collect();
    Some(sum(scores?.into_iter()))
}

fn points(results: &Results) -> f64 {
    sum(results.exercises.iter().map(|exercise| exercise.points))
}

/// The feedback on one answer, without control characters.
fn sentences(student: &Student, exercise: &Exercise, entry: &Entry, lang: Lang) -> Vec<String> {
    let feedback = GradeRecord::of_entry(student, exercise, entry, lang).feedback;
    feedback.iter().flat_map(|sentence| sentence.lines()).map(|line| sanitize(line).into_owned()).collect()
}

/// The name, with the host's id because names repeat.
fn full_name(student: &Student) -> String {
    let id = student.id.as_ref().map(|id| format!(" ({id})")).unwrap_or_default();
    sanitize(&format!("{}{id}", student.name)).into_owned()
}

/// One line as the text or an attribute of XML or HTML.
fn markup(line: &str) -> String {
    let mut escaped = String::new();
    for character in sanitize(line).chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}
