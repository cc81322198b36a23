//! What an exercise may ask of an answer's shape, beyond its language.

use super::Construct;
use super::admit::Answer;
use crate::exercise::{Finding, Unmet};
use crate::model::{Redundancy, redundancy};
use crate::regular::{Automaton, Rule};
use crate::words::{Alphabet, Budget, Exhausted, Id};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Requirement {
    Deterministic,
    Total,
    Minimal,
    /// Counts the states that the answer names.
    MaxStates(usize),
}

impl Requirement {
    /// The key under `[require]`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Deterministic => "deterministic",
            Self::Total => "total",
            Self::Minimal => "minimal",
            Self::MaxStates(_) => "max_states",
        }
    }
}

#[derive(Default)]
pub struct Inspection {
    pub unmet: Vec<&'static str>,
    /// The budget ran out on some requirement.
    pub is_open: bool,
    pub findings: Vec<Finding>,
}

impl Construct {
    /// Tests the requirements over the exercise's `alphabet`, whichever one the answer declares.
    pub(super) fn inspect(&self, answer: &Answer, alphabet: &Alphabet, budget: &Budget) -> Inspection {
        let mut inspection = Inspection::default();
        let Some(automaton) = answer.model.as_automaton() else { return inspection };
        for &requirement in &self.requirements {
            let found = automaton.states().len();
            let evidence = match requirement {
                Requirement::Deterministic => {
                    let conflict = automaton.conflicts().first().copied();
                    Ok(conflict.map(|conflict| Unmet::Deterministic(answer.explain(automaton, conflict))))
                }
                Requirement::Total => missing_move(&restrict(automaton, alphabet), budget),
                // Only a DFA can be minimal, and the lack of that is a finding of its own.
                Requirement::Minimal if !automaton.is_deterministic() => Ok(None),
                Requirement::Minimal => spare_state(&restrict(automaton, alphabet), budget),
                Requirement::MaxStates(limit) => Ok((found > limit).then_some(Unmet::MaxStates { limit, found })),
            };
            match evidence {
                Ok(None) => {}
                Ok(Some(unmet)) => {
                    inspection.unmet.push(requirement.key());
                    inspection.findings.push(Finding::Unmet(unmet));
                }
                Err(Exhausted) => {
                    inspection.is_open = true;
                    inspection.findings.push(Finding::Unchecked(requirement));
                }
            }
        }
        inspection
    }
}

/// The automaton over exactly `alphabet`, without the rules that read other symbols.
fn restrict(automaton: &Automaton, alphabet: &Alphabet) -> Automaton {
    let wide = automaton.over(alphabet);
    let is_own = |rule: &&Rule| rule.label.iter().all(|symbol| symbol.index() < alphabet.len());
    let rules = wide.rules().iter().filter(is_own).cloned().collect();
    Automaton::new(alphabet.clone(), wide.states().clone(), wide.starts().iter().copied(), wide.finals(), rules)
}

fn missing_move(automaton: &Automaton, budget: &Budget) -> Result<Option<Unmet>, Exhausted> {
    budget.spend(automaton.states().len().saturating_mul(automaton.alphabet().len()))?;
    let mut gaps = automaton.missing_moves();
    Ok(gaps.next().map(|(state, symbols)| Unmet::Total {
        state: automaton.states().name(state).to_owned(),
        symbols: symbols.into_iter().map(|symbol| automaton.alphabet().name(symbol)).collect(),
        others: gaps.count(),
    }))
}

fn spare_state(dfa: &Automaton, budget: &Budget) -> Result<Option<Unmet>, Exhausted> {
    let name = |state| dfa.states().name(state).to_owned();
    Ok(redundancy(dfa, budget)?.map(|redundancy| match redundancy {
        Redundancy::Unreachable(state) => Unmet::Unreachable { state: name(state) },
        Redundancy::Equivalent(first, second) => Unmet::Equivalent { first: name(first), second: name(second) },
    }))
}
