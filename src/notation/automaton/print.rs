//! Writes an automaton so that it reads back with the same states, symbols and rules.

use std::borrow::Cow;

use indexmap::IndexMap;

use crate::notation::Kind;
use crate::notation::states::write_states;
use crate::notation::symbols::{write_alphabet, write_label};
use crate::notation::tokens::write_state;
use crate::regular::Automaton;
use crate::words::{Id, State};

/// Over a larger alphabet, the rules between two states share a line.
const SYMBOLS_ON_OWN_LINES: usize = 4;

pub fn print(automaton: &Automaton, kind: Kind) -> String {
    let (alphabet, states) = (automaton.alphabet(), automaton.states());
    let kind = if kind == Kind::Dfa && automaton.is_deterministic() { Kind::Dfa } else { Kind::Nfa };
    let mut text = format!("{}\n{}", kind.name(), write_alphabet(alphabet));
    let finals: Vec<bool> = states.ids().map(|state| automaton.is_final(state)).collect();
    let used = automaton.rules().iter().flat_map(|rule| [rule.from, rule.to]);
    text += &write_states(states, automaton.starts(), Some(&finals), used);

    let names: Vec<Cow<str>> = states.iter().map(write_state).collect();
    let mut line = |from: State, labels: &str, to: State| {
        text.extend([&names[from.index()], ", ", labels, " -> ", &names[to.index()], "\n"]);
    };
    for from in states.ids() {
        let rules = automaton.rules_from(from).map(|(_, rule)| (write_label(&rule.label, alphabet), rule.to));
        if alphabet.len() <= SYMBOLS_ON_OWN_LINES {
            rules.for_each(|(label, to)| line(from, &label, to));
        } else {
            let mut by_target: IndexMap<State, Vec<Cow<str>>> = IndexMap::new();
            rules.for_each(|(label, to)| by_target.entry(to).or_default().push(label));
            by_target.into_iter().for_each(|(to, labels)| line(from, &labels.join("|"), to));
        }
    }
    text
}
