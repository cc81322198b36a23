//! Colours one line of a set. The alphabet is on another line, so letters go by custom: i to z are variables.

use super::cursor::is_keyword;
use crate::notation::Token;
use crate::notation::tokens::{is_epsilon, quoted};

/// Beside the keywords that end a term.
const NAMES: &str = "with of by no len length bin val dec min max gcd lcm abs sqrt log floor ceil rev palindrome \
     prefix suffix factor multiple complement";

pub fn highlight(line: &str) -> Vec<(&str, Token)> {
    let (mut parts, mut rest) = (Vec::new(), line.trim_start());
    let mut after_letter = false;
    while let Some(c) = rest.chars().next() {
        let letters =
            if after_letter { "" } else { rest.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default() };
        let (length, token) = match (c, quoted(rest)) {
            (_, Ok((after, _))) if !after_letter => (rest.len() - after.len(), Token::Symbol),
            _ if is_epsilon(letters) => (letters.len(), Token::Epsilon),
            _ if is_keyword(letters) || NAMES.split(' ').any(|name| name == letters) => (letters.len(), Token::Keyword),
            ('ε' | 'λ' | '∅', _) => (c.len_utf8(), Token::Epsilon),
            ('i'..='z' | 'ⁱ' | 'ʲ' | 'ᵏ' | 'ᵐ' | 'ⁿ', _) => (c.len_utf8(), Token::State),
            _ if c.is_alphanumeric() && !matches!(c, 'R' | 'ᴿ') => (c.len_utf8(), Token::Symbol),
            _ => (c.len_utf8(), Token::Operator),
        };
        let (part, after) = rest.split_at(length);
        parts.push((part, token));
        after_letter = part.ends_with(char::is_alphabetic) && !after.starts_with(char::is_whitespace);
        rest = after.trim_start();
    }
    parts
}
