//! Grammars and pushdown automata.
//!
//! [`Cfg`], [`Grammar`] and [`Pda`] keep their rules in source order, so a rule's id leads back to its
//! line. Nothing here cleans or normalises unasked.

mod acceptance;
mod cfg;
mod determinism;
mod draft;
mod grammar;
mod intersect;
mod pda;
mod right_linear;
mod shape;
mod summaries;
mod triples;
mod useless;

pub use cfg::{Cfg, Production};
pub use determinism::PdaConflict;
pub use grammar::{Form, Grammar, Letter, Rewrite, Variable};
pub use intersect::{intersect, intersect_named};
pub use pda::{Acceptance, Pda, PdaRule, StackSymbol, StackWord};
pub use right_linear::automaton_to_cfg;
pub use shape::Shape;
pub use triples::pda_to_cfg;
pub use useless::{trim, useful};
