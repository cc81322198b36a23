//! The keys of an exercise file that say which object is asked for.

use std::path::Path;
use std::sync::OnceLock;

use super::require::{FORMS, form_name};
use super::{Construct, Mistake, Operator, Requirement};
use crate::exercise::fields::{Field, Table};
use crate::exercise::file::{MISTAKE, MISTAKE_GERMAN, REQUIRE, localized};
use crate::exercise::folder::Volume;
use crate::exercise::snippet::Snippet;
use crate::exercise::{Expected, Fault};
use crate::notation::{ACCEPTANCE_NAMES, Kind, Syntax, acceptance_name, read_word};
use crate::words::Alphabet;

impl Construct {
    /// Without `answer` there is no result, but the other keys' errors are still found.
    pub fn read(
        top: Table,
        answer: Option<Kind>,
        solution: Option<Snippet>,
        volume: Volume,
        path: &Path,
    ) -> Option<Self> {
        let alphabet = top.get("alphabet").map(alphabet);
        let syntax = top.get("syntax").and_then(|field| field.choice(&[Syntax::Textbook, Syntax::Posix], Syntax::name));
        let language = language(top, volume, path);
        let mistakes = top.get("mistakes").map(|field| field.tables(&MISTAKE)).unwrap_or_default();
        let mistakes = mistakes.into_iter().filter_map(mistake).collect();
        let require = top.get("require").and_then(|field| field.table(&REQUIRE));
        let answer = answer?;
        let allowed = top.get("allow").map(|field| allowed(field, answer)).unwrap_or_default();
        let requirements = require.map(|table| requirements(table, answer)).unwrap_or_default();
        let stray_form = require.and_then(|table| table.get("form")).filter(|_| answer != Kind::Grammar);
        let (language, file_kind) = language?;
        Some(Self {
            answer,
            alphabet,
            syntax,
            language,
            language_kind: file_kind.unwrap_or(answer),
            allowed,
            requirements,
            stray_form: stray_form.and_then(Field::snippet),
            mistakes,
            solution,
            parsed: OnceLock::new(),
            prepared: OnceLock::new(),
            proved_solution: OnceLock::new(),
        })
    }
}

fn alphabet(field: Field) -> Alphabet {
    let is_symbol = |name: &&str| {
        !name.contains(|c: char| c.is_whitespace() || c.is_control())
            && !read_word(name, &Alphabet::default()).symbols.is_empty()
    };
    let mut alphabet = Alphabet::default();
    for item in field.filled_items(Expected::Symbols) {
        let Some(name) = item.expect(item.as_str().filter(is_symbol), Expected::Symbols) else { continue };
        if alphabet.contains(name) {
            item.fail(Fault::Repeated { key: field.key(), value: name.to_owned() });
        }
        alphabet.intern(name);
    }
    alphabet
}

/// The reference's text, and the kind that its file's extension names.
fn language(top: Table, volume: Volume, exercise: &Path) -> Option<(Snippet, Option<Kind>)> {
    let Some(field) = top.get("language_file") else { return Some((top.require("language")?.snippet()?, None)) };
    if top.get("language").is_some() {
        field.fail(Fault::TwoLanguages);
    }
    let path = exercise.parent().unwrap_or(exercise).join(field.text()?);
    let file = volume.read(&path).map_err(|fault| field.fail(fault)).ok()?;
    Some((Snippet::whole(file), Kind::from_path(&path)))
}

fn mistake(table: Table) -> Option<Mistake> {
    let answer = table.require("answer").and_then(Field::snippet);
    let german = table.get("de").and_then(|field| field.table(&MISTAKE_GERMAN)?.get("feedback"));
    let feedback = localized(table.require("feedback"), german, Field::text);
    Some(Mistake { answer: answer?, feedback: feedback? })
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
