//! Verdicts, scores and evidence.

use serde_json::{Value, json};

use super::*;
use crate::exercise::Verdict::{self, *};
use crate::report::GradeRecord;
use crate::words::Budget;

const ENDS_IN_BA: &str = "(a|b)*ba";
const GUESSING: &str = "start: p\nfinal: r\np, a|b -> p\np, b -> q\nq, a -> r\n";

#[track_caller]
fn assert_grade(exercise: &Exercise, answer: &str, verdict: Verdict, score: f64, part: &str) -> Grade {
    let grade = graded(exercise, answer);
    let text = told(Lang::En, &grade);
    assert_eq!((grade.verdict, grade.score), (verdict, Some(score)), "{text}");
    assert_holds(&text, part);
    grade
}

fn record(exercise: &Exercise, answer: &str) -> Value {
    serde_json::to_value(GradeRecord::new("x.dfa", exercise, &graded(exercise, answer), Lang::En)).unwrap()
}

#[test]
fn the_record_has_both_shortest_witnesses() {
    let expected = json!({
        "submission": "x.dfa", "exercise": "task", "verdict": "wrong", "score": 0.4, "points": 4,
        "wrongly_accepted": "", "wrongly_rejected": "aba", "checked_up_to": null, "unmet": [], "repaired": null,
        "method": null, "student": null, "student_id": null,
        "feedback": [
            "Wrong: the answer describes a different language.",
            "Accepts the empty word ε, but should reject it.",
            "Rejects aba, but should accept it.",
        ],
    });
    assert_eq!(record(&exercise("regex", ENDS_IN_BA, ""), "ε|b(a|b)*a"), expected);
}

#[test]
fn an_answer_is_judged_by_what_it_is() {
    let [dfa, nfa, regex] = ["dfa", "nfa", "regex"].map(|answer| exercise(answer, ENDS_IN_BA, ""));
    for heading in ["", "dfa\n", "nfa\n"] {
        assert_grade(&dfa, &format!("{heading}{RIGHT}"), Correct, 4.0, "Correct: proved equivalent.");
        assert_grade(&nfa, &format!("{heading}{RIGHT}"), Correct, 4.0, "");
        assert_grade(&nfa, &format!("{heading}{GUESSING}"), Correct, 4.0, "");
        assert_grade(&dfa, &format!("{heading}{GUESSING}"), Invalid, 0.0, "is not deterministic.\nLines ");
        assert_grade(&regex, &format!("{heading}{RIGHT}"), Invalid, 0.0, "");
    }
    assert_grade(&dfa, &format!("nfa\n{GUESSING}"), Invalid, 0.0, "Lines 4 and 5: p has two moves on b");
    assert_grade(&dfa, "nfa\nstart: p q\n", Invalid, 0.0, "Both p and q are start states");
    assert_grade(&dfa, "nfa\nstart: p\np, eps -> q", Invalid, 0.0, "Line 3: p has an ε-move");
    assert_grade(&dfa, "nfa\nstart: p\np, ba -> q", Invalid, 0.0, "Line 3: the rule reads the word ba");
    assert_grade(&nfa, "regex\n(a|b)*ba", Invalid, 0.0, "a regular expression, but the task asks for an NFA");
    assert!(told(Lang::De, &graded(&dfa, RIGHT)).starts_with("Korrekt: "));
}

#[test]
fn an_empty_answer_is_invalid_even_for_the_empty_language() {
    for answer in ["dfa", "nfa", "regex"] {
        for text in ["", " \n\t\n", "// to do\n", &format!("{answer}\n// to do\n")] {
            assert_grade(&exercise(answer, "∅", ""), text, Invalid, 0.0, "the answer is empty");
        }
    }
}

#[test]
fn many_errors_are_cut_short() {
    let grade = assert_grade(
        &exercise("dfa", "a", ""),
        &format!("start: p\n{}", "p, a ->\n".repeat(9)),
        Invalid,
        0.0,
        "Line 2",
    );
    assert_holds(&told(Lang::En, &grade), "and 4 more");
}

