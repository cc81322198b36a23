//! Grades of random answers against brute force.

use fastrand::Rng;

use super::*;
use crate::exercise::Verdict;
use crate::model::Model;
use crate::notation::{Kind, print};
use crate::regular::Automaton;
use crate::testing::{Language, for_seeds, language, random_alphabet, random_dfa, random_model};
use crate::words::{Alphabet, Id, SpelledWord, State};

/// Partial DFAs of four states have five when total, and two such differ on a word this short.
const LENGTH: usize = 8;

fn exercise_for(reference: &Model, answer: Kind, more: &str) -> Exercise {
    let text = print(reference, if reference.as_automaton().is_some() { Kind::Nfa } else { Kind::Regex });
    load(&format!("task = 't'\nanswer = '{}'\nlanguage = '''\n{text}'''\n{more}", answer.name()))
}

/// Redirects a move, drops one, or turns a state's finality over.
fn mutate(rng: &mut Rng, dfa: &Automaton) -> Automaton {
    let state = State::new(rng.usize(..dfa.states().len()));
    let (mut rules, mut flipped) = (dfa.rules().to_vec(), None);
    match (rng.usize(..3), rng.choice(0..rules.len())) {
        (0, Some(rule)) => rules[rule].to = state,
        (1, Some(rule)) => drop(rules.remove(rule)),
        _ => flipped = Some(state),
    }
    let finals = dfa.states().ids().filter(|&state| dfa.is_final(state) != (flipped == Some(state)));
    Automaton::new(dfa.alphabet().clone(), dfa.states().clone(), dfa.starts().iter().copied(), finals, rules)
}

/// The witness is a shortest word of `only` without `other`, as far as those are listed.
fn assert_shortest(witness: &Option<SpelledWord>, only: &Language, other: &Language, length: usize) {
    let witness = witness.as_ref().filter(|word| word.len() <= length);
    assert_eq!(witness.map(SpelledWord::len), only.difference(other).map(Vec::len).min());
    if let Some(word) = witness.map(|word| word.names().map(String::from).collect::<Vec<_>>()) {
        assert!(only.contains(&word) && !other.contains(&word));
    }
}

#[test]
fn a_mutated_dfa_is_correct_exactly_if_brute_force_finds_no_difference() {
    let (alphabet, mut solved) = (Alphabet::from_iter(["a", "b"]), 0);
    for_seeds(500, |rng| {
        let dfa = random_dfa(rng, &alphabet, 4);
        let (mutant, reference) = (Model::from(mutate(rng, &dfa)), Model::from(dfa));
        let exercise = exercise_for(&reference, Kind::Dfa, "[credit]\npartial = false");
        let grade = graded(&exercise, &print(&mutant, Kind::Dfa));
        let (wanted, given) = (language(&reference, LENGTH), language(&mutant, LENGTH));
        let expected = if wanted == given { (Verdict::Correct, Some(1.0)) } else { (Verdict::Wrong, Some(0.0)) };
        assert_eq!((grade.verdict, grade.score), expected);
        assert_shortest(&grade.wrongly_accepted, &given, &wanted, LENGTH);
        assert_shortest(&grade.wrongly_rejected, &wanted, &given, LENGTH);
        solved += usize::from(grade.is_solved());
    });
    assert!((100..400).contains(&solved), "both outcomes have to be common: {solved}");
}

#[test]
fn witnesses_are_right_for_all_kinds_and_alphabets() {
    for_seeds(300, |rng| {
        let [reference, answer] = [(); 2].map(|()| {
            let alphabet = random_alphabet(rng);
            random_model(rng, &alphabet)
        });
        let (kind, more) = match answer {
            Model::Automaton(_) => (Kind::Nfa, ""),
            _ => (Kind::Regex, "allow = ['complement', 'intersection']"),
        };
        if [&reference, &answer].iter().any(|model| model.as_automaton().is_some_and(|nfa| nfa.starts().is_empty())) {
            return;
        }
        let grade = graded(&exercise_for(&reference, kind, more), &print(&answer, kind));
        let (wanted, given) = (language(&reference, 4), language(&answer, 4));
        assert_eq!(grade.verdict, if grade.has_witness() { Verdict::Wrong } else { Verdict::Correct });
        assert_shortest(&grade.wrongly_accepted, &given, &wanted, 4);
        assert_shortest(&grade.wrongly_rejected, &wanted, &given, 4);
    });
}

#[test]
fn total_and_minimal_follow_their_definitions() {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    for_seeds(300, |rng| {
        let dfa = random_dfa(rng, &alphabet, 4);
        let from = |start| {
            let moved =
                Automaton::new(alphabet.clone(), dfa.states().clone(), [start], dfa.finals(), dfa.rules().to_vec());
            language(&moved.into(), 4)
        };
        let classes: std::collections::BTreeSet<_> = dfa.states().ids().map(from).collect();
        let is_minimal = classes.len() == dfa.states().len() && !dfa.reachable().contains(&false);
        let is_total = dfa.rules().len() == 2 * dfa.states().len();
        let expected = [("total", is_total), ("minimal", is_minimal)].into_iter().filter(|(_, met)| !met);
        let model = Model::from(dfa.clone());
        let text = print(&model, Kind::Dfa);
        // A state that has no rules and is not final may be absent from the text.
        if dfa.states().iter().all(|name| text.contains(name)) {
            let grade = graded(&exercise_for(&model, Kind::Dfa, "[require]\ntotal = true\nminimal = true"), &text);
            assert_eq!(grade.unmet, expected.map(|(key, _)| key).collect::<Vec<_>>());
            assert_eq!(grade.score, Some(if is_total && is_minimal { 1.0 } else { 0.5 }));
        }
    });
}
