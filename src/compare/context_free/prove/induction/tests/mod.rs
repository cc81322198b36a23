//! The prover must succeed on the usual grammars, and never where short words show a difference.

mod families;

use fastrand::Rng;

use super::heights::Heights;
use super::*;
use crate::context_free::{Letter, Production, Variable};
use crate::testing::{ample, cfg_words, for_seeds, random_cfg};
use crate::words::{Alphabet, Id, Names, Symbol};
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

/// How many of the pairs are proved, each of which must pass the oracle.
fn proofs(count: u64, work: u64, mut pair: impl FnMut(&mut Rng) -> (Cfg, Cfg)) -> usize {
    let mut proved = 0;
    for_seeds(count, |rng| {
        let (left, right) = pair(rng);
        if included(&left, &right, &Budget::new(work)) {
            let length = if left.alphabet().len() <= 2 { 7 } else { 5 };
            assert!(cfg_words(&left, length).is_subset(&cfg_words(&right, length)), "{left:?}\n{right:?}");
            proved += 1;
        }
    });
    proved
}

#[test]
fn proves_the_usual_grammars_equal() {
    let mut open = Vec::new();
    for (name, texts) in FAMILIES {
        let grammars = family(texts);
        for (other, text) in grammars.iter().zip(*texts).skip(1) {
            if !included(&grammars[0], other, &ample()) || !included(other, &grammars[0], &ample()) {
                open.push((name, text));
            }
        }
    }
    assert_eq!(open, []);
}

#[test]
fn random_pairs_get_no_false_proof() {
    let alphabet: Alphabet = ["a", "b"].into_iter().collect();
    let proved = proofs(2000, 100_000, |rng| (random_cfg(rng, &alphabet), random_cfg(rng, &alphabet)));
    assert!(proved > 400, "{proved}");
}

#[test]
fn mutants_get_no_false_proof() {
    let families: Vec<_> = FAMILIES.iter().map(|(_, texts)| family(texts)).collect();
    let proved = proofs(1000, 200_000, |rng| {
        let family = &families[rng.usize(..families.len())];
        let [one, other] = [(); 2].map(|()| &family[rng.usize(..family.len())]);
        if rng.bool() { (mutated(one, rng), other.clone()) } else { (one.clone(), mutated(other, rng)) }
    });
    assert!(proved > 200, "{proved}");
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
// LAB
#[test]
fn lab() {
    let (mut all, mut good) = (0, 0);
    for (name, texts) in FAMILIES {
        let g = family(texts);
        println!("{name}");
        for (i, l) in g.iter().enumerate() {
            for r in &g {
                let b = ample(); let t = std::time::Instant::now();
                let ok = included(l, r, &b);
                all += 1; good += ok as usize;
                print!(" {}{:6}k/{:<4}", if ok {' '} else {'X'}, (Budget::COMMAND - b.left()) / 1000, t.elapsed().as_millis());
            }
            println!(" {}", texts[i]);
        }
    }
    println!("{good}/{all}");
}
