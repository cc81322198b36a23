//! The conditions on words from which regular languages are put together.

use super::joined;
use crate::exercise::drill::Level;
use crate::locale::{Phrase, phrase};
use crate::words::Dice;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    Starts(String),
    Ends(String),
    Contains(String),
    /// The symbol at this position, counted from 1.
    At(usize, char),
    FromEnd(usize, char),
    /// Somewhere the two symbols stand with so many others between them.
    Apart(char, usize, char),
    /// The number of this symbol, or else the length, leaves a remainder.
    Remainder {
        of: Option<char>,
        modulus: usize,
        remainder: usize,
    },
    AtLeast(usize, char),
    AtMost(usize, char),
    Exactly(usize, char),
    /// Each occurrence of the word has the symbol directly after it.
    Followed(String, char),
    Avoids(String),
    EndsOtherwise(String),
}

use Condition::*;

/// Words with a stretch of fixed length, whose cells are a symbol or any symbol.
pub struct Pattern {
    pub open_before: bool,
    pub cells: Vec<Option<char>>,
    pub open_after: bool,
}

fn word(dice: &mut Dice, least: usize, most: usize, symbols: &[char]) -> String {
    (0..dice.between(least, most)).map(|_| *dice.pick(symbols)).collect()
}

impl Condition {
    /// `size` bounds the numbers and the lengths in it, and is at least 2.
    pub fn random(dice: &mut Dice, size: usize, symbols: &[char]) -> Self {
        let (factor, symbol, number) = (word(dice, 2, size, symbols), *dice.pick(symbols), dice.between(2, size));
        let count = dice.between(1, size);
        match dice.below(13) {
            0 => Starts(factor),
            1 => Ends(factor),
            2 => Contains(factor),
            3 => At(number, symbol),
            4 => FromEnd(2, symbol),
            5 | 6 => Remainder { of: Some(symbol), modulus: number, remainder: dice.below(number) },
            7 => Remainder { of: None, modulus: number, remainder: dice.below(number) },
            8 => dice.pick(&[AtLeast(count, symbol), AtMost(count, symbol)]).clone(),
            9 => Exactly(count, symbol),
            10 => Followed(word(dice, 1, size - 1, symbols), symbol),
            11 => Avoids(factor),
            _ => EndsOtherwise(factor),
        }
    }

    /// One in which an NFA gains by guessing.
    pub fn to_guess(dice: &mut Dice, level: Level, symbols: &[char]) -> Self {
        let factor = word(dice, level.of([2, 4, 3]), level.of([3, 4, 3]), symbols);
        let [first, second] = [(); 2].map(|()| *dice.pick(symbols));
        match dice.below(level.of([2, 6, 4])) {
            0 => Ends(factor),
            1 => Contains(factor),
            2 | 4 => FromEnd(dice.between(3, level.of([3, 5, 3])), first),
            _ => Apart(first, dice.between(1, level.of([1, 3, 2])), second),
        }
    }

    pub fn holds(&self, word: &str) -> bool {
        let count = |symbol: char| word.matches(symbol).count();
        match *self {
            Starts(ref prefix) => word.starts_with(prefix),
            Ends(ref suffix) => word.ends_with(suffix),
            Contains(ref factor) => word.contains(factor),
            At(place, symbol) => word.chars().nth(place - 1) == Some(symbol),
            FromEnd(place, symbol) => word.chars().rev().nth(place - 1) == Some(symbol),
            Apart(first, gap, second) => word.chars().zip(word.chars().skip(gap + 1)).any(|two| two == (first, second)),
            Remainder { of, modulus, remainder } => of.map_or(word.len(), count) % modulus == remainder,
            AtLeast(least, symbol) => count(symbol) >= least,
            AtMost(most, symbol) => count(symbol) <= most,
            Exactly(number, symbol) => count(symbol) == number,
            Followed(ref factor, symbol) => {
                (0..word.len()).all(|at| word[at..].strip_prefix(factor).is_none_or(|rest| rest.starts_with(symbol)))
            }
            Avoids(ref factor) => !word.contains(factor),
            EndsOtherwise(ref suffix) => !word.ends_with(suffix),
        }
    }

    pub fn pattern(&self) -> Option<Pattern> {
        let (fixed, free) = (|word: &str| word.chars().map(Some).collect(), |count| vec![None; count]);
        let (open_before, cells, open_after) = match *self {
            Starts(ref prefix) => (false, fixed(prefix), true),
            Ends(ref suffix) => (true, fixed(suffix), false),
            Contains(ref factor) => (true, fixed(factor), true),
            At(place, symbol) => (false, [free(place - 1), vec![Some(symbol)]].concat(), true),
            FromEnd(place, symbol) => (true, [vec![Some(symbol)], free(place - 1)].concat(), false),
            Apart(first, gap, second) => (true, [vec![Some(first)], free(gap), vec![Some(second)]].concat(), true),
            _ => return None,
        };
        Some(Pattern { open_before, cells, open_after })
    }

