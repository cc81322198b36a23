//! From an expression to an ε-NFA as the textbooks do it: every part has a start state and a final state of its own.
//!
//! This is the form for people to follow. `thompson` shares states between parts, and is the one to compute with.

use std::ops::Range;

use super::{Automaton, Dfa, Expression, Node, NodeId, Rule, minimal_dfa, thompson};
use crate::words::{Budget, Exhausted, Id, Names, State};

/// The price of a state or a rule.
const PART_COST: usize = 96;

pub struct Induction {
    pub automaton: Automaton,
    /// Operands come before the part that joins them, so the last is the whole.
    pub parts: Vec<Part>,
}

/// The automaton of a subexpression, as a piece of the whole.
#[derive(Clone)]
pub struct Part {
    pub node: NodeId,
    /// Their places among the parts.
    pub operands: Vec<usize>,
    pub start: State,
    pub end: State,
    pub states: Range<usize>,
    pub rules: Range<usize>,
    /// One of the further copies that a counter asks for, or within one.
    pub is_copy: bool,
}

pub fn by_induction(expression: &Expression, budget: &Budget) -> Result<Induction, Exhausted> {
    let mut builder = Builder { expression, budget, states: 0, rules: Vec::new(), parts: Vec::new() };
    let whole = builder.part(expression.root(), false)?;
    let Builder { states, rules, parts, .. } = builder;
    let (alphabet, states) = (expression.alphabet().clone(), Names::numbered("q", states));
    Ok(Induction {
        automaton: Automaton::new(alphabet, states, [parts[whole].start], [parts[whole].end], rules),
        parts,
    })
}

struct Builder<'a> {
    expression: &'a Expression,
    budget: &'a Budget,
    states: usize,
    rules: Vec<Rule>,
    parts: Vec<Part>,
}

impl Builder<'_> {
    fn state(&mut self) -> State {
        self.states += 1;
        State::new(self.states - 1)
    }

    fn link(&mut self, from: State, to: State) {
        self.rules.push(Rule::new(from, &[], to));
    }

    fn part(&mut self, node: NodeId, is_copy: bool) -> Result<usize, Exhausted> {
        let (first_state, first_rule, expression) = (self.states, self.rules.len(), self.expression);
        let operands: Vec<usize> = match expression.node(node) {
            Node::Union(parts) | Node::Concatenation(parts) => {
                parts.iter().map(|&part| self.part(part, is_copy)).collect::<Result<_, _>>()?
            }
            // With no upper bound, the last required copy is the loop itself.
            &Node::Repeat { of, min, max } => (0..max.unwrap_or(min.max(1)))
                .map(|copy| self.part(of, is_copy || copy > 0))
                .collect::<Result<_, _>>()?,
            _ => Vec::new(),
        };
        let ends: Vec<_> = operands.iter().map(|&part| (self.parts[part].start, self.parts[part].end)).collect();
        let size = self.states + self.rules.len();
        let (start, end) = self.join(node, &ends)?;
        self.budget.spend(PART_COST * (1 + self.states + self.rules.len() - size))?;
        let (states, rules) = (first_state..self.states, first_rule..self.rules.len());
        self.parts.push(Part { node, operands, start, end, states, rules, is_copy });
        Ok(self.parts.len() - 1)
    }

    /// Builds a node from the start and final states of its operands, and returns its own.
    #[inline(never)]
    fn join(&mut self, id: NodeId, operands: &[(State, State)]) -> Result<(State, State), Exhausted> {
        let expression = self.expression;
        if let (Node::Concatenation(_), Some(first), Some(last)) =
            (expression.node(id), operands.first(), operands.last())
        {
            operands.windows(2).for_each(|pair| self.link(pair[0].1, pair[1].0));
            return Ok((first.0, last.1));
        }
        let (start, end) = (self.state(), self.state());
        match expression.node(id) {
            Node::Empty => {}
            Node::Epsilon | Node::Concatenation(_) => self.link(start, end),
            Node::Class(symbols) => self.rules.extend(symbols.iter().map(|&symbol| Rule::new(start, &[symbol], end))),
            Node::Union(_) => {
                for &(entry, exit) in operands {
                    self.link(start, entry);
                    self.link(exit, end);
                }
            }
            &Node::Repeat { min, max, .. } => {
                let mut at = start;
                for (copies, &(entry, exit)) in (0..).zip(operands) {
                    self.link(at, entry);
                    if copies >= min {
                        self.link(at, end);
                    }
                    at = exit;
                }
                self.link(at, end);
                if let (None, Some(&(entry, exit))) = (max, operands.last()) {
                    self.link(exit, entry);
                }
            }
            Node::Intersection(_) | Node::Complement(_) => {
                let dfa = minimal_dfa(&thompson(&expression.part(id), self.budget)?, self.budget)?;
                self.embed(&dfa, start, end);
            }
        }
        Ok((start, end))
    }

    fn embed(&mut self, dfa: &Dfa, start: State, end: State) {
        let states: Vec<State> = (0..dfa.len()).map(|_| self.state()).collect();
        self.link(start, states[Dfa::START.index()]);
        self.rules.extend(dfa.edges().map(|(p, symbol, q)| Rule::new(states[p.index()], &[symbol], states[q.index()])));
        dfa.finals().for_each(|state| self.link(states[state.index()], end));
    }
}
