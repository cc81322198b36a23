//! Conversions from any model to another for the same language.

use std::sync::Arc;

use super::{Model, Refusal};
use crate::context_free::{self, Acceptance, Cfg, Grammar, Pda, Recursion, Shape};
use crate::regular::{self, Automaton, closure};
use crate::turing::{Tm, simulate};
use crate::words::{Budget, Exhausted, Names};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Dfa,
    MinimalDfa,
    Nfa,
    /// An NFA whose every rule reads exactly one symbol, or a grammar without ε-rules.
    EpsilonFree,
    /// An automaton whose every state lies on an accepting path, or a grammar without useless variables.
    Trim,
    Regex,
    Grammar,
    RightLinear,
    UnitFree,
    /// A grammar with variables merged and inlined.
    Simplified,
    Cnf,
    Gnf,
    Pda,
    /// The PDA with one state that the Greibach form gives.
    GreibachPda,
    AcceptingBy(Acceptance),
    Tm,
    OneWay,
    SingleTape,
    ErkPriese,
}

impl Model {
    pub fn convert(&self, target: Target, budget: &Budget) -> Result<Model, Refusal> {
        if let Self::Set(_) = self {
            return self.evident(budget)?.convert(target, budget);
        }
        let alphabet = self.alphabet();
        Ok(match target {
            Target::Tm => Self::Tm(self.to_tm(budget)?),
            Target::OneWay => simulate::one_way(&*self.to_tm(budget)?, budget)?.into(),
            Target::SingleTape => match self.to_tm(budget)? {
                tm if tm.tapes == 1 => Self::Tm(tm),
                tm => simulate::single_tape(&tm, budget)?.into(),
            },
            Target::ErkPriese => simulate::erk_priese(&*self.to_tm(budget)?, budget)?.into(),
            Target::Nfa => Self::Automaton(self.to_automaton(budget)?),
            Target::Dfa => closure::subset_automaton(&*self.to_automaton(budget)?, budget)?.into(),
            Target::MinimalDfa => {
                let dfa = regular::minimal_dfa(&self.to_flat(budget)?, budget)?;
                Automaton::from_dfa(&dfa, alphabet, Names::numbered("q", dfa.len())).into()
            }
            Target::Regex => regular::to_expression(&self.to_automaton(budget)?.to_nfa(), alphabet, budget)?.into(),
            Target::Trim if self.is_regular_kind() => self.to_automaton(budget)?.trim().into(),
            Target::EpsilonFree if self.is_regular_kind() => {
                let automaton = self.to_automaton(budget)?;
                let (free, names) = (regular::remove_epsilon(&automaton.to_nfa(), budget)?, automaton.nfa_names());
                let kept = free.origin.iter().map(|&state| names.name(state)).collect();
                Automaton::from_nfa(&free.nfa, alphabet, kept).into()
            }
            Target::Grammar => match self {
                Self::Grammar(_) => self.clone(),
                Self::Transducer(_) => return Err(Refusal::Transducer),
                Self::Tm(tm) => simulate::to_grammar(tm, budget)?.into(),
                _ => Self::Cfg(self.to_cfg(budget)?),
            },
            Target::RightLinear => match self {
                Self::Cfg(cfg) if Grammar::from(&**cfg).violation(Shape::RightLinear).is_none() => self.clone(),
                _ => context_free::automaton_to_cfg(&*self.to_automaton(budget)?, budget)?.into(),
            },
            Target::Trim => context_free::trim(&*self.to_small_cfg(budget)?).into(),
            Target::EpsilonFree => context_free::remove_epsilon(&*self.to_small_cfg(budget)?, budget)?.into(),
            Target::UnitFree => context_free::remove_units(&*self.to_small_cfg(budget)?, budget)?.into(),
            Target::Simplified => context_free::simplify(&*self.to_small_cfg(budget)?, budget)?.into(),
            Target::Cnf => context_free::chomsky(&*self.to_small_cfg(budget)?, budget)?.into(),
            Target::Gnf => context_free::greibach(&*self.to_small_cfg(budget)?, budget)?.into(),
            Target::Pda => Self::Pda(self.to_pda(budget)?),
            Target::GreibachPda => context_free::real_time(&*self.to_small_cfg(budget)?, budget)?.into(),
            Target::AcceptingBy(acceptance) => self.to_pda(budget)?.accepting_by(acceptance, budget)?.into(),
        })
    }

