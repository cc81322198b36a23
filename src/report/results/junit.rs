//! JUnit XML: a suite for each exercise, and a case for each student.

use super::{full_name, markup, sentences};
use crate::batch::{Entry, Results, Student};
use crate::exercise::{Exercise, Verdict};
use crate::locale::Lang;

pub fn junit(results: &Results, lang: Lang) -> String {
    let mut xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".to_owned();
    xml += &format!("<testsuites name=\"nerode\" {}>\n", counts(results.rows().map(|(_, _, entry)| entry)));
    for (index, exercise) in results.exercises.iter().enumerate() {
        let answers = results.students.iter().filter_map(|student| Some((student, student.entries.get(index)?)));
        let counts = counts(answers.clone().map(|(_, entry)| entry));
        xml += &format!("  <testsuite name=\"{}\" {counts}>\n", markup(&exercise.id));
        xml.extend(answers.map(|(student, entry)| case(student, exercise, entry, lang)));
        xml += "  </testsuite>\n";
    }
    xml + "</testsuites>\n"
}

/// An undecided answer is an error, since a skipped test would leave the build green.
fn element(verdict: Verdict) -> Option<&'static str> {
    match verdict {
        Verdict::Correct | Verdict::Passed => None,
        Verdict::Wrong | Verdict::Invalid => Some("failure"),
        Verdict::Undecided => Some("error"),
    }
}

fn counts<'a>(entries: impl Iterator<Item = &'a Entry>) -> String {
    let elements: Vec<_> = entries.map(|entry| element(entry.grade.verdict)).collect();
    let count = |name| elements.iter().filter(|&&element| element == Some(name)).count();
    format!("tests=\"{}\" failures=\"{}\" errors=\"{}\"", elements.len(), count("failure"), count("error"))
}

fn case(student: &Student, exercise: &Exercise, entry: &Entry, lang: Lang) -> String {
    let verdict = entry.grade.verdict.name();
    let properties = [
        ("submission", entry.submission.clone()),
        ("verdict", Some(verdict.to_owned())),
        ("score", entry.grade.score.map(|score| score.to_string())),
        ("points", Some(exercise.points.to_string())),
    ];
    let (name, class) = (markup(&full_name(student)), markup(&exercise.id));
    let mut xml = format!("    <testcase name=\"{name}\" classname=\"{class}\">\n      <properties>\n");
    for (name, value) in properties {
        xml.extend(value.map(|value| format!("        <property name=\"{name}\" value=\"{}\"/>\n", markup(&value))));
    }
    let lines: Vec<String> = sentences(student, exercise, entry, lang).iter().map(|line| markup(line)).collect();
    let (headline, text) = (lines.first().map_or("", String::as_str), lines.join("\n"));
    let outcome = match element(entry.grade.verdict) {
        Some(tag) => format!("<{tag} type=\"{verdict}\" message=\"{headline}\">{text}</{tag}>"),
        None => format!("<system-out>{text}</system-out>"),
    };
    format!("{xml}      </properties>\n      {outcome}\n    </testcase>\n")
}
