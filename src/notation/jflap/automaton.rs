//! Finite automata, whose labels are words or ranges.

use rustc_hash::FxHashSet;

use super::diagram::Diagram;
use super::xml::Element;
use super::{Doubt, Limit, Problem, labels, refuse};
use crate::notation::Lowered;
use crate::notation::reader::Reader;
use crate::notation::symbols::Symbols;
use crate::regular::{Automaton, Rule};
use crate::words::Id;

pub fn read(root: Element, reader: &mut Reader) -> Option<Lowered> {
    let diagram = Diagram::main(root, reader)?;
    let mut symbols = Symbols::new(reader);
    let (mut rules, mut spans, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    let mut size = 0;
    for transition in &diagram.transitions {
        let (label, at) = transition.element.field("read");
        let (words, doubt) = match label.chars().take(6).collect::<Vec<_>>()[..] {
            ['[', first, '-', last, ']'] => {
                ((first..=last).map(String::from).collect(), (first > last).then_some(Doubt::Range))
            }
            _ => (vec![label.clone()], labels::doubt_of_move(&label)),
        };
        labels::warn(reader, &label, at, doubt);
        size += words.len();
        if size > Limit::Expansion.value() {
            return refuse(reader, at, Limit::Expansion);
        }
        let (from, to, span) = (transition.from, transition.to, reader.span(transition.element.source()));
        for label in words.iter().filter_map(|word| labels::word(word, at, &mut symbols, reader)) {
            if seen.insert((from, label.clone(), to)) {
                rules.push(Rule { from, label, to });
                spans.push(span);
            }
        }
    }
    if !diagram.has_final() {
        diagram.report(reader, Problem::NoFinal);
    }
    let alphabet = labels::sort(&symbols, rules.iter_mut().flat_map(|rule| &mut rule.label));
    let finals = diagram.names.ids().filter(|state| diagram.finals[state.index()]);
    let automaton = Automaton::new(alphabet, diagram.names.clone(), diagram.start, finals, rules);
    Some(diagram.lowered(automaton, spans, reader))
}