    /// A context-free grammar for the language. No budget suffices for a grammar of type 0 or 1.
    pub fn to_cfg(&self, budget: &Budget) -> Result<Arc<Cfg>, Exhausted> {
        match self {
            Self::Cfg(cfg) => Ok(cfg.clone()),
            Self::Pda(pda) => context_free::pda_to_cfg(pda, budget).map(Arc::new),
            Self::Grammar(_) | Self::Tm(_) | Self::Transducer(_) => Err(Exhausted),
            Self::Set(_) => self.evident(budget).map_err(|_| Exhausted)?.to_cfg(budget),
            Self::Automaton(automaton) => context_free::automaton_to_cfg(automaton, budget).map(Arc::new),
            Self::Expression(expression) => {
                context_free::automaton_to_cfg(&regular::positions(expression, budget)?.0, budget).map(Arc::new)
            }
        }
    }

    /// The grammar to build on: a person's as it is written, a PDA's simplified if the budget allows.
    pub(super) fn to_small_cfg(&self, budget: &Budget) -> Result<Arc<Cfg>, Refusal> {
        match self {
            Self::Grammar(_) => Err(Refusal::NotContextFree),
            Self::Tm(_) => Err(Refusal::Machine),
            Self::Transducer(_) => Err(Refusal::Transducer),
            Self::Set(_) => self.evident(budget)?.to_small_cfg(budget),
            Self::Pda(_) => {
                let triples = self.to_cfg(budget)?;
                Ok(budget
                    .at_most(budget.left() / 2, |part| context_free::simplify(&triples, part))
                    .map_or(triples, Arc::new))
            }
            _ => Ok(self.to_cfg(budget)?),
        }
    }

    /// A set's automaton or grammar; any other model as it is.
    pub fn evident(&self, budget: &Budget) -> Result<Model, Refusal> {
        match self.translated(budget) {
            Self::Set(_) if budget.left() == 0 => Err(Refusal::Exhausted),
            Self::Set(_) => Err(Refusal::Set),
            model => Ok(model),
        }
    }

    fn to_tm(&self, budget: &Budget) -> Result<Arc<Tm>, Refusal> {
        Ok(Arc::new(match self {
            Self::Tm(tm) => return Ok(tm.clone()),
            Self::Grammar(grammar) => simulate::from_grammar(grammar, budget)?,
            Self::Pda(pda) if pda.conflicts().is_empty() => simulate::from_pda(pda, budget)?,
            // This PDA reads a symbol in every step, so the machine stops on every branch.
            Self::Cfg(_) | Self::Pda(_) => {
                simulate::from_pda(&context_free::real_time(&*self.to_small_cfg(budget)?, budget)?, budget)?
            }
            _ => {
                let automaton = self.to_automaton(budget)?;
                simulate::from_nfa(&automaton.to_nfa(), automaton.alphabet(), &automaton.nfa_names(), budget)?
            }
        }))
    }

    fn to_pda(&self, budget: &Budget) -> Result<Arc<Pda>, Refusal> {
        match self {
            Self::Pda(pda) => Ok(pda.clone()),
            Self::Cfg(cfg) => Ok(Arc::new(context_free::top_down(cfg))),
            _ => Ok(Arc::new(context_free::automaton_to_pda(&*self.to_automaton(budget)?))),
        }
    }

    /// For a grammar or a PDA, only if its language is evidently regular.
    pub(super) fn to_automaton(&self, budget: &Budget) -> Result<Arc<Automaton>, Refusal> {
        match self {
            Self::Automaton(automaton) => Ok(automaton.clone()),
            Self::Expression(expression) => Ok(Arc::new(regular::positions(expression, budget)?.0)),
            Self::Tm(_) => Err(Refusal::Machine),
            Self::Transducer(_) => Err(Refusal::Transducer),
            Self::Set(_) => self.evident(budget)?.to_automaton(budget),
            Self::Cfg(_) | Self::Grammar(_) | Self::Pda(_) => {
                let cfg = self.to_small_cfg(budget)?;
                context_free::cfg_to_automaton(&cfg, budget)?.map(Arc::new).ok_or_else(|| {
                    match (self, Recursion::new(&cfg).self_embedding()) {
                        (Self::Cfg(_), Some(variable)) => Refusal::SelfEmbedding(cfg.variables().name(variable).into()),
                        _ => Refusal::UsesStack,
                    }
                })
            }
        }
    }

    /// An expression's flat table is cheaper than its position automaton.
    pub(super) fn to_flat(&self, budget: &Budget) -> Result<regular::Nfa, Refusal> {
        match self {
            Self::Expression(expression) => Ok(regular::thompson(expression, budget)?),
            _ => Ok(self.to_automaton(budget)?.to_nfa()),
        }
    }
}
