//! From and to PDAs.

use super::*;
use crate::testing::*;
use crate::words::{Id, State};

/// The oracle for PDAs is slow.
const SHORT: usize = 3;

#[test]
fn the_triples_are_useful_and_derive_what_the_pda_accepts() {
    for_seeds(300, |rng| {
        let pda = random_pda(rng, &ab());
        let result = pda_to_cfg(&pda, &ample()).unwrap();
        assert_eq!(cfg_words(&result, SHORT), pda_words(&pda, SHORT));
        assert_eq!(trim(&result).rules().len(), result.rules().len());
    });
}

#[test]
fn long_pushes_do_not_multiply_the_rules() {
    let (states, top) = (State::all(6), StackSymbol::new(0));
    let pairs = states.clone().flat_map(|from| states.clone().map(move |to| (from, to)));
    let rule = |(from, to)| PdaRule {
        from,
        input: ab().ids().take(1).collect(),
        pop: [top][..].into(),
        to,
        push: StackWord::new(),
    };
    let pda = Pda {
        alphabet: ab(),
        stack_alphabet: Names::from_iter(["A"]),
        states: Names::numbered("q", 6),
        starts: vec![State::FIRST],
        initial_stack: StackWord::from_elem(top, 20),
        finals: vec![false; 6],
        acceptance: Acceptance::EmptyStack,
        rules: pairs.map(rule).collect(),
    };
    let result = pda_to_cfg(&pda, &ample()).unwrap();
    assert!(result.rules().len() <= 20 * 6 * 6 * 6);
    assert_eq!(cfg_words(&result, 21).iter().map(Vec::len).collect::<Vec<_>>(), [20]);
}

#[test]
fn every_way_of_accepting_converts_to_every_other() {
    for_seeds(80, |rng| {
        let pda = random_pda(rng, &ab());
        let words = pda_words(&pda, SHORT);
        for acceptance in [Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both] {
            let result = pda.accepting_by(acceptance, &ample()).unwrap();
            assert_eq!((result.acceptance, &pda_words(&result, SHORT)), (acceptance, &words));
        }
    });
}

#[test]
fn a_grammar_has_pdas_with_one_state() {
    for_seeds(60, |rng| {
        let source = random_cfg(rng, &ab());
        let (expanding, reading) = (top_down(&source), real_time(&source, &ample()).unwrap());
        assert!(reading.rules.iter().all(|rule| rule.input.len() == 1 || rule.push.is_empty()));
        for pda in [expanding, reading] {
            assert_eq!((pda.states.len(), pda_words(&pda, SHORT)), (1, cfg_words(&source, SHORT)));
        }
    });
}

#[test]
fn the_product_accepts_the_common_words_and_stays_deterministic() {
    for_seeds(150, |rng| {
        let pda = random_pda(rng, &ab());
        let automaton = if rng.bool() { random_dfa(rng, &ab(), 3) } else { random_automaton(rng, &ab(), 3) };
        let result = product(&pda, &automaton.to_nfa(), &automaton.nfa_names(), &ample()).unwrap();
        let mut words = pda_words(&pda, SHORT);
        words.retain(|word| nfa_accepts(&automaton.to_nfa(), word));
        assert_eq!(pda_words(&result, SHORT), words);
        assert!(!(pda.conflicts().is_empty() && automaton.is_deterministic()) || result.conflicts().is_empty());
    });
}
