use super::{cyk, normal_form, nullable, units, useless};
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, marking, solution};
use crate::exercise::worksheet::value::members;
use crate::exercise::worksheet::{Answer, Judgement};
use crate::exercise::{Exercise, Verdict};

fn sheet(kind: &str, rules: &str) -> Exercise {
    exercise(kind, &format!("grammar = '''\n{rules}\n'''"))
}

/// One letter for each mark when these entries replace those of the solution.
fn marks(exercise: &Exercise, entries: &[(&str, &str)]) -> String {
    let mut answer = solution(exercise);
    entries.iter().for_each(|(key, value)| answer.set(key, *value));
    let letter = |judgement: &Judgement| match judgement {
        Judgement::Right => 'r',
        Judgement::Follows => 'f',
        Judgement::Wrong(_) => 'W',
        Judgement::Unreadable(_) => 'U',
        Judgement::Missing => 'M',
    };
    marking(&graded(exercise, &answer)).marks.iter().map(|mark| letter(&mark.judgement)).collect()
}

#[test]
fn a_slip_in_any_entry_is_found_at_its_place_and_a_blind_answer_earns_little() {
    for kind in [&useless::KIND, &nullable::KIND, &units::KIND, &cyk::KIND] {
        for exercise in generated(kind, 2) {
            let solution = solution(&exercise);
            assert_eq!(graded(&exercise, &solution).verdict, Verdict::Correct);
            for entry in solution.entries() {
                let slip = match (entry.value.as_str(), members(&entry.value)) {
                    ("yes", _) => "no".into(),
                    ("no", _) => "yes".into(),
                    ("∅", _) if entry.key.starts_with('P') => "abab".into(),
                    (sides, _) if entry.key.starts_with('P') => format!("{sides} | abab"),
                    (_, set) if set.is_empty() => "S".into(),
                    _ => "∅".into(),
                };
                assert_slip_is_found(&exercise, &entry.key, &slip);
            }
            let blind: Answer = solution.entries().map(|entry| (&entry.key, "∅")).collect();
            assert!(graded(&exercise, &blind).score <= Some(20.0), "{exercise:?}");
        }
    }
}

#[test]
fn a_stage_with_another_language_is_found_at_its_place() {
    for kind in [&normal_form::CNF, &normal_form::GNF] {
        for (index, exercise) in generated(kind, 1).iter().enumerate() {
            let solution = solution(exercise);
            assert_eq!(graded(exercise, &solution).verdict, Verdict::Correct);
            let key = &solution.entries().nth(index % 2).unwrap().key;
            assert!(assert_slip_is_found(exercise, key, "S -> a").contains("language has changed"));
            let blind: Answer = solution.entries().map(|entry| (&entry.key, "S -> a")).collect();
            assert_eq!(graded(exercise, &blind).score, Some(0.0));
        }
    }
}

#[test]
fn nullable_rounds_and_rules_follow_from_a_slip() {
    let sheet = sheet("nullable", "S -> AB | c\nA -> aA | ε\nB -> AA | b");
    assert_eq!(solution(&sheet).line("N(2)"), Some("{A, B}"));
    assert_eq!(marks(&sheet, &[("P(S)", "S -> c | B | A | A B"), ("P(A)", "{a, aA}"), ("epsilon", "Ja")]), "rrrrrrrr");
    let late = [("N(2)", "A"), ("N(3)", "AB"), ("N(4)", "AB"), ("epsilon", "yes")];
    assert_eq!(marks(&sheet, &late), "rWfWrrrr");
    assert_eq!(marks(&sheet, &[("N(3)", "AB"), ("N(4)", "AB"), ("epsilon", "no")]), "rrWWrrrf");
    assert!(assert_slip_is_found(&sheet, "N(1)", "A B").contains("B → AA needs A"));
    assert!(assert_slip_is_found(&sheet, "P(S)", "AB | A | c").contains("S → AB"));
    assert_eq!(marks(&sheet, &[("P(A)", "a | aQ")]), "rrrrrUrr");
}

#[test]
fn reachability_is_judged_in_the_grammar_that_the_learner_has_left() {
    let sheet = sheet("useless", "S -> AB | c\nA -> a\nB -> bB");
    assert_eq!(solution(&sheet).line("useless"), Some("{A, B}"));
    assert_eq!(marks(&sheet, &[("G(2)", "SAB"), ("R(1)", "SAB"), ("useless", "∅")]), "rWff");
    assert!(assert_slip_is_found(&sheet, "R(1)", "S A").contains("A is in no remaining rule"));
}

#[test]
fn right_sides_follow_from_the_learners_unit_closure() {
    let sheet = sheet("units", "S -> aSb | T\nT -> cT | U\nU -> d");
    assert_eq!(marks(&sheet, &[("U(S)", "T U"), ("P(S)", "d | cT | aSb")]), "rrrr");
    assert_eq!(marks(&sheet, &[("U(S)", "S T"), ("P(S)", "aSb | cT")]), "Wfrr");
}

#[test]
fn a_cyk_cell_follows_from_the_learners_shorter_cells() {
    let sheet = exercise("cyk", "grammar = '''\nS -> AB | AT\nT -> SB\nA -> a\nB -> b\n'''\nword = 'aabb'");
    let lost = [("V(2,4)", "-"), ("V(1,4)", "-"), ("member", "no")];
    assert_eq!(marks(&sheet, &lost), "rrrrrrrrWff");
    assert!(assert_slip_is_found(&sheet, "V(2,4)", "∅").contains("V(2,3) and V(4,4)"));
    assert_eq!(marks(&sheet, &[&lost[..], &[("V(2,3)", "-")]].concat()), "rrrrrWrrWWW");
}

#[test]
fn stages_take_any_grammar_of_the_shape_and_follow_from_a_slip() {
    let sheet = sheet("cnf", "S -> aSb | c");
    let own = [("terminals", "S -> ASB | c\nA -> a\nB -> b"), ("cnf", "S -> XB | c\nX -> AS\nA -> a\nB -> b")];
    assert_eq!(marks(&sheet, &own), "rr");
    let swapped = [("terminals", "S -> BSA | c\nA -> a\nB -> b"), ("cnf", "S -> XA | c\nX -> BS\nA -> a\nB -> b")];
    assert_eq!(marks(&sheet, &swapped), "Wf");
    assert!(assert_slip_is_found(&sheet, "cnf", own[0].1).contains("S → ASB has more than two"));
}

#[test]
fn left_recursion_may_be_removed_with_an_epsilon_rule_but_not_hidden() {
    let sheet = sheet("gnf", "S -> Sa | b");
    let with_epsilon = "S -> bX\nX -> aX | ε";
    assert_eq!(marks(&sheet, &[("recursion", with_epsilon)]), "rr");
    assert_eq!(marks(&sheet, &[("recursion", with_epsilon), ("gnf", with_epsilon)]), "rW");
    assert!(assert_slip_is_found(&sheet, "recursion", "S -> ESa | b\nE -> ε").contains("Left recursion remains"));
}
