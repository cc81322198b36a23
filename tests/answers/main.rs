//! How many right answers the grader proves right, on a model-labelled set beside this file.
//!
//! `cargo test --test answers -- --nocapture` prints the share and the answers without a proof.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use nerode::{Exercise, Grade, Verdict};
use rayon::prelude::*;

/// The chapters whose answers need a prover, since equivalence is undecidable for them.
const CHAPTERS: [&str; 3] = ["08-grammars", "09-normal-forms", "10-pda"];
const MIN_ANSWERS_PER_EXERCISE: usize = 4;
const MIN_PERCENT_PROVED: usize = 75;

/// The texts of a chapter's answers, by exercise and name.
fn answers(chapter: &str) -> BTreeMap<String, BTreeMap<String, String>> {
    let path = root().join("tests/answers").join(chapter).with_extension("toml");
    toml::from_str(&fs::read_to_string(path).unwrap()).unwrap()
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn grade_all(files: &[&str]) -> Vec<(String, Grade)> {
    let mut submissions = Vec::new();
    for (id, texts) in files.iter().copied().flat_map(answers) {
        let exercise = Exercise::builtin(&id).unwrap();
        submissions.extend(texts.into_iter().map(|(name, text)| (format!("{id}.{name}"), exercise.clone(), text)));
    }
    submissions.into_par_iter().map(|(name, exercise, text)| (name, exercise.grade(&text))).collect()
}

#[test]
fn every_exercise_has_several_answers() {
    for chapter in CHAPTERS {
        let answers = answers(chapter);
        for entry in root().join("exercises").join(chapter).read_dir().unwrap() {
            let path = entry.unwrap().path();
            let id = path.file_stem().unwrap().to_str().unwrap();
            let count = answers.get(id).map_or(0, BTreeMap::len);
            let asks_for_an_object =
                fs::read_to_string(&path).unwrap().parse::<toml::Table>().unwrap().contains_key("answer");
            assert!(!asks_for_an_object || count >= MIN_ANSWERS_PER_EXERCISE, "{id} has {count} answers");
        }
    }
}

#[test]
fn right_answers_are_accepted_and_most_are_proved() {
    assert_mostly_proved(&grade_all(&CHAPTERS));
}

#[test]
fn so_are_answers_that_no_prover_was_developed_against() {
    assert_mostly_proved(&grade_all(&["held-out"]));
}

fn assert_mostly_proved(grades: &[(String, Grade)]) {
    let mut refused = Vec::new();
    for (name, grade) in grades {
        match (grade.verdict, grade.checked_up_to) {
            (Verdict::Correct, _) => {}
            (Verdict::Passed, Some(length)) => println!("not proved: {name}, equal up to length {length}"),
            (verdict, _) => refused.push(format!("{name} is {verdict:?}: {}", grade.feedback.join(" "))),
        }
    }
    let proved = grades.iter().filter(|(_, grade)| grade.verdict == Verdict::Correct).count();
    let percent = 100 * proved / grades.len();
    println!("proved: {proved} of {} ({percent}%)", grades.len());
    assert!(refused.is_empty(), "right answers were refused:\n{}", refused.join("\n"));
    assert!(percent >= MIN_PERCENT_PROVED, "only {percent}% were proved");
}
