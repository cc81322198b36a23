//! Runs of PDAs and grammars, against the step relation and the definition.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::tests::assert_is_computation;
use super::*;
use crate::context_free::{Acceptance, Letter, Side};
use crate::model::Model;
use crate::notation::{self, Context, read_word, show_configuration};
use crate::testing::*;
use crate::words::{Alphabet, Budget, Exhausted, Id, SpelledWord, Symbol};

fn machine(text: &str) -> Machine {
    Machine::new(notation::read(text, &Context::default()).model().unwrap(), &ample()).unwrap()
}

fn trace(machine: &Machine, word: &str) -> Vec<String> {
    let word = read_word(word, machine.alphabet());
    let steps = machine.computation(&word.symbols, &ample()).unwrap();
    steps.iter().map(|step| show_configuration(machine, &word, &step.to)).collect()
}

/// The nearest configurations with their distances, and whether there are no others.
fn nearest(machine: &Machine, word: &[Symbol], mut level: Vec<Step>) -> (HashMap<Configuration, usize>, bool) {
    let mut found = HashMap::new();
    for distance in 0..12 {
        level.retain(|step| !found.contains_key(&step.to) && found.insert(step.to.clone(), distance).is_none());
        if level.is_empty() || found.len() > 60 {
            break;
        }
        level = level.iter().flat_map(|step| machine.successors(word, &step.to)).collect();
    }
    (found, level.is_empty())
}

/// Checks the best computation from `starts`, and says whether it accepts.
fn assert_is_best(machine: &Machine, word: &[Symbol], starts: Vec<Step>, steps: &[Step]) -> bool {
    assert!(starts.contains(&steps[0]));
    assert!(steps.windows(2).all(|pair| machine.successors(word, &pair[0].to).contains(&pair[1])));
    let (reached, is_all) = nearest(machine, word, starts);
    let accepts = machine.is_accepting(word, &steps[steps.len() - 1].to);
    match reached.iter().filter(|(at, _)| machine.is_accepting(word, at)).map(|(_, &steps)| steps).min() {
        Some(fewest) => assert!(accepts && steps.len() == fewest + 1),
        None => assert!(!(accepts && is_all)),
    }
    accepts
}

fn assert_explains(machine: &Machine, word: &[Symbol], why: &Rejection, last: &Configuration) {
    let Machine::Pushdown(pushdown) = machine else { panic!() };
    let (pda, (reached, is_all)) = (pushdown.pda(), nearest(machine, word, machine.initial(&[])));
    assert!(reached.keys().all(|at| at.read() <= last.read()));
    let ends: Vec<_> = reached.keys().filter(|at| at.read() == last.read()).collect();
    let met: BTreeSet<State> = ends.iter().filter_map(|at| at.state()).collect();
    let (states, read) = match why {
        Rejection::Stuck { states, read } if *read < word.len() => (states, *read),
        Rejection::NotFinal { states } if pda.acceptance == Acceptance::FinalState => (states, word.len()),
        Rejection::Unaccepted { states, stack_left, not_final } => {
            let is_empty =
                |at: &&Configuration| matches!(at, Configuration::Pushdown { stack, .. } if stack.is_empty());
            assert!(if ends.iter().any(is_empty) { !stack_left } else { *stack_left || !is_all });
            let has_final = states.iter().any(|state| pda.finals[state.index()]);
            assert_eq!(*not_final, pda.acceptance == Acceptance::Both && !has_final);
            (states, word.len())
        }
        &Rejection::Endless { state, read } => {
            assert_eq!((last.state(), last.read()), (Some(state), read));
            let only_successor = |at: Configuration, _| {
                let next: HashSet<_> = machine.successors(word, &at).into_iter().map(|step| step.to).collect();
                assert_eq!((next.len(), at.read()), (1, read));
                next.into_iter().next().unwrap()
            };
            (0..30).fold(last.clone(), only_successor);
            return;
        }
        other => panic!("{other:?}"),
    };
    assert_eq!(read, last.read());
    assert!(met.iter().all(|state| states.contains(state)) && (met.len() == states.len() || !is_all));
}

#[test]
fn a_pda_is_decided_exactly_with_a_best_computation_and_a_true_reason() {
    for_seeds(400, |rng| {
        let pda = random_pda(rng, &Alphabet::from_iter(["a", "b"]));
        let (words, machine) = (pda_words(&pda, 3), Machine::new(&pda.into(), &ample()).unwrap());
        for word in words_up_to(machine.alphabet(), 3) {
            let steps = machine.computation(&word, &ample()).unwrap();
            assert_eq!(assert_is_best(&machine, &word, machine.initial(&[]), &steps), words.contains(&word));
            match machine.decide(&SpelledWord::new(machine.alphabet(), word.clone()), &ample()) {
                Outcome::Rejected(why) if !words.contains(&word) => {
                    assert_explains(&machine, &word, &why, &steps[steps.len() - 1].to);
                }
                outcome => assert_eq!((outcome, words.contains(&word)), (Outcome::Accepted, true)),
            }
        }
    });
}

