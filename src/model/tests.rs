//! Conversions, operations and properties, against brute force.

use std::collections::BTreeSet;

use super::properties::LanguageFacts;
use super::*;
use crate::regular::{Node, NodeId};
use crate::testing::*;
use crate::words::{Id, State, Symbol};

const LENGTH: usize = 4;
const TARGETS: [Target; 6] =
    [Target::Dfa, Target::MinimalDfa, Target::Nfa, Target::EpsilonFree, Target::Trim, Target::Regex];

fn any_model(rng: &mut fastrand::Rng) -> Model {
    let alphabet = random_alphabet(rng);
    random_model(rng, &alphabet)
}

fn concatenate(first: &Language, second: &Language) -> Language {
    let words = first.iter().flat_map(|u| second.iter().filter(|v| u.len() + v.len() <= LENGTH).map(move |v| (u, v)));
    words.map(|(u, v)| [&u[..], v].concat()).collect()
}

/// The same automaton with other start and final states.
fn between(automaton: &Automaton, starts: &[State], finals: &[State]) -> Model {
    let (alphabet, states, rules) = (automaton.alphabet().clone(), automaton.states().clone(), automaton.rules());
    Automaton::new(alphabet, states, starts.iter().copied(), finals.iter().copied(), rules.to_vec()).into()
}

/// Whether the rules lead from one of `from` to one of `to`.
fn leads(automaton: &Automaton, from: &[State], to: &[State]) -> bool {
    let mut seen: BTreeSet<State> = from.iter().copied().collect();
    for _ in automaton.states().ids() {
        let next: Vec<State> = automaton.rules().iter().filter(|r| seen.contains(&r.from)).map(|r| r.to).collect();
        seen.extend(next);
    }
    to.iter().any(|state| seen.contains(state))
}

#[test]
fn conversions_keep_the_language_and_have_their_form() {
    for_seeds(250, |rng| {
        let model = any_model(rng);
        let expected = language(&model, LENGTH);
        for target in TARGETS {
            let converted = model.convert(target, &ample()).unwrap();
            assert_eq!(converted.alphabet(), model.alphabet());
            assert_eq!(language(&converted, LENGTH), expected, "{target:?}");
            assert_eq!(converted.as_automaton().is_none(), target == Target::Regex);
            let Some(result) = converted.as_automaton() else { continue };
            let finals: Vec<State> = result.finals().collect();
            let useful = |state| leads(result, result.starts(), &[state]) && leads(result, &[state], &finals);
            match target {
                Target::Dfa | Target::MinimalDfa => {
                    assert!(result.is_deterministic() && result.missing_moves().next().is_none());
                }
                Target::EpsilonFree => assert!(result.rules().iter().all(|rule| rule.label.len() == 1)),
                Target::Trim if finals.is_empty() => assert_eq!((result.states().len(), result.rules().len()), (1, 0)),
                Target::Trim => assert!(result.states().ids().all(useful)),
                _ => {}
            }
        }
    });
}

#[test]
fn unary_operations_follow_their_definitions() {
    for_seeds(300, |rng| {
        let model = any_model(rng);
        let words = language(&model, LENGTH);
        let result = |operation| language(&model.apply(operation, &ample()).unwrap(), LENGTH);
        let all: Language = words_up_to(model.alphabet(), LENGTH).iter().map(|w| spell(model.alphabet(), w)).collect();
        assert_eq!(result(Unary::Complement), &all - &words);
        assert_eq!(result(Unary::Reversal), words.iter().map(|word| word.iter().rev().cloned().collect()).collect());
        let star = (0..LENGTH).fold(Language::from([Vec::new()]), |star, _| &star | &concatenate(&star, &words));
        assert_eq!(result(Unary::Star), star);
    });
}

#[test]
fn binary_operations_follow_their_definitions_across_alphabets() {
    for_seeds(250, |rng| {
        let (first, second) = (any_model(rng), any_model(rng));
        let (left, right) = (language(&first, LENGTH), language(&second, LENGTH));
        let result = |operation| language(&first.combine(operation, &second, &ample()).unwrap(), LENGTH);
        assert_eq!(result(Binary::Union), &left | &right);
        assert_eq!(result(Binary::Intersection), &left & &right);
        assert_eq!(result(Binary::Difference), &left - &right);
        assert_eq!(result(Binary::Concatenation), concatenate(&left, &right));
    });
}

