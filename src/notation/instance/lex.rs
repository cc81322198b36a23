//! Statements, and the names and signs in them.

use super::{Expected, Problem, Read, fail};
use crate::notation::Span;

/// Each sign with its other spellings. A spelling comes before those that it starts with.
const SIGNS: [(&str, &[&str]); 11] = [
    ("↔", &["<->", "<=>", "⇔", "⟷"]),
    ("→", &["-->", "->", "=>", "⇒", "⟶", "↦"]),
    ("≤", &["<=", "=<", "⩽"]),
    ("≥", &[">=", "⩾"]),
    ("=", &["==", ":="]),
    ("∧", &["&&", "&", "/\\"]),
    ("∨", &["||", "|", "\\/"]),
    ("¬", &["~", "!"]),
    ("-", &["--", "−", "–", "—"]),
    ("*", &["·", "⋅", "×"]),
    ("∅", &["Ø", "□"]),
];

pub fn trimmed(text: &str) -> &str {
    text.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{feff}')
}

/// The lines without their comments. A semicolon ends one too, so that an instance fits a single line.
pub fn statements(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().map(trimmed).filter(|line| !line.starts_with('#'));
    lines
        .flat_map(|line| line.split("//").take(1))
        .flat_map(|line| line.split(';'))
        .map(trimmed)
        .filter(|it| !it.is_empty())
}

fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() && letter != 'Ø' || matches!(letter, '_' | '\'' | '.' | '′')
}

/// A name, a number or a sign. Its text is empty past the end of a statement.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    pub span: Span,
}

impl Token<'_> {
    pub fn is_name(self) -> bool {
        self.text.starts_with(is_in_name)
    }

    pub fn unexpected<T>(self, expected: Expected) -> Read<T> {
        fail(self.span, Problem::Expected(expected))
    }

    pub fn number(self, limit: u64) -> Read<u64> {
        if self.text.is_empty() || !self.text.bytes().all(|byte| byte.is_ascii_digit()) {
            return self.unexpected(Expected::Number);
        }
        let number = self.text.parse().ok().filter(|&number| number <= limit);
        number.map_or_else(|| fail(self.span, Problem::OutOfRange { limit }), Ok)
    }
}

#[derive(Clone)]
pub struct Tokens<'a> {
    /// The whole text, of which `rest` is a slice.
    text: &'a str,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, statement: &'a str) -> Self {
        Self { text, rest: statement }
    }

    pub fn pop(&mut self) -> Token<'a> {
        let rest = self.rest.trim_start();
        let spelled = |&(sign, others): &(&'static str, &[&str])| {
            others.iter().find(|&other| rest.starts_with(other)).map(|other| (sign, other.len()))
        };
        let (text, length) = SIGNS.iter().find_map(spelled).unwrap_or_else(|| {
            let name = rest.find(|letter| !is_in_name(letter)).unwrap_or(rest.len());
            let length = name.max(rest.chars().next().map_or(0, char::len_utf8));
            (&rest[..length], length)
        });
        self.rest = &rest[length..];
        Token { text, span: Span::within(self.text, &rest[..length]) }
    }

    pub fn peek(&self) -> Token<'a> {
        self.clone().pop()
    }

    /// Passes over the next token if it is one of these.
    pub fn eat(&mut self, signs: &[&str]) -> bool {
        let is_there = signs.contains(&self.peek().text);
        if is_there {
            self.pop();
        }
        is_there
    }

    /// The next token that is no comma and no bracket.
    pub fn item(&mut self) -> Option<Token<'a>> {
        self.find(|token| !matches!(token.text, "," | "{" | "}" | "(" | ")" | "[" | "]" | "∅"))
    }

    /// The last token, which has to be the only one.
    pub fn only(mut self) -> Read<Token<'a>> {
        let token = self.pop();
        self.next().map_or(Ok(token), |more| more.unexpected(Expected::End))
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        Some(self.pop()).filter(|token| !token.text.is_empty())
    }
}
