//! The records of the methods that are worked by hand, against brute force.

use std::collections::BTreeSet;

use super::kleene::{Index, unfold};
use super::marking::{Minimization, pairs, walk};
use super::*;
use crate::model::Model;
use crate::testing::*;
use crate::words::{Alphabet, Id, Names, State, Symbol};

fn holds(terms: &Expression, node: NodeId) -> impl Fn(&[Symbol]) -> bool + use<> {
    let last = node.index().max(terms.root().index());
    let nodes = NodeId::all(last + 1).map(|id| terms.node(id).clone()).collect();
    let nfa = thompson(&Expression::new(terms.alphabet().clone(), nodes, node).unwrap(), &ample()).unwrap();
    move |word| nfa_accepts(&nfa, word)
}

/// Whether one or more moves read `word`, with only states that are `allowed` in between.
fn has_path(automaton: &Automaton, (from, to): (State, State), allowed: &[State], word: &[Symbol]) -> bool {
    let (mut seen, mut todo) = (BTreeSet::new(), vec![(from, 0)]);
    while let Some((state, read)) = todo.pop() {
        for (_, rule) in automaton.rules_from(state).filter(|(_, rule)| word[read..].starts_with(&rule.label)) {
            let next = (rule.to, read + rule.label.len());
            if next == (to, word.len()) {
                return true;
            }
            todo.extend((allowed.contains(&rule.to) && seen.insert(next)).then_some(next));
        }
    }
    false
}

#[test]
fn each_entry_of_kleene_holds_the_words_of_its_paths() {
    for_seeds(40, |rng| {
        let alphabet = random_alphabet(rng);
        let automaton = random_automaton(rng, &alphabet, 3);
        let unfolding = unfold(&automaton, &Vec::from_iter(Index::goals(&automaton)), &ample()).unwrap();
        for (index, entry) in &unfolding.entries {
            let terms = [entry.value, entry.substituted].map(|term| holds(&unfolding.terms, term));
            for word in words_up_to(&alphabet, 3) {
                let stays = word.is_empty() && index.from == index.to;
                let leads = has_path(&automaton, (index.from, index.to), &Vec::from_iter(State::all(index.k)), &word);
                assert!(terms.iter().all(|holds| holds(&word) == (stays || leads)), "{index} on {word:?}");
            }
        }
        assert_eq!(language(&unfolding.terms.into(), 4), language(&automaton.into(), 4));
    });
}

#[test]
fn each_edge_of_an_elimination_holds_the_paths_through_the_removed_states() {
    for_seeds(40, |rng| {
        let alphabet = random_alphabet(rng);
        let automaton = random_automaton(rng, &alphabet, 4);
        let mut order: Vec<State> = automaton.states().ids().collect();
        rng.shuffle(&mut order);
        let record = Elimination::new(&automaton, rng.bool().then_some(&order[..]), &ample()).unwrap();
        let mut gone = Vec::new();
        for removal in &record.removals {
            gone.push(removal.state);
            for (&edge, &label) in removal.edges.iter().chain(&removal.detours) {
                let holds = holds(&record.terms, label);
                assert!(words_up_to(&alphabet, 3).iter().all(|w| holds(w) == has_path(&record.framed, edge, &gone, w)));
            }
        }
        assert_eq!(gone.len(), order.len());
        assert_eq!(language(&record.terms.into(), 4), language(&automaton.into(), 4));
    });
}

#[test]
fn a_pair_is_marked_with_the_first_word_that_separates_it() {
    for_seeds(80, |rng| {
        let alphabet = random_alphabet(rng);
        let given = random_dfa(rng, &alphabet, 5);
        let record = Minimization::new(&given, &ample()).unwrap();
        let (moves, words) = (&record.moves, words_up_to(&alphabet, 4));
        for (p, q) in pairs(moves.len()) {
            let first = words.iter().find(|w| moves.is_final(walk(moves, p, w)) != moves.is_final(walk(moves, q, w)));
            assert_eq!((record.table.word((p, q)).as_ref(), record.table.round((p, q))), (first, first.map(Vec::len)));
        }
        let (merged, minimal) = (record.merged(), minimal_dfa(&given.to_nfa(), &ample()).unwrap());
        assert!(merged.is_deterministic() && merged.states().len() == minimal.len());
        assert_eq!(language(&merged.into(), 4), language(&given.into(), 4));
    });
}

#[test]
fn a_class_is_represented_by_its_first_word_and_suffixes_separate_the_classes() {
    for_seeds(60, |rng| {
        let alphabet = random_alphabet(rng);
        let automaton = random_automaton(rng, &alphabet, 3);
        let Ok(classes) = Classes::new(&automaton.to_nfa(), 20, &ample()).unwrap() else { return };
        let (model, first) = (Model::from(automaton), |class: State| &classes.representatives[class.index()]);
        for word in words_up_to(&alphabet, 3) {
            let own = first(classes.class_of(&word));
            assert!((own.len(), own) <= (word.len(), &word) && classes.class_of(own) == classes.class_of(&word));
        }
        for (p, q) in pairs(classes.dfa.len()) {
            let suffix = classes.suffix(q, p).unwrap();
            let [u, v] = [p, q].map(|class| accepts(&model, &[&first(class)[..], &suffix].concat()));
            assert_ne!(u, v);
        }
    });
}

#[test]
fn states_are_ordered_by_name_with_numbers_by_value() {
    let automaton = Automaton::new(Alphabet::default(), Names::from_iter(["q10", "r", "q2", "p"]), [], [], Vec::new());
    assert_eq!(Vec::from_iter(automaton.in_name_order().states().iter()), ["p", "q2", "q10", "r"]);
}
