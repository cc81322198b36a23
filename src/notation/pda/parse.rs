//! The syntax of one rule: `p, a, Z -> q, AZ | r, ε`, or `δ(p, a, Z) = {(q, AZ), (r, ε)}`.

use nom::bytes::complete::tag;

use super::Problem;
use crate::notation::Token;
use crate::notation::fields::{fields, split_unquoted};
use crate::notation::settings::{inside_braces, skip_separators};
use crate::notation::states::{self, Fault};
use crate::notation::tokens::{Name, arrow, first_char, function_arrow, has_arrow, is_epsilon};

/// As much of a rule as could be read. Words are not yet split into symbols.
#[derive(Debug, Default)]
pub struct RuleSyntax<'a> {
    pub from: Option<Name<'a>>,
    pub inputs: Vec<&'a str>,
    pub pops: Vec<&'a str>,
    arrow: Option<&'a str>,
    /// Each next state with what is pushed.
    pub moves: Vec<(Name<'a>, &'a str)>,
}

pub fn rule(line: &str) -> (RuleSyntax<'_>, Result<(), Fault<'_>>) {
    let mut syntax = RuleSyntax::default();
    let result = syntax.read(line);
    (syntax, result)
}

/// The choices in a field, none of them blank.
fn choices(field: &str) -> Result<Vec<&str>, Fault<'_>> {
    let choices = fields(field, "|")?;
    match choices.iter().find(|choice| choice.is_empty()) {
        Some(blank) => Err(Fault::new(blank, Problem::EmptyField)),
        None => Ok(choices),
    }
}

impl<'a> RuleSyntax<'a> {
    fn read(&mut self, line: &'a str) -> Result<(), Fault<'a>> {
        let (rest, is_function) = states::rule_head(line);
        if !has_arrow(line) && !is_function {
            return Err(Fault::new(line, Problem::NotARule));
        }
        let (rest, from) = states::expect(rest)?;
        self.from = Some(from);
        let split = if is_function { split_unquoted(rest, function_arrow) } else { split_unquoted(rest, arrow) };
        let (left, arrow, right) = split?.ok_or_else(|| Fault::new(line, Problem::NotARule))?;
        self.arrow = Some(arrow.trim_start_matches(')'));
        let ["", input, pop] = fields(left, ",")?[..] else {
            return Err(Fault::new(line[..line.len() - right.len() - arrow.len()].trim_end(), Problem::LeftFields));
        };
        self.inputs = choices(input)?;
        self.pops = choices(pop)?;

        let right = right.trim();
        let is_plain = states::expect(right).is_ok_and(|(after, _)| after.trim_start().starts_with(','));
        match inside_braces(right).unwrap_or(right) {
            "" | "∅" if is_function && !right.is_empty() => Ok(()),
            pairs if pairs.trim_start().starts_with('(') && (is_function || !is_plain) => self.read_pairs(pairs),
            _ => {
                let mut next = Some(right);
                while let Some(text) = next {
                    next = self.read_move(text, "|")?;
                }
                Ok(())
            }
        }
    }

    fn read_pairs(&mut self, mut rest: &'a str) -> Result<(), Fault<'a>> {
        loop {
            rest = skip_separators(skip_separators(rest).trim_start_matches('|'));
            let pair = match rest.strip_prefix('(') {
                Some(pair) => pair,
                None if rest.is_empty() => return Ok(()),
                None => return Err(Fault::new(rest, Problem::RightFields)),
            };
            let unclosed = || Fault::new(first_char(rest), crate::notation::Problem::UnclosedBracket { closing: ')' });
            rest = self.read_move(pair, ")")?.ok_or_else(unclosed)?;
        }
    }

    /// Reads `state, pushed` up to `end`, and returns what follows that, if it is there.
    fn read_move(&mut self, text: &'a str, end: &str) -> Result<Option<&'a str>, Fault<'a>> {
        let text = text.trim_start();
        let (rest, to) = states::expect(text)?;
        let split = split_unquoted(rest, tag(end))?;
        let field = split.map_or(rest, |(field, ..)| field);
        match fields(field, ",")?[..] {
            ["", blank @ ""] => return Err(Fault::new(blank, Problem::EmptyField)),
            ["", push] => self.moves.push((to, push)),
            _ => {
                return Err(Fault::new(text[..text.len() - rest.len() + field.len()].trim_end(), Problem::RightFields));
            }
        }
        Ok(split.map(|(.., after)| after))
    }
}

pub fn highlight<'a>(line: &'a str) -> Vec<(&'a str, Token)> {
    let (RuleSyntax { from, inputs, pops, arrow, moves }, _) = rule(line);
    let word = |word: &'a str| (word, if is_epsilon(word) { Token::Epsilon } else { Token::Symbol });
    let left =
        from.map(|from| (from.written, Token::State)).into_iter().chain(inputs.into_iter().chain(pops).map(word));
    let right = moves.into_iter().flat_map(|(to, push)| [(to.written, Token::State), word(push)]);
    left.chain(arrow.map(|arrow| (arrow, Token::Operator))).chain(right).collect()
}
