//! `set`: a language as an exercise sheet writes it, and the arithmetic inside it.
//!
//! Whether a letter is a symbol, a number or a word depends on the alphabet and on the pattern, so
//! there is no lexer: the parser descends over the characters, and backs up where two readings begin alike.

mod condition;
mod cursor;
mod domain;
mod highlight;
mod pattern;
mod problem;
mod spelling;
mod term;
#[cfg(test)]
mod tests;
mod tree;

pub use highlight::highlight;
pub use problem::{Expected, Problem};

use super::reader::Reader;
use super::symbols::{Symbols, show_alphabet, write_alphabet};
use super::{Diagnostic, Kind, Lowered, Span};
use crate::sets::{Pattern, Set, Term};
use crate::words::{Alphabet, Budget};
use cursor::{Failure, Parser};
use spelling::Spelling;

/// In bytes.
const MAX_LENGTH: usize = 20_000;
/// For the automata of the regular parts, and for backing up.
const WORK: u64 = 20_000_000;

pub fn read(reader: &mut Reader) -> Option<Lowered> {
    let declared = Symbols::new(reader).declared;
    let lines: Vec<(usize, &str)> = reader.body.iter().map(|&line| (reader.span(line).start, line)).collect();
    let (Some(&first), Some(&last)) = (reader.body.first(), reader.body.last()) else {
        reader.report(reader.head, Problem::Expected(Expected::Set));
        return None;
    };
    let span = reader.span(first).to(reader.span(last));
    match parse(&lines, declared, reader) {
        Ok(set) => Some(Lowered { model: set.into(), rule_spans: vec![span], state_spans: Vec::new() }),
        Err(Diagnostic { span, related, problem }) => {
            reader.report_at(span, related, problem);
            None
        }
    }
}

fn parse(lines: &[(usize, &str)], declared: Option<Alphabet>, reader: &mut Reader) -> Result<Set, Diagnostic> {
    let spelling = Spelling::new(lines, declared.as_ref())?;
    let (budget, locate) = (Budget::new(WORK), |failure| spelling.locate(failure));
    let (alphabet, needs_alphabet) = match declared {
        Some(alphabet) => (alphabet, None),
        None => {
            let mut parser = Parser::new(&spelling.text, None, &budget);
            parser.whole_set().map_err(locate)?;
            let mut names: Vec<&str> = parser.alphabet.iter().collect();
            names.sort_unstable();
            (names.into_iter().collect(), parser.needs_alphabet)
        }
    };
    if let Some(span) = needs_alphabet.filter(|_| alphabet.is_empty()) {
        return Err(locate(Failure::new(span, Problem::MissingAlphabet)));
    }
    let mut parser = Parser::new(&spelling.text, Some(&alphabet), &budget);
    let tree = parser.whole_set().map_err(locate)?;
    parser.warnings.into_iter().map(locate).for_each(|warning| reader.report_at(warning.span, None, warning.problem));
    if let Some(span) = needs_alphabet {
        reader.report_at(spelling.origin(span), None, Problem::GatheredAlphabet { alphabet: show_alphabet(&alphabet) });
    }
    let written: Vec<&str> = lines.iter().map(|&(_, line)| line).collect();
    Ok(Set::new(alphabet, tree, written.join(" ")))
}

pub fn print(set: &Set) -> String {
    format!("{}\n{}{}\n", Kind::Set.name(), write_alphabet(set.alphabet()), set.written())
}

/// Reads arithmetic over `variables`, such as `2n^2 + 5`. Here `/` rounds down.
pub fn read_formula(text: &str, variables: &[&str]) -> Result<Term, Diagnostic> {
    let lines: Vec<(usize, &str)> = text.lines().map(|line| (Span::within(text, line).start, line)).collect();
    let (spelling, budget) = (Spelling::new(&lines, None)?, Budget::new(WORK));
    let mut parser = Parser::new(&spelling.text, Some(&Alphabet::default()), &budget);
    parser.formula(variables).map_err(|failure| spelling.locate(failure))
}

/// Reads one word whose exponents are arithmetic over `variables`, such as `a^n b a^(2n)`.
pub fn read_word_formula(line: &str, alphabet: &Alphabet, variables: &[&str]) -> Result<Pattern, Diagnostic> {
    let (spelling, budget) = (Spelling::new(&[(0, line)], Some(alphabet))?, Budget::new(WORK));
    let mut parser = Parser::new(&spelling.text, Some(alphabet), &budget);
    parser.word_formula(variables).map_err(|failure| spelling.locate(failure))
}
