//! Integer programs, by narrowing each variable's range and splitting it.
//!
//! Where narrowing leaves a range open, Fourier-Motzkin elimination looks for its ends. If there are
//! none, growing boxes are searched: they can find a solution but never prove that there is none.

use std::collections::BTreeSet;

use super::Found;
use crate::complexity::{Program, Relation};
use crate::words::{Budget, Exhausted};

/// Stands for no end. Values stay below 2⁶³ and coefficients below 2⁴⁰, so that no sum overflows.
const OPEN: i128 = i64::MAX as i128;
const LARGEST_COEFFICIENT: i128 = 1 << 40;

type Range = (i128, i128);

/// The sum of the `(variable, coefficient)` terms is at most `bound`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Row {
    terms: Vec<(usize, i128)>,
    bound: i128,
}

impl Row {
    /// Adds up like terms, and divides by their common divisor, rounding the bound down.
    fn new(mut terms: Vec<(usize, i128)>, bound: i128) -> Result<Self, Exhausted> {
        terms.sort_unstable();
        let like = terms.chunk_by(|a, b| a.0 == b.0).map(|like| (like[0].0, like.iter().map(|term| term.1).sum()));
        let mut terms: Vec<(usize, i128)> = like.filter(|&(_, factor)| factor != 0).collect();
        let divisor = terms.iter().fold(0, |divisor, term| gcd(divisor, term.1.abs())).max(1);
        terms.iter_mut().for_each(|term| term.1 /= divisor);
        let bound = bound.div_euclid(divisor);
        let fits = terms.iter().all(|term| term.1.abs() <= LARGEST_COEFFICIENT) && bound.abs() <= OPEN;
        if fits { Ok(Self { terms, bound }) } else { Err(Exhausted) }
    }

    fn coefficient(&self, variable: usize) -> i128 {
        self.terms.iter().find(|term| term.0 == variable).map_or(0, |term| term.1)
    }

    fn times(&self, factor: i128) -> impl Iterator<Item = (usize, i128)> + '_ {
        self.terms.iter().map(move |&(variable, own)| (variable, own * factor))
    }
}

fn gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

pub fn values(program: &Program, budget: &Budget) -> Found<Vec<i64>> {
    let mut rows = Vec::new();
    for constraint in &program.constraints {
        for (sign, unless) in [(1, Relation::AtLeast), (-1, Relation::AtMost)] {
            if constraint.relation != unless {
                let terms = constraint.terms.iter().map(|&(factor, variable)| (variable, sign * i128::from(factor)));
                rows.push(Row::new(terms.collect(), sign * i128::from(constraint.bound))?);
            }
        }
    }
    let mut ranges = vec![(0, 0); program.variables.len()];
    rows.iter().flat_map(|row| &row.terms).for_each(|&(variable, _)| ranges[variable] = (-OPEN, OPEN));
    let is_open = |&(low, high): &Range| low == -OPEN || high == OPEN;
    if !narrow(&rows, &mut ranges, budget)? {
        return Ok(None);
    }
    for variable in 0..ranges.len() {
        if is_open(&ranges[variable]) {
            let share = budget.left() / 2 / ranges.len() as u64;
            let shadow = budget.at_most(share, |part| project(&rows, variable, ranges.len(), part));
            if !narrow(&shadow.unwrap_or_default(), &mut ranges, budget)? {
                return Ok(None);
            }
        }
    }
    if !ranges.iter().any(is_open) {
        return search(&rows, ranges, budget);
    }
    for radius in (0..31).map(|power| 1i128 << (2 * power)) {
        let boxed = ranges.iter().map(|&(low, high)| {
            let centre = 0.clamp(low, high);
            (low.max(centre - radius).max(1 - OPEN), high.min(centre + radius).min(OPEN - 1))
        });
        if let Some(values) = search(&rows, boxed.collect(), budget)? {
            return Ok(Some(values));
        }
    }
    Err(Exhausted)
}

/// Rows on `kept` alone that follow from the given ones.
fn project(rows: &[Row], kept: usize, variables: usize, budget: &Budget) -> Result<Vec<Row>, Exhausted> {
    let mut rows = rows.to_vec();
    for gone in (0..variables).filter(|&variable| variable != kept) {
        budget.spend(rows.iter().map(|row| 32 + 8 * row.terms.len()).sum())?;
        let with = |sign: i128| rows.iter().filter(move |row| row.coefficient(gone).signum() == sign);
        let mut next: BTreeSet<Row> = with(0).cloned().collect();
        let lowers: Vec<&Row> = with(-1).collect();
        for (upper, lower) in with(1).flat_map(|upper| lowers.iter().map(move |lower| (upper, lower))) {
            budget.spend(64 + 16 * (upper.terms.len() + lower.terms.len()))?;
            let (a, b) = (-lower.coefficient(gone), upper.coefficient(gone));
            next.insert(Row::new(upper.times(a).chain(lower.times(b)).collect(), upper.bound * a + lower.bound * b)?);
        }
        rows = next.into_iter().collect();
    }
    Ok(rows)
}

/// Cuts off what no solution can use; false if nothing is left. Its rounds are few, since ranges may creep.
fn narrow(rows: &[Row], ranges: &mut [Range], budget: &Budget) -> Result<bool, Exhausted> {
    let least = |factor: i128, (low, high): Range| {
        if factor > 0 { (low != -OPEN).then(|| factor * low) } else { (high != OPEN).then(|| factor * high) }
    };
    for _ in 0..8 {
        let mut changed = false;
        for row in rows {
            budget.spend(2 + 8 * row.terms.len())?;
            let parts = || row.terms.iter().map(|&(variable, factor)| least(factor, ranges[variable]));
            let (open, slack) = (parts().filter(Option::is_none).count(), row.bound - parts().flatten().sum::<i128>());
            if open == 0 && slack < 0 {
                return Ok(false);
            }
            for &(variable, factor) in &row.terms {
                let own = least(factor, ranges[variable]);
                let most = (slack + own.unwrap_or(0)).div_euclid(factor.abs());
                if open == usize::from(own.is_none()) && most.abs() < OPEN {
                    let (low, high) = ranges[variable];
                    let range = if factor > 0 { (low, high.min(most)) } else { (low.max(-most), high) };
                    if range.0 > range.1 {
                        return Ok(false);
                    }
                    changed |= std::mem::replace(&mut ranges[variable], range) != range;
                }
            }
        }
        if !changed {
            break;
        }
    }
    Ok(true)
}

/// Halves the narrowest range, and tries the half nearer to 0 first.
fn search(rows: &[Row], ranges: Vec<Range>, budget: &Budget) -> Found<Vec<i64>> {
    let mut pending = vec![ranges];
    while let Some(mut ranges) = pending.pop() {
        budget.spend(8 * ranges.len())?;
        // Only a round that starts from single values has checked them all.
        let settled = ranges.iter().all(|(low, high)| low == high);
        if !narrow(rows, &mut ranges, budget)? {
            continue;
        }
        let wide = ranges.iter().copied().enumerate().filter(|(_, (low, high))| low < high);
        match wide.min_by_key(|(_, (low, high))| high - low) {
            None if settled => return Ok(ranges.iter().map(|range| i64::try_from(range.0).ok()).collect()),
            None => pending.push(ranges),
            Some((variable, (low, high))) => {
                let middle = (low + high).div_euclid(2);
                let (lower, upper) = ((low, middle), (middle + 1, high));
                for half in if middle < 0 { [lower, upper] } else { [upper, lower] } {
                    ranges[variable] = half;
                    pending.push(ranges.clone());
                }
            }
        }
    }
    Ok(None)
}
