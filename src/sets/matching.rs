//! Matches a word against a pattern by backtracking. Each way to match gives the word variables
//! their values and the exponents their numbers of copies; `solve` then looks at the condition.

use std::borrow::Cow;

use smallvec::smallvec;

use super::evaluate::{NoValue, Positions, Values};
use super::range::{ENDLESS, Range};
use super::solve::{Solution, solve};
use super::{Assignment, Builder, Condition, Membership, Piece, Term};
use crate::words::{Budget, Exhausted, Symbol};

/// How many choices may lie on top of each other.
const MAX_DEPTH: usize = 200;

pub fn membership(
    builder: &Builder,
    word: &[Symbol],
    symbols: usize,
    budget: &Budget,
) -> Result<Membership, Exhausted> {
    let mut matcher = Matcher { builder, word, symbols, depth: 0, member: None, miss: None, has_gaps: false };
    matcher.pieces(&builder.pattern, &Then::Stop, 0, &Values::open(builder, budget))?;
    match matcher {
        Matcher { member: Some(values), .. } => Ok(Membership::Member(values)),
        Matcher { has_gaps: true, .. } => Err(Exhausted),
        Matcher { miss, .. } => Ok(miss.map_or(Membership::NoMatch, Membership::ConditionFails)),
    }
}

/// What is left to match after the current pieces.
enum Then<'a, 't> {
    Stop,
    Pieces(&'a [Piece], &'t Then<'a, 't>),
    /// One more copy of a power is complete. It began at `start`.
    Copy {
        power: Copies<'a>,
        start: usize,
        then: &'t Then<'a, 't>,
    },
}

#[derive(Clone, Copy)]
struct Copies<'a> {
    base: &'a [Piece],
    exponent: &'a Term,
    done: i128,
    /// One copy was empty, so there may as well be any number more.
    padded: bool,
}

struct Matcher<'a> {
    builder: &'a Builder,
    word: &'a [Symbol],
    symbols: usize,
    depth: usize,
    member: Option<Assignment>,
    miss: Option<Assignment>,
    /// Part of the search was given up, so finding nothing proves nothing.
    has_gaps: bool,
}

/// Whether the search is over.
type Found = Result<bool, Exhausted>;

impl<'a> Matcher<'a> {
    fn pieces(&mut self, pieces: &'a [Piece], then: &Then<'a, '_>, at: usize, values: &Values<'a>) -> Found {
        values.budget.spend(8 + values.numbers.len() + values.words.len())?;
        if self.depth == MAX_DEPTH {
            self.has_gaps = true;
            return Ok(false);
        }
        self.depth += 1;
        let found = self.first_piece(pieces, then, at, values);
        self.depth -= 1;
        found
    }

    fn first_piece(&mut self, pieces: &'a [Piece], then: &Then<'a, '_>, mut at: usize, values: &Values<'a>) -> Found {
        for (index, piece) in pieces.iter().enumerate() {
            let rest = &pieces[index + 1..];
            match (known_ends(values, std::slice::from_ref(piece), self.word, smallvec![at])?, piece) {
                (Some(ends), _) if ends.len() == 1 => at = ends[0],
                (Some(ends), _) => return any(ends, |end| self.pieces(rest, then, end, values)),
                (None, &Piece::Variable { index, reversed }) => {
                    let is_last = rest.is_empty() && matches!(then, Then::Stop);
                    let mut values = values.clone();
                    return any(if is_last { self.word.len() } else { at }..=self.word.len(), |end| {
                        let mut value = Cow::Borrowed(&self.word[at..end]);
                        if reversed {
                            values.budget.spend(value.len())?;
                            value.to_mut().reverse();
                        }
                        values.words[index] = Some(value);
                        self.pieces(rest, then, end, &values)
                    });
                }
                (None, Piece::Power(base, exponent)) => {
                    let power = Copies { base, exponent, done: 0, padded: false };
                    return self.power(power, &Then::Pieces(rest, then), at, values);
                }
                (None, Piece::Symbol(_) | Piece::Regular(_)) => return Ok(false),
            }
        }
        match *then {
            Then::Stop => Ok(at == self.word.len() && self.finish(values)?),
            Then::Pieces(pieces, then) => self.pieces(pieces, then, at, values),
            Then::Copy { power, start, .. } if at == start && power.padded => Ok(false),
            Then::Copy { power, start, then } => {
                let power = Copies { done: power.done + 1, padded: power.padded || at == start, ..power };
                self.power(power, then, at, values)
            }
        }
    }

    /// Tries each number of further copies. Once the base is known, that takes no more recursion.
    fn power(&mut self, mut power: Copies<'a>, then: &Then<'a, '_>, at: usize, values: &Values<'a>) -> Found {
        let Some(allowed) = values.copies(power.exponent)? else { return Ok(false) };
        let mut ends: Positions = smallvec![at];
        while !ends.is_empty() && power.done <= allowed.high {
            let next = known_ends(values, power.base, self.word, ends.clone())?;
            let is_steady = next.as_ref() == Some(&ends);
            let copies = Range::new(power.done, if power.padded || is_steady { ENDLESS } else { power.done });
            if let Some(values) = demand(values, power.exponent, copies)?
                && any(ends.iter().copied(), |end| self.pieces(&[], then, end, &values))?
            {
                return Ok(true);
            }
            let Some(next) = next else {
                let copy = |start| Then::Copy { power, start, then };
                return any(ends, |start| self.pieces(power.base, &copy(start), start, values));
            };
            if is_steady {
                break;
            }
            (ends, power.done) = (next, power.done + 1);
        }
        Ok(false)
    }

    fn finish(&mut self, values: &Values<'a>) -> Found {
        match solve(values, &self.builder.condition, self.symbols, self.word.len())? {
            Solution::Found(values) => self.member = Some(values.assignment(self.builder)),
            Solution::Unknown => self.has_gaps = true,
            Solution::None if self.miss.is_none() && *self.builder.condition != Condition::TRUE => {
                if let Solution::Found(values) = solve(values, &Condition::TRUE, self.symbols, self.word.len())? {
                    self.miss = Some(values.assignment(self.builder));
                }
            }
            Solution::None => {}
        }
        Ok(self.member.is_some())
    }
}

/// `None` if the ends depend on a variable that is still open.
fn known_ends(
    values: &Values,
    pattern: &[Piece],
    word: &[Symbol],
    at: Positions,
) -> Result<Option<Positions>, Exhausted> {
    match values.ends(pattern, word, at) {
        Err(NoValue::Exhausted) => Err(Exhausted),
        ends => Ok(ends.ok()),
    }
}

/// The values under which an exponent lies in `copies`, unless it cannot.
fn demand<'a>(values: &Values<'a>, exponent: &'a Term, copies: Range) -> Result<Option<Values<'a>>, Exhausted> {
    let Some(copies) = values.copies(exponent)?.and_then(|allowed| allowed.meet(copies)) else { return Ok(None) };
    let mut values = values.clone();
    match (exponent, values.exponents.iter_mut().find(|(term, _)| *term == exponent)) {
        (Term::Variable(index), _) => values.numbers[*index] = copies,
        (_, Some((_, range))) => *range = copies,
        (_, None) => values.exponents.push((exponent, copies)),
    }
    Ok(Some(values))
}

fn any(positions: impl IntoIterator<Item = usize>, mut attempt: impl FnMut(usize) -> Found) -> Found {
    positions.into_iter().map(&mut attempt).find(|found| *found != Ok(false)).unwrap_or(Ok(false))
}
