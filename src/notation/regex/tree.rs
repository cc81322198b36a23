//! The nodes of an expression under construction. Classes and `Σ` are completed at the end, when
//! the alphabet is known.

use super::lex::{Class, Member};
use super::{MAX_SIZE, Problem};
use crate::notation::reader::Reader;
use crate::notation::symbols::{Symbols, show_alphabet};
use crate::notation::tokens::first_char;
use crate::notation::{self, Lowered, Span};
use crate::regular::{Expression, MAX_DEPTH, Node, NodeId};
use crate::words::{Id, Symbol};

/// A node, and its text with any brackets around it.
#[derive(Clone, Copy)]
pub struct Part {
    pub id: NodeId,
    pub span: Span,
}

pub struct Tree {
    pub symbols: Symbols,
    nodes: Vec<Node>,
    spans: Vec<Span>,
    /// The classes that list what they leave out, in ascending order.
    negated: Vec<NodeId>,
    /// How many symbols the ranges had to look at.
    range_work: usize,
}

impl Tree {
    pub fn new(symbols: Symbols) -> Self {
        Self { symbols, nodes: Vec::new(), spans: Vec::new(), negated: Vec::new(), range_work: 0 }
    }

    pub fn add(&mut self, node: Node, span: Span) -> Part {
        self.nodes.push(node);
        self.spans.push(span);
        Part { id: NodeId::new(self.nodes.len() - 1), span }
    }

    /// Takes the parts out of the list, as one part if there are any.
    pub fn join(&mut self, parts: &mut Vec<Part>, node: fn(Vec<NodeId>) -> Node) -> Option<Part> {
        if let [first, .., last] = parts[..] {
            return Some(self.add(node(parts.drain(..).map(|part| part.id).collect()), first.span.to(last.span)));
        }
        parts.pop()
    }

    /// Any symbol but these.
    pub fn all_but(&mut self, symbols: Vec<Symbol>, span: Span) -> Part {
        let part = self.add(Node::Class(symbols), span);
        self.negated.push(part.id);
        part
    }

    /// Fails only if a limit is passed.
    pub fn class(&mut self, class: &Class, at: &str, reader: &mut Reader) -> Result<Part, Problem> {
        if !class.closed {
            reader.report(first_char(at), notation::Problem::UnclosedBracket { closing: ']' });
        }
        let mut symbols = Vec::new();
        for (index, Member { at, first, last }) in class.members.iter().enumerate() {
            let is_inner = index > 0 && index + 1 < class.members.len();
            let is_declared = self.symbols.declared.as_ref().map(|declared| declared.contains(first));
            if is_inner && matches!(*at, "," | "|") && is_declared != Some(true) {
                reader.report(at, Problem::SeparatorInClass { separator: (*at).into() });
                if is_declared.is_some() && !reader.context.judged {
                    continue;
                }
            }
            match last.as_ref().map(|last| (only_char(first), only_char(last))) {
                None => symbols.extend(self.symbols.resolve(first, at, reader)),
                Some((Some(first), Some(last))) if first <= last => {
                    symbols.extend(self.range(first, last, at, reader)?)
                }
                Some(_) => reader.report(at, Problem::BadRange),
            }
        }
        let span = reader.span(at);
        Ok(if class.negated { self.all_but(symbols, span) } else { self.add(Node::Class(symbols), span) })
    }

    /// A range keeps to a known alphabet, so that `[a-z]` means "any letter of it".
    fn range(&mut self, first: char, last: char, at: &str, reader: &mut Reader) -> Result<Vec<Symbol>, Problem> {
        let (symbols, work): (Vec<Symbol>, _) = match &self.symbols.declared {
            Some(declared) => {
                let is_inside =
                    |&symbol: &Symbol| only_char(declared.name(symbol)).is_some_and(|c| first <= c && c <= last);
                let symbols: Vec<Symbol> = declared.ids().filter(is_inside).collect();
                if symbols.is_empty() {
                    reader.report(at, Problem::EmptyRange { alphabet: show_alphabet(declared) });
                }
                (symbols, declared.len())
            }
            None => {
                let resolve = |c: char| self.symbols.resolve(c.encode_utf8(&mut [0; 4]), at, reader);
                let symbols: Vec<Symbol> = (first..=last).map_while(resolve).collect();
                let work = symbols.len();
                (symbols, work)
            }
        };
        self.range_work += work;
        if self.range_work > MAX_SIZE { Err(Problem::TooLarge { limit: MAX_SIZE }) } else { Ok(symbols) }
    }

    /// Fails only if a limit is passed.
    pub fn finish(mut self, root: NodeId, reader: &mut Reader) -> Result<Lowered, Problem> {
        let mut alphabet = self.symbols.ordered();
        let renamed = self.symbols.alphabet.embed_in(&mut alphabet);
        // A slip that widens the alphabet must not change what Σ and complements mean.
        let universe = self.symbols.declared.as_ref().unwrap_or(&alphabet).len();
        if self.negated.len().saturating_mul(universe) > MAX_SIZE {
            return Err(Problem::TooLarge { limit: MAX_SIZE });
        }
        let mut first_relative = None;
        for (index, node) in self.nodes.iter_mut().enumerate() {
            let is_negated = self.negated.binary_search(&NodeId::new(index)).is_ok();
            if is_negated || matches!(node, Node::Complement(_)) {
                first_relative.get_or_insert(self.spans[index]);
            }
            if let Node::Class(symbols) = node {
                symbols.iter_mut().for_each(|symbol| *symbol = renamed[symbol.index()]);
                symbols.sort_unstable();
                symbols.dedup();
                if is_negated {
                    *symbols = Symbol::all(universe).filter(|symbol| symbols.binary_search(symbol).is_err()).collect();
                }
            }
        }
        if let Some(span) = first_relative.filter(|_| self.symbols.declared.is_none() && !reader.has_errors()) {
            reader.report_at(span, None, Problem::GatheredAlphabet { alphabet: show_alphabet(&alphabet) });
        }
        let expression = Expression::new(alphabet, self.nodes, root).ok_or(Problem::TooDeep { limit: MAX_DEPTH })?;
        Ok(Lowered { model: expression.within(universe).into(), rule_spans: self.spans, state_spans: Vec::new() })
    }
}

fn only_char(name: &str) -> Option<char> {
    name.parse().ok()
}
