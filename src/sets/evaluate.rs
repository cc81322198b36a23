//! Terms, patterns and conditions under values that may be known only in part.

use std::borrow::Cow;

use smallvec::{SmallVec, smallvec};

use super::range::Range;
use super::{Assignment, Binary, Builder, Condition, Numerals, Piece, Term, Value};
use crate::words::{Budget, Exhausted, Id, Symbol};

/// Why a term has no value, or a pattern no word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoValue {
    /// As after a division by zero.
    Undefined,
    /// Beyond 2¹²⁰, or not yet narrowed down to one value.
    TooLarge,
    Exhausted,
}

impl From<Exhausted> for NoValue {
    fn from(_: Exhausted) -> Self {
        Self::Exhausted
    }
}

impl Term {
    /// The value of a term over number variables alone.
    pub fn value(&self, values: &[i128], budget: &Budget) -> Result<i128, NoValue> {
        Values::exactly(values, budget).point(self)
    }
}

impl Piece {
    /// The word of a pattern over number variables alone.
    pub fn spell(pattern: &[Self], values: &[i128], budget: &Budget) -> Result<Vec<Symbol>, NoValue> {
        Values::exactly(values, budget).spell(pattern).map(Cow::into_owned)
    }
}

/// Places in a word, in ascending order.
pub type Positions = SmallVec<[usize; 4]>;

