//! Bounded languages, the subsets of some w₁*…wₖ*, by their Parikh images. This decides equality
//! whenever one of the two languages is bounded.
//!
//! Soundness: a [`Bound`] is a DFA that is a tree of simple cycles, so a word that it can read is
//! determined by the state where it ends and the number of symbols read on each cycle on the way. Two
//! languages therefore agree on the bound's words exactly if, for each end state, they have the same
//! set of such vectors. These sets are semilinear (`image`) and are compared by automata (`digits`).
//! That neither grammar has a word outside the bound is checked, not taken from how it was found.

mod bound;
mod digits;
mod image;
mod semilinear;
#[cfg(test)]
mod tests;

use super::approximation::superset;
use super::product::shortest_outside;
use super::sketch::factors;
use super::{Outcome, share};
use crate::compare::Method;
use crate::context_free::Cfg;
use crate::regular::Dfa;
use crate::words::{Budget, Exhausted, Id, State, Word};
pub use bound::Bound;

pub fn compare(left: &Cfg, right: &Cfg, budget: &Budget) -> Outcome {
    let mut grammars = [left, right];
    grammars.sort_by_key(|cfg| cfg.size());
    let enclose = |cfg| share(budget, 4, |part| factors(&superset(cfg, part)?, part));
    let decide = |dfa: Dfa| {
        let Some(bound) = Bound::new(&dfa, budget)? else { return Ok(Outcome::Open) };
        let outside = [shortest_outside(left, &dfa, budget)?, shortest_outside(right, &dfa, budget)?];
        if outside.iter().all(Option::is_some) {
            return Ok(Outcome::Open);
        }
        let differences = outside.into_iter().flatten().chain(difference_within(left, right, &bound, budget)?);
        Ok(differences.min_by_key(Word::len).map_or(Outcome::Equal(Method::Parikh), Outcome::Different))
    };
    let mut outcomes = grammars.into_iter().map(|cfg| enclose(cfg).and_then(decide).unwrap_or(Outcome::Open));
    outcomes.find(|outcome| *outcome != Outcome::Open).unwrap_or(Outcome::Open)
}

/// Of the words that `bound` can read, a shortest that only one grammar generates. `None` proves that
/// there is none.
pub fn difference_within(left: &Cfg, right: &Cfg, bound: &Bound, budget: &Budget) -> Result<Option<Word>, Exhausted> {
    let (left, right) = (image::images(left, bound, budget)?, image::images(right, bound, budget)?);
    let mut differences = Vec::new();
    for (end, (left, right)) in State::all(bound.len()).zip(left.iter().zip(&right)) {
        for (first, second) in [(left, right), (right, left)] {
            differences.extend(digits::least_difference(first, second, budget)?.map(|counts| (end, counts)));
        }
    }
    let shortest = differences.into_iter().min_by_key(|(end, counts)| bound.length(*end, counts));
    shortest.map(|(end, counts)| bound.word(end, &counts, budget)).transpose()
}
