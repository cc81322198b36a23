//! Proofs that two grammars over one alphabet generate the same language.
//!
//! Each prover opens with the argument for its soundness. None of them guesses: a budget that runs
//! out or a number that grows too large means that there is no proof.

mod approximation;
mod bisimulation;
mod induction;
mod parikh;
mod product;
mod regular;
mod renaming;
mod sketch;
mod split;
#[cfg(test)]
mod tests;

use super::alike::without_alike_symbols;
use crate::compare::Method;
use crate::context_free::{Cfg, simplify, trim};
use crate::words::{Budget, Word};
use regular::Inclusion;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Equal(Method),
    /// A word that only one of the grammars generates, and no shorter word of that grammar does. It is
    /// shortest of all if both languages are regular or one is bounded.
    Different(Word),
    Open,
}

type Prover = fn(&Cfg, &Cfg, &Budget) -> bool;

/// Incomplete provers of `left = right`, cheapest first.
const EQUALITY: &[(Method, Prover)] = &[(Method::Bisimulation, bisimulation::equal)];

/// Incomplete provers of `left ⊆ right`, cheapest first.
const INCLUSION: &[(Method, Prover)] = &[(Method::Induction, induction::included)];

/// Where two methods prove a part each, the outcome names the later one.
pub fn prove(left: &Cfg, right: &Cfg, budget: &Budget) -> Outcome {
    let simplified = |cfg| share(budget, 8, |part| simplify(cfg, part)).unwrap_or_else(|_| trim(cfg));
    let [left, right] = &without_alike_symbols([&simplified(left), &simplified(right)]).map(|cfg| trim(&cfg));
    if share(budget, 16, |part| renaming::equal(left, right, part)) {
        return Outcome::Equal(Method::Renaming);
    }
    if let Some(outcome) = share(budget, 2, |part| regular::by_automata(left, right, part)) {
        return outcome;
    }
    let directions = [(left, right), (right, left)];
    let regular = directions.map(|(left, right)| share(budget, 8, |part| regular::included(left, right, part)));
    if let Some(outcome) = regular::verdict(&regular) {
        return outcome;
    }
    let bounded = share(budget, 2, |part| parikh::compare(left, right, part));
    if bounded != Outcome::Open {
        return bounded;
    }
    if let Some(word) = regular.iter().find_map(Inclusion::witness) {
        return Outcome::Different(word.clone());
    }
    let first = |provers: &[(Method, Prover)], left, right, parts| {
        let mut proving = provers.iter().filter(|(_, prover)| share(budget, parts, |part| prover(left, right, part)));
        proving.next().map(|&(method, _)| method)
    };
    let direction = |side: usize, parts| {
        regular[side].method().or_else(|| first(INCLUSION, directions[side].0, directions[side].1, parts))
    };
    first(EQUALITY, left, right, 4)
        .or_else(|| share(budget, 8, |part| split::equal(left, right, part)).then_some(Method::Cases))
        .or_else(|| Some(direction(0, if regular[1].method().is_some() { 1 } else { 2 })?.max(direction(1, 1)?)))
        .map_or(Outcome::Open, Outcome::Equal)
}

/// A shortest word that only `left` generates, if `right` is regular and the budget lasts.
pub fn shortest_only_in(left: &Cfg, right: &Cfg, budget: &Budget) -> Option<Word> {
    regular::included(&trim(left), &trim(right), budget).witness().cloned()
}

/// Runs `work` on one of so many equal parts of what is left.
fn share<T>(budget: &Budget, parts: u64, work: impl FnOnce(&Budget) -> T) -> T {
    budget.at_most(budget.left() / parts, work)
}
