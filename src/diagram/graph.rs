//! What a state diagram shows, before anything has a place: named states, and one edge for all rules between two states.

use indexmap::IndexMap;

use crate::context_free::{Acceptance, Pda};
use crate::model::Model;
use crate::notation::{show_pda_label, show_tm_label, show_word};
use crate::regular::{Automaton, Transducer};
use crate::turing::{Halt, Tm};
use crate::words::{Alphabet, Id, Names, RuleId, SpelledWord, State, Symbol};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StateGraph {
    /// By state.
    pub nodes: Vec<Node>,
    /// In the order of their first rules. No two have the same ends.
    pub edges: Vec<Edge>,
    /// Labels of several fields stand one below the other; plain symbols share a line, as in `a,b`.
    pub stacks_labels: bool,
    /// In text and in DOT, the edges have no arrowheads.
    pub undirected: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub name: String,
    pub is_start: bool,
    pub is_final: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: State,
    pub to: State,
    /// At least one, and no text twice.
    pub labels: Vec<EdgeLabel>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgeLabel {
    pub text: String,
    pub rules: Vec<RuleId>,
}

impl StateGraph {
    /// `None` for a model that has no states.
    pub fn of(model: &Model) -> Option<Self> {
        match model {
            Model::Automaton(automaton) => Some(Self::of_automaton(automaton)),
            Model::Transducer(transducer) => Some(Self::of_transducer(transducer)),
            Model::Pda(pda) => Some(Self::of_pda(pda)),
            Model::Tm(tm) => Some(Self::of_tm(tm)),
            Model::Expression(_) | Model::Cfg(_) | Model::Grammar(_) | Model::Set(_) => None,
        }
    }

    pub fn of_automaton(automaton: &Automaton) -> Self {
        let nodes = nodes(automaton.states(), automaton.starts(), |state| automaton.is_final(state));
        let rules = automaton.rules().iter().map(|rule| (rule.from, spell(automaton.alphabet(), &rule.label), rule.to));
        Self { nodes, edges: merged(rules), stacks_labels: false, undirected: false }
    }

    fn of_transducer(machine: &Transducer) -> Self {
        let automaton = machine.automaton();
        let with_output = |text: &str, output: &[Symbol]| format!("{text}/{}", spell(machine.outputs(), output));
        let mut nodes = nodes(automaton.states(), automaton.starts(), |_| false);
        for (state, node) in automaton.states().ids().zip(&mut nodes).filter(|_| machine.is_moore()) {
            node.name = with_output(&node.name, machine.of_state(state));
        }
        let rules = automaton.rules().iter().enumerate().map(|(id, rule)| {
            let input = spell(automaton.alphabet(), &rule.label);
            let text = if machine.is_moore() { input } else { with_output(&input, machine.of_rule(RuleId::new(id))) };
            (rule.from, text, rule.to)
        });
        Self { nodes, edges: merged(rules), stacks_labels: !machine.is_moore(), undirected: false }
    }

    fn of_pda(pda: &Pda) -> Self {
        let is_final = |state: State| pda.acceptance != Acceptance::EmptyStack && pda.finals[state.index()];
        let rules = pda.rules.iter().map(|rule| (rule.from, show_pda_label(pda, rule), rule.to));
        Self {
            nodes: nodes(&pda.states, &pda.starts, is_final),
            edges: merged(rules),
            stacks_labels: true,
            undirected: false,
        }
    }

    fn of_tm(tm: &Tm) -> Self {
        let nodes = nodes(&tm.states, &tm.starts, |state| tm.halts[state.index()] == Some(Halt::Accept));
        let rules = tm.rules.iter().map(|rule| (rule.from, show_tm_label(tm, rule), rule.to));
        Self { nodes, edges: merged(rules), stacks_labels: true, undirected: false }
    }

    /// The same graph with every name and label rewritten, as for a terminal that has only ASCII.
    pub fn respelled(mut self, respell: impl Fn(&str) -> String) -> Self {
        let labels = self.edges.iter_mut().flat_map(|edge| &mut edge.labels).map(|label| &mut label.text);
        self.nodes.iter_mut().map(|node| &mut node.name).chain(labels).for_each(|text| *text = respell(text));
        self
    }
}

fn spell(alphabet: &Alphabet, word: &[Symbol]) -> String {
    match show_word(&SpelledWord::new(alphabet, word.to_vec())) {
        // The first would be lost among merged labels, and the second would not be seen.
        text if text.contains(',') || text.trim().is_empty() => format!("'{text}'"),
        text => text,
    }
}

fn nodes(states: &Names<State>, starts: &[State], is_final: impl Fn(State) -> bool) -> Vec<Node> {
    let node = |state| Node { name: states.name(state).into(), is_start: false, is_final: is_final(state) };
    let mut nodes: Vec<Node> = states.ids().map(node).collect();
    starts.iter().for_each(|start| nodes[start.index()].is_start = true);
    nodes
}

fn merged(rules: impl Iterator<Item = (State, String, State)>) -> Vec<Edge> {
    let mut edges: IndexMap<(State, State), IndexMap<String, Vec<RuleId>>> = IndexMap::new();
    for (id, (from, text, to)) in rules.enumerate() {
        edges.entry((from, to)).or_default().entry(text).or_default().push(RuleId::new(id));
    }
    let labels = |labels: IndexMap<_, _>| labels.into_iter().map(|(text, rules)| EdgeLabel { text, rules }).collect();
    edges.into_iter().map(|((from, to), texts)| Edge { from, to, labels: labels(texts) }).collect()
}
