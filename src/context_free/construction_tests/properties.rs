//! Forms, finiteness and determinism.

use std::collections::BTreeSet;

use super::*;
use crate::testing::*;
use crate::words::{Id, RuleId};

#[test]
fn the_first_rule_that_breaks_a_shape_is_found() {
    use Shape::*;
    for (rules, shape, expected) in [
        ("S abS, S A, A", RightLinear, None),
        ("S a, S Sa", RightLinear, Some(1)),
        ("S AB, S, A a", Cnf, None),
        ("S SS, S a", Cnf, None),
        ("S SS, S", Cnf, Some(1)),
        ("S AA, A", Cnf, Some(1)),
        ("S A", Cnf, Some(0)),
        ("S aA", Cnf, Some(0)),
        ("S aAA, S, A a", Gnf, None),
        ("S a, S ab", Gnf, Some(1)),
        ("S aS, S", ContextFree, None),
        ("S aA, aA a", ContextFree, Some(1)),
        ("S aS, S", Noncontracting, Some(1)),
        ("S, S AB, AB BA", Noncontracting, None),
        ("S, S AB, AB BA", ContextSensitive, Some(2)),
        ("S, S aAb, aAb aBBb, aB ab, BB BBB", ContextSensitive, None),
        ("S aA, aA bA", ContextSensitive, Some(1)),
        ("S aA, aA a", ContextSensitive, Some(1)),
        ("S aA, aA", Any, None),
    ] {
        assert_eq!(grammar(rules).violation(shape), expected.map(RuleId::new), "{rules}: {shape:?}");
    }
}

/// The longest word of each variable, by trees of growing height, settles exactly if there is a longest.
#[test]
fn a_language_is_finite_if_higher_trees_give_no_longer_words() {
    for_seeds(2000, |rng| {
        let cfg = random_cfg(rng, &ab());
        let longest = |height: usize| {
            let mut lengths: Vec<Option<u64>> = vec![None; cfg.variables().len()];
            for _ in 0..height {
                let length = |letter: &Letter| letter.variable().map_or(Some(1), |variable| lengths[variable.index()]);
                let best = |head| cfg.rules_of(head).filter_map(|(_, rule)| rule.body.iter().map(length).sum()).max();
                lengths = cfg.variables().ids().map(best).collect();
            }
            lengths[cfg.start().index()]
        };
        assert_eq!(is_finite(&cfg), longest(8) == longest(30));
    });
}

#[test]
fn conflicts_are_rules_that_apply_together() {
    fn comparable<T: PartialEq>(first: &[T], second: &[T]) -> bool {
        first.starts_with(second) || second.starts_with(first)
    }
    let mut outcomes = BTreeSet::new();
    for_seeds(3000, |rng| {
        let pda = random_pda(rng, &ab());
        let clash = |a: &PdaRule, b: &PdaRule| {
            a != b && a.from == b.from && comparable(&a.input, &b.input) && comparable(&a.pop, &b.pop)
        };
        let is_deterministic =
            pda.starts.len() == 1 && !pda.rules.iter().any(|a| pda.rules.iter().any(|b| clash(a, b)));
        assert_eq!(pda.conflicts().is_empty(), is_deterministic);
        for conflict in pda.conflicts() {
            if let PdaConflict::Choice(first, second) = conflict {
                assert!(first < second && clash(&pda.rules[first.index()], &pda.rules[second.index()]));
            }
        }
        outcomes.insert(is_deterministic);
    });
    assert_eq!(outcomes.len(), 2);
}
