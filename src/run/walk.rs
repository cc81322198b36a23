//! One computation with a position in it, which can be steered into other branches.

use super::{Machine, Step};
use crate::words::SpelledWord;

/// Each move costs one application of the step relation, so it never keeps a key waiting.
#[derive(Clone, Debug)]
pub struct Walk {
    machine: Machine,
    word: SpelledWord,
    steps: Vec<Step>,
    position: usize,
}

impl Walk {
    /// `None` if there is no step at all, as in a machine without a start state.
    pub fn new(machine: &Machine, word: &SpelledWord, steps: Vec<Step>) -> Option<Self> {
        (!steps.is_empty()).then(|| Self { machine: machine.clone(), word: word.clone(), steps, position: 0 })
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn current(&self) -> &Step {
        &self.steps[self.position]
    }

    pub fn is_accepting(&self) -> bool {
        self.machine.is_accepting(&self.word.symbols, &self.current().to)
    }

    pub fn successors(&self) -> Vec<Step> {
        self.machine.successors(&self.word.symbols, &self.current().to)
    }

    /// The steps that could stand where the current one does, itself included.
    pub fn alternatives(&self) -> Vec<Step> {
        match self.position.checked_sub(1) {
            Some(before) => self.machine.successors(&self.word.symbols, &self.steps[before].to),
            None => self.machine.initial(&self.word.symbols),
        }
    }

    /// Takes the next or previous alternative, and forgets what followed the old one.
    pub fn switch_branch(&mut self, by: isize) {
        let mut alternatives = self.alternatives();
        if let Some(index) = alternatives.iter().position(|step| step == self.current())
            && alternatives.len() > 1
        {
            let chosen = (index as isize + by).rem_euclid(alternatives.len() as isize);
            self.steps.truncate(self.position);
            self.steps.push(alternatives.swap_remove(chosen as usize));
        }
    }

    /// Takes one of the [`Self::successors`]. What was known to follow is kept if it begins with that step.
    pub fn choose(&mut self, index: usize) -> bool {
        let Some(step) = self.successors().into_iter().nth(index) else { return false };
        self.position += 1;
        if self.steps.get(self.position) != Some(&step) {
            self.steps.truncate(self.position);
            self.steps.push(step);
        }
        true
    }

    /// Replaces what follows the current step by a computation from it, as [`Machine::computation_from`]
    /// gives one. A computation from elsewhere changes nothing.
    pub fn follow(&mut self, computation: Vec<Step>) {
        if computation.first().is_some_and(|first| first.to == self.current().to) {
            self.steps.truncate(self.position + 1);
            self.steps.extend(computation.into_iter().skip(1));
        }
    }

    /// Goes to a known step, or to the last one.
    pub fn jump(&mut self, position: usize) {
        self.position = position.min(self.steps.len() - 1);
    }
}
