//! The worksheets on the marking table and on the Nerode classes.

use super::{classes, marking as table};
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, marking, solution};
use crate::exercise::worksheet::{Answer, Judgement};
use crate::words::Budget;

/// The words with at least three a. Only the states 4 and 5 are equivalent.
const CHAIN: &str =
    "automaton = '''\nstart: 1\nfinal: 4 5\n1, a -> 2\n2, a -> 3\n3, a -> 4\n4, a -> 5\n5, a -> 4\n'''\n";
const ENDS_IN_BA: &str = "language = '''\nregex\n(a|b)*ba\n'''";

#[test]
fn an_overlooked_pair_costs_once() {
    let sheet = exercise("marking", &format!("{CHAIN}words = true"));
    let mut answer = solution(&sheet);
    assert_eq!(
        ["round{2,1}", "word{1,2}", "classes"].map(|key| answer.line(key).unwrap()),
        ["2", "aa", "{1} {2} {3} {4, 5}"]
    );
    for (key, value) in [
        ("round{2,3}", "-"),
        ("round{1,2}", "-"),
        ("word{2,3}", "-"),
        ("word{1,2}", "-"),
        ("classes", "{{1,2,3},{4,5}}"),
    ] {
        answer.set(key, value);
    }
    let grade = graded(&sheet, &answer);
    let costly = marking(&grade).marks.iter().filter(|mark| !mark.judgement.earns_credit() && mark.weight > 0);
    assert_eq!(Vec::from_iter(costly.map(|mark| mark.key.as_str())), ["round{2,3}"]);
    assert_eq!(marking(&grade).marks.iter().filter(|mark| mark.judgement == Judgement::Follows).count(), 2);
}

#[test]
fn a_wrong_entry_of_the_table_gets_its_cause() {
    let sheet = exercise("marking", &format!("{CHAIN}words = true"));
    for (key, value, said) in [
        ("round{1,2}", "1", "before round 1 (a: {2, 3})"),
        ("round{1,2}", "3", "See when {2, 3} is marked"),
        ("round{4,5}", "0", "Both states are final"),
        ("round{4,5}", "1", "before round 1"),
        ("word{1,2}", "aaa", "both states accept"),
        ("word{4,5}", "a", "both states accept"),
        ("classes", "{1,2} {4,5}", "the word aa separates"),
        ("classes", "-", "keep 4 and 5 apart"),
        ("classes", "{4,5} 4", "two classes"),
    ] {
        let reason = assert_slip_is_found(&sheet, key, value);
        assert!(reason.contains(said), "{reason}");
    }
    for classes in ["{5 4}", "45", "[4,5], 1, 2, 3", "{{1},{2},{3},{4,5}}"] {
        let mut answer = solution(&sheet);
        answer.set("classes", classes);
        assert!(graded(&sheet, &answer).is_solved(), "{classes}");
    }
}

#[test]
fn a_slip_in_any_round_is_found_and_a_blind_table_earns_little() {
    for sheet in generated(&table::KIND, 2) {
        let right = solution(&sheet);
        assert!(graded(&sheet, &right).is_solved());
        for entry in right.entries().filter(|entry| entry.key.starts_with("round")).step_by(2) {
            assert_slip_is_found(&sheet, &entry.key, if entry.value == "1" { "-" } else { "1" });
        }
        for value in ["-", "0", "1"] {
            let blind: Answer = right.entries().map(|entry| (&entry.key, value)).collect();
            assert!(graded(&sheet, &blind).score <= Some(20.0), "{value}");
        }
    }
}

#[test]
fn ends_in_ba_has_three_classes_with_any_representatives() {
    let sheet = exercise("classes", ENDS_IN_BA);
    assert_eq!(solution(&sheet).line("classes"), Some("ε, b, ba"));
    let own = "classes = [abb] [aa] [baba]\nsuffix(aa, abb) = a\nsuffix{baba,aa} = eps\nsuffix{abb,baba} = a";
    assert!(graded(&sheet, &Answer::read(own)).is_solved());
    let spelled = "classes = eps, b, ba\nsuffix{b,eps} = a\nsuffix{λ,ba} = ε\nsuffix{b,ba} = a";
    assert!(graded(&sheet, &Answer::read(spelled)).is_solved());
    assert!(!graded(&sheet, &Answer::read(&format!("{spelled}\nsuffix(ε,b) = b"))).is_solved());
    for (key, value, said) in [
        ("classes", "ε, a, b, ba", "ε and a lie in the same class"),
        ("classes", "ε, b", "Append each symbol to b"),
        ("classes", "b, ba", "The empty word"),
        ("suffix{ε,b}", "ba", "ba and bba are both in"),
        ("suffix{b,ba}", "b", "neither bb nor bab"),
    ] {
        let reason = assert_slip_is_found(&sheet, key, value);
        assert!(reason.contains(said), "{reason}");
    }
}

#[test]
fn the_form_grows_with_the_representatives() {
    let sheet = exercise("classes", ENDS_IN_BA);
    let fields = |list| {
        let answer = Answer::from_iter([("classes", list)]);
        sheet.worksheet().unwrap().form(&answer, &Budget::new(Budget::LIVE)).fields().count()
    };
    assert_eq!(["", "a", "a b", "a b a", "a b aa ab", "c"].map(fields), [1, 1, 2, 2, 7, 1]);
}

#[test]
fn a_useless_suffix_is_found_and_one_class_earns_little() {
    for sheet in generated(&classes::KIND, 3) {
        let right = solution(&sheet);
        assert!(graded(&sheet, &right).is_solved());
        // The solution's suffixes are shortest, so ε fails wherever it is not the one.
        let entry = right.entries().skip(1).find(|entry| entry.value != "ε").unwrap();
        assert_slip_is_found(&sheet, &entry.key, "eps");
        assert!(graded(&sheet, &Answer::read("classes = eps")).score <= Some(20.0));
    }
}

#[test]
fn the_dead_state_may_be_typed_as_braces() {
    let sheet = exercise("marking", "automaton = '''\nstart: p\nfinal: p\np, a -> t\nu, a -> p\n'''");
    let typed = "round{p,t} = 0\nround{p,{}} = 0\nround{{},t} = -\nclasses = {t,{}}";
    assert!(graded(&sheet, &Answer::read(typed)).is_solved());
}
