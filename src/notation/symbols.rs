//! The alphabet of a text: declared, given by the exercise, or gathered from use.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::Problem;
use super::reader::Reader;
use super::settings::{Key, inside_braces, skip_separators};
use super::tidy::is_respelled;
use super::tokens::{first_char, is_epsilon, is_invisible, quote, quoted};
use crate::words::{Alphabet, Label, Symbol};

/// Bounds the width of every transition table.
pub const MAX_SYMBOLS: usize = 10_000;
/// Unquoted, a longer symbol is not recognised inside a word.
pub const MAX_SYMBOL_LENGTH: usize = 64;

pub struct Symbols {
    /// The text's or else the exercise's alphabet.
    pub declared: Option<Alphabet>,
    /// The declared symbols, followed by those that use has added.
    pub alphabet: Alphabet,
    foreign: FxHashSet<String>,
    /// Symbols beyond the declared ones are welcome.
    is_open: bool,
}

impl Symbols {
    pub fn new(reader: &mut Reader) -> Self {
        let declared = declared(reader, Key::Alphabet).or_else(|| reader.context.alphabet.clone());
        Self { alphabet: declared.clone().unwrap_or_default(), declared, foreign: FxHashSet::default(), is_open: false }
    }

    /// For a stack or a tape, where only the longer symbols need to be declared.
    pub fn open(declared: Alphabet) -> Self {
        Self { alphabet: declared.clone(), declared: Some(declared), foreign: FxHashSet::default(), is_open: true }
    }

    /// The longest declared symbol that `text` starts with, or else its first character.
    pub fn next<'t>(&self, text: &'t str) -> &'t str {
        self.declared.as_ref().and_then(|declared| longest_symbol(text, declared)).unwrap_or_else(|| first_char(text))
    }

    /// The symbol `name`, written at `at`. `None` if it is outside the alphabet and stays there.
    pub fn resolve(&mut self, name: &str, at: &str, reader: &mut Reader) -> Option<Symbol> {
        if let Some(symbol) = self.alphabet.get(name) {
            return Some(symbol);
        }
        if self.alphabet.len().max(self.foreign.len()) >= MAX_SYMBOLS {
            if !reader.has_errors() {
                reader.report(at, Problem::TooManySymbols { limit: MAX_SYMBOLS });
            }
            return None;
        }
        if let Some(declared) = self.declared.as_ref().filter(|_| !self.is_open) {
            if self.foreign.insert(name.into()) {
                let symbol = write_symbol(name).into_owned();
                reader.report(at, Problem::ForeignSymbol { symbol, alphabet: show_alphabet(declared) });
            }
            if !reader.context.judged {
                return None;
            }
        }
        Some(self.alphabet.intern(name))
    }

    /// The word on a rule. `None` if one of its symbols stays outside the alphabet.
    pub fn word(&mut self, text: &str, reader: &mut Reader) -> Option<Label> {
        let (mut word, mut is_whole) = (Label::new(), true);
        let mut rest = if is_epsilon(text) { "" } else { text };
        while !rest.is_empty() {
            let (name, after): (Cow<str>, _) = match quoted(rest) {
                Ok((after, name)) if !rest.starts_with("\"\"") => (name.into(), after),
                _ => {
                    let name = self.next(rest);
                    (if is_epsilon(name) { "" } else { name }.into(), &rest[name.len()..])
                }
            };
            if !name.is_empty() {
                let symbol = self.resolve(&name, &rest[..rest.len() - after.len()], reader);
                is_whole &= symbol.is_some();
                word.extend(symbol);
            }
            rest = after.trim_start();
        }
        is_whole.then_some(word)
    }

    /// The alphabet in the order in which words are listed: as declared, or else sorted.
    pub fn ordered(&self) -> Alphabet {
        if self.declared.is_some() {
            return self.alphabet.clone();
        }
        let mut names: Vec<&str> = self.alphabet.iter().collect();
        names.sort_unstable();
        names.into_iter().collect()
    }
}

