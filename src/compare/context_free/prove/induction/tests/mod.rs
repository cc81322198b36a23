//! The prover must succeed on the usual grammars, and never where short words show a difference.

mod families;

use fastrand::Rng;

use super::heights::Heights;
use super::*;
use crate::context_free::{Letter, Variable};
use crate::testing::{ample, cfg_words, for_seeds, random_cfg};
use crate::words::{Alphabet, Names, Symbol};
use families::FAMILIES;

fn grammar(text: &str, alphabet: &Alphabet) -> Cfg {
    let mut variables: Names<Variable> = Names::default();
    let mut rules = Vec::new();
    for (head, bodies) in text.split(' ').map(|line| line.split_once('=').unwrap()) {
        let head = variables.intern(head);
        for body in bodies.split('|') {
            let letters = body.chars().map(|letter| match alphabet.get(&letter.to_string()) {
                Some(symbol) => Letter::Terminal(symbol),
                None => Letter::Variable(variables.intern(&letter.to_string())),
            });
            rules.push(Production::new(head, letters));
        }
    }
    Cfg::new(alphabet.clone(), variables, Variable::new(0), rules)
}

fn family(texts: &[&str]) -> Vec<Cfg> {
    let is_terminal = |letter: &char| !letter.is_uppercase() && !" =|".contains(*letter);
    let alphabet = texts[0].chars().filter(is_terminal).map(String::from).collect();
    texts.iter().map(|text| grammar(text, &alphabet)).collect()
}

/// Drops or adds a rule, or drops, adds or swaps letters in one.
fn mutated(cfg: &Cfg, rng: &mut Rng) -> Cfg {
    let mut rules = cfg.rules().to_vec();
    let chosen = rng.usize(..rules.len());
    if rng.bool() {
        rules.push(rules[chosen].clone());
    }
    let letter = match rng.bool() {
        true => Letter::Terminal(Symbol::new(rng.usize(..cfg.alphabet().len()))),
        false => Letter::Variable(Variable::new(rng.usize(..cfg.variables().len()))),
    };
    let body = &mut rules[chosen].body;
    let length = body.len();
    match rng.usize(..4) {
        0 => _ = rules.remove(chosen),
        1 if length > 0 => _ = body.remove(rng.usize(..length)),
        2 if length > 0 => body.swap(rng.usize(..length), rng.usize(..length)),
        _ => body.insert(rng.usize(..=length), letter),
    }
    Cfg::new(cfg.alphabet().clone(), cfg.variables().clone(), cfg.start(), rules)
}

fn random_pair(rng: &mut Rng) -> (Cfg, Cfg) {
    let alphabet: Alphabet = ["a", "b"].into_iter().collect();
    (random_cfg(rng, &alphabet), random_cfg(rng, &alphabet))
}

/// Two grammars that were equivalent before one of them was changed a little.
fn near_pair(rng: &mut Rng) -> (Cfg, Cfg) {
    let family = family(FAMILIES[rng.usize(..FAMILIES.len())].1);
    let [one, other] = [(); 2].map(|()| &family[rng.usize(..family.len())]);
    if rng.bool() { (mutated(one, rng), other.clone()) } else { (one.clone(), mutated(other, rng)) }
}

fn rules(cfg: &Cfg) -> Rules {
    Rules::nonempty_words(&chomsky(cfg, &ample()).unwrap(), &ample()).unwrap()
}

/// How many of the pairs `prover` proves, apart from ε. Each of those must pass the oracle.
fn proofs(
    count: u64,
    pair: fn(&mut Rng) -> (Cfg, Cfg),
    prover: impl Fn(&Rules, &Rules, &Budget) -> Result<bool, Exhausted>,
) -> usize {
    let mut proved = 0;
    for_seeds(count, |rng| {
        let (left, right) = pair(rng);
        if prover(&rules(&left), &rules(&right), &Budget::new(400_000)) == Ok(true) {
            let length = if left.alphabet().len() <= 2 { 6 } else { 4 };
            let (few, many) = (cfg_words(&left, length), cfg_words(&right, length));
            assert!(few.difference(&many).all(Vec::is_empty), "{left:?}\n{right:?}");
            proved += usize::from(few.len() > 1);
        }
    });
    proved
}

fn by_effects(left: &Rules, right: &Rules, budget: &Budget) -> Result<bool, Exhausted> {
    effects::included(left, right, Precision { depth: 3, detail: 2 }, budget)
}

