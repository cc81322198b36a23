//! Grammars and pushdown automata.
//!
//! [`Cfg`], [`Grammar`] and [`Pda`] keep their rules in source order, so a rule's id leads back to its
//! line. Nothing here cleans or normalises unasked.

mod acceptance;
mod ambiguity;
mod cfg;
mod chomsky;
pub mod closure;
#[cfg(test)]
mod construction_tests;
mod cyk;
mod determinism;
mod draft;
mod epsilon_rules;
mod grammar;
mod greibach;
mod intersect;
mod merge;
mod parse;
mod pda;
mod product;
mod record;
mod recursion;
mod right_linear;
mod rounds;
mod shape;
mod simplify;
mod slices;
mod substitution;
mod summaries;
mod to_automaton;
mod to_pda;
mod tree;
mod triples;
mod unit_rules;
mod useless;

pub use ambiguity::{Ambiguity, shortest_ambiguous};
pub use cfg::{Cfg, Production};
pub use chomsky::chomsky;
pub use cyk::{CykChart, cyk, splits};
pub use determinism::PdaConflict;
pub use epsilon_rules::{remove_epsilon, variants};
pub use grammar::{Form, Grammar, Letter, Rewrite, Variable};
pub use greibach::greibach;
pub use intersect::{intersect, intersect_named};
pub use merge::alike_classes;
pub use parse::{Membership, Parser, PdaEnds, PdaParser, PdaStart};
pub use pda::{Acceptance, Pda, PdaRule, StackSymbol, StackWord};
pub use product::product;
pub use record::{Pass, Record, Stage};
pub use recursion::{Recursion, is_finite};
pub use right_linear::automaton_to_cfg;
pub use rounds::Round;
pub use shape::Shape;
pub use simplify::simplify;
pub use slices::{Slice, SliceStore, Slices, first_words};
pub use to_automaton::{Laid, cfg_to_automaton, lay_out, to_nfa};
pub use to_pda::{automaton_to_pda, from_greibach, real_time, top_down};
pub use tree::{Side, Tree};
pub use triples::{pda_to_cfg, pda_to_cfg_recorded};
pub use unit_rules::{remove_units, unit_closure};
pub use useless::{trim, useful};