#[test]
fn a_grammar_derives_from_either_side_in_the_fewest_steps() {
    for_seeds(200, |rng| {
        let cfg = random_cfg(rng, &Alphabet::from_iter(["a", "b"]));
        let (words, side) = (cfg_words(&cfg, 3), [Side::Leftmost, Side::Rightmost][rng.usize(..2)]);
        let machine = Machine::new(&cfg.into(), &ample()).unwrap().with_side(side);
        for word in words_up_to(machine.alphabet(), 3) {
            let steps = machine.computation(&word, &ample()).unwrap();
            assert_eq!(assert_is_best(&machine, &word, machine.initial(&[]), &steps), words.contains(&word));
            let Configuration::Form(last) = &steps[steps.len() - 1].to else { panic!() };
            let derived =
                last.letters().into_iter().map_while(Letter::terminal).zip(&word).take_while(|(a, b)| a == *b);
            match machine.decide(&SpelledWord::new(machine.alphabet(), word.clone()), &ample()) {
                Outcome::Accepted => assert_eq!(machine.derivation(&machine.tree(&steps).unwrap()), steps),
                _ if side == Side::Rightmost => assert!(!words.contains(&word)),
                Outcome::Rejected(Rejection::NoWordStartsWith { read }) => assert_eq!(derived.count(), read),
                Outcome::Rejected(Rejection::OnlyAPrefix) => assert_eq!(derived.count(), word.len()),
                outcome => assert_eq!((outcome, words.len()), (Outcome::Rejected(Rejection::EmptyLanguage), 0)),
            }
        }
    });
}

#[test]
fn a_steered_walk_knows_whether_it_can_still_accept() {
    for_seeds(600, |rng| {
        let alphabet = Alphabet::from_iter(["a", "b"]);
        let model: Model =
            if rng.bool() { random_pda(rng, &alphabet).into() } else { random_cfg(rng, &alphabet).into() };
        let side = [Side::Leftmost, Side::Rightmost][rng.usize(..2)];
        let machine = Machine::new(&model, &ample()).unwrap().with_side(side);
        let word =
            SpelledWord::new(&alphabet, (0..rng.usize(..3)).filter_map(|_| rng.choice(alphabet.ids())).collect());
        let mut walk = Walk::new(&machine, &word, machine.initial(&[])[..1].to_vec()).unwrap();
        for _ in 0..4 {
            let choices = walk.successors().len();
            assert_eq!(walk.choose(rng.usize(..choices.max(1))), choices > 0);
            let from = walk.current().to.clone();
            if let Configuration::Form(form) = &from
                && let Some((at, variable)) = form.next_variable()
            {
                assert_eq!(form.letters()[at], Letter::Variable(variable));
            }
            let steps = machine.computation_from(&word.symbols, &from, &ample()).unwrap();
            let accepts = assert_is_best(&machine, &word.symbols, vec![Step { rule: None, to: from.clone() }], &steps);
            assert_eq!(machine.can_accept(&word.symbols, &from, &ample()), Ok(accepts));
            let length = walk.position() + steps.len();
            walk.follow(steps);
            assert_eq!(walk.steps().len(), length);
        }
        assert_is_computation(&machine, &word.symbols, walk.steps());
    });
}

#[test]
fn a_deterministic_run_goes_on_to_its_end_or_once_round_its_loop() {
    let halting = machine("pda\nstart: p\nfinal: f\np, a, Z -> q, AZ\nq, ε, A -> r, ε");
    assert_eq!(trace(&halting, "aa"), ["(p, aa, Z)", "(q, a, AZ)", "(r, a, Z)"]);
    let pushing = machine("pda\nstart: p\nfinal: f\np, a, Z -> q, AZ\nq, ε, A -> q, AA");
    assert_eq!(trace(&pushing, "aa"), ["(p, aa, Z)", "(q, a, AZ)", "(q, a, AAZ)"]);
    let outcome = pushing.decide(&read_word("aa", pushing.alphabet()), &ample());
    assert!(matches!(outcome, Outcome::Rejected(Rejection::Endless { read: 1, .. })));
    let popping = machine("pda\nstart: p\nstack: AAA\naccept-by: empty-stack\np, ε, A -> p, ε");
    assert_eq!(trace(&popping, "").len(), 4);
}

#[test]
fn an_exponential_run_is_decided_without_being_made() {
    let doubling: String = (0..60).map(|level| format!("p, ε, 'A{level}' -> p, 'A{0}' 'A{0}'\n", level + 1)).collect();
    let machine = machine(&format!("pda\nstart: p\nstack: 'A0'\n{doubling}p, ε, 'A60' -> p, ε\np, a, 'B' -> p, ε"));
    let decide = |word| machine.decide(&read_word(word, machine.alphabet()), &Budget::new(Budget::LIVE));
    assert_eq!(decide(""), Outcome::Accepted);
    assert!(matches!(decide("a"), Outcome::Rejected(Rejection::Stuck { read: 0, .. })));
    assert_eq!(machine.computation(&[], &Budget::new(100_000)), Err(Exhausted));
}

#[test]
fn deep_stacks_are_compared_and_dropped_without_recursion() {
    let tall = |bottom| (0..200_000).fold(Stack::default().with(bottom), Stack::with);
    assert!(tall(0) == tall(0) && tall(0) != tall(1));
}

#[test]
fn a_deterministic_pda_takes_linear_work() {
    let machine =
        machine("pda\nstart: p\nfinal: f\np, a, ε -> p, A\np, b, A -> q, ε\nq, b, A -> q, ε\nq, ε, Z -> f, Z");
    let word = read_word(&("a".repeat(10_000) + &"b".repeat(10_000)), machine.alphabet());
    let budget = || Budget::new(100 * word.len() as u64);
    assert_eq!(machine.decide(&word, &budget()), Outcome::Accepted);
    assert_eq!(machine.computation(&word.symbols, &budget()).map(|steps| steps.len()), Ok(word.len() + 2));
}
