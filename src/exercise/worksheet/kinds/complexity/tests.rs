use super::{bound, certificate};
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, solution};
use crate::exercise::worksheet::{Answer, Level};
use crate::exercise::{Exercise, Verdict};
use crate::notation::read_formula;
use crate::words::{Budget, Dice};

fn verdict(exercise: &Exercise, key: &str, value: &str) -> Verdict {
    let mut answer = solution(exercise);
    answer.set(key, value);
    graded(exercise, &answer).verdict
}

#[test]
fn any_certificate_counts_and_a_false_one_gets_its_reason() {
    let square = exercise("certificate", "instance = 'vertex-cover; k: 2; a - b - c - d - a'");
    assert_eq!(["a c", "{d, b}"].map(|cover| verdict(&square, "certificate", cover)), [Verdict::Correct; 2]);
    assert!(assert_slip_is_found(&square, "certificate", "a b").contains("c - d"));
    assert_slip_is_found(&square, "certificate", "none");
    assert_eq!(verdict(&square, "certificate", "a z"), Verdict::Invalid);
    let triangle = exercise("certificate", "instance = 'colouring; k: 2; a - b - c - a'");
    assert_eq!(verdict(&triangle, "certificate", "Keins"), Verdict::Correct);
    assert_slip_is_found(&triangle, "certificate", "a=1 b=2 c=3");
}

#[test]
fn certificate_drills_are_solved_and_mostly_have_one() {
    let (drills, blind) = (generated(&certificate::KIND, 20), Answer::from_iter([("certificate", "none")]));
    drills.iter().for_each(|drill| assert_eq!(graded(drill, &solution(drill)).verdict, Verdict::Correct));
    let lucky = drills.iter().filter(|drill| graded(drill, &blind).verdict == Verdict::Correct).count();
    assert!((1..=drills.len() / 3).contains(&lucky), "{lucky}");
}

#[test]
fn a_bound_has_to_hold_and_to_be_tight() {
    let machine = "start: p\\nfinal: y\\np, a -> q, a, N\\nq, a -> p, a, R\\np, b -> p, b, R\\np, _ -> y, _, N";
    let sheet = exercise("bound", &format!("machine = \"{machine}\"\nbound = '2n + 1'"));
    assert_eq!(solution(&sheet).line("t(3)"), Some("7"));
    for right in ["2n + 1", "3n", "t(n) <= 4n + 2"] {
        assert_eq!(verdict(&sheet, "bound", right), Verdict::Passed, "{right}");
    }
    for wrong in ["2n", "n^2 + 2", "5n", "1000", "min(3n, 200)", "2n + 1 + n^2/1000"] {
        assert_slip_is_found(&sheet, "bound", wrong);
    }
    assert!(assert_slip_is_found(&sheet, "t(3)", "4").contains("aaa"));
    let loose = exercise("bound", &format!("machine = \"{machine}\"\nbound = '9n'"));
    assert_eq!(verdict(&loose, "bound", "9n"), Verdict::Wrong);
}

#[test]
fn the_bound_of_a_drill_is_its_exact_worst_case() {
    for (level, seed) in Level::ALL.into_iter().flat_map(|level| (0..3).map(move |seed| (level, seed))) {
        let table = bound::KIND.generate.unwrap()(&mut Dice::new(seed), level);
        let drill = exercise("bound", &table.to_string());
        let (answer, term) = (solution(&drill), read_formula(table["bound"].as_str().unwrap(), &["n"]).unwrap());
        assert_eq!(graded(&drill, &answer).verdict, Verdict::Passed, "{table}");
        let exact = term.value(&[3], &Budget::new(1000)).ok().map(|value| value.to_string());
        assert_eq!(answer.line("t(3)").or(answer.line("s(3)")), exact.as_deref(), "{table}");
    }
}
