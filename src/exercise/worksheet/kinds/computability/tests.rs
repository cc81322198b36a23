//! Known values, planted slips and blind answers.

use super::{counting, diagonal, transformation};
use crate::exercise::Exercise;
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, marking, solution};
use crate::exercise::worksheet::{Answer, Judgement};

/// It accepts at a b, has no rule for a c, and else runs off to the right.
const MACHINE: &str =
    "machine = '''\nalphabet: a b c\nstart: p\nfinal: f\np, a -> p, a, R\np, _ -> p, _, R\np, b -> f, b, N\n'''";

fn values(sheet: &Exercise) -> String {
    solution(sheet).entries().map(|entry| entry.value.as_str()).collect::<Vec<_>>().join(" ")
}

fn score(sheet: &Exercise, changes: &[(&str, &str)]) -> f64 {
    let mut answer = solution(sheet);
    changes.iter().for_each(|(key, value)| answer.set(key, *value));
    graded(sheet, &answer).score.unwrap()
}

fn reduction(to: &str) -> Exercise {
    let inputs = if to == "empty-input" { "[]" } else { "['ab', '']" };
    exercise("transformation", &format!("{MACHINE}\nto = '{to}'\nwords = ['ab', 'c', 'a']\ninputs = {inputs}"))
}

#[test]
fn counting_follows_the_stated_conventions() {
    let items = "words = ['ba', '']\npositions = [7]\npairs = [[1, 2]]\ncodes = [17]";
    let sheet = exercise("counting", items);
    assert_eq!(values(&sheet), "5 0 aaa 8 (3, 2)");
    assert_eq!(values(&exercise("counting", &format!("{items}\nfirst = 1\nplus = 'x'"))), "6 1 bb 7 (2, 3)");
    assert_eq!(score(&sheet, &[("pair(17)", "3 2")]), 100.0);
    assert!(assert_slip_is_found(&sheet, "position(ba)", "6").contains("bb"));
    assert!(assert_slip_is_found(&sheet, "word(7)", "aab").contains('8'));
    assert!(assert_slip_is_found(&sheet, "c(1, 2)", "7").contains("(2, 1)"));
    assert!(assert_slip_is_found(&sheet, "pair(17)", "(2, 3)").contains("18"));
    assert_slip_is_found(&sheet, "pair(17)", &format!("({0}, {0})", usize::MAX));
    assert_slip_is_found(&sheet, "c(1, 2)", &usize::MAX.to_string());
}

#[test]
fn the_diagonal_is_flipped_and_goes_on_below_the_table() {
    let sheet = exercise("diagonal", "of = 'languages'\nrows = ['110', '000', '011']\nbeyond = 7");
    assert_eq!(values(&sheet), "0 1 0 aaa");
    assert!(assert_slip_is_found(&sheet, "D(1)", "0").contains("L1"));
    assert_slip_is_found(&sheet, "differs(7)", "bb");
    assert!(score(&sheet, &[("D(1)", "0")]) <= 20.0);
}

#[test]
fn any_object_outside_the_table_counts_and_none_inside() {
    let rows = ["000", "110", "011", "111"];
    let sheet = exercise("diagonal", &format!("any = true\nrows = {rows:?}"));
    for own in (0..8).map(|bits| format!("{bits:03b}")) {
        let cells = own.chars().enumerate().map(|(at, bit)| (format!("D({at})"), bit.to_string()));
        let column = |row: &str| row.chars().zip(own.chars()).position(|(a, b)| a != b).unwrap_or(0).to_string();
        let columns = rows.iter().enumerate().map(|(at, row)| (format!("differs({at})"), column(row)));
        let grade = graded(&sheet, &cells.chain(columns).collect::<Answer>());
        assert_eq!(grade.is_solved(), !rows.contains(&own.as_str()), "{own}");
    }
    assert_slip_is_found(&sheet, "differs(0)", "3");
}

#[test]
fn each_reduction_has_its_table() {
    assert_eq!(values(&reduction("empty-input")), "accept accept yes reject reject yes loop loop no b c");
    assert_eq!(
        values(&reduction("totality")),
        "accept accept accept Σ* yes reject reject reject {} yes loop loop loop {} no b c"
    );
    assert_eq!(
        values(&reduction("emptiness")),
        "accept accept reject {ab} no reject reject reject {c} no loop reject reject {} yes d c"
    );
    assert_eq!(
        values(&reduction("equality")),
        "accept accept accept Σ* yes reject accept accept Σ* yes loop loop loop {} no b c"
    );
}

#[test]
fn a_wrong_run_of_the_machine_costs_once() {
    let sheet = reduction("emptiness");
    assert_eq!(score(&sheet, &[("M(ab)", "akzeptiert"), ("L(a)", "∅"), ("L(c)", "c"), ("answer(a)", "Ja")]), 100.0);
    assert_eq!(score(&reduction("equality"), &[("L(c)", "{a, b, c}*"), ("L(ab)", "Sigma*")]), 100.0);
    for (key, value) in [("M(c)", "loop"), ("run(c, ab)", "accept"), ("L(ab)", "Σ*"), ("direction", "b")] {
        assert_slip_is_found(&sheet, key, value);
    }
    let mut answer = solution(&sheet);
    for (key, value) in [("M(ab)", "loop"), ("run(ab, ab)", "loop"), ("L(ab)", "{}"), ("answer(ab)", "yes")] {
        answer.set(key, value);
    }
    let grade = graded(&sheet, &answer);
    let count =
        |wanted: fn(&Judgement) -> bool| marking(&grade).marks.iter().filter(|it| wanted(&it.judgement)).count();
    assert_eq!((count(|it| !it.earns_credit()), count(|it| *it == Judgement::Follows)), (1, 3));
}

#[test]
fn drills_are_solved_by_their_solutions_and_not_blindly() {
    for (kind, blind) in [(&counting::KIND, "1"), (&diagonal::KIND, "0"), (&transformation::KIND, "loop")] {
        for sheet in generated(kind, 6) {
            let right = solution(&sheet);
            assert!(graded(&sheet, &right).is_solved());
            let answer: Answer = right.entries().map(|entry| (&entry.key, blind)).collect();
            assert!(graded(&sheet, &answer).score.unwrap_or(0.0) <= 20.0, "{sheet:?}");
        }
    }
    for sheet in generated(&transformation::KIND, 6) {
        assert!(["accept", "reject", "loop"].iter().all(|fate| values(&sheet).contains(fate)));
    }
}
