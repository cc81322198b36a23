//! Arithmetic: numbers, variables, lengths, counts and the values of numerals.

use super::cursor::{Parsed, Parser};
use super::{Expected, Problem};
use crate::sets::{Binary, Numerals, Pattern, Piece, Term, Unary};
use crate::words::Word;

const UNARY: [(&str, Unary); 5] = [
    ("abs (", Unary::Absolute),
    ("sqrt (", Unary::Root),
    ("log (", Unary::Logarithm),
    ("log 2 (", Unary::Logarithm),
    ("ld (", Unary::Logarithm),
];
const BINARY: [(&str, Binary); 7] = [
    ("min (", Binary::Min),
    ("max (", Binary::Max),
    ("gcd (", Binary::Gcd),
    ("ggT (", Binary::Gcd),
    ("lcm (", Binary::Lcm),
    ("kgV (", Binary::Lcm),
    ("monus (", Binary::Subtract),
];
const NUMERALS: [(&str, u8); 5] = [("bin (", 2), ("binary (", 2), ("val (", 2), ("value (", 2), ("dec (", 10)];

fn monus(left: Term, right: Term) -> Term {
    Term::binary(Binary::Max, Term::binary(Binary::Subtract, left, right), Term::Number(0))
}

impl Parser<'_> {
    pub fn formula(&mut self, variables: &[&str]) -> Parsed<Term> {
        self.scope.numbers = variables.iter().map(|&name| name.to_owned()).collect();
        self.scope.in_formula = true;
        let term = self.term()?;
        if self.rest().is_empty() { Ok(term) } else { self.fail(Expected::Operator) }
    }

    pub fn term(&mut self) -> Parsed<Term> {
        self.nested(|parser| {
            let mut term = parser.product()?;
            loop {
                term = if parser.eat(&["+"]) {
                    Term::binary(Binary::Add, term, parser.summand()?)
                } else if !parser.sees(&["->"]) && parser.eat(&["-"]) {
                    Term::binary(Binary::Subtract, term, parser.summand()?)
                } else if parser.eat(&["∸"]) {
                    monus(term, parser.product()?)
                } else {
                    return Ok(term);
                };
                parser.deepen()?;
            }
        })
    }

    /// On paper, `i + j mod 2` often means the remainder of the whole sum.
    fn summand(&mut self) -> Parsed<Term> {
        let (start, term) = (self.start(), self.product()?);
        if matches!(term, Term::Binary(Binary::Remainder, ..)) && !self.text[..self.at].ends_with(')') {
            self.warn(start, Problem::LooseRemainder);
        }
        Ok(term)
    }

    fn product(&mut self) -> Parsed<Term> {
        self.nested(|parser| {
            let mut term = parser.power()?;
            loop {
                let operation = match () {
                    () if parser.eat(&["*", "·"]) => Binary::Multiply,
                    () if parser.eat(&["div"]) || (parser.scope.in_formula && parser.eat(&["/"])) => Binary::Quotient,
                    () if parser.eat(&["/"]) => Binary::Divide,
                    () if parser.eat(&["mod", "%"]) => Binary::Remainder,
                    () if parser.at_juxtaposed() => Binary::Multiply,
                    () => return Ok(term),
                };
                parser.deepen()?;
                term = Term::binary(operation, term, parser.power()?);
            }
        })
    }

    /// Whether a factor follows without a sign, as in `2n`, `n(n+1)` or `2|w|`.
    fn at_juxtaposed(&mut self) -> bool {
        if self.sees(&["|"]) {
            let before = self.at;
            let is_length = !self.scope.in_bars && self.attempt(Self::primary).is_ok();
            self.at = before;
            return is_length;
        }
        (self.sees(&["(", "#", "⌊", "⌈"]) && !self.sees(&["( mod"])) || (self.name().is_some() && !self.at_keyword())
    }

    fn power(&mut self) -> Parsed<Term> {
        self.nested(|parser| {
            if parser.eat(&["-"]) {
                return Ok(Term::binary(Binary::Subtract, Term::Number(0), parser.power()?));
            }
            let mut term = parser.primary()?;
            if (parser.sees(&["!=="]) || !parser.sees(&["!="])) && parser.eat(&["!"]) {
                term = Term::Unary(Unary::Factorial, Box::new(term));
            }
            Ok(if parser.eat(&["^", "**"]) { Term::binary(Binary::Power, term, parser.power()?) } else { term })
        })
    }

    pub fn number(&mut self) -> Parsed<Option<Term>> {
        let digits = self.rest().split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
        let start = self.start();
        if digits.is_empty() {
            return Ok(None);
        }
        self.advance(digits.len());
        digits.parse().map(|number| Some(Term::Number(number))).or_else(|_| self.refuse(start, Problem::TooComplex))
    }

    pub fn primary(&mut self) -> Parsed<Term> {
        let start = self.start();
        if let Some(number) = self.number()? {
            return Ok(number);
        }
        if let Some((_, closing)) = [("(", ')'), ("{", '}')].into_iter().find(|(opening, _)| self.eat(&[opening])) {
            return self.enclosed(start, closing);
        }
        let roundings = [("floor (", ')', false), ("⌊", '⌋', false), ("ceil (", ')', true), ("⌈", '⌉', true)];
        if let Some((_, closing, up)) = roundings.into_iter().find(|(opening, ..)| self.eat(&[opening])) {
            let negate = |term| if up { Term::binary(Binary::Subtract, Term::Number(0), term) } else { term };
            return match self.enclosed(start, closing)? {
                Term::Binary(Binary::Divide | Binary::Quotient, left, right) => {
                    Ok(negate(Term::binary(Binary::Quotient, negate(*left), *right)))
                }
                term if !up => Ok(term),
                _ => self.refuse(start, Problem::UnknownName { name: "ceil".into() }),
            };
        }
        if let Some((_, operation)) = UNARY.into_iter().find(|(name, _)| self.eat(&[name])) {
            return Ok(Term::Unary(operation, Box::new(self.enclosed(start, ')')?)));
        }
        if let Some((_, operation)) = BINARY.into_iter().find(|(name, _)| self.eat(&[name])) {
            let left = self.term()?;
            let right =
                if self.eat(&[","]) { self.enclosed(start, ')')? } else { return self.fail(Expected::Operator) };
            return Ok(if operation == Binary::Subtract {
                monus(left, right)
            } else {
                Term::binary(operation, left, right)
            });
        }
        if self.eat(&["|"]) {
            return self.bars(start);
        }
        if self.scope.in_formula {
            if self.eat(&["nextprime ("]) {
                return Ok(Term::Unary(Unary::NextPrime, Box::new(self.enclosed(start, ')')?)));
            }
            let known =
                self.scope.numbers.iter().enumerate().filter(|(_, name)| self.rest().starts_with(name.as_str()));
            if let Some((length, index)) = known.map(|(index, name)| (name.len(), index)).max() {
                self.advance(length);
                return Ok(Term::Variable(index));
            }
        } else if let Some(term) = self.measure(start)? {
            return Ok(term);
        }
        if self.at_keyword() { self.fail(Expected::Number) } else { self.variable(false).map(Term::Variable) }
    }

    pub fn enclosed(&mut self, opening: usize, closing: char) -> Parsed<Term> {
        let in_bars = std::mem::replace(&mut self.scope.in_bars, closing == '|');
        let term = self.term()?;
        self.scope.in_bars = in_bars;
        self.close(opening, closing, Expected::Operator).map(|()| term)
    }

    /// `|w|`, `|w|_a` or `|i - j|`
    fn bars(&mut self, opening: usize) -> Parsed<Term> {
        let is_word = self.at_word_variable()
            || (self.declared_symbol().is_some() && self.letters().len() < 3 && self.name().is_some());
        if !is_word {
            let absolute = self.attempt(|parser| parser.enclosed(opening, '|'));
            return absolute.map(|of| Term::Unary(Unary::Absolute, Box::new(of))).or_else(|failure| {
                let length = self.attempt(|parser| parser.length(opening)).ok();
                length.filter(|term| matches!(term, Term::Count(_, of) if !Piece::is_constant(of))).ok_or(failure)
            });
        }
        self.length(opening)
    }

    fn length(&mut self, opening: usize) -> Parsed<Term> {
        let of = self.word()?;
        self.close(opening, '|', Expected::Word)?;
        let factor = if self.eat(&["_"]) { Some(self.counted(false)?) } else { None };
        Ok(Term::Count(factor, of))
    }

    /// `len(w)`, `#a(w)`, `n_a(w)` or `bin(w)`, if one of them follows.
    fn measure(&mut self, start: usize) -> Parsed<Option<Term>> {
        if self.eat(&["len (", "length ("]) {
            return Ok(Some(Term::Count(None, self.argument(start)?)));
        }
        if let Some((_, base)) = NUMERALS.into_iter().find(|(name, _)| self.eat(&[name])) {
            let of = self.argument(start)?;
            if self.is_gathering {
                (0..base).for_each(|digit| _ = self.alphabet.intern(&digit.to_string()));
            }
            let digits =
                self.alphabet.iter().map(|name| name.parse().ok().filter(|&digit| digit < base && name.len() == 1));
            let numerals = Numerals { base, digits: digits.collect() };
            // In {0, 1, 2} a binary value would quietly pass over the 2.
            let has_stray = self.alphabet.iter().any(|name| name.parse().is_ok_and(|digit: u8| digit >= base));
            return match numerals.digits.iter().any(Option::is_some) && !has_stray {
                true => Ok(Some(Term::Value(numerals, of))),
                false => self.refuse(start, Problem::NoDigits),
            };
        }
        let named = self.attempt(|parser| {
            let factor =
                if parser.eat(&["n_", "N_"]) { parser.counted(false)? } else { return parser.fail(Expected::Number) };
            if parser.eat(&["("]) {
                Ok(Term::Count(Some(factor), parser.argument(start)?))
            } else {
                parser.fail(Expected::Number)
            }
        });
        if named.is_ok() || !self.eat(&["#_", "#"]) {
            return Ok(named.ok());
        }
        let factor = Some(self.counted(true)?);
        let of = match self.subject.clone() {
            _ if self.eat(&["("]) => self.argument(start)?,
            Some(subject) if !self.scope.in_pattern => subject,
            _ => return self.fail(Expected::Word),
        };
        Ok(Some(Term::Count(factor, of)))
    }

    pub fn argument(&mut self, opening: usize) -> Parsed<Pattern> {
        let word = self.word()?;
        self.close(opening, ')', Expected::Word).map(|()| word)
    }

    /// What is counted: a symbol, several in braces, or with `is_run` several in a row.
    fn counted(&mut self, is_run: bool) -> Parsed<Word> {
        let (opening, has_braces) = (self.start(), self.eat(&["{"]));
        if self.sees(&["(", "}"]) {
            return self.fail(Expected::Symbol);
        }
        let mut factor = vec![self.symbol()?];
        while match has_braces {
            true => !self.sees(&["}"]),
            false => {
                self.at == self.start()
                    && self.rest().starts_with(char::is_alphanumeric)
                    && (is_run || self.declared_symbol().is_some())
            }
        } {
            factor.push(self.symbol()?);
        }
        if has_braces {
            self.close(opening, '}', Expected::Symbol)?;
        }
        Ok(factor)
    }
}
