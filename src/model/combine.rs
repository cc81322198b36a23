//! The operations on languages, for any models.

use super::Model;
use crate::regular::closure;
use crate::words::{Budget, Exhausted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Complement,
    Star,
    Reversal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Union,
    Intersection,
    Difference,
    Concatenation,
}

impl Model {
    pub fn apply(&self, operation: Unary, budget: &Budget) -> Result<Model, Exhausted> {
        let automaton = self.to_automaton(budget)?;
        Ok(Model::from(match operation {
            Unary::Complement => closure::complement(&automaton, budget)?,
            Unary::Star => closure::star(&automaton),
            Unary::Reversal => closure::reversal(&automaton),
        }))
    }

    pub fn combine(&self, operation: Binary, other: &Model, budget: &Budget) -> Result<Model, Exhausted> {
        let (first, second) = (self.to_automaton(budget)?, other.to_automaton(budget)?);
        Ok(Model::from(match operation {
            Binary::Union => closure::union(&first, &second),
            Binary::Concatenation => closure::concatenation(&first, &second),
            Binary::Intersection => closure::intersection(&first, &second, budget)?,
            Binary::Difference => {
                let rest = closure::complement(&second.over(first.alphabet()), budget)?;
                closure::intersection(&first, &rest, budget)?
            }
        }))
    }
}
