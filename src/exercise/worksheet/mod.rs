//! Worksheets: exercises whose answer is a list of named entries, each of which is marked by its meaning.
//!
//! A kind of worksheet is a file in `kinds/` that implements [`Worksheet`], and a row in that folder's table. The
//! plain-text form, the grid in the tutor, scores, batches and drills all follow from it.

mod answer;
mod form;
mod given;
mod key;
pub mod kinds;
mod marking;
mod task;
#[cfg(test)]
mod tests;
mod tidy;
mod value;

use std::fmt::Debug;

pub use answer::{Answer, HEAD, declared_kind};
pub use form::{Field, Form, Input, Row, Section};
pub use given::Given;
pub use key::canonical;
pub use marking::{Judgement, Mark, Marking};
pub use task::{Marked, WorksheetTask};
pub use value::members;

use crate::complexity::reduce::Reduced;
use crate::explain::Exhibit;
use crate::explain::reduction::Start;
use crate::locale::{Localized, Phrase};
use crate::words::{Budget, Dice, Exhausted};

pub trait Worksheet: Debug + Send + Sync {
    /// One or two sentences on what goes into the entries, and how it is written.
    fn directions(&self) -> Phrase;

    /// What the learner works on.
    fn given(&self) -> Vec<Exhibit>;

    /// The entries to fill in. They may depend on those that are filled, as a new subset brings a new row, and the
    /// tutor's move in a game follows the learner's.
    fn form(&self, answer: &Answer, budget: &Budget) -> Result<Form, Exhausted>;

    fn mark(&self, answer: &Answer, budget: &Budget) -> Result<Marking, Exhausted>;

    /// The worked solution. `None` if only a person can find one, who then writes it into the exercise file.
    fn solve(&self, budget: &Budget) -> Result<Option<Answer>, Exhausted>;

    /// Whether two values that are spelled differently are one, so that a typical mistake is known in any spelling.
    fn means_the_same(&self, _first: &str, _second: &str, _budget: &Budget) -> bool {
        false
    }

    /// The reduction that the model answer unfolds into, and the certificate that is carried across it.
    fn reduction(&self) -> Option<(&Reduced, Start)> {
        None
    }

    /// The author's sentences in `[given]`, each with its key. A translated exercise has to translate them all.
    fn prose(&self) -> Vec<(&'static str, &Localized<String>)> {
        Vec::new()
    }

    /// Whether the right entries can be read in `[given]`, so that a handout cannot leave them out.
    fn holds_its_answers(&self) -> bool {
        false
    }
}

pub struct Kind {
    /// What `kind` says in an exercise file. The catalogue has `kind-NAME`, with the attribute `task` for drills.
    pub name: &'static str,
    /// The keys of the file's `[given]` table.
    pub keys: &'static [&'static str],
    /// `None` only after an error has been recorded.
    pub read: fn(Given) -> Option<Box<dyn Worksheet>>,
    /// A fresh `[given]` table that is not trivial.
    pub generate: Option<fn(&mut Dice, Level) -> toml::Table>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    First,
    Practice,
    Exam,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::First, Self::Practice, Self::Exam];

    /// From 1 to 3.
    pub fn number(self) -> usize {
        self as usize + 1
    }

    pub fn numbered(number: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|level| level.number() == number)
    }

    /// This level's one of three values.
    pub fn of<T: Copy>(self, values: [T; 3]) -> T {
        values[self as usize]
    }
}
