//! Conversions from any model to another for the same language.

use std::sync::Arc;

use super::Model;
use crate::context_free::{self, Cfg};
use crate::regular::{self, Automaton, closure};
use crate::words::{Budget, Exhausted, Names};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Dfa,
    MinimalDfa,
    Nfa,
    /// An NFA whose every rule reads exactly one symbol.
    EpsilonFree,
    /// An automaton whose every state lies on an accepting path.
    Trim,
    Regex,
}

impl Model {
    pub fn convert(&self, target: Target, budget: &Budget) -> Result<Model, Exhausted> {
        let alphabet = self.alphabet();
        Ok(match target {
            Target::Nfa => Self::Automaton(self.to_automaton(budget)?),
            Target::Trim => self.to_automaton(budget)?.trim().into(),
            Target::Dfa => closure::subset_automaton(&*self.to_automaton(budget)?, budget)?.into(),
            Target::MinimalDfa => {
                let dfa = regular::minimal_dfa(&self.to_nfa(budget)?, budget)?;
                Automaton::from_dfa(&dfa, alphabet, Names::numbered("q", dfa.len())).into()
            }
            Target::EpsilonFree => {
                let automaton = self.to_automaton(budget)?;
                let (free, names) = (regular::remove_epsilon(&automaton.to_nfa(), budget)?, automaton.nfa_names());
                let kept = free.origin.iter().map(|&state| names.name(state)).collect();
                Automaton::from_nfa(&free.nfa, alphabet, kept).into()
            }
            Target::Regex => regular::to_expression(&self.to_automaton(budget)?.to_nfa(), alphabet, budget)?.into(),
        })
    }

    /// A context-free grammar for the language. No budget suffices for a grammar of type 0 or 1.
    pub fn to_cfg(&self, budget: &Budget) -> Result<Arc<Cfg>, Exhausted> {
        match self {
            Self::Cfg(cfg) => Ok(cfg.clone()),
            Self::Pda(pda) => context_free::pda_to_cfg(pda, budget).map(Arc::new),
            Self::Grammar(_) => Err(Exhausted),
            Self::Automaton(_) | Self::Expression(_) => {
                context_free::automaton_to_cfg(&*self.to_automaton(budget)?, budget).map(Arc::new)
            }
        }
    }

    pub(super) fn to_automaton(&self, budget: &Budget) -> Result<Arc<Automaton>, Exhausted> {
        match self {
            Self::Automaton(automaton) => Ok(automaton.clone()),
            Self::Expression(expression) => Ok(Arc::new(regular::positions(expression, budget)?.0)),
            _ => Err(Exhausted), // SEAM(build)
        }
    }
}
