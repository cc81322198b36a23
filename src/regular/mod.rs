//! Regular languages.
//!
//! [`Automaton`] and [`Expression`] are the objects as a person writes them. [`Nfa`] and [`Dfa`] are
//! nameless flat tables for the algorithms. Nothing here trims or minimises unasked.

mod automaton;
pub mod closure;
mod determinize;
mod dfa;
mod eliminate;
mod epsilon;
mod expression;
mod first_words;
mod inclusion;
mod induction;
pub mod kleene;
mod law;
pub mod marking;
mod minimize;
mod nearest;
mod nerode;
mod nfa;
mod numbering;
mod reach;
#[cfg(test)]
mod record_tests;
mod simplify;
mod state_set;
#[cfg(test)]
mod tests;
mod thompson;
mod transducer;

pub use automaton::{Automaton, Conflict, Rule};
pub use determinize::determinize;
pub use dfa::Dfa;
pub use eliminate::{Edges, Elimination, Removal, to_expression};
pub use epsilon::{ClosureSearch, epsilon_closure, remove_epsilon, remove_epsilon_everywhere};
pub use expression::{Expression, MAX_DEPTH, Node, NodeId, STACK_BYTES};
pub use first_words::{FirstWords, first_words};
pub use inclusion::{Inclusion, Progress};
pub use induction::{Induction, Part, by_induction};
pub use law::Law;
pub use minimize::{minimal_dfa, minimize};
pub use nearest::{Demands, dfa_within};
pub use nerode::Classes;
pub use nfa::{Nfa, NfaBuilder};
pub use reach::Direction;
pub use thompson::{positions, thompson};
pub use transducer::Transducer;
