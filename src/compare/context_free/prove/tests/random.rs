//! Random grammars, each against a rewritten and often mutated copy.

use fastrand::Rng;

use super::super::approximation::{subset, superset};
use super::super::sketch::Sketch;
use super::super::{Outcome, Prover, parikh, prove, regular, renaming, split};
use crate::context_free::{
    Cfg, Letter, Production, chomsky, intersect, is_finite, remove_epsilon, remove_units, simplify,
};
use crate::testing::{ample, cfg_words, for_seeds, nfa_accepts, random_alphabet, random_cfg, words_up_to};
use crate::words::{Budget, State, Word};

fn with_rules(cfg: &Cfg, rules: Vec<Production>) -> Cfg {
    Cfg::new(cfg.alphabet().clone(), cfg.variables().clone(), cfg.start(), rules)
}

/// The same language: one variable in one rule is replaced by each of its right sides.
pub fn unfolded(rng: &mut Rng, cfg: &Cfg) -> Cfg {
    let mut rules = cfg.rules().to_vec();
    let places = rules.iter().enumerate().flat_map(|(id, rule)| {
        rule.body.iter().enumerate().filter_map(move |(at, letter)| Some((id, at, letter.variable()?)))
    });
    if let Some((id, at, variable)) = rng.choice(places.collect::<Vec<_>>()) {
        let Production { head, body } = rules.swap_remove(id);
        let spliced = |middle: &[Letter]| Production::new(head, [&body[..at], middle, &body[at + 1..]].concat());
        rules.extend(cfg.rules_of(variable).map(|(_, rule)| spliced(&rule.body)));
    }
    with_rules(cfg, rules)
}

/// One rule is dropped, or loses or gains a letter.
pub fn mutated(rng: &mut Rng, cfg: &Cfg) -> Cfg {
    let mut rules = cfg.rules().to_vec();
    let Some(id) = rng.choice(0..rules.len()) else { return cfg.clone() };
    let body = &mut rules[id].body;
    let terminals = cfg.alphabet().ids().map(Letter::Terminal);
    let letters: Vec<Letter> = terminals.chain(cfg.variables().ids().map(Letter::Variable)).collect();
    match rng.usize(..3) {
        0 => drop(rules.swap_remove(id)),
        1 if !body.is_empty() => drop(body.remove(rng.usize(..body.len()))),
        _ => body.insert(rng.usize(..=body.len()), letters[rng.usize(..letters.len())]),
    }
    with_rules(cfg, rules)
}

/// A grammar with an infinite language, most of the time.
pub fn rich_cfg(rng: &mut Rng) -> Cfg {
    let alphabet = random_alphabet(rng);
    let mut tries = (0..4).map(|_| random_cfg(rng, &alphabet)).collect::<Vec<_>>();
    tries.swap_remove(tries.iter().position(|cfg| !is_finite(cfg)).unwrap_or(0))
}

/// The words of a random grammar that lie in a random w₁*…wₖ*.
fn bounded_cfg(rng: &mut Rng) -> Cfg {
    let cfg = rich_cfg(rng);
    let (mut sketch, mut at) = (Sketch::new(cfg.alphabet().len(), 1), State::FIRST);
    for _ in 0..rng.usize(2..=3) {
        let (middle, next) = (sketch.add_state(), sketch.add_state());
        sketch.add(at, rng.choice(cfg.alphabet().ids()), middle);
        sketch.add(middle, rng.choice(cfg.alphabet().ids()).filter(|_| rng.usize(..3) == 0), at);
        sketch.add(at, None, next);
        at = next;
    }
    let bound = sketch.language(State::FIRST, &[at], &ample()).unwrap().to_nfa();
    simplify(&intersect(&cfg, &bound, &ample()).unwrap(), &ample()).unwrap()
}

fn variant(rng: &mut Rng, cfg: &Cfg) -> Cfg {
    let cfg = (0..rng.usize(..3)).fold(cfg.clone(), |cfg, _| unfolded(rng, &cfg));
    let cfg = if rng.usize(..4) == 0 { chomsky(&cfg, &ample()).unwrap() } else { cfg };
    if rng.usize(..3) > 0 { mutated(rng, &cfg) } else { cfg }
}

/// The words of up to `length` symbols that only the left grammar has, and those of only the right.
fn differences(left: &Cfg, right: &Cfg, length: usize) -> [Vec<Word>; 2] {
    let (left, right) = (cfg_words(left, length), cfg_words(right, length));
    [left.difference(&right).cloned().collect(), right.difference(&left).cloned().collect()]
}

/// `word` is a shortest of `words`, which lists those of up to `length` symbols.
fn assert_shortest(word: &Word, words: &[Word], length: usize) {
    assert!(words.iter().all(|other| other.len() >= word.len()));
    assert!(word.len() > length || words.contains(word));
}

