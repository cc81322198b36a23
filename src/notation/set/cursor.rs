//! The parser's state, and the steps that all its parts share.

use super::{Expected, Problem};
use crate::notation::symbols::{MAX_SYMBOLS, longest_symbol, show_alphabet, write_symbol};
use crate::notation::tokens::{first_char, quoted};
use crate::notation::{self, Span};
use crate::sets::Pattern;
use crate::words::{Alphabet, Budget, Exhausted, Symbol};

/// Of brackets and operators. It bounds every recursion over a set.
const MAX_DEPTH: usize = 64;
const MAX_VARIABLES: usize = 64;

/// Runs of letters that end a word or a term, and are never a product of variables or symbols.
const KEYWORDS: &str = "and or not in notin mod div is has does starts begins ends contains divides even odd prime \
     square divisible implies iff xor union intersect minus und oder nicht ist teilt gerade ungerade prim beginnt \
     endet enthält";

pub fn is_keyword(letters: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == letters)
}

pub struct Failure {
    pub span: Span,
    pub problem: Box<notation::Problem>,
}

impl Failure {
    pub fn new(span: Span, problem: impl Into<notation::Problem>) -> Self {
        Self { span, problem: Box::new(problem.into()) }
    }

    /// Of two readings that fail, the one that got further was more likely meant.
    pub fn or(self, other: Self) -> Self {
        if other.span.end > self.span.end { other } else { self }
    }
}

pub type Parsed<T> = Result<T, Failure>;

/// What belongs to one pair of braces.
#[derive(Clone, Default)]
pub struct Scope {
    pub numbers: Vec<String>,
    pub words: Vec<String>,
    /// Before the bar, where a new letter makes a new variable.
    pub in_pattern: bool,
    pub in_formula: bool,
    /// Between the bars of a length or an absolute value.
    pub in_bars: bool,
}

