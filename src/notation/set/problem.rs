//! What can be wrong with a set or a formula.

use crate::notation::{self, Severity};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    Expected(Expected),
    NotInPattern {
        name: String,
    },
    /// In a formula.
    UnknownVariable {
        name: String,
        known: String,
    },
    UnknownName {
        name: String,
    },
    WordAsNumber {
        name: String,
    },
    NumberAsWord {
        name: String,
    },
    SymbolAsNumber {
        name: String,
    },
    Foreign {
        symbol: String,
        alphabet: String,
    },
    MissingAlphabet,
    GatheredAlphabet {
        alphabet: String,
    },
    /// A star or a choice where one word is needed.
    NotOneWord,
    /// A variable under a choice, or in a set that is repeated or concatenated.
    VariableInChoice,
    NoDigits,
    /// `1 <= i, j <= 3`
    AmbiguousComma,
    /// `a^2*n`
    LongExponent,
    /// `i + j mod 2`
    LooseRemainder,
    /// A letter such as `c`, which may be a symbol that the alphabet lacks.
    UnusualWordVariable {
        name: String,
    },
    Invisible {
        code: u32,
    },
    TooLong {
        limit: usize,
    },
    TooComplex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Set,
    SetOperator,
    Word,
    Symbol,
    Number,
    Operator,
    Exponent,
    Relation,
    WordRelation,
    Connective,
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::GatheredAlphabet { .. } | Self::LooseRemainder | Self::UnusualWordVariable { .. } => {
                Severity::Warning
            }
            _ => Severity::Error,
        }
    }
}

impl From<Problem> for notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Set(problem)
    }
}

impl From<Expected> for notation::Problem {
    fn from(expected: Expected) -> Self {
        Problem::Expected(expected).into()
    }
}
