//! Everything that the debugger shows of one word on one text.

use crate::model::Model;
use crate::notation::{self, Document, Span};
use crate::run::{self, ActiveStates, Configuration, Machine, Outcome, Walk};
use crate::tui::job::Source;
use crate::words::{Budget, Exhausted, SpelledWord, State};

/// How far one key follows a branch that the learner picked.
const STEPS_AHEAD: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Word {
    Typed(String),
    /// A counterexample, whose symbols need not survive being typed.
    Spelled(SpelledWord),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The text has an error in this line, counted from 1.
    Error(usize),
    NothingToRun,
    TooLarge,
}

impl From<Exhausted> for Failure {
    fn from(_: Exhausted) -> Self {
        Self::TooLarge
    }
}

pub struct Run {
    pub machine: Machine,
    pub word: SpelledWord,
    pub outcome: Outcome,
    /// Whether the exercise wants the word accepted.
    pub expected: Option<bool>,
    pub walk: Walk,
    /// Whether the machine is nondeterministic.
    pub branches: bool,
    /// For a nondeterministic finite automaton, all its computations at once.
    pub sets: Vec<ActiveStates>,
    /// The computation first shown: an accepting one, if there is one.
    best: Walk,
    document: Document,
    source: Source,
}

/// The part of the text that made the current step.
pub struct Cause<'a> {
    pub span: Span,
    /// Counted from 1.
    pub line: usize,
    pub text: &'a str,
}

impl Run {
    pub fn new(source: &Source, word: &Word, budget: &Budget) -> Result<Self, Failure> {
        let document = source.read();
        let model = document.model().ok_or_else(|| match document.errors().next() {
            Some(error) => Failure::Error(source.line_of(error.span.start)),
            None => Failure::NothingToRun,
        })?;
        let machine = Machine::new(model, budget)?;
        let word = match word {
            Word::Typed(text) => notation::read_word(text, machine.alphabet()),
            Word::Spelled(word) => word.over(machine.alphabet()),
        };
        let outcome = machine.decide(&word, budget);
        let best = Walk::new(&machine, &word, machine.computation(&word.symbols, budget)?);
        let best = best.ok_or(Failure::NothingToRun)?;
        let Machine::Finite { automaton, .. } = &machine else { return Err(Failure::NothingToRun) };
        let branches = !automaton.is_deterministic();
        let sets = if branches { run::active_states(automaton, &word.symbols, budget)? } else { Vec::new() };
        let expected = source.exercise.as_ref().and_then(|exercise| exercise.expects(&word, budget));
        let (walk, source) = (best.clone(), source.clone());
        Ok(Self { machine, word, outcome, expected, walk, branches, sets, best, document, source })
    }

    pub fn is_expression(&self) -> bool {
        matches!(self.document.model(), Some(Model::Expression(_)))
    }

    pub fn state(&self) -> State {
        self.walk.current().to.state().unwrap_or(State::FIRST)
    }

    pub fn cause(&self) -> Option<Cause<'_>> {
        let span = self.document.rule_span(self.machine.origin(self.walk.current().rule?))?;
        Some(Cause { span, line: self.source.line_of(span.start), text: self.source.text.get(span.range())? })
    }

    pub fn show(&self, configuration: &Configuration) -> String {
        notation::show_configuration(&self.machine, &self.word, configuration)
    }

    pub fn is_at_end(&self) -> bool {
        self.walk.position() + 1 == self.walk.steps().len()
    }

    pub fn go_to_end(&mut self) {
        self.walk.jump(usize::MAX);
        for _ in 0..STEPS_AHEAD {
            if !self.walk.forward() {
                break;
            }
        }
    }

    /// Takes another branch at the current step, and shows where it leads.
    pub fn switch_branch(&mut self, by: isize) {
        let position = self.walk.position();
        self.walk.switch_branch(by);
        if self.best.steps().get(..=position) == self.walk.steps().get(..=position) {
            self.walk = self.best.clone();
        } else {
            self.go_to_end();
        }
        self.walk.jump(position);
    }
}
