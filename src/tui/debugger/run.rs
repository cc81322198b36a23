//! Everything that the debugger shows of one word on one text.

use super::derivation::Derivation;
use super::probe::{Probe, Probed, Prospect};
use crate::context_free::{self, Ambiguity, Side};
use crate::model::Model;
use crate::notation::{self, Document, Span};
use crate::run::{self, ActiveStates, Configuration, Machine, Outcome, Step, Walk};
use crate::tui::command::{self, Figure};
use crate::tui::job::Source;
use crate::words::{Budget, Exhausted, SpelledWord, State};

/// A longer computation would slow the keys that redraw its trees.
const MOST_STEPS: usize = 100_000;
/// The search for an ambiguous word stops at this length, if its budget lasts that long.
const LONGEST_AMBIGUOUS: usize = 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Word {
    Typed(String),
    /// A counterexample, whose symbols need not survive being typed.
    Spelled(SpelledWord),
    /// A shortest word with two parse trees, yet to be found.
    Ambiguous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The text has an error in this line, counted from 1.
    Error(usize),
    NothingToRun,
    TooLarge,
    NotContextFree,
    /// No word up to this length has two parse trees.
    Unambiguous(usize),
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
    /// Whether a configuration can have several successors.
    pub branches: bool,
    /// For a nondeterministic finite automaton, all its computations at once.
    pub sets: Vec<ActiveStates>,
    pub(super) derivation: Option<Derivation>,
    /// While the learner picks each step: the successor under the cursor. The walk then ends at its position.
    pub(super) pick: Option<usize>,
    pub(super) prospect: Prospect,
    /// Counts the changes to the walk's steps.
    pub(super) revision: usize,
    pub(super) source: Source,
    /// The computation first shown: an accepting one, if there is one.
    best: Walk,
    document: Document,
}

/// The part of the text that made the current step.
pub struct Cause<'a> {
    pub span: Span,
    /// Counted from 1.
    pub line: usize,
    pub text: &'a str,
}

impl Run {
    pub fn new(source: &Source, word: &Word, side: Side, budget: &Budget) -> Result<Self, Failure> {
        let document = source.read();
        let model = source.model(&document)?;
        if matches!(model, Model::Grammar(_)) {
            return Err(Failure::NotContextFree);
        }
        let machine = Machine::new(model, budget)?.with_side(side);
        let word = match (word, model) {
            (Word::Typed(text), _) => notation::read_word(text, machine.alphabet()),
            (Word::Spelled(word), _) => word.over(machine.alphabet()),
            (Word::Ambiguous, Model::Cfg(cfg)) => {
                let search = |part: &Budget| context_free::shortest_ambiguous(cfg, LONGEST_AMBIGUOUS, part);
                match budget.at_most(budget.left() / 2, search)? {
                    Ambiguity::Found(word, _) => SpelledWord::new(cfg.alphabet(), word),
                    Ambiguity::NoneUpTo(length) => return Err(Failure::Unambiguous(length)),
                }
            }
            (Word::Ambiguous, _) => return Err(Failure::NotContextFree),
        };
        let outcome = machine.decide(&word, budget);
        let steps = machine.computation(&word.symbols, budget)?;
        if steps.len() > MOST_STEPS {
            return Err(Failure::TooLarge);
        }
        let best = Walk::new(&machine, &word, steps).ok_or(Failure::NothingToRun)?;
        let (branches, sets) = match &machine {
            Machine::Finite { automaton, .. } if automaton.is_deterministic() => (false, Vec::new()),
            Machine::Finite { automaton, .. } => (true, run::active_states(automaton, &word.symbols, budget)?),
            _ => (true, Vec::new()),
        };
        Ok(Self {
            expected: source.exercise.as_ref().and_then(|exercise| exercise.expects(&word, budget)),
            derivation: Derivation::new(&machine, &word, best.steps(), budget),
            walk: best.clone(),
            pick: None,
            prospect: Prospect::Complete,
            revision: 0,
            source: source.clone(),
            machine,
            word,
            outcome,
            branches,
            sets,
            best,
            document,
        })
    }

    pub fn is_expression(&self) -> bool {
        matches!(self.document.model(), Some(Model::Expression(_)))
    }

    pub fn state(&self) -> Option<State> {
        self.walk.current().to.state()
    }