fn by_lemmas(left: &Rules, right: &Rules, budget: &Budget) -> Result<bool, Exhausted> {
    regular::with_lemmas(left, right, budget)?.map_or(Ok(false), |right| by_effects(left, &right, budget))
}

fn assert_equal_to_the_first(families: &[(&str, &[&str])]) {
    for (name, texts) in families {
        let grammars = family(texts);
        for (other, text) in grammars.iter().zip(*texts).skip(1) {
            assert!(included(&grammars[0], other, &ample()), "{name}: {text} is complete");
            assert!(included(other, &grammars[0], &ample()), "{name}: {text} is correct");
        }
    }
}

#[test]
fn proves_the_usual_grammars_for_brackets_and_counts() {
    assert_equal_to_the_first(&FAMILIES[..8]);
}

#[test]
fn proves_the_other_usual_grammars() {
    assert_equal_to_the_first(&FAMILIES[8..]);
}

#[test]
fn effects_are_sound_on_random_pairs() {
    assert!(proofs(3000, random_pair, by_effects) > 30);
}

#[test]
fn effects_are_sound_on_near_pairs() {
    assert!(proofs(500, near_pair, by_effects) > 100);
}

#[test]
fn the_whole_search_is_sound() {
    let mut proved = 0;
    for_seeds(120, |rng| {
        let (left, right) = if rng.bool() { random_pair(rng) } else { near_pair(rng) };
        if included(&left, &right, &Budget::new(Budget::LIVE)) {
            assert!(cfg_words(&left, 5).is_subset(&cfg_words(&right, 5)), "{left:?}\n{right:?}");
            proved += 1;
        }
    });
    assert!(proved > 25);
}

#[test]
fn counting_is_sound_on_random_pairs() {
    assert!(proofs(1500, random_pair, counting::included) > 10);
}

#[test]
fn counting_is_sound_on_near_pairs() {
    assert!(proofs(300, near_pair, counting::included) > 30);
}

#[test]
fn lemmas_are_sound_on_random_pairs() {
    assert!(proofs(1500, random_pair, by_lemmas) > 10);
}

#[test]
fn lemmas_are_sound_on_near_pairs() {
    assert!(proofs(400, near_pair, by_lemmas) > 15);
}

/// The differences lie beyond the samples, the exact heights and the stacks that the provers use.
#[test]
fn a_long_witness_is_not_overlooked() {
    let (a, b) = ("a".repeat(12), "b".repeat(12));
    let short = (0..12).map(|count| "X".repeat(count)).collect::<Vec<_>>().join("|");
    let pairs = [
        ["S=aS|bS|".to_owned(), format!("S={short} X=a|b")],
        [format!("S=aSbS|bSaS|{a}{b}b|"), "S=SS|aSb|bSa|".to_owned()],
        [format!("S=aSbS|{a}{b}ba|"), "S=SS|aSb|".to_owned()],
        [format!("S=aSa|bSb|{a}ab{a}|"), "S=aSa|bSb|".to_owned()],
    ];
    for [left, right] in pairs {
        let grammars = family(&[&left, &right]);
        assert!(!included(&grammars[0], &grammars[1], &Budget::new(Budget::LIVE)), "{left}");
        assert!(included(&grammars[1], &grammars[0], &ample()), "{right}");
    }
}

#[test]
fn the_empty_word_counts() {
    let grammars = family(&["S=aS|", "S=aS|a"]);
    assert!(!included(&grammars[0], &grammars[1], &ample()));
    assert!(included(&grammars[1], &grammars[0], &ample()));
}

#[test]
fn there_is_no_proof_without_a_budget() {
    let grammars = family(FAMILIES[0].1);
    assert!(!included(&grammars[0], &grammars[1], &Budget::new(100)));
}

#[test]
fn sums_of_classes_are_the_classes_of_sums() {
    for (one, other) in (-12..=12).flat_map(|one| (-12..=12).map(move |other| (one, other))) {
        let class = |height| (-40..=40).filter(move |&member| Heights::of(member) == Heights::of(height));
        let sums = class(one).flat_map(|one| class(other).map(move |other| Heights::of(one + other)));
        assert_eq!(Heights::of(one).plus(Heights::of(other)), sums.fold(Heights::NONE, Heights::union));
        assert_eq!(Heights::of(one).negated(), Heights::of(-one));
    }
}
