//! Finds values for the variables that a match leaves open, as in `a^(n*m)`, by branch and prune:
//! ranges are halved until interval arithmetic accepts or refutes them.

use std::collections::VecDeque;

use super::evaluate::Values;
use super::range::{ENDLESS, Range};
use super::syntax::Variables;
use super::{Condition, Relation};
use crate::words::{Exhausted, Id, Symbol, Word};

/// A search that has no end must leave work for the other ways to match.
const MAX_SPLITS: usize = 2000;
const SPLITS_PER_SYMBOL: usize = 200;
const SPLIT_COST: usize = 100;

pub enum Solution<'a> {
    Found(Box<Values<'a>>),
    None,
    Unknown,
}

/// Values with, for each open word variable, the range of its place in the list of all words.
type Cell<'a> = (Values<'a>, Vec<Range>);

pub fn solve<'a>(
    values: &Values<'a>,
    condition: &Condition,
    symbols: usize,
    length: usize,
) -> Result<Solution<'a>, Exhausted> {
    let places = if symbols == 0 { Range::exactly(0) } else { Range::NATURAL };
    let mut cells = VecDeque::from([(values.clone(), vec![places; values.words.len()])]);
    let mut has_gaps = false;
    for _ in 0..MAX_SPLITS + SPLITS_PER_SYMBOL * length {
        let Some((mut values, places)) = cells.pop_front() else {
            return Ok(if has_gaps { Solution::Unknown } else { Solution::None });
        };
        for (word, place) in values.words.iter_mut().zip(&places) {
            if let (None, Some(place)) = (&word, place.point()) {
                values.budget.spend(if symbols == 1 { place.min(1 << 40) as usize } else { 128 })?;
                *word = Some(word_at(place, symbols).into());
            }
        }
        let mut open = Variables::default();
        match check(&values, condition, &mut open)? {
            Some(true) => {
                values.numbers.iter_mut().for_each(|range| *range = Range::exactly(range.low));
                return Ok(Solution::Found(Box::new(values)));
            }
            Some(false) => {}
            None => {
                values.budget.spend(SPLIT_COST + 20 * (values.numbers.len() + places.len()))?;
                let halves = split((values, places), &open);
                has_gaps |= halves.is_none();
                cells.extend(halves.into_iter().flatten());
            }
        }
    }
    Ok(Solution::Unknown)
}

/// Whether the exponents and the condition hold. If that is open, `open` has the variables to blame.
fn check(values: &Values, condition: &Condition, open: &mut Variables) -> Result<Option<bool>, Exhausted> {
    let mut result = Some(true);
    for (exponent, copies) in &values.exponents {
        let Some(range) = values.range(exponent)?.filter(|range| range.meet(*copies).is_some()) else {
            return Ok(Some(false));
        };
        if range.high > copies.high || Range::exactly(copies.low).compare(Relation::AtMost, range) != Some(true) {
            exponent.variables(open);
            result = None;
        }
    }
    let parts = if let Condition::All(parts) = condition { parts } else { std::slice::from_ref(condition) };
    for part in parts {
        match values.truth(part)? {
            Some(true) => {}
            Some(false) => return Ok(Some(false)),
            None => {
                part.variables(open);
                result = None;
            }
        }
    }
    Ok(result)
}

/// Halves a bounded range if there is one, and else the endless range that starts lowest.
fn split<'a>(cell: Cell<'a>, open: &Variables) -> Option<[Cell<'a>; 2]> {
    let (values, places) = &cell;
    let numbers = open.numbers.iter().map(|&index| (true, index, values.numbers[index]));
    let words = open.words.iter().filter(|&&index| values.words[index].is_none());
    let (is_number, index, range) = numbers
        .chain(words.map(|&index| (false, index, places[index])))
        .filter(|(.., range)| range.low < range.high && range.low < 1 << 100)
        .min_by_key(|(.., range)| if range.high == ENDLESS { range.low } else { range.low - range.high })?;
    let middle = if range.high == ENDLESS { 2 * range.low } else { range.low.midpoint(range.high) };
    Some([Range::new(range.low, middle), Range::new(middle + 1, range.high)].map(|half| {
        let (mut values, mut places) = cell.clone();
        *(if is_number { &mut values.numbers[index] } else { &mut places[index] }) = half;
        (values, places)
    }))
}

/// The word at this place if all are listed by length: a numeral without a digit for zero.
fn word_at(mut place: i128, symbols: usize) -> Word {
    let mut word = Word::new();
    while place > 0 {
        word.push(Symbol::new(((place - 1) % symbols as i128) as usize));
        place = (place - 1) / symbols as i128;
    }
    word.reverse();
    word
}
