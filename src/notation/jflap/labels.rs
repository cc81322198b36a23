//! Labels as JFLAP reads them, where every character is a symbol, and what else they may be meant as.

use super::{Doubt, Problem};
use crate::notation::reader::Reader;
use crate::notation::symbols::Symbols;
use crate::notation::tokens::is_epsilon;
use crate::words::{Alphabet, Id, Label, Symbol};

/// Only an exercise's alphabet can make a symbol longer than a character. `None` if a symbol stays outside it.
pub fn word(label: &str, at: &str, symbols: &mut Symbols, reader: &mut Reader) -> Option<Label> {
    let (mut word, mut rest) = (Label::new(), label);
    while !rest.is_empty() {
        let name = symbols.next(rest);
        word.push(symbols.resolve(name, at, reader)?);
        rest = &rest[name.len()..];
    }
    Some(word)
}

/// Renumbers the symbols in use for the alphabet in its final order, which is returned.
pub fn sort<'a>(symbols: &Symbols, used: impl Iterator<Item = &'a mut Symbol>) -> Alphabet {
    let mut alphabet = symbols.ordered();
    let renamed = symbols.alphabet.embed_in(&mut alphabet);
    used.for_each(|symbol| *symbol = renamed[symbol.index()]);
    alphabet
}

/// The doubts that a word on a transition raises.
pub fn doubt_of_move(label: &str) -> Option<Doubt> {
    let separates =
        |&separator: &char| label.contains(separator) && label.split(separator).all(|part| !part.trim().is_empty());
    let is_expression = || label.chars().nth(1).is_some() && label.contains(['*', '[']);
    match [',', '|', ';', '+'].into_iter().find(separates) {
        _ if is_expression() => Some(Doubt::Expression),
        Some(separator) => Some(Doubt::SeveralMoves(separator)),
        None => doubt_of_word(label),
    }
}

/// The doubts that any word raises.
pub fn doubt_of_word(label: &str) -> Option<Doubt> {
    if label.contains(['λ', 'ε', 'ϵ', 'Λ']) || (!label.is_empty() && is_epsilon(label.trim())) {
        Some(Doubt::EmptyWord)
    } else {
        label.contains(char::is_whitespace).then_some(Doubt::NoSpace)
    }
}

/// Warns once for each label, unless the exercise's alphabet shows that it is meant as it stands.
pub fn warn(reader: &mut Reader, label: &str, at: &str, doubt: Option<Doubt>) {
    let Some(doubt) = doubt else { return };
    let sign = match doubt {
        Doubt::SeveralMoves(sign) | Doubt::Operator(sign) => sign.to_string(),
        Doubt::SeveralRules | Doubt::Union => "|".into(),
        _ => label.into(),
    };
    let is_meant = reader.context.alphabet.as_ref().is_some_and(|alphabet| alphabet.contains(&sign));
    let problem = Problem::Doubtful { label: label.chars().take(60).collect(), doubt }.into();
    if !is_meant && !reader.has_reported(&problem) {
        reader.report(at, problem);
    }
}
