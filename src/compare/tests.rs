//! Comparison, against an enumeration of words.

use fastrand::Rng;

use super::*;
use crate::model::{Binary, Target};
use crate::regular::{Automaton, Rule};
use crate::testing::*;
use crate::words::{Alphabet, Id, Names, State, Symbol};

const LENGTH: usize = 5;
const BOTH: Search = Search { max_length: None, both_directions: true };

/// Two models that are unrelated, equal, or one a part of the other.
fn pair(rng: &mut Rng) -> (Model, Model) {
    let [first, other] = [(); 2].map(|()| {
        let alphabet = random_alphabet(rng);
        random_model(rng, &alphabet)
    });
    let second = match rng.usize(..5) {
        0 => first.convert(Target::MinimalDfa, &ample()).unwrap(),
        1 => first.combine(Binary::Union, &other, &ample()).unwrap(),
        2 => first.combine(Binary::Difference, &other, &ample()).unwrap(),
        _ => other,
    };
    (first, second)
}

fn holds(model: &Model, word: &SpelledWord) -> bool {
    let word = word.over(model.alphabet());
    word.first_foreign(model.alphabet()).is_none() && accepts(model, &word.symbols)
}

/// The length of a shortest word of `first` that `second` lacks, if it is at most `LENGTH`.
fn shortest_only_in(first: &Model, second: &Model) -> Option<usize> {
    let words = words_up_to(first.alphabet(), LENGTH).into_iter().map(|word| SpelledWord::new(first.alphabet(), word));
    words.into_iter().find(|word| holds(first, word) && !holds(second, word)).map(|word| word.len())
}

#[test]
fn witnesses_are_real_and_shortest_in_both_directions() {
    let (mut equal, mut different) = (0, 0);
    for_seeds(700, |rng| {
        let (first, second) = pair(rng);
        let witnesses = match compare(&first, &second, BOTH, &ample()) {
            Comparison::Equal(_) => [None, None],
            Comparison::Different { only_first, only_second, .. } => [only_first, only_second],
            Comparison::NoDifference { .. } => panic!("regular languages are decided"),
        };
        *(if witnesses == [None, None] { &mut equal } else { &mut different }) += 1;
        for (witness, (yes, no)) in witnesses.into_iter().zip([(&first, &second), (&second, &first)]) {
            assert!(witness.iter().all(|word| holds(yes, word) && !holds(no, word)));
            let rest = yes.combine(Binary::Difference, no, &ample()).unwrap();
            assert_eq!(witness.is_none(), rest.to_nfa(&ample()).unwrap().is_empty());
            assert_eq!(witness.map(|word| word.len()).filter(|&length| length <= LENGTH), shortest_only_in(yes, no));
        }
    });
    assert!(equal > 100 && different > 100);
}

#[test]
fn a_limited_search_claims_only_what_it_has_seen() {
    let mut open = 0;
    for_seeds(900, |rng| {
        let (first, second) = pair(rng);
        let shortest =
            [shortest_only_in(&first, &second), shortest_only_in(&second, &first)].into_iter().flatten().min();
        let (max_length, units) =
            if rng.bool() { (Some(rng.usize(..4)), u64::MAX) } else { (None, 1 << rng.u32(..13)) };
        match compare(&first, &second, Search { max_length, both_directions: false }, &Budget::new(units)) {
            Comparison::Equal(_) => assert_eq!(shortest, None),
            Comparison::Different { only_first, only_second, .. } => {
                assert!(only_first.is_some() != only_second.is_some());
                let length = only_first.or(only_second).unwrap().len();
                assert_eq!(Some(length).filter(|&length| length <= LENGTH), shortest);
                assert!(max_length.is_none_or(|max| length <= max));
            }
            Comparison::NoDifference { up_to, is_evidence, .. } => {
                assert!(!is_evidence);
                assert!(shortest.is_none() || shortest > up_to);
                assert!(max_length.is_none() || up_to == max_length);
                open += 1;
            }
        }
    });
    assert!(open > 50);
}

/// The words whose `distance`-th symbol from the end is a. Their DFA has 2^distance states.
fn a_from_the_end(distance: usize) -> Model {
    let rule = |from, symbol, to| Rule::new(State::new(from), &[Symbol::new(symbol)], State::new(to));
    let mut rules = vec![rule(0, 0, 0), rule(0, 1, 0), rule(0, 0, 1)];
    rules.extend((1..distance).flat_map(|from| [rule(from, 0, from + 1), rule(from, 1, from + 1)]));
    let states = Names::numbered("q", distance + 1);
    Automaton::new(Alphabet::from_iter(["a", "b"]), states, [State::FIRST], [State::new(distance)], rules).into()
}

#[test]
fn antichains_decide_what_is_too_large_to_determinise() {
    let live = || Budget::new(Budget::LIVE);
    assert_eq!(compare(&a_from_the_end(60), &a_from_the_end(60), BOTH, &live()), Comparison::Equal(Method::Automata));
    let Comparison::Different { only_first: Some(first), only_second: Some(second), .. } =
        compare(&a_from_the_end(60), &a_from_the_end(61), BOTH, &live())
    else {
        panic!("each language has words of its own");
    };
    assert_eq!((first.len(), second.len()), (60, 61));
}

#[test]
fn a_long_list_of_words_is_compared_in_linear_work() {
    let (count, end) = (20_000, State::new(1));
    let binary = |number: usize| (0..15).map(|bit| Symbol::new(number >> bit & 1)).collect::<Vec<_>>();
    let rules = (0..count).map(|number| Rule::new(State::FIRST, &binary(number), end)).collect();
    let list =
        Automaton::new(Alphabet::from_iter(["0", "1"]), Names::numbered("q", 2), [State::FIRST], [end], rules).into();
    assert_eq!(compare(&list, &list, BOTH, &Budget::new(2000 * count as u64)), Comparison::Equal(Method::Automata));
}
