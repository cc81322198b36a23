//! What follows `in`: a regular expression, or a pattern with variables such as `{a,b}^n`.

use super::cursor::{Failure, Parsed, Parser};
use super::{Expected, Problem};
use crate::model::Model;
use crate::notation::tokens::{first_char, quoted};
use crate::notation::{self, Context, Kind, Severity, Span};
use crate::regular::thompson;
use crate::sets::{Condition, Pattern, Piece, Regular};

/// The words of one pattern, without those of some others.
pub struct Domain {
    kept: Pattern,
    taken: Vec<Pattern>,
}

impl Domain {
    pub fn holds(&self, word: &[Piece]) -> Condition {
        let matches = |pattern: &Pattern| Condition::Matches(word.to_vec(), pattern.clone());
        let outside = self.taken.iter().map(|pattern| matches(pattern).negated());
        Condition::All([matches(&self.kept)].into_iter().chain(outside).collect())
    }
}

const DIFFERENCE: [&str; 4] = ["∖", "\\", "-", "minus"];

impl Parser<'_> {
    pub fn domain(&mut self) -> Parsed<Domain> {
        let mut domain = Domain { kept: self.language()?, taken: Vec::new() };
        while self.eat(&DIFFERENCE) {
            domain.taken.push(self.language()?);
        }
        Ok(domain)
    }

    fn language(&mut self) -> Parsed<Pattern> {
        let span = self.extent();
        if span.start == span.end {
            return self.fail(Expected::Set);
        }
        let as_pattern = |parser: &mut Self| {
            let in_pattern = std::mem::take(&mut parser.scope.in_pattern);
            let pattern = parser.pattern()?;
            parser.scope.in_pattern = in_pattern;
            if parser.start() >= span.end && parser.at <= span.end {
                Ok(pattern)
            } else {
                parser.fail(Expected::Connective)
            }
        };
        // Without an alphabet, an expression would take the variables for symbols.
        if self.is_gathering {
            return self.attempt(as_pattern).or_else(|_| self.expression(span));
        }
        self.expression(span).or_else(|failure| {
            self.attempt(as_pattern).map_err(|other| match *other.problem {
                notation::Problem::Set(Problem::NotInPattern { .. })
                    if self.text[..other.span.start].ends_with('^') =>
                {
                    other
                }
                _ => failure,
            })
        })
    }

    /// Up to the first connective outside all brackets.
    fn extent(&mut self) -> Span {
        let (before, start) = (self.at, self.start());
        let (mut depth, mut end) = (0usize, start);
        while let Some(c) = self.rest().chars().next() {
            let is_bar = self.scope.in_pattern && self.sees(&["|", ":"]);
            let is_escape =
                c == '\\' && self.rest()[1..].starts_with(|c: char| !c.is_whitespace() && !"{(Σ".contains(c));
            let is_connective =
                self.sees(&[",", ";", "∧", "∨", "&&", "||", "=>", "⇒", "→", "<=>", "⇔"]) || self.at_keyword();
            if depth == 0 && (is_bar || is_connective || (self.sees(&DIFFERENCE) && !is_escape) || ")}".contains(c)) {
                break;
            }
            depth = (depth + usize::from("({[".contains(c))).saturating_sub(")}]".contains(c).into());
            let length = match quoted(self.rest()) {
                Ok((after, _)) => self.rest().len() - after.len(),
                Err(_) if is_escape => 1 + first_char(&self.rest()[1..]).len(),
                Err(_) => self.letters().len().max(c.len_utf8()),
            };
            self.advance(length);
            end = self.at;
        }
        self.at = before;
        Span { start, end }
    }

    fn expression(&mut self, span: Span) -> Parsed<Pattern> {
        let alphabet = Some(self.alphabet.clone()).filter(|_| !self.is_gathering);
        // The brackets keep it from being read as a kind or a setting.
        let text = format!("({})", &self.text[span.range()]);
        let document = notation::read(&text, &Context { kind: Some(Kind::Regex), alphabet, ..Context::default() });
        for diagnostic in &document.diagnostics {
            let place = |at: usize| (span.start + at.saturating_sub(1)).min(span.end);
            let at = Span { start: place(diagnostic.span.start), end: place(diagnostic.span.end) };
            match &diagnostic.problem {
                notation::Problem::ForeignSymbol { symbol, .. } => {
                    return Err(Failure::new(at, self.foreign(symbol.clone())));
                }
                problem if diagnostic.severity() == Severity::Error => return Err(Failure::new(at, problem.clone())),
                _ => {}
            }
        }
        let Some(Model::Expression(expression)) = document.model() else { return self.fail(Expected::Set) };
        self.alphabet = self.alphabet.union(expression.alphabet());
        let language = self.regular(|_, budget| Regular::new(&thompson(expression, budget)?, budget))?;
        self.at = span.end;
        Ok(language)
    }
}
