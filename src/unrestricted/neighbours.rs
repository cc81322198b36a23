//! Which letters can stand side by side. A form with any other pair lies on no derivation.

use fixedbitset::FixedBitSet;

use super::{Code, Rule};
use crate::words::{Budget, Exhausted};

/// A superset of the pairs in the forms that some rules reach. Both ends of a form count as the letter `edge`.
#[derive(Debug)]
pub struct Neighbours {
    pub edge: Code,
    after: Vec<FixedBitSet>,
    before: Vec<FixedBitSet>,
    pairs: usize,
}

impl Neighbours {
    /// What the rules make of forms with the `given` pairs. If that takes too long, every pair is allowed.
    pub fn reached(edge: Code, given: impl IntoIterator<Item = (Code, Code)>, rules: &[Rule], budget: &Budget) -> Self {
        let rows = vec![FixedBitSet::with_capacity(usize::from(edge) + 1); usize::from(edge) + 1];
        let mut neighbours = Self { edge, after: rows.clone(), before: rows, pairs: 0 };
        given.into_iter().for_each(|(first, second)| neighbours.add(first.into(), second.into()));
        if budget.at_most(budget.left() / 4, |part| neighbours.close(rules, part)).is_err() {
            neighbours.after.iter_mut().for_each(|row| row.insert_range(..));
        }
        neighbours
    }

    pub fn allows(&self, first: Code, second: Code) -> bool {
        self.after[usize::from(first)].contains(second.into())
    }

    pub fn allows_all(&self, letters: &[Code]) -> bool {
        letters.windows(2).all(|pair| self.allows(pair[0], pair[1]))
    }

    fn add(&mut self, first: usize, second: usize) {
        self.pairs += usize::from(!self.after[first].put(second));
        self.before[second].insert(first);
    }

    fn close(&mut self, rules: &[Rule], budget: &Budget) -> Result<(), Exhausted> {
        loop {
            let known = self.pairs;
            rules.iter().try_for_each(|rule| self.apply(rule, budget))?;
            if self.pairs == known {
                return Ok(());
            }
        }
    }

    fn apply(&mut self, Rule { left, right, .. }: &Rule, budget: &Budget) -> Result<(), Exhausted> {
        let letters = self.after.len();
        budget.spend(16 + left.len() + right.len() + letters / 32)?;
        let (before, after) = match left.first().zip(left.last()) {
            Some(_) if !self.allows_all(left) => return Ok(()),
            Some((&first, &last)) => (self.before[usize::from(first)].clone(), self.after[usize::from(last)].clone()),
            None => {
                let mut all = FixedBitSet::with_capacity(letters);
                all.insert_range(..);
                (all.clone(), all)
            }
        };
        if before.ones().next().is_none() {
            return Ok(());
        }
        let Some((&first, &last)) = right.first().zip(right.last()) else {
            return before.ones().try_for_each(|first| self.add_after(first, &after, budget));
        };
        right.windows(2).for_each(|pair| self.add(pair[0].into(), pair[1].into()));
        if !before.is_subset(&self.before[usize::from(first)]) {
            budget.spend(letters)?;
            before.ones().for_each(|letter| self.add(letter, first.into()));
        }
        self.add_after(last.into(), &after, budget)
    }

    fn add_after(&mut self, first: usize, seconds: &FixedBitSet, budget: &Budget) -> Result<(), Exhausted> {
        budget.spend(1 + seconds.len() / 32)?;
        if !seconds.is_subset(&self.after[first]) {
            budget.spend(seconds.len())?;
            seconds.ones().for_each(|second| self.add(first, second));
        }
        Ok(())
    }
}
