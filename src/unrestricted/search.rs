//! Breadth-first search from one form to another, a form at a time.

use fixedbitset::FixedBitSet;

use super::bounds::Limits;
use super::forms::Forms;
use super::{Application, Code, System};
use crate::words::{Budget, Exhausted};

pub enum Progress {
    Open,
    Found(Vec<Application>),
    /// No form is left to try.
    Closed,
}

pub struct Search<'a> {
    system: &'a System,
    goal: &'a [Code],
    in_goal: FixedBitSet,
    limits: Option<&'a Limits<'a>>,
    forms: Forms,
    /// For each form but the first: the one before it, and the step between them.
    origins: Vec<(usize, Application)>,
    next: usize,
}

impl<'a> Search<'a> {
    pub fn new(system: &'a System, from: &[Code], goal: &'a [Code], limits: Option<&'a Limits<'a>>) -> Self {
        let mut in_goal = FixedBitSet::with_capacity(system.letters());
        in_goal.extend(goal.iter().map(|&letter| usize::from(letter)));
        Self { system, goal, in_goal, limits, forms: Forms::starting_with(from), origins: Vec::new(), next: 0 }
    }

    pub fn advance(&mut self, budget: &Budget) -> Result<Progress, Exhausted> {
        if self.next == self.forms.len() {
            return Ok(Progress::Closed);
        }
        let form = self.forms.get(self.next).to_vec();
        let mut found = (form == self.goal).then_some(self.next);
        let must_go = |letter: Code| !self.in_goal.contains(letter.into());
        self.system.expand(&form, must_go, budget, |step, result| {
            if self.limits.map_or(Ok(true), |limits| limits.admit(result, budget))?
                && let Some(index) = self.forms.add(result, budget)?
            {
                self.origins.push((self.next, step));
                found = found.or((result == self.goal).then_some(index));
            }
            Ok(())
        })?;
        self.next += 1;
        Ok(found.map_or(Progress::Open, |index| Progress::Found(self.path_to(index))))
    }

    /// The steps to the last of the forms that share most of their beginning with the goal.
    pub fn best_attempt(&self) -> Vec<Application> {
        let shared = |&index: &usize| self.forms.get(index).iter().zip(self.goal).take_while(|(a, b)| a == b).count();
        self.path_to((0..self.forms.len()).max_by_key(shared).unwrap_or(0))
    }

    fn path_to(&self, index: usize) -> Vec<Application> {
        let origin = |index: usize| Some(self.origins[index.checked_sub(1)?]);
        let mut steps: Vec<_> =
            std::iter::successors(origin(index), |&(before, _)| origin(before)).map(|(_, step)| step).collect();
        steps.reverse();
        steps
    }
}
