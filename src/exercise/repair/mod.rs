//! The nearest right answer: the learner's own text with the fewest edits.

/// A text that has been graded, and has the right language.
#[derive(Clone, Debug)]
pub struct Repair {
    pub text: String,
    /// Never empty.
    pub edits: Vec<Edit>,
}

/// A rule or a setting that is replaced, added (no `old`) or dropped (no `new`).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    /// In the answer, from 0: the line at fault, or the one after which something is missing. `None`
    /// where the answer has no such line, as a JFLAP file.
    pub line: Option<usize>,
    pub old: Option<String>,
    pub new: Option<String>,
}
