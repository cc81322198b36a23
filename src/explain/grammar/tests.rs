use std::collections::BTreeSet;

use crate::context_free::{Acceptance, Grammar, Shape};
use crate::explain::Construction::{self, Apply, Combine, Cyk, To};
use crate::explain::{Body, Explanation, explain};
use crate::locale::Lang;
use crate::model::{Binary, Model, Refusal, Target, Unary};
use crate::notation::{self, Context};
use crate::testing::{ample, cfg_words, for_seeds, random_cfg, random_pda};
use crate::words::Alphabet;

const PALINDROMES: &str = "grammar\nS -> A Sa | B Sb | AA | BB\nSa -> S A\nSb -> S B\nA -> a\nB -> b";

fn model(text: &str) -> Model {
    notation::read(text, &Context::default()).model().unwrap().clone()
}

/// With every sentence worded in both languages, and every exhibit printed.
fn worked(construction: Construction, inputs: &[Model]) -> Explanation {
    let explanation = explain(construction, inputs, None, &ample()).unwrap();
    for step in &explanation.steps {
        assert_ne!(step.sentence.say(Lang::En), step.sentence.say(Lang::De));
        assert!(!crate::report::exhibit_lines(Lang::En, &step.after[0], 80).is_empty());
    }
    explanation
}

fn said(construction: Construction, texts: &[&str]) -> String {
    let steps = worked(construction, &texts.iter().map(|text| model(text)).collect::<Vec<_>>()).steps;
    steps.iter().map(|step| step.sentence.say(Lang::En) + "\n").collect()
}

fn assert_in_order(text: &str, parts: &[&str]) {
    let mut rest = text;
    for part in parts {
        rest = rest.split_once(part).unwrap_or_else(|| panic!("no {part} at its place in\n{text}")).1;
    }
}

#[test]
fn the_palindrome_chart_has_the_start_at_the_even_palindromes() {
    let grammar = model(PALINDROMES);
    let word = notation::read_word("abbaabba", grammar.alphabet());
    let steps = explain(Cyk, &[grammar], Some(&word), &ample()).unwrap().steps;
    let Body::Table { rows, .. } = &steps[36].after[0].body else { panic!("no chart") };
    let mut covered = BTreeSet::new();
    for (row, length) in rows.iter().zip(1..) {
        for (start, cell) in row.iter().enumerate() {
            if cell.say(Lang::En).split(['{', '}', ',', ' ']).any(|name| name == "S") {
                covered.insert((start, start + length - 1));
            }
        }
    }
    assert_eq!(covered, BTreeSet::from([(2, 3), (4, 5), (6, 7), (1, 4), (3, 6), (5, 8), (2, 7), (1, 8)]));
    assert_in_order(&steps[35].sentence.say(Lang::En), &["V(1,8) = {S}", "V(1,1) = {A}", "V(2,8) = {Sa}", "S → A Sa"]);
    assert!(steps[36].sentence.say(Lang::En).contains("is in the language"));
}

#[test]
fn the_steps_end_in_what_the_plain_construction_gives() {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    for_seeds(25, |rng| {
        let (cfg, pda): (Model, Model) = (random_cfg(rng, &alphabet).into(), random_pda(rng, &alphabet).into());
        let assert_same = |construction, inputs: &[Model]| {
            assert!(!worked(construction, inputs).result.unwrap().differs, "{construction:?}");
        };
        for target in [Target::Trim, Target::EpsilonFree, Target::UnitFree, Target::Cnf, Target::Pda] {
            assert_same(To(target), std::slice::from_ref(&cfg));
        }
        for target in
            [Target::Grammar, Target::AcceptingBy(Acceptance::EmptyStack), Target::AcceptingBy(Acceptance::FinalState)]
        {
            assert_same(To(target), std::slice::from_ref(&pda));
        }
        for operation in [Unary::Star, Unary::Reversal] {
            assert_same(Apply(operation), std::slice::from_ref(&cfg));
        }
        let even = model("dfa\nstart: e\nfinal: e\ne, a -> o\no, a -> e\ne, b -> e\no, b -> o");
        assert_same(Combine(Binary::Union), &[cfg.clone(), cfg.clone()]);
        assert_same(Combine(Binary::Concatenation), &[cfg.clone(), cfg.clone()]);
        assert_same(Combine(Binary::Intersection), &[even.clone(), cfg]);
        assert_same(Combine(Binary::Difference), &[pda, even]);
    });
}

#[test]
fn substitution_gives_greibach_form_and_keeps_the_language() {
    for_seeds(60, |rng| {
        let cfg = random_cfg(rng, &Alphabet::from_iter(["a", "b"]));
        let result = worked(To(Target::Gnf), &[cfg.clone().into()]).result.unwrap().model.to_cfg(&ample()).unwrap();
        assert_eq!(Grammar::from(&*result).violation(Shape::Gnf), None);
        assert_eq!(cfg_words(&result, 4), cfg_words(&cfg, 4));
    });
}

#[test]
fn useless_variables_go_in_the_order_that_matters() {
    let text = said(To(Target::Trim), &["grammar\nS -> AB | aC\nA -> a\nB -> bB\nC -> c"]);
    assert_in_order(&text, &["{A, C}", "Round 2", "S → aC", "{B}", "{C}", "{A}"]);
}

#[test]
fn chomsky_form_goes_stage_by_stage() {
    let text = said(To(Target::Cnf), &["grammar\nS -> aSb | ε"]);
    assert_in_order(&text, &["nullable", "S → aSb | ab", "S0 → S | ε", "unit rules", "T_a → a", "X1 → S T_b"]);
}

#[test]
fn greibach_form_says_which_route_it_takes() {
    let small = said(To(Target::GreibachPda), &["grammar\nS -> AA | a\nA -> SS | b"]);
    assert_in_order(&small, &["S < A", "A → SS", "left-recursive", "A → AAS", "one state"]);
    let chain: String = (1..8).map(|n| format!("A{n} -> A{0} a | A{0} b\n", n + 1)).collect();
    let large = said(To(Target::Gnf), &[&format!("grammar\n{chain}A8 -> a | b")]);
    assert!(large.contains("left corners") && !large.contains(" < "), "{large}");
}

#[test]
fn a_triple_names_its_moves() {
    let pda = "pda\nstart: p\nstack: Z\naccept-by: empty-stack\np, a, Z -> p, ZZ\np, b, Z -> p, ε";
    assert_in_order(&said(To(Target::Grammar), &[pda]), &["S → [p,Z,p]", "p, b, Z", "a [p,Z,p] [p,Z,p] | b"]);
}

#[test]
fn a_long_word_is_refused() {
    let grammar = model(PALINDROMES);
    let word = notation::read_word(&"ab".repeat(5000), grammar.alphabet());
    assert_eq!(explain(Cyk, &[grammar], Some(&word), &ample()).err(), Some(Refusal::Exhausted));
}
