//! A finite automaton as it is written: named states, and rules in source order whose labels are words.

use super::{Dfa, Direction, Nfa, NfaBuilder};
use crate::words::{Alphabet, Id, Label, Names, Rows, RuleId, State, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub from: State,
    pub label: Label,
    pub to: State,
}

impl Rule {
    pub fn new(from: State, label: &[Symbol], to: State) -> Self {
        Self { from, label: Label::from_slice(label), to }
    }
}

/// Why an automaton is not a DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conflict {
    Starts(State, State),
    Epsilon(RuleId),
    WordLabel(RuleId),
    /// Two rules with the same state and symbol, and different targets.
    Choice(RuleId, RuleId),
}

#[derive(Clone, Debug)]
pub struct Automaton {
    alphabet: Alphabet,
    states: Names<State>,
    starts: Vec<State>,
    finals: Vec<bool>,
    rules: Vec<Rule>,
    outgoing: Rows<RuleId>,
}

impl Automaton {
    pub fn new(
        alphabet: Alphabet,
        states: Names<State>,
        starts: impl IntoIterator<Item = State>,
        final_states: impl IntoIterator<Item = State>,
        rules: Vec<Rule>,
    ) -> Self {
        let mut starts: Vec<State> = starts.into_iter().collect();
        starts.sort_unstable();
        starts.dedup();
        let mut finals = vec![false; states.len()];
        final_states.into_iter().for_each(|state| finals[state.index()] = true);
        let sources = rules.iter().enumerate().map(|(id, rule)| (rule.from.index(), RuleId::new(id)));
        let outgoing = Rows::group(states.len(), sources);
        Self { alphabet, states, starts, finals, rules, outgoing }
    }

    pub fn from_nfa(nfa: &Nfa, alphabet: &Alphabet, states: Names<State>) -> Self {
        let rules = nfa.edges().map(|(from, symbol, to)| Rule::new(from, symbol.as_slice(), to)).collect();
        Self::new(alphabet.clone(), states, nfa.starts().iter().copied(), nfa.finals(), rules)
    }

    pub fn from_dfa(dfa: &Dfa, alphabet: &Alphabet, states: Names<State>) -> Self {
        let rules = dfa.edges().map(|(from, symbol, to)| Rule::new(from, &[symbol], to)).collect();
        Self::new(alphabet.clone(), states, [Dfa::START], dfa.finals(), rules)
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn states(&self) -> &Names<State> {
        &self.states
    }

    pub fn starts(&self) -> &[State] {
        &self.starts
    }

    pub fn is_final(&self, state: State) -> bool {
        self.finals[state.index()]
    }

    pub fn finals(&self) -> impl Iterator<Item = State> + Clone {
        self.states.ids().filter(|&state| self.is_final(state))
    }

    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }

    pub fn rules_from(&self, state: State) -> impl Iterator<Item = (RuleId, &Rule)> {
        self.outgoing.row(state.index()).iter().map(|&id| (id, self.rule(id)))
    }

    /// Everything that keeps this from being a (possibly partial) DFA.
    pub fn conflicts(&self) -> Vec<Conflict> {
        let mut conflicts = Vec::new();
        if let [first, second, ..] = self.starts[..] {
            conflicts.push(Conflict::Starts(first, second));
        }
        let mut latest: Vec<Option<RuleId>> = vec![None; self.alphabet.len()];
        for state in self.states.ids() {
            for (id, rule) in self.rules_from(state) {
                match rule.label[..] {
                    [] => conflicts.push(Conflict::Epsilon(id)),
                    [symbol] => match latest[symbol.index()].filter(|&other| self.rule(other).from == state) {
                        Some(other) if self.rule(other).to != rule.to => conflicts.push(Conflict::Choice(other, id)),
                        Some(_) => {}
                        None => latest[symbol.index()] = Some(id),
                    },
                    _ => conflicts.push(Conflict::WordLabel(id)),
                }
            }
        }
        conflicts
    }

    pub fn is_deterministic(&self) -> bool {
        self.conflicts().is_empty()
    }

    /// The states that have no rule for some symbol, each with those symbols.
    pub fn missing_moves(&self) -> impl Iterator<Item = (State, Vec<Symbol>)> {
        let mut has_move = vec![None; self.alphabet.len()];
        self.states.ids().filter_map(move |state| {
            for (_, rule) in self.rules_from(state) {
                if let [symbol] = rule.label[..] {
                    has_move[symbol.index()] = Some(state);
                }
            }
            let missing = self.alphabet.ids().filter(|symbol| has_move[symbol.index()] != Some(state));
            Some((state, missing.collect::<Vec<_>>())).filter(|(_, missing)| !missing.is_empty())
        })
    }

    pub fn reachable(&self) -> Vec<bool> {
        self.search(Direction::Forward).found
    }

    pub fn coreachable(&self) -> Vec<bool> {
        self.search(Direction::Backward).found
    }

    /// Without the states that lie on no accepting path. One start state stays if none does.
    pub fn trim(&self) -> Self {
        let useful: Vec<bool> = self.reachable().iter().zip(self.coreachable()).map(|(&a, b)| a && b).collect();
        if !useful.contains(&true) {
            let start = self.starts.first().map_or("q0", |&state| self.states.name(state));
            return Self::new(self.alphabet.clone(), Names::from_iter([start]), [State::new(0)], [], Vec::new());
        }
        self.restricted(&useful)
    }

    /// Only the states that are `wanted`, and the rules between them.
    pub fn restricted(&self, wanted: &[bool]) -> Self {
        let mut states = Names::default();
        let kept: Vec<Option<State>> =
            self.states.iter().zip(wanted).map(|(name, wanted)| wanted.then(|| states.intern(name))).collect();
        let keep = |state: State| kept[state.index()];
        let rules = self.rules.iter().filter_map(|rule| Some(Rule::new(keep(rule.from)?, &rule.label, keep(rule.to)?)));
        let starts = self.starts.iter().copied().filter_map(keep);
        Self::new(self.alphabet.clone(), states, starts, self.finals().filter_map(keep), rules.collect())
    }

    /// The same automaton in the numbering of `alphabet`, extended by the symbols that it lacks.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let mut result = Self { alphabet: alphabet.clone(), ..self.clone() };
        let renamed = self.alphabet.embed_in(&mut result.alphabet);
        for symbol in result.rules.iter_mut().flat_map(|rule| &mut rule.label) {
            *symbol = renamed[symbol.index()];
        }
        result
    }

    /// The flat table. States keep their ids; the states inside word labels follow them, rule by rule.
    pub fn to_nfa(&self) -> Nfa {
        let mut builder = NfaBuilder::with_states(self.states.len());
        for rule in &self.rules {
            builder.add_path(rule.from, &rule.label, rule.to);
        }
        builder.build(self.alphabet.len(), self.starts.clone(), self.finals())
    }

    /// The same automaton with a path of single symbols for each word label.
    pub fn without_word_labels(&self) -> Self {
        Self::from_nfa(&self.to_nfa(), &self.alphabet, self.nfa_names())
    }

    /// Names for the states of [`Self::to_nfa`].
    pub fn nfa_names(&self) -> Names<State> {
        let mut names = self.states.clone();
        let inner = self.rules.iter().map(|rule| rule.label.len().saturating_sub(1)).sum();
        for number in 1..=inner {
            names.fresh(&format!("m{number}"));
        }
        names
    }
}
