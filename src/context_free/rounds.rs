//! The fixed points of a grammar, round by round, as they are worked out by hand.

use super::{Cfg, Variable};
use crate::words::{Id, RuleId};

/// The variables that are new in a round, each with the rule that brings it in.
pub type Round = Vec<(Variable, RuleId)>;

impl Cfg {
    /// Sorts the result of [`Cfg::nullable`] or [`Cfg::generating`] by the height of its trees.
    pub fn rounds(&self, witnesses: &[Option<RuleId>]) -> Vec<Round> {
        let mut open: Round = self.variables().ids().filter_map(|id| Some((id, witnesses[id.index()]?))).collect();
        let (mut rounds, mut known) = (Vec::new(), vec![false; witnesses.len()]);
        loop {
            let is_ready = |&(_, id): &(Variable, RuleId)| self.rule(id).variables().all(|used| known[used.index()]);
            let (round, later): (Round, Round) = open.into_iter().partition(is_ready);
            if round.is_empty() {
                return rounds;
            }
            round.iter().for_each(|(variable, _)| known[variable.index()] = true);
            rounds.push(round);
            open = later;
        }
    }

    /// The reachable variables by their distance from the start, which is in no round itself.
    pub fn reachable_rounds(&self) -> Vec<Round> {
        let (mut rounds, mut known) = (Vec::new(), vec![false; self.variables().len()]);
        known[self.start().index()] = true;
        let mut heads = vec![self.start()];
        loop {
            let rules = heads.iter().flat_map(|&head| self.rules_of(head));
            let uses = rules.flat_map(|(id, rule)| rule.variables().map(move |variable| (variable, id)));
            let round: Round = uses.filter(|(used, _)| !std::mem::replace(&mut known[used.index()], true)).collect();
            if round.is_empty() {
                return rounds;
            }
            heads = round.iter().map(|&(variable, _)| variable).collect();
            rounds.push(round);
        }
    }

    /// Without the rules that hold a variable, on either side, that is not to be kept. Variables keep their ids.
    pub fn restricted(&self, keep: impl Fn(Variable) -> bool) -> Self {
        self.with_rules(self.rules().iter().filter(|rule| keep(rule.head) && rule.variables().all(&keep)).cloned())
    }
}
