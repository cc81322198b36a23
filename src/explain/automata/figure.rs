//! An automaton as the steps show it: whole or as far as it is built, with some of it marked.

use std::ops::Range;
use std::sync::Arc;

use crate::explain::{Body, Exhibit};
use crate::model::Model;
use crate::notation::Kind;
use crate::regular::{Automaton, Rule};
use crate::words::{Id, RuleId, State};

pub struct Figure {
    automaton: Arc<Automaton>,
    /// That of the whole, so that an NFA is not called a DFA while it happens to be unfinished.
    kind: Kind,
    /// The numbers that its first state and its first rule have in the whole.
    first_state: usize,
    first_rule: usize,
}

impl Figure {
    pub fn of(automaton: &Automaton) -> Self {
        let kind = if automaton.is_deterministic() { Kind::Dfa } else { Kind::Nfa };
        Self { kind, ..Self::nfa(automaton.clone()) }
    }

    pub fn nfa(automaton: Automaton) -> Self {
        Self { automaton: Arc::new(automaton), kind: Kind::Nfa, first_state: 0, first_rule: 0 }
    }

    /// Only these states, and these rules between them. Marks keep the numbering of the whole.
    pub fn piece(
        &self,
        states: Range<usize>,
        rules: Range<usize>,
        starts: impl IntoIterator<Item = State>,
        finals: impl IntoIterator<Item = State>,
    ) -> Self {
        let whole = &self.automaton;
        let own = |state: State| states.contains(&state.index()).then(|| State::new(state.index() - states.start));
        let own_rule = |rule: &Rule| Some(Rule::new(own(rule.from)?, &rule.label, own(rule.to)?));
        let automaton = Automaton::new(
            whole.alphabet().clone(),
            states.clone().map(|state| whole.states().name(State::new(state))).collect(),
            starts.into_iter().filter_map(own),
            finals.into_iter().filter_map(own),
            whole.rules()[rules.clone()].iter().filter_map(own_rule).collect(),
        );
        Self { automaton: Arc::new(automaton), kind: self.kind, first_state: states.start, first_rule: rules.start }
    }

    /// The first states and rules, with none of the states final yet.
    pub fn begun(&self, states: usize, rules: usize) -> Self {
        self.piece(0..states, 0..rules, self.automaton.starts().iter().copied(), [])
    }

    pub fn plain(&self) -> Exhibit {
        self.marked([], [])
    }

    pub fn marked(&self, rules: impl IntoIterator<Item = usize>, states: impl IntoIterator<Item = State>) -> Exhibit {
        let marked_rules = rules.into_iter().map(|rule| RuleId::new(rule - self.first_rule)).collect();
        let marked_states = states.into_iter().map(|state| State::new(state.index() - self.first_state)).collect();
        Body::Object { model: Model::Automaton(self.automaton.clone()), kind: self.kind, marked_rules, marked_states }
            .into()
    }

    /// For a whole automaton.
    pub fn marked_if(&self, is_marked: impl Fn(&Rule) -> bool, states: impl IntoIterator<Item = State>) -> Exhibit {
        let rules = self.automaton.rules().iter().enumerate().filter(|(_, rule)| is_marked(rule));
        self.marked(rules.map(|(id, _)| id), states)
    }
}
