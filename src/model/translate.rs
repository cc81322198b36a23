//! Sets as automata and grammars.

use super::Model;
use crate::regular::Automaton;
use crate::sets::Translation;
use crate::words::{Budget, Names};

impl Model {
    /// A set that is evidently regular or context-free as that automaton or grammar, and all else as it is.
    pub fn translated(&self, budget: &Budget) -> Model {
        let Self::Set(set) = self else { return self.clone() };
        match set.translate(budget) {
            Some(Translation::Regular(nfa)) => {
                Automaton::from_nfa(&nfa, set.alphabet(), Names::numbered("q", nfa.len())).into()
            }
            Some(Translation::ContextFree(cfg)) => cfg.into(),
            None => self.clone(),
        }
    }
}
