//! The exponents that a linear system allows, as bases plus any sum of periods.

use std::collections::{BTreeMap, BTreeSet};

use super::linear::{Constraint, Linear, Test, Unknown};
use crate::words::Budget;

/// An exponent for each power.
pub type Vector = Vec<usize>;

pub struct Semilinear {
    pub bases: Vec<Vector>,
    pub periods: Vec<Vector>,
}

/// The values of `exponents` where none is negative and all constraints hold.
pub fn solve(constraints: &[Constraint], exponents: &[Linear], budget: &Budget) -> Option<Semilinear> {
    let may_be_negative = |form: &&Linear| form.constant < 0 || form.weights.values().any(|&weight| weight < 0);
    let signs = exponents.iter().filter(may_be_negative).map(|form| (form, Test::NotNegative));
    let rows: Vec<(&Linear, Test)> = constraints.iter().map(|(form, test)| (form, *test)).chain(signs).collect();
    let forms = rows.iter().map(|(form, _)| *form).chain(exponents);
    let unknowns: BTreeSet<&Unknown> = forms.flat_map(|form| form.weights.keys()).collect();
    let reduced =
        |number: i128, test| if let Test::MultipleOf(modulus) = test { number.rem_euclid(modulus) } else { number };

    // The columns of a homogeneous system: the constant, the unknowns, and a slack for each row that needs one.
    budget.spend(16 * (1 + rows.len() + unknowns.len()).pow(2)).ok()?;
    let mut columns: Vec<Vec<i128>> = vec![rows.iter().map(|&(form, test)| reduced(form.constant, test)).collect()];
    for unknown in &unknowns {
        let weight = |&(form, test): &(&Linear, Test)| reduced(form.weights.get(unknown).copied().unwrap_or(0), test);
        columns.push(rows.iter().map(weight).collect());
    }
    for (index, (_, test)) in rows.iter().enumerate() {
        let slack = match test {
            Test::Zero => continue,
            Test::NotNegative => -1,
            Test::MultipleOf(modulus) => -modulus,
        };
        columns.push((0..rows.len()).map(|row| if row == index { slack } else { 0 }).collect());
    }

    let (mut bases, mut periods) = (BTreeSet::new(), BTreeSet::new());
    for solution in minimal_solutions(&columns, budget)? {
        let exponent = |form: &Linear| {
            let terms =
                unknowns.iter().zip(&solution[1..]).filter_map(|(of, value)| Some(form.weights.get(of)? * value));
            usize::try_from(terms.sum::<i128>() + form.constant * solution[0]).ok()
        };
        let vector: Vector = exponents.iter().map(exponent).collect::<Option<_>>()?;
        (if solution[0] == 1 { &mut bases } else { &mut periods }).insert(vector);
    }
    periods.retain(|period| period.iter().any(|&entry| entry > 0));
    tidy(bases, periods, budget)
}

/// The minimal natural combinations of the columns that give zero and use the first at most once
/// (Contejean and Devie): a candidate grows only by columns that lead it back towards zero.
fn minimal_solutions(columns: &[Vec<i128>], budget: &Budget) -> Option<Vec<Vec<i128>>> {
    let unit = |index: usize| (0..columns.len()).map(|other| i128::from(other == index)).collect();
    let mut candidates: BTreeMap<Vec<i128>, Vec<i128>> =
        (0..columns.len()).map(unit).zip(columns.iter().cloned()).collect();
    let mut solutions: Vec<Vec<i128>> = Vec::new();
    while !candidates.is_empty() {
        let is_solved = |sum: &Vec<i128>| sum.iter().all(|&entry| entry == 0);
        solutions.extend(candidates.iter().filter(|(_, sum)| is_solved(sum)).map(|(solution, _)| solution.clone()));
        for (candidate, sum) in std::mem::take(&mut candidates) {
            for (index, column) in columns.iter().enumerate().skip(candidate[0] as usize) {
                budget.spend(1 + sum.len()).ok()?;
                if sum.iter().zip(column).map(|(a, b)| a * b).sum::<i128>() >= 0 {
                    continue;
                }
                budget.spend(16 * (columns.len() + sum.len()) + 2 * solutions.len()).ok()?;
                let mut next = candidate.clone();
                next[index] += 1;
                if !solutions.iter().any(|solution| solution.iter().zip(&next).all(|(a, b)| a <= b)) {
                    candidates.insert(next, sum.iter().zip(column).map(|(a, b)| a + b).collect());
                }
            }
        }
    }
    Some(solutions)
}

/// The powers that a period makes grow.
pub fn support(period: &[usize]) -> Vec<usize> {
    (0..period.len()).filter(|&index| period[index] > 0).collect()
}

/// Drops the periods that link powers only in appearance: sums of other periods, and those whose
/// powers can all grow alone, as with `i + j` even. These leave finitely many more bases.
fn tidy(bases: BTreeSet<Vector>, periods: BTreeSet<Vector>, budget: &Budget) -> Option<Semilinear> {
    let mut periods = Vec::from_iter(periods);
    for index in (0..periods.len()).rev() {
        let period = periods.remove(index);
        if !is_sum(&period, &periods, budget)? {
            periods.insert(index, period);
        }
    }
    let lone_step = |index: usize| periods.iter().find(|period| support(period) == [index]).map(|period| period[index]);
    let steps: Vec<Option<usize>> = (0..periods.first().map_or(0, Vec::len)).map(lone_step).collect();
    let (loose, periods): (Vec<_>, Vec<_>) = periods.iter().cloned().partition(|period| {
        let support = support(period);
        support.len() > 1 && support.iter().all(|&index| steps[index].is_some())
    });
    let covers = |base: &Vector, other: &Vector| {
        base.iter().zip(other).enumerate().all(|(index, (&a, &b))| {
            a == b || (a < b && steps.get(index).copied().flatten().is_some_and(|step| (b - a) % step == 0))
        })
    };
    let (mut waiting, mut bases) = (bases, Vec::<Vector>::new());
    while let Some(base) = waiting.pop_first() {
        budget.spend((1 + base.len()) * (1 + bases.len() + 16 * loose.len())).ok()?;
        if !bases.iter().any(|old| covers(old, &base)) {
            waiting.extend(loose.iter().map(|period| base.iter().zip(period).map(|(a, b)| a + b).collect::<Vector>()));
            bases.push(base);
        }
    }
    Some(Semilinear { bases, periods })
}

fn is_sum(vector: &Vector, periods: &[Vector], budget: &Budget) -> Option<bool> {
    let mut rests = BTreeSet::from([vector.clone()]);
    while let Some(rest) = rests.pop_last() {
        if rest.iter().all(|&entry| entry == 0) {
            return Some(true);
        }
        budget.spend(8 * rest.len() * (1 + periods.len())).ok()?;
        let less =
            |period: &Vector| rest.iter().zip(period).map(|(a, &b)| a.checked_sub(b)).collect::<Option<Vector>>();
        rests.extend(periods.iter().filter_map(less));
    }
    Some(false)
}
