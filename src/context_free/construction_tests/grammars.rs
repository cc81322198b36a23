//! From grammars to grammars and finite automata.

use super::*;
use crate::testing::*;
use crate::words::{Budget, Exhausted, Id};

type Construction = fn(&Cfg, &Budget) -> Result<Cfg, Exhausted>;

/// Checks the language, the `form`, that no variable is useless, and that a short budget gives no other language.
fn check(construction: Construction, form: impl Fn(&Cfg, &Cfg) -> bool) {
    for_seeds(400, |rng| {
        let source = random_cfg(rng, &ab());
        let (result, words) = (construction(&source, &ample()).unwrap(), cfg_words(&source, LENGTH));
        assert_eq!(cfg_words(&result, LENGTH), words);
        assert!(form(&source, &result), "{result:?}");
        let is_empty = result.rules().is_empty() && result.variables().len() == 1;
        assert!(is_empty || !useful(&result).contains(&false));
        if let Ok(hurried) = construction(&source, &Budget::new(1 << rng.u32(6..14))) {
            assert!(hurried.rules() == result.rules() || cfg_words(&hurried, LENGTH) == words);
        }
    });
}

fn has(cfg: &Cfg, shape: Shape) -> bool {
    Grammar::from(cfg).violation(shape).is_none()
}

#[test]
fn trimming_drops_barren_variables_before_unreachable_ones() {
    check(|cfg, _| Ok(trim(cfg)), |source, result| result.size() <= source.size());
    assert_eq!(trim(&cfg("S a, S AB, A a, B bB")).variables().iter().collect::<Vec<_>>(), ["S"]);
}

#[test]
fn no_epsilon_rule_stays_but_that_of_a_fresh_start() {
    check(remove_epsilon, |_, result| has(result, Shape::Noncontracting));
}

#[test]
fn no_unit_rule_stays() {
    check(remove_units, |_, result| result.rules().iter().all(|rule| !matches!(rule.body[..], [Letter::Variable(_)])));
}

#[test]
fn chomsky_form() {
    check(chomsky, |_, result| has(result, Shape::Cnf) && chomsky(result, &ample()).unwrap().size() == result.size());
}

#[test]
fn greibach_form() {
    check(greibach, |_, result| has(result, Shape::Gnf));
}

#[test]
fn simplifying_merges_and_inlines() {
    check(simplify, |source, result| result.variables().len() <= source.variables().len());
    for rules in ["S A, A aAb, A", "S aB, B Sb, S", "S LTR, S, T LSR, T, L a, R b", "S A, A S, A aAb, S"] {
        assert_eq!(simplify(&cfg(rules), &ample()).unwrap().rules(), cfg("S aSb, S").rules(), "{rules}");
    }
}

#[test]
fn long_nullable_rules_stay_small() {
    let source = cfg(&format!("S {}, A a, A, B b, B", "AB".repeat(40)));
    let result = remove_epsilon(&source, &ample()).unwrap();
    assert!(result.rules().len() < 16 * 30);
    assert_eq!(cfg_words(&result, 4), cfg_words(&source, 4));
    let source = cfg("S ABaABABbA, A a, A, B b, B");
    assert_eq!(cfg_words(&remove_epsilon(&source, &ample()).unwrap(), 9), cfg_words(&source, 9));
}

#[test]
fn greibach_form_stays_small_where_substitution_doubles() {
    let variables: Vec<char> = "SABCDEFGHIJKLMNOPQRTUVWXYZ".chars().collect();
    let rules = variables.windows(2).map(|pair| format!("{0} {1}a, {0} {1}b, ", pair[0], pair[1]));
    let result = greibach(&cfg(&(rules.collect::<String>() + "Z a")), &ample()).unwrap();
    assert!(has(&result, Shape::Gnf) && result.rules().len() <= 51);
}

#[test]
fn a_grammar_without_self_embedding_has_an_automaton() {
    let mut converted = 0;
    for_seeds(1000, |rng| {
        let source = random_cfg(rng, &ab());
        if let Some(nfa) = to_nfa(&source, &ample()) {
            let words = cfg_words(&source, LENGTH);
            assert!(words_up_to(&ab(), LENGTH).iter().all(|word| nfa_accepts(&nfa, word) == words.contains(word)));
            converted += usize::from(!nfa.is_finite());
        }
    });
    assert!(converted > 100);
    for rules in ["S abS, S A, A bA, A", "S Sab, S A, A Sb, A", "S ASB, S b, A aA, A a, B", "S a, S A, A aAb"] {
        assert!(to_nfa(&cfg(rules), &ample()).is_some(), "{rules}");
    }
    for rules in ["S aSb, S", "S aA, A Sb, S", "S SS, S a"] {
        assert_eq!(Recursion::new(&cfg(rules)).self_embedding(), Some(Variable::new(0)), "{rules}");
    }
}

#[test]
fn an_automaton_has_a_right_linear_grammar() {
    for_seeds(200, |rng| {
        let automaton = random_automaton(rng, &ab(), 4);
        let result = automaton_to_cfg(&automaton, &ample()).unwrap();
        assert!(has(&result, Shape::RightLinear));
        assert_eq!(language(&result.into(), LENGTH), language(&automaton.into(), LENGTH));
    });
}

#[test]
fn intersection_keeps_the_words_that_the_automaton_accepts() {
    for_seeds(400, |rng| {
        let (source, nfa) = (random_cfg(rng, &ab()), random_automaton(rng, &ab(), 3).to_nfa());
        let result = intersect(&source, &nfa, &ample()).unwrap();
        let mut words = cfg_words(&source, 4);
        words.retain(|word| nfa_accepts(&nfa, word));
        assert_eq!(cfg_words(&result, 4), words);
        assert_eq!(trim(&result).rules().len(), result.rules().len());
    });
}
