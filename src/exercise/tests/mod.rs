//! Exercises from their files to the worded result.

mod checks;
mod context_free;
mod courses;
mod files;
mod functions;
mod grading;
mod listings;
mod machines;
mod messy;
mod properties;
mod repairs;
mod scores;
mod syllabus;

use super::folder::Volume;
use super::snippet::SourceFile;
use super::{Exercise, ExerciseError, Grade, file, grade};
use crate::locale::Lang;
use crate::report;
use crate::testing::ample;

const MINIMAL: &str = "task = 'Words that end in ba.'\nanswer = 'dfa'\nlanguage = \"regex\\n(a|b)*ba\"\n";
const RIGHT: &str = "start: 0\nfinal: 2\n0, a -> 0\n0, b -> 1\n1, a -> 2\n1, b -> 1\n2, a -> 0\n2, b -> 1\n";
/// Both write 1 after each `ba`, and 0 otherwise.
const MEALY: &str = "start: p\np, a/0 -> p\np, b/0 -> q\nq, a -> p, 1 // ba\nq, b -> q, 0\n";
const MOORE: &str =
    "start: p\noutput: p/0, q/0, r/1\np, a -> p\np, b -> q\nq, a -> r\nq, b -> q\nr, a -> p\nr, b -> q\n";

fn parse(toml: &str) -> Result<Exercise, Vec<ExerciseError>> {
    file::parse(Volume::Disk, SourceFile { path: "task.toml".into(), text: toml.to_owned() })
}

fn load(toml: &str) -> Exercise {
    parse(toml).unwrap_or_else(|errors| panic!("{:#?}", worded(&errors)))
}

/// An exercise over {a, b} for the language of an expression.
fn exercise(answer: &str, expression: &str, more: &str) -> Exercise {
    let head = format!("task = 't'\nanswer = '{answer}'\nalphabet = ['a', 'b']\npoints = 4\n");
    load(&format!("{head}language = '''\nregex\n{expression}\n'''\n{more}"))
}

fn worded(errors: &[ExerciseError]) -> Vec<String> {
    errors.iter().map(|error| report::exercise_error(Lang::En, error)).collect()
}

/// The headline and the feedback.
fn told(lang: Lang, grade: &Grade) -> String {
    [vec![report::headline(lang, grade)], report::feedback(lang, grade)].concat().join("\n")
}

/// Grades, and holds the wording to its promise about the word "correct".
fn graded(exercise: &Exercise, answer: &str) -> Grade {
    let grade = grade(exercise, answer, &ample());
    for (lang, word) in [(Lang::En, "correct"), (Lang::De, "korrekt")] {
        let text = told(lang, &grade);
        assert_eq!(text.to_lowercase().contains(word), grade.is_solved(), "{text}");
    }
    grade
}

#[track_caller]
fn assert_holds(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in {text:?}");
}

/// Each line starts with its place and holds its part.
#[track_caller]
fn assert_lines(lines: &[String], expected: &[(&str, &str)]) {
    assert_eq!(lines.len(), expected.len(), "{lines:#?}");
    for (line, (place, part)) in lines.iter().zip(expected) {
        assert!(line.starts_with(place), "{line:?} is not at {place}");
        assert_holds(line, part);
    }
}
