//! The tokens of an expression. What `+` and `.` mean is left to the parser.

use std::borrow::Cow;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while1};
use nom::character::complete::{alpha1, anychar, char, digit1, one_of};
use nom::combinator::{map_opt, opt, recognize, value, verify};
use nom::sequence::{delimited, preceded};

use super::{MAX_COUNT, MAX_SIZE, Problem};
use crate::notation::symbols::{MAX_SYMBOL_LENGTH, longest_symbol};
use crate::notation::tokens::{Parsed, first_char, is_epsilon, is_invisible, quoted};
use crate::notation::{self, Syntax};
use crate::words::Alphabet;

/// After this many unreadable tokens the text is no expression, and the rest is not looked at.
const MAX_INVALID: usize = 100;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug, PartialEq)]
pub enum Lexeme<'a> {
    Symbol(Cow<'a, str>),
    Class(Class<'a>),
    Any,
    Epsilon,
    Empty,
    Union,
    Intersection,
    Concatenation,
    Complement,
    Repeat(Count),
    Plus,
    Dot,
    Comma,
    Open,
    Close,
    Invalid(Box<notation::Problem>),
}

/// The least and the greatest number of copies.
pub type Count = (u32, Option<u32>);

#[derive(Clone, Debug, PartialEq)]
pub struct Class<'a> {
    pub negated: bool,
    pub members: Vec<Member<'a>>,
    pub closed: bool,
}

/// A symbol, or the range from `first` to `last`.
#[derive(Clone, Debug, PartialEq)]
pub struct Member<'a> {
    pub at: &'a str,
    pub first: Cow<'a, str>,
    pub last: Option<Cow<'a, str>>,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub lexeme: Lexeme<'a>,
    pub at: &'a str,
    /// The line from this token on.
    pub ahead: &'a str,
    pub starts_line: bool,
}

impl Lexeme<'_> {
    pub fn starts_operand(&self) -> bool {
        use Lexeme::*;
        matches!(self, Symbol(_) | Class(_) | Any | Epsilon | Empty | Complement | Open | Invalid(_))
    }

    pub fn ends_operand(&self) -> bool {
        use Lexeme::*;
        matches!(self, Symbol(_) | Class(_) | Any | Epsilon | Empty | Repeat(_) | Close)
    }
}

fn invalid<'a>(problem: impl Into<notation::Problem>) -> Lexeme<'a> {
    Lexeme::Invalid(Box::new(problem.into()))
}

/// The tokens of one character.
fn sign<'a>(c: char) -> Option<Lexeme<'a>> {
    Some(match c {
        '|' | '∪' | '∣' => Lexeme::Union,
        '&' | '∩' | '⊗' => Lexeme::Intersection,
        '·' | '∘' | '⋅' => Lexeme::Concatenation,
        '~' | '¬' => Lexeme::Complement,
        '*' | '∗' => Lexeme::Repeat((0, None)),
        '⁺' => Lexeme::Repeat((1, None)),
        '?' => Lexeme::Repeat((0, Some(1))),
        'Σ' | '∑' => Lexeme::Any,
        'ε' | 'ϵ' | 'λ' => Lexeme::Epsilon,
        '∅' | 'Ø' | '⌀' => Lexeme::Empty,
        '+' => Lexeme::Plus,
        '.' => Lexeme::Dot,
        ',' => Lexeme::Comma,
        '(' | '{' => Lexeme::Open,
        ')' | '}' | ']' => Lexeme::Close,
        _ => return None,
    })
}

/// Whether `c` can be part of a symbol without quotes.
pub fn is_plain(c: char) -> bool {
    c.is_ascii_alphanumeric()
        || !(sign(c).is_some()
            || "[^\\'\"".contains(c)
            || SUPERSCRIPTS.contains(c)
            || c.is_whitespace()
            || is_invisible(c))
}

/// A name of the empty word counts only as a whole run of these.
pub fn is_letter(c: char) -> bool {
    c.is_alphabetic() && is_plain(c)
}

/// `c`, after any spaces.
fn spaced<'a>(c: char) -> impl Fn(&'a str) -> Parsed<'a, char> {
    move |input| char(c)(input.trim_start())
}

/// Saturates, so that a huge number is refused as too large.
fn decimal(digits: impl Iterator<Item = u32>) -> u32 {
    digits.fold(0, |number, digit| number.saturating_mul(10).saturating_add(digit))
}

fn number(input: &str) -> Parsed<'_, u32> {
    digit1.map(|digits: &str| decimal(digits.chars().filter_map(|c| c.to_digit(10)))).parse(input.trim_start())
}

