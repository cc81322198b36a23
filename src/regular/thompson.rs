//! From an expression to an automaton, by induction (after Thompson).
//!
//! A part is built between two given states, and never adds a move into the first or out of the
//! second. So alternatives can share both, and the result is linear in the expression once its
//! counters are unrolled. Only a complement is determinised.

use super::closure::product;
use super::{Automaton, Dfa, Expression, Nfa, NfaBuilder, Node, NodeId, minimal_dfa, remove_epsilon};
use crate::words::{Budget, Exhausted, Id, Names, State};

pub fn thompson(expression: &Expression, budget: &Budget) -> Result<Nfa, Exhausted> {
    Ok(compile(expression, expression.root(), budget)?.0)
}

/// The position automaton (Glushkov): a state for each occurrence of a symbol, and no ε-moves.
/// With it comes, for each rule, the node whose symbol it reads.
pub fn positions(expression: &Expression, budget: &Budget) -> Result<(Automaton, Vec<NodeId>), Exhausted> {
    let (nfa, nodes) = compile(expression, expression.root(), budget)?;
    let free = remove_epsilon(&nfa, budget)?;
    let automaton = Automaton::from_nfa(&free.nfa, expression.alphabet(), Names::numbered("q", free.nfa.len()));
    let read = automaton.rules().iter().map(|rule| nodes[free.origin[rule.to.index()].index()]).collect();
    Ok((automaton, read))
}

/// The automaton of one node, and the node that each state was made for.
fn compile(expression: &Expression, node: NodeId, budget: &Budget) -> Result<(Nfa, Vec<NodeId>), Exhausted> {
    let mut compiler = Compiler { expression, budget, builder: NfaBuilder::default(), nodes: Vec::new() };
    let (start, end) = (compiler.state(node)?, compiler.state(node)?);
    compiler.build(node, start, end)?;
    Ok((compiler.builder.build(expression.alphabet().len(), vec![start], [end]), compiler.nodes))
}

struct Compiler<'a> {
    expression: &'a Expression,
    budget: &'a Budget,
    builder: NfaBuilder,
    nodes: Vec<NodeId>,
}

impl Compiler<'_> {
    fn state(&mut self, node: NodeId) -> Result<State, Exhausted> {
        self.budget.spend(16)?;
        self.nodes.push(node);
        Ok(self.builder.add_state())
    }

    fn build(&mut self, id: NodeId, from: State, to: State) -> Result<(), Exhausted> {
        self.budget.spend(8)?;
        match self.expression.node(id) {
            Node::Empty => {}
            Node::Epsilon => self.builder.add(from, None, to),
            Node::Class(symbols) => {
                self.budget.spend(8 * symbols.len())?;
                let position = self.state(id)?;
                symbols.iter().for_each(|&symbol| self.builder.add(from, Some(symbol), position));
                self.builder.add(position, None, to);
            }
            Node::Union(parts) => parts.iter().try_for_each(|&part| self.build(part, from, to))?,
            Node::Concatenation(parts) => {
                let end = parts.iter().try_fold(from, |at, &part| self.append(part, at))?;
                self.builder.add(end, None, to);
            }
            &Node::Repeat { of, min, max } => self.repeat(of, min, max, from, to)?,
            Node::Intersection(parts) => self.intersect(id, parts, from, to)?,
            &Node::Complement(of) => self.complement(id, of, from, to)?,
        }
        Ok(())
    }

    /// Builds `part` after `from`, and returns the new state at its end.
    fn append(&mut self, part: NodeId, from: State) -> Result<State, Exhausted> {
        let end = self.state(part)?;
        self.build(part, from, end)?;
        Ok(end)
    }

    fn repeat(&mut self, of: NodeId, min: u32, max: Option<u32>, from: State, to: State) -> Result<(), Exhausted> {
        let mut at = from;
        // With no upper bound, the last required copy is the loop itself.
        for copies in 0..max.unwrap_or(min.saturating_sub(1)) {
            if copies >= min {
                self.builder.add(at, None, to);
            }
            at = self.append(of, at)?;
        }
        if max.is_none() {
            let entry = self.state(of)?;
            self.builder.add(at, None, entry);
            let exit = self.append(of, entry)?;
            self.builder.add(exit, None, entry);
            at = if min == 0 { entry } else { exit };
        }
        self.builder.add(at, None, to);
        Ok(())
    }

    #[inline(never)]
    fn intersect(&mut self, id: NodeId, parts: &[NodeId], from: State, to: State) -> Result<(), Exhausted> {
        let mut result: Option<Nfa> = None;
        for &part in parts {
            let next = remove_epsilon(&compile(self.expression, part, self.budget)?.0, self.budget)?.nfa;
            result = Some(match result {
                Some(so_far) => product(&so_far, &next, self.budget)?.0,
                None => next,
            });
        }
        result.map_or(Ok(()), |nfa| self.embed(id, &nfa, from, to))
    }

    #[inline(never)]
    fn complement(&mut self, id: NodeId, of: NodeId, from: State, to: State) -> Result<(), Exhausted> {
        let dfa = minimal_dfa(&compile(self.expression, of, self.budget)?.0, self.budget)?;
        let (dfa, universe) = (dfa.complement(), self.expression.universe());
        let mut inside = NfaBuilder::with_states(dfa.len());
        for (p, symbol, q) in dfa.edges().filter(|(_, symbol, _)| symbol.index() < universe) {
            inside.add(p, Some(symbol), q);
        }
        self.embed(id, &inside.build(dfa.symbols(), vec![Dfa::START], dfa.finals()), from, to)
    }

    fn embed(&mut self, id: NodeId, nfa: &Nfa, from: State, to: State) -> Result<(), Exhausted> {
        self.budget.spend(8 * nfa.size())?;
        let states = (0..nfa.len()).map(|_| self.state(id)).collect::<Result<Vec<_>, _>>()?;
        nfa.starts().iter().for_each(|start| self.builder.add(from, None, states[start.index()]));
        nfa.edges().for_each(|(p, symbol, q)| self.builder.add(states[p.index()], symbol, states[q.index()]));
        nfa.finals().for_each(|end| self.builder.add(states[end.index()], None, to));
        Ok(())
    }
}
