//! The settings that say how a machine's tapes work, and the symbols on them.

use std::borrow::Cow;

use super::Problem;
use super::parse::is_wildcard;
use crate::notation::reader::Reader;
use crate::notation::settings::Key;
use crate::notation::states::Fault;
use crate::notation::symbols::{self, Symbols, write_symbol};
use crate::notation::tokens::{first_char, is_epsilon, quoted};
use crate::turing::{Convention, TapeKind, TapeSymbol};
use crate::words::{Alphabet, Id};

pub const MAX_TAPES: usize = 16;

/// The usual name of each comes first.
pub const CONVENTIONS: [(&str, Convention); 4] = [
    ("default", Convention::Standard),
    ("sipser", Convention::Sipser),
    ("erk-priese", Convention::ErkPriese),
    ("standard", Convention::Standard),
];
pub const TAPE_KINDS: [(&str, TapeKind); 2] = [("one-way", TapeKind::OneWay), ("two-way", TapeKind::TwoWay)];

/// What books print for a blank. Each means the blank unless the text gives it another use.
const BLANK_SIGNS: [&str; 3] = ["□", "␣", "⊔"];

pub fn default_tape_kind(convention: Convention) -> TapeKind {
    if convention == Convention::Standard { TapeKind::TwoWay } else { TapeKind::OneWay }
}

pub fn tape_kind_name(kind: TapeKind) -> &'static str {
    TAPE_KINDS.iter().find(|&&(_, named)| named == kind).map_or("", |&(name, _)| name)
}

pub fn default_blank(convention: Convention) -> &'static str {
    if convention == Convention::ErkPriese { "#" } else { "_" }
}

pub struct Layout {
    pub convention: Convention,
    pub tape_kind: TapeKind,
    pub tapes: usize,
    /// The text's or else the exercise's input alphabet.
    pub input: Option<Alphabet>,
    pub blank: String,
    /// Every tape symbol met so far.
    pub symbols: Symbols,
}

/// One tape's part of a field: a symbol, or `None` for the wildcard, with its text.
pub type Entry<'a> = (&'a str, Option<Cow<'a, str>>);

impl Layout {
    pub fn read(reader: &mut Reader, by_default: Convention) -> Self {
        let convention = reader.choice(Key::Convention, &CONVENTIONS).unwrap_or(by_default);
        let tape_kind = reader.choice(Key::Tape, &TAPE_KINDS).unwrap_or(default_tape_kind(convention));
        let tapes = reader.single(Key::Tapes).and_then(|setting| {
            let tapes = setting.value.parse().ok().filter(|tapes| (1..=MAX_TAPES).contains(tapes));
            if tapes.is_none() {
                reader.report(setting.line, Problem::Tapes { limit: MAX_TAPES });
            }
            tapes
        });
        let blank = reader.single(Key::Blank).and_then(|setting| match &symbols::items(setting.value, reader)[..] {
            [(_, name)] => Some(name.to_string()),
            _ => {
                reader.report(setting.line, Problem::Blank);
                None
            }
        });
        let blank = blank.unwrap_or_else(|| default_blank(convention).into());
        let input = Symbols::new(reader).declared;
        if input.as_ref().is_some_and(|input| input.contains(&blank)) {
            reader
                .report(reader.line_of(Key::Alphabet), Problem::BlankInAlphabet { blank: write_symbol(&blank).into() });
        }
        let listed = symbols::declared(reader, Key::TapeAlphabet).unwrap_or_default();
        let mut known = input.clone().unwrap_or_default().union(&listed);
        known.intern(&blank);
        Self { convention, tape_kind, tapes: tapes.unwrap_or(1), input, blank, symbols: Symbols::open(known) }
    }

    /// Splits a field into one entry for each tape.
    pub fn entries<'a>(&self, field: &'a str) -> Result<Vec<Entry<'a>>, Fault<'a>> {
        let is_declared = |name: &str| self.symbols.declared.as_ref().is_some_and(|declared| declared.contains(name));
        let (mut entries, mut rest) = (Vec::new(), field);
        while !rest.is_empty() && entries.len() <= MAX_TAPES {
            let word = rest.split(char::is_whitespace).next().unwrap_or(rest);
            let (length, name) = match self.symbols.next(rest) {
                _ if is_wildcard(word) => (word.len(), None),
                _ if is_epsilon(word) && !is_declared(word) => {
                    return Err(Fault::new(word, Problem::Epsilon { blank: write_symbol(&self.blank).into() }));
                }
                "'" | "\"" => {
                    let unclosed = |_| Fault::new(first_char(rest), crate::notation::Problem::UnclosedQuote);
                    let (after, name) = quoted(rest).map_err(unclosed)?;
                    (rest.len() - after.len(), Some(name.into()))
                }
                name if BLANK_SIGNS.contains(&name) && !is_declared(name) => {
                    (name.len(), Some(self.blank.clone().into()))
                }
                name => (name.len(), Some(name.into())),
            };
            entries.push((&rest[..length], name));
            rest = rest[length..].trim_start();
        }
        self.one_for_each_tape(field, entries)
    }

    pub fn one_for_each_tape<'a, T>(&self, field: &'a str, entries: Vec<T>) -> Result<Vec<T>, Fault<'a>> {
        let (found, tapes) = (entries.len(), self.tapes);
        if found == tapes { Ok(entries) } else { Err(Fault::new(field, Problem::Entries { found, tapes })) }
    }

    /// Numbered provisionally, in the order of `symbols`.
    pub fn resolve(&mut self, (at, name): &Entry, reader: &mut Reader) -> Option<TapeSymbol> {
        Some(TapeSymbol::new(self.symbols.resolve(name.as_ref()?, at, reader)?.index()))
    }
}
