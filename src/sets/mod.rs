//! Languages in set notation: `{ pattern | condition }`, and Boolean combinations of such sets.
//!
//! A word is a member if some values of the variables satisfy the condition and make the pattern
//! spell it. `matching` reads off the word what it can, and `solve` searches for the rest.

mod evaluate;
mod matching;
mod range;
mod regular;
mod samples;
mod solve;
mod syntax;
#[cfg(test)]
mod tests;
mod translate;

pub use evaluate::NoValue;
pub use regular::Regular;
pub use syntax::{Binary, Builder, Condition, Numerals, Pattern, Piece, Relation, Term, Tree, Unary};
pub use translate::Translation;

use crate::words::{Alphabet, Budget, Exhausted, Id, Symbol, Word};

#[derive(Clone, Debug)]
pub struct Set {
    alphabet: Alphabet,
    tree: Tree,
    written: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Number(i128),
    Word(Word),
}

/// Variables by name, with their values.
pub type Assignment = Vec<(String, Value)>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Membership {
    /// With these values. A complement or a list of words has none to give.
    Member(Assignment),
    /// The pattern spells the word with these values, but the condition fails for all that do.
    ConditionFails(Assignment),
    /// No values make the pattern spell the word.
    NoMatch,
    /// It is in a set that is taken away.
    Excluded,
}

impl Set {
    pub fn new(alphabet: Alphabet, tree: Tree, written: String) -> Self {
        Self { alphabet, tree, written }
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The set in its author's words.
    pub fn written(&self) -> &str {
        &self.written
    }

    /// Fails also where the word leaves a variable unbounded and the search for its value has no end.
    pub fn contains(&self, word: &[Symbol], budget: &Budget) -> Result<bool, Exhausted> {
        Ok(matches!(self.membership(word, budget)?, Membership::Member(_)))
    }

    pub fn membership(&self, word: &[Symbol], budget: &Budget) -> Result<Membership, Exhausted> {
        budget.spend(1 + word.len())?;
        if word.iter().any(|symbol| symbol.index() >= self.alphabet.len()) {
            return Ok(Membership::NoMatch);
        }
        self.membership_in(&self.tree, word, budget)
    }

    /// A part without an answer does no harm if another part settles the question.
    fn membership_in(&self, tree: &Tree, word: &[Symbol], budget: &Budget) -> Result<Membership, Exhausted> {
        use Membership::*;
        match tree {
            Tree::Builder(builder) => matching::membership(builder, word, self.alphabet.len(), budget),
            Tree::Complement(of) => Ok(match self.membership_in(of, word, budget)? {
                Member(_) => Excluded,
                _ => Member(Vec::new()),
            }),
            Tree::Union(parts) => {
                let mut nearest = Ok(NoMatch);
                for part in parts {
                    match self.membership_in(part, word, budget) {
                        Ok(Member(values)) => return Ok(Member(values)),
                        other if other.is_err() || nearest == Ok(NoMatch) => nearest = other,
                        _ => {}
                    }
                }
                nearest
            }
            Tree::Intersection(parts) => {
                let mut first = Ok(Vec::new());
                for part in parts {
                    match self.membership_in(part, word, budget) {
                        Ok(Member(values)) if first.as_ref().is_ok_and(Vec::is_empty) => first = Ok(values),
                        Ok(Member(_)) => {}
                        Ok(rejection) => return Ok(rejection),
                        Err(exhausted) => first = Err(exhausted),
                    }
                }
                first.map(Member)
            }
        }
    }
}
