//! Words on their own: as a person types them, and as they are shown.

use super::symbols::longest_symbol;
use super::tokens::{first_char, is_epsilon, quoted};
use crate::turing::Tm;
use crate::words::{Alphabet, SpelledWord};

/// Splits at spaces, then by the longest symbol, else by character. The result is numbered as
/// `alphabet`, with foreign symbols past its end.
///
/// What the alphabet can spell is spelled, so over a to z, `eps` has three letters.
pub fn read_word(text: &str, alphabet: &Alphabet) -> SpelledWord {
    let text = &*super::tidy::respell_word(text, alphabet);
    let word = split(text, alphabet);
    if is_epsilon(text.trim()) && word.first_foreign(alphabet).is_some() {
        return SpelledWord::new(alphabet, Vec::new());
    }
    word
}

/// The inputs of a Turing machine, with its blank between them (see [`Tm::split_inputs`]).
pub fn read_inputs(text: &str, tm: &Tm) -> SpelledWord {
    let (mut alphabet, blank) = (tm.alphabet.clone(), tm.tape_alphabet.name(tm.blank));
    if text.contains(blank) {
        alphabet.intern(blank);
    }
    read_word(text, &alphabet)
}

fn split(text: &str, alphabet: &Alphabet) -> SpelledWord {
    let mut word = SpelledWord::new(alphabet, Vec::new());
    // With symbols of several characters, spaces separate even if one of them is a symbol.
    let spaces_separate = alphabet.longest() > 1 || !alphabet.contains(" ");
    let (mut rest, mut quotes) = (text, true);
    while !rest.is_empty() {
        let known = longest_symbol(rest, alphabet).filter(|&name| name != " " || !spaces_separate);
        let name = known.unwrap_or_else(|| first_char(rest));
        if known.is_none() && quotes && name == "'" {
            match quoted(rest) {
                Ok((after, name)) if alphabet.contains(&name) => {
                    word.symbols.push(word.alphabet.intern(&name));
                    rest = after;
                    continue;
                }
                _ => quotes = false,
            }
        }
        if known.is_some() || !(name.trim().is_empty() || is_epsilon(name)) {
            word.symbols.push(word.alphabet.intern(name));
        }
        rest = &rest[name.len()..];
    }
    word
}

/// The symbols in a row, with spaces between them only if the alphabet has a long one.
pub fn plain_word(word: &SpelledWord) -> String {
    join(word.names(), &word.alphabet)
}

/// As [`plain_word`], but the empty word is `ε`.
pub fn show_word(word: &SpelledWord) -> String {
    or_epsilon(plain_word(word))
}

pub(super) fn join<'a>(names: impl Iterator<Item = &'a str>, alphabet: &Alphabet) -> String {
    if alphabet.longest() > 1 { names.collect::<Vec<_>>().join(" ") } else { names.collect() }
}

pub(super) fn or_epsilon(text: String) -> String {
    if text.is_empty() { "ε".into() } else { text }
}