/// `{3}`, `{2,3}`, `{2,}` or `{,3}`
pub fn counter(input: &str) -> Parsed<'_, Count> {
    let from = (number, opt(preceded(spaced(','), opt(number)))).map(|(min, max)| (min, max.unwrap_or(Some(min))));
    let up_to = preceded(spaced(','), number).map(|max| (0, Some(max)));
    delimited(spaced('{'), alt((from, up_to)), spaced('}')).parse(input)
}

/// `^+`, `^*`, `^3`, `^(3)`, the same in braces, `^{2,3}` or `³`
fn exponent(input: &str) -> Parsed<'_, Count> {
    let exactly = |count| (count, Some(count));
    let simple = || alt((value((1, None), spaced('+')), value((0, None), spaced('*')), number.map(exactly)));
    let enclosed = |open, close| delimited(spaced(open), simple(), spaced(close));
    let raised = preceded(char('^'), alt((simple(), counter, enclosed('{', '}'), enclosed('(', ')'))));
    let digit = |c| SUPERSCRIPTS.chars().zip(0..).find_map(|(digit, value)| (digit == c).then_some(value));
    let superscript = take_while1(|c: char| !c.is_ascii() && SUPERSCRIPTS.contains(c))
        .map(|digits: &str| exactly(decimal(digits.chars().filter_map(digit))));
    alt((raised, superscript)).parse(input)
}

fn repeat<'a>((min, max): Count) -> Lexeme<'a> {
    match max {
        _ if min.max(max.unwrap_or(0)) > MAX_COUNT => invalid(Problem::CountTooLarge { limit: MAX_COUNT }),
        Some(max) if max < min => invalid(Problem::ReversedCounter { min, max }),
        _ => Lexeme::Repeat((min, max)),
    }
}

/// LaTeX's names for the signs.
fn command(input: &str) -> Parsed<'_, Lexeme<'_>> {
    let lexeme = |name: &str| match &name[1..] {
        _ if is_epsilon(name) => Lexeme::Epsilon,
        "Sigma" | "sigma" => Lexeme::Any,
        "emptyset" | "varnothing" | "empty" => Lexeme::Empty,
        "cup" | "mid" => Lexeme::Union,
        "cap" | "otimes" => Lexeme::Intersection,
        "cdot" | "circ" => Lexeme::Concatenation,
        "neg" | "lnot" => Lexeme::Complement,
        "ast" => Lexeme::Repeat((0, None)),
        _ => invalid(Problem::UnknownEscape { name: name.chars().take(20).collect() }),
    };
    recognize((char('\\'), opt(alt((alpha1, digit1))))).map(lexeme).parse(input)
}

/// `'if'`, or a sign after a backslash.
fn literal(input: &str) -> Parsed<'_, Cow<'_, str>> {
    let escaped = recognize(verify(anychar, |&c| !c.is_ascii_alphanumeric() && !is_invisible(c)));
    alt((quoted.map(Cow::Owned), preceded(char('\\'), escaped).map(Cow::Borrowed))).parse(input)
}

/// What is wrong with `c` where no token begins with it.
fn fault<'a>(c: char) -> Option<Lexeme<'a>> {
    match c {
        '\'' | '"' => Some(invalid(notation::Problem::UnclosedQuote)),
        _ => is_invisible(c).then(|| invalid(Problem::Invisible { code: c.into() })),
    }
}

pub struct Lexer<'a, 'b> {
    lines: std::slice::Iter<'b, &'a str>,
    rest: &'a str,
    declared: Option<&'b Alphabet>,
    syntax: Syntax,
    after_letter: bool,
    invalid: usize,
}

