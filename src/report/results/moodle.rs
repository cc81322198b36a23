//! Fills grades and feedback into Moodle's grading worksheet.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::feedback::paragraphs;
use super::worksheet::{Row, Worksheet, decimal};
use super::{full_name, markup, points, total};
use crate::batch::{Results, Student};
use crate::locale::{Lang, tr};
use crate::report::sanitize;

/// The filled-in worksheet, and warnings about those whom the teacher has to look at.
pub fn moodle(results: &Results, worksheet: &Worksheet, lang: Lang) -> (Vec<u8>, Vec<String>) {
    let mut by_id = FxHashMap::<&str, Vec<&Student>>::default();
    for student in &results.students {
        student.id.iter().for_each(|id| by_id.entry(id).or_default().push(student));
    }
    let [mut absent, mut twice, mut undecided, mut replaced] = [const { Vec::<String>::new() }; 4];
    let mut changes = Vec::new();
    for row in &worksheet.rows {
        let name = sanitize(&row.name).into_owned();
        let students = by_id.get(row.id.as_str()).map_or(&[][..], Vec::as_slice);
        let &[student] = students else {
            (if students.is_empty() { &mut absent } else { &mut twice }).push(name);
            continue;
        };
        match total(student).map(|score| grade(score, points(results), row)) {
            Some(grade) => {
                if !row.old_grade.is_empty() && decimal(&row.old_grade) != decimal(&grade) {
                    replaced.push(format!("{name} ({} → {grade})", sanitize(&row.old_grade)));
                }
                changes.push((row.grade.clone(), grade));
            }
            None if row.old_grade.is_empty() => undecided.push(name),
            // The teacher has decided this one by hand.
            None => continue,
        }
        let comment = |cell| (cell, html(&paragraphs(results, student, lang), worksheet.is_utf8));
        changes.extend(row.feedback.clone().map(comment));
    }
    let listed: FxHashSet<&str> = worksheet.rows.iter().map(|row| row.id.as_str()).collect();
    let unlisted =
        results.students.iter().filter(|student| student.id.as_deref().is_none_or(|id| !listed.contains(id)));
    let groups = [
        ("teaching-worksheet-no-row", unlisted.map(full_name).collect()),
        ("teaching-worksheet-no-submission", absent),
        ("teaching-worksheet-twice", twice),
        ("teaching-worksheet-undecided", undecided),
        ("teaching-worksheet-replaced", replaced),
    ];
    let groups = groups.into_iter().filter(|(_, names)| !names.is_empty());
    let mut warnings: Vec<String> = groups.map(|(key, names)| tr!(lang, key, students = names.join(", "))).collect();
    if worksheet.rows.iter().any(|row| row.feedback.is_none()) {
        warnings.push(tr!(lang, "teaching-worksheet-no-feedback"));
    }
    (splice(worksheet, changes), warnings)
}

/// In hundredths. Rounding never lifts a wrong answer to the maximum, nor any above it, where Moodle would skip it.
fn grade(score: f64, points: f64, row: &Row) -> String {
    let full = (row.maximum * 100.0 + 1e-6).floor();
    let hundredths = if score < points { (score / points * full).round().min(full - 1.0).max(0.0) } else { full };
    let text = format!("{:.2}", hundredths / 100.0);
    if row.has_decimal_comma { text.replace('.', ",") } else { text }
}

/// It opens with a tag, so no spreadsheet takes it for a formula.
fn html(paragraphs: &[Vec<String>], is_utf8: bool) -> String {
    let paragraph = |lines: &Vec<String>| {
        format!("<p>{}</p>", lines.iter().map(|line| markup(line)).collect::<Vec<_>>().join("<br>"))
    };
    let mut html = String::new();
    for character in paragraphs.iter().map(paragraph).collect::<String>().chars() {
        // A German spreadsheet starts a new cell after a semicolon, which ends every entity.
        let starts_formula = html.trim_end().ends_with(';') && "=+-@".contains(character);
        match starts_formula || !(is_utf8 || character.is_ascii()) {
            true => html += &format!("&#{};", u32::from(character)),
            false => html.push(character),
        }
    }
    html
}

/// A cell is quoted if it was, or if it has to be.
fn splice(worksheet: &Worksheet, mut changes: Vec<(Range<usize>, String)>) -> Vec<u8> {
    changes.sort_by_key(|(cell, _)| cell.start);
    let (old, mut new, mut done) = (&worksheet.bytes, Vec::new(), 0);
    for (cell, text) in changes {
        new.extend(&old[done..cell.start]);
        done = cell.end;
        match old[cell].starts_with(b"\"") || text.contains([char::from(worksheet.delimiter), '"', ' ']) {
            true => new.extend(format!("\"{}\"", text.replace('"', "\"\"")).bytes()),
            false => new.extend(text.bytes()),
        }
    }
    new.extend(&old[done..]);
    new
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_full_marks_are_scaled_to_the_maximum() {
        let sheet = Worksheet::read("Identifier,Grade,Maximum Grade\n1,,1.15".into(), None, "", Lang::En).unwrap();
        let grades = [100.0, 99.99, 40.0, 0.0].map(|score| grade(score, 100.0, &sheet.rows[0]));
        assert_eq!(grades, ["1.15", "1.14", "0.46", "0.00"]);
    }

    #[test]
    fn feedback_is_text_in_html() {
        let lines = vec!["<S>=a & ε".to_owned(), "\"b\"".to_owned()];
        assert_eq!(html(&[lines], true), "<p>&lt;S&gt;&#61;a &amp; ε<br>&quot;b&quot;</p>");
    }
}