#[test]
fn an_own_alphabet_line_hides_nothing() {
    let all = exercise("regex", "(a|b)*", "allow = ['complement']");
    for everything in ["Σ*", "~∅"] {
        assert_grade(&all, everything, Correct, 4.0, "");
        assert_grade(&all, &format!("alphabet: a\n{everything}"), Wrong, 0.0, "line lacks b");
        assert_grade(
            &all,
            &format!("alphabet: a b c\n{everything}"),
            Wrong,
            0.0,
            "c is not in the task's alphabet {a, b}",
        );
    }
    assert_eq!(record(&all, "(a|b|c)*")["wrongly_accepted"], "c");

    let total = exercise("dfa", "a*", "[require]\ntotal = true");
    let grade = assert_grade(&total, "alphabet: a\nstart: p\nfinal: p\np, a -> p", Wrong, 2.0, "p has no move on b");
    assert_eq!(grade.unmet, ["total"]);
    assert_grade(&total, "alphabet: a b c\nstart: p\nfinal: p\np, a -> p\np, b -> x\nx, a|b -> x", Correct, 4.0, "");

    let minimal = exercise("dfa", "(a|b)*", "[require]\nminimal = true");
    let padded = "alphabet: a b c\nstart: p\nfinal: p\np, a|b -> p\np, c -> x";
    assert_grade(&minimal, padded, Wrong, 2.0, "no word leads to x");
}

#[test]
fn complement_and_intersection_need_permission() {
    let (complement, intersection) = ("~(Σ*bΣ*)", "a*&(a|b)*");
    let plain = exercise("regex", complement, "");
    assert_grade(&plain, complement, Invalid, 0.0, "Line 1, column 1: Complement");
    assert_grade(&plain, intersection, Invalid, 0.0, "Intersection");
    let lenient = exercise("regex", "a*", "allow = ['complement']");
    assert_grade(&lenient, complement, Correct, 4.0, "");
    assert_grade(&lenient, intersection, Invalid, 0.0, "Intersection");
    assert_eq!(report::requirements(Lang::En, &lenient), ["You may use complement (~)."]);
}

#[test]
fn the_exercises_syntax_settles_the_plus() {
    assert_grade(&exercise("regex", "a|b", "syntax = 'textbook'"), "a+b", Correct, 4.0, "");
    assert_grade(&exercise("regex", "aa*b", "syntax = 'posix'"), "a+b", Correct, 4.0, "");
}

#[test]
fn an_unmet_requirement_costs_half_and_comes_with_evidence() {
    let strict = exercise("dfa", ENDS_IN_BA, "[require]\ntotal = true\nminimal = true\nmax_states = 3");
    assert_grade(&strict, RIGHT, Correct, 4.0, "");
    let doubled = RIGHT.replace("2, a -> 0", "2, a -> 3\n3, a -> 0\n3, b -> 1");
    let grade = assert_grade(&strict, &doubled, Wrong, 2.0, "0 and 3 are equivalent");
    assert_eq!((grade.has_witness(), grade.unmet), (false, vec!["minimal", "max_states"]));
    // One edit in nine parts mends the language and the requirement.
    let grade = assert_grade(&strict, &RIGHT.replace("2, a -> 0\n", ""), Wrong, 2.48, "2 has no move on a");
    assert_eq!(grade.unmet, ["total"]);

    let deterministic = exercise("nfa", ENDS_IN_BA, "[require]\ndeterministic = true");
    assert_eq!(assert_grade(&deterministic, GUESSING, Wrong, 2.0, "Lines 3 and 4").unmet, ["deterministic"]);
    let minimal = exercise("dfa", "a*", "[require]\nminimal = true");
    assert_grade(&minimal, "start: p\nfinal: p\np, a -> p", Correct, 4.0, "");
    assert_grade(&minimal, "start: p\nfinal: p\np, a -> p\np, b -> x\nx, a|b -> x", Correct, 4.0, "");
}

