//! Drills: exercises that are made from a kind, a level and a seed.

pub mod random;