#[test]
fn operations_on_grammars_and_pdas_follow_their_definitions() {
    let mut refused = 0;
    for_seeds(120, |rng| {
        let [first, second] = [(); 2].map(|()| {
            let alphabet = random_alphabet(rng);
            match rng.usize(..5) {
                0 => random_dfa(rng, &alphabet, 3).into(),
                1 => random_pda(rng, &alphabet).into(),
                _ => Model::from(random_cfg(rng, &alphabet)),
            }
        });
        let (left, right) = (language(&first, LENGTH), language(&second, LENGTH));
        let star = (0..LENGTH).fold(Language::from([Vec::new()]), |star, _| &star | &concatenate(&star, &left));
        let reversed = left.iter().map(|word| word.iter().rev().cloned().collect()).collect();
        let combined = |operation| first.combine(operation, &second, &ample());
        let [is_first_regular, is_second_regular] = [&first, &second].map(|model| model.to_nfa(&ample()).is_ok());
        for (result, exists, expected) in [
            (first.apply(Unary::Star, &ample()), true, star),
            (first.apply(Unary::Reversal, &ample()), true, reversed),
            (combined(Binary::Union), true, &left | &right),
            (combined(Binary::Concatenation), true, concatenate(&left, &right)),
            (combined(Binary::Intersection), is_first_regular || is_second_regular, &left & &right),
            (combined(Binary::Difference), is_second_regular, &left - &right),
        ] {
            assert_eq!(result.ok().map(|result| language(&result, LENGTH)), exists.then_some(expected));
            refused += usize::from(!exists);
        }
    });
    assert!(refused > 5);
}

#[test]
fn emptiness_and_finiteness_follow_the_pumping_lemma() {
    let mut kinds = BTreeSet::new();
    for_seeds(600, |rng| {
        let alphabet = Alphabet::from_iter(["a", "b"]);
        let automaton = if rng.bool() { random_dfa(rng, &alphabet, 4) } else { random_automaton(rng, &alphabet, 3) };
        let states = automaton.to_nfa().len();
        if states <= 5 {
            let model = Model::from(automaton);
            let (facts, words) = (model.language_facts(&ample()), language(&model, 2 * states - 1));
            assert_eq!(facts.empty, Some(words.is_empty()));
            assert_eq!(facts.finite, Some(words.iter().all(|word| word.len() < states)));
            kinds.insert((facts.empty, facts.finite));
        }
    });
    assert_eq!(kinds.len(), 3, "empty, finite and infinite languages all occur");
}

#[test]
fn minimal_size_and_redundancy_follow_the_residual_languages() {
    for_seeds(500, |rng| {
        let alphabet = Alphabet::from_iter(["a", "b"]);
        let dfa = random_dfa(rng, &alphabet, 5);
        let finals: Vec<State> = dfa.finals().collect();
        let residual = |state| language(&between(&dfa, &[state], &finals), 5);
        let reachable: Vec<State> = dfa.states().ids().filter(|&state| leads(&dfa, dfa.starts(), &[state])).collect();
        let mut residuals: BTreeSet<Language> = reachable.iter().map(|&state| residual(state)).collect();
        match redundancy(&dfa, &ample()).unwrap() {
            Some(Redundancy::Unreachable(state)) => assert!(!reachable.contains(&state)),
            Some(Redundancy::Equivalent(p, q)) => assert!(p != q && residual(p) == residual(q)),
            None => assert_eq!(residuals.len(), dfa.states().len()),
        }
        if reachable.iter().any(|&state| dfa.rules_from(state).count() < alphabet.len()) {
            residuals.insert(Language::new());
        }
        assert_eq!(Model::from(dfa).language_facts(&ample()).minimal_states, Some(residuals.len()));
    });
}

#[test]
fn a_short_budget_gives_no_result_or_a_right_one() {
    let (mut exhausted, mut finished) = (0, 0);
    for_seeds(600, |rng| {
        let (model, target, units) = (any_model(rng), TARGETS[rng.usize(..6)], 1 << rng.u32(..15));
        match model.convert(target, &Budget::new(units)) {
            Ok(converted) => {
                assert_eq!(language(&converted, LENGTH), language(&model, LENGTH));
                finished += 1;
            }
            Err(refusal) => {
                assert_eq!(refusal, Refusal::Exhausted);
                exhausted += 1;
            }
        }
        let (some, all) = (model.first_words(5, &Budget::new(units)), model.first_words(5, &ample()));
        assert!(all.accepted.starts_with(&some.accepted) && all.rejected.starts_with(&some.rejected));
        assert!(!some.complete || some == all);
    });
    assert!(exhausted > 50 && finished > 50);
}

#[test]
fn exponential_results_exhaust_the_budget() {
    let [a, b] = [0, 1].map(Symbol::new);
    let repeat = |of, min, max| Node::Repeat { of: NodeId::new(of), min, max };
    let model = |nodes: Vec<Node>| {
        let root = NodeId::new(nodes.len() - 1);
        Model::from(Expression::new(Alphabet::from_iter(["a", "b"]), nodes, root).unwrap())
    };
    let parts = Node::Concatenation([1, 2, 3].map(NodeId::new).into());
    let far_a =
        model(vec![Node::Class(vec![a, b]), repeat(0, 0, None), Node::Class(vec![a]), repeat(0, 40, Some(40)), parts]);
    let live = || Budget::new(Budget::LIVE);
    assert!(far_a.convert(Target::Dfa, &live()).is_err() && far_a.apply(Unary::Complement, &live()).is_err());
    let facts = LanguageFacts { empty: Some(false), finite: Some(false), minimal_states: None };
    assert_eq!(far_a.language_facts(&live()), facts);
    let counters = model(vec![Node::Epsilon, repeat(0, 9999, None), repeat(1, 9999, None), repeat(2, 9999, None)]);
    assert!(counters.to_nfa(&live()).is_err());
}
