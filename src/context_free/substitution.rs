//! Greibach normal form as textbooks teach it: order the variables, substitute, and remove left recursion.
//! The number of rules can grow exponentially, so this route is for small grammars.

use super::draft::Draft;
use super::{Cfg, Letter, Pass, Production, Record, Variable};
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id, RuleId};

impl Record {
    /// The variables are ordered by their ids. `None` if a grammar on the way has more than `most_rules`.
    pub fn greibach_by_substitution(
        &mut self,
        cfg: &Cfg,
        most_rules: usize,
        budget: &Budget,
    ) -> Result<Option<Cfg>, Exhausted> {
        let mut cfg = self.proper(cfg, budget)?;
        let order: Vec<Variable> = cfg.variables().ids().collect();
        let leads = |cfg: &Cfg, head, first| cfg.rules_of(head).any(|(_, rule)| leader(rule) == Some(first));
        for &head in &order {
            for &first in &order[..=head.index()] {
                if cfg.rules().len() > most_rules {
                    return Ok(None);
                } else if first == head && leads(&cfg, head, head) {
                    cfg = self.remove_recursion(&cfg, head, budget)?;
                } else if leads(&cfg, head, first) {
                    cfg = self.substitute(Pass::Forward { head, first }, &cfg, head, |other| other == first, budget)?;
                }
            }
        }
        // Without unit rules, the rules of a new variable never start with another new one.
        for head in order.iter().rev().copied().chain(cfg.variables().ids().skip(order.len())) {
            if cfg.rules_of(head).any(|(_, rule)| leader(rule).is_some()) {
                cfg = self.substitute(Pass::Backward(head), &cfg, head, |_| true, budget)?;
            }
            if cfg.rules().len() > most_rules {
                return Ok(None);
            }
        }
        let cfg = self.trim(&cfg);
        self.wrap_terminals(&cfg, 1, budget).map(Some)
    }

    fn substitute(
        &mut self,
        pass: Pass,
        cfg: &Cfg,
        head: Variable,
        is_replaced: impl Fn(Variable) -> bool,
        budget: &Budget,
    ) -> Result<Cfg, Exhausted> {
        let mut draft = Draft::like(cfg, budget);
        for rule in cfg.rules() {
            match leader(rule).filter(|&first| rule.head == head && is_replaced(first)) {
                Some(first) => cfg
                    .rules_of(first)
                    .try_for_each(|(_, own)| draft.add(head, own.body.iter().chain(&rule.body[1..]).copied()))?,
                None => draft.add(rule.head, rule.body.clone())?,
            }
        }
        Ok(self.finish(pass, cfg, draft, cfg.start()))
    }

    /// `A → Aα | β` becomes `A → β | βX` and `X → α | αX`.
    fn remove_recursion(&mut self, cfg: &Cfg, head: Variable, budget: &Budget) -> Result<Cfg, Exhausted> {
        let mut draft = Draft::like(cfg, budget);
        let rest = draft.helper()?;
        let is_recursive = |rule: &&Production| rule.head == head && leader(rule) == Some(head);
        let others = cfg.rules().iter().filter(|rule| !is_recursive(rule)).map(|rule| (rule.head, &rule.body[..]));
        for (left, body) in others.chain(cfg.rules().iter().filter(is_recursive).map(|rule| (rest, &rule.body[1..]))) {
            draft.add(left, body.iter().copied())?;
            if left == head || left == rest {
                draft.add(left, body.iter().copied().chain([Letter::Variable(rest)]))?;
            }
        }
        Ok(self.finish(Pass::Recursion { head, rest }, cfg, draft, cfg.start()))
    }
}

fn leader(rule: &Production) -> Option<Variable> {
    rule.body.first()?.variable()
}

impl Cfg {
    /// The first rule that begins a derivation A ⇒⁺ Aα.
    pub fn left_recursion(&self) -> Option<RuleId> {
        let (nullable, mut corners) = (self.nullable(), Vec::new());
        for (id, rule) in self.numbered_rules() {
            for corner in rule.body.iter().map_while(|letter| letter.variable()) {
                corners.push((id, rule.head, corner));
                if nullable[corner.index()].is_none() {
                    break;
                }
            }
        }
        let edges = corners.iter().map(|&(_, head, corner)| (head, corner));
        let component = Graph::new(nullable.len(), edges).components();
        corners.iter().find(|(_, head, corner)| component[head.index()] == component[corner.index()]).map(|edge| edge.0)
    }
}
