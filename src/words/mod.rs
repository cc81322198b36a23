//! What every model is made of: symbols, words, named things, flat tables and work budgets.

mod budget;
pub mod counting;
mod dice;
pub mod graph;
mod names;
mod rows;
mod word;

pub use budget::{Budget, Cancel, Exhausted};
pub use dice::Dice;
pub(crate) use names::id_type;
pub use names::{Id, Names};
pub use rows::Rows;
pub use word::{Alphabet, Label, SpelledWord, Symbol, Word};

id_type! {
    /// A state of any machine.
    State
}

id_type! {
    /// A rule's place in its machine or grammar. The notation maps it back to the source text.
    RuleId
}

impl State {
    pub const FIRST: Self = Self(0);
}
