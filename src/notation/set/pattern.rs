//! Patterns: symbols, word variables, powers, mirror images, and regular parts such as `{a,b}*`.

use super::cursor::{Parsed, Parser};
use super::{Expected, Problem};
use crate::notation::tokens::is_epsilon;
use crate::sets::{Binary, Pattern, Piece, Regular, Term, Unary};
use crate::words::{Budget, Exhausted};

/// Symbols that always need quotes.
const RESERVED: &str = "{}(),|^∈∉";
/// These are symbols before the bar, if the alphabet has them.
const OPERATORS: &str = ":;=<>!+-*/%·?&~\\∖∪∩∧∨¬≡≢⇒→⇔↔";

impl Parser<'_> {
    pub fn pattern(&mut self) -> Parsed<Pattern> {
        let mut pattern = self.nested(Self::factor)?;
        while self.at_factor() || self.eat(&["·"]) {
            pattern.extend(self.nested(Self::factor)?);
        }
        Ok(pattern)
    }

    /// A pattern that spells one word.
    pub fn word(&mut self) -> Parsed<Pattern> {
        let (start, pattern) = (self.start(), self.pattern()?);
        self.one_word(start, pattern)
    }

    /// A whole text that spells one word for any values of `variables`.
    pub fn word_formula(&mut self, variables: &[&str]) -> Parsed<Pattern> {
        self.scope.numbers = variables.iter().map(|&name| name.to_owned()).collect();
        (self.scope.in_formula, self.scope.in_pattern) = (true, true);
        let word = self.word()?;
        match () {
            () if self.scope.numbers.len() > variables.len() => self.refuse(0, Problem::NotOneWord),
            () if self.rest().is_empty() => Ok(word),
            () if self.sees(&["+"]) => self.fail(Problem::LongExponent),
            () => self.fail(Expected::Word),
        }
    }

    pub fn one_word(&self, start: usize, pattern: Pattern) -> Parsed<Pattern> {
        if Piece::is_one_word(&pattern) { Ok(pattern) } else { self.refuse(start, Problem::NotOneWord) }
    }

    pub fn at_factor(&self) -> bool {
        let after_letter = self.text[..self.start()].ends_with(char::is_alphabetic);
        match self.rest().chars().next() {
            Some('(' | '{') => true,
            Some(c) if OPERATORS.contains(c) => self.scope.in_pattern && self.declared_symbol().is_some(),
            Some(c) => !RESERVED.contains(c) && (after_letter || !self.at_keyword()),
            None => false,
        }
    }

    fn factor(&mut self) -> Parsed<Pattern> {
        let (start, known) = (self.start(), self.scope.numbers.len());
        let mut base = self.atom()?;
        loop {
            let sign = self.start();
            let is_symbol = self.at_factor();
            base = if self.eat(&["^R", "^(R)", "^{R}", "^rev", "^{rev}"]) {
                self.afford(Piece::reverse(&base, self.budget))?
            } else if self.eat(&["^*", "^(*)", "^{*}"]) || (!is_symbol && self.eat(&["*"])) {
                self.star(start, base, known)?
            } else if self.eat(&["^+", "^(+)", "^{+}"]) || (!is_symbol && self.eat_last_plus()) {
                self.afford(self.budget.spend(64 * base.len()))?;
                let copy = if Piece::is_constant(&base) { self.choice(start, vec![base])? } else { base };
                [copy.clone(), self.star(start, copy, known)?].concat()
            } else if !is_symbol && self.eat(&["?"]) {
                self.choice(start, vec![base, Vec::new()])?
            } else if self.eat(&["^"]) {
                // `x^n y^n` may mean symbols or words, and only an alphabet can tell.
                if self.is_gathering && matches!(base[..], [Piece::Variable { .. }]) && self.name().is_some() {
                    return self.refuse(start, Problem::MissingAlphabet);
                }
                self.refuse_inner_star(sign, known)?;
                let exponent = self.exponent()?;
                if self.scope.in_pattern && self.at == self.start() && !self.at_factor() && self.sees(&["*", "-", "/"])
                {
                    return self.fail(Problem::LongExponent);
                }
                vec![Piece::Power(base, exponent)]
            } else {
                return Ok(base);
            };
            self.deepen()?;
        }
    }

    /// A `+` with an operand after it is a union.
    fn eat_last_plus(&mut self) -> bool {
        self.attempt(
            |parser| if parser.eat(&["+"]) && !parser.at_factor() { Ok(()) } else { parser.fail(Expected::Word) },
        )
        .is_ok()
    }

    /// Each copy of `(w* a)^n` would need an exponent of its own.
    fn refuse_inner_star(&self, start: usize, known: usize) -> Parsed<()> {
        match self.scope.numbers[known..].iter().any(String::is_empty) {
            true => self.refuse(start, Problem::VariableInChoice),
            false => Ok(()),
        }
    }

    fn star(&mut self, start: usize, base: Pattern, known: usize) -> Parsed<Pattern> {
        if Piece::is_constant(&base) {
            return self.regular(|symbols, budget| Regular::of_pattern(&base, symbols, budget)?.star(budget));
        }
        self.refuse_inner_star(start, known)?;
        if !self.scope.in_pattern {
            return self.refuse(start, Problem::VariableInChoice);
        }
        self.scope.numbers.push(String::new());
        Ok(vec![Piece::Power(base, Term::Variable(self.scope.numbers.len() - 1))])
    }

    fn choice(&self, start: usize, options: Vec<Pattern>) -> Parsed<Pattern> {
        if !options.iter().all(|option| Piece::is_constant(option)) {
            return self.refuse(start, Problem::VariableInChoice);
        }
        self.regular(|symbols, budget| {
            options.iter().try_fold(Regular::class(symbols, |_| false, budget)?, |all, option| {
                all.union(&Regular::of_pattern(option, symbols, budget)?, budget)
            })
        })
    }

    /// Builds a regular part, once the number of symbols is known.
    pub fn regular(&self, build: impl FnOnce(usize, &Budget) -> Result<Regular, Exhausted>) -> Parsed<Pattern> {
        if self.is_gathering {
            return Ok(Vec::new());
        }
        Ok(vec![Piece::Regular(self.afford(build(self.alphabet.len(), self.budget))?)])
    }

    fn atom(&mut self) -> Parsed<Pattern> {
        let (start, letters) = (self.start(), self.letters());
        let is_variable = self.name().is_some_and(|(length, name)| {
            let is_known = self.scope.words.contains(&name) || self.scope.numbers.contains(&name);
            let is_symbol = self.declared_symbol().is_some() || (self.is_gathering && !self.at_word_variable());
            (is_known && self.declared_symbol().is_none_or(|symbol| symbol.len() <= length)) || !is_symbol
        });
        if !self.at_factor() {
            self.fail(Expected::Word)
        } else if is_epsilon(letters) && !self.alphabet.contains(letters) {
            self.advance(letters.len());
            Ok(Vec::new())
        } else if self.eat(&["\"\""]) || (self.declared_symbol().is_none() && self.eat(&["ε", "λ"])) {
            Ok(Vec::new())
        } else if self.eat(&["∅", "{ }"]) {
            self.choice(start, Vec::new())
        } else if self.eat(&["Σ", "Sigma"]) {
            self.needs_alphabet.get_or_insert(self.since(start));
            self.regular(|symbols, budget| Regular::class(symbols, |_| true, budget))
        } else if self.eat(&["rev (", "reverse ("]) {
            let of = self.pattern()?;
            self.close(start, ')', Expected::Word)?;
            self.afford(Piece::reverse(&of, self.budget))
        } else if self.eat(&["("]) {
            self.group(start, &["|", "+", "∪"], ')')
        } else if self.eat(&["{"]) {
            let options = self.group(start, &[","], '}')?;
            self.choice(start, vec![options])
        } else if is_variable && !self.scope.in_formula {
            let (known, index) = (self.scope.words.len(), self.variable(true)?);
            if index == known && letters.starts_with(|c: char| c.is_ascii() && !('s'..='z').contains(&c)) {
                self.warn(start, Problem::UnusualWordVariable { name: self.scope.words[index].clone() });
            }
            self.needs_alphabet.get_or_insert(self.since(start));
            Ok(vec![Piece::Variable { index, reversed: false }])
        } else {
            Ok(vec![Piece::Symbol(self.symbol()?)])
        }
    }

    fn group(&mut self, start: usize, separators: &[&str], closing: char) -> Parsed<Pattern> {
        let mut options = vec![self.pattern()?];
        while self.eat(separators) {
            options.push(self.pattern()?);
        }
        self.close(start, closing, Expected::Word)?;
        if options.len() == 1 { Ok(options.concat()) } else { self.choice(start, options) }
    }

    /// Without brackets an exponent is short, so that `a^nb^n` and `0^n1^n` read as on paper.
    fn exponent(&mut self) -> Parsed<Term> {
        let is_variable = |parser: &Self| parser.name().is_some() && !parser.at_keyword();
        let term = if self.sees(&["(", "{", "|", "#", "nextprime ("]) {
            self.primary()?
        } else if let Some(number) = self.number()? {
            let is_product = self.at == self.start() && is_variable(self) && !self.at_word_variable();
            let is_symbol =
                self.declared_symbol().is_some() || (self.is_gathering && !self.sees(&["i", "j", "k", "m", "n"]));
            match is_product && !is_symbol {
                true => Term::binary(Binary::Multiply, number, Term::Variable(self.variable(false)?)),
                false => number,
            }
        } else if is_variable(self) {
            Term::Variable(self.variable(false)?)
        } else {
            return self.fail(Expected::Exponent);
        };
        let is_tower = !self.sees(&["^R", "^(R)", "^*", "^+"]) && self.eat(&["^"]);
        match is_tower {
            true => Ok(Term::binary(Binary::Power, term, self.nested(Self::exponent)?)),
            false if self.declared_symbol().is_none() && !self.sees(&["!="]) && self.eat(&["!"]) => {
                Ok(Term::Unary(Unary::Factorial, Box::new(term)))
            }
            false => Ok(term),
        }
    }
}
