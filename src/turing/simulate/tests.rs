use std::collections::{BTreeSet, HashSet, VecDeque};

use super::*;
use crate::context_free::{Form, Grammar, Letter};
use crate::model::Model;
use crate::notation::{Context, read};
use crate::testing::{
    accepts, ample, for_seeds, pda_words, random_automaton, random_pda, random_tm, tm_accepts, tm_levels, words_up_to,
};
use crate::turing::{Convention, Halt, Move, TapeKind, TapeSymbol, Tm};
use crate::words::{Alphabet, Budget, Exhausted, Id, Symbol, Word};

fn ab() -> Alphabet {
    ["a", "b"].into_iter().collect()
}

/// Tape 1 of the first accepting configuration, without its outer blanks.
fn output(tm: &Tm, word: &[Symbol]) -> Option<Vec<TapeSymbol>> {
    let last = tm_levels(tm, word).flatten().find(|at| tm.halts[at.state.index()] == Some(Halt::Accept))?;
    let cells = &last.tapes[0].1;
    let places = cells.keys().next().zip(cells.keys().next_back()).into_iter().flat_map(|(&first, &last)| first..=last);
    Some(places.map(|place| *cells.get(&place).unwrap_or(&tm.blank)).collect())
}

fn assert_simulates(convert: fn(&Tm, &Budget) -> Result<Tm, Exhausted>, has_form: fn(&Tm) -> bool) {
    let mut seen = [0, 0];
    for_seeds(120, |rng| {
        let (tapes, deterministic) = (rng.usize(1..=2), rng.usize(..4) > 0);
        let tm = random_tm(rng, &ab(), tapes, deterministic);
        let converted = convert(&tm, &ample()).unwrap();
        assert!(converted.tapes == 1 && converted.tape_kind == TapeKind::OneWay && has_form(&converted));
        assert!(!deterministic || converted.conflicts().is_empty());
        for word in words_up_to(&ab(), 2) {
            let Some(expected) = tm_accepts(&tm, &word, if deterministic { 10 } else { 4 }) else { continue };
            assert_eq!(tm_accepts(&converted, &word, 5000), Some(expected), "{word:?}");
            if expected && deterministic {
                assert_eq!(output(&converted, &word), output(&tm, &word));
            }
            seen[usize::from(expected)] += 1;
        }
    });
    assert!(seen[0] > 50 && seen[1] > 50, "{seen:?}");
}

#[test]
fn one_tape_simulates_several() {
    assert_simulates(single_tape, |tm| tm.convention == Convention::Sipser);
}

#[test]
fn a_one_way_tape_simulates_a_two_way_tape() {
    assert_simulates(one_way, |tm| !tm.starts.is_empty());
}

#[test]
fn the_standard_machine_simulates_all_others() {
    assert_simulates(erk_priese, |tm| {
        let mut actions = tm.rules.iter().flat_map(|rule| &rule.actions);
        tm.convention == Convention::ErkPriese
            && actions.all(|action| action.write.is_none() || action.movement == Move::Stay)
    });
}

/// The words that derivations reach without passing `longest` letters.
fn derived(grammar: &Grammar, longest: usize) -> BTreeSet<Word> {
    let start = Form::from_slice(&[Letter::Variable(grammar.start)]);
    let (mut seen, mut todo) = (HashSet::from([start.clone()]), VecDeque::from([start]));
    while let Some(form) = todo.pop_front() {
        for (rule, at) in grammar.rules.iter().flat_map(|rule| (0..form.len()).map(move |at| (rule, at))) {
            if form[at..].starts_with(&rule.left) {
                let next = Form::from([&form[..at], &rule.right[..], &form[at + rule.left.len()..]].concat());
                if next.len() <= longest && seen.insert(next.clone()) {
                    todo.push_back(next);
                }
            }
        }
    }
    seen.iter().filter_map(|form| form.iter().map(|letter| letter.terminal()).collect()).collect()
}

#[test]
fn a_machine_s_grammar_derives_what_it_accepts() {
    let mut accepted = 0;
    for_seeds(60, |rng| {
        let tm = random_tm(rng, &ab(), 1, true);
        let words = derived(&to_grammar(&tm, &ample()).unwrap(), 8);
        assert!(words.iter().all(|word| tm_accepts(&tm, word, 500) == Some(true)));
        for word in words_up_to(&ab(), 1).iter().filter(|word| tm_accepts(&tm, word, 2) == Some(true)) {
            assert!(words.contains(word), "{word:?}");
            accepted += 1;
        }
    });
    assert!(accepted > 10);
}

/// Whether some configuration that can be reached accepts. `None` if there are too many.
fn search(tm: &Tm, word: &[Symbol]) -> Option<bool> {
    let mut seen = BTreeSet::new();
    for level in tm_levels(tm, word) {
        if level.iter().any(|at| tm.halts[at.state.index()] == Some(Halt::Accept)) {
            return Some(true);
        } else if level.is_subset(&seen) {
            break;
        } else if seen.len() > 3000 {
            return None;
        }
        seen.extend(level);
    }
    Some(false)
}

#[test]
fn automata_become_machines() {
    for_seeds(60, |rng| {
        let automaton = random_automaton(rng, &ab(), 4);
        let tm = from_nfa(&automaton.to_nfa(), &ab(), &automaton.nfa_names(), &ample()).unwrap();
        let model = Model::from(automaton);
        words_up_to(&ab(), 3).iter().for_each(|word| assert_eq!(search(&tm, word), Some(accepts(&model, word))));
    });
    let mut settled = 0;
    for_seeds(80, |rng| {
        let mut pda = random_pda(rng, &ab());
        pda.rules.retain(|rule| !rule.input.is_empty() || rule.push.len() <= rule.pop.len());
        let (tm, words) = (from_pda(&pda, &ample()).unwrap(), pda_words(&pda, 3));
        words_up_to(&ab(), 3).iter().for_each(|word| assert_eq!(search(&tm, word), Some(words.contains(word))));
        settled += words.len();
    });
    assert!(settled > 50);
}

#[test]
fn grammars_become_machines() {
    for (rules, is_noncontracting) in [("S -> aSB | ab\nbB -> bb", true), ("S -> AAb | bS\nAA -> a\nAb -> ε", false)] {
        let document = read(&format!("grammar\n{rules}"), &Context::default());
        let Some(Model::Grammar(grammar)) = document.model() else { panic!("{rules}") };
        let (tm, words) = (from_grammar(grammar, &ample()).unwrap(), derived(grammar, 6));
        for word in words_up_to(&ab(), if is_noncontracting { 4 } else { 2 }) {
            let found = search(&tm, &word);
            assert!(
                found == Some(words.contains(&word))
                    || (found.is_none() && !is_noncontracting && !words.contains(&word))
            );
        }
    }
}
