//! The fast run, the search and the walk, against the step relation.

use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;

use super::*;
use crate::model::Model;
use crate::testing::*;
use crate::words::{Alphabet, Budget, Id, SpelledWord, Symbol};

fn machine_and_words(rng: &mut Rng) -> (Model, Machine, Vec<SpelledWord>) {
    let alphabet = random_alphabet(rng);
    let model = random_model(rng, &alphabet);
    let machine = Machine::new(&model, &ample()).unwrap();
    let word = |length| SpelledWord::new(&alphabet, (0..length).filter_map(|_| rng.choice(alphabet.ids())).collect());
    (model, machine, (0..7).map(word).collect())
}

/// Every configuration that ⊢* reaches, with the fewest steps to it.
fn distances(machine: &Machine, word: &[Symbol]) -> HashMap<Configuration, usize> {
    let mut found = HashMap::new();
    let (mut level, mut distance) = (machine.initial(&[]), 0);
    while !level.is_empty() {
        level.retain(|step| !found.contains_key(&step.to) && found.insert(step.to.clone(), distance).is_none());
        level = level.iter().flat_map(|step| machine.successors(word, &step.to)).collect();
        distance += 1;
    }
    found
}

fn states_after(reached: &HashMap<Configuration, usize>, position: usize) -> Vec<State> {
    let at = |at: &Configuration| at.state().filter(|_| at.read() == position);
    reached.keys().filter_map(at).collect::<BTreeSet<_>>().into_iter().collect()
}

pub(super) fn assert_is_computation(machine: &Machine, word: &[Symbol], steps: &[Step]) {
    assert!(steps.first().is_none_or(|first| machine.initial(&[]).contains(first)));
    assert!(steps.windows(2).all(|pair| machine.successors(word, &pair[0].to).contains(&pair[1])));
}

#[test]
fn deciding_agrees_with_the_step_relation_and_the_definition() {
    for_seeds(1000, |rng| {
        let (model, machine, words) = machine_and_words(rng);
        for word in words {
            let reached = distances(&machine, &word.symbols);
            let read = reached.keys().map(Configuration::read).max().unwrap_or(0);
            let states = states_after(&reached, read);
            let expected = if reached.keys().any(|at| machine.is_accepting(&word.symbols, at)) {
                Outcome::Accepted
            } else if read == word.len() {
                Outcome::Rejected(Rejection::NotFinal { states })
            } else {
                Outcome::Rejected(Rejection::Stuck { states, read })
            };
            assert_eq!(machine.decide(&word, &ample()), expected);
            assert_eq!(expected == Outcome::Accepted, accepts(&model, &word.symbols));
            assert!([expected, Outcome::Unknown].contains(&machine.decide(&word, &Budget::new(rng.u64(..40)))));

            let Machine::Finite { automaton, .. } = &machine else { panic!("{machine:?}") };
            let sets = active_states(automaton, &word.symbols, &ample()).unwrap();
            assert!(sets.len() > read);
            for (position, set) in sets.iter().enumerate() {
                assert_eq!((set.read, &set.states), (position, &states_after(&reached, position)));
                let steps = reached.keys().flat_map(|from| machine.successors(&word.symbols, from));
                let rules: BTreeSet<_> = steps.filter(|step| step.to.read() == position).flat_map(|s| s.rule).collect();
                assert_eq!(set.rules.iter().copied().collect::<BTreeSet<_>>(), rules);
            }
        }
    });
}

#[test]
fn a_computation_is_a_shortest_accepting_one_or_reads_the_most() {
    for_seeds(1000, |rng| {
        let (_, machine, words) = machine_and_words(rng);
        for SpelledWord { symbols: word, .. } in words {
            let (steps, reached) = (machine.computation(&word, &ample()).unwrap(), distances(&machine, &word));
            assert_is_computation(&machine, &word, &steps);
            assert_eq!(steps.last().map(|last| last.to.read()), reached.keys().map(Configuration::read).max());
            let fewest =
                reached.iter().filter(|(at, _)| machine.is_accepting(&word, at)).map(|(_, &steps)| steps).min();
            let accepting = steps.last().filter(|last| machine.is_accepting(&word, &last.to));
            assert_eq!(accepting.map(|_| steps.len() - 1), fewest);
        }
    });
}

#[test]
fn a_walk_stays_a_computation_however_it_is_steered() {
    for_seeds(500, |rng| {
        let (_, machine, words) = machine_and_words(rng);
        let word = &words[rng.usize(..words.len())];
        let Some(mut walk) = Walk::new(&machine, word, machine.computation(&word.symbols, &ample()).unwrap()) else {
            return assert!(machine.initial(&[]).is_empty());
        };
        for _ in 0..30 {
            let (position, before) = (walk.position(), walk.current().clone());
            match rng.usize(..4) {
                0 => walk.jump(rng.usize(..10)),
                1 => {
                    walk.switch_branch(1);
                    assert_eq!(*walk.current() != before, walk.alternatives().len() > 1);
                    walk.switch_branch(-1);
                    assert_eq!((walk.position(), walk.current()), (position, &before));
                    walk.switch_branch(rng.isize(-3..=3));
                }
                _ => assert_eq!(usize::from(walk.choose(0)), walk.position() - position),
            }
            assert_is_computation(&machine, &word.symbols, walk.steps());
            assert!(walk.alternatives().contains(walk.current()));
        }
    });
}

#[test]
fn a_foreign_symbol_rejects_and_is_located() {
    let (model, machine, _) = machine_and_words(&mut Rng::with_seed(1));
    let other = Alphabet::from_iter(["z", model.alphabet().name(Symbol::new(0))]);
    let word = SpelledWord::new(&other, [1, 0, 1].map(Symbol::new).into()).over(machine.alphabet());
    assert_eq!(machine.decide(&word, &ample()), Outcome::Rejected(Rejection::Foreign { position: 1 }));
}
