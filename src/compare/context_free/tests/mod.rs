//! The comparison of context-free languages: what it reports, and how deep it gets.

mod depth;
pub mod textbook;

use super::*;
use crate::compare::{Method, compare};
use crate::testing::*;
use textbook::model;

const LENGTH: usize = 4;
const BOTH: Search = Search { max_length: None, both_directions: true };

fn witnesses(first: &str, second: &str, units: u64) -> [Option<String>; 2] {
    match compare(&model(first), &model(second), BOTH, &Budget::new(units)) {
        Comparison::Different { only_first, only_second, .. } => {
            [only_first, only_second].map(|word| word.map(|word| word.names().collect()))
        }
        other => panic!("{other:?}"),
    }
}

#[test]
fn witnesses_are_the_first_of_an_enumeration_for_all_kinds() {
    let random = |rng: &mut fastrand::Rng, alphabet: &Alphabet| -> (Model, Vec<Word>) {
        match rng.usize(..3) {
            0 => Some(random_cfg(rng, alphabet)).map(|cfg| (cfg.clone().into(), Vec::from_iter(cfg_words(&cfg, 4)))),
            1 => Some(random_pda(rng, alphabet)).map(|pda| (pda.clone().into(), Vec::from_iter(pda_words(&pda, 4)))),
            _ => Some(random_model(rng, alphabet)).map(|model| {
                let words = words_up_to(alphabet, 4).into_iter().filter(|word| accepts(&model, word)).collect();
                (model, words)
            }),
        }
        .unwrap()
    };
    let mut different = 0;
    for_seeds(150, |rng| {
        let alphabet = Alphabet::from_iter(["a", "b"]);
        let ((first, lefts), (second, rights)) = (random(rng, &alphabet), random(rng, &alphabet));
        let found = match compare(&first, &second, Search { max_length: Some(4), ..BOTH }, &ample()) {
            Comparison::Different { only_first, only_second, .. } => [only_first, only_second],
            Comparison::Equal(_) | Comparison::NoDifference { up_to: Some(4), .. } => [None, None],
            other => panic!("{other:?}"),
        };
        for (word, (own, other)) in found.into_iter().zip([(&lefts, &rights), (&rights, &lefts)]) {
            let only = || own.iter().filter(|word| !other.contains(word));
            assert_eq!(word.as_ref().map(SpelledWord::len), only().map(Vec::len).min());
            assert!(word.iter().all(|word| only().any(|own| *own == word.over(&alphabet).symbols)));
            different += usize::from(word.is_some());
        }
    });
    assert!(different > 100);
}

#[test]
fn searching_alike_symbols_as_one_loses_no_witness() {
    use crate::context_free::{Cfg, Letter, Production};
    use crate::words::{Id, Symbol};
    let mut merged = 0;
    for_seeds(300, |rng| {
        // c may stand wherever b does, but for a slip now and then.
        let [first, second] = [(); 2].map(|()| {
            let cfg = random_cfg(rng, &Alphabet::from_iter(["a", "b"])).over(&Alphabet::from_iter(["a", "b", "c"]));
            let mut rules = cfg.rules().to_vec();
            for at in 0..3 {
                for Production { head, mut body } in rules.clone() {
                    if body.get(at) == Some(&Letter::Terminal(Symbol::new(1))) && rng.usize(..10) > 0 {
                        body[at] = Letter::Terminal(Symbol::new(2));
                        rules.push(Production { head, body });
                    }
                }
            }
            Cfg::new(cfg.alphabet().clone(), cfg.variables().clone(), cfg.start(), rules)
        });
        merged += usize::from(alike::without_alike_symbols([&first, &second])[0].size() < first.size());
        let mut sweep = Sweep::new(&first, &second, &ample()).unwrap();
        sweep.run(2, LENGTH, &ample());
        let (lefts, rights) = (cfg_words(&first, LENGTH), cfg_words(&second, LENGTH));
        let expected = [lefts.difference(&rights), rights.difference(&lefts)];
        assert_eq!(sweep.witnesses, expected.map(|words| words.min_by_key(|word| word.len()).cloned()));
    });
    assert!(merged > 100);
}

#[test]
fn a_deep_difference_is_found() {
    let odd = format!("S -> (S)S | ε | T; T -> {}{}", "(".repeat(31), ")".repeat(30));
    let word = format!("{}{}", "(".repeat(31), ")".repeat(30));
    assert_eq!(witnesses("S -> SS | (S) | ε", &odd, Budget::GRADE / 10), [None, Some(word)]);
}

#[test]
fn a_wrong_answer_costs_little_although_it_errs_in_one_direction_only() {
    let budget = Budget::new(Budget::GRADE);
    let comparison = compare(&model("S -> aSa | bSb | a | b | ε"), &model("S -> aSa | bSb | ε"), BOTH, &budget);
    assert!(matches!(comparison, Comparison::Different { only_first: Some(_), only_second: None, .. }));
    assert!(budget.left() > Budget::GRADE / 100 * 95);
}

#[test]
fn a_regular_language_gives_the_other_witness_at_any_length() {
    let found = witnesses("S -> aSa | bSb | a", "regex; alphabet: a b; ~(a^49)", Budget::GRADE);
    assert_eq!(found, [Some("a".repeat(49)), Some(String::new())]);
}

#[test]
fn a_rule_that_the_search_never_gets_to_is_tried_on_its_own() {
    let hidden = format!("S -> aSa | bSb | ε | {}b", "a".repeat(79));
    let word = format!("{}b", "a".repeat(79));
    assert_eq!(witnesses("S -> aSa | bSb | ε", &hidden, Budget::LIVE), [None, Some(word)]);
}

#[test]
fn a_search_that_saw_next_to_nothing_is_no_evidence() {
    let padded = |middle| model(&format!("S -> {}T; T -> aTa | bTb | {middle}", "c".repeat(40)));
    let (first, second) = (padded("c"), padded("c | abb"));
    let mut open = 0;
    for units in (4..20).map(|power| 1 << power) {
        match compare(&first, &second, BOTH, &Budget::new(units)) {
            Comparison::NoDifference { up_to, is_evidence, .. } => {
                assert!(up_to < Some(43) && !is_evidence);
                open += usize::from(up_to > Some(USEFUL_LENGTH));
            }
            Comparison::Different { only_second, .. } => assert_eq!(only_second.unwrap().len(), 43),
            Comparison::Equal(_) => panic!("a false proof"),
        }
    }
    assert!(open > 0);
}

#[test]
fn a_limited_search_stops_at_its_length() {
    let (first, second) = (model("S -> aSa | bSb | ε"), model("S -> aSa | bSb | ε | aaaaaaaaaaaab"));
    let search = Search { max_length: Some(12), both_directions: false };
    let comparison = compare(&first, &second, search, &Budget::new(Budget::LIVE));
    assert_eq!(comparison, Comparison::NoDifference { up_to: Some(12), is_evidence: true, unsettled: None });
    assert_eq!(compare(&first, &first, search, &ample()), Comparison::Equal(Method::Renaming));
}
