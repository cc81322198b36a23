//! Breadth-first search over the step relation, for any model.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{Configuration, Machine, Step};
use crate::words::{Budget, Exhausted, RuleId, Symbol};

const CONFIGURATION_COST: usize = 24;

/// Each configuration met, with the index of its predecessor and the rule between them.
type Tree = IndexMap<Configuration, Option<(usize, RuleId)>, FxBuildHasher>;

pub(super) fn breadth_first(
    machine: &Machine,
    word: &[Symbol],
    starts: Vec<Step>,
    budget: &Budget,
) -> Result<Vec<Step>, Exhausted> {
    let mut tree: Tree = starts.into_iter().map(|step| (step.to, None)).collect();
    let (mut next, mut furthest, mut most_read) = (0, 0, 0);
    while let Some((configuration, _)) = tree.get_index(next) {
        if machine.is_accepting(word, configuration) {
            return Ok(path_to(&tree, next));
        }
        if configuration.read() >= most_read {
            (furthest, most_read) = (next, configuration.read());
        }
        for Step { rule, to } in machine.successors(word, configuration) {
            budget.spend(CONFIGURATION_COST)?;
            tree.entry(to).or_insert(rule.map(|rule| (next, rule)));
        }
        next += 1;
    }
    Ok(path_to(&tree, furthest))
}

fn path_to(tree: &Tree, last: usize) -> Vec<Step> {
    let entries = std::iter::successors(tree.get_index(last), |&(_, &origin)| tree.get_index(origin?.0));
    let mut path: Vec<Step> =
        entries.map(|(to, origin)| Step { rule: origin.map(|(_, rule)| rule), to: to.clone() }).collect();
    path.reverse();
    path
}
