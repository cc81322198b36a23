//! The syntax of one rule: `p, a|b -> q | r`, or `δ(p, a) = {q, r}`.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use smallvec::SmallVec;

use super::Problem;
use crate::notation::settings::inside_braces;
use crate::notation::states::{self, Fault};
use crate::notation::tokens::{Name, Parsed, arrow, first_char, function_arrow, has_arrow, is_epsilon, quoted, state};
use crate::notation::{self, Token};

/// As much of a rule as could be read.
#[derive(Debug, Default)]
pub struct RuleSyntax<'a> {
    pub from: Option<Name<'a>>,
    /// Each is a word, not yet split into symbols.
    pub labels: SmallVec<[&'a str; 2]>,
    arrow: Option<&'a str>,
    pub targets: SmallVec<[Name<'a>; 1]>,
}

/// With `sets`, braces after `δ(p, a) =` hold a set of targets; otherwise they are a name.
pub fn rule(line: &str, sets: bool) -> (RuleSyntax<'_>, Result<(), Fault<'_>>) {
    let mut syntax = RuleSyntax::default();
    let result = syntax.read(line, sets);
    (syntax, result)
}

/// Also `-->`, unless the dash is all of the label.
fn rule_arrow(input: &str, has_label: bool) -> Parsed<'_, &str> {
    if has_label { alt((tag("-->"), arrow)).parse(input) } else { arrow(input) }
}

impl<'a> RuleSyntax<'a> {
    fn read(&mut self, line: &'a str, sets: bool) -> Result<(), Fault<'a>> {
        let (rest, is_function) = states::rule_head(line);
        if !is_function && !line.contains(',') && !has_arrow(line) {
            return Err(Fault::new(line, Problem::NotARule));
        }
        let (rest, from) = states::expect(rest)?;
        self.from = Some(from);
        let rest = rest.trim_start();
        let rest = rest.strip_prefix(',').ok_or_else(|| Fault::new(first_char(rest), Problem::ExpectedComma))?;
        let rest = self.read_labels(rest, is_function)?.trim_start();
        if is_function && sets {
            if rest == "∅" {
                return Ok(());
            }
            if let Some(members) = inside_braces(rest).filter(|_| matches!(state(rest), Ok(("", _)))) {
                return states::list(members, &mut self.targets);
            }
        }
        self.read_targets(rest)
    }

    /// Reads up to the arrow, and returns what follows it.
    fn read_labels(&mut self, mut rest: &'a str, is_function: bool) -> Result<&'a str, Fault<'a>> {
        let (mut label, mut comma) = (rest, None);
        loop {
            let read = label[..label.len() - rest.len()].trim();
            let end = if is_function { function_arrow(rest) } else { rule_arrow(rest, !read.is_empty()) };
            if end.is_ok() || rest.starts_with('|') {
                if read.is_empty() {
                    return Err(Fault::new(end.map_or(first_char(rest), |(_, arrow)| arrow), Problem::ExpectedLabel));
                }
                self.labels.push(read);
                if let Ok((after, arrow)) = end {
                    self.arrow = Some(arrow);
                    return comma.map_or(Ok(after), |at| Err(Fault::new(at, Problem::CommaInLabel)));
                }
                label = &rest[1..];
            }
            rest = match first_char(rest) {
                "" if read.is_empty() => return Err(Fault::new(rest, Problem::ExpectedLabel)),
                "" => {
                    self.labels.push(read);
                    let problem = if is_function { Problem::ExpectedEquals } else { Problem::ExpectedArrow };
                    return Err(Fault::new(read, problem));
                }
                "\"" if rest.starts_with("\"\"") => &rest[2..],
                mark @ ("'" | "\"") => quoted(rest).map_err(|_| Fault::new(mark, notation::Problem::UnclosedQuote))?.0,
                c => {
                    comma = comma.or((c == ",").then_some(c));
                    // Spaces are skipped at once, or trimming the label would be quadratic.
                    rest[c.len()..].trim_start()
                }
            };
            label = label.trim_start();
        }
    }

    fn read_targets(&mut self, mut rest: &'a str) -> Result<(), Fault<'a>> {
        loop {
            let (after, target) = states::expect(rest)?;
            self.targets.push(target);
            rest = match after.trim_start() {
                "" | ";" => return Ok(()),
                after => after.strip_prefix('|').ok_or_else(|| Fault::new(after, Problem::AfterTarget))?.trim_start(),
            };
        }
    }
}

pub fn highlight<'a>(line: &'a str) -> Vec<(&'a str, Token)> {
    let (RuleSyntax { from, labels, arrow, targets }, _) = rule(line, true);
    let labels =
        labels.into_iter().map(|label| (label, if is_epsilon(label) { Token::Epsilon } else { Token::Symbol }));
    let arrow = arrow.map(|arrow| (arrow.trim_start_matches(')'), Token::Operator));
    let state = |name: Name<'a>| (name.written, Token::State);
    from.into_iter().map(state).chain(labels).chain(arrow).chain(targets.into_iter().map(state)).collect()
}
