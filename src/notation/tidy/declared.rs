//! The symbols that a text or its exercise declares. Tidying leaves them alone.

use rustc_hash::FxHashSet;

use super::lines;
use crate::notation::Context;
use crate::notation::settings::Key;
use crate::notation::symbols::MAX_SYMBOLS;

const QUOTES: [char; 7] = ['‘', '’', '‚', '′', '“', '”', '„'];

#[derive(Default)]
pub struct Declared {
    names: FxHashSet<String>,
    characters: FxHashSet<char>,
    /// Whether the input alphabet is among them.
    pub has_alphabet: bool,
}

impl Declared {
    pub fn new(text: &str, context: &Context) -> Self {
        let mut declared = Self { has_alphabet: context.alphabet.is_some(), ..Self::default() };
        for name in context.alphabet.iter().flat_map(|alphabet| alphabet.iter()) {
            declared.names.insert(name.into());
            declared.characters.extend(name.chars());
        }
        for (key, list) in lines::code(text.trim_start_matches('\u{feff}')).filter_map(lines::setting) {
            if matches!(key, Key::Alphabet | Key::StackAlphabet | Key::TapeAlphabet | Key::OutputAlphabet | Key::Blank)
            {
                declared.has_alphabet |= key == Key::Alphabet;
                let items = list.split(|c: char| c.is_whitespace() || ",，{}".contains(c));
                // The split leaves the two quotes of `‘,’` on their own.
                let has_quotes = list.matches(QUOTES).nth(1).is_some();
                let items = items.filter(|item| !has_quotes || item.strip_prefix(QUOTES) != Some(""));
                items.take(4 * MAX_SYMBOLS).for_each(|item| declared.add(item, key));
            }
        }
        declared
    }

    fn add(&mut self, item: &str, key: Key) {
        let quoted = item.strip_prefix(['\'', '‘']).and_then(|rest| rest.strip_suffix(['\'', '’']));
        let name = quoted.unwrap_or(item);
        // In a longer item, curly quotes and the like are how it was typed and not what it is.
        let is_whole = quoted.is_some() || name.chars().nth(1).is_none();
        let is_meant = |c: &char| is_whole || (key == Key::Alphabet && c.is_numeric());
        self.characters.extend(name.chars().filter(is_meant).filter(|&c| !super::signs::is_zero_width(c)));
        self.names.insert(name.into());
    }

    pub fn has(&self, c: char) -> bool {
        self.characters.contains(&c)
    }

    pub fn has_symbol(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    /// Whether `c` occurs in any symbol.
    pub fn spells_with(&self, c: char) -> bool {
        self.has(c) || self.names.iter().any(|name| name.contains(c))
    }
}