#[test]
fn a_typical_mistake_is_matched_by_its_language() {
    let mistakes = "[require]\ntotal = true\n\
        [[mistakes]]\nanswer = \"regex\\naa*\"\nfeedback = 'Zero counts.'\nde.feedback = 'Null zählt.'\n\
        [[mistakes]]\nanswer = \"start: p\\nfinal: p\\np, a -> p\"\nfeedback = 'Add a dead state.'";
    let exercise = exercise("dfa", "a*", mistakes);
    let grade =
        assert_grade(&exercise, "start: x\nfinal: y z\nx, a -> y\ny, a -> z\nz, a -> y", Wrong, 1.36, "Zero counts.");
    assert_eq!(
        report::feedback(Lang::En, &grade)[..2],
        ["Rejects the empty word ε, but should accept it. Only this word is wrong.", "Zero counts."]
    );
    assert_eq!(told(Lang::En, &grade).matches("empty word").count(), 1);
    assert_holds(&told(Lang::De, &grade), "Null zählt.");
    assert_grade(&exercise, "start: s\nfinal: s\ns, a -> s", Wrong, 2.0, "Add a dead state.");
    for other in ["start: x\nfinal: y\nx, a -> y", "start: p\nfinal: p\np, a -> p\np, b -> x\nx, a|b -> x"] {
        let text = told(Lang::En, &graded(&exercise, other));
        assert!(!text.contains("Zero") && !text.contains("Add a dead"), "{text}");
    }
}

#[test]
fn a_short_budget_gives_the_true_grade_or_none() {
    let exercise = exercise("dfa", ENDS_IN_BA, "[require]\nminimal = true");
    let late_slip = RIGHT.replace("2, b -> 1", "2, b -> 0");
    let doubled = RIGHT.replace("2, a -> 0", "2, a -> 3\n3, a -> 0\n3, b -> 1");
    // Partial credit takes work too: first the agreement is known, and then the edit.
    for (answer, verdict, scores) in
        [(RIGHT, Correct, &[4.0][..]), (&late_slip, Wrong, &[0.0, 2.2, 2.48]), (&doubled, Wrong, &[2.0])]
    {
        let grades = (0..400).map(|step| grade(&exercise, answer, &Budget::new(step * step / 8)));
        // An unmet requirement is wrong even before the language is known.
        let is_unchecked = |grade: &Grade| {
            verdict == Wrong && matches!(grade.findings.first(), Some(crate::exercise::Finding::LanguageUnchecked))
        };
        let mut results: Vec<_> =
            grades.filter(|grade| !is_unchecked(grade)).map(|grade| (grade.verdict, grade.score)).collect();
        results.dedup();
        let decided = scores.iter().map(|&score| (verdict, Some(score)));
        assert_eq!(results, [(Undecided, None)].into_iter().chain(decided).collect::<Vec<_>>());
    }
}

#[test]
fn a_long_witness_is_shortened_only_in_prose() {
    let record = record(&exercise("regex", "a*", ""), "a*|b^300");
    assert_eq!(record["wrongly_accepted"], "b".repeat(300));
    assert_holds(record["feedback"][1].as_str().unwrap(), "b…b");
}

#[test]
fn no_catalogue_says_correct_but_for_a_solved_answer() {
    let catalogues = [
        include_str!("../../../locales/en/grade.ftl"),
        include_str!("../../../locales/de/grade.ftl"),
        include_str!("../../../locales/en/exercise.ftl"),
        include_str!("../../../locales/de/exercise.ftl"),
    ];
    let lines = catalogues.into_iter().flat_map(str::lines).map(str::to_lowercase);
    for line in lines.filter(|line| line.contains("correct") || line.contains("korrekt")) {
        assert!(["grade-verdict-solved ", "grade-proved ", "grade-passed "].iter().any(|key| line.starts_with(key)));
    }
}
