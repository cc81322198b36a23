//! Proofs that two grammars over one alphabet generate the same language.
//!
//! Each prover opens with the argument for its soundness. None of them guesses: a budget that runs
//! out or a number that grows too large means that there is no proof.

mod renaming;

use crate::compare::Method;
use crate::context_free::Cfg;
use crate::words::{Budget, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Equal(Method),
    /// A shortest word that only one of the grammars generates.
    Different(Word),
    Open,
}

type Prover = fn(&Cfg, &Cfg, &Budget) -> bool;

/// Provers of `left = right`, cheapest first.
const EQUALITY: &[(Method, Prover)] = &[(Method::Renaming, renaming::equal)];

/// Provers of `left ⊆ right`, cheapest first.
const INCLUSION: &[(Method, Prover)] = &[];

pub fn prove(left: &Cfg, right: &Cfg, budget: &Budget) -> Outcome {
    let first = |provers: &[(Method, Prover)], left, right| {
        let succeeds = |prover: Prover| budget.at_most(budget.left() / 2, |part| prover(left, right, part));
        provers.iter().find(|&&(_, prover)| succeeds(prover)).map(|&(method, _)| method)
    };
    let both_ways = || first(INCLUSION, left, right).and_then(|_| first(INCLUSION, right, left));
    first(EQUALITY, left, right).or_else(both_ways).map_or(Outcome::Open, Outcome::Equal)
}
