//! The exercise "give a Turing machine that …". No program can compare machines, so an answer is run
//! on test inputs, which are made once for all answers and on a budget of their own.

mod beaver;
mod bench;
mod closeness;
mod enumerate;
mod function;
mod inputs;
mod judge;
mod lapses;
mod limits;
mod mistakes;
mod read;
mod recognize;
mod starter;
mod subject;

use std::sync::OnceLock;

pub use inputs::Numerals;
pub use limits::Limits;
pub use recognize::Signal;

use super::ExerciseError;
use super::language::Language;
use super::mistake::Mistake;
use crate::notation::Context;
use crate::turing::Runner;
use crate::words::{Alphabet, Budget, SpelledWord};
use beaver::Beaver;
use bench::{Case, Expected, Suite};
use function::Function;
use recognize::Membership;
use subject::Subject;

#[derive(Debug)]
pub struct MachineTask {
    job: Job,
    /// What the file says about every text in it.
    declared: Context,
    pub limits: Limits,
    pub mistakes: Vec<Mistake>,
    suite: OnceLock<Result<Suite, Vec<ExerciseError>>>,
}

#[derive(Debug)]
enum Job {
    Accept(Language),
    /// Without a signal, the answer's convention chooses.
    Decide(Language, Option<Signal>),
    Compute(Box<Function>),
    Enumerate {
        language: Language,
        blink: String,
    },
    BusyBeaver(Beaver),
}

/// What a learner is told about the goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim<'a> {
    Accept,
    Decide(Option<Signal>),
    Compute { arity: usize, numbers: Option<Numerals> },
    Enumerate { blink: &'a str },
    BusyBeaver { marks: Option<u64>, steps: Option<u64> },
}

impl MachineTask {
    pub fn aim(&self) -> Aim<'_> {
        match &self.job {
            Job::Accept(_) => Aim::Accept,
            Job::Decide(_, signal) => Aim::Decide(signal.or(self.limits.convention.map(Signal::usual))),
            Job::Compute(function) => Aim::Compute { arity: function.arity, numbers: function.numbers },
            Job::Enumerate { blink, .. } => Aim::Enumerate { blink },
            Job::BusyBeaver(beaver) => Aim::BusyBeaver { marks: beaver.marks, steps: beaver.steps },
        }
    }

    fn alphabet(&self) -> Option<&Alphabet> {
        match &self.job {
            Job::Accept(language) | Job::Decide(language, _) | Job::Enumerate { language, .. } => language.alphabet(),
            Job::Compute(function) => function.alphabet(),
            Job::BusyBeaver(_) => None,
        }
    }

    pub fn context(&self) -> Context {
        Context { alphabet: self.alphabet().cloned(), ..self.declared.clone() }
    }

    fn suite(&self) -> Result<&Suite, &[ExerciseError]> {
        let make = || match &self.job {
            Job::Accept(language) | Job::Decide(language, _) | Job::Enumerate { language, .. } => {
                recognize::suite(language, &Budget::new(Budget::GRADE))
            }
            Job::Compute(function) => function.suite(&Budget::new(Budget::GRADE)),
            Job::BusyBeaver(_) => Ok(Suite::default()),
        };
        self.suite.get_or_init(make).as_ref().map_err(Vec::as_slice)
    }

    pub fn errors(&self) -> &[ExerciseError] {
        self.suite().err().unwrap_or_default()
    }

    pub fn expects(&self, word: &SpelledWord, budget: &Budget) -> Option<bool> {
        let (Job::Accept(language) | Job::Decide(language, _)) = &self.job else { return None };
        Membership::new(language, budget)?.contains(word, budget)
    }

    pub fn expected_output(&self, inputs: &[SpelledWord], budget: &Budget) -> Option<Vec<SpelledWord>> {
        match (self.aim(), self.case(inputs, budget)?.expected) {
            (Aim::Decide(Some(Signal::Tape)), Expected::Member(member)) => Some(vec![recognize::reply(member)]),
            (_, Expected::Member(_)) => None,
            (_, Expected::Results(results)) => Some(results),
        }
    }

    pub fn passes(&self, runner: &Runner, inputs: &[SpelledWord], budget: &Budget) -> Option<bool> {
        let case = self.case(inputs, budget)?;
        let lapse = self.subject(runner, self.alphabet()?).test(&case, budget).lapse;
        lapse.map_or(Some(true), |lapse| lapse.is_error().then_some(false))
    }

    /// `None` for an input about which the exercise says nothing.
    fn case(&self, inputs: &[SpelledWord], budget: &Budget) -> Option<Case> {
        let alphabet = self.alphabet()?;
        let own = |word: &SpelledWord| word.names().map(|name| alphabet.get(name)).collect();
        let words: Vec<_> = inputs.iter().map(own).collect::<Option<_>>()?;
        let expected = match (&self.job, inputs) {
            (Job::Compute(function), _) => Expected::Results(function.results(&words, budget)?),
            (_, [word]) => Expected::Member(self.expects(word, budget)?),
            _ => return None,
        };
        Some(Case { inputs: words, expected })
    }

    fn subject<'a>(&self, runner: &'a Runner, alphabet: &'a Alphabet) -> Subject<'a> {
        let signal = match self.job {
            Job::Decide(_, signal) => Some(signal.unwrap_or(Signal::usual(runner.tm().convention))),
            _ => None,
        };
        Subject::new(runner, alphabet, signal)
    }
}
