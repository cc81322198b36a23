//! What running a Turing machine on test inputs has shown, as data.

use crate::words::{SpelledWord, Symbol};

#[derive(Clone, Debug, Default)]
pub struct Trial {
    /// Definite errors first, then broken bounds, then what stayed open.
    pub failures: Vec<Failure>,
    pub scope: Scope,
    /// How many inputs were run, or how many words were listed.
    pub tested: usize,
    pub longest: usize,
    /// By length, over the runs that had to halt and did.
    pub growth: Vec<Growth>,
}

/// What the tests ranged over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scope {
    /// Some of infinitely many inputs.
    #[default]
    Sample,
    EveryInput,
    /// The words that an enumerator listed.
    Listing,
    /// The one run of a busy beaver that halts.
    Beaver {
        steps: u64,
        marks: u64,
    },
}

/// The worst case among the inputs of length `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Growth {
    pub n: usize,
    pub steps: u64,
    pub cells: u64,
    pub step_bound: Option<u64>,
    pub cell_bound: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    /// The arguments; none for a start on the empty tape.
    pub inputs: Vec<SpelledWord>,
    /// The step at which it shows.
    pub step: u64,
    pub lapse: Lapse,
    /// `None` where no single run has ended.
    pub end: Option<End>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lapse {
    Accepts,
    Rejects,
    /// The run had to halt, and is proved not to.
    NeverHalts,
    /// The run ends, but not in a final state.
    NoResult,
    WrongTape {
        expected: Cells,
        actual: Cells,
    },
    /// An enumerator blinks with a word outside the language.
    Lists(SpelledWord),
    /// It blinks, but the tape does not start with a blank.
    ListsNoWord(Cells),
    /// It is proved never to list this member.
    Omits(SpelledWord),
    /// It has no state of this name.
    NoBlinkState(String),
    Exceeds {
        resource: Resource,
        n: usize,
        used: u64,
        bound: u64,
        formula: String,
    },
    /// A busy beaver does too little.
    FallsShort {
        resource: Resource,
        reached: u64,
        least: u64,
    },
    /// The run has not ended, and is not proved endless.
    Unsettled,
    NotYetListed(SpelledWord),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    Steps,
    Cells,
}

/// How a run ended, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct End {
    pub stop: Stop,
    pub state: String,
    pub tape: Cells,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Final,
    Reject,
    NoRule,
    Hung,
    Endless,
}

/// A stretch of tape 1, with the head's place if that matters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cells {
    pub content: SpelledWord,
    pub blank: Symbol,
    pub head: Option<usize>,
}

impl Lapse {
    /// Neither proved nor refuted.
    pub fn is_open(&self) -> bool {
        matches!(self, Self::Unsettled | Self::NotYetListed(_))
    }

    /// The machine does not do what the task asks, whatever its bounds.
    pub fn is_error(&self) -> bool {
        !self.is_open() && !matches!(self, Self::Exceeds { .. })
    }
}
