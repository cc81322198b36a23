use super::Problem as P;
use crate::context_free::{Acceptance, Pda};
use crate::model::Model;
use crate::notation::{Context, Document, Kind, Problem, highlight, print, read, show_pda_rule};
use crate::testing::{for_seeds, random_pda};
use crate::words::Alphabet;

fn document(text: &str) -> Document {
    read(text, &Context { kind: Some(Kind::Pda), ..Context::default() })
}

fn pda(text: &str) -> Pda {
    match document(text).model() {
        Some(Model::Pda(pda)) => Pda::clone(pda),
        _ => panic!("{text}\n{:?}", document(text).diagnostics),
    }
}

fn rules(pda: &Pda) -> Vec<String> {
    pda.rules.iter().map(|rule| show_pda_rule(pda, rule)).collect()
}

fn initial_stack(pda: &Pda) -> Vec<&str> {
    pda.initial_stack.iter().map(|&symbol| pda.stack_alphabet.name(symbol)).collect()
}

#[test]
fn every_spelling_gives_the_same_rules() {
    for text in [
        "p, a, Z -> p, AZ\np, a, Z -> q, ε\np, b, Z -> p, AZ\np, b, Z -> q, ε",
        "p, a|b, Z → p, A Z | q, eps",
        "δ(p, a, Z) = {(p, AZ), (q, λ)}\n(p, b, Z) -> (p, AZ) | (q, \"\")\nd(q, a, A) = ∅",
        "p,a,Z->(p,AZ)\ndelta(p,a,Z) = q, ε\np, 'b', 'Z' -> {(p, 'A'Z), (q, ε)}",
    ] {
        let expected = ["p, a, Z → p, AZ", "p, a, Z → q, ε", "p, b, Z → p, AZ", "p, b, Z → q, ε"];
        assert_eq!(rules(&pda(&format!("start: p\n{text}"))), expected, "{text}");
    }
}

#[test]
fn the_initial_stack_declares_its_symbols() {
    for (settings, expected) in [
        ("", &["Z"][..]),
        ("stack: ε", &[]),
        ("stack: Z0", &["Z0"]),
        ("stack: A Z0", &["A", "Z0"]),
        ("stack: AZ", &["A", "Z"]),
        ("stack: bottom", &["bottom"]),
        ("stack-alphabet: X1 Z0\nstack: X1Z0", &["X1", "Z0"]),
    ] {
        assert_eq!(initial_stack(&pda(&format!("start: p\n{settings}\np, a, A -> p, ε"))), expected, "{settings}");
    }
    assert_eq!(pda("start: p\nstack: Z0\np, a, Z0 -> p, AZ0").rules[0].push.len(), 2);
}

#[test]
fn a_final_line_sets_the_default_acceptance() {
    let modes = ["", "final:", "final: p\naccept-by: Empty Stack", "final: p\naccept-by: both"];
    let expected = [Acceptance::EmptyStack, Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both];
    assert_eq!(modes.map(|mode| pda(&format!("start: p\n{mode}")).acceptance), expected);
}

#[test]
fn each_problem_marks_its_spot() {
    let cases: [(&str, &str, Problem); 7] = [
        ("p, a, Z", "p, a, Z", P::NotARule.into()),
        ("p, a -> p, A", "p, a", P::LeftFields.into()),
        ("p, a, Z -> p", "p", P::RightFields.into()),
        ("p, , Z -> p, Z", "", P::EmptyField.into()),
        ("p, a, Z0 -> p, Z0\np, b, Z -> p, ε", "Z0", P::NeverPushed { symbol: "0".into(), word: "Z0".into() }.into()),
        ("p, a, Z -> p, AZ", "start: p", P::NeverEmpty.into()),
        ("final: p\naccept-by: empty-stack", "final: p", P::IgnoredFinals.into()),
    ];
    for (lines, spot, problem) in cases {
        let text = format!("start: p\n{lines}");
        let marked: Vec<_> =
            document(&text).diagnostics.into_iter().map(|found| (&text[found.span.range()], found.problem)).collect();
        assert_eq!(marked, [(spot, problem)], "{lines}");
    }
}

const AWKWARD: [&str; 28] = [
    "a", "e", "p", "s", "Z", "Z0", "AZ", "A", "A'", "eps", "ε", ",", "|", "'", "\"", "-", ">", "/", "#", " ", "(", ")",
    "{", "}", "[p,A]", "<x>", "=", "∅",
];

#[test]
fn what_is_printed_reads_back() {
    for_seeds(3000, |rng| {
        let alphabet: Alphabet = (0..3).filter_map(|_| rng.choice(AWKWARD)).collect();
        let mut original = random_pda(rng, &alphabet);
        original.stack_alphabet = rng.choose_multiple(AWKWARD, 2).into_iter().collect();
        original.states = rng.choose_multiple(AWKWARD, original.states.len()).into_iter().collect();
        let text = print(&original.clone().into(), Kind::Pda);
        let again = pda(&text);
        let summary = |pda: &Pda| {
            let mut finals: Vec<_> =
                pda.states.iter().zip(&pda.finals).filter(|(_, is)| **is).map(|(name, _)| name).collect();
            finals.sort_unstable();
            finals.retain(|_| pda.acceptance != Acceptance::EmptyStack);
            format!(
                "{:?}",
                (rules(pda), initial_stack(pda), pda.acceptance, pda.states.len(), pda.starts.len(), finals)
            )
        };
        assert_eq!(summary(&again), summary(&original), "{text}");
    });
}

#[test]
fn any_text_is_read_with_spans_inside_it() {
    let pieces = [&AWKWARD[..], &["stack:", "δ(", "\n", "\np, a, Z -> ", ", ", ", ", " -> ", ") = {"]].concat();
    for_seeds(5000, |rng| {
        let text: String = (0..rng.usize(..16)).filter_map(|_| rng.choice(&pieces).copied()).collect();
        assert!(document(&text).diagnostics.iter().all(|found| text.get(found.span.range()).is_some()), "{text}");
        for line in text.lines() {
            assert!(highlight(line, Some(Kind::Pda)).windows(2).all(|pair| pair[0].0.end <= pair[1].0.start), "{line}");
        }
    });
}
