//! Pushdown automata. The file does not say how they accept.

use rustc_hash::FxHashSet;

use super::diagram::Diagram;
use super::xml::Element;
use super::{Doubt, Problem, labels};
use crate::context_free::{Acceptance, Pda, PdaRule, StackSymbol, StackWord};
use crate::notation::Lowered;
use crate::notation::reader::Reader;
use crate::notation::symbols::Symbols;
use crate::words::Id;

const BOTTOM: &str = "Z";

pub fn read(root: Element, reader: &mut Reader) -> Option<Lowered> {
    let diagram = Diagram::main(root, reader)?;
    let (mut symbols, mut stack) = (Symbols::new(reader), Symbols::open([BOTTOM].into_iter().collect()));
    let pushed: FxHashSet<char> =
        diagram.transitions.iter().flat_map(|to| to.element.field("push").0.chars().collect::<Vec<_>>()).collect();
    let (mut rules, mut spans, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    for transition in &diagram.transitions {
        let (label, at) = transition.element.field("read");
        labels::warn(reader, &label, at, labels::doubt_of_move(&label));
        let input = labels::word(&label, at, &mut symbols, reader);
        let [pop, push] = ["pop", "push"].map(|name| {
            let (label, at) = transition.element.field(name);
            let is_bottom =
                matches!(&*label, "Z0" | "Z₀") || label.chars().any(|c| "z$#⊥".contains(c) && !pushed.contains(&c));
            labels::warn(reader, &label, at, is_bottom.then_some(Doubt::Bottom).or(labels::doubt_of_move(&label)));
            let word = labels::word(&label, at, &mut stack, reader)?;
            Some(word.iter().map(|symbol| StackSymbol::new(symbol.index())).collect::<StackWord>())
        });
        let (Some(input), Some(pop), Some(push)) = (input, pop, push) else { continue };
        let rule = PdaRule { from: transition.from, input, pop, to: transition.to, push };
        if seen.insert(rule.clone()) {
            rules.push(rule);
            spans.push(reader.span(transition.element.source()));
        }
    }
    let usual = if diagram.has_final() { Acceptance::FinalState } else { Acceptance::EmptyStack };
    let (acceptance, bottom) = (reader.context.accept_by.unwrap_or(usual), StackSymbol::new(0));
    if !diagram.has_final() && acceptance != Acceptance::EmptyStack {
        diagram.report(reader, Problem::NoFinal);
    } else if acceptance != Acceptance::FinalState && !rules.iter().any(|rule| rule.pop.contains(&bottom)) {
        diagram.report(reader, Problem::BottomStays);
    }
    let pda = Pda {
        alphabet: labels::sort(&symbols, rules.iter_mut().flat_map(|rule| &mut rule.input)),
        stack_alphabet: stack.alphabet.iter().collect(),
        states: diagram.names.clone(),
        starts: diagram.start.into_iter().collect(),
        initial_stack: StackWord::from_slice(&[bottom]),
        finals: diagram.finals.clone(),
        acceptance,
        rules,
    };
    Some(diagram.lowered(pda, spans, reader))
}
