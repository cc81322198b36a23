//! How a command ends.

use std::process::ExitCode;

/// Ordered by weight: the status of several answers is the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Yes,
    Undecided,
    No,
    /// Bad input or usage.
    Failed,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(match status {
            Status::Yes => 0,
            Status::No => 1,
            Status::Failed => 2,
            Status::Undecided => 3,
        })
    }
}

/// Why a command stops before it has an answer.
#[derive(Debug)]
pub enum Stop {
    /// Bad input or usage, in the user's language.
    Error(String),
    /// Bad input whose errors are on the screen already.
    Reported,
    Exhausted,
}

impl From<crate::words::Exhausted> for Stop {
    fn from(_: crate::words::Exhausted) -> Self {
        Self::Exhausted
    }
}
