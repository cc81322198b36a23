//! Whether a machine ever has a choice.

use rustc_hash::FxHashMap;

use super::{TapeSymbol, Tm, TmRule};
use crate::words::{Id, RuleId, State};

/// More are of no use to a reader.
const MAX_CONFLICTS: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TmConflict {
    Starts(State, State),
    /// Two rules with different effects that both apply to some symbols, the earlier one first.
    Choice(RuleId, RuleId),
}

impl Tm {
    /// Empty exactly if the machine is deterministic.
    pub fn conflicts(&self) -> Vec<TmConflict> {
        let mut conflicts = Vec::new();
        if let [first, second, ..] = self.starts[..] {
            conflicts.push(TmConflict::Starts(first, second));
        }
        let outgoing = self.outgoing();
        for state in self.states.ids().filter(|state| self.halts[state.index()].is_none()) {
            let rules = outgoing.row(state.index());
            let mut by_reads: FxHashMap<Vec<Option<TapeSymbol>>, RuleId> = FxHashMap::default();
            let mut with_wildcard = Vec::new();
            for &id in rules {
                let reads: Vec<_> = self.rules[id.index()].actions.iter().map(|action| action.read).collect();
                // Rules that read differently can tie only through wildcards on different tapes.
                let is_mixed = reads.contains(&None) && reads.iter().any(Option::is_some);
                let same = *by_reads.entry(reads).or_insert(id);
                let rivals = [same].into_iter().chain(with_wildcard.iter().copied().filter(|_| is_mixed));
                if let Some(rival) = rivals.into_iter().find(|&rival| rival != id && self.compete(rival, id, rules)) {
                    conflicts.push(TmConflict::Choice(rival, id));
                }
                if conflicts.len() >= MAX_CONFLICTS {
                    return conflicts;
                }
                with_wildcard.extend((is_mixed && same == id).then_some(id));
            }
        }
        conflicts
    }

    fn compete(&self, first: RuleId, second: RuleId, rules: &[RuleId]) -> bool {
        let (one, other) = (&self.rules[first.index()], &self.rules[second.index()]);
        // Where both have a wildcard, a symbol that no rule names stands for any other.
        let unnamed = TapeSymbol::new(self.tape_alphabet.len());
        let scanned: Vec<_> =
            one.actions.iter().zip(&other.actions).map(|(a, b)| a.read.or(b.read).unwrap_or(unnamed)).collect();
        let effect = |rule: &TmRule| {
            let actions = rule
                .actions
                .iter()
                .zip(&scanned)
                .map(|(action, &read)| (action.write.unwrap_or(read), action.movement));
            (rule.to, actions.collect::<Vec<_>>())
        };
        let both_apply = || [first, second].iter().all(|id| self.applicable(rules, &scanned).contains(id));
        other.fits(&scanned) && effect(one) != effect(other) && both_apply()
    }
}
