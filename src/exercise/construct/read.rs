//! The keys of an exercise file that say which object is asked for.

use std::sync::OnceLock;

use super::require::{FORMS, form_name};
use super::{Construct, Requirement};
use crate::exercise::fields::{Field, Table};
use crate::exercise::language::Language;
use crate::exercise::mistake::Mistake;
use crate::exercise::snippet::Snippet;
use crate::exercise::{Expected, Fault, Operator};
use crate::notation::{ACCEPTANCE_NAMES, Context, Kind, acceptance_name};

impl Construct {
    /// The keys that no machine's exercise has, at the top level and in `[require]`.
    pub const KEYS: &[&str] = &["allow"];
    pub const REQUIRE_KEYS: &[&str] = &["total", "minimal", "unambiguous", "accept_by"];

    pub fn read(
        top: Table,
        require: Option<Table>,
        declared: &Context,
        language: Option<Language>,
        mistakes: Vec<Mistake>,
        solution: Option<Snippet>,
    ) -> Option<Self> {
        let answer = declared.kind?;
        let allowed = top.get("allow").map(|field| allowed(field, answer)).unwrap_or_default();
        let requirements = require.map(|table| requirements(table, answer)).unwrap_or_default();
        Some(Self {
            answer,
            syntax: declared.syntax,
            language: language?,
            allowed,
            requirements,
            mistakes,
            solution,
            prepared: OnceLock::new(),
            proved_solution: OnceLock::new(),
            sample: OnceLock::new(),
        })
    }
}

fn allowed(field: Field, answer: Kind) -> Vec<Operator> {
    let items = field.items(Expected::Texts).into_iter();
    let named: Vec<_> = items.filter_map(|item| item.choice(&Operator::ALL, Operator::name)).collect();
    if answer != Kind::Regex && !named.is_empty() {
        field.fail(Fault::Inapplicable { key: field.key(), answer });
    }
    Operator::ALL.into_iter().filter(|operator| named.contains(operator)).collect()
}

fn requirements(table: Table, answer: Kind) -> Vec<Requirement> {
    let flag = |requirement: Requirement| {
        let field = table.get(requirement.key())?;
        field.flag()?.then_some((field, requirement))
    };
    let limit = table.get("max_states").and_then(|field| Some((field, Requirement::MaxStates(field.count()?))));
    let deterministic = flag(Requirement::Deterministic);
    let is_deterministic = deterministic.is_some();
    let form = table.get("form").and_then(|field| Some((field, Requirement::Form(field.choice(&FORMS, form_name)?))));
    let modes = ACCEPTANCE_NAMES.map(|(_, mode)| mode);
    let mode = table.get("accept_by");
    let mode = mode.and_then(|field| Some((field, Requirement::AcceptBy(field.choice(&modes, acceptance_name)?))));
    let [total, minimal, unambiguous] = [Requirement::Total, Requirement::Minimal, Requirement::Unambiguous].map(flag);
    let form = form.filter(|_| answer == Kind::Grammar);
    let mut requirements = Vec::new();
    for (field, requirement) in [deterministic, total, minimal, limit, mode, form, unambiguous].into_iter().flatten() {
        let is_finite_automaton = matches!(answer, Kind::Dfa | Kind::Nfa);
        let applies = match requirement {
            Requirement::Deterministic | Requirement::MaxStates(_) => is_finite_automaton || answer == Kind::Pda,
            Requirement::Total => is_finite_automaton,
            Requirement::Minimal => answer == Kind::Dfa || (answer == Kind::Nfa && is_deterministic),
            Requirement::AcceptBy(_) => answer == Kind::Pda,
            Requirement::Form(_) | Requirement::Unambiguous => answer == Kind::Grammar,
        };
        if applies {
            requirements.push(requirement)
        } else {
            field.fail(Fault::Inapplicable { key: field.key(), answer })
        }
    }
    requirements
}
