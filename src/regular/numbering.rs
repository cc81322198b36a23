//! The order in which a person lists the states of an automaton, for the methods that depend on one.

use super::{Automaton, Rule};
use crate::words::{Id, State};

impl Automaton {
    /// The states in the order of their names, with q2 before q10. Their ids follow the text, where the final states
    /// come early.
    pub fn by_name(&self) -> Vec<State> {
        let mut states: Vec<State> = self.states().ids().collect();
        states.sort_by_key(|&state| {
            let name = self.states().name(state);
            (name.trim_end_matches(|letter: char| letter.is_ascii_digit()), name.len(), name)
        });
        states
    }

    /// The part on these states, which are numbered in this order.
    pub fn on_states(&self, kept: &[State]) -> Self {
        let mut ids = vec![None; self.states().len()];
        kept.iter().enumerate().for_each(|(new, old)| ids[old.index()] = Some(State::new(new)));
        let new = |state: State| ids[state.index()];
        let rules = self.rules().iter().filter_map(|rule| Some(Rule::new(new(rule.from)?, &rule.label, new(rule.to)?)));
        let names = kept.iter().map(|&state| self.states().name(state)).collect();
        let starts = self.starts().iter().copied().filter_map(new);
        Self::new(self.alphabet().clone(), names, starts, self.finals().filter_map(new), rules.collect())
    }

    pub fn in_name_order(&self) -> Self {
        self.on_states(&self.by_name())
    }
}
