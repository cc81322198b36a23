//! The syntax of a grammar's lines and of its variables' names.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while, take_while_m_n, take_while1};
use nom::character::complete::{char, one_of, satisfy};
use nom::combinator::{peek, recognize, verify};
use nom::multi::many0_count;

use super::Problem;
use crate::notation::Token;
use crate::notation::fields::split_unquoted;
use crate::notation::states::Fault;
use crate::notation::tokens::{self, Parsed, bracketed, first_char, is_epsilon, quoted};

/// No name is longer, which keeps the search for a closing bracket short.
pub const MAX_NAME_LENGTH: usize = 200;

pub fn arrow(input: &str) -> Parsed<'_, &str> {
    alt((tag("-->"), tokens::arrow, tag("::="))).parse(input)
}

/// A rule, with the lines that continue it.
pub struct RuleSyntax<'a> {
    pub left: &'a str,
    pub rights: Vec<&'a str>,
}

/// A line without an arrow continues the rule before it if a `|` stands between them.
pub fn rules<'a>(lines: &[&'a str], mut report: impl FnMut(Fault<'a>)) -> Vec<RuleSyntax<'a>> {
    let mut rules: Vec<RuleSyntax> = Vec::new();
    for &line in lines {
        if let (Some(right), Some(rule)) = (line.strip_prefix('|'), rules.last_mut()) {
            rule.rights.push(right);
            continue;
        }
        let open = rules.last_mut().and_then(|rule| Some((rule.rights.last()?.strip_suffix('|')?, rule)));
        match (split_unquoted(line, arrow), open) {
            (Ok(Some((left, arrow, _))), _) if left.trim().is_empty() => {
                report(Fault::new(arrow, Problem::MissingLeft))
            }
            (Ok(Some((left, _, right))), _) => rules.push(RuleSyntax { left: left.trim(), rights: vec![right] }),
            (_, Some((before, rule))) => {
                rule.rights.pop();
                rule.rights.extend([before, line]);
            }
            (Ok(None), None) => report(Fault::new(line, Problem::NotARule)),
            (Err(fault), None) => report(fault),
        }
    }
    rules
}

fn primes(input: &str) -> Parsed<'_, &str> {
    recognize(many0_count((one_of("'′"), take_while(|c: char| c.is_ascii_digit())))).parse(input)
}

/// `<stmt>` or `[p,A,q]`, without any primes after it.
pub fn enclosed(input: &str) -> Parsed<'_, &str> {
    let inside = take_while_m_n(1, MAX_NAME_LENGTH, |c| !matches!(c, '<' | '>' | '|'));
    let angles =
        recognize((char('<'), verify(inside, |name: &str| name.starts_with(char::is_alphanumeric)), char('>')));
    let near = &input[..input.char_indices().nth(MAX_NAME_LENGTH).map_or(input.len(), |(at, _)| at)];
    let square = |_| (peek(char('[')), bracketed).parse(near).map(|(_, (_, name))| (&input[name.len()..], name));
    alt((angles, square)).parse(input)
}

/// `S`, `S0`, `A'`, `T_a`, `X_{ab}`: a capital with an index, which cannot be mistaken for a word.
pub fn indexed(input: &str) -> Parsed<'_, &str> {
    let subscript = (char('_'), alt((take_while1(char::is_alphanumeric), subscript_group)));
    let index = alt((recognize(subscript), take_while(char::is_numeric)));
    recognize((satisfy(char::is_uppercase), index, primes)).parse(input)
}

fn subscript_group(input: &str) -> Parsed<'_, &str> {
    recognize((char('{'), take_while_m_n(1, MAX_NAME_LENGTH, |c| c != '}' && c != '|'), char('}'))).parse(input)
}

/// Anything that can be one variable.
pub fn name(input: &str) -> Parsed<'_, &str> {
    let part = alt((recognize((char('_'), subscript_group)), recognize(satisfy(|c| c.is_alphanumeric() || c == '_'))));
    let word = recognize((satisfy(char::is_alphabetic), many0_count(part)));
    recognize((alt((enclosed, word)), primes)).parse(input)
}

/// Whether `parser` reads all of `text`.
pub fn is(parser: impl Fn(&str) -> Parsed<'_, &str>, text: &str) -> bool {
    matches!(parser(text), Ok(("", _)))
}

/// One line does not say which names are variables, so this goes by their looks.
pub fn highlight(line: &str) -> Vec<(&str, Token)> {
    let left_end = split_unquoted(line, arrow).ok().flatten().map_or(0, |(left, ..)| left.len());
    let left = line[..left_end].trim();
    let is_plain = left.chars().skip(1).all(|c| !c.is_uppercase()) && is(name, left);
    let (mut parts, mut rest) =
        if is_plain { (vec![(left, Token::State)], &line[left_end..]) } else { (Vec::new(), line) };
    let mut quotes = true;
    loop {
        rest = rest.trim_start();
        let word = rest
            .char_indices()
            .take(12)
            .find(|&(_, c)| c.is_whitespace() || c == '|')
            .map_or(rest, |(at, _)| &rest[..at]);
        let (length, token) = if rest.is_empty() {
            return parts;
        } else if let Ok((_, operator)) = alt((arrow, tag("|"))).parse(rest) {
            (operator.len(), Token::Operator)
        } else if is_epsilon(word) {
            (word.len(), Token::Epsilon)
        } else if is_plain && rest.starts_with(left) {
            (left.len(), Token::State)
        } else if let Some((_, variable)) = enclosed(rest).ok().filter(|_| left.starts_with(first_char(rest))) {
            (variable.len(), Token::State)
        } else if let Ok((_, variable)) =
            recognize((satisfy(char::is_uppercase), take_while(|c| c == '\''))).parse(rest) as Parsed<&str>
        {
            (variable.len(), Token::State)
        } else {
            let after = if quotes && rest.starts_with(['\'', '"']) { quoted(rest).ok() } else { None };
            quotes &= after.is_some() || !rest.starts_with(['\'', '"']);
            (after.map_or(first_char(rest).len(), |(after, _)| rest.len() - after.len()), Token::Symbol)
        };
        parts.push((&rest[..length], token));
        rest = &rest[length..];
    }
}
