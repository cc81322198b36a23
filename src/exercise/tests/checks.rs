//! The checks of exercises, on the built-in course and on planted flaws.

use super::*;
use crate::exercise::{Course, Origin, check};
use crate::notation;

fn flaws(exercise: &Exercise) -> Vec<String> {
    check(exercise).iter().map(|flaw| report::flaw(Lang::En, flaw)).collect()
}

fn mistake(expression: &str) -> String {
    format!("[[mistakes]]\nanswer = \"regex\\n{expression}\"\nfeedback = 'f'\n")
}

/// The slow part, `check` on the whole course, runs through the binary.
#[test]
fn the_builtin_course_is_whole() {
    let (course, errors) = Course::load_builtin();
    assert_lines(&worded(&errors), &[]);
    assert!(course.find("dfa-ends-in-ba").is_some());
    assert!(course.chapters.iter().all(|chapter| chapter.title.de.is_some()));
    for exercise in course.exercises() {
        assert!(exercise.has_solution(), "{}", exercise.id);
        assert!(Lang::ALL.into_iter().all(|lang| !exercise.starter(lang).is_empty()));
    }
}

#[test]
fn a_minimal_exercise_passes_unless_it_is_built_in() {
    let mut exercise = load(MINIMAL);
    assert_lines(&flaws(&exercise), &[]);
    exercise.origin = Origin::Builtin;
    let parts =
        ["lacks `task`", "needs `title`", "needs `hints`", "needs `solution`", "needs `idea`", "needs `mistakes`"];
    assert_lines(&flaws(&exercise), &parts.map(|part| ("task.toml: ", part)));
}

#[test]
fn each_planted_flaw_is_found_at_its_place() {
    for (more, place, part) in [
        (format!("solution = '''\n{}'''", RIGHT.replace("1, b -> 1", "1, b -> 0")), ":4:12", "Rejects bba"),
        ("solution = '''\nstart: p\np, a -> p\np, a -> q\n'''".into(), ":7:", "In `solution`"),
        ("solution = \"regex\\n(a|b)*ba\"".into(), ":4:12", "asks for a DFA"),
        (format!("starter = '''\n{RIGHT}'''"), ":4:11", "already solves"),
        (format!("starter = ''\n[de]\ntask = 'x'\nstarter = '''\n{RIGHT}'''"), ":7:11", "already solves"),
        (mistake("(a*b)*ba|(a|b)*ba"), ":5:10", "is no mistake"),
        (mistake("a)"), ":5:19", "In `mistakes`"),
        (mistake("a*") + &mistake("a*a*"), ":8:10", "the one in line 5"),
        ("tests = ['', 'ba', 'abc']".into(), ":4:20", "the symbol c"),
        ("[require]\nmax_states = 2".into(), ": ", "has 3 states"),
        ("[de]\ntitle = 'x'".into(), ": ", "lacks `task`"),
        ("idea = 'x'\n[de]\ntask = 'x'".into(), ": ", "lacks `idea`"),
        ("hints = ['x', 'y']\n[de]\ntask = 'x'\nhints = ['x']".into(), ": ", "2 in English, 1 in German"),
        (mistake("a") + "[de]\ntask = 'x'", ":5:10", "de.feedback"),
    ] {
        assert_lines(&flaws(&load(&format!("{MINIMAL}{more}\n"))), &[(&format!("task.toml{place}"), part)]);
    }
}

#[test]
fn the_limit_on_states_counts_the_dead_state_only_for_total_answers() {
    assert_lines(&flaws(&exercise("dfa", "a*", "[require]\nmax_states = 1")), &[]);
    assert_lines(&flaws(&exercise("dfa", "a*", "[require]\nmax_states = 1\ntotal = true")), &[("task", "2 states")]);
}

#[test]
fn the_default_starter_is_readable_and_never_a_solution() {
    for answer in ["dfa", "nfa", "regex"] {
        for language in ["a", "ε", "∅", "a*", "(a|b)*"] {
            let exercise = exercise(answer, language, "");
            for starter in Lang::ALL.map(|lang| exercise.starter(lang)) {
                let verdict = graded(&exercise, &starter).verdict.name();
                assert_eq!(verdict, if answer == "regex" { "invalid" } else { "wrong" }, "{starter}");
            }
        }
    }
    let exercise = load("task = 't'\nanswer = 'nfa'\nalphabet = [',', 'if']\nlanguage = \"regex\\nif\"");
    let document = notation::read(&exercise.starter(Lang::En), &exercise.context());
    assert_eq!(document.model().map(|model| model.alphabet()), exercise.context().alphabet.as_ref());
}
