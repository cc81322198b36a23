//! Reads the values that many kinds of worksheet share. A failure is the entry's [`Judgement`].

use std::collections::BTreeSet;

use super::{Answer, Judgement};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
pub use crate::notation::show_names;
use crate::notation::{self, Context, show_alphabet};
use crate::report;
use crate::words::{Alphabet, Id, Names, SpelledWord};

pub type Read<T> = Result<T, Judgement>;

/// Splits at commas, semicolons and spaces, except within brackets.
pub fn split_list(text: &str) -> Vec<&str> {
    let mut depth = 0usize;
    let separates = |letter: char| {
        match letter {
            '{' | '[' | '(' => depth += 1,
            '}' | ']' | ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && (matches!(letter, ',' | ';') || letter.is_whitespace())
    };
    text.split(separates).filter(|item| !item.is_empty()).collect()
}

/// The members of a set that is written with or without braces.
pub fn members(text: &str) -> Vec<&str> {
    match split_list(text)[..] {
        ["∅" | "Ø" | "-" | "–" | "—"] => Vec::new(),
        [braced] if braced.starts_with('{') && braced.ends_with('}') => split_list(&braced[1..braced.len() - 1]),
        ref items => items.to_vec(),
    }
}

impl Answer {
    pub(super) fn filled(&self, key: &str) -> Read<&str> {
        self.line(key).ok_or(Judgement::Missing)
    }

    /// A set of states or of variables. Names of one letter may stand in a row, as in `AB`.
    pub(super) fn names<I: Id + Default>(&self, key: &str, names: &Names<I>) -> Read<BTreeSet<I>> {
        read_names(self.filled(key)?, names)
    }

    /// A word that holds only symbols of `alphabet`.
    pub(super) fn word(&self, key: &str, alphabet: &Alphabet) -> Read<SpelledWord> {
        read_word(self.filled(key)?, alphabet)
    }
}

pub fn read_names<I: Id + Default>(text: &str, names: &Names<I>) -> Read<BTreeSet<I>> {
    let mut set = BTreeSet::new();
    for item in members(text) {
        let bare = |name: &str| notation::respell_word(name, &Alphabet::default()).replace(char::is_whitespace, "");
        let whole = names.get(item).or_else(|| names.get(&bare(item))).map(|id| vec![id]);
        let letters = || item.chars().map(|letter| names.get(letter.encode_utf8(&mut [0; 4]))).collect();
        set.extend(whole.or_else(letters).ok_or_else(|| {
            let known = show_names(names.ids(), names);
            Judgement::Unreadable(phrase!(
                "worksheet-unknown-name",
                name = report::clip(item, 40).to_string(),
                known = known
            ))
        })?);
    }
    Ok(set)
}

pub fn read_word(text: &str, alphabet: &Alphabet) -> Read<SpelledWord> {
    let quoted = text.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let word = notation::read_word(quoted.filter(|_| !alphabet.contains("\"")).unwrap_or(text), alphabet);
    match word.names().find(|name| !alphabet.contains(name)) {
        Some(symbol) => {
            let alphabet = show_alphabet(alphabet);
            Err(Judgement::Unreadable(phrase!("worksheet-foreign-symbol", symbol = symbol, alphabet = alphabet)))
        }
        None => Ok(word.clone()),
    }
}

/// An expression, a grammar or a machine in the notation.
pub fn read_object(text: &str, context: &Context) -> Read<Model> {
    let document = notation::read(text, context);
    document.model().cloned().ok_or_else(|| match document.errors().next() {
        Some(error) => Judgement::Unreadable(Phrase::worded(|lang| report::remark(lang, error, None))),
        None => Judgement::Missing,
    })
}
