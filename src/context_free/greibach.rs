//! Greibach normal form by left corners (Rosenkrantz).
//!
//! Substituting rules into each other, as textbooks do, can give exponentially many. Here a word of A
//! starts with a rule `B → aβ` at the bottom of its tree's left edge, and a new variable `A_B` derives
//! the rest of an A that starts with a B, climbing that edge. The result has polynomial size.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::draft::Draft;
use super::merge::merge_alike;
use super::{Cfg, Letter, Pass, Record, Variable, trim};
use crate::words::{Budget, Exhausted, Id};

pub fn greibach(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    Record::default().greibach(cfg, budget)
}

impl Record {
    pub fn greibach(&mut self, cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
        let proper = self.proper(cfg, budget)?;
        let climbed = self.note(Pass::Climb, &proper, climb_left_edges(&proper, budget)?, Vec::new());
        let mut leading = self.note(Pass::Lead, &climbed, substitute_first(&climbed, budget)?, Vec::new());
        // Merging only makes the result smaller, so it may fail.
        if let Ok(merged) = budget.at_most(budget.left() / 2, |part| merge_alike(&leading, part)) {
            leading = self.note(Pass::Merge, &leading, merged, Vec::new());
        }
        self.wrap_terminals(&leading, 1, budget)
    }
}

/// For a grammar without ε-rules and unit rules. Afterwards the rules of the old variables start with
/// a terminal, and those of the new ones with a terminal or an old variable.
fn climb_left_edges(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut draft = Draft::like(cfg, budget);
    let inner = cfg.rules().iter().flat_map(|rule| rule.body.iter().skip(1)).filter_map(|letter| letter.variable());
    let goals: IndexSet<Variable, FxBuildHasher> = [cfg.start()].into_iter().chain(inner).collect();
    for goal in goals {
        let rests = left_corners(cfg, goal, &mut draft, budget)?;
        let corners = rests.iter().map(|(&corner, &rest)| (corner, Some(Letter::Variable(rest))));
        for (corner, rest) in [(goal, None)].into_iter().chain(corners) {
            for (_, rule) in cfg.rules_of(corner) {
                let (head, body) = match &rule.body[..] {
                    [Letter::Variable(first), body @ ..] => (rests[first], body),
                    body => (goal, body),
                };
                draft.add(head, body.iter().copied().chain(rest))?;
            }
        }
    }
    Ok(draft.finish(cfg.start()))
}

/// The variables that a form derived from `goal` can start with, each with a new variable for the rest.
fn left_corners(
    cfg: &Cfg,
    goal: Variable,
    draft: &mut Draft,
    budget: &Budget,
) -> Result<IndexMap<Variable, Variable, FxBuildHasher>, Exhausted> {
    let (mut rests, mut todo) = (IndexMap::default(), vec![goal]);
    while let Some(variable) = todo.pop() {
        for (_, rule) in cfg.rules_of(variable) {
            budget.spend(2)?;
            if let Some(&Letter::Variable(corner)) = rule.body.first()
                && !rests.contains_key(&corner)
            {
                let names = [goal, corner].map(|variable| cfg.variables().name(variable));
                let is_plain = names.iter().all(|name| name.chars().all(char::is_alphanumeric));
                rests.insert(corner, if is_plain { draft.fresh(&names.join("_"))? } else { draft.helper()? });
                todo.push(corner);
            }
        }
    }
    Ok(rests)
}

/// Replaces a variable at the start of a right side by each of its own right sides.
fn substitute_first(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut draft = Draft::like(cfg, budget);
    let reachable = cfg.reachable();
    for rule in cfg.rules().iter().filter(|rule| reachable[rule.head.index()]) {
        let [Letter::Variable(first), rest @ ..] = &rule.body[..] else {
            draft.add(rule.head, rule.body.clone())?;
            continue;
        };
        cfg.rules_of(*first).try_for_each(|(_, own)| draft.add(rule.head, own.body.iter().chain(rest).copied()))?;
    }
    Ok(trim(&draft.finish(cfg.start())))
}
