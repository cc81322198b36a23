//! Sets as automata and grammars.

use super::Model;
use crate::words::Budget;

impl Model {
    // SEAM(general): replace this file with your `translated`.
    pub fn translated(&self, _: &Budget) -> Model {
        self.clone()
    }
}
