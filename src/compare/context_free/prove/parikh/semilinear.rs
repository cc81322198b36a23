//! Semilinear sets of vectors of natural numbers, under union, sum and star.
//!
//! The operations are exact. They keep a set small by dropping a part that another contains and by
//! joining parts that continue each other, but two equal sets may still be written differently.

use rustc_hash::FxHashSet;

use crate::words::{Budget, Exhausted};

pub const AXES: usize = 8;
pub type Vector = [u32; AXES];
pub const ZERO: Vector = [0; AXES];

const PART_COST: usize = 16;

pub fn plus(first: &Vector, second: &Vector) -> Result<Vector, Exhausted> {
    combine(first, second, u32::checked_add).ok_or(Exhausted)
}

fn minus(first: &Vector, second: &Vector) -> Option<Vector> {
    combine(first, second, u32::checked_sub)
}

fn combine(first: &Vector, second: &Vector, operation: impl Fn(u32, u32) -> Option<u32>) -> Option<Vector> {
    let mut result = ZERO;
    for axis in 0..AXES {
        result[axis] = operation(first[axis], second[axis])?;
    }
    Some(result)
}

/// Whether `target` is a sum of `periods`, each taken any number of times.
fn is_sum(target: &Vector, periods: &[Vector], budget: &Budget) -> Result<bool, Exhausted> {
    budget.spend(1 + periods.len())?;
    if *target == ZERO || periods.contains(target) {
        return Ok(true);
    }
    if !periods.iter().any(|period| minus(target, period).is_some()) {
        return Ok(false);
    }
    let (mut seen, mut todo) = (FxHashSet::default(), vec![*target]);
    while let Some(rest) = todo.pop() {
        budget.spend(8 + 2 * periods.len())?;
        // Some period has to pay for the first axis that is left. If only one can, it pays for all of it.
        let Some(axis) = rest.iter().position(|&count| count > 0) else { return Ok(true) };
        let fitting = periods.iter().filter(|period| period[axis] > 0 && minus(&rest, period).is_some());
        let is_forced = fitting.clone().count() == 1;
        for period in fitting {
            let times = if is_forced { rest[axis] / period[axis] } else { 1 };
            let smaller = combine(&rest, period, |count, step| count.checked_sub(step.checked_mul(times)?));
            todo.extend(smaller.filter(|&smaller| is_forced || seen.insert(smaller)));
        }
    }
    Ok(false)
}

/// `base` plus any sum of `periods`, which are sorted and not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linear {
    pub base: Vector,
    pub periods: Vec<Vector>,
}

impl Linear {
    pub fn new(base: Vector, mut candidates: Vec<Vector>, budget: &Budget) -> Result<Self, Exhausted> {
        budget.spend(PART_COST + 4 * candidates.len())?;
        // A sum sorts after its terms.
        candidates.sort_unstable();
        let mut periods = Vec::new();
        for candidate in candidates {
            if !is_sum(&candidate, &periods, budget)? {
                periods.push(candidate);
            }
        }
        Ok(Self { base, periods })
    }

    /// A sufficient test that this set holds `base` plus any sum of `periods`.
    fn holds<'a>(
        &self,
        base: &Vector,
        periods: impl Iterator<Item = &'a Vector>,
        budget: &Budget,
    ) -> Result<bool, Exhausted> {
        let Some(offset) = minus(base, &self.base) else { return Ok(false) };
        for period in periods {
            if !is_sum(period, &self.periods, budget)? {
                return Ok(false);
            }
        }
        is_sum(&offset, &self.periods, budget)
    }

    fn covers(&self, other: &Self, budget: &Budget) -> Result<bool, Exhausted> {
        self.holds(&other.base, other.periods.iter(), budget)
    }

    /// A base one period earlier, if `other` holds all that the set gains by it.
    fn earlier_base(&self, other: &Self, budget: &Budget) -> Result<Option<Vector>, Exhausted> {
        for period in &self.periods {
            let Some(base) = minus(&self.base, period) else { continue };
            if other.holds(&base, self.periods.iter().filter(|&rest| rest != period), budget)? {
                return Ok(Some(base));
            }
        }
        Ok(None)
    }
}

/// A union of linear sets. The default is the empty set.
#[derive(Clone, Debug, Default)]
pub struct Semilinear(Vec<Linear>);

impl From<Linear> for Semilinear {
    fn from(part: Linear) -> Self {
        Self(vec![part])
    }
}

impl Semilinear {
    pub fn point(base: Vector) -> Self {
        Linear { base, periods: Vec::new() }.into()
    }

    pub fn parts(&self) -> &[Linear] {
        &self.0
    }

    /// A sufficient test that `part` is a subset.
    pub fn covers(&self, part: &Linear, budget: &Budget) -> Result<bool, Exhausted> {
        budget.spend(1 + self.0.len())?;
        for own in &self.0 {
            if own.covers(part, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Becomes the union with `other`.
    pub fn add(&mut self, mut other: Self, budget: &Budget) -> Result<(), Exhausted> {
        if other.0.len() > self.0.len() {
            std::mem::swap(self, &mut other);
        }
        let mut todo = other.0;
        'parts: while let Some(mut new) = todo.pop() {
            if self.covers(&new, budget)? {
                continue;
            }
            budget.spend(self.0.len() * (2 + new.periods.len()))?;
            let mut at = 0;
            while let Some(old) = self.0.get(at) {
                if new.covers(old, budget)? {
                    self.0.swap_remove(at);
                } else if let Some(base) = new.earlier_base(old, budget)? {
                    new.base = base;
                    todo.push(new);
                    continue 'parts;
                } else if let Some(base) = old.earlier_base(&new, budget)? {
                    todo.push(Linear { base, ..self.0.swap_remove(at) });
                } else {
                    at += 1;
                }
            }
            self.0.push(new);
        }
        Ok(())
    }

    /// The sums of a vector of each set.
    pub fn plus(&self, other: &Self, budget: &Budget) -> Result<Self, Exhausted> {
        let (few, many) = if self.0.len() < other.0.len() { (self, other) } else { (other, self) };
        let mut sum = Self::default();
        for first in &few.0 {
            let mut shifted = Self::default();
            for second in &many.0 {
                let base = plus(&first.base, &second.base)?;
                if first.periods.is_empty() {
                    // Moving all parts alike gives nothing new to join.
                    budget.spend(PART_COST + 4 * second.periods.len())?;
                    shifted.0.push(Linear { base, periods: second.periods.clone() });
                } else {
                    let periods = [&first.periods[..], &second.periods[..]].concat();
                    shifted.add(Linear::new(base, periods, budget)?.into(), budget)?;
                }
            }
            sum.add(shifted, budget)?;
        }
        Ok(sum)
    }

    /// The sums of any number of vectors of the set.
    pub fn star(&self, budget: &Budget) -> Result<Self, Exhausted> {
        // A base can be repeated alone. A part's periods need its base once.
        let bases: Vec<Vector> = self.0.iter().map(|part| part.base).collect();
        let mut star = Self::from(Linear::new(ZERO, bases, budget)?);
        for part in self.0.iter().filter(|part| !part.periods.is_empty()) {
            let with_part = star.plus(&part.clone().into(), budget)?;
            star.add(with_part, budget)?;
        }
        Ok(star)
    }
}
