//! Gradescope's `results.json`, with a test for each answer.

use serde_json::{Value, json};

use super::{full_name, sentences, sum};
use crate::batch::Results;
use crate::locale::{Lang, tr};
use crate::report::sanitize;

/// Every text is marked as such, because Gradescope would render some of them as HTML.
pub fn gradescope(results: &Results, lang: Lang) -> String {
    let undecided = tr!(lang, "teaching-gradescope-undecided");
    let tests = results.rows().map(|(student, exercise, entry)| {
        let title = sanitize(exercise.title.get(lang));
        let name = match results.students.len() {
            1 => title.into_owned(),
            _ => format!("{}: {title}", full_name(student)),
        };
        let mut lines = sentences(student, exercise, entry, lang);
        if entry.grade.score.is_none() {
            lines.insert(0, undecided.clone());
        }
        json!({
            "name": name,
            "name_format": "text",
            "score": entry.grade.score.unwrap_or(0.0),
            "max_score": exercise.points,
            "status": if entry.grade.is_solved() { "passed" } else { "failed" },
            "output": lines.join("\n"),
            "output_format": "text",
            "visibility": "visible",
            "extra_data": { "exercise": sanitize(&exercise.id), "verdict": entry.grade.verdict.name() },
        })
    });
    let scores = || results.rows().map(|(_, _, entry)| entry.grade.score);
    let document = json!({
        "score": sum(scores().flatten()),
        "output": if scores().any(|score| score.is_none()) { undecided.as_str() } else { "" },
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "stdout_visibility": "hidden",
        "tests": tests.collect::<Value>(),
    });
    format!("{document}\n")
}
