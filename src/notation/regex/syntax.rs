//! Chooses the syntax of an expression that has no setting for it.

use super::lex::{Lexeme, Lexer, Token, counter};
use super::{MAX_SIZE, Reading};
use crate::notation::Syntax;
use crate::words::Alphabet;

/// POSIX if there is a `|`, or a `+` without an operand after it. Also returns the first place of
/// each kind that would make sense in the other syntax too.
pub fn guess<'a>(tokens: Lexer<'a, '_>, declared: Option<&Alphabet>) -> (Syntax, Vec<(&'a str, Reading)>) {
    let mut tokens = tokens.take(MAX_SIZE).peekable();
    let (mut is_posix, mut after_operand) = (false, false);
    let [mut plus, mut dot, mut as_set, mut as_counter] = [None; 4];
    while let Some(Token { lexeme, at, ahead, .. }) = tokens.next() {
        let before_operand = tokens.peek().is_some_and(|next| next.lexeme.starts_operand());
        match &lexeme {
            Lexeme::Union => is_posix |= at == "|",
            Lexeme::Class(class) => is_posix |= class.members.iter().any(|member| member.at == "|"),
            Lexeme::Plus if !before_operand => is_posix = true,
            Lexeme::Plus if after_operand => plus = plus.or(Some(at)),
            Lexeme::Dot if after_operand && before_operand => dot = dot.or(Some(at)),
            Lexeme::Open if after_operand => {
                if let Ok((rest, _)) = counter(ahead) {
                    let braces = &ahead[..ahead.len() - rest.len()];
                    (if holds_symbols(braces, declared) { &mut as_counter } else { &mut as_set }).get_or_insert(braces);
                }
            }
            _ => {}
        }
        after_operand = lexeme.ends_operand();
    }
    let (syntax, readings) = match is_posix {
        true => (
            Syntax::Posix,
            [(plus, Reading::PlusAsRepetition), (dot, Reading::DotAsAny), (as_counter, Reading::BracesAsCounter)],
        ),
        false => (
            Syntax::Textbook,
            [(plus, Reading::PlusAsUnion), (dot, Reading::DotAsConcatenation), (as_set, Reading::BracesAsSet)],
        ),
    };
    (syntax, readings.into_iter().filter_map(|(at, reading)| Some((at?, reading))).collect())
}

/// Whether the digits in braces look like symbols, as in `1{0,1}`, rather than like a counter.
fn holds_symbols(braces: &str, declared: Option<&Alphabet>) -> bool {
    let mut digits = braces.matches(|c: char| c.is_ascii_digit());
    digits.all(|digit| declared.map_or(digit == "0" || digit == "1", |alphabet| alphabet.contains(digit)))
}
