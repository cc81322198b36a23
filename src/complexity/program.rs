//! Systems of linear constraints over the integers.

use num_bigint::BigInt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    Equal,
    AtLeast,
}

/// A sum of `(coefficient, variable)` terms, each variable at most once, compared with a number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Constraint {
    pub terms: Vec<(i64, usize)>,
    pub relation: Relation,
    pub bound: i64,
}

impl Constraint {
    pub fn sum(&self, values: &[i64]) -> BigInt {
        self.terms.iter().map(|&(factor, variable)| BigInt::from(factor) * values[variable]).sum()
    }

    pub fn holds(&self, values: &[i64]) -> bool {
        let order = self.sum(values).cmp(&self.bound.into());
        match self.relation {
            Relation::AtMost => order.is_le(),
            Relation::Equal => order.is_eq(),
            Relation::AtLeast => order.is_ge(),
        }
    }
}

/// The variables range over all integers, so 0 ≤ x ≤ 1 takes two constraints.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    pub variables: Vec<String>,
    pub constraints: Vec<Constraint>,
}
