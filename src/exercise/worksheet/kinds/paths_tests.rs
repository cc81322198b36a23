//! The worksheets on Kleene's method and on state elimination.

use super::{elimination, kleene};
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, marking, solution};
use crate::exercise::worksheet::{Answer, Judgement};
use crate::exercise::{Exercise, Grade};

const THREE: &str = "automaton = '''\nstart: 1\nfinal: 3\n1, a -> 1 | 2\n2, b -> 2\n2, a -> 3\n3, b -> 1 | 2\n'''\n";

fn changed(sheet: &Exercise, entries: &[(&str, &str)]) -> Grade {
    let mut answer = solution(sheet);
    entries.iter().for_each(|(key, value)| answer.set(key, *value));
    graded(sheet, &answer)
}

fn keys(grade: &Grade, wanted: fn(&Judgement) -> bool) -> Vec<&str> {
    marking(grade).marks.iter().filter(|mark| wanted(&mark.judgement)).map(|mark| mark.key.as_str()).collect()
}

#[test]
fn the_entries_of_the_three_state_nfa_have_the_textbooks_shape() {
    let answer = solution(&exercise("kleene", THREE));
    let values = ["R(1,2,1)", "R(3,2,1)", "R(1,3,2)", "R(3,3,2)", "R(1,3,3)"].map(|key| answer.line(key).unwrap());
    assert_eq!(values, ["a⁺", "ba*", "a⁺b*a", "ε ∪ ba*b*a", "a⁺b*a(ba*b*a)*"]);
    assert_eq!((answer.entries().count(), answer.line("R(2,2,2)")), (9 + 6 + 2 + 1, None));
}

#[test]
fn an_entry_counts_however_it_is_written() {
    let entries = [("R(1,2,1)", "a + (eps+a)(eps+a)*a"), ("R(1,3,0)", "-"), ("R(2,1,0)", "{}"), ("R(3,2,1)", "b|ba+")];
    assert!(changed(&exercise("kleene", THREE), &entries).is_solved());
}

#[test]
fn a_wrong_entry_gets_a_word_and_the_cause() {
    let sheet = exercise("kleene", THREE);
    for (key, value, said) in [
        ("R(3,3,2)", "ba*b*a", "without any move"),
        ("R(3,3,2)", "(ba*b*a)*", "baba. It does lead from 3 to 3, but not with only states of {1, 2}"),
        ("R(1,1,0)", "a*", "aa. It does lead from 1 to 1, but only with a state in between"),
        ("R(3,2,1)", "baa*", "lacks the word b,"),
        ("R(1,2,0)", "a+b", "has the word b, but no move"),
        ("R(1,3,2)", "a+b*a", "^+ is always one or more"),
    ] {
        let reason = assert_slip_is_found(&sheet, key, value);
        assert!(reason.contains(said), "{reason}");
    }
    let grade = changed(&sheet, &[("R(1,2,0)", "c"), ("R(1,2,1)", "(a"), ("R(3,2,1)", "((a^999)^999)^999")]);
    assert_eq!(keys(&grade, |it| matches!(it, Judgement::Unreadable(_))), ["R(1,2,0)", "R(1,2,1)", "R(3,2,1)"]);
}

#[test]
fn a_slip_costs_once_even_across_entries_that_are_not_asked() {
    let sheet = exercise("kleene", &format!("{THREE}entries = ['R(3,2,1)', 'R(1, 3, 3)']"));
    let grade = changed(&sheet, &[("R(3,2,1)", "b"), ("R(1,3,3)", "aa*b*a(bb*a)*")]);
    assert_eq!((keys(&grade, |it| *it == Judgement::Follows), grade.score), (vec!["R(1,3,3)"], Some(50.0)));
    assert_eq!(changed(&sheet, &[("R(3,2,1)", "b"), ("R(1,3,3)", "aa*b*a")]).score, Some(0.0));

    let sheet = exercise("elimination", &format!("{THREE}order = ['2', '1', '3']"));
    let carried = [("E1(3,3)", "-"), ("E2(3,3)", "ba*ab*a"), ("E3(s,f)", "a*ab*a(ba*ab*a)*")];
    let grade = changed(&sheet, &carried);
    assert_eq!(keys(&grade, |it| *it == Judgement::Follows), ["E2(3,3)", "E3(s,f)"]);
    assert_eq!(keys(&grade, |it| !it.earns_credit()), ["E1(3,3)"]);
}

#[test]
fn a_planted_slip_is_found_and_a_blind_answer_earns_little() {
    for sheet in generated(&kleene::KIND, 2).iter().chain(&generated(&elimination::KIND, 2)) {
        let right = solution(sheet);
        assert!(graded(sheet, &right).is_solved());
        for entry in right.entries().step_by(7) {
            assert_slip_is_found(sheet, &entry.key, &format!("~({})", entry.value));
        }
        for value in ["-", "eps", "a*", "a"] {
            let blind: Answer = right.entries().map(|entry| (&entry.key, value)).collect();
            assert!(graded(sheet, &blind).score <= Some(20.0), "{value} in {right:?}");
        }
    }
}
