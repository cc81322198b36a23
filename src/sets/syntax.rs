//! The parts of a set. Whoever builds them limits their depth, so that all else may recurse.

use std::sync::Arc;

use super::Regular;
use crate::words::{Budget, Exhausted, Symbol, Word};

#[derive(Clone, Debug)]
pub enum Tree {
    Builder(Builder),
    Union(Vec<Tree>),
    Intersection(Vec<Tree>),
    Complement(Box<Tree>),
}

/// `{ pattern | condition }`. Number and word variables are numbered apart.
#[derive(Clone, Debug)]
pub struct Builder {
    /// The exponent behind a star has an empty name.
    pub numbers: Arc<[String]>,
    pub words: Arc<[String]>,
    pub pattern: Pattern,
    pub condition: Arc<Condition>,
}

pub type Pattern = Vec<Piece>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Symbol(Symbol),
    Variable {
        index: usize,
        reversed: bool,
    },
    /// Spells nothing at all if the exponent is negative or undefined.
    Power(Pattern, Term),
    /// Any word of this language, and within a power another one each time.
    Regular(Regular),
}

/// A whole number. The patterns in it hold no [`Piece::Regular`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Term {
    Number(i128),
    Variable(usize),
    /// How often a factor occurs, overlaps included. Without a factor, the length.
    Count(Option<Word>, Pattern),
    Value(Numerals, Pattern),
    Unary(Unary, Box<Term>),
    Binary(Binary, Box<Term>, Box<Term>),
}

/// A place-value system, most significant digit first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Numerals {
    pub base: u8,
    /// By symbol. What is no digit is passed over.
    pub digits: Arc<[Option<u8>]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Absolute,
    Factorial,
    /// To base 2, rounded down.
    Logarithm,
    /// Rounded down.
    Root,
    /// The least prime that is not smaller.
    NextPrime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    /// Undefined if there is a remainder.
    Divide,
    /// Rounded down.
    Quotient,
    /// Never negative.
    Remainder,
    Power,
    Min,
    Max,
    Gcd,
    Lcm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
}

/// A statement about something undefined is false.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Not(Box<Condition>),
    Compare(Term, Relation, Term),
    Prime(Term),
    /// The one word that the first pattern spells is among those of the second.
    Matches(Pattern, Pattern),
}

impl Term {
    pub fn binary(operation: Binary, left: Self, right: Self) -> Self {
        Self::Binary(operation, Box::new(left), Box::new(right))
    }

    pub(super) fn variables(&self, found: &mut Variables) {
        match self {
            Self::Number(_) => {}
            Self::Variable(index) => found.numbers.push(*index),
            Self::Count(_, pattern) | Self::Value(_, pattern) => Piece::variables(pattern, found),
            Self::Unary(_, of) => of.variables(found),
            Self::Binary(_, left, right) => [left, right].iter().for_each(|term| term.variables(found)),
        }
    }
}

/// Occurrences of variables.
#[derive(Default)]
pub(super) struct Variables {
    pub numbers: Vec<usize>,
    pub words: Vec<usize>,
}

impl Piece {
    pub(super) fn variables(pattern: &[Self], found: &mut Variables) {
        for piece in pattern {
            match piece {
                Self::Symbol(_) | Self::Regular(_) => {}
                Self::Variable { index, .. } => found.words.push(*index),
                Self::Power(base, exponent) => {
                    Self::variables(base, found);
                    exponent.variables(found);
                }
            }
        }
    }

    /// Whether the pattern has no variables.
    pub fn is_constant(pattern: &[Self]) -> bool {
        let mut found = Variables::default();
        Self::variables(pattern, &mut found);
        found.numbers.is_empty() && found.words.is_empty()
    }

    /// Whether values for its variables leave the pattern no choice.
    pub fn is_one_word(pattern: &[Self]) -> bool {
        pattern.iter().all(|piece| match piece {
            Self::Regular(_) => false,
            Self::Power(base, _) => Self::is_one_word(base),
            _ => true,
        })
    }

    pub fn reverse(pattern: &[Self], budget: &Budget) -> Result<Pattern, Exhausted> {
        let reverse = |piece: &Self| {
            Ok(match piece {
                Self::Symbol(_) => piece.clone(),
                &Self::Variable { index, reversed } => Self::Variable { index, reversed: !reversed },
                Self::Power(base, exponent) => Self::Power(Self::reverse(base, budget)?, exponent.clone()),
                Self::Regular(language) => Self::Regular(language.reversed(budget)?),
            })
        };
        pattern.iter().rev().map(reverse).collect()
    }
}

impl Condition {
    pub const TRUE: Self = Self::All(Vec::new());

    pub fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }

    pub(super) fn variables(&self, found: &mut Variables) {
        match self {
            Self::All(parts) | Self::Any(parts) => parts.iter().for_each(|part| part.variables(found)),
            Self::Not(of) => of.variables(found),
            Self::Compare(left, _, right) => [left, right].iter().for_each(|term| term.variables(found)),
            Self::Prime(term) => term.variables(found),
            Self::Matches(word, pattern) => [word, pattern].iter().for_each(|side| Piece::variables(side, found)),
        }
    }
}
