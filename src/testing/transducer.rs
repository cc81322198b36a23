//! Random Mealy and Moore machines, and their outputs by the definition.

use fastrand::Rng;

use crate::regular::{Automaton, Rule, Transducer};
use crate::words::{Alphabet, Id, Label, Names, State, Symbol};

/// Small, deterministic and often partial, with words as labels and outputs. It writes little, so that two are often equal.
pub fn random_transducer(rng: &mut Rng) -> Transducer {
    let alphabet: Alphabet = [&["a", "b"][..], &["b", "a"], &["a"]][rng.usize(..3)].iter().collect();
    let outputs: Alphabet = [["x", "y"], ["y", "x"]][rng.usize(..2)].iter().collect();
    let states: Names<State> = Names::numbered("q", rng.usize(1..=4));
    let mut rules = Vec::new();
    for (from, first) in states.ids().flat_map(|from| alphabet.ids().map(move |first| (from, first))) {
        let labels = match rng.usize(..8) {
            0 => Vec::new(),
            1 => alphabet.ids().filter(|_| rng.bool()).map(|second| vec![first, second]).collect(),
            _ => vec![vec![first]],
        };
        rules.extend(labels.iter().map(|label| Rule::new(from, label, State::new(rng.usize(..states.len())))));
    }
    let is_moore = rng.bool();
    let word = |_| -> Label { (0..[0, 0, 0, 1, 2][rng.usize(..5)]).map(|_| Symbol::new(rng.usize(..2))).collect() };
    let written = (0..if is_moore { states.len() } else { rules.len() }).map(word).collect();
    let automaton = Automaton::new(alphabet, states, [State::FIRST], [], rules);
    (if is_moore { Transducer::moore } else { Transducer::mealy })(automaton, outputs, written)
}

/// For symbols of one character: the output, and how much of `input` is read.
pub fn output_of(machine: &Transducer, input: &str) -> (String, usize) {
    let automaton = machine.automaton();
    let text = |word: &[Symbol], alphabet: &Alphabet| super::spell(alphabet, word).concat();
    let (mut state, mut rest) = (automaton.starts()[0], input);
    let mut output = text(machine.of_state(state), machine.outputs());
    while let Some((id, rule)) =
        automaton.rules_from(state).find(|(_, rule)| rest.starts_with(&text(&rule.label, automaton.alphabet())))
    {
        output += &text(machine.of_rule(id), machine.outputs());
        (state, rest) = (rule.to, &rest[rule.label.len()..]);
    }
    (output, input.len() - rest.len())
}