#[derive(Clone)]
pub struct Values<'a> {
    pub numbers: SmallVec<[Range; 3]>,
    pub words: SmallVec<[Option<Cow<'a, [Symbol]>>; 3]>,
    /// What the word demands of exponents that are more than a variable.
    pub exponents: SmallVec<[(&'a Term, Range); 2]>,
    pub budget: &'a Budget,
}

impl<'a> Values<'a> {
    pub fn open(builder: &Builder, budget: &'a Budget) -> Self {
        let (numbers, words) = (smallvec![Range::NATURAL; builder.numbers.len()], smallvec![None; builder.words.len()]);
        Self { numbers, words, exponents: SmallVec::new(), budget }
    }

    fn exactly(values: &[i128], budget: &'a Budget) -> Self {
        let numbers = values.iter().copied().map(Range::exactly).collect();
        Self { numbers, words: SmallVec::new(), exponents: SmallVec::new(), budget }
    }

    /// The variables that have one value.
    pub fn assignment(&self, builder: &Builder) -> Assignment {
        let words = self.words.iter().map(|word| Some(Value::Word(word.as_ref()?.to_vec())));
        let numbers = self.numbers.iter().map(|range| range.point().map(Value::Number));
        let named = builder.words.iter().zip(words).chain(builder.numbers.iter().zip(numbers));
        named.filter(|(name, _)| !name.is_empty()).filter_map(|(name, value)| Some((name.clone(), value?))).collect()
    }

    /// `None` if the term is undefined.
    pub fn range(&self, term: &Term) -> Result<Option<Range>, Exhausted> {
        self.budget.spend(4)?;
        Ok(match term {
            Term::Number(value) => Some(Range::exactly(*value)),
            Term::Variable(index) => self.numbers.get(*index).copied(),
            Term::Count(None, of) => self.measure(of, |word| word.len() as i128)?,
            Term::Count(Some(factor), of) => {
                self.measure(of, |word| word.windows(factor.len().max(1)).filter(|at| at == factor).count() as i128)?
            }
            Term::Value(numerals, of) => self.measure(of, |word| numerals.read(word, |value| value))?,
            Term::Unary(operation, of) => self.range(of)?.and_then(|range| range.unary(*operation)),
            Term::Binary(operation, left, right) => {
                let (Some(a), Some(b)) = (self.range(left)?, self.range(right)?) else { return Ok(None) };
                if *operation == Binary::Remainder
                    && a.point().is_none()
                    && let Some(modulus @ 1..0x7fff_ffff_ffff_ffff) = b.point()
                    && let Ok(residue) = self.residue(left, modulus)
                {
                    return Ok(Some(Range::exactly(residue)));
                }
                a.binary(*operation, b)
            }
        })
    }

    fn measure(&self, of: &[Piece], measure: impl Fn(&[Symbol]) -> i128) -> Result<Option<Range>, Exhausted> {
        match self.spell(of) {
            Ok(word) => self.budget.spend(word.len()).map(|()| Some(Range::exactly(measure(&word)))),
            Err(NoValue::Undefined) => Ok(None),
            Err(NoValue::TooLarge) => Ok(Some(Range::NATURAL.partial_if(true))),
            Err(NoValue::Exhausted) => Err(Exhausted),
        }
    }

    /// The remainder of a number that may be too large to hold, such as a long numeral.
    fn residue(&self, term: &Term, modulus: i128) -> Result<i128, NoValue> {
        let residue = |term| self.residue(term, modulus);
        let value = match term {
            Term::Value(numerals, of) => numerals.read(&self.spell(of)?, |value| value % modulus),
            Term::Binary(Binary::Add, left, right) => residue(left)? + residue(right)?,
            Term::Binary(Binary::Subtract, left, right) => residue(left)? - residue(right)?,
            Term::Binary(Binary::Multiply, left, right) => residue(left)? * residue(right)?,
            Term::Binary(Binary::Power, base, exponent) => {
                let (base, exponent) = (residue(base)?, self.point(exponent)?);
                let bits = (0..127).rev().map(|bit| exponent >> bit & 1 == 1);
                let step = |power: i128, bit| power * power % modulus * if bit { base } else { 1 } % modulus;
                (exponent >= 0).then(|| bits.fold(1, step)).ok_or(NoValue::Undefined)?
            }
            _ => self.point(term)?,
        };
        Ok(value.rem_euclid(modulus))
    }

    pub fn point(&self, term: &Term) -> Result<i128, NoValue> {
        self.range(term)?.ok_or(NoValue::Undefined)?.point().ok_or(NoValue::TooLarge)
    }

    /// How many copies an exponent can ask for, given what the word has demanded of it so far.
    pub fn copies(&self, exponent: &Term) -> Result<Option<Range>, Exhausted> {
        let demanded = self.exponents.iter().find(|(term, _)| *term == exponent).map(|&(_, range)| range);
        Ok(self.range(exponent)?.and_then(|range| range.meet(demanded.unwrap_or(Range::NATURAL))))
    }

    fn exponent(&self, exponent: &Term) -> Result<i128, NoValue> {
        let demanded = self.exponents.iter().find(|(term, _)| *term == exponent).and_then(|(_, range)| range.point());
        let copies = demanded.map_or_else(|| self.point(exponent), Ok)?;
        if copies < 0 { Err(NoValue::Undefined) } else { Ok(copies) }
    }

    /// The word of a pattern that leaves no choice.
    pub fn spell(&self, pattern: &[Piece]) -> Result<Cow<'_, [Symbol]>, NoValue> {
        if let [Piece::Variable { index, reversed: false }] = pattern {
            return self.word(*index).map(Cow::Borrowed);
        }
        let mut word = Vec::new();
        for piece in pattern {
            let before = word.len();
            match piece {
                Piece::Symbol(symbol) => word.push(*symbol),
                Piece::Variable { index, reversed: false } => word.extend(self.word(*index)?),
                Piece::Variable { index, reversed: true } => word.extend(self.word(*index)?.iter().rev()),
                Piece::Power(base, exponent) => {
                    let copies = usize::try_from(self.exponent(exponent)?).unwrap_or(usize::MAX);
                    if copies > 0 {
                        let base = self.spell(base)?;
                        self.budget.spend(copies.saturating_mul(4 * base.len()))?;
                        word.extend(base.iter().cycle().take(copies * base.len()));
                    }
                }
                Piece::Regular(_) => return Err(NoValue::TooLarge),
            }
            self.budget.spend(1 + word.len() - before)?;
        }
        Ok(word.into())
    }

    fn word(&self, index: usize) -> Result<&[Symbol], NoValue> {
        self.words.get(index).and_then(Option::as_deref).ok_or(NoValue::TooLarge)
    }

    /// Where in `word` the pattern can end if it starts at one of `at`.
    pub fn ends(&self, pattern: &[Piece], word: &[Symbol], mut at: Positions) -> Result<Positions, NoValue> {
        for piece in pattern {
            if at.is_empty() {
                break;
            }
            self.budget.spend(1 + at.len())?;
            match piece {
                Piece::Symbol(symbol) => self.skip([symbol].into_iter(), word, &mut at)?,
                Piece::Variable { index, reversed: false } => self.skip(self.word(*index)?.iter(), word, &mut at)?,
                Piece::Variable { index, .. } => self.skip(self.word(*index)?.iter().rev(), word, &mut at)?,
                Piece::Regular(language) => at = language.ends(word, &at, self.budget)?,
                Piece::Power(base, exponent) => {
                    let copies = match self.exponent(exponent) {
                        Err(NoValue::Undefined) => return Ok(Positions::new()),
                        copies => copies?,
                    };
                    for _ in 0..copies {
                        let next = self.ends(base, word, at.clone())?;
                        if next == at {
                            break;
                        }
                        at = next;
                    }
                }
            }
        }
        Ok(at)
    }

    /// Moves each position past `factor`, and drops those where it does not follow.
    fn skip<'s>(
        &self,
        factor: impl ExactSizeIterator<Item = &'s Symbol> + Clone,
        word: &[Symbol],
        at: &mut Positions,
    ) -> Result<(), Exhausted> {
        let mut work = 0;
        at.retain(|start| {
            let Some(here) = word.get(*start..*start + factor.len()) else { return false };
            let agreed = factor.clone().zip(here).take_while(|(a, b)| a == b).count();
            work += agreed;
            *start += agreed;
            agreed == here.len()
        });
        self.budget.spend(work)
    }

    /// `None` if it depends on what is still open.
    pub fn truth(&self, condition: &Condition) -> Result<Option<bool>, Exhausted> {
        self.budget.spend(2)?;
        let settled = |result: Result<bool, NoValue>| match result {
            Ok(truth) => Ok(Some(truth)),
            Err(NoValue::Undefined) => Ok(Some(false)),
            Err(NoValue::TooLarge) => Ok(None),
            Err(NoValue::Exhausted) => Err(Exhausted),
        };
        match condition {
            Condition::All(parts) | Condition::Any(parts) => {
                let decisive = matches!(condition, Condition::Any(_));
                let mut result = Some(!decisive);
                for part in parts {
                    match self.truth(part)? {
                        Some(truth) if truth == decisive => return Ok(Some(decisive)),
                        Some(_) => {}
                        None => result = None,
                    }
                }
                Ok(result)
            }
            Condition::Not(of) => Ok(self.truth(of)?.map(|truth| !truth)),
            Condition::Compare(left, relation, right) => Ok(match (self.range(left)?, self.range(right)?) {
                (Some(left), Some(right)) => left.compare(*relation, right),
                _ => Some(false),
            }),
            Condition::Prime(term) => settled(self.point(term).and_then(|number| Ok(is_prime(number, self.budget)?))),
            Condition::Matches(word, pattern) => settled(
                self.spell(word).and_then(|word| Ok(self.ends(pattern, &word, smallvec![0])?.contains(&word.len()))),
            ),
        }
    }
}

impl Numerals {
    pub(super) fn digit(&self, symbol: Symbol) -> Option<i128> {
        self.digits.get(symbol.index()).copied().flatten().map(i128::from)
    }

    /// Saturates. `reduce` is applied after each digit.
    fn read(&self, word: &[Symbol], reduce: impl Fn(i128) -> i128) -> i128 {
        let digits = word.iter().filter_map(|&symbol| self.digit(symbol));
        digits.fold(0, |value, digit| reduce(value.saturating_mul(self.base.into()).saturating_add(digit)))
    }
}

fn is_prime(number: i128, budget: &Budget) -> Result<bool, Exhausted> {
    for divisor in 2..=number.max(0).isqrt() {
        budget.spend(4)?;
        if number % divisor == 0 {
            return Ok(false);
        }
    }
    Ok(number >= 2)
}
