//! `regex`: the lexer's tokens decide the syntax, and the parser builds the table of nodes from them.

mod lex;
mod parse;
mod print;
mod problem;
mod syntax;
#[cfg(test)]
mod tests;
mod tree;

pub use print::{print, show_term};
pub use problem::{Problem, Reading};

use super::reader::Reader;
use super::settings::Key;
use super::symbols::Symbols;
use super::tokens::first_char;
use super::{Lowered, Syntax, Token};
use lex::{Lexeme, Lexer};

/// The largest number of copies in `a^n` and `a{m,n}`.
const MAX_COUNT: u32 = 100_000;
/// The most symbols and operators in an expression, and the most symbols that its classes stand for.
const MAX_SIZE: usize = 5_000_000;

pub fn read(reader: &mut Reader) -> Option<Lowered> {
    let symbols = Symbols::new(reader);
    let choices = [Syntax::Textbook, Syntax::Posix].map(|syntax| (syntax.name(), syntax));
    let given = reader.choice(Key::Syntax, &choices).or(reader.context.syntax);
    let (lines, declared) = (std::mem::take(&mut reader.body), symbols.declared.clone());
    let Some(&first_line) = lines.first() else {
        if !reader.has_errors() {
            reader.report(reader.head, Problem::NoExpression);
        }
        return None;
    };

    let tokens = |syntax| Lexer::new(&lines, declared.as_ref(), syntax);
    let (syntax, doubts) = match given {
        Some(syntax) => (syntax, Vec::new()),
        None => syntax::guess(tokens(Syntax::Textbook), declared.as_ref()),
    };
    let lowered =
        parse::parse(tokens(syntax), syntax, symbols, reader).and_then(|(tree, root)| tree.finish(root, reader));
    match lowered {
        Ok(lowered) => {
            if !reader.has_errors() {
                doubts.into_iter().for_each(|(at, reading)| reader.report(at, Problem::ReadAs(reading)));
            }
            Some(lowered)
        }
        Err(limit) => {
            reader.report(first_char(first_line), limit);
            None
        }
    }
}

pub fn highlight(line: &str) -> Vec<(&str, Token)> {
    let class = |lexeme| match lexeme {
        Lexeme::Invalid(_) => None,
        Lexeme::Symbol(_) | Lexeme::Class(_) | Lexeme::Any => Some(Token::Symbol),
        Lexeme::Epsilon | Lexeme::Empty => Some(Token::Epsilon),
        _ => Some(Token::Operator),
    };
    Lexer::new(&[line], None, Syntax::Textbook).filter_map(|token| Some((token.at, class(token.lexeme)?))).collect()
}
