//! Symbols and text as JFLAP needs them: one character a symbol, and escaped for XML.

use super::{Change, Obstacle, Writer};
use crate::notation::is_invisible;
use crate::words::{Alphabet, Id, Symbol};

/// XML has no way to write most control characters, and a terminal should get none.
fn is_printable(c: char) -> bool {
    !is_invisible(c) && !matches!(c, '\u{fffe}' | '\u{ffff}')
}

/// The one character that `name` is. Java counts those beyond the basic plane as two.
fn character(name: &str) -> Option<char> {
    name.parse().ok().filter(|&c: &char| c.len_utf16() == 1 && is_printable(c))
}

/// The symbols of words cannot be renamed, so each has to suit JFLAP as it is.
pub fn check(alphabet: &Alphabet, is_reserved: impl Fn(char) -> bool) -> Result<(), Obstacle> {
    alphabet.iter().try_for_each(|name| match character(name) {
        None => Err(Obstacle::LongSymbol(name.into())),
        Some(c) if is_reserved(c) => Err(Obstacle::Reserved(name.into())),
        Some(_) => Ok(()),
    })
}

pub fn word(symbols: &[Symbol], alphabet: &Alphabet) -> String {
    symbols.iter().map(|&symbol| alphabet.name(symbol)).collect()
}

pub fn renamed_word<I: Id>(symbols: &[I], characters: &[char]) -> String {
    symbols.iter().map(|symbol| characters[symbol.index()]).collect()
}

/// New names for stack and tape symbols, the most readable first.
pub fn spare_symbols() -> impl Iterator<Item = char> + Clone {
    ['A'..='Z', '0'..='9', 'a'..='z', 'À'..='Ö', 'А'..='я', '一'..='龥'].into_iter().flatten()
}

impl Writer<'_> {
    /// A character for each name: itself if it `suits`, else its initial if that is free, else one of `spare`.
    pub(super) fn characters<'n>(
        &mut self,
        names: impl Iterator<Item = &'n str> + Clone,
        suits: impl Fn(char) -> bool,
        spare: impl Iterator<Item = char> + Clone,
    ) -> Result<Vec<char>, Obstacle> {
        let own = |name: &str| character(name).filter(|&c| suits(c));
        let mut taken: rustc_hash::FxHashSet<char> = names.clone().filter_map(own).collect();
        let (mut left, mut characters, mut renamed) = (spare.clone(), Vec::new(), Vec::new());
        for name in names {
            if let Some(own) = own(name) {
                characters.push(own);
                continue;
            }
            let initial = name.chars().find(char::is_ascii_alphabetic).map(|c| c.to_ascii_uppercase());
            let new = initial.into_iter().chain(&mut left).find(|&c| taken.insert(c));
            let new = new.ok_or_else(|| Obstacle::TooManyNames { limit: spare.clone().count() })?;
            characters.push(new);
            renamed.push((name.to_owned(), new));
        }
        self.changes.extend((!renamed.is_empty()).then_some(Change::Renamed(renamed)));
        Ok(characters)
    }
}

pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            _ => escaped.push(if is_printable(c) { c } else { char::REPLACEMENT_CHARACTER }),
        }
    }
    escaped
}

/// `tag` may hold attributes after the name.
pub fn element(tag: &str, text: &str) -> String {
    let name = tag.split(' ').next().unwrap_or(tag);
    if text.is_empty() { format!("<{tag}/>") } else { format!("<{tag}>{}</{name}>", escape(text)) }
}
