//! The promises of partial credit, and the worked examples of the manual.

use super::repairs::of_language;
use super::*;
use crate::notation::{self, Kind};
use crate::regular::Automaton;
use crate::testing::{accepts, for_seeds, random_dfa, words_up_to};
use crate::words::{Alphabet, Id, State};

fn score(exercise: &Exercise, answer: &str) -> f64 {
    graded(exercise, answer).score.unwrap()
}

#[test]
fn a_slip_keeps_half_unless_it_leaves_a_guess() {
    let (alphabet, mut slips) = (Alphabet::from_iter(["a", "b"]), 0);
    for_seeds(200, |rng| {
        let right = random_dfa(rng, &alphabet, 6);
        let mut rules = right.rules().to_vec();
        let Some(rule) = rng.choice(&mut rules) else { return };
        rule.to = State::new(rng.usize(..right.states().len()));
        let answer = Automaton::new(alphabet.clone(), right.states().clone(), [State::FIRST], right.finals(), rules);
        let verdicts: Vec<bool> =
            words_up_to(&alphabet, 6).iter().map(|word| accepts(&answer.clone().into(), word)).collect();
        let is_guess = !verdicts.contains(&!verdicts[0]) && answer.states().len() < 3;
        let [right, answer] = [right, answer].map(|dfa| notation::print(&dfa.into(), Kind::Dfa));
        let grade = graded(&load(&format!("task = 't'\nanswer = 'dfa'\nlanguage = '''\n{right}'''")), &answer);
        if !grade.is_solved() {
            slips += 1;
            let promised = if is_guess { 0.0..=0.0 } else { 0.5..=0.8 };
            assert!(promised.contains(&grade.score.unwrap()), "{answer}{:?}", grade.score);
        }
    });
    assert!(slips > 40);
}

#[test]
fn guesses_and_the_starter_earn_nothing_on_sparse_and_dense_languages() {
    for language in ["abab", "~(abab)", "(a|b)(a|b)*", "a", "a(a|b)*"] {
        for (kind, guesses) in [
            ("dfa", ["start: s\nfinal: s\ns, a|b -> s", "start: s\nfinal:\ns, a|b -> t\nt, a|b -> t"]),
            ("regex", ["(a|b)*", "∅"]),
            ("grammar", ["S -> aS | bS | ε", "S -> aS"]),
            ("tm", ["start: s\nfinal: s", "start: s\nfinal: t\ns, a -> s, a, R"]),
        ] {
            let exercise = exercise(kind, language, "");
            for guess in guesses.into_iter().chain([&exercise.starter(Lang::De)[..]]) {
                assert_eq!(score(&exercise, guess), 0.0, "{language}: {guess}");
            }
        }
    }
}

#[test]
fn a_wrong_answer_stays_below_full_for_any_points() {
    for points in ["5e-324", "0.001", "1", "1.7e308"] {
        let head = format!("task = 't'\nanswer = 'regex'\npoints = {points}\nlanguage = \"regex\\n(a|b)*ba\"");
        let exercise = load(&format!("{head}\n[credit]\nmost = 0.99"));
        assert!((0.0..exercise.points).contains(&score(&exercise, "(a|b)*ba|a^90")));
    }
}

#[test]
fn the_shares_can_be_set() {
    let (slip, partial) = (RIGHT.replace("2, a -> 0", "2, a -> 2"), format!("{RIGHT}3, a -> 0"));
    for (credit, scores) in [("", [2.48, 2.0]), ("partial = false", [0.0; 2]), ("slip = 0.9\nunmet = 0.25", [3.6, 1.0])]
    {
        let exercise = exercise("dfa", "(a|b)*ba", &format!("[require]\ntotal = true\n[credit]\n{credit}"));
        assert_eq!(
            [score(&exercise, &slip), score(&exercise, &partial), score(&exercise, RIGHT)],
            [scores[0], scores[1], 4.0]
        );
    }
    assert_holds(&worded(&parse(&format!("{MINIMAL}[credit]\nmost = 1")).unwrap_err())[0], "from 0 to 0.99");
}

#[test]
fn a_machine_earns_by_the_words_that_it_gets_right() {
    let machine = "start: s\nfinal: t\ns, a -> t, a, R";
    assert!(score(&exercise("tm", "a(a|b)*|ε", ""), machine) > 2.0);
    assert_eq!(score(&exercise("tm", "b(a|b)*", ""), machine), 0.0);
}

#[test]
fn a_transducer_earns_by_the_same_rules() {
    let (mealy, moore) = (of_language("mealy", MEALY), of_language("moore", MOORE));
    // One edit in six parts, and in nine.
    assert_eq!(score(&mealy, &MEALY.replace("p, 1", "p, 0")), 0.53);
    assert_eq!(score(&moore, &MOORE.replace("r, a -> p", "r, a -> r")), 0.62);
    for guess in ["start: s\ns, a|b -> s, 0", "start: s\ns, a/1|b/0 -> s", &mealy.starter(Lang::En)] {
        assert_eq!(score(&mealy, guess), 0.0, "{guess}");
    }
    for guess in ["start: s\ns/0\ns, a|b -> s", &moore.starter(Lang::En)] {
        assert_eq!(score(&moore, guess), 0.0, "{guess}");
    }
}

#[test]
fn an_enumerator_earns_by_the_words_that_it_lists() {
    let listing = |language| load(&format!("task = 't'\nanswer = 'tm'\ngoal = 'enumerate'\nlanguage = '{language}'"));
    let every = "start: blink\nblink, _ -> blink, a, R";
    let even = "start: blink\nblink, _ -> odd, a, R\nodd, _ -> blink, a, R";
    // Up to length 40 only ε is wrong, one of 21 words outside the language: 80% × (20/21)².
    assert_eq!(score(&listing("regex: aa(aa)*"), even), 0.73);
    assert_eq!(score(&listing("regex: (aa)*"), every), 0.0);
    // It ends after 2 of 41 words.
    assert_eq!(score(&listing("regex: a*"), "start: blink\nblink, _ -> blink, a, N"), 0.0);
}