/// The symbols that the lines with `key` list, if there are any such lines.
pub fn declared(reader: &mut Reader, key: Key) -> Option<Alphabet> {
    let settings = Some(reader.settings(key)).filter(|settings| !settings.is_empty())?;
    let mut alphabet = Alphabet::default();
    for (written, name) in settings.iter().flat_map(|setting| items(setting.value, reader)).collect::<Vec<_>>() {
        if alphabet.len() >= MAX_SYMBOLS {
            reader.report(written, Problem::TooManySymbols { limit: MAX_SYMBOLS });
            break;
        } else if is_epsilon(written) {
            reader.report(written, Problem::EpsilonInAlphabet);
        } else {
            alphabet.intern(&name);
        }
    }
    Some(alphabet)
}

/// The items of a list of symbols, as written and without their quotes.
pub fn items<'a>(list: &'a str, reader: &mut Reader) -> Vec<(&'a str, Cow<'a, str>)> {
    let mut items = Vec::new();
    let mut rest = skip_separators(inside_braces(list).unwrap_or(list));
    if rest.len() == list.len() && rest.starts_with('{') && !rest.contains('}') {
        reader.report(first_char(rest), Problem::UnclosedBracket { closing: '}' });
        rest = skip_separators(&rest[1..]);
    }
    while !rest.is_empty() {
        if let Ok((after, name)) = quoted(rest) {
            items.push((&rest[..rest.len() - after.len()], name.into()));
            rest = skip_separators(after);
            continue;
        }
        let (item, after) = rest.split_at(rest.find(|c: char| c.is_whitespace() || c == ',').unwrap_or(rest.len()));
        if item.starts_with(['\'', '"']) && !is_epsilon(item) {
            reader.report(item, Problem::UnclosedQuote);
            break;
        } else if item.contains(['|', ';']) && item.contains(char::is_alphanumeric) {
            reader.report(item, Problem::BadSeparator);
        } else {
            items.push((item, item.into()));
        }
        rest = skip_separators(after);
    }
    items
}

pub fn longest_symbol<'t>(text: &'t str, alphabet: &Alphabet) -> Option<&'t str> {
    let ends = text.char_indices().map(|(at, c)| at + c.len_utf8()).take(alphabet.longest().min(MAX_SYMBOL_LENGTH));
    ends.map(|end| &text[..end]).filter(|prefix| alphabet.contains(prefix)).last()
}

/// A symbol for a list or a label, quoted if the notation could take it for something else.
pub fn write_symbol(name: &str) -> Cow<'_, str> {
    let is_special = |c: char| c.is_whitespace() || is_invisible(c) || is_respelled(c) || ",|'\"{}→⟶εϵλ".contains(c);
    let is_long = name.chars().nth(1).is_some();
    let is_odd = is_long && (name.len() > MAX_SYMBOL_LENGTH || name.contains([';', '-', '/', '=']));
    if is_odd || name == "?" || is_epsilon(name) || name.contains(is_special) {
        quote(name, '\'').into()
    } else {
        name.into()
    }
}

/// What [`Symbols::word`] reads back as `word`.
pub fn write_label<'a>(word: &[Symbol], alphabet: &'a Alphabet) -> Cow<'a, str> {
    if let &[symbol] = word {
        return write_symbol(alphabet.name(symbol));
    }
    let symbols: Vec<Cow<str>> = word.iter().map(|&symbol| write_symbol(alphabet.name(symbol))).collect();
    let joined = symbols.concat();
    let runs_together = is_epsilon(&joined) || joined.contains(['-', '/', '\'']) || alphabet.longest() > 1;
    match word {
        [] => "ε".into(),
        _ if runs_together => symbols.join(" ").into(),
        _ => joined.into(),
    }
}

/// The `alphabet:` line, with its line break.
pub fn write_alphabet(alphabet: &Alphabet) -> String {
    let symbols: String = alphabet.iter().map(|name| format!(" {}", write_symbol(name))).collect();
    format!("alphabet:{symbols}\n")
}

/// `{a, b}` for a message; a large alphabet is cut short.
pub fn show_alphabet(alphabet: &Alphabet) -> String {
    const SHOWN: usize = 16;
    let mut names: Vec<Cow<str>> = alphabet.iter().take(SHOWN).map(write_symbol).collect();
    names.extend((alphabet.len() > SHOWN).then_some("…".into()));
    format!("{{{}}}", names.join(", "))
}
