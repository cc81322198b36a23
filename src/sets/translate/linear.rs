//! Terms as linear forms. `mod`, `min`, `max` and absolute values are linear case by case.

use std::collections::BTreeMap;

use crate::sets::syntax::Variables;
use crate::sets::{Binary, Numerals, Piece, Term, Unary};
use crate::words::{Budget, Word};

/// No coefficient or constant is larger, so sums and products of two cannot overflow.
const MAX_NUMBER: i128 = 1 << 30;
const MAX_CASES: usize = 4096;

/// What a linear form adds up. None is ever negative.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unknown {
    Number(usize),
    /// Of the word variable with this index.
    Measure(usize, Measure),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    Length,
    Count(Word),
    Value(Numerals),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Linear {
    /// None is zero.
    pub weights: BTreeMap<Unknown, i128>,
    pub constant: i128,
}

/// What is said of a linear form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Zero,
    NotNegative,
    MultipleOf(i128),
}

pub type Constraint = (Linear, Test);

/// Under these constraints, a term has this form. The cases of a term exclude each other and cover all.
pub type Case = (Vec<Constraint>, Linear);

impl Test {
    pub fn holds(self, value: i128) -> bool {
        match self {
            Self::Zero => value == 0,
            Self::NotNegative => value >= 0,
            Self::MultipleOf(modulus) => value % modulus == 0,
        }
    }
}

impl Linear {
    pub fn number(constant: i128) -> Self {
        Self { constant, ..Self::default() }
    }

    pub fn of(unknown: Unknown) -> Self {
        Self { weights: BTreeMap::from([(unknown, 1)]), constant: 0 }
    }

    pub fn as_number(&self) -> Option<i128> {
        self.weights.is_empty().then_some(self.constant)
    }

    /// `self + factor · other`
    pub fn plus(&self, factor: i128, other: &Self) -> Option<Self> {
        let mut sum = self.clone();
        for (unknown, weight) in &other.weights {
            *sum.weights.entry(unknown.clone()).or_default() += factor * weight;
        }
        sum.weights.retain(|_, weight| *weight != 0);
        sum.constant += factor * other.constant;
        let is_small = sum.weights.values().chain([&sum.constant]).all(|number| number.abs() <= MAX_NUMBER);
        is_small.then_some(sum)
    }

    fn times(&self, other: &Self) -> Option<Self> {
        match self.as_number() {
            Some(factor) => Self::default().plus(factor, other),
            None => Self::default().plus(other.as_number()?, self),
        }
    }

    /// That `self` exceeds `other` by at least `margin`.
    pub fn exceeds(&self, other: &Self, margin: i128) -> Option<Constraint> {
        Some((self.plus(-1, other)?.plus(-margin, &Self::number(1))?, Test::NotNegative))
    }
}

/// `None` if the term is not linear, or may be undefined.
pub fn cases(term: &Term, budget: &Budget) -> Option<Vec<Case>> {
    let mut variables = Variables::default();
    term.variables(&mut variables);
    let only = |form| Some(vec![(Vec::new(), form)]);
    if variables.numbers.is_empty() && variables.words.is_empty() {
        return only(Linear::number(term.value(&[], budget).ok().filter(|value| value.abs() <= MAX_NUMBER)?));
    }
    match term {
        Term::Variable(index) => only(Linear::of(Unknown::Number(*index))),
        Term::Count(factor, of) => only(count(factor.as_ref(), of, budget)?),
        Term::Value(numerals, of) => match of[..] {
            [Piece::Variable { index, reversed: false }] => {
                only(Linear::of(Unknown::Measure(index, Measure::Value(numerals.clone()))))
            }
            _ => None,
        },
        Term::Unary(Unary::Absolute, of) => {
            combine(&cases(of, budget)?, &only(Linear::number(-1))?, budget, |a, b| apply(Binary::Max, a, &a.times(b)?))
        }
        Term::Binary(operation, left, right) => {
            combine(&cases(left, budget)?, &cases(right, budget)?, budget, |a, b| apply(*operation, a, b))
        }
        Term::Number(_) | Term::Unary(..) => None,
    }
}

fn combine(
    left: &[Case],
    right: &[Case],
    budget: &Budget,
    apply: impl Fn(&Linear, &Linear) -> Option<Vec<Case>>,
) -> Option<Vec<Case>> {
    let mut cases = Vec::new();
    for ((first, a), (second, b)) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
        for (third, form) in apply(a, b).filter(|_| cases.len() < MAX_CASES)? {
            budget.spend(200 * (1 + first.len() + second.len())).ok()?;
            cases.push(([&first[..], second, &third].concat(), form));
        }
    }
    Some(cases)
}

fn apply(operation: Binary, a: &Linear, b: &Linear) -> Option<Vec<Case>> {
    Some(match operation {
        Binary::Add => vec![(Vec::new(), a.plus(1, b)?)],
        Binary::Subtract => vec![(Vec::new(), a.plus(-1, b)?)],
        Binary::Multiply => vec![(Vec::new(), a.times(b)?)],
        Binary::Max => vec![(vec![a.exceeds(b, 0)?], a.clone()), (vec![b.exceeds(a, 1)?], b.clone())],
        Binary::Min => vec![(vec![a.exceeds(b, 0)?], b.clone()), (vec![b.exceeds(a, 1)?], a.clone())],
        Binary::Remainder => {
            let modulus = b.as_number().filter(|modulus| (1..=MAX_CASES as i128).contains(modulus))?;
            let case = |rest: Linear| Some((vec![(a.plus(-1, &rest)?, Test::MultipleOf(modulus))], rest));
            (0..modulus).map(Linear::number).map(case).collect::<Option<_>>()?
        }
        _ => return None,
    })
}

/// A longer factor can lie across the border of two pieces, so it is counted in a lone variable only.
fn count(factor: Option<&Word>, pattern: &[Piece], budget: &Budget) -> Option<Linear> {
    let is_long = factor.is_some_and(|factor| factor.len() != 1);
    if is_long && !matches!(pattern, [Piece::Variable { reversed: false, .. }]) {
        return None;
    }
    pattern.iter().try_fold(Linear::default(), |sum, piece| {
        let part = match piece {
            Piece::Symbol(symbol) => Linear::number(factor.is_none_or(|factor| factor[..] == [*symbol]).into()),
            Piece::Variable { index, .. } => {
                Linear::of(Unknown::Measure(*index, factor.cloned().map_or(Measure::Length, Measure::Count)))
            }
            Piece::Power(base, exponent) => {
                let [(_, copies)] = &cases(exponent, budget)?[..] else { return None };
                let is_natural = copies.constant >= 0 && copies.weights.values().all(|&weight| weight > 0);
                count(factor, base, budget).filter(|_| is_natural)?.times(copies)?
            }
            Piece::Regular(_) => return None,
        };
        sum.plus(1, &part)
    })
}
