//! Mealy and Moore machines: finite automata that write a word while they read one.
//!
//! A machine stops where no rule applies, and its output is what it has written by then.

mod difference;
mod nearest;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

use super::Automaton;
use crate::words::{Alphabet, Budget, Exhausted, Id, Label, RuleId, SpelledWord, State, Symbol, Word};

#[derive(Clone, Debug)]
pub struct Transducer {
    automaton: Automaton,
    outputs: Alphabet,
    is_moore: bool,
    /// By rule for a Mealy machine, by state for a Moore machine.
    written: Vec<Label>,
    /// The labels of each state as a tree. Its nodes are the states, followed by the places inside labels.
    steps: FxHashMap<(usize, Symbol), Edge>,
    choice: Option<(RuleId, RuleId)>,
}

#[derive(Clone, Copy, Debug)]
struct Edge {
    to: usize,
    /// The first rule whose label takes this edge.
    rule: RuleId,
    ends_label: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Translation {
    pub output: Word,
    /// How many symbols of the input the rules have read.
    pub read: usize,
}

impl Transducer {
    pub fn mealy(automaton: Automaton, outputs: Alphabet, by_rule: Vec<Label>) -> Self {
        Self::new(&automaton, outputs, false, by_rule)
    }

    pub fn moore(automaton: Automaton, outputs: Alphabet, by_state: Vec<Label>) -> Self {
        Self::new(&automaton, outputs, true, by_state)
    }

    fn new(given: &Automaton, outputs: Alphabet, is_moore: bool, written: Vec<Label>) -> Self {
        let (states, start) = (given.states(), given.starts().first().copied());
        let automaton =
            Automaton::new(given.alphabet().clone(), states.clone(), start, states.ids(), given.rules().to_vec());
        let mut transducer = Self { automaton, outputs, is_moore, written, steps: FxHashMap::default(), choice: None };
        for rule in RuleId::all(given.rules().len()) {
            let rival = transducer.insert(rule);
            transducer.choice = transducer.choice.or(rival.map(|rival| (rival, rule)));
        }
        transducer
    }

    /// Adds a rule's label to the tree, or returns the rule that it competes with.
    fn insert(&mut self, id: RuleId) -> Option<RuleId> {
        let rule = self.automaton.rule(id);
        let mut node = rule.from.index();
        for (at, &symbol) in rule.label.iter().enumerate() {
            let ends_label = at + 1 == rule.label.len();
            let to = if ends_label { rule.to.index() } else { self.automaton.states().len() + self.steps.len() };
            let edge = *self.steps.entry((node, symbol)).or_insert(Edge { to, rule: id, ends_label });
            if edge.rule != id && (ends_label || edge.ends_label) {
                let is_copy = self.automaton.rule(edge.rule) == rule && self.of_rule(edge.rule) == self.of_rule(id);
                return (!is_copy).then_some(edge.rule);
            }
            node = edge.to;
        }
        rule.label.is_empty().then_some(id)
    }

    /// The machine without its outputs. Every state is final, so it accepts the inputs that are read to their end.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    pub fn outputs(&self) -> &Alphabet {
        &self.outputs
    }

    pub fn is_moore(&self) -> bool {
        self.is_moore
    }

    /// The first two rules of one state of which one reads a prefix of what the other reads, or an ε-move twice.
    /// A machine that has them describes no function.
    pub fn choice(&self) -> Option<(RuleId, RuleId)> {
        self.choice
    }

    /// What a Moore machine writes on entering `state`.
    pub fn of_state(&self, state: State) -> &[Symbol] {
        self.written.get(state.index()).filter(|_| self.is_moore).map_or(&[], |word| word)
    }

    /// What is written when `rule` is applied.
    pub fn of_rule(&self, rule: RuleId) -> &[Symbol] {
        if self.is_moore {
            return self.of_state(self.automaton.rule(rule).to);
        }
        self.written.get(rule.index()).map_or(&[], |word| word)
    }

    /// What is written before anything is read.
    pub fn of_start(&self) -> &[Symbol] {
        self.automaton.starts().first().map_or(&[], |&start| self.of_state(start))
    }

    pub fn spell(&self, output: &[Symbol]) -> SpelledWord {
        SpelledWord::new(&self.outputs, output.to_vec())
    }

    pub fn translate(&self, input: &[Symbol], budget: &Budget) -> Result<Translation, Exhausted> {
        let mut translation = Translation { output: self.of_start().to_vec(), read: 0 };
        let mut node = self.root();
        for (at, &symbol) in input.iter().enumerate() {
            let Some(edge) = self.edge(node, Some(symbol)) else { break };
            let written = self.of_edge(edge);
            budget.spend(1 + 16 * written.len())?;
            translation.output.extend(written);
            if edge.ends_label {
                translation.read = at + 1;
            }
            node = Some(edge.to);
        }
        Ok(translation)
    }

    /// For an input that is spelled over any alphabet.
    pub fn output(&self, input: &SpelledWord, budget: &Budget) -> Result<SpelledWord, Exhausted> {
        Ok(self.spell(&self.translate(&input.over(self.automaton.alphabet()).symbols, budget)?.output))
    }

    /// What is written on the last symbol of `input`, or at the start if there is none.
    pub fn last_output(&self, input: &SpelledWord, budget: &Budget) -> Result<SpelledWord, Exhausted> {
        let input = input.over(self.automaton.alphabet()).symbols;
        let before = match input.split_last() {
            Some((_, prefix)) => self.translate(prefix, budget)?.output.len(),
            None => 0,
        };
        Ok(self.spell(&self.translate(&input, budget)?.output[before..]))
    }

    /// The state in which the rules end that read exactly `input`.
    pub fn state_after(&self, input: &[Symbol]) -> Option<State> {
        let node =
            input.iter().try_fold(self.root()?, |node, &symbol| Some(self.edge(Some(node), Some(symbol))?.to))?;
        (node < self.automaton.states().len()).then(|| State::new(node))
    }

    fn root(&self) -> Option<usize> {
        self.automaton.starts().first().map(|start| start.index())
    }

    /// There is none for a machine that has stopped, or for a foreign symbol.
    fn edge(&self, node: Option<usize>, symbol: Option<Symbol>) -> Option<Edge> {
        self.steps.get(&(node?, symbol?)).copied()
    }

    fn of_edge(&self, edge: Edge) -> &[Symbol] {
        if edge.ends_label { self.of_rule(edge.rule) } else { &[] }
    }
}
