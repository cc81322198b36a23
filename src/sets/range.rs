//! Interval arithmetic. A range holds every value that a term can have, so what it rules out is
//! ruled out for certain. A number too large to hold becomes a range without an upper end.

use super::{Binary, Relation, Unary};

/// Beyond this, in either direction, numbers are no longer told apart.
const LARGEST: i128 = 1 << 120;
pub const ENDLESS: i128 = i128::MAX;
/// The search for a prime has no budget, so it has to be short.
const LAST_PRIME_SEARCH: i128 = 1 << 14;

fn next_prime(least: i128) -> i128 {
    let is_prime = |number: &i128| (2..=number.isqrt()).all(|divisor| number % divisor != 0);
    (least.max(2)..ENDLESS).find(is_prime).unwrap_or(ENDLESS)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub low: i128,
    pub high: i128,
    /// The term may also be undefined.
    pub partial: bool,
}

impl Range {
    pub const NATURAL: Self = Self { low: 0, high: ENDLESS, partial: false };
    const ANYTHING: Self = Self { low: -ENDLESS, high: ENDLESS, partial: true };

    pub fn new(low: i128, high: i128) -> Self {
        let low = if low < -LARGEST { -ENDLESS } else { low.min(LARGEST) };
        let high = if high > LARGEST { ENDLESS } else { high.max(-LARGEST) };
        Self { low, high, partial: false }
    }

    pub fn exactly(value: i128) -> Self {
        Self::new(value, value)
    }

    pub fn point(self) -> Option<i128> {
        (self.low == self.high && !self.partial).then_some(self.low)
    }

    pub fn partial_if(self, partial: bool) -> Self {
        Self { partial: self.partial || partial, ..self }
    }

    /// What lies in both, and is defined.
    pub fn meet(self, other: Self) -> Option<Self> {
        Some(Self::new(self.low.max(other.low), self.high.min(other.high))).filter(|range| range.low <= range.high)
    }

    /// The part from `least` on, where a function is defined.
    fn at_least(self, least: i128) -> Option<Self> {
        Some(self.meet(Self::new(least, ENDLESS))?.partial_if(self.partial || self.low < least))
    }

    fn rising(self, function: impl Fn(i128) -> i128) -> Self {
        let high = if self.high == ENDLESS { ENDLESS } else { function(self.high) };
        Self::new(function(self.low), high).partial_if(self.partial)
    }

    /// `None` if the result is undefined throughout.
    pub fn unary(self, operation: Unary) -> Option<Self> {
        Some(match operation {
            Unary::Absolute => {
                Self::new(self.low.max(-self.high).max(0), self.high.max(-self.low)).partial_if(self.partial)
            }
            Unary::Factorial => self.at_least(0)?.rising(|n| (1..=n.min(40)).fold(1, i128::saturating_mul)),
            Unary::Logarithm => self.at_least(1)?.rising(|n| n.ilog2().into()),
            Unary::Root => self.at_least(0)?.rising(i128::isqrt),
            Unary::NextPrime if self.high <= LAST_PRIME_SEARCH => self.rising(next_prime),
            Unary::NextPrime => Self::new(self.low, ENDLESS).partial_if(self.partial),
        })
    }

    /// `None` if the result is undefined throughout.
    pub fn binary(self, operation: Binary, other: Self) -> Option<Self> {
        let (a, b) = (self, other);
        if a.low == a.high && b.low == b.high {
            return Some(Self::exactly(apply(operation, a.low, b.low)?).partial_if(a.partial || b.partial));
        }
        let result = match operation {
            Binary::Add => Self::new(a.low.saturating_add(b.low), a.high.saturating_add(b.high)),
            Binary::Subtract => Self::new(a.low.saturating_sub(b.high), a.high.saturating_sub(b.low)),
            Binary::Multiply => {
                let corners = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)];
                let corners = corners.map(|(x, y)| x.saturating_mul(y));
                Self::new(corners.into_iter().min()?, corners.into_iter().max()?)
            }
            Binary::Divide | Binary::Quotient if a.low >= 0 && b.low >= 0 => {
                let b = b.at_least(1)?;
                let high = if a.high == ENDLESS { ENDLESS } else { a.high / b.low };
                Self::new(a.low / b.high, high).partial_if(b.partial || operation == Binary::Divide)
            }
            Binary::Remainder if b.low >= 0 => {
                let b = b.at_least(1)?;
                Self::new(0, b.high - 1).partial_if(b.partial)
            }
            Binary::Power if a.low >= 0 => {
                let b = b.at_least(0)?;
                let low = if a.low == 0 { 0 } else { power(a.low, b.low) };
                Self::new(low, power(a.high, b.high).max((b.low == 0).into())).partial_if(b.partial)
            }
            Binary::Min => Self::new(a.low.min(b.low), a.high.min(b.high)),
            Binary::Max => Self::new(a.low.max(b.low), a.high.max(b.high)),
            Binary::Lcm if a.low > 0 && b.low > 0 => Self::new(a.low.max(b.low), ENDLESS),
            Binary::Gcd | Binary::Lcm => Self::NATURAL,
            Binary::Divide | Binary::Quotient | Binary::Remainder | Binary::Power => Self::ANYTHING,
        };
        Some(result.partial_if(a.partial || b.partial))
    }

    /// `None` if it depends on the values.
    pub fn compare(self, relation: Relation, other: Self) -> Option<bool> {
        let is_same = self.low == self.high && (other.low, other.high) == (self.low, self.high);
        let is_apart = self.high < other.low || other.high < self.low;
        let (always, never) = match relation {
            Relation::Equal => (is_same, is_apart),
            Relation::Unequal => (is_apart, is_same),
            Relation::Less => (self.high < other.low, self.low >= other.high),
            Relation::AtMost => (self.high <= other.low, self.low > other.high),
        };
        if never { Some(false) } else { (always && !self.partial && !other.partial).then_some(true) }
    }
}

/// Saturates.
fn apply(operation: Binary, a: i128, b: i128) -> Option<i128> {
    Some(match operation {
        Binary::Add => a.saturating_add(b),
        Binary::Subtract => a.saturating_sub(b),
        Binary::Multiply => a.saturating_mul(b),
        Binary::Divide => (a.checked_rem(b)? == 0).then(|| a / b)?,
        Binary::Quotient => (a * b.signum()).checked_div_euclid(b.abs())?,
        Binary::Remainder => a.checked_rem_euclid(b)?,
        Binary::Power => (b >= 0).then(|| power(a, b))?,
        Binary::Min => a.min(b),
        Binary::Max => a.max(b),
        Binary::Gcd => gcd(a, b),
        Binary::Lcm => (a.abs() / gcd(a, b).max(1)).saturating_mul(b.abs()),
    })
}

/// Saturates. From 128 on, only the exponent's parity still matters.
fn power(base: i128, exponent: i128) -> i128 {
    base.saturating_pow(exponent.min(128 + exponent % 2) as u32)
}

pub fn gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a.abs()
}
