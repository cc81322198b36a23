//! Expressions: `+` is union, `*` star, `!` and `λ` the empty word, and all else a symbol.

use std::mem::{replace, take};

use super::xml::Element;
use super::{Doubt, Limit, Problem, labels, refuse};
use crate::notation::reader::Reader;
use crate::notation::symbols::Symbols;
use crate::notation::{self, Lowered};
use crate::regular::{Expression, Node, NodeId};
use crate::words::Id;

/// What is read so far between two parentheses.
#[derive(Default)]
struct Group {
    terms: Vec<NodeId>,
    factors: Vec<NodeId>,
}

impl Group {
    /// `None` if the term is empty.
    fn end_term(&mut self, nodes: &mut Vec<Node>) -> Option<()> {
        self.terms.push(join(take(&mut self.factors), Node::Concatenation, nodes)?);
        Some(())
    }

    fn close(mut self, nodes: &mut Vec<Node>) -> Option<NodeId> {
        self.end_term(nodes)?;
        join(self.terms, Node::Union, nodes)
    }
}

fn add(node: Node, nodes: &mut Vec<Node>) -> NodeId {
    nodes.push(node);
    NodeId::new(nodes.len() - 1)
}

fn join(parts: Vec<NodeId>, node: fn(Vec<NodeId>) -> Node, nodes: &mut Vec<Node>) -> Option<NodeId> {
    if parts.len() > 1 { Some(add(node(parts), nodes)) } else { parts.first().copied() }
}

pub fn read(root: Element, reader: &mut Reader) -> Option<Lowered> {
    let (text, at) = root.field("expression");
    if text.is_empty() {
        return refuse(reader, at, notation::Problem::Blank);
    } else if text.len() > Limit::Expansion.value() {
        return refuse(reader, at, Limit::Expansion);
    }
    let doubts = [
        text.contains(['|', '∪']).then_some(Doubt::Union),
        text.contains(['ε', 'ϵ', 'Λ']).then_some(Doubt::EmptyWord),
        text.contains(char::is_whitespace).then_some(Doubt::NoSpace),
        text.chars().find(|&c| "?[{^∅øΣ·".contains(c)).map(Doubt::Operator),
    ];
    doubts.into_iter().for_each(|doubt| labels::warn(reader, &text, at, doubt));
    let (mut symbols, mut nodes) = (Symbols::new(reader), Vec::new());
    let root = parse(&text, at, &mut symbols, &mut nodes, reader).map_err(|problem| reader.report(at, problem)).ok()?;
    let classes = nodes.iter_mut().filter_map(|node| if let Node::Class(class) = node { Some(class) } else { None });
    let alphabet = labels::sort(&symbols, classes.flatten());
    let rule_spans = vec![reader.span(at); nodes.len()];
    let expression = Expression::new(alphabet, nodes, root).or_else(|| refuse(reader, at, Limit::Nesting))?;
    Some(Lowered { model: expression.into(), rule_spans, state_spans: Vec::new() })
}

fn parse(
    text: &str,
    at: &str,
    symbols: &mut Symbols,
    nodes: &mut Vec<Node>,
    reader: &mut Reader,
) -> Result<NodeId, Problem> {
    let shown = || text.chars().take(60).collect();
    let lacks = |operator| Problem::MissingOperand { operator, expression: shown() };
    let (mut group, mut outer, mut rest) = (Group::default(), Vec::new(), text);
    while let Some(c) = rest.chars().next() {
        let mut length = c.len_utf8();
        match c {
            '(' if outer.len() == Limit::Nesting.value() => return Err(Problem::Beyond(Limit::Nesting)),
            '(' => outer.push(take(&mut group)),
            ')' => {
                let around = outer.pop().ok_or_else(|| Problem::Parentheses { expression: shown() })?;
                let operator = if group.terms.is_empty() { '(' } else { '+' };
                let inner = replace(&mut group, around).close(nodes).ok_or_else(|| lacks(operator))?;
                group.factors.push(inner);
            }
            '+' => group.end_term(nodes).ok_or_else(|| lacks('+'))?,
            '*' => {
                let last = group.factors.last_mut().ok_or_else(|| lacks('*'))?;
                if !matches!(nodes[last.index()], Node::Repeat { .. }) {
                    *last = add(Node::Repeat { of: *last, min: 0, max: None }, nodes);
                }
            }
            '!' | 'λ' => group.factors.push(add(Node::Epsilon, nodes)),
            _ => {
                let name = symbols.next(rest);
                let node = symbols.resolve(name, at, reader).map_or(Node::Empty, |symbol| Node::Class(vec![symbol]));
                group.factors.push(add(node, nodes));
                length = name.len();
            }
        }
        rest = &rest[length..];
    }
    if !outer.is_empty() {
        return Err(Problem::Parentheses { expression: shown() });
    }
    group.close(nodes).ok_or_else(|| lacks('+'))
}
