//! Mealy and Moore machines.

use rustc_hash::FxHashSet;

use super::diagram::Diagram;
use super::xml::Element;
use super::{Problem, labels};
use crate::notation::Lowered;
use crate::notation::reader::Reader;
use crate::notation::symbols::Symbols;
use crate::regular::{Automaton, Rule, Transducer};
use crate::words::{Alphabet, Id, Label};

pub fn mealy(root: Element, reader: &mut Reader) -> Option<Lowered> {
    read(root, reader, true)
}

pub fn moore(root: Element, reader: &mut Reader) -> Option<Lowered> {
    read(root, reader, false)
}

fn read(root: Element, reader: &mut Reader, is_mealy: bool) -> Option<Lowered> {
    let diagram = Diagram::main(root, reader)?;
    let (mut symbols, mut outputs) = (Symbols::new(reader), Symbols::open(Alphabet::default()));
    let mut output = |element: Element, name: &str, reader: &mut Reader| {
        let (label, at) = element.field(name);
        labels::warn(reader, &label, at, labels::doubt_of_word(&label));
        labels::word(&label, at, &mut outputs, reader).unwrap_or_default()
    };
    let (mut rules, mut spans, mut written, mut seen) = (Vec::new(), Vec::new(), Vec::new(), FxHashSet::default());
    for transition in &diagram.transitions {
        let (label, at) = transition.element.field("read");
        labels::warn(reader, &label, at, labels::doubt_of_move(&label));
        let Some(label) = labels::word(&label, at, &mut symbols, reader) else { continue };
        let word = if is_mealy { output(transition.element, "transout", reader) } else { Label::new() };
        if seen.insert((transition.from, label.clone(), transition.to, word.clone())) {
            rules.push(Rule { from: transition.from, label, to: transition.to });
            spans.push(reader.span(transition.element.source()));
            written.push(word);
        }
    }
    if !is_mealy {
        written = diagram.states.iter().map(|&state| output(state, "output", reader)).collect();
    }
    let alphabet = labels::sort(&symbols, rules.iter_mut().flat_map(|rule| &mut rule.label));
    let automaton = Automaton::new(alphabet, diagram.names.clone(), diagram.start, [], rules);
    let build = if is_mealy { Transducer::mealy } else { Transducer::moore };
    let transducer = build(automaton, outputs.alphabet, written);
    if let Some((first, second)) = transducer.choice() {
        let state = diagram.names.name(transducer.automaton().rule(first).from).into();
        let related = (first != second).then(|| spans[first.index()]);
        reader.report_at(spans[second.index()], related, Problem::Choice { state });
    }
    Some(diagram.lowered(transducer, spans, reader))
}
