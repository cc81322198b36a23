use super::{apply, translate};
use crate::complexity::reduce::{Faulty, Reduction};
use crate::exercise::worksheet::Answer;
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, marking, solution};
use crate::exercise::{Exercise, Grade};
use crate::explain::reduction::reductions;
use crate::locale::Lang;
use crate::report::{self, worked};
use crate::words::Budget;

fn reduction(instance: &str, to: &str) -> Exercise {
    exercise("reduction", &format!("instance = \"{instance}\"\nto = '{to}'"))
}

fn grade(sheet: &Exercise, entries: &[(&str, &str)]) -> Grade {
    graded(sheet, &Answer::from_iter(entries.iter().copied()))
}

#[test]
fn order_and_fresh_names_do_not_matter_but_old_names_do() {
    let sheet = reduction("cnf-sat; w | x | y | ~z", "3-sat");
    for right in ["p | x | w; ~z | y | ~p", "w | x | ~q; q | y | ~z", "w | y | p; ~p | x | ~z"] {
        assert!(grade(&sheet, &[("clauses", right)]).is_solved(), "{right}");
    }
    for wrong in ["w | x | p; p | y | ~z", "w | x | p; ~p | ~y | z", "a | x | p; ~p | y | ~z", "w | x | p"] {
        assert!(assert_slip_is_found(&sheet, "clauses", wrong).contains("clause 1"), "{wrong}");
    }
    let lost = grade(&sheet, &[("clauses", "w | x | p; p | y | ~z")]);
    assert!(report::feedback(Lang::En, &lost).join(" ").contains("does not satisfy the given formula"));
}

#[test]
fn the_wrong_gadget_is_named_in_the_learners_own_names() {
    let sheet = reduction("directed-hamilton; a -> b; b -> c; c -> a; a -> c", "hamilton");
    let paths = "a2 - a1, a3; b2 - b1, b3; c2 - c1, c3; a3 - b1; b3 - c1; c3 - a1";
    assert!(grade(&sheet, &[("graph", &format!("{paths}; c1 - a3"))]).is_solved());
    let reason = assert_slip_is_found(&sheet, "graph", &format!("{paths}; a3 - c1; a2 - b2"));
    assert!(reason.contains("a2 - b2"), "{reason}");
    let reason = assert_slip_is_found(&sheet, "graph", paths);
    assert!(reason.contains("a → c"), "{reason}");
}

#[test]
fn constraints_count_in_any_equivalent_spelling() {
    let sheet = reduction("cnf-sat; ~x | ~y", "integer-programming");
    assert!(grade(&sheet, &[("constraints", "x >= 0; x <= 1; -y <= 0; 2y <= 2; y + x <= 1")]).is_solved());
    assert_slip_is_found(&sheet, "constraints", "x >= 0; x <= 1; y >= 0; y <= 1; -x - y >= 1");
}

#[test]
fn all_edges_at_once_earn_little_and_the_number_is_marked_apart() {
    let sheet = reduction("vertex-cover; k: 3; a - b, c; b - c, d; d - e; c - e", "clique");
    let blind = grade(&sheet, &[("graph", "a - b, c, d, e; b - c, d, e; c - d, e; d - e"), ("k", "3")]);
    assert!(marking(&blind).percent() <= 20, "{blind:?}");
    assert!(assert_slip_is_found(&sheet, "k", "3").contains("too high"));
}

#[test]
fn a_valid_certificate_has_to_be_the_counterpart() {
    let given = "instance = 'cnf-sat; x | y; ~x | y | z'\nto = 'clique'\n";
    let sheet = exercise("translate", &format!("{given}certificate = 'x=1 y=1 z=0'"));
    for right in ["x.1 y.2", "y.1 y.2"] {
        assert!(grade(&sheet, &[("certificate", right)]).is_solved(), "{right}");
    }
    assert!(assert_slip_is_found(&sheet, "certificate", "x.1 z.2").contains(" z"));
    assert_slip_is_found(&sheet, "certificate", "x.1 x'.2");
    let sheet = exercise("translate", &format!("{given}direction = 'back'\ncertificate = 'x.1 z.2'"));
    for right in ["x=1 y=0 z=1", "x=1 y=1 z=1"] {
        assert!(grade(&sheet, &[("certificate", right)]).is_solved(), "{right}");
    }
    assert_slip_is_found(&sheet, "certificate", "x=0 y=1 z=1");
}

#[test]
fn each_faulty_reduction_fails_on_its_counterexample() {
    for faulty in Faulty::ALL {
        let sheet = exercise("refute", &format!("reduction = '{}'", faulty.name));
        let grade = graded(&sheet, &solution(&sheet));
        let said = report::feedback(Lang::En, &grade).join("\n");
        assert!(grade.is_solved() && said.contains(": yes") && said.contains(": no"), "{}: {said}", faulty.name);
        assert!(!sheet.starter(Lang::De).contains("refute-"), "{}", faulty.name);
    }
    let sheet = exercise("refute", "reduction = 'arrows-forgotten'");
    assert_slip_is_found(&sheet, "instance", "a -> b; b -> c; c -> a");
    assert_slip_is_found(&sheet, "instance", "a -> b; b -> a");
}

#[test]
fn every_reduction_is_drilled_and_explained_in_both_languages() {
    let mut open = Reduction::ALL.to_vec();
    for sheet in generated(&apply::KIND, 16).into_iter().chain(generated(&translate::KIND, 8)) {
        assert!(graded(&sheet, &solution(&sheet)).is_solved(), "{sheet:?}");
        let (record, start) = sheet.worksheet().unwrap().sheet.reduction().unwrap();
        if open.contains(&record.reduction) {
            open.retain(|&other| other != record.reduction);
            let steps = reductions(std::slice::from_ref(record), start, &Budget::new(Budget::GRADE)).unwrap();
            for page in Lang::ALL.map(|lang| worked::markdown(lang, &steps)) {
                assert!(!page.contains("reduce-"), "{page}");
            }
        }
    }
    assert_eq!(open, []);
}
