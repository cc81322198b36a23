//! Words what the tidying of a text has found.

use super::Worded;
use super::diagnostics::worded;
use crate::locale::Lang;
use crate::notation::TidyProblem;

pub fn problem(lang: Lang, problem: &TidyProblem) -> Worded {
    match problem {
        TidyProblem::SecondBlock => worded!(lang, "tidy-second-block"),
        TidyProblem::LostSign => worded!(lang, "tidy-lost-sign"),
        TidyProblem::StrayByte => worded!(lang, "tidy-stray-byte"),
        TidyProblem::RowWidth { symbols, cells } => worded!(lang, "tidy-row-width", symbols = *symbols, cells = *cells),
        TidyProblem::OutsideBlock => worded!(lang, "tidy-outside-block"),
        TidyProblem::PerhapsLostSign => worded!(lang, "tidy-perhaps-lost-sign"),
        TidyProblem::Title => worded!(lang, "tidy-title"),
    }
}
