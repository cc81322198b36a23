//! Merges variables that evidently derive the same words.

use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::{Cfg, Form, Letter, Variable, trim};
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id};

pub fn merge_alike(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    quotient(cfg, &alike_classes(cfg, budget)?, budget)
}

/// Classes of variables whose rules are the same once each class is merged, by refining a partition as for a DFA.
pub fn alike_classes(cfg: &Cfg, budget: &Budget) -> Result<Vec<usize>, Exhausted> {
    let (mut class, mut count) = (vec![0; cfg.variables().len()], 1);
    loop {
        budget.spend(8 * (cfg.size() + class.len()))?;
        let mut classes: FxHashMap<Vec<Form>, usize> = FxHashMap::default();
        let refined = cfg.variables().ids().map(|variable| {
            let bodies =
                cfg.rules_of(variable).map(|(_, rule)| rename(&rule.body, |old| Variable::new(class[old.index()])));
            let mut bodies: Vec<Form> = bodies.collect();
            bodies.sort_unstable();
            bodies.dedup();
            let next = classes.len();
            *classes.entry(bodies).or_insert(next)
        });
        class = refined.collect();
        if std::mem::replace(&mut count, classes.len()) == count {
            return Ok(class);
        }
    }
}

/// Merges the variables on a cycle of unit rules, and a start whose only rule is `S → A` with A.
pub fn merge_unit_cycles(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let units = cfg.rules().iter().filter_map(|rule| match rule.body[..] {
        [Letter::Variable(variable)] => Some((rule.head, variable)),
        _ => None,
    });
    let is_alias = cfg.rules_of(cfg.start()).count() == 1;
    let back = units.clone().filter(|&(head, _)| is_alias && head == cfg.start()).map(|(head, other)| (other, head));
    quotient(cfg, &Graph::new(cfg.variables().len(), units.chain(back)).components(), budget)
}

/// Each class goes by its first variable, and the start's by the start.
fn quotient(cfg: &Cfg, class: &[usize], budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut first = vec![cfg.start(); class.len()];
    cfg.variables().ids().rev().chain([cfg.start()]).for_each(|variable| first[class[variable.index()]] = variable);
    let merged = |variable: Variable| first[class[variable.index()]];
    let mut draft = Draft::like(cfg, budget);
    for rule in cfg.rules() {
        let (head, body) = (merged(rule.head), rename(&rule.body, merged));
        if body[..] != [Letter::Variable(head)] {
            draft.add(head, body)?;
        }
    }
    Ok(trim(&draft.finish(cfg.start())))
}

pub(super) fn rename(form: &[Letter], new: impl Fn(Variable) -> Variable) -> Form {
    form.iter().map(|&letter| letter.variable().map_or(letter, |old| Letter::Variable(new(old)))).collect()
}
