//! What can be wrong with an expression's text.

use crate::notation::Severity;

/// How something was read that could have been meant otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    PlusAsUnion,
    PlusAsRepetition,
    DotAsConcatenation,
    DotAsAny,
    BracesAsSet,
    BracesAsCounter,
    ZeroAsEmpty,
    OneAsEpsilon,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    NoExpression,
    NothingBefore {
        operator: String,
    },
    NothingAfter {
        operator: String,
    },
    NothingToRepeat {
        operator: String,
    },
    /// `a+` in the textbook syntax.
    PlusIsUnion,
    /// `.*` in the textbook syntax.
    DotIsConcatenation,
    /// `{a, b}` in the POSIX syntax.
    BracesAreCounter,
    EmptyBrackets,
    Unopened {
        bracket: String,
    },
    Mismatched {
        expected: char,
    },
    StrayComma,
    BadExponent,
    ReversedCounter {
        min: u32,
        max: u32,
    },
    BadRange,
    EpsilonInClass,
    UnknownEscape {
        name: String,
    },
    Invisible {
        code: u32,
    },
    CountTooLarge {
        limit: u32,
    },
    TooDeep {
        limit: usize,
    },
    TooLarge {
        limit: usize,
    },

    LineBreak,
    /// `[a,b]` or `[a|b]`
    SeparatorInClass {
        separator: String,
    },
    /// No symbol of the alphabet lies in the range.
    EmptyRange {
        alphabet: String,
    },

    ReadAs(Reading),
    /// `0^21`, where 1 is a symbol.
    LongExponent {
        count: u32,
    },
    /// `Σ` or a complement, with no alphabet but the symbols in use.
    GatheredAlphabet {
        alphabet: String,
    },
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::LineBreak | Self::SeparatorInClass { .. } | Self::EmptyRange { .. } => Severity::Warning,
            Self::ReadAs(_) | Self::LongExponent { .. } | Self::GatheredAlphabet { .. } => Severity::Note,
            _ => Severity::Error,
        }
    }
}

impl From<Problem> for crate::notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Regex(problem)
    }
}