    /// In the textbook's syntax. Some need a complement.
    pub fn expression(&self, symbols: &[char]) -> String {
        let class = |but: Option<char>| match symbols.iter().filter(|&&own| Some(own) != but).collect::<Vec<_>>()[..] {
            [only] => only.to_string(),
            ref several => format!("({})", joined(several, "+")),
        };
        let any = class(None);
        let counted = |symbol: char, number: usize| format!("{}*{symbol}", class(Some(symbol))).repeat(number);
        let exactly = |symbol: char, number: usize| format!("{}{}*", counted(symbol, number), class(Some(symbol)));
        match *self {
            Remainder { of: None, modulus, remainder } => {
                format!("({})*{}", any.repeat(modulus), any.repeat(remainder))
            }
            Remainder { of: Some(symbol), modulus, remainder } => {
                format!("({})*{}", counted(symbol, modulus), exactly(symbol, remainder))
            }
            AtLeast(least, symbol) => format!("{}{any}*", counted(symbol, least)),
            AtMost(most, symbol) => {
                let others = class(Some(symbol));
                format!("{others}*{}", format!("({symbol}+ε){others}*").repeat(most))
            }
            Exactly(number, symbol) => exactly(symbol, number),
            Followed(ref factor, symbol) => format!("~({any}*{factor}(ε+{}{any}*))", class(Some(symbol))),
            Avoids(ref factor) => format!("~({any}*{factor}{any}*)"),
            EndsOtherwise(ref suffix) => format!("~({any}*{suffix})"),
            _ => self.pattern().map_or_else(String::new, |Pattern { open_before, cells, open_after }| {
                let [before, after] = [open_before, open_after].map(|open| format!("{any}*").repeat(open.into()));
                let cells = cells.iter().map(|cell| cell.map_or_else(|| any.clone(), String::from));
                format!("{before}{}{after}", joined(cells, ""))
            }),
        }
    }

    /// A statement about w.
    pub fn statement(&self) -> Phrase {
        match *self {
            Starts(ref word) => phrase!("drill-starts", word = word),
            Ends(ref word) => phrase!("drill-ends", word = word),
            Contains(ref word) => phrase!("drill-contains", word = word),
            At(place, symbol) => phrase!("drill-at", place = place, symbol = symbol.to_string()),
            FromEnd(place, symbol) => phrase!("drill-from-end", place = place, symbol = symbol.to_string()),
            Apart(first, gap, second) => {
                phrase!("drill-apart", first = first.to_string(), gap = gap, second = second.to_string())
            }
            Remainder { of, modulus, remainder } => {
                let number = counted(of);
                match (modulus, remainder) {
                    (2, 0) => phrase!("drill-even", number = number),
                    (2, _) => phrase!("drill-odd", number = number),
                    (_, 0) => phrase!("drill-divisible", number = number, modulus = modulus),
                    _ => phrase!("drill-remainder", number = number, modulus = modulus, remainder = remainder),
                }
            }
            AtLeast(count, symbol) => phrase!("drill-at-least", number = counted(Some(symbol)), count = count),
            AtMost(count, symbol) => phrase!("drill-at-most", number = counted(Some(symbol)), count = count),
            Exactly(count, symbol) => phrase!("drill-exactly", number = counted(Some(symbol)), count = count),
            Followed(ref word, symbol) => phrase!("drill-followed", word = word, symbol = symbol.to_string()),
            Avoids(ref word) => phrase!("drill-avoids", word = word),
            EndsOtherwise(ref word) => phrase!("drill-ends-otherwise", word = word),
        }
    }

    /// What the states of a DFA have to tell.
    pub fn memory(&self) -> Phrase {
        match *self {
            Starts(ref word) => phrase!("drill-memory-prefix", word = word),
            Ends(ref word) | EndsOtherwise(ref word) => phrase!("drill-memory-suffix", word = word),
            Contains(ref word) | Avoids(ref word) => phrase!("drill-memory-factor", word = word),
            At(place, _) => phrase!("drill-memory-place", place = place),
            FromEnd(count, _) => phrase!("drill-memory-last", count = count),
            Apart(_, gap, _) => phrase!("drill-memory-last", count = gap + 1),
            Remainder { of, modulus, .. } => phrase!("drill-memory-remainder", number = counted(of), modulus = modulus),
            AtLeast(_, symbol) | AtMost(_, symbol) | Exactly(_, symbol) => {
                phrase!("drill-memory-count", symbol = symbol.to_string())
            }
            Followed(ref word, symbol) => phrase!("drill-memory-owed", word = word, symbol = symbol.to_string()),
        }
    }
}

fn counted(symbol: Option<char>) -> Phrase {
    symbol.map_or_else(|| phrase!("drill-length"), |symbol| phrase!("drill-count", symbol = symbol.to_string()))
}
