//! Brings the many ways to write a sign down to one: superscripts, subscripts, LaTeX's commands and
//! look-alike characters. Every byte of the result knows where it came from.

use super::cursor::Failure;
use super::{MAX_LENGTH, Problem};
use crate::notation::tokens::{first_char, is_epsilon, is_invisible, quoted};
use crate::notation::{Diagnostic, Span};
use crate::words::Alphabet;

const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿᵖʳˢᵗᶜᴿ", "0123456789+-()ijklmnprstcR");
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ₐ", "0123456789a");

pub struct Spelling {
    pub text: String,
    origins: Vec<Span>,
}

impl Spelling {
    /// Joins the lines, each of which comes with its offset. Symbols of the alphabet stay as they are.
    pub fn new(lines: &[(usize, &str)], alphabet: Option<&Alphabet>) -> Result<Self, Diagnostic> {
        let mut spelling = Self { text: String::new(), origins: Vec::new() };
        for &(offset, line) in lines {
            let mut rest = line;
            while let Some(c) = rest.chars().next() {
                let is_symbol = c != '\\' && alphabet.is_some_and(|alphabet| alphabet.contains(first_char(rest)));
                let (length, text) = respell(rest).filter(|_| !is_symbol).unwrap_or_else(|| (c.len_utf8(), c.into()));
                let start = offset + line.len() - rest.len();
                let span = Span { start, end: start + length };
                let problem = match text.chars().find(|&c| is_invisible(c) && c != '\t') {
                    Some(c) => Some(Problem::Invisible { code: c.into() }),
                    None => (spelling.text.len() >= MAX_LENGTH).then_some(Problem::TooLong { limit: MAX_LENGTH }),
                };
                if let Some(problem) = problem {
                    return Err(Diagnostic { span, related: None, problem: problem.into() });
                }
                spelling.push(&text, span);
                rest = &rest[length..];
            }
            spelling.push(" ", spelling.origins.last().copied().unwrap_or_default());
        }
        Ok(spelling)
    }

    fn push(&mut self, text: &str, origin: Span) {
        self.text.push_str(text);
        self.origins.resize(self.text.len(), origin);
    }

    pub fn origin(&self, span: Span) -> Span {
        let of = |at: usize| self.origins.get(at).or(self.origins.last()).copied().unwrap_or_default();
        of(span.start).to(of(span.end.saturating_sub(1).max(span.start)))
    }

    pub fn locate(&self, failure: Failure) -> Diagnostic {
        Diagnostic { span: self.origin(failure.span), related: None, problem: *failure.problem }
    }
}

/// How many bytes at the start of `text` are to be replaced, and by what.
fn respell(text: &str) -> Option<(usize, String)> {
    let lower = |(raised, plain): (&str, &str)| {
        let plain = |c: char| raised.chars().zip(plain.chars()).find_map(|(from, to)| (from == c).then_some(to));
        let run: String = text.chars().map_while(plain).collect();
        (!run.is_empty()).then(|| (text.chars().take(run.len()).map(char::len_utf8).sum::<usize>(), run))
    };
    if let Some((length, run)) = lower(SUPERSCRIPTS) {
        return Some((length, format!("^({run})")));
    }
    if let Some((length, run)) = lower(SUBSCRIPTS) {
        return Some((length, format!("_{{{run}}}")));
    }
    if let Some(name) = text.strip_prefix('\\') {
        let letters = name.split(|c: char| !c.is_ascii_alphabetic()).next().filter(|letters| !letters.is_empty());
        let length = if name.starts_with("mathbb{N}") { 9 } else { letters.unwrap_or(first_char(name)).len() };
        return Some((
            1 + length,
            command(&text[..=length.min(name.find(|c: char| !c.is_ascii()).unwrap_or(length))])?.into(),
        ));
    }
    if let Some((after, _)) = quoted(text).ok().filter(|(_, name)| name.chars().count() == 1) {
        return Some((text.len() - after.len(), text[..text.len() - after.len()].into()));
    }
    let sign = match text.chars().next()? {
        '≤' | '⩽' | '≦' => "<=",
        '≥' | '⩾' | '≧' => ">=",
        '≠' => "!=",
        '−' | '–' => "-",
        '×' | '⋅' | '∘' => "·",
        '∗' => "*",
        '∣' => "|",
        '∑' => "Σ",
        '∊' => "∈",
        'Ø' | '⌀' => "∅",
        'ϵ' => "ε",
        '′' => "'",
        _ => return None,
    };
    Some((first_char(text).len(), sign.into()))
}

fn command(name: &str) -> Option<&'static str> {
    Some(match name.get(1..)? {
        _ if is_epsilon(name) => "ε",
        "{" => "{",
        "}" => "}",
        "#" => "#",
        "," | ";" | "quad" | "left" | "right" => " ",
        "mid" | "vert" => "|",
        "le" | "leq" => "<=",
        "ge" | "geq" => ">=",
        "ne" | "neq" => "!=",
        "equiv" => "≡",
        "in" => "∈",
        "notin" => "∉",
        "land" | "wedge" => "∧",
        "lor" | "vee" => "∨",
        "neg" | "lnot" => "¬",
        "cup" => "∪",
        "cap" => "∩",
        "setminus" => "∖",
        "cdot" | "times" | "circ" => "·",
        "ast" => "*",
        "bmod" | "mod" => " mod ",
        "Sigma" => "Σ",
        "emptyset" | "varnothing" => "∅",
        "mathbb{N}" => "ℕ",
        _ => return None,
    })
}
