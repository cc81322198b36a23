//! What can be wrong with a JFLAP file, or is probably not meant as JFLAP reads it.

use crate::notation::{self, Severity};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    Malformed,
    Doctype,
    OtherXml {
        root: String,
    },
    Version8,
    LSystem,
    UnknownType {
        name: String,
    },
    Beyond(Limit),
    MissingStart,
    BlockWithoutStart {
        block: String,
    },
    RepeatedId {
        id: String,
    },
    UnknownId {
        id: String,
    },
    Tapes {
        limit: usize,
    },
    UnknownTape {
        tape: String,
        tapes: usize,
    },
    TapeLabel {
        label: String,
    },
    Move {
        label: String,
    },
    /// Two moves of a Mealy or Moore machine fit one input.
    Choice {
        state: String,
    },
    StartSide {
        left: String,
    },
    EmptyLeft,
    MissingOperand {
        operator: char,
        expression: String,
    },
    Parentheses {
        expression: String,
    },
    NoFinal,
    /// It accepts by empty stack for lack of a final state, but no move takes `Z` off.
    BottomStays,
    Doubtful {
        label: String,
        doubt: Doubt,
    },
}

/// What the author of a label probably meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// One move for each of the parts that this character separates.
    SeveralMoves(char),
    SeveralRules,
    Union,
    /// An operator of other notations.
    Operator(char),
    Expression,
    /// An empty field, or in an expression `!`.
    EmptyWord,
    Blank,
    NoSpace,
    /// A range, but with its ends the other way round.
    Range,
    /// The stack's bottom `Z`.
    Bottom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Bytes,
    Nodes,
    Attributes,
    /// Of elements, and of parentheses.
    Nesting,
    Blocks,
    /// States and moves once ranges, wildcards, variables and blocks are written out.
    Expansion,
}

impl Limit {
    pub const fn value(self) -> usize {
        match self {
            Self::Bytes => 32 << 20,
            Self::Nodes => 2_000_000,
            Self::Attributes | Self::Nesting => 250,
            Self::Blocks => 50,
            Self::Expansion => 500_000,
        }
    }
}

impl Problem {
    pub fn severity(&self) -> Severity {
        match self {
            Self::NoFinal | Self::BottomStays | Self::Doubtful { .. } => Severity::Warning,
            _ => Severity::Error,
        }
    }
}

impl From<Problem> for notation::Problem {
    fn from(problem: Problem) -> Self {
        Self::Jflap(problem)
    }
}

impl From<Limit> for notation::Problem {
    fn from(limit: Limit) -> Self {
        Problem::Beyond(limit).into()
    }
}
