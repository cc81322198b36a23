//! Every prover against the bounded comparison, on rewritten and mutated grammars and PDAs.

use fastrand::Rng;

use super::super::{EQUALITY, INCLUSION, Outcome, bisimulation, prove};
use super::random::{mutated, rich_cfg, unfolded};
use crate::compare::context_free::sweep::Sweep;
use crate::compare::context_free::tests::textbook::{self, grammars, model};
use crate::context_free::{Cfg, Letter, Pda, Production, StackSymbol, chomsky, greibach, simplify};
use crate::model::Model;
use crate::testing::{ample, for_seeds, random_alphabet, random_pda};
use crate::words::{Budget, Word};

const UNITS: u64 = Budget::LIVE / 3;

/// `NERODE_SOAK=50` runs fifty times as many pairs.
fn seeds(count: u64) -> u64 {
    count * std::env::var("NERODE_SOAK").map_or(1, |factor| factor.parse().unwrap())
}

/// One rule is dropped, or changes in one field.
fn mutated_pda(rng: &mut Rng, pda: &Pda) -> Pda {
    let (mut result, id) = (pda.clone(), rng.usize(..pda.rules.len()));
    let top: Option<StackSymbol> = rng.choice(pda.stack_alphabet.ids());
    let rule = &mut result.rules[id];
    match rng.usize(..6) {
        0 => drop(result.rules.swap_remove(id)),
        1 => rule.to = rng.choice(pda.states.ids()).unwrap(),
        2 => rule.input = rng.choice(pda.alphabet.ids()).into_iter().collect(),
        3 => rule.pop = top.into_iter().collect(),
        4 => rule.push.extend(top),
        _ => rule.push.clear(),
    }
    result
}

/// The same language, built differently.
fn rewritten(rng: &mut Rng, cfg: &Cfg) -> Cfg {
    let cfg = (0..rng.usize(..3)).fold(cfg.clone(), |cfg, _| unfolded(rng, &cfg));
    match rng.usize(..8) {
        0 => chomsky(&cfg, &ample()).unwrap(),
        1 => greibach(&cfg, &ample()).unwrap(),
        _ => cfg,
    }
}

/// Unfolding first moves the fault to longer words, where a prover's quick checks do not see it.
fn variant(rng: &mut Rng, cfg: &Cfg) -> Cfg {
    let cfg = rewritten(rng, cfg);
    if rng.usize(..3) > 0 { mutated(rng, &cfg) } else { cfg }
}

/// A grammar in which no two rules of a variable start with the same terminal.
fn simple_cfg(rng: &mut Rng) -> Cfg {
    let like = rich_cfg(rng);
    let mut rules = Vec::new();
    for head in like.variables().ids() {
        for symbol in like.alphabet().ids() {
            let rest = (0..rng.usize(..3)).map(|_| Letter::Variable(rng.choice(like.variables().ids()).unwrap()));
            rules.push(Production::new(head, std::iter::once(Letter::Terminal(symbol)).chain(rest)));
        }
    }
    Cfg::new(like.alphabet().clone(), like.variables().clone(), like.start(), rules)
}

fn random_pair(rng: &mut Rng) -> [Cfg; 2] {
    if rng.usize(..3) == 0 {
        let alphabet = random_alphabet(rng);
        let pda = random_pda(rng, &alphabet);
        return grammars(&mutated_pda(rng, &pda).into(), &pda.into());
    }
    let cfg = if rng.bool() { rich_cfg(rng) } else { simple_cfg(rng) };
    [variant(rng, &cfg), cfg]
}

fn textbook_pair(rng: &mut Rng) -> [Cfg; 2] {
    let language = rng.choice(textbook::ALL).unwrap();
    let [first, second] = [(); 2].map(|()| model(rng.choice(*language).unwrap()));
    if let (Model::Pda(pda), true) = (&first, rng.bool()) {
        return grammars(&mutated_pda(rng, pda).into(), &second);
    }
    let [first, second] = grammars(&first, &second);
    [variant(rng, &first), second]
}

fn witnesses(left: &Cfg, right: &Cfg, length: usize) -> ([Option<Word>; 2], Option<usize>) {
    let mut sweep = Sweep::new(left, right, &ample()).unwrap();
    sweep.run(2, length, &Budget::new(UNITS));
    (sweep.witnesses.clone(), sweep.reached())
}

