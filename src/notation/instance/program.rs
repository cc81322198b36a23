//! The problems on numbers: subset sum, and linear constraints such as `0 <= x + 2y <= 3`.

use indexmap::IndexMap;

use super::draft::{Draft, LARGEST_NUMBER};
use super::lex::{Token, Tokens};
use super::{Expected, MOST_NAMES, Problem, Read, fail};
use crate::complexity::{Constraint, Instance, Program, Relation};
use crate::notation::Span;

/// Of a coefficient or a constant, either way from 0.
const LIMIT: u64 = 1_000_000_000;

pub fn read_subset_sum(draft: &Draft) -> Read<Instance> {
    let mut numbers = Vec::new();
    for mut line in draft.body.iter().cloned() {
        while let Some(number) = line.item() {
            if numbers.len() == MOST_NAMES {
                return fail(number.span, Problem::TooManyNames);
            }
            numbers.push(number.number(LARGEST_NUMBER)?);
        }
    }
    Ok(Instance::SubsetSum { numbers, target: draft.number("target", None)? })
}

/// Coefficients with their variables. A constant has none.
type Sum = Vec<(i64, Option<usize>)>;

fn sum(draft: &mut Draft, line: &mut Tokens) -> Read<Sum> {
    let mut terms = Sum::new();
    while line.eat(&["+"]) || terms.is_empty() || line.peek().text == "-" {
        let sign = if line.eat(&["-"]) { -1 } else { 1 };
        let token = line.pop();
        let name = token.text.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let digits = &token.text[..token.text.len() - name.len()];
        if !token.is_name() || name.starts_with('.') {
            return token.unexpected(Expected::Term);
        }
        let factor = if digits.is_empty() { 1 } else { Token { text: digits, ..token }.number(LIMIT)? as i64 };
        let variable = match name {
            "" if line.eat(&["*"]) || line.peek().is_name() => Some(draft.variable(line.pop())?),
            "" => None,
            text => Some(draft.variable(Token { text, ..token })?),
        };
        terms.push((sign * factor, variable));
    }
    Ok(terms)
}

/// With the variables on the left and the constants on the right.
fn constraint(left: &Sum, sign: Token, right: &Sum, span: Span) -> Read<Constraint> {
    let has_variables = |side: &Sum| side.iter().any(|term| term.1.is_some());
    let is_turned = !has_variables(left) && has_variables(right);
    let (left, right) = if is_turned { (right, left) } else { (left, right) };
    let (relation, step) = match sign.text {
        "=" => (Relation::Equal, 0),
        sign if matches!(sign, "≤" | "<") != is_turned => (Relation::AtMost, -1),
        _ => (Relation::AtLeast, 1),
    };
    let (mut terms, mut bound) = (IndexMap::new(), if matches!(sign.text, "<" | ">") { step } else { 0 });
    for (factor, variable) in left.iter().copied().chain(right.iter().map(|&(factor, variable)| (-factor, variable))) {
        match variable {
            Some(variable) => *terms.entry(variable).or_insert(0) += factor,
            None => bound -= factor,
        }
    }
    if terms.values().chain([&bound]).any(|number: &i64| number.unsigned_abs() > LIMIT) {
        return fail(span, Problem::OutOfRange { limit: LIMIT });
    }
    Ok(Constraint { terms: terms.into_iter().map(|(variable, factor)| (factor, variable)).collect(), relation, bound })
}

pub fn read(draft: &mut Draft) -> Read<Program> {
    let mut constraints = Vec::new();
    for mut line in draft.body.clone() {
        let start = line.peek().span;
        let mut left = sum(draft, &mut line)?;
        loop {
            let sign = line.pop();
            if !matches!(sign.text, "≤" | "<" | "=" | ">" | "≥") {
                return sign.unexpected(Expected::Relation);
            }
            let right = sum(draft, &mut line)?;
            constraints.push(constraint(&left, sign, &right, start.to(sign.span))?);
            left = right;
            if line.peek().text.is_empty() {
                break;
            }
        }
    }
    Ok(Program { variables: draft.names(), constraints })
}
