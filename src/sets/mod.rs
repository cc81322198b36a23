//! Languages in set notation.

use crate::words::Alphabet;

// SEAM(sets)
#[derive(Clone, Debug)]
pub struct Set {
    alphabet: Alphabet,
}

impl Set {
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }
}
