//! Writes a Mealy or Moore machine so that it reads back with the same states, symbols and rules.

use std::borrow::Cow;

use crate::notation::states::write_states;
use crate::notation::symbols::{write_alphabet, write_label, write_symbol};
use crate::notation::tokens::write_state;
use crate::regular::Transducer;
use crate::words::{Alphabet, Id, RuleId, Symbol};

pub fn print(machine: &Transducer) -> String {
    let (automaton, outputs) = (machine.automaton(), machine.outputs());
    let (alphabet, states) = (automaton.alphabet(), automaton.states());
    let kind = if machine.is_moore() { "moore" } else { "mealy" };
    let mut text = format!("{kind}\n{}output-{}", write_alphabet(alphabet), write_alphabet(outputs));
    let used = automaton.rules().iter().flat_map(|rule| [rule.from, rule.to]);
    text += &write_states(states, automaton.starts(), None, used);
    let name = |state| write_state(states.name(state));
    for state in states.ids().filter(|_| machine.is_moore()) {
        text += &format!("output: {}/{}\n", name(state), write_word(machine.of_state(state), outputs));
    }
    for (id, rule) in automaton.rules().iter().enumerate() {
        text += &format!("{}, {} -> {}", name(rule.from), write_word(&rule.label, alphabet), name(rule.to));
        if !machine.is_moore() {
            text.extend([", ", &write_word(machine.of_rule(RuleId::new(id)), outputs)]);
        }
        text.push('\n');
    }
    text
}

/// Here the slash is part of the notation.
pub fn write_word<'a>(word: &[Symbol], alphabet: &'a Alphabet) -> Cow<'a, str> {
    let names = word.iter().map(|&symbol| alphabet.name(symbol));
    if names.clone().all(|name| name != "/") {
        return write_label(word, alphabet);
    }
    names.map(|name| if name == "/" { "'/'".into() } else { write_symbol(name) }).collect::<Vec<_>>().join(" ").into()
}
