//! Words as the players write them: with exponents, and with square brackets around what is marked or pumped.

use std::ops::Range;

use crate::locale::{Phrase, phrase};
use crate::notation::{self, Diagnostic, Problem, SetProblem};
use crate::pumping::{MarkedWord, Split};
use crate::report;
use crate::sets::{NoValue, Pattern, Piece};
use crate::words::{Alphabet, Budget, SpelledWord, Symbol};

/// No longer word is played.
pub const LONGEST: usize = 1000;
const LONGEST_TEXT: usize = 2 * LONGEST;
const SPELLING: u64 = 200 * LONGEST as u64;
/// The longest factor that is written with an exponent.
const LONGEST_PERIOD: usize = 6;

#[derive(Clone, Debug)]
pub struct Formula {
    pub text: String,
    /// Every second one stands in brackets.
    parts: Vec<Pattern>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoWord {
    /// An exponent is negative, or has no value.
    Undefined,
    TooLong,
}

impl Formula {
    pub fn read(text: &str, alphabet: &Alphabet, variables: &[&str], brackets: bool) -> Result<Self, Phrase> {
        if text.len() > LONGEST_TEXT {
            return Err(phrase!("game-too-long", limit = LONGEST));
        }
        let part = |text: &str| {
            let plain = notation::read_word(text.trim(), alphabet);
            match plain.first_foreign(alphabet) {
                None => Ok(plain.symbols.into_iter().map(Piece::Symbol).collect()),
                Some(_) => notation::read_word_formula(text, alphabet, variables).map_err(worded),
            }
        };
        let parts = if brackets { bracketed(text).ok_or(phrase!("game-brackets"))? } else { vec![text] };
        Ok(Self { text: text.trim().into(), parts: parts.into_iter().map(part).collect::<Result<_, _>>()? })
    }

    pub fn is_constant(&self) -> bool {
        self.parts.iter().all(|part| Piece::is_constant(part))
    }

    pub fn spell(&self, values: &[usize]) -> Result<MarkedWord, NoWord> {
        let values: Vec<i128> = values.iter().map(|&value| value as i128).collect();
        let (mut word, budget) = (MarkedWord::default(), Budget::new(SPELLING));
        for (index, part) in self.parts.iter().enumerate() {
            let start = word.symbols.len();
            word.symbols.extend(Piece::spell(part, &values, &budget).map_err(|missing| match missing {
                NoValue::Undefined => NoWord::Undefined,
                NoValue::TooLarge | NoValue::Exhausted => NoWord::TooLong,
            })?);
            word.marks.extend((index % 2 == 1).then_some(start..word.symbols.len()));
        }
        if word.symbols.len() > LONGEST { Err(NoWord::TooLong) } else { Ok(word) }
    }
}

impl NoWord {
    pub fn reason(self) -> Phrase {
        match self {
            Self::Undefined => phrase!("game-undefined"),
            Self::TooLong => phrase!("game-too-long", limit = LONGEST),
        }
    }
}

/// A number from 0 on, which may be written in terms of `variables`.
pub fn read_number(text: &str, variables: &[&str], values: &[i128]) -> Result<usize, Phrase> {
    let value = notation::read_formula(text, variables).map_err(worded)?.value(values, &Budget::new(SPELLING));
    match value {
        Ok(value) if value >= 0 => Ok(usize::try_from(value).unwrap_or(usize::MAX)),
        Err(NoValue::TooLarge | NoValue::Exhausted) => Ok(usize::MAX),
        _ => Err(phrase!("game-needs-number")),
    }
}

fn worded(error: Diagnostic) -> Phrase {
    match &error.problem {
        // The notation's own advice, to extend the alphabet, is not open to a player.
        Problem::Set(SetProblem::Foreign { symbol, alphabet }) => {
            phrase!("worksheet-foreign-symbol", symbol = symbol, alphabet = alphabet)
        }
        _ => phrase!("game-unreadable", reason = Phrase::worded(|lang| report::remark(lang, &error, None))),
    }
}

/// The stretches outside and inside of brackets, in turn. A bracket in quotes is a symbol.
fn bracketed(text: &str) -> Option<Vec<&str>> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, bracket) in text.match_indices(['[', ']']) {
        if !(text[..at].ends_with('\'') && text[at + 1..].starts_with('\'')) {
            ((bracket == "[") == (parts.len() % 2 == 0)).then(|| parts.push(&text[start..at]))?;
            start = at + 1;
        }
    }
    parts.push(&text[start..]);
    (parts.len() % 2 == 1).then_some(parts)
}

/// As in `a^5 b (ab)^3`, which reads back as the same word.
pub fn show(word: &[Symbol], alphabet: &Alphabet) -> String {
    let plain = |word: &[Symbol]| notation::show_word(&SpelledWord::new(alphabet, word.to_vec()));
    if word.is_empty() || !alphabet.iter().all(|name| name.chars().all(char::is_alphanumeric)) {
        return plain(word);
    }
    let (mut parts, mut written, mut at) = (Vec::new(), 0, 0);
    while at < word.len() {
        let rest = &word[at..];
        let copies = |period: usize| rest.chunks(period).take_while(|chunk| *chunk == &rest[..period]).count();
        let mut runs = (1..=LONGEST_PERIOD.min(rest.len())).map(|period| (period, copies(period)));
        let Some((period, copies)) = runs.find(|&(_, copies)| copies >= 3) else {
            at += 1;
            continue;
        };
        parts.extend((written < at).then(|| plain(&word[written..at])));
        let base = plain(&rest[..period]);
        parts.push(if period == 1 { format!("{base}^{copies}") } else { format!("({base})^{copies}") });
        at += period * copies;
        written = at;
    }
    parts.extend((written < at).then(|| plain(&word[written..])));
    parts.join(" ")
}

pub fn show_marked(word: &[Symbol], marks: &[Range<usize>], alphabet: &Alphabet) -> String {
    let quoted = |part: &[Symbol]| show(part, alphabet).replace('[', "'['").replace(']', "']'");
    let (mut parts, mut written) = (Vec::new(), 0);
    for mark in marks.iter().filter(|mark| !mark.is_empty()) {
        parts.extend((written < mark.start).then(|| quoted(&word[written..mark.start])));
        parts.push(format!("[{}]", quoted(&word[mark.clone()])));
        written = mark.end;
    }
    parts.extend((written < word.len() || parts.is_empty()).then(|| quoted(&word[written..])));
    parts.join(" ")
}

/// With v and x in brackets.
pub fn show_split(word: &[Symbol], Split([a, b, c, d]): Split, alphabet: &Alphabet) -> String {
    show_marked(word, &[a..b, c..d], alphabet)
}
