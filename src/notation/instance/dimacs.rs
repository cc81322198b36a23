//! The DIMACS formats `p cnf` and `p edge`. A problem's name and its settings may stand above them.

use super::draft::{Draft, LARGEST_NUMBER};
use super::formula::narrow_enough;
use super::graph::Edges;
use super::lex::{Token, Tokens, trimmed};
use super::{Asked, Expected, MOST_NAMES, Problem, Read, fail, with_clauses};
use crate::complexity::{Cnf, Instance, Literal};
use crate::notation::Span;

pub fn is_comment(line: &str) -> bool {
    line.split_whitespace().next().is_none_or(|word| word == "c")
}

fn format(text: &str) -> Option<&str> {
    let mut words = text.split_whitespace();
    words
        .next()
        .filter(|&word| word == "p")
        .and(words.next())
        .filter(|word| matches!(*word, "cnf" | "edge" | "edges" | "col"))
}

pub fn is_header(line: &str) -> bool {
    format(line).is_some()
}

pub fn is_cnf(table: &str) -> bool {
    format(table) == Some("cnf")
}

/// The text before the header, and that from the header on if there is one.
pub fn split(text: &str) -> (&str, Option<&str>) {
    match text.lines().map(trimmed).find(|line| is_header(line)) {
        Some(header) => {
            let (before, table) = text.split_at(Span::within(text, header).start);
            (before, Some(table))
        }
        None => (text, None),
    }
}

pub fn read<'a>(draft: &mut Draft<'a>, table: &'a str) -> Read<Instance> {
    if let Some(line) = draft.body.first() {
        return line.peek().unexpected(Expected::Header);
    }
    // Some collections end their files with a line `%`, and then rubbish.
    let lines = table.lines().map(trimmed).filter(|line| !is_comment(line)).take_while(|&line| line != "%");
    let text = draft.text;
    let mut lines = lines.map(|line| Tokens::new(text, line));
    let mut header = lines.next().unwrap_or(Tokens::new(text, table));
    let (_, format, names) = (header.pop(), header.pop(), header.pop().number(MOST_NAMES as u64)?);
    let count = header.only()?;
    let declared = count.number(LARGEST_NUMBER)?;
    let miscounted = |found| fail(count.span, Problem::Count { declared, found });
    match (draft.problem, is_cnf(table)) {
        (Asked::CnfSat | Asked::ThreeSat, true) => {
            draft.number_names("x", names);
            let clauses = clauses(draft.problem, names, lines.flatten())?;
            if clauses.len() as u64 != declared {
                return miscounted(clauses.len());
            }
            Ok(with_clauses(draft.problem, Cnf { variables: draft.names(), clauses }))
        }
        (Asked::Sat | Asked::CnfSat | Asked::ThreeSat | Asked::SubsetSum | Asked::IntegerProgramming, _)
        | (_, true) => fail(format.span, Problem::OtherFormat),
        _ => {
            draft.number_names("", names);
            let (mut edges, mut found) = (Edges::new(draft)?, 0);
            for line in lines {
                edge(draft, line, &mut edges)?;
                found += 1;
            }
            // Files differ in whether they list and count an edge once or in both directions.
            if ![found, edges.count(), 2 * edges.count()].iter().any(|&count| count as u64 == declared) {
                return miscounted(found);
            }
            edges.finish(draft)
        }
    }
}

fn clauses<'a>(problem: Asked, variables: u64, mut tokens: impl Iterator<Item = Token<'a>>) -> Read<Vec<Vec<Literal>>> {
    let (mut clauses, mut open, mut span) = (Vec::new(), Vec::new(), Span::default());
    while let Some(token) = tokens.next() {
        let positive = token.text != "-";
        let number = if positive { token } else { tokens.next().unwrap_or(token) };
        span = if open.is_empty() { token.span } else { span }.to(number.span);
        match number.number(variables)? as usize {
            0 => clauses.push(narrow_enough(problem, std::mem::take(&mut open), span)?),
            number => open.push(Literal::new(number - 1, positive)),
        }
    }
    if !open.is_empty() {
        clauses.push(narrow_enough(problem, open, span)?);
    }
    Ok(clauses)
}

fn edge(draft: &mut Draft, mut line: Tokens, edges: &mut Edges) -> Read<()> {
    if !line.eat(&["e"]) {
        return line.peek().unexpected(Expected::DimacsEdge);
    }
    let (from, to) = (line.pop(), line.pop());
    let ends = (draft.place(from)?, draft.place(to)?);
    let cost = match (draft.problem, line.only()?) {
        (Asked::HamiltonWithCosts, cost) => cost.number(LARGEST_NUMBER)?,
        _ => 0,
    };
    edges.add(ends, cost, from.span.to(to.span))
}
