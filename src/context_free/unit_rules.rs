//! The removal of unit rules `A → B`: A takes over the other rules of every variable that they lead to.

use super::draft::Draft;
use super::{Cfg, Letter, Pass, Record, Variable};
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id};

/// The result has no useless variable, and is at most quadratic in size.
pub fn remove_units(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    Record::default().remove_units(cfg, budget)
}

/// The variables that unit rules alone lead to from `head`, which is one of them.
pub fn unit_closure(cfg: &Cfg, head: Variable) -> Vec<Variable> {
    let units = cfg.rules().iter().filter(|rule| rule.is_unit());
    let edges = units.flat_map(|rule| rule.variables().map(|next| (rule.head, next)));
    let reached = Graph::new(cfg.variables().len(), edges).reachable([head]);
    cfg.variables().ids().filter(|variable| reached[variable.index()]).collect()
}

impl Record {
    /// Without ε-rules, unit rules and useless variables.
    pub(super) fn proper(&mut self, cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
        let free = self.remove_epsilon(cfg, budget)?;
        self.remove_units(&free, budget)
    }

    pub fn remove_units(&mut self, cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
        let mut draft = Draft::like(cfg, budget);
        let mut is_done = vec![false; cfg.variables().len()];
        let mut visited_from = vec![None; cfg.variables().len()];
        // Only variables that stay reachable get rules, which keeps a long chain of unit rules cheap.
        let mut heads = std::collections::VecDeque::from([cfg.start()]);
        while let Some(head) = heads.pop_front() {
            if std::mem::replace(&mut is_done[head.index()], true) {
                continue;
            }
            visited_from[head.index()] = Some(head);
            let mut open = vec![cfg.rules_of(head)];
            while let Some(rules) = open.last_mut() {
                budget.spend(2)?;
                let Some((id, rule)) = rules.next() else {
                    open.pop();
                    continue;
                };
                if let [Letter::Variable(next)] = rule.body[..] {
                    let is_new = visited_from[next.index()].replace(head) != Some(head);
                    open.extend(is_new.then(|| cfg.rules_of(next)));
                } else {
                    draft.add_for(id, head, rule.body.clone())?;
                    heads.extend(rule.variables().filter(|variable| !is_done[variable.index()]));
                }
            }
        }
        let free = self.finish(Pass::Units, cfg, draft, cfg.start());
        Ok(self.trim(&free))
    }
}
