//! The library's public face. Its types wrap the inner ones, so that those stay free to change.

mod exercise;
mod language;
#[cfg(test)]
mod tests;

use std::fmt;

pub use exercise::{Exercise, Grade, Verdict};
pub use language::{Comparison, Language, Side};

use crate::notation::Position;

/// Why a text or an exercise cannot be read. It displays as a message that says where and what to do.
///
/// ```
/// let error = nerode::Language::parse("regex\nab)").unwrap_err();
/// assert_eq!((error.line(), error.column()), (Some(2), Some(3)));
/// assert!(error.to_string().starts_with("2:3: "));
/// ```
#[derive(Clone, Debug)]
pub struct Error {
    message: String,
    position: Option<Position>,
}

impl Error {
    /// The line of the first fault, from 1, if it has one.
    pub fn line(&self) -> Option<usize> {
        self.position.map(|position| position.line + 1)
    }

    /// The column of the first fault in characters, from 1, if it has one.
    pub fn column(&self) -> Option<usize> {
        self.position.map(|position| position.column + 1)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
