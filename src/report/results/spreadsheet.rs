//! CSV with one row for each student and exercise.

use std::io;

use super::sentences;
use crate::batch::Results;
use crate::locale::Lang;
use crate::notation::plain_word;
use crate::report::sanitize;
use crate::words::SpelledWord;

const HEADER: [&str; 12] = [
    "student",
    "student_id",
    "exercise",
    "submission",
    "verdict",
    "score",
    "points",
    "late",
    "wrongly_accepted",
    "wrongly_rejected",
    "unmet",
    "feedback",
];
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub fn spreadsheet(results: &Results, lang: Lang) -> io::Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(HEADER)?;
    for (student, exercise, entry) in results.rows() {
        let grade = &entry.grade;
        let cells = [
            student.name.clone(),
            student.id.clone().unwrap_or_default(),
            exercise.id.clone(),
            entry.submission.clone().unwrap_or_default(),
            grade.verdict.name().to_owned(),
            grade.score.map(|score| score.to_string()).unwrap_or_default(),
            exercise.points.to_string(),
            entry.late.to_string(),
            grade.wrongly_accepted.as_ref().map(word).unwrap_or_default(),
            grade.wrongly_rejected.as_ref().map(word).unwrap_or_default(),
            grade.unmet.join(" "),
            sentences(student, exercise, entry, lang).join(" "),
        ];
        writer.write_record(cells.map(|cell| inert(&cell)))?;
    }
    writer.into_inner().map_err(|error| error.into_error())
}

/// An empty cell means that there is no such word.
fn word(word: &SpelledWord) -> String {
    if word.symbols.is_empty() { "ε".to_owned() } else { plain_word(word) }
}

/// Puts an apostrophe before what a spreadsheet would compute. That includes the text after a
/// semicolon, where a German spreadsheet starts a new cell.
pub fn inert(cell: &str) -> String {
    let guard = |part: &str| {
        let is_formula = part.trim_start_matches(|c: char| c.is_whitespace() || c == '"').starts_with(FORMULA_STARTS);
        if is_formula { format!("'{part}") } else { part.to_owned() }
    };
    sanitize(cell).split(';').map(guard).collect::<Vec<_>>().join(";")
}