impl<'a, 'b> Lexer<'a, 'b> {
    pub fn new(lines: &'b [&'a str], declared: Option<&'b Alphabet>, syntax: Syntax) -> Self {
        Self { lines: lines.iter(), rest: "", declared, syntax, after_letter: false, invalid: 0 }
    }

    /// The longest declared symbol that holds no operator, or else the first character.
    fn symbol(&self, input: &'a str) -> &'a str {
        let longest = self.declared.filter(|declared| declared.longest() > 1).and_then(|declared| {
            let plain = input.chars().take(MAX_SYMBOL_LENGTH).take_while(|&c| is_plain(c));
            longest_symbol(&input[..plain.map(char::len_utf8).sum()], declared)
        });
        longest.unwrap_or_else(|| first_char(input))
    }

    fn lexeme(&self, input: &'a str) -> (&'a str, Lexeme<'a>) {
        if input.starts_with(is_plain) {
            let symbol = self.symbol(input);
            let letters = if self.after_letter { "" } else { input.split(|c| !is_letter(c)).next().unwrap_or("") };
            return match letters.len() > symbol.len() && is_epsilon(letters) {
                true => (&input[letters.len()..], Lexeme::Epsilon),
                false => (&input[symbol.len()..], Lexeme::Symbol(symbol.into())),
            };
        }
        if let Some(inside) = input.strip_prefix('[') {
            return self.class(inside);
        }
        let variable =
            alt((recognize(verify(anychar, |&c| is_letter(c))), recognize((one_of("{("), alpha1, one_of(")}")))));
        let token = alt((
            value(Lexeme::Epsilon, tag("\"\"")),
            value(Lexeme::Empty, (char('{'), spaced('}'))),
            verify(counter, |_| self.syntax == Syntax::Posix).map(repeat),
            map_opt(anychar, sign),
            exponent.map(repeat),
            (char('^'), opt(variable)).map(|_| invalid(Problem::BadExponent)),
            literal.map(Lexeme::Symbol),
            command,
            map_opt(anychar, fault),
        ))
        .parse(input);
        token.unwrap_or_else(|_| (&input[first_char(input).len()..], Lexeme::Symbol(first_char(input).into())))
    }

    /// What follows `[`, up to `]` or the end of the line. Operators are symbols here.
    fn class(&self, input: &'a str) -> (&'a str, Lexeme<'a>) {
        let (mut rest, negated) = spaced('^')(input).map_or((input, false), |(rest, _)| (rest, true));
        let mut members = Vec::new();
        loop {
            rest = rest.trim_start();
            if rest.is_empty() || rest.starts_with(']') {
                let class = Class { negated, members, closed: !rest.is_empty() };
                return (&rest[first_char(rest).len()..], Lexeme::Class(class));
            }
            match self.member(rest) {
                _ if members.len() == MAX_SIZE => {
                    return (&rest[rest.len()..], invalid(Problem::TooLarge { limit: MAX_SIZE }));
                }
                Ok((after, member)) => {
                    members.push(member);
                    rest = after;
                }
                Err(fault) => return (&rest[rest.find(']').map_or(rest.len(), |end| end + 1)..], fault),
            }
        }
    }

    fn member(&self, input: &'a str) -> Result<(&'a str, Member<'a>), Lexeme<'a>> {
        let (mut rest, first) = self.class_symbol(input)?;
        let mut last = None;
        let after_dash = spaced('-')(rest).ok().map(|(after, _)| after.trim_start());
        if let Some(end) = after_dash.filter(|end| !end.is_empty() && !end.starts_with(']')) {
            let (after, symbol) = self.class_symbol(end)?;
            (rest, last) = (after, Some(symbol));
        }
        Ok((rest, Member { at: &input[..input.len() - rest.len()], first, last }))
    }

    fn class_symbol(&self, input: &'a str) -> Result<(&'a str, Cow<'a, str>), Lexeme<'a>> {
        let symbol = self.symbol(input);
        match (literal(input), command(input)) {
            (Ok(read), _) => Ok(read),
            (_, Ok((_, Lexeme::Epsilon))) => Err(invalid(Problem::EpsilonInClass)),
            (_, Ok((rest, _))) => Err(invalid(Problem::UnknownEscape {
                name: input[..input.len() - rest.len()].chars().take(20).collect(),
            })),
            _ if input.starts_with(['ε', 'ϵ', 'λ']) => Err(invalid(Problem::EpsilonInClass)),
            _ => symbol.chars().next().and_then(fault).map_or(Ok((&input[symbol.len()..], symbol.into())), Err),
        }
    }
}

impl<'a> Iterator for Lexer<'a, '_> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let (mut ahead, mut starts_line) = (self.rest.trim_start(), false);
        while ahead.is_empty() {
            (ahead, starts_line) = (self.lines.next()?.trim_start(), true);
        }
        self.after_letter &= !starts_line && ahead.len() == self.rest.len();
        let (rest, lexeme) = (self.invalid < MAX_INVALID).then(|| self.lexeme(ahead))?;
        let at = &ahead[..ahead.len() - rest.len()];
        self.invalid += usize::from(matches!(lexeme, Lexeme::Invalid(_)));
        (self.rest, self.after_letter) = (rest, at.ends_with(is_letter));
        Some(Token { lexeme, at, ahead, starts_line })
    }
}
