//! Worked constructions: an algorithm's own record of what it did, as steps with a sentence each.

mod exhibit;

pub use exhibit::{Body, Exhibit};

use crate::locale::Phrase;

#[derive(Clone, Debug)]
pub struct Explanation {
    pub title: Phrase,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug)]
pub struct Step {
    /// Set on the first step of each stage of a longer construction.
    pub stage: Option<Phrase>,
    pub sentence: Phrase,
    /// What the step works on, with the part that it looks at marked.
    pub before: Vec<Exhibit>,
    /// What has been built so far, with the new part marked.
    pub after: Vec<Exhibit>,
}
