//! Grammars that are the same after normalising, up to the names of their variables.
//!
//! Soundness: normalising keeps the language. The variables of both grammars are then put into classes
//! such that two in one class have the same set of right sides, once each variable is replaced by its
//! class. By induction on its height, a parse tree of one is a parse tree of the other, renamed.

use crate::context_free::{Cfg, alike_classes, closure, remove_epsilon, remove_units, simplify};
use crate::words::{Budget, Exhausted, Id};

pub fn equal(left: &Cfg, right: &Cfg, budget: &Budget) -> bool {
    let normalised = |cfg| simplify(&remove_units(&remove_epsilon(cfg, budget)?, budget)?, budget);
    let attempt = || Ok(are_alike(left, right, budget)? || are_alike(&normalised(left)?, &normalised(right)?, budget)?);
    attempt() == Ok::<_, Exhausted>(true)
}

fn are_alike(left: &Cfg, right: &Cfg, budget: &Budget) -> Result<bool, Exhausted> {
    let both = closure::union(left, right, budget)?;
    let class = alike_classes(&both, budget)?;
    let starts: Vec<_> = both.rules_of(both.start()).flat_map(|(_, rule)| rule.variables()).collect();
    Ok(matches!(starts[..], [first, second] if class[first.index()] == class[second.index()]))
}
