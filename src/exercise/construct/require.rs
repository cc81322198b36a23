//! What an exercise may ask of an answer's shape, beyond its language.

use super::Construct;
use crate::context_free::{Acceptance, Ambiguity, Cfg, Grammar, Pda, PdaConflict, Rewrite, Shape, shortest_ambiguous};
use crate::exercise::admit::Answer;
use crate::exercise::{Chain, Finding, Nondeterminism, Unmet};
use crate::model::{Model, Redundancy, redundancy};
use crate::notation::{show_pda_rule, show_rule};
use crate::regular::{Automaton, Rule};
use crate::run::Machine;
use crate::words::{Alphabet, Budget, Exhausted, Id, SpelledWord};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Requirement {
    Deterministic,
    Total,
    Minimal,
    /// Counts the states that the answer names.
    MaxStates(usize),
    AcceptBy(Acceptance),
    Form(Shape),
    /// As far as a bounded search can tell.
    Unambiguous,
}

pub const FORMS: [Shape; 7] = [
    Shape::Cnf,
    Shape::Gnf,
    Shape::RightLinear,
    Shape::ContextFree,
    Shape::ContextSensitive,
    Shape::Noncontracting,
    Shape::Any,
];

/// The value of `form`.
pub fn form_name(shape: Shape) -> &'static str {
    match shape {
        Shape::Cnf => "cnf",
        Shape::Gnf => "gnf",
        Shape::RightLinear => "right-linear",
        Shape::ContextFree => "context-free",
        Shape::ContextSensitive => "context-sensitive",
        Shape::Noncontracting => "noncontracting",
        Shape::Any => "any",
    }
}

/// How far the search for an ambiguous word goes, and the least length that makes it count.
const AMBIGUITY_LENGTH: std::ops::RangeInclusive<usize> = 4..=24;

impl Requirement {
    /// The key under `[require]`.
    pub fn key(self) -> &'static str {
        match self {
            Self::Deterministic => "deterministic",
            Self::Total => "total",
            Self::Minimal => "minimal",
            Self::MaxStates(_) => "max_states",
            Self::AcceptBy(_) => "accept_by",
            Self::Form(_) => "form",
            Self::Unambiguous => "unambiguous",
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
        let has_form = self.requirements.iter().any(|requirement| matches!(requirement, Requirement::Form(_)));
        let implied = (!has_form).then_some(Requirement::Form(Shape::ContextFree));
        for requirement in implied.into_iter().chain(self.requirements.iter().copied()) {
            let evidence = match (&answer.model, requirement) {
                (Model::Automaton(automaton), _) => inspect_automaton(answer, automaton, requirement, alphabet, budget),
                (Model::Pda(pda), _) => Ok(inspect_pda(answer, pda, requirement)),
                (Model::Cfg(cfg), Requirement::Form(shape)) => Ok(wrong_form(answer, &Grammar::from(&**cfg), shape)),
                (Model::Grammar(grammar), Requirement::Form(shape)) => Ok(wrong_form(answer, grammar, shape)),
                (Model::Cfg(cfg), Requirement::Unambiguous) => {
                    ambiguous_word(answer, cfg, &mut inspection.findings, budget)
                }
                // Without parse trees there is nothing to search.
                (Model::Grammar(_), Requirement::Unambiguous) => Err(Exhausted),
                _ => Ok(None),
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

fn too_many_states(found: usize, limit: usize) -> Option<Unmet> {
    (found > limit).then_some(Unmet::MaxStates { limit, found })
}

fn inspect_automaton(
    answer: &Answer,
    automaton: &Automaton,
    requirement: Requirement,
    alphabet: &Alphabet,
    budget: &Budget,
) -> Result<Option<Unmet>, Exhausted> {
    match requirement {
        Requirement::Deterministic => {
            let conflict = automaton.conflicts().first().copied();
            Ok(conflict.map(|conflict| Unmet::Deterministic(answer.explain(automaton, conflict))))
        }
        Requirement::Total => missing_move(&restrict(automaton, alphabet), budget),
        // Only a DFA can be minimal, and the lack of that is a finding of its own.
        Requirement::Minimal if automaton.is_deterministic() => spare_state(&restrict(automaton, alphabet), budget),
        Requirement::MaxStates(limit) => Ok(too_many_states(automaton.states().len(), limit)),
        _ => Ok(None),
    }
}

fn inspect_pda(answer: &Answer, pda: &Pda, requirement: Requirement) -> Option<Unmet> {
    let name = |state| pda.states.name(state).to_owned();
    match requirement {
        Requirement::Deterministic => Some(Unmet::Deterministic(match *pda.conflicts().first()? {
            PdaConflict::Starts(first, second) => Nondeterminism::Starts { first: name(first), second: name(second) },
            PdaConflict::Choice(first, second) => Nondeterminism::Overlap {
                rules: [first, second].map(|rule| (answer.line(rule), show_pda_rule(pda, &pda.rules[rule.index()]))),
            },
        })),
        Requirement::MaxStates(limit) => too_many_states(pda.states.len(), limit),
        Requirement::AcceptBy(asked) => {
            (pda.acceptance != asked).then_some(Unmet::AcceptBy { asked, found: pda.acceptance })
        }
        _ => None,
    }
}

fn wrong_form(answer: &Answer, grammar: &Grammar, shape: Shape) -> Option<Unmet> {
    let id = grammar.violation(shape)?;
    let Rewrite { left, right } = &grammar.rules[id.index()];
    let rule = show_rule(&grammar.alphabet, &grammar.variables, left, right);
    Some(Unmet::Form { shape, line: answer.line(id), rule })
}

fn ambiguous_word(
    answer: &Answer,
    cfg: &Cfg,
    findings: &mut Vec<Finding>,
    budget: &Budget,
) -> Result<Option<Unmet>, Exhausted> {
    match budget.at_most(budget.left() / 2, |part| shortest_ambiguous(cfg, *AMBIGUITY_LENGTH.end(), part))? {
        Ambiguity::Found(word, trees) => {
            let (word, machine) = (SpelledWord::new(cfg.alphabet(), word), Machine::new(&answer.model, budget)?);
            let derivations = trees.map(|tree| Chain::new(&machine, &word, &machine.derivation(&tree)));
            Ok(Some(Unmet::Ambiguous { word, derivations: Box::new(derivations) }))
        }
        Ambiguity::NoneUpTo(length) if AMBIGUITY_LENGTH.contains(&length) => {
            findings.push(Finding::UnambiguousUpTo(length));
            Ok(None)
        }
        Ambiguity::NoneUpTo(_) => Err(Exhausted),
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