    pub fn cause(&self) -> Option<Cause<'_>> {
        self.cause_of(self.walk.current())
    }

    pub(super) fn cause_of(&self, step: &Step) -> Option<Cause<'_>> {
        let span = self.document.rule_span(self.machine.origin(step.rule?))?;
        Some(Cause { span, line: self.source.line_of(span.start), text: self.source.text.get(span.range())? })
    }

    pub fn show(&self, configuration: &Configuration) -> String {
        notation::show_configuration(&self.machine, &self.word, configuration)
    }

    /// A grammar's step is best told by its rule, a machine's by where it leads.
    pub(super) fn show_choice(&self, step: &Step) -> String {
        match (&self.derivation, step.rule) {
            (Some(derivation), Some(rule)) => derivation.show_rule(rule),
            _ => self.show(&step.to),
        }
    }

    pub(super) fn offers(&self, key: command::Step) -> bool {
        use command::Step::{Best, Branch, Open, Pick, Play, Side};
        match key {
            Branch(_) | Pick | Best => self.branches,
            Side | Open(Figure::Chart) => self.derivation.is_some(),
            Open(Figure::TwoTrees) => self.derivation.as_ref().is_some_and(|derivation| derivation.two_trees.is_some()),
            Play => self.pick.is_none(),
            _ => true,
        }
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.walk.position() + 1 == self.walk.steps().len()
    }

    pub(super) fn is_on_best(&self) -> bool {
        self.revision == 0 || self.walk.steps() == self.best.steps()
    }

    pub(super) fn ends_accepting(&self) -> bool {
        self.walk.steps().last().is_some_and(|last| self.machine.is_accepting(&self.word.symbols, &last.to))
    }

    pub(super) fn forward(&mut self) {
        match self.pick {
            None => self.walk.jump(self.walk.position() + 1),
            Some(pick) if !self.walk.is_accepting() && self.walk.choose(pick) => {
                self.pick = Some(0);
                self.revise(Prospect::Awaited);
            }
            Some(_) => {}
        }
    }

    /// Going back takes the learner's own steps back.
    pub(super) fn go_to(&mut self, position: usize) {
        self.walk.jump(position);
        if self.pick.is_some() && !self.is_at_end() {
            let undone = &self.walk.steps()[self.walk.position() + 1];
            self.pick = self.walk.successors().iter().position(|step| step == undone).or(Some(0));
            self.take(self.walk.steps()[..=self.walk.position()].to_vec());
        }
    }

    /// Takes another branch at the current step, or moves the cursor among the next steps.
    pub(super) fn switch_branch(&mut self, by: isize) {
        if let Some(pick) = self.pick {
            self.pick = Some((pick as isize + by).rem_euclid(self.walk.successors().len().max(1) as isize) as usize);
        } else if self.walk.alternatives().len() > 1 {
            self.walk.switch_branch(by);
            self.take(self.walk.steps().to_vec());
        }
    }

    /// Stands at the end of these steps. Where they lead is known only if they begin the best computation.
    pub(super) fn take(&mut self, steps: Vec<Step>) {
        let position = steps.len().saturating_sub(1);
        let is_known = self.pick.is_none() && self.best.steps().starts_with(&steps);
        let Some(walk) = (if is_known { Some(self.best.clone()) } else { Walk::new(&self.machine, &self.word, steps) })
        else {
            return;
        };
        self.walk = walk;
        self.walk.jump(position);
        self.revise(if is_known { Prospect::Complete } else { Prospect::Awaited });
    }

    /// The learner takes over here, or at the start if there is nothing left to do here.
    pub(super) fn begin_picking(&mut self) {
        let position = if self.is_at_end() { 0 } else { self.walk.position() };
        self.pick = Some(0);
        self.take(self.walk.steps()[..=position].to_vec());
        if position == 0 && self.machine.initial(&self.word.symbols).len() == 1 {
            self.prospect = if self.outcome == Outcome::Accepted { Prospect::Open } else { Prospect::Unknown };
        }
    }

    pub(super) fn end_picking(&mut self) {
        self.pick = None;
        self.take(self.walk.steps().to_vec());
    }

    /// Goes to where the best computation and the one on screen part.
    pub(super) fn show_best(&mut self) {
        let shared = self.walk.steps().iter().zip(self.best.steps()).take_while(|(own, best)| own == best).count();
        let position = shared.min(self.walk.position());
        self.pick = None;
        self.take(self.best.steps().iter().take(position + 1).cloned().collect());
    }

    /// The question that the last change raises, if any.
    pub(super) fn probe(&self) -> Option<Probe> {
        (self.prospect == Prospect::Awaited).then(|| Probe {
            machine: self.machine.clone(),
            word: self.word.symbols.clone(),
            steps: self.walk.steps().to_vec(),
            by_hand: self.pick.is_some(),
        })
    }

    pub(super) fn learn(&mut self, probed: Probed) {
        match probed {
            Probed::Continuation(steps) if steps.len() <= MOST_STEPS => {
                let position = self.walk.position();
                self.walk.jump(usize::MAX);
                self.walk.follow(steps);
                self.walk.jump(position);
                self.revise(Prospect::Complete);
            }
            Probed::Continuation(_) => self.prospect = Prospect::Unknown,
            Probed::Prospect(prospect) => self.prospect = prospect,
        }
    }

    fn revise(&mut self, prospect: Prospect) {
        (self.prospect, self.revision) = (prospect, self.revision + 1);
        if let Some(derivation) = &mut self.derivation {
            derivation.follow(&self.machine, self.walk.steps());
        }
    }
}
