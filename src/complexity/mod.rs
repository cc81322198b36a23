//! The decision problems of complexity theory: instances, certificates, verifiers and solvers.
//!
//! Variables, vertices and numbers are known by their places, from 0, in the instance's lists.

mod formula;
mod graph;
mod instance;
mod program;
mod random;
pub mod reduce;
mod solve;
#[cfg(test)]
mod tests;
mod verify;

pub use formula::{Cnf, Formula, Literal, Node};
pub use graph::Graph;
pub use instance::{Certificate, Instance, Problem};
pub use program::{Constraint, Program, Relation};
pub use random::random_instance;
pub use solve::solve;
pub use verify::{Objection, verify};
