//! The syntax of one rule: `p, a -> q, b, R`, or `δ(p, a) = (q, b, R)`.

use nom::bytes::complete::tag;

use crate::notation::Token;
use crate::notation::fields::{fields, split_unquoted};
use crate::notation::settings::{inside_braces, skip_separators};
use crate::notation::states::{self, Fault};
use crate::notation::tokens::{Name, arrow, function_arrow};
use crate::turing::Move;

/// As much of a rule as could be read.
#[derive(Debug, Default)]
pub struct RuleSyntax<'a> {
    pub from: Option<Name<'a>>,
    pub read: Option<&'a str>,
    arrow: Option<&'a str>,
    /// Each next state with the fields after it.
    pub choices: Vec<(Name<'a>, Vec<&'a str>)>,
}

/// `Ok(false)` if the line does not have the shape of a rule.
pub fn rule(line: &str) -> (RuleSyntax<'_>, Result<bool, Fault<'_>>) {
    let mut syntax = RuleSyntax::default();
    let result = syntax.read(line);
    (syntax, result)
}

impl<'a> RuleSyntax<'a> {
    fn read(&mut self, line: &'a str) -> Result<bool, Fault<'a>> {
        let (rest, is_function) = states::rule_head(line);
        let (rest, from) = states::expect(rest)?;
        self.from = Some(from);
        let split = if is_function { split_unquoted(rest, function_arrow) } else { split_unquoted(rest, arrow) };
        let Some((left, arrow, right)) = split? else { return Ok(false) };
        self.arrow = Some(arrow.trim_start_matches(')'));
        let ["", read] = fields(left, ",")?[..] else { return Ok(false) };
        self.read = Some(read);

        let right = right.trim();
        let is_plain = states::expect(right).is_ok_and(|(after, _)| after.trim_start().starts_with(','));
        let mut tuples = inside_braces(right).unwrap_or(right).trim_start();
        if !tuples.starts_with('(') || (is_plain && !is_function) {
            return self.read_choice(right);
        }
        while let Some(tuple) = tuples.strip_prefix('(') {
            let (rest, _) = states::expect(tuple.trim_start())?;
            let Some((_, end, after)) = split_unquoted(rest, tag(")"))? else { return Ok(false) };
            if !self.read_choice(tuple[..tuple.len() - after.len() - end.len()].trim())? {
                return Ok(false);
            }
            tuples = skip_separators(after);
        }
        Ok(tuples.is_empty())
    }

    fn read_choice(&mut self, text: &'a str) -> Result<bool, Fault<'a>> {
        let (rest, to) = states::expect(text)?;
        let mut fields = fields(rest, ",")?;
        let has_comma = fields.remove(0).is_empty();
        self.choices.push((to, fields));
        Ok(has_comma)
    }
}

pub fn movement(name: &str) -> Option<Move> {
    match name.to_lowercase().as_str() {
        "l" | "left" | "links" | "<" | "←" => Some(Move::Left),
        "r" | "right" | "rechts" | ">" | "→" => Some(Move::Right),
        "n" | "s" | "stay" | "-" => Some(Move::Stay),
        _ => None,
    }
}

/// As what is read, any other symbol; as what is written, the symbol that is there.
pub fn is_wildcard(word: &str) -> bool {
    ["other", "any", "sonst", "same", "keep", "gleich"].iter().any(|name| name.eq_ignore_ascii_case(word))
}

pub fn highlight<'a>(line: &'a str) -> Vec<(&'a str, Token)> {
    let (RuleSyntax { from, read, arrow, choices }, _) = rule(line);
    let entries = |field: &'a str, can_move: bool| {
        field.split_whitespace().map(move |entry| match entry {
            "L" | "R" if can_move => (entry, Token::Operator),
            _ => (entry, if is_wildcard(entry) { Token::Epsilon } else { Token::Symbol }),
        })
    };
    let mut parts: Vec<_> = from.map(|from| (from.written, Token::State)).into_iter().collect();
    parts.extend(read.into_iter().flat_map(|read| entries(read, false)));
    parts.extend(arrow.map(|arrow| (arrow, Token::Operator)));
    for (to, fields) in choices {
        parts.push((to.written, Token::State));
        parts.extend(fields.iter().take(1).flat_map(|written| entries(written, fields.len() == 1)));
        parts.extend(fields.get(1).map(|&moves| (moves, Token::Operator)));
    }
    parts
}
