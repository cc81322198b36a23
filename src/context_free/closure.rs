//! The operations under which context-free languages are closed, on grammars.

use super::draft::Draft;
use super::merge::rename;
use super::{Cfg, Letter, Production, Variable};
use crate::words::{Budget, Exhausted, Id};

pub fn union(first: &Cfg, second: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let (mut draft, start, parts) = side_by_side(first, second, budget)?;
    parts.into_iter().try_for_each(|part| draft.add(start, [part]))?;
    Ok(draft.finish(start))
}

pub fn concatenation(first: &Cfg, second: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let (mut draft, start, parts) = side_by_side(first, second, budget)?;
    draft.add(start, parts)?;
    Ok(draft.finish(start))
}

pub fn star(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut draft = copy(cfg, budget)?;
    let start = draft.fresh("S0")?;
    draft.add(start, [cfg.start(), start].map(Letter::Variable))?;
    draft.add(start, [])?;
    Ok(draft.finish(start))
}

/// Rules keep their ids.
pub fn reversal(cfg: &Cfg) -> Cfg {
    let rules = cfg.rules().iter().map(|rule| Production::new(rule.head, rule.body.iter().rev().copied()));
    Cfg::new(cfg.alphabet().clone(), cfg.variables().clone(), cfg.start(), rules.collect())
}

fn copy<'a>(cfg: &Cfg, budget: &'a Budget) -> Result<Draft<'a>, Exhausted> {
    let mut draft = Draft::like(cfg, budget);
    cfg.rules().iter().try_for_each(|rule| draft.add(rule.head, rule.body.clone()))?;
    Ok(draft)
}

/// Both grammars' rules over the union of their alphabets, a new start, and the two old ones.
fn side_by_side<'a>(
    first: &Cfg,
    second: &Cfg,
    budget: &'a Budget,
) -> Result<(Draft<'a>, Variable, [Letter; 2]), Exhausted> {
    let second = second.over(first.alphabet());
    let mut draft = copy(&first.over(second.alphabet()), budget)?;
    let renamed: Vec<Variable> = second.variables().iter().map(|name| draft.fresh(name)).collect::<Result<_, _>>()?;
    let new = |old: Variable| renamed[old.index()];
    second.rules().iter().try_for_each(|rule| draft.add(new(rule.head), rename(&rule.body, new)))?;
    let start = draft.fresh("S0")?;
    Ok((draft, start, [first.start(), new(second.start())].map(Letter::Variable)))
}
