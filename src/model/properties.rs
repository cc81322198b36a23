//! What can be said of a model's language, and of a DFA's size.

use super::Model;
use crate::context_free;
use crate::regular::{self, Automaton};
use crate::words::{Budget, Exhausted, Id, State};

/// Each fact is `None` where it is not known.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LanguageFacts {
    pub empty: Option<bool>,
    pub finite: Option<bool>,
    /// Of the total minimal DFA, its dead state included. Known only of an evidently regular language.
    pub minimal_states: Option<usize>,
}

impl Model {
    pub fn language_facts(&self, budget: &Budget) -> LanguageFacts {
        if let Self::Set(_) = self {
            return self.evident(budget).map(|model| model.language_facts(budget)).unwrap_or_default();
        }
        if !self.is_regular_kind() {
            let Ok(cfg) = self.to_cfg(budget) else { return LanguageFacts::default() };
            // A few rules can stand for a huge automaton, and its size is only an extra here.
            let minimal = budget
                .at_most(10 * Budget::LIVE, |part| regular::minimal_dfa(&context_free::to_nfa(&cfg, part)?, part).ok());
            return LanguageFacts {
                empty: Some(cfg.generating()[cfg.start().index()].is_none()),
                finite: Some(context_free::is_finite(&cfg)),
                minimal_states: minimal.map(|dfa| dfa.len()),
            };
        }
        let Ok(nfa) = self.to_nfa(budget) else { return LanguageFacts::default() };
        LanguageFacts {
            empty: Some(nfa.is_empty()),
            finite: Some(nfa.is_finite()),
            minimal_states: regular::minimal_dfa(&nfa, budget).ok().map(|dfa| dfa.len()),
        }
    }
}

/// Why a DFA is not minimal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Redundancy {
    Unreachable(State),
    Equivalent(State, State),
}

/// A DFA is minimal if all its states are reachable and no two are equivalent. A partial one need
/// not write its dead state.
pub fn redundancy(dfa: &Automaton, budget: &Budget) -> Result<Option<Redundancy>, Exhausted> {
    if let Some(state) = dfa.reachable().iter().position(|&reachable| !reachable) {
        return Ok(Some(Redundancy::Unreachable(State::new(state))));
    }
    let subsets = regular::determinize(&dfa.to_nfa(), budget)?;
    let minimized = regular::minimize(&subsets.dfa, budget)?;
    let mut representative = vec![None; minimized.dfa.len()];
    for (set, class) in minimized.class_of.into_iter().enumerate() {
        if let (Some(state), Some(class)) = (subsets.members(State::new(set)).next(), class)
            && let Some(other) = representative[class.index()].replace(state)
        {
            return Ok(Some(Redundancy::Equivalent(other, state)));
        }
    }
    Ok(None)
}
