//! From an expression to an ε-NFA, part by part.

use super::figure::Figure;
use super::{Script, Worked};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::notation::show_term;
use crate::regular::{Expression, Induction, Node, Part, by_induction};
use crate::words::{Budget, Id, State};

pub fn steps(expression: &Expression, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    let Induction { automaton, parts } = budget.at_most(Budget::LIVE, |budget| by_induction(expression, budget))?;
    script.has_room(parts.iter().filter(|part| !part.is_copy).count())?;
    let whole = Figure::nfa(automaton.clone());
    let figure = |part: &Part| whole.piece(part.states.clone(), part.rules.clone(), [part.start], [part.end]);
    let term = |part: &Part| show_term(expression, part.node);
    for part in parts.iter().filter(|part| !part.is_copy) {
        let operands: Vec<&Part> = part.operands.iter().map(|&operand| &parts[operand]).collect();
        let name = |state| automaton.states().name(state);
        let mut sentence =
            sentence(expression.node(part.node), term(part), name(part.start), name(part.end), operands.len());
        if script.steps.is_empty() {
            sentence = phrase!("automata-induction-idea").and(sentence);
        }
        let shown = operands.iter().filter(|operand| !operand.is_copy);
        let mut before: Vec<Exhibit> =
            shown.map(|operand| figure(operand).plain().captioned(term(operand).into())).collect();
        if before.is_empty() {
            before.push(Exhibit::lines(vec![show_term(expression, expression.root())]));
        }
        let old = operands.iter().rfind(|operand| !operand.is_copy);
        let (state, rule) = old.map_or((part.states.start, part.rules.start), |old| (old.states.end, old.rules.end));
        let after = figure(part).marked(rule..part.rules.end, (state..part.states.end).map(State::new));
        script.step(sentence, before, [after.captioned(term(part).into())])?;
    }
    script.finish(automaton)
}

fn sentence(node: &Node, part: String, start: &str, end: &str, operands: usize) -> Phrase {
    let key = match node {
        Node::Empty => "automata-induction-empty",
        Node::Class(symbols) if symbols.len() == 1 => "automata-induction-symbol",
        Node::Class(_) => "automata-induction-class",
        Node::Union(_) => "automata-induction-union",
        Node::Intersection(_) | Node::Complement(_) => "automata-induction-extended",
        _ if operands == 0 => "automata-induction-epsilon",
        Node::Repeat { min: 0, max: None, .. } => "automata-induction-star",
        Node::Repeat { min: 1, max: None, .. } => "automata-induction-plus",
        Node::Repeat { min: 0, max: Some(1), .. } => "automata-induction-option",
        Node::Repeat { max: None, .. } => "automata-induction-at-least",
        Node::Repeat { .. } => "automata-induction-counter",
        Node::Epsilon | Node::Concatenation(_) => "automata-induction-concatenation",
    };
    phrase!(key, part = part, start = start, end = end, copies = operands)
}