/// Runs each prover on its own, so that no earlier one shields it, and then all together.
fn check(count: u64, pair: fn(&mut Rng) -> [Cfg; 2]) {
    let (mut proofs, mut different) = (vec![0; EQUALITY.len() + INCLUSION.len() + 1], 0);
    for_seeds(seeds(count), |rng| {
        let mut pair = pair(rng);
        rng.shuffle(&mut pair);
        let (found, reached) = witnesses(&pair[0], &pair[1], 16);
        different += u64::from(found != [None, None]);
        let [left, right] = pair.each_ref().map(|cfg| simplify(cfg, &ample()).unwrap());
        for (row, (method, prover)) in EQUALITY.iter().chain(INCLUSION).enumerate() {
            if prover(&left, &right, &Budget::new(UNITS / 3)) {
                assert!(found[0].is_none() && (row >= EQUALITY.len() || found[1].is_none()), "{method:?}: {found:?}");
                proofs[row + 1] += 1;
            }
        }
        match prove(&pair[0], &pair[1], &Budget::new(UNITS)) {
            Outcome::Equal(method) => {
                assert_eq!(found, [None, None], "{method:?}");
                proofs[0] += 1;
            }
            Outcome::Different(word) => {
                assert!(Some(word.len()) > reached || found.iter().flatten().any(|own| own.len() == word.len()));
            }
            Outcome::Open => {}
        }
    });
    println!("{} pairs, {different} different; proofs by all together and by each row: {proofs:?}", seeds(count));
    assert!(different > seeds(count) / 4 && proofs.iter().all(|&proved| proved > seeds(count) / 10));
}

#[test]
fn no_prover_errs_on_random_pairs() {
    check(500, random_pair);
}

#[test]
fn no_prover_errs_on_mutated_textbook_pairs() {
    check(150, textbook_pair);
}

#[test]
fn bisimulation_proves_rewritten_simple_grammars() {
    let (mut proved, mut inhabited) = (0, 0);
    for_seeds(200, |rng| {
        let cfg = simple_cfg(rng);
        let other = (0..3).fold(cfg.clone(), |cfg, _| unfolded(rng, &cfg));
        let [left, right] = [cfg, other].map(|cfg| simplify(&cfg, &ample()).unwrap());
        if !left.rules().is_empty() {
            inhabited += 1;
            proved += u32::from(bisimulation::equal(&left, &right, &Budget::new(Budget::LIVE)));
        }
    });
    // Unfolding takes a grammar out of the simple form, for which alone the method is meant.
    assert!(inhabited > 100 && proved * 10 >= inhabited * 9, "{proved} of {inhabited}");
}

#[test]
fn bisimulation_proves_predictive_grammars_and_deterministic_automata() {
    let marked = "pda; start: p; final: f; p, a, ε -> p, A; p, b, ε -> p, B; p, c, ε -> q, ε; \
                  q, a, A -> q, ε; q, b, B -> q, ε; q, ε, Z -> f, Z";
    // The same stack, under a control that also tracks the parity of the height.
    let with_parity = "pda; start: p; final: f; p, a, ε -> r, A; p, b, ε -> r, B; r, a, ε -> p, A; r, b, ε -> p, B; \
                       p, c, ε -> q, ε; r, c, ε -> s, ε; q, a, A -> s, ε; q, b, B -> s, ε; s, a, A -> q, ε; \
                       s, b, B -> q, ε; q, ε, Z -> f, Z";
    let pairs = [
        ("S -> aSS | b", "S -> aT | b; T -> aTS | bS"),
        ("S -> aSa | bSb | c", marked),
        (marked, with_parity),
        (textbook::TWO_BRACKETS[1], textbook::TWO_BRACKETS[2]),
        (textbook::EXPRESSIONS[2], "E -> FR; R -> +E | *E | ε; F -> (E) | x | y"),
    ];
    let is_open = |(first, second): &(&str, &str)| {
        let [left, right] = grammars(&model(first), &model(second)).map(|cfg| simplify(&cfg, &ample()).unwrap());
        !bisimulation::equal(&left, &right, &Budget::new(Budget::LIVE))
    };
    assert_eq!(Vec::from_iter(pairs.into_iter().filter(is_open)), []);
}
