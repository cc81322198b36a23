//! Regular expressions, with nothing but `+`, concatenation, `*` and `!` for the empty word.

use super::spelling::element;
use super::{BYTE_COST, Change, Obstacle, Writer};
use crate::regular::{self, Expression, Node, NodeId};
use crate::words::{Budget, Exhausted};

/// JFLAP has no way to quote these.
const OPERATORS: [char; 7] = ['+', '*', '(', ')', '!', 'λ', 'ε'];
const EMPTY_WORD: &str = "!";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Union,
    Concatenation,
    Atom,
}

#[derive(Clone)]
struct Part {
    text: String,
    binding: Binding,
}

impl Part {
    fn atom(text: &str) -> Self {
        Self { text: text.into(), binding: Binding::Atom }
    }

    fn within(&self, binding: Binding) -> String {
        if self.binding < binding { format!("({})", self.text) } else { self.text.clone() }
    }

    fn joined(mut parts: Vec<Self>, sign: &str, binding: Binding) -> Option<Self> {
        if parts.len() < 2 {
            return parts.pop();
        }
        Some(Self { text: parts.iter().map(|part| part.within(binding)).collect::<Vec<_>>().join(sign), binding })
    }

    fn union(parts: Vec<Self>) -> Option<Self> {
        Self::joined(parts, "+", Binding::Union)
    }

    /// JFLAP refuses `!` as a factor.
    fn concatenation(mut parts: Vec<Self>) -> Self {
        parts.retain(|part| part.text != EMPTY_WORD);
        Self::joined(parts, "", Binding::Concatenation).unwrap_or_else(|| Self::atom(EMPTY_WORD))
    }

    fn repeated(self, min: u32, max: Option<u32>, budget: &Budget) -> Result<Self, Exhausted> {
        if self.text == EMPTY_WORD {
            return Ok(self);
        }
        budget.spend((BYTE_COST * (32 + self.text.len())).saturating_mul(max.unwrap_or(min) as usize))?;
        let mut parts = vec![self.clone(); min as usize];
        match max {
            None => parts.push(Self { text: self.within(Binding::Atom) + "*", binding: Binding::Concatenation }),
            Some(max) => {
                parts.extend((min..max).filter_map(|_| Self::union(vec![self.clone(), Self::atom(EMPTY_WORD)])))
            }
        }
        Ok(Self::concatenation(parts))
    }
}

/// `None` for the empty language, which JFLAP has no sign for. The expression has no complement or intersection.
fn spell(expression: &Expression, id: NodeId, budget: &Budget) -> Result<Option<Part>, Exhausted> {
    let node = expression.node(id);
    let mut children = Vec::new();
    for &child in node.children() {
        children.push(spell(expression, child, budget)?);
    }
    let part = match node {
        Node::Empty | Node::Complement(_) | Node::Intersection(_) => None,
        Node::Epsilon => Some(Part::atom(EMPTY_WORD)),
        Node::Class(symbols) => {
            Part::union(symbols.iter().map(|&symbol| Part::atom(expression.alphabet().name(symbol))).collect())
        }
        Node::Union(_) => Part::union(children.into_iter().flatten().collect()),
        Node::Concatenation(_) => children.into_iter().collect::<Option<_>>().map(Part::concatenation),
        &Node::Repeat { min, max, .. } => match children.pop().flatten() {
            Some(part) => Some(part.repeated(min, max, budget)?),
            None => (min == 0).then(|| Part::atom(EMPTY_WORD)),
        },
    };
    budget.spend(32 + BYTE_COST * part.as_ref().map_or(0, |part| part.text.len()))?;
    Ok(part)
}

impl Writer<'_> {
    pub(super) fn expression(&mut self, expression: &Expression) -> Result<String, Obstacle> {
        let (alphabet, budget) = (expression.alphabet(), self.budget);
        let automaton = || regular::positions(expression, budget).map(|(automaton, _)| automaton);
        let is_extended = expression.find(|node| matches!(node, Node::Complement(_) | Node::Intersection(_))).is_some();
        let part = if alphabet.iter().any(|name| name.contains(OPERATORS)) {
            None
        } else if is_extended {
            let plain = regular::to_expression(&automaton()?.to_nfa(), alphabet, budget)?;
            spell(&plain, plain.root(), budget)?
        } else {
            spell(expression, expression.root(), budget)?
        };
        let Some(part) = part else {
            self.changes.insert(Change::AsAutomaton);
            return self.automaton(&automaton()?);
        };
        self.changes.extend(is_extended.then_some(Change::Operators));
        Ok(format!("  <type>re</type>\n  {}\n", element("expression", &part.text)))
    }
}
