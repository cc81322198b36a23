//! Everything that the debugger shows of one word on one text.

use super::breakpoints::Stops;
use super::derivation::Derivation;
use super::probe::{Probe, Probed, Prospect};
use super::reel::{self, Reel};
use super::{Output, rewriting, tapes};
use crate::context_free::{self, Ambiguity, Side};
use crate::locale::{Lang, Localized};
use crate::model::Model;
use crate::notation::{self, Document, Span};
use crate::report;
use crate::run::{self, ActiveStates, Configuration, Machine, Outcome, Rejection, Step, Walk};
use crate::tui::command::{self, Figure};
use crate::tui::job::Source;
use crate::turing::Breakpoints;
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
    /// The arguments on which a Turing machine failed.
    Inputs(Vec<SpelledWord>),
    /// A shortest word with two parse trees, yet to be found.
    Ambiguous,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The text has an error in this line, counted from 1.
    Error(usize),
    NothingToRun,
    TooLarge,
    NotContextFree,
    /// No word up to this length has two parse trees.
    Unambiguous(usize),
    /// There is a result, but no step that leads to it: a set has none, and a machine cannot start on a foreign symbol.
    Stepless {
        result: Localized<String>,
        is_accepted: Option<bool>,
        expected: Option<bool>,
    },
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
    /// For a Turing machine. The walk then holds only the steps at hand.
    pub(super) reel: Option<Reel>,
    pub(super) output: Option<Output>,
    /// While the learner picks each step: the successor under the cursor. The walk then ends at its position.
    pub(super) pick: Option<usize>,
    pub(super) prospect: Prospect,
    /// Counts the changes to the walk's steps.
    pub(super) revision: usize,
    pub(super) source: Source,
    /// The computation first shown: an accepting one, if there is one.
    best: Walk,
    pub(super) document: Document,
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
        let machine = Machine::new(model, budget)?.with_side(side);
        let word = match (word, model) {
            (Word::Typed(text), Model::Tm(tm)) => reel::read_inputs(text, tm),
            (Word::Inputs(inputs), Model::Tm(tm)) => reel::join_inputs(inputs.iter().cloned(), tm),
            (Word::Inputs(_), _) => return Err(Failure::NothingToRun),
            (Word::Typed(text), _) => notation::read_word(text, machine.alphabet()),
            (Word::Spelled(word), _) => word.over(machine.alphabet()),
            (Word::Ambiguous, Model::Cfg(cfg)) => {
                let search = |part: &Budget| context_free::shortest_ambiguous(cfg, LONGEST_AMBIGUOUS, part);
                match budget.at_most(Budget::GRADE / 2, search)? {
                    Ambiguity::Found(word, _) => SpelledWord::new(cfg.alphabet(), word),
                    Ambiguity::NoneUpTo(length) => return Err(Failure::Unambiguous(length)),
                }
            }
            (Word::Ambiguous, _) => return Err(Failure::NotContextFree),
        };
        let expects = |part: &Budget| source.exercise.as_ref()?.expects(&word, part);
        let expected = budget.at_most(4 * Budget::LIVE, expects);
        let decide = || budget.at_most(Budget::GRADE / 2, |part| machine.decide(&word, part));
        let stepless = |outcome: Outcome| {
            let worded = |lang| report::outcome(lang, &machine, &word, &outcome);
            let is_accepted = (outcome != Outcome::Unknown).then_some(outcome == Outcome::Accepted);
            Failure::Stepless {
                result: Localized { en: worded(Lang::En), de: Some(worded(Lang::De)) },
                is_accepted,
                expected,
            }
        };
        let (outcome, steps, reel) = match &machine {
            Machine::Set(_) => return Err(stepless(decide())),
            Machine::Turing(runner) => {
                let foreign = |position| stepless(Outcome::Rejected(Rejection::Foreign { position }));
                let (reel, steps) = Reel::new(runner, runner.tm().split_inputs(&word).map_err(foreign)?, budget)?;
                (reel.run().clone().into(), steps, Some(reel))
            }
            _ => {
                let outcome = decide();
                let steps = match budget.at_most(Budget::GRADE / 2, |part| machine.computation(&word.symbols, part)) {
                    // The learner may still find the derivation that the search did not.
                    Err(_) if matches!(machine, Machine::Unrestricted(_)) => machine.initial(&word.symbols),
                    steps => steps?,
                };
                (outcome, steps, None)
            }
        };
        if steps.len() > MOST_STEPS {
            return Err(Failure::TooLarge);
        }
        let best = Walk::new(&machine, &word, steps).ok_or(Failure::NothingToRun)?;
        let (branches, sets) = match &machine {
            Machine::Finite { transducer: Some(_), .. } => (false, Vec::new()),
            Machine::Finite { automaton, .. } if automaton.is_deterministic() => (false, Vec::new()),
            Machine::Finite { automaton, .. } => (true, run::active_states(automaton, &word.symbols, budget)?),
            _ => (reel.as_ref().is_none_or(|reel| reel.run().branched), Vec::new()),
        };
        Ok(Self {
            expected,
            output: match &reel {
                Some(reel) => Some(Output::new(source, &reel.runner, &reel.inputs, reel.run(), budget)),
                None => machine.transducer().and_then(|machine| Output::of_transducer(source, machine, &word, budget)),
            },
            reel,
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

    /// The call of the part that is running in a flow diagram.
    pub fn part(&self) -> Option<Span> {
        self.document.part_span(self.state()?)
    }

    pub(super) fn breakpoints(&self, stops: &Stops) -> Breakpoints {
        stops.resolve(&self.source.text, &self.document)
    }

    pub fn cause(&self) -> Option<Cause<'_>> {
        self.cause_of(self.walk.current())
    }

    pub(super) fn cause_of(&self, step: &Step) -> Option<Cause<'_>> {
        let span = self.document.rule_span(self.machine.origin(step.rule?))?;
        Some(Cause { span, line: self.source.line_of(span.start), text: self.source.text.get(span.range())? })
    }

    pub fn show(&self, configuration: &Configuration) -> String {
        match (&self.reel, configuration) {
            (Some(reel), Configuration::Turing(snapshot)) => tapes::show(reel.tm(), snapshot),
            _ => notation::show_configuration(&self.machine, &self.word, configuration),
        }
    }

    /// The rule of a grammar's step, without the others in its line.
    pub(super) fn show_rule(&self, step: &Step) -> Option<String> {
        match &self.derivation {
            Some(derivation) => Some(derivation.show_rule(step.rule?)),
            None => rewriting::show_rule(self, step),
        }
    }

    pub(super) fn is_grammar(&self) -> bool {
        self.machine.states().is_none()
    }

    pub(super) fn offers(&self, key: command::Step) -> bool {
        use command::Step::{Best, Branch, Open, Over, Pick, Play, Side};
        match key {
            Branch(_) | Pick | Best => self.branches && self.first_step() == 0,
            Open(Figure::SpaceTime | Figure::Deepening | Figure::Dovetailing) => self.reel.is_some(),
            Over => self.reel.is_some(),
            Side | Open(Figure::Chart) => self.derivation.is_some(),
            Open(Figure::TwoTrees) => self.derivation.as_ref().is_some_and(|derivation| derivation.two_trees.is_some()),
            Play => self.pick.is_none(),
            _ => true,
        }
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.step_number() == self.last_step()
    }

    pub(super) fn is_on_best(&self) -> bool {
        self.revision == 0
            || self.reel.as_ref().is_some_and(Reel::is_followed)
            || self.walk.steps() == self.best.steps()
    }

    pub(super) fn ends_accepting(&self) -> bool {
        if self.reel.as_ref().is_some_and(Reel::is_followed) {
            return self.outcome == Outcome::Accepted;
        }
        self.walk.steps().last().is_some_and(|last| self.machine.is_accepting(&self.word.symbols, &last.to))
    }

    pub(super) fn take_picked(&mut self) {
        if self.pick.is_some_and(|pick| !self.walk.is_accepting() && self.walk.choose(pick)) {
            self.pick = Some(0);
            self.revise(Prospect::Awaited);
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
        self.reel.iter_mut().for_each(|reel| reel.rewind(is_known));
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
