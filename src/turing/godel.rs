//! Gödel words and numbers of Erk and Priese's machines.
//!
//! The word is the table, with `Z` before each row and `S` before each cell. A cell is the next state and then `λ`
//! (left), `ρ` (right), or `a` and the symbol to write. Numbers are strokes, or `0`. State 0 halts, state 1 starts,
//! and symbol 0 is the blank.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Convention, Halt, Move, TapeKind, TapeSymbol, Tm};
use crate::words::{Id, State};

/// The i-th prime's exponent is 1 more than the place of the i-th character in this list.
const CHARACTERS: [char; 7] = ['Z', 'S', 'λ', 'ρ', '0', '|', 'a'];
/// Strokes make a word quadratic in the number of states.
pub const MAX_WORD_LENGTH: usize = 1_000_000;
/// Of a word whose number is computed; the number then has about 100,000 digits.
pub const MAX_NUMBERED_LENGTH: usize = 5_000;
const MAX_DIGITS: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoCode {
    /// Another convention, or not one one-way tape.
    NotStandard,
    Nondeterministic,
    TooLong {
        limit: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Move(Move),
    Write(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub next: usize,
    pub effect: Effect,
    /// Its bytes in the word.
    pub place: Range<usize>,
}

/// The symbols by their numbers in a code.
pub fn symbols(tm: &Tm) -> Vec<TapeSymbol> {
    [tm.blank].into_iter().chain(tm.tape_alphabet.ids().filter(|&symbol| symbol != tm.blank)).collect()
}

/// The states that have a row in the table, from number 1 on.
pub fn rows(tm: &Tm) -> Vec<State> {
    let is_other = |state: &State| !tm.starts.contains(state) && tm.halts[state.index()] != Some(Halt::Accept);
    tm.starts.iter().copied().chain(tm.states.ids().filter(is_other)).collect()
}

/// A table has no gaps, so where the machine stops without accepting, its code stays on the spot for ever.
pub fn word(tm: &Tm) -> Result<String, NoCode> {
    if (tm.convention, tm.tape_kind, tm.tapes) != (Convention::ErkPriese, TapeKind::OneWay, 1) {
        return Err(NoCode::NotStandard);
    }
    if tm.starts.len() != 1 || !tm.conflicts().is_empty() {
        return Err(NoCode::Nondeterministic);
    }
    let accepts = |state: State| tm.halts[state.index()] == Some(Halt::Accept);
    let rows = rows(tm);
    let mut numbers = vec![0; tm.states.len()];
    rows.iter()
        .zip(1..)
        .filter(|&(&state, _)| !accepts(state))
        .for_each(|(state, number)| numbers[state.index()] = number);
    let (symbols, outgoing) = (symbols(tm), tm.outgoing());
    let strokes = |number: usize| if number == 0 { "0".to_owned() } else { "|".repeat(number) };
    let mut word = String::new();
    for &state in &rows {
        word.push('Z');
        for &read in &symbols {
            let rule = tm.applicable(outgoing.row(state.index()), &[read]).first().map(|id| &tm.rules[id.index()]);
            word.push('S');
            word += &strokes(numbers[rule.map_or(state, |rule| rule.to).index()]);
            match rule.map(|rule| rule.actions[0]).map_or((Move::Stay, None), |action| (action.movement, action.write))
            {
                (Move::Left, _) => word.push('λ'),
                (Move::Right, _) => word.push('ρ'),
                (Move::Stay, written) => {
                    word.push('a');
                    word += &strokes(symbols.iter().position(|&symbol| symbol == written.unwrap_or(read)).unwrap_or(0));
                }
            }
            if word.len() > MAX_WORD_LENGTH {
                return Err(NoCode::TooLong { limit: MAX_WORD_LENGTH });
            }
        }
    }
    Ok(word)
}

/// The rows of a word, or the offset at which it stops being a table. Spaces are skipped, and `l` and `r` stand for
/// `λ` and `ρ`.
pub fn table(word: &str) -> Result<Vec<Vec<Cell>>, usize> {
    let offset = |rest: &str| word.len() - rest.len();
    let strokes = |text: &'_ str| -> Result<(usize, usize), usize> {
        let text = text.trim_start();
        let after = text.strip_prefix('0').unwrap_or_else(|| text.trim_start_matches('|'));
        let number = if text.starts_with('0') { 0 } else { text.len() - after.len() };
        if after.len() < text.len() { Ok((number, offset(after))) } else { Err(offset(text)) }
    };
    let (mut rows, mut rest): (Vec<Vec<Cell>>, _) = (Vec::new(), word.trim_start());
    while let Some(after) = rest.strip_prefix('Z') {
        let mut row = Vec::new();
        rest = after.trim_start();
        while let Some(after) = rest.strip_prefix('S') {
            let (next, end) = strokes(after)?;
            let mut letters = word[end..].trim_start().chars();
            let (effect, end) = match (offset(letters.as_str()), letters.next()) {
                (_, Some('λ' | 'l' | 'L')) => (Effect::Move(Move::Left), offset(letters.as_str())),
                (_, Some('ρ' | 'r' | 'R')) => (Effect::Move(Move::Right), offset(letters.as_str())),
                (_, Some('a')) => strokes(letters.as_str()).map(|(symbol, end)| (Effect::Write(symbol), end))?,
                (at, _) => return Err(at),
            };
            row.push(Cell { next, effect, place: offset(rest)..end });
            rest = word[end..].trim_start();
        }
        if row.is_empty() || rows.first().is_some_and(|first| first.len() != row.len()) {
            return Err(offset(rest));
        }
        rows.push(row);
    }
    let is_outside = |cell: &&Cell| {
        cell.next > rows.len() || matches!(cell.effect, Effect::Write(symbol) if symbol >= rows[0].len())
    };
    match rows.iter().flatten().find(is_outside) {
        Some(cell) => Err(cell.place.start),
        None if rows.is_empty() || !rest.is_empty() => Err(offset(rest)),
        None => Ok(rows),
    }
}

fn primes() -> impl Iterator<Item = u32> {
    (2u32..).filter(|&number| (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor)))
}

/// The primes of a word's number, with their exponents.
pub fn factors(word: &str) -> impl Iterator<Item = (u32, u32)> {
    primes().zip(word.chars().filter_map(|c| CHARACTERS.iter().zip(1..).find(|&(&known, _)| known == c).map(|it| it.1)))
}

/// In decimal digits.
pub fn number(word: &str) -> Result<String, NoCode> {
    if word.chars().count() > MAX_NUMBERED_LENGTH {
        return Err(NoCode::TooLong { limit: MAX_NUMBERED_LENGTH });
    }
    let powers = factors(word).map(|(prime, exponent)| BigUint::from(prime).pow(exponent));
    Ok(powers.product::<BigUint>().to_string())
}

/// `None` unless the number is a product of the first primes, each with an exponent from 1 to 7.
pub fn word_of(digits: &str) -> Option<String> {
    let mut rest: BigUint = Some(digits).filter(|digits| digits.len() <= MAX_DIGITS)?.parse().ok()?;
    let mut word = String::new();
    for prime in primes().take(MAX_NUMBERED_LENGTH + 1) {
        if rest == BigUint::from(1u8) {
            return Some(word);
        }
        let mut exponent = 0usize;
        while exponent <= CHARACTERS.len() && &rest % prime == BigUint::ZERO {
            rest /= prime;
            exponent += 1;
        }
        word.push(*CHARACTERS.get(exponent.checked_sub(1)?)?);
    }
    None
}
