//! What can keep a submission from being graded at all.

use super::{Finding, Grade, Verdict};
use crate::notation::source::LoadError;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Missing,
    Unreadable(LoadError),
    /// It could lead to another student's answer, or to the model answer.
    Link,
    /// A pipe or a device, which could keep the reader waiting for ever.
    Special,
    Encrypted,
    /// The file's bytes in its archive are damaged, or packed by a method that is not read.
    DamagedEntry,
    Archive(ArchiveFault),
    /// The submissions before it have used up what one run may hold or inflate.
    BatchFull,
    /// Nobody on the class list is known to have handed it in, so it has no variant.
    Unlisted,
    /// Grading met a bug.
    Crash,
}

/// Why none of an archive's files are graded. Sizes are in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArchiveFault {
    Damaged,
    Empty,
    TooLarge(u64),
    TooManyEntries(usize),
    TooDeep(usize),
    Inflates(u64),
}

impl From<std::io::Error> for Obstacle {
    fn from(error: std::io::Error) -> Self {
        Self::Unreadable(error.into())
    }
}

impl From<ArchiveFault> for Obstacle {
    fn from(fault: ArchiveFault) -> Self {
        Self::Archive(fault)
    }
}

impl From<Obstacle> for Grade {
    /// What is not the student's doing costs no marks: a person has to look.
    fn from(obstacle: Obstacle) -> Self {
        let is_ours = matches!(obstacle, Obstacle::BatchFull | Obstacle::Unlisted | Obstacle::Crash);
        let (verdict, score) = if is_ours { (Verdict::Undecided, None) } else { (Verdict::Invalid, Some(0.0)) };
        Self::new(verdict, score, vec![Finding::Obstacle(obstacle)])
    }
}
