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

use crate::context_free::{Cfg, Production, chomsky};
use crate::words::{Budget, Exhausted, Id};
use effects::Precision;
use rules::Rules;

/// The work for one inclusion.
const ALLOWANCE: u64 = Budget::GRADE / 5;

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
    let normalised = |cfg: &Cfg| Rules::nonempty_words(&chomsky(cfg, budget)?, budget);
    let right = &normalised(right)?;
    let proves = |left: &Cfg| {
        budget.spend(left.size())?;
        let left = normalised(left)?;
        let with_lemmas = budget.at_most(ALLOWANCE / 6, |part| regular::with_lemmas(&left, right, part));
        Ok(Attempts { right, with_lemmas: with_lemmas.ok().flatten(), budget }.prove(&left))
    };
    if proves(left)? {
        return Ok(true);
    }
    // The parts of a union may each need a method of their own.
    let mut cases = left.rules_of(left.start());
    Ok(cases.clone().count() > 1 && cases.all(|(_, rule)| proves(&beginning_with(left, rule)) == Ok(true)))
}

/// The words whose derivation begins with `rule`.
fn beginning_with(cfg: &Cfg, rule: &Production) -> Cfg {
    let mut variables = cfg.variables().clone();
    let start = variables.fresh("S");
    let rules = cfg.rules().iter().cloned().chain([Production::new(start, rule.body.clone())]);
    Cfg::new(cfg.alphabet().clone(), variables, start, rules.collect())
}

struct Attempts<'a> {
    right: &'a Rules,
    /// For a subset of the right language.
    with_lemmas: Option<Rules>,
    budget: &'a Budget,
}

impl Attempts<'_> {
    fn prove(&self, left: &Rules) -> bool {
        self.by_effects(left, COARSE, 50)
            || self.either_way(left, self.right, 6, counting::included)
            || self.by_effects(left, FINE, 10)
    }

    fn by_effects(&self, left: &Rules, precisions: &[Precision], share: u64) -> bool {
        precisions.iter().any(|&precision| {
            let prover =
                |left: &Rules, right: &Rules, budget: &Budget| effects::included(left, right, precision, budget);
            self.with_lemmas.iter().chain([self.right]).any(|right| self.either_way(left, right, share, prover))
        })
    }

    /// An inclusion holds exactly if it holds for the reversed words, where it may be easier to see.
    /// Each try gets one `share`th of the allowance.
    fn either_way(
        &self,
        left: &Rules,
        right: &Rules,
        share: u64,
        prover: impl Fn(&Rules, &Rules, &Budget) -> Result<bool, Exhausted>,
    ) -> bool {
        let succeeds =
            |left, right| self.budget.at_most(ALLOWANCE / share, |part| prover(left, right, part)) == Ok(true);
        self.budget.spend(10 * (left.all().count() + right.all().count())).is_ok()
            && (succeeds(left, right) || succeeds(&left.reversed(), &right.reversed()))
    }
}
