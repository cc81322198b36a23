//! The worksheets on complexity: certificates for the decision problems, and bounds on a machine's time and space.

pub mod bound;
pub mod certificate;
mod machines;
#[cfg(test)]
mod tests;
mod worst_case;