fn modest() -> Budget {
    Budget::new(Budget::LIVE)
}

const SEEDS: u64 = 1000;

#[test]
fn parikh_images_decide_bounded_pairs() {
    let (mut equal, mut different) = (0, 0);
    for_seeds(SEEDS, |rng| {
        let left = bounded_cfg(rng);
        let right = variant(rng, &left);
        let words = differences(&left, &right, 7).concat();
        match parikh::compare(&left, &right, &modest()) {
            Outcome::Equal(_) => {
                assert_eq!(words, Vec::<Word>::new());
                equal += 1;
            }
            Outcome::Different(word) => {
                assert_shortest(&word, &words, 7);
                different += 1;
            }
            Outcome::Open => {}
        }
    });
    assert!(equal > SEEDS / 4 && different > SEEDS / 4 && equal + different >= SEEDS * 99 / 100, "{equal} {different}");
}

#[test]
fn inclusions_in_regular_languages_hold() {
    let (mut proved, mut refuted) = (0, 0);
    for_seeds(SEEDS, |rng| {
        let left = rich_cfg(rng);
        let right = variant(rng, &left);
        let [only_left, _] = differences(&left, &right, 5);
        let inclusion = regular::included(&left, &right, &Budget::new(Budget::LIVE / 10));
        if inclusion.method().is_some() {
            assert_eq!(only_left, Vec::<Word>::new());
            proved += 1;
        }
        if let Some(word) = inclusion.witness() {
            assert_shortest(word, &only_left, 5);
            refuted += 1;
        }
    });
    assert!(proved > SEEDS / 4 && refuted > SEEDS / 10, "{proved} {refuted}");
}

#[test]
fn the_approximations_enclose_the_language() {
    let mut exact = 0;
    for_seeds(SEEDS / 2, |rng| {
        let cfg = rich_cfg(rng);
        // The subset has to be sound with ε-rules and unit rules too.
        let proper = remove_units(&remove_epsilon(&cfg, &ample()).unwrap(), &ample()).unwrap();
        let above = superset(&cfg, &ample()).unwrap();
        let Ok(below) = subset(if rng.bool() { &cfg } else { &proper }, &above, &modest()) else { return };
        let (words, above, inner) = (cfg_words(&cfg, 5), above.to_nfa(), below.dfa.to_nfa());
        for word in words_up_to(cfg.alphabet(), 5) {
            assert!(nfa_accepts(&inner, &word) <= words.contains(&word));
            assert!(words.contains(&word) <= nfa_accepts(if below.is_exact { &inner } else { &above }, &word));
            assert!(words.contains(&word) <= nfa_accepts(&above, &word));
        }
        exact += u64::from(below.is_exact);
    });
    assert!(exact > SEEDS / 5, "{exact}");
}

#[test]
fn renaming_and_splitting_prove_only_equal_pairs() {
    for (prover, seeds) in [(renaming::equal as Prover, SEEDS), (split::equal, SEEDS / 4)] {
        let mut proved = 0;
        for_seeds(seeds, |rng| {
            let left = rich_cfg(rng);
            let right = variant(rng, &left);
            if prover(&left, &right, &Budget::new(Budget::LIVE / 10)) {
                assert_eq!(differences(&left, &right, 5).concat(), Vec::<Word>::new());
                proved += 1;
            }
        });
        assert!(proved > seeds / 5, "{proved}");
    }
}

#[test]
fn the_driver_is_right_whichever_prover_answers() {
    let (mut equal, mut different) = (0, 0);
    for_seeds(SEEDS, |rng| {
        let left = rich_cfg(rng);
        let right = variant(rng, &left);
        let words = differences(&left, &right, 5).concat();
        match prove(&left, &right, &Budget::new(Budget::LIVE / 10)) {
            Outcome::Equal(method) => {
                assert_eq!(words, Vec::<Word>::new(), "{method:?}");
                equal += 1;
            }
            Outcome::Different(word) => {
                assert!(word.len() > 5 || words.contains(&word));
                different += 1;
            }
            Outcome::Open => {}
        }
    });
    assert!(equal > SEEDS / 4 && different > SEEDS / 8, "{equal} {different}");
}

#[test]
fn a_budget_that_runs_out_gives_no_other_answer() {
    for_seeds(30, |rng| {
        let left = bounded_cfg(rng);
        let right = variant(rng, &left);
        let is_equal = matches!(parikh::compare(&left, &right, &ample()), Outcome::Equal(_));
        for units in (0..20).map(|power| 1 << power) {
            match prove(&left, &right, &Budget::new(units)) {
                Outcome::Equal(_) => assert!(is_equal && units > 1),
                Outcome::Different(_) => assert!(!is_equal),
                Outcome::Open => {}
            }
        }
    });
}
