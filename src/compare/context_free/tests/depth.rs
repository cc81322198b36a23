//! The lengths that the search reaches, counted in work.

use super::textbook::*;
use super::*;

/// Far less than grading leaves to the search, so that the tests are quick and have room to spare.
const UNITS: u64 = Budget::GRADE / 8;

fn assert_reaches(language: &[&str], length: usize) {
    for other in &language[1..] {
        let [first, second] = grammars(&model(language[0]), &model(other));
        let mut sweep = Sweep::new(&first, &second, &ample()).unwrap();
        sweep.run(1, length, &Budget::new(UNITS));
        assert_eq!((sweep.reached(), sweep.witnesses), (Some(length), [None, None]), "{other}");
    }
}

#[test]
fn counting_languages_reach_the_hundreds() {
    assert_reaches(A_N_B_N, 500);
    assert_reaches(I_IS_J_OR_K, 100);
}

#[test]
fn as_many_a_as_b_reaches_sixty() {
    assert_reaches(AS_MANY, 60);
}

#[test]
fn brackets_reach_sixty() {
    assert_reaches(BRACKETS, 60);
}

#[test]
fn expressions_reach_sixty() {
    assert_reaches(EXPRESSIONS, 60);
}

#[test]
fn two_kinds_of_brackets_reach_twenty() {
    assert_reaches(TWO_BRACKETS, 20);
}

#[test]
fn palindromes_reach_twenty_four() {
    assert_reaches(PALINDROMES, 24);
}
