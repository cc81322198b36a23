//! What each student is told, and the files that hold it.

use rustc_hash::FxHashSet;

use super::{full_name, points, sentences, total};
use crate::batch::{Results, Student};
use crate::locale::{Lang, tr};
use crate::report::sanitize;

/// At four bytes a character, a name stays within the 255 bytes that file systems allow.
const MAX_NAME: usize = 40;
const MAX_ID: usize = 16;

/// A name and a text for each student. The names are plain, and differ even where case is ignored.
pub fn feedback_files(results: &Results, lang: Lang) -> Vec<(String, String)> {
    let mut taken = FxHashSet::default();
    let file = |student| {
        let stem = stem(student);
        let (mut name, mut number) = (format!("{stem}.txt"), 1);
        while !taken.insert(name.to_uppercase()) {
            number += 1;
            name = format!("{stem}-{number}.txt");
        }
        let paragraphs: Vec<String> = paragraphs(results, student, lang).iter().map(|lines| lines.join("\n")).collect();
        (name, format!("{}\n\n{}\n", full_name(student), paragraphs.join("\n\n")))
    };
    results.students.iter().map(file).collect()
}

/// The lines on each exercise, and the total if there are several.
pub fn paragraphs(results: &Results, student: &Student, lang: Lang) -> Vec<Vec<String>> {
    let mut paragraphs = Vec::new();
    for (exercise, entry) in results.exercises.iter().zip(&student.entries) {
        let (title, points) = (sanitize(exercise.title.get(lang)).into_owned(), number(exercise.points, lang));
        let heading = match entry.grade.score {
            Some(score) => tr!(lang, "teaching-score", title = title, score = number(score, lang), points = points),
            None => tr!(lang, "teaching-score-open", title = title),
        };
        paragraphs.push([vec![heading], sentences(student, exercise, entry, lang)].concat());
    }
    if results.exercises.len() > 1 {
        let points = number(points(results), lang);
        paragraphs.push(vec![match total(student) {
            Some(score) => tr!(lang, "teaching-total", score = number(score, lang), points = points),
            None => tr!(lang, "teaching-total-open", points = points),
        }]);
    }
    paragraphs
}

fn number(value: f64, lang: Lang) -> String {
    match lang {
        Lang::En => value.to_string(),
        Lang::De => value.to_string().replace('.', ","),
    }
}

/// Letters and digits only. A long name keeps its end, which tells the files of one folder apart.
fn stem(student: &Student) -> String {
    let plain = |text: &str, limit: usize| {
        let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let joined = words.join("_");
        joined.chars().skip(joined.chars().count().saturating_sub(limit)).collect::<String>()
    };
    let stem = format!("{}_{}", plain(&student.name, MAX_NAME), plain(student.id.as_deref().unwrap_or(""), MAX_ID));
    let stem = stem.trim_matches('_');
    let device = stem.trim_end_matches(char::is_numeric).to_uppercase();
    // Windows takes these names for devices, whatever the extension.
    match ["", "CON", "PRN", "AUX", "NUL", "COM", "LPT"].contains(&device.as_str()) {
        true => format!("student_{stem}"),
        false => stem.to_owned(),
    }
}
