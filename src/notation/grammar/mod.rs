//! `grammar`, of any Chomsky type.

mod letters;
mod parse;
mod print;
mod problem;
#[cfg(test)]
mod tests;
mod variables;

pub use parse::highlight;
pub use print::{print, show_form, show_rule};
pub use problem::Problem;

use super::reader::{MAX_ALIKE, Reader};
use super::settings::{Key, inside_braces, skip_separators};
use super::symbols::Symbols;
use super::tokens::{first_char, tidy};
use super::{Lowered, Span};
use crate::context_free::{Cfg, Form, Grammar, Letter, Rewrite, Variable};
use crate::model::Model;
use crate::words::{Id, Names};
use letters::Letters;
use parse::RuleSyntax;

/// The left side is repeated for each alternative, so a short text can stand for many letters.
const MAX_LETTERS: usize = 20_000_000;

pub fn read(reader: &mut Reader) -> Lowered {
    let lines = std::mem::take(&mut reader.body);
    let syntax = parse::rules(&lines, |fault| fault.report(reader));
    let (starts, declared) = (listed(reader, Key::Start), listed(reader, Key::Variables));
    let mut known: Names<Variable> = starts.iter().take(1).map(|start| tidy(start)).collect();
    if let Some(other) = starts.iter().find(|start| !known.contains(&tidy(start))) {
        reader.report(other, Problem::SeveralStarts);
    }
    variables::gather(&syntax, &declared.iter().map(|name| tidy(name)).collect(), &mut known);

    let mut letters = Letters::new(Symbols::new(reader), known);
    let (mut rules, rule_spans, lefts) = read_rules(reader, &syntax, &mut letters);
    let start = match (starts.is_empty(), lefts.first().map(|left| &left[..])) {
        (false, _) => Variable::new(0),
        (true, Some(&[Letter::Variable(first)])) => first,
        (true, _) => {
            if !reader.has_errors() {
                reader.report(syntax.first().map_or(reader.head, |rule| rule.left), Problem::MissingStart);
            }
            letters.variables.intern("S")
        }
    };
    let listed_at = |name: &str| starts.iter().chain(&declared).take(1000).copied().find(|at| tidy(at) == name);
    let place = |variable: Variable| {
        let used = letters.places.get(variable.index()).copied().flatten();
        used.or_else(|| listed_at(letters.variables.name(variable))).unwrap_or(reader.head)
    };
    let places: Vec<&str> = letters.variables.ids().map(place).collect();

    let alphabet = letters.symbols.ordered();
    let renamed = letters.symbols.alphabet.embed_in(&mut alphabet.clone());
    for letter in rules.iter_mut().flat_map(|rule| rule.left.iter_mut().chain(&mut rule.right)) {
        if let Letter::Terminal(symbol) = letter {
            *symbol = renamed[symbol.index()];
        }
    }
    let grammar = Grammar { alphabet, variables: letters.variables.clone(), start, rules };
    lint_names(reader, &letters, &lefts, &places);
    let model = Model::from(grammar);
    if let (Model::Cfg(cfg), false) = (&model, reader.has_errors()) {
        lint_usefulness(reader, cfg, &places);
    }
    Lowered { model, rule_spans, state_spans: places.iter().map(|place| reader.span(place)).collect() }
}

/// The variables that the lines with `key` list.
fn listed<'a>(reader: &mut Reader<'a>, key: Key) -> Vec<&'a str> {
    let mut names = Vec::new();
    for setting in reader.settings(key) {
        let mut rest = skip_separators(inside_braces(setting.value).unwrap_or(setting.value));
        while !rest.is_empty() {
            let Ok((after, name)) = parse::name(rest) else {
                reader.report(first_char(rest), Problem::ExpectedVariable);
                break;
            };
            names.push(name);
            rest = skip_separators(after);
        }
    }
    names
}

/// The rules, each one's span, and every left side that could be read.
fn read_rules<'a>(
    reader: &mut Reader<'a>,
    syntax: &[RuleSyntax<'a>],
    letters: &mut Letters<'a>,
) -> (Vec<Rewrite>, Vec<Span>, Vec<Form>) {
    let mut left_side = |rule: &RuleSyntax<'a>| {
        let left = letters.alternative(rule.left, reader).map_err(|fault| fault.report(reader)).ok()?;
        let has_variable = left.form.as_ref()?.iter().any(|letter| letter.variable().is_some());
        if !has_variable || left.next.is_some() {
            reader.report(rule.left, if has_variable { Problem::NotARule } else { Problem::NoVariableOnLeft });
            return None;
        }
        left.form
    };
    let lefts: Vec<Option<Form>> = syntax.iter().map(&mut left_side).collect();
    let (mut rules, mut spans, mut size) = (Vec::new(), Vec::new(), 0);
    for (rule, left) in syntax.iter().zip(&lefts) {
        for &right in &rule.rights {
            let mut next = Some(right);
            while let Some(text) = next {
                let Ok(read) = letters.alternative(text, reader).map_err(|fault| fault.report(reader)) else { break };
                if let (Some(left), Some(right)) = (left, read.form) {
                    size += left.len() + right.len();
                    if size > MAX_LETTERS {
                        reader.report(read.written, super::Problem::TooManyRules { limit: MAX_LETTERS });
                        return Default::default();
                    }
                    rules.push(Rewrite { left: left.clone(), right });
                    spans.push(reader.span(read.written));
                }
                next = read.next;
            }
        }
    }
    (rules, spans, lefts.into_iter().flatten().collect())
}

fn lint_names(reader: &mut Reader, letters: &Letters, lefts: &[Form], places: &[&str]) {
    let mut has_rules = vec![false; letters.variables.len()];
    lefts.iter().flatten().filter_map(|letter| letter.variable()).for_each(|left| has_rules[left.index()] = true);
    let is_used = |variable: &Variable| matches!(letters.places.get(variable.index()), Some(Some(_)));
    for variable in
        letters.variables.ids().filter(|variable| !has_rules[variable.index()]).filter(is_used).take(MAX_ALIKE)
    {
        let (at, variable) = (places[variable.index()], letters.variables.name(variable).to_owned());
        let suggestion = letters.suggestion(at, reader).filter(|suggestion| *suggestion != variable);
        reader.report(at, Problem::Undefined { variable, suggestion });
    }
    // An exercise's alphabet is not the writer's choice, so there a variable may hide a terminal.
    if let Some(terminals) = letters.symbols.declared.as_ref().filter(|_| !reader.settings(Key::Alphabet).is_empty()) {
        for (name, at) in letters.variables.iter().zip(places).filter(|(name, _)| terminals.contains(name)) {
            reader.report(at, Problem::VariableAndTerminal { name: name.into() });
        }
    }
}

fn lint_usefulness(reader: &mut Reader, cfg: &Cfg, places: &[&str]) {
    let (reachable, generating) = (cfg.reachable(), cfg.generating());
    let problem = |id: Variable| {
        let variable = cfg.variables().name(id).to_owned();
        let is_start = id == cfg.start();
        let has_rules = cfg.rules_of(id).next().is_some();
        match (reachable[id.index()], generating[id.index()]) {
            (false, _) => Some((id, Problem::Unreachable { variable })),
            (true, None) if has_rules || is_start => Some((id, Problem::NotGenerating { variable, is_start })),
            (true, _) => None,
        }
    };
    for (variable, problem) in cfg.variables().ids().filter_map(problem).take(MAX_ALIKE) {
        reader.report(places[variable.index()], problem);
    }
}
