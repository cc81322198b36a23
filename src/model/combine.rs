//! The operations on languages, for any models.

use super::{Model, Refusal, Unclosed};
use crate::context_free::{self, Pda};
use crate::regular::{Automaton, closure};
use crate::words::Budget;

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
    pub fn apply(&self, operation: Unary, budget: &Budget) -> Result<Model, Refusal> {
        if let Self::Set(_) = self {
            return self.evident(budget)?.apply(operation, budget);
        }
        Ok(match (operation, self.is_regular_kind()) {
            (Unary::Complement, _) => {
                let automaton = self.to_automaton(budget).map_err(|why| why.because_of(Unclosed::Complement))?;
                closure::complement(&automaton, budget)?.into()
            }
            (Unary::Star, true) => closure::star(&*self.to_automaton(budget)?).into(),
            (Unary::Star, false) => context_free::closure::star(&*self.to_small_cfg(budget)?, budget)?.into(),
            (Unary::Reversal, true) => closure::reversal(&*self.to_automaton(budget)?).into(),
            (Unary::Reversal, false) => context_free::closure::reversal(&*self.to_small_cfg(budget)?).into(),
        })
    }

    pub fn combine(&self, operation: Binary, other: &Model, budget: &Budget) -> Result<Model, Refusal> {
        if matches!(self, Self::Set(_)) || matches!(other, Self::Set(_)) {
            return self.evident(budget)?.combine(operation, &other.evident(budget)?, budget);
        }
        let automata = || Ok::<_, Refusal>((self.to_automaton(budget)?, other.to_automaton(budget)?));
        let grammars = || Ok::<_, Refusal>((self.to_small_cfg(budget)?, other.to_small_cfg(budget)?));
        match (operation, self.is_regular_kind() && other.is_regular_kind()) {
            (Binary::Union, true) => automata().map(|(first, second)| closure::union(&first, &second).into()),
            (Binary::Concatenation, true) => {
                automata().map(|(first, second)| closure::concatenation(&first, &second).into())
            }
            (Binary::Union, false) => {
                grammars().and_then(|(first, second)| Ok(context_free::closure::union(&first, &second, budget)?.into()))
            }
            (Binary::Concatenation, false) => grammars()
                .and_then(|(first, second)| Ok(context_free::closure::concatenation(&first, &second, budget)?.into())),
            (Binary::Intersection, both) => {
                let (any, regular) = if self.is_regular_kind() && !both { (other, self) } else { (self, other) };
                let result = match regular.to_automaton(budget) {
                    Err(Refusal::SelfEmbedding(_) | Refusal::UsesStack) => {
                        any.to_automaton(budget).and_then(|automaton| regular.restrict_to(&automaton, budget))
                    }
                    automaton => any.restrict_to(&*automaton?, budget),
                };
                result.map_err(|why| why.because_of(Unclosed::Intersection))
            }
            (Binary::Difference, _) => {
                let second = other.to_automaton(budget).map_err(|why| why.because_of(Unclosed::Difference))?;
                self.restrict_to(&closure::complement(&second.over(self.alphabet()), budget)?, budget)
            }
        }
    }

    /// The intersection with a regular language: a grammar for a grammar, and a PDA for a PDA.
    fn restrict_to(&self, automaton: &Automaton, budget: &Budget) -> Result<Model, Refusal> {
        let automaton = automaton.over(self.alphabet());
        let (alphabet, nfa, names) = (automaton.alphabet(), automaton.to_nfa(), automaton.nfa_names());
        Ok(match self {
            Self::Cfg(cfg) => context_free::intersect_named(&cfg.over(alphabet), &nfa, &names, budget)?.into(),
            Self::Pda(pda) => {
                Pda { alphabet: alphabet.clone(), ..context_free::product(pda, &nfa, &names, budget)? }.into()
            }
            _ => closure::intersection(&*self.to_automaton(budget)?, &automaton, budget)?.into(),
        })
    }
}
