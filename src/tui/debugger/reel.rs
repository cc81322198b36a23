//! A Turing machine's run may have millions of steps, so only a clip of it is at hand. A worker winds to another.

use std::cell::Cell;
use std::sync::Arc;

use crate::notation;
use crate::run::{Configuration, Step};
use crate::turing::{self, Breakpoints, Runner, Timeline, Tm};
use crate::words::{Budget, Exhausted, SpelledWord, Word};

/// The limits of one clip.
const MOST_STEPS: usize = 2000;
const MOST_CELLS: usize = 2_000_000;

/// A step to go to. The search for a breakpoint starts at a step, and ends at the run's end or start if it finds none.
pub enum Goal {
    Step(u64),
    NextBreak(u64, Breakpoints),
    PreviousBreak(u64, Breakpoints),
}

pub struct Winding {
    pub(super) timeline: Arc<Timeline>,
    pub(super) goal: Goal,
}

/// The steps around a goal.
pub struct Clip {
    pub(super) goal: u64,
    pub(super) first: u64,
    pub(super) steps: Vec<Step>,
    /// The cells used up to each step.
    pub(super) cells: Vec<usize>,
}

pub(super) struct Reel {
    pub runner: Arc<Runner>,
    pub inputs: Vec<Word>,
    pub timeline: Arc<Timeline>,
    /// The number of the first step at hand.
    pub first: u64,
    /// The cells used up to each step at hand. Empty on a branch of the learner's, which the timeline does not know.
    pub cells: Vec<usize>,
    /// As `cells`, for the first clip.
    opening: Vec<usize>,
    /// The leftmost cell drawn of each tape. Only drawing knows what fits, so it is drawing that scrolls.
    pub lefts: Vec<Cell<Option<isize>>>,
}

impl Reel {
    /// With the first clip's steps.
    pub fn new(runner: &Arc<Runner>, inputs: Vec<Word>, budget: &Budget) -> Result<(Self, Vec<Step>), Exhausted> {
        let whole = |part: &Budget| Timeline::new(runner, &inputs, Runner::STEPS, part);
        // A search keeps what it has seen, so it gets less.
        let share = if runner.tm().conflicts().is_empty() { budget.left() / 4 * 3 } else { Budget::GRADE };
        let timeline = Arc::new(budget.at_most(share, whole));
        let Clip { steps, cells, .. } = Winding { timeline: timeline.clone(), goal: Goal::Step(0) }.perform(budget)?;
        let lefts = vec![Cell::new(None); runner.tm().tapes];
        Ok((Self { runner: runner.clone(), inputs, timeline, first: 0, opening: cells.clone(), cells, lefts }, steps))
    }

    pub fn tm(&self) -> &Tm {
        self.runner.tm()
    }

    pub fn run(&self) -> &turing::Run {
        self.timeline.run()
    }

    pub fn is_followed(&self) -> bool {
        !self.cells.is_empty()
    }

    /// The steps at hand begin at the start again: those of the first clip, or else the learner's own.
    pub fn rewind(&mut self, is_followed: bool) {
        (self.first, self.cells) = (0, if is_followed { self.opening.clone() } else { Vec::new() });
    }
}

impl Winding {
    pub fn perform(&self, budget: &Budget) -> Result<Clip, Exhausted> {
        let (timeline, run) = (&self.timeline, self.timeline.run());
        let goal = match &self.goal {
            Goal::Step(step) => run.steps.min(*step),
            Goal::NextBreak(from, breaks) => timeline.next_break(*from, breaks, budget)?.unwrap_or(run.steps),
            Goal::PreviousBreak(from, breaks) => timeline.previous_break(*from, breaks, budget)?.unwrap_or(0),
        };
        let count = (MOST_CELLS / run.cells.max(1)).clamp(3, MOST_STEPS);
        let first = goal.saturating_sub(count as u64 / 2);
        let moments = timeline.moments(first, count, budget)?.into_iter();
        let (steps, cells) =
            moments.map(|at| (Step { rule: at.rule, to: Configuration::Turing(at.snapshot) }, at.cells)).unzip();
        Ok(Clip { goal, first, steps, cells })
    }
}

/// A typed word. Commas stand for the blanks between several inputs, unless the machine knows the comma.
pub fn read_inputs(text: &str, tm: &Tm) -> SpelledWord {
    match tm.tape_alphabet.contains(",") {
        true => notation::read_inputs(text, tm),
        false => join_inputs(text.split(',').map(|part| notation::read_inputs(part, tm)), tm),
    }
}

/// Several inputs as the one word that they make on the tape.
pub(super) fn join_inputs(inputs: impl IntoIterator<Item = SpelledWord>, tm: &Tm) -> SpelledWord {
    let mut word = SpelledWord::new(&tm.alphabet, Vec::new());
    for (index, input) in inputs.into_iter().enumerate() {
        let blank = (index > 0).then(|| tm.tape_alphabet.name(tm.blank));
        for name in blank.into_iter().chain(input.names()) {
            word.symbols.push(word.alphabet.intern(name));
        }
    }
    word
}