pub struct Parser<'a> {
    pub text: &'a str,
    pub at: usize,
    pub alphabet: Alphabet,
    /// No alphabet is known. This pass only collects the symbols, and its result is thrown away.
    pub is_gathering: bool,
    /// The first place whose meaning depends on all of the alphabet.
    pub needs_alphabet: Option<Span>,
    pub warnings: Vec<Failure>,
    pub scope: Scope,
    /// What a bare `#a` counts in.
    pub subject: Option<Pattern>,
    pub budget: &'a Budget,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, alphabet: Option<&Alphabet>, budget: &'a Budget) -> Self {
        Self {
            text,
            at: 0,
            alphabet: alphabet.cloned().unwrap_or_default(),
            is_gathering: alphabet.is_none(),
            needs_alphabet: None,
            warnings: Vec::new(),
            scope: Scope::default(),
            subject: None,
            budget,
            depth: 0,
        }
    }

    /// The text from the next token on.
    pub fn rest(&self) -> &'a str {
        self.text[self.at..].trim_start()
    }

    pub fn start(&self) -> usize {
        self.text.len() - self.rest().len()
    }

    pub fn advance(&mut self, bytes: usize) {
        self.at = self.start() + bytes;
    }

    /// The run of letters that comes next.
    pub fn letters(&self) -> &'a str {
        self.rest().split(|c: char| !c.is_alphabetic()).next().unwrap_or_default()
    }

    pub fn at_keyword(&self) -> bool {
        is_keyword(self.letters()) && !self.alphabet.contains(self.letters())
    }

    /// Takes the first of `phrases` that follows. The words of a phrase must stand whole.
    pub fn eat(&mut self, phrases: &[&str]) -> bool {
        let before = self.at;
        phrases.iter().any(|phrase| {
            let follows = phrase.split(' ').all(|part| {
                let is_word = part.chars().all(|c| c.is_ascii_alphabetic()) && part.len() > 1;
                let follows = if is_word { self.letters() == part } else { self.rest().starts_with(part) };
                self.advance(if follows { part.len() } else { 0 });
                follows
            });
            self.at = if follows { self.at } else { before };
            follows
        })
    }

    pub fn sees(&mut self, phrases: &[&str]) -> bool {
        let (before, follows) = (self.at, self.eat(phrases));
        self.at = before;
        follows
    }

    /// Takes the bracket that closes the one at `opening`.
    pub fn close(&mut self, opening: usize, closing: char, otherwise: Expected) -> Parsed<()> {
        if self.eat(&[closing.encode_utf8(&mut [0; 4])]) {
            Ok(())
        } else if self.rest().contains(closing) {
            self.fail(otherwise)
        } else {
            let span = Span { start: opening, end: opening + 1 };
            Err(Failure::new(span, notation::Problem::UnclosedBracket { closing }))
        }
    }

    /// Fails at the next token.
    pub fn fail<T>(&self, problem: impl Into<notation::Problem>) -> Parsed<T> {
        let length = self.letters().len().max(first_char(self.rest()).len());
        Err(Failure::new(Span { start: self.start(), end: self.start() + length }, problem))
    }

    pub fn since(&self, start: usize) -> Span {
        Span { start, end: self.at }
    }

    /// Fails at what has been read since `start`.
    pub fn refuse<T>(&self, start: usize, problem: impl Into<notation::Problem>) -> Parsed<T> {
        Err(Failure::new(self.since(start), problem))
    }

    pub fn warn(&mut self, start: usize, problem: Problem) {
        self.warnings.push(Failure::new(self.since(start), problem));
    }

    pub fn afford<T>(&self, result: Result<T, Exhausted>) -> Parsed<T> {
        result.or_else(|Exhausted| self.fail(Problem::TooComplex))
    }

    /// Goes one level deeper until the enclosing [`Self::nested`] returns.
    pub fn deepen(&mut self) -> Parsed<()> {
        self.depth += 1;
        self.afford(self.budget.spend(100).and(if self.depth > MAX_DEPTH { Err(Exhausted) } else { Ok(()) }))
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let depth = self.depth;
        let result = self.deepen().and_then(|()| parse(self));
        self.depth = depth;
        result
    }

    /// Leaves no trace if it fails.
    pub fn attempt<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let before = (self.at, self.alphabet.clone(), self.scope.clone(), self.needs_alphabet);
        let warnings = self.warnings.len();
        parse(self).inspect_err(|_| {
            (self.at, self.alphabet, self.scope, self.needs_alphabet) = before;
            self.warnings.truncate(warnings);
        })
    }

    /// The symbol of a known alphabet that comes next, unquoted.
    pub fn declared_symbol(&self) -> Option<&'a str> {
        longest_symbol(self.rest(), &self.alphabet)
    }

    /// A quoted symbol, the longest declared one, or else one character.
    pub fn symbol(&mut self) -> Parsed<Symbol> {
        let (start, rest) = (self.start(), self.rest());
        let (length, name) = match quoted(rest) {
            Ok((after, name)) => (rest.len() - after.len(), name),
            Err(_) if rest.starts_with(['\'', '"']) => return self.fail(notation::Problem::UnclosedQuote),
            Err(_) if rest.is_empty() => return self.fail(Expected::Symbol),
            Err(_) => {
                let name = self.declared_symbol().unwrap_or(first_char(rest));
                (name.len(), name.to_owned())
            }
        };
        self.advance(length);
        match self.alphabet.get(&name) {
            Some(symbol) => Ok(symbol),
            None if self.is_gathering && self.alphabet.len() < MAX_SYMBOLS => Ok(self.alphabet.intern(&name)),
            None => self.refuse(start, self.foreign(write_symbol(&name).into())),
        }
    }

    pub fn foreign(&self, symbol: String) -> Problem {
        Problem::Foreign { symbol, alphabet: show_alphabet(&self.alphabet) }
    }

    /// The variable that would come next, as `n`, `w_1`, `w1` or `w'`: its length in the text, and its name.
    pub fn name(&self) -> Option<(usize, String)> {
        let rest = self.rest();
        let letter = Some(first_char(rest)).filter(|letter| letter.starts_with(char::is_alphabetic))?;
        let after = &rest[letter.len()..];
        let digits = |text: &'a str| text.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
        let (index, length) = match (after.strip_prefix("_{"), after.strip_prefix('_')) {
            (Some(inner), _) if inner[digits(inner).len()..].starts_with('}') => {
                (digits(inner), digits(inner).len() + 3)
            }
            (_, Some(inner)) if !digits(inner).is_empty() => (&inner[..1], 2),
            _ if self.is_gathering || self.alphabet.contains(first_char(after)) => ("", 0),
            _ => (digits(after), digits(after).len()),
        };
        let after = &after[length..];
        let opens_quote = quoted(after).is_ok_and(|(_, name)| match self.is_gathering {
            true => name.chars().count() == 1 && !name.contains(char::is_alphabetic),
            false => self.alphabet.contains(&name),
        });
        let primes = if opens_quote { 0 } else { after.len() - after.trim_start_matches('\'').len() };
        Some((letter.len() + length + primes, format!("{letter}{index}{}", &after[..primes])))
    }

    /// The index of the number or word variable that comes next. In the pattern it may be new.
    pub fn variable(&mut self, is_word: bool) -> Parsed<usize> {
        let (start, letters) = (self.start(), self.letters());
        let Some((length, name)) = self.name() else {
            return self.fail(if is_word { Expected::Word } else { Expected::Number });
        };
        self.advance(length);
        let Scope { numbers, words, in_pattern, in_formula, .. } = &mut self.scope;
        let (own, others) = if is_word { (words, numbers) } else { (numbers, words) };
        if let Some(index) = own.iter().position(|known| *known == name) {
            return Ok(index);
        }
        let problem = match () {
            () if others.contains(&name) && is_word => Problem::NumberAsWord { name },
            () if others.contains(&name) => Problem::WordAsNumber { name },
            () if letters.chars().count() > 2 && !(*in_pattern && is_word) && !self.text[..start].ends_with('^') => {
                self.at = start + letters.len();
                Problem::UnknownName { name: letters.into() }
            }
            () if *in_formula => Problem::UnknownVariable { name, known: own.join(", ") },
            () if self.alphabet.contains(&name) => Problem::SymbolAsNumber { name },
            () if !*in_pattern => Problem::NotInPattern { name },
            () if own.len() >= MAX_VARIABLES => Problem::TooComplex,
            () => {
                own.push(name);
                return Ok(own.len() - 1);
            }
        };
        self.refuse(start, problem)
    }

    /// Whether a word variable comes next. Without an alphabet to go by, new ones are u to z.
    pub fn at_word_variable(&self) -> bool {
        self.name().is_some_and(|(_, name)| {
            let is_new =
                self.scope.in_pattern && !self.scope.numbers.contains(&name) && self.declared_symbol().is_none();
            self.scope.words.contains(&name) || (is_new && name.starts_with(|c| ('u'..='z').contains(&c)))
        })
    }
}
