//! Grammars and pushdown automata.
//!
//! [`Cfg`], [`Grammar`] and [`Pda`] keep their rules in source order, so a rule's id leads back to its
//! line. Nothing here cleans or normalises unasked.

mod cfg;
mod grammar;
mod pda;

pub use cfg::{Cfg, Production};
pub use grammar::{Form, Grammar, Letter, Rewrite, Variable};
pub use pda::{Acceptance, Pda, PdaRule, StackSymbol, StackWord};
