use super::KIND;
use super::facts::Bank;
use crate::exercise::worksheet::Answer;
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, solution};
use crate::exercise::{Defect, Verdict, check};

const PRIMES: &str = "[[given.questions]]\ntext = 'Which are prime?'
options = [{ text = 'two', right = true }, { text = 'four', why = 'It is even.' }, { text = 'five', right = true }]\n";

#[test]
fn every_fact_names_five_different_arguments_of_the_bank() {
    let bank = Bank::load();
    assert!(bank.facts.len() >= 25);
    for fact in &bank.facts {
        assert!(fact.unfit.len() == 4 && !fact.unfit.contains(&fact.because), "{}", fact.because);
        assert!(fact.unfit.iter().chain([&fact.because]).all(|name| bank.arguments.contains_key(name)));
    }
}

#[test]
fn a_wrong_option_gets_its_own_explanation() {
    let sheet = exercise("choice", PRIMES);
    for right in ["a, c", "CA", "{c a}", "a) c)"] {
        assert_eq!(graded(&sheet, &Answer::from_iter([("answer1", right)])).verdict, Verdict::Correct, "{right}");
    }
    assert!(assert_slip_is_found(&sheet, "answer1", "a b c").contains("It is even."));
    assert!(assert_slip_is_found(&sheet, "answer1", "two").contains("missing"));
}

#[test]
fn a_slip_is_found_and_guessing_earns_little() {
    for sheet in generated(&KIND, 2) {
        let right = solution(&sheet);
        for key in ["answer2", "reason2"] {
            assert_slip_is_found(&sheet, key, if right.line(key) == Some("a") { "b" } else { "a" });
        }
        let guess = |verdict: &str, reason: &str| {
            let value = |key: &str| if key.starts_with("answer") { verdict } else { reason };
            let answer: Answer = right.entries().map(|entry| (entry.key.clone(), value(&entry.key))).collect();
            graded(&sheet, &answer).score.unwrap()
        };
        assert_eq!(guess("a, b", "a, b"), 0.0);
        let mut total = 0.0;
        for reason in ["a", "b", "c", "d", "e"] {
            total += guess("a", reason) + guess("b", reason);
        }
        assert!((15.0..=18.0).contains(&(total / 10.0)), "{total}");
    }
}

#[test]
fn a_translation_that_is_begun_has_to_cover_every_option() {
    assert!(check(&exercise("choice", PRIMES)).is_empty());
    let flaws = check(&exercise("choice", &format!("{PRIMES}de.text = 'Welche sind prim?'")));
    let missing = flaws.iter().filter(|flaw| matches!(flaw.defect, Defect::UntranslatedProse { .. }));
    assert_eq!(missing.count(), 4);
}
