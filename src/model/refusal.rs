//! Why a conversion or an operation gives no result.

use crate::words::Exhausted;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    Exhausted,
    /// A grammar of type 0 or 1.
    NotContextFree,
    /// A Turing machine, whose language need not be context-free.
    Machine,
    /// A set that is not evidently regular or context-free.
    Set,
    /// A Mealy or Moore machine, which has no language.
    Transducer,
    /// The grammar's variable of this name is self-embedding, so the language need not be regular.
    SelfEmbedding(String),
    /// The PDA's grammar is self-embedding.
    UsesStack,
    /// The context-free languages are not closed under the operation, and an operand that would have to be
    /// regular is not evidently so.
    NotClosed(Unclosed),
    /// Only a Turing machine has a halting problem.
    NoMachine,
    /// The word has this symbol, which the input alphabet lacks.
    ForeignSymbol(String),
    /// The word has more symbols than this.
    LongWord(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unclosed {
    Complement,
    Intersection,
    Difference,
}

impl From<Exhausted> for Refusal {
    fn from(_: Exhausted) -> Self {
        Self::Exhausted
    }
}

impl Refusal {
    /// Puts it down to `operation` that a regular language was needed.
    pub(super) fn because_of(self, operation: Unclosed) -> Self {
        match self {
            Self::SelfEmbedding(_) | Self::UsesStack => Self::NotClosed(operation),
            other => other,
        }
    }
}
