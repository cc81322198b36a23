//! What holds for every kind of worksheet, and the helpers for the tests of each.

use std::path::PathBuf;

use super::key::canonical;
use super::{Answer, Judgement, Kind, Level, Marking, kinds};
use crate::exercise::folder::Volume;
use crate::exercise::snippet::SourceFile;
use crate::exercise::{Exercise, Grade, Verdict, file, grade};
use crate::locale::Lang;
use crate::report;
use crate::words::{Budget, Dice};

/// The exercise of this kind whose `[given]` table has the body `given`.
pub fn exercise(kind: &str, given: &str) -> Exercise {
    let text = format!("task = 'Do it.'\npoints = 100\nkind = '{kind}'\n[given]\n{given}");
    let parsed = file::parse(Volume::Disk, SourceFile { path: PathBuf::from("sheet.toml"), text: text.clone() });
    parsed.unwrap_or_else(|errors| panic!("{}\n{text}", report::exercise_error(Lang::En, &errors[0])))
}

/// `seeds` exercises of each level.
pub fn generated(kind: &Kind, seeds: u64) -> Vec<Exercise> {
    let table = |level, seed| kind.generate.unwrap()(&mut Dice::new(seed), level);
    let nested = |given| toml::Table::from_iter([("given".to_owned(), toml::Value::Table(given))]).to_string();
    let tables = Level::ALL.into_iter().flat_map(|level| (0..seeds).map(move |seed| table(level, seed)));
    tables.map(|given| exercise(kind.name, nested(given).trim_start_matches("[given]\n"))).collect()
}

pub fn solution(exercise: &Exercise) -> Answer {
    exercise.worksheet().unwrap().solution().unwrap().clone()
}

/// Grades through the plain text, and words the result in both languages.
pub fn graded(exercise: &Exercise, answer: &Answer) -> Grade {
    let task = exercise.worksheet().unwrap();
    let form = task.form(answer, &Budget::new(Budget::GRADE));
    let [text, _] = Lang::ALL.map(|lang| report::worksheet_text(lang, task, &form, answer));
    let grade = grade(exercise, &text, &Budget::new(Budget::GRADE));
    Lang::ALL.into_iter().for_each(|lang| drop(report::GradeRecord::new("", exercise, &grade, lang)));
    grade
}

pub fn marking(grade: &Grade) -> &Marking {
    &grade.marked.as_ref().unwrap().marking
}

/// Plants `value` in the solution, and returns the English reason that is given at its place.
pub fn assert_slip_is_found(exercise: &Exercise, key: &str, value: &str) -> String {
    let mut answer = solution(exercise);
    answer.set(key, value);
    let grade = graded(exercise, &answer);
    let fault = marking(&grade).first_fault().unwrap_or_else(|| panic!("{key} = {value} passes in {exercise:?}"));
    assert_eq!(canonical(&fault.key), canonical(key), "{value}");
    assert!(grade.verdict == Verdict::Wrong && grade.score < Some(exercise.points), "{key} = {value}: {grade:?}");
    match &fault.judgement {
        Judgement::Wrong(reason) => reason.say(Lang::En),
        other => panic!("{key} = {value} is {other:?}"),
    }
}

const CHAIN: &str = "automaton = '''\nstart: p\nfinal: r\np, eps -> q\nq, eps -> r\nr, a -> p\n'''";

fn feedback(exercise: &Exercise, text: &str) -> (Verdict, Option<f64>, String) {
    let grade = grade(exercise, text, &Budget::new(Budget::GRADE));
    (grade.verdict, grade.score, report::feedback(Lang::En, &grade).join("\n"))
}

#[test]
fn every_generated_solution_gets_full_marks_and_an_empty_form_none() {
    for kind in kinds::ALL.iter().filter(|kind| kind.generate.is_some()) {
        for exercise in generated(kind, 2) {
            let grade = graded(&exercise, &solution(&exercise));
            assert!(grade.is_solved() && grade.score == Some(100.0), "{}: {grade:?}", kind.name);
            assert_eq!(feedback(&exercise, &exercise.starter(Lang::De)).1, Some(0.0), "{}", kind.name);
        }
    }
}

#[test]
fn names_are_the_same_however_they_are_spelled() {
    for (first, second) in [
        ("δ({q1, q0}, a)", "delta({q0 q1},a)"),
        ("V[1, 2]", "v(1,2)"),
        ("run(ba,ε)", "run(ba, eps)"),
        ("δ(∅, a)", "d({ }, a)"),
    ] {
        assert_eq!(canonical(first), canonical(second));
    }
    assert_ne!(canonical("E(p)"), canonical("E(P)"));
    assert_eq!(canonical("{{b,a},c"), "{{b,a},c");
}

#[test]
fn values_go_on_over_rules_and_indented_lines() {
    let answer = Answer::read("Ada\n```\nworksheet: CNF\none =\n  x = y\nS ::= a=b\n// two\ntwo = S => a // so\n```");
    assert_eq!(answer.kind.as_deref(), Some("cnf"));
    assert_eq!((answer.block("one"), answer.line("Two")), (Some("x = y\nS ::= a=b"), Some("S => a")));
}

#[test]
fn the_first_wrong_entry_is_named_and_no_other() {
    let sheet = exercise("closures", CHAIN);
    assert_eq!(feedback(&sheet, "E(r) = r\nE(q) = {r, q}\ne(p) = pqr").0, Verdict::Correct);
    let (verdict, score, said) = feedback(&sheet, "E(p) = p, q\nE(q) = r\nE(r) = r");
    assert_eq!((verdict, score), (Verdict::Wrong, Some(33.0)));
    assert!(said.starts_with("E(p), line 1: ") && !said.contains("E(q)"), "{said}");
    assert!(assert_slip_is_found(&sheet, "E(q)", "p q r").contains("p"));
}

#[test]
fn two_values_for_one_entry_earn_nothing_and_lines_that_are_passed_over_are_named() {
    let sheet = exercise("closures", CHAIN);
    let (verdict, score, said) = feedback(&sheet, "E(p) = pqr\nE(q) = qr\nE(r) = r\nE(r) = p\n");
    assert_eq!((verdict, score, said.contains("Line 4")), (Verdict::Wrong, Some(66.0), true));
    let said = feedback(&sheet, "E(p) = pqr\nE(q): qr\nF(r) = r\n").2;
    assert!(said.contains("Line 2") && said.contains("Line 3"), "{said}");
    assert_eq!(feedback(&sheet, "dfa\nstart: p\n").0, Verdict::Invalid);
}
