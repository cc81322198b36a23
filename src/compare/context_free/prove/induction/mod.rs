//! Inclusion by induction over the rules.
//!
//! There are two inductions. [`effects`] goes over the derivations of the left grammar, and says what
//! the words of each variable do to the stack of a pushdown automaton for the right one. [`claims`] goes
//! over the length of words, and shows that variables of the right grammar derive all words of some
//! description; [`counting`] and [`regular`] propose such descriptions. Each opens with its argument.
//!
//! This file only chooses what to try, and no choice can make a false inclusion pass.

mod claims;
mod counting;
mod effects;
mod heights;
mod regular;
mod rules;
mod stack;
#[cfg(test)]
mod tests;

use crate::context_free::{Cfg, chomsky};
use crate::words::{Budget, Exhausted, Id};
use effects::Precision;
use rules::Rules;

/// The work for one inclusion.
const ALLOWANCE: u64 = Budget::GRADE / 3;

/// Tried before counting: these settle most pairs, at little cost.
const COARSE: &[Precision] = &[Precision { depth: 2, detail: 0 }, Precision { depth: 3, detail: 1 }];
const FINE: &[Precision] =
    &[Precision { depth: 3, detail: 3 }, Precision { depth: 4, detail: 2 }, Precision { depth: 5, detail: 10 }];

/// Whether there is a proof of `left ⊆ right`.
pub fn included(left: &Cfg, right: &Cfg, budget: &Budget) -> bool {
    budget.at_most(ALLOWANCE, |budget| search(left, right, budget)) == Ok(true)
}

fn search(left: &Cfg, right: &Cfg, budget: &Budget) -> Result<bool, Exhausted> {
    let has_empty_word = |cfg: &Cfg| cfg.nullable()[cfg.start().index()].is_some();
    if has_empty_word(left) && !has_empty_word(right) {
        return Ok(false);
    }
    let left = Rules::nonempty_words(&chomsky(left, budget)?, budget)?;
    let right = Rules::nonempty_words(&chomsky(right, budget)?, budget)?;
    // An inclusion holds exactly if it holds for the reversed words, where it may be easier to see.
    let both_ways = |right: &Rules, share: u64, prover: &dyn Fn(&Rules, &Rules, &Budget) -> Result<bool, Exhausted>| {
        let attempt = |left, right| budget.at_most(ALLOWANCE / share, |part| prover(left, right, part)) == Ok(true);
        attempt(&left, right) || attempt(&left.reversed(), &right.reversed())
    };
    let by_effects = |right: &Rules, precisions: &[Precision], share| {
        precisions.iter().any(|&precision| {
            both_ways(right, share, &|left, right, budget| effects::included(left, right, precision, budget))
        })
    };
    if by_effects(&right, COARSE, 40) || both_ways(&right, 10, &counting::included) {
        return Ok(true);
    }
    let plainer = budget.at_most(ALLOWANCE / 20, |part| regular::straightened(&right, part)).ok().flatten();
    Ok(plainer.as_ref().is_some_and(|plainer| by_effects(plainer, COARSE, 40))
        || plainer.iter().chain([&right]).any(|right| by_effects(right, FINE, 10)))
}
