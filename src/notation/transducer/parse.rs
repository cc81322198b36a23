//! The syntax of one line: `p, a -> q, x`, `p, a/x -> q` or `δ(p, a) = (q, x)`; for a Moore machine `p, a -> q` or `p/x`.

use super::Problem;
use crate::notation::fields::{fields, split_unquoted};
use crate::notation::states::{self, Fault};
use crate::notation::tokens::{Name, arrow, function_arrow, has_arrow, is_epsilon};
use crate::notation::{AutomatonProblem, Token};

/// Words are not yet split into symbols.
pub struct RuleSyntax<'a> {
    pub from: Name<'a>,
    /// Each input with its output, which a Moore rule leaves empty.
    pub labels: Vec<(&'a str, &'a str)>,
    arrow: &'a str,
    pub to: Name<'a>,
}

/// Whether a line of a Moore machine gives outputs, and is no rule.
pub fn is_outputs(line: &str) -> bool {
    !has_arrow(line) && states::expect(line).is_ok_and(|(rest, _)| rest.trim_start().starts_with('/'))
}

/// `p/x, q/y`
pub fn outputs(list: &str) -> Result<Vec<(Name<'_>, &str)>, Fault<'_>> {
    let (mut outputs, mut rest) = (Vec::new(), list.trim());
    while !rest.is_empty() {
        let malformed = || Fault::new(rest, Problem::NotAnOutput);
        let (after, state) = states::expect(rest)?;
        let after = after.trim_start().strip_prefix('/').ok_or_else(malformed)?;
        let split = split_unquoted(after, nom::bytes::complete::tag(","))?;
        let (word, next) = split.map_or((after.trim(), ""), |(word, _, next)| (word.trim(), next));
        // `p/x q/y` must not pass for one long output.
        if word.is_empty() || (word != "/" && fields(word, "/")?.len() > 1) {
            return Err(malformed());
        }
        outputs.push((state, word));
        rest = next.trim_start();
    }
    Ok(outputs)
}

pub fn rule<'a>(line: &'a str, is_moore: bool) -> Result<RuleSyntax<'a>, Fault<'a>> {
    let malformed = || Fault::new(line, if is_moore { Problem::NotAMooreRule } else { Problem::NotAMealyRule });
    let (rest, is_function) = states::rule_head(line);
    let (rest, from) = states::expect(rest)?;
    let split = if is_function { split_unquoted(rest, function_arrow) } else { split_unquoted(rest, arrow) };
    let (left, arrow, right) = split?.ok_or_else(malformed)?;
    let ["", labels] = fields(left, ",")?[..] else { return Err(malformed()) };
    let right = right.trim();
    let pair = right.strip_prefix('(').and_then(|right| right.strip_suffix(')')).filter(|_| is_function && !is_moore);
    let (rest, to) = states::expect(pair.unwrap_or(right).trim_start())?;
    let output = match fields(rest, ",")?[..] {
        [""] => None,
        ["", output] if !is_moore && fields(output, "|")?.len() == 1 => Some(output),
        _ => return Err(malformed()),
    };
    let label = |label: &'a str| {
        let (input, output) = match (output, &fields(label, "/")?[..]) {
            (_, [_, _]) if label != "/" && (is_moore || output.is_some()) => return Err(malformed()),
            (None, _) if is_moore => (label, &label[..0]),
            (Some(output), _) => (label, output),
            (None, &[input]) => (input, &label[..0]),
            (None, &[input, output]) => (input, output),
            (None, _) => return Err(malformed()),
        };
        match (input, output) {
            ("", _) => Err(Fault::new(line, AutomatonProblem::ExpectedLabel)),
            (_, "") if !is_moore => Err(Fault::new(line, Problem::MissingOutput)),
            label => Ok(label),
        }
    };
    let labels = fields(labels, "|")?.into_iter().map(label).collect::<Result<_, _>>()?;
    Ok(RuleSyntax { from, labels, arrow: arrow.trim_start_matches(')'), to })
}

pub fn highlight<'a>(line: &'a str, is_moore: bool) -> Vec<(&'a str, Token)> {
    let word = |word: &'a str| (word, if is_epsilon(word) { Token::Epsilon } else { Token::Symbol });
    if is_moore && is_outputs(line) {
        let outputs = outputs(line).unwrap_or_default().into_iter();
        return outputs.flat_map(|(state, output)| [(state.written, Token::State), word(output)]).collect();
    }
    let Ok(RuleSyntax { from, labels, arrow, to }) = rule(line, is_moore) else { return Vec::new() };
    let mut parts = vec![(from.written, Token::State), (arrow, Token::Operator), (to.written, Token::State)];
    parts.extend(labels.into_iter().flat_map(|(input, output)| [word(input), word(output)]));
    parts.sort_by_key(|(part, _)| (part.as_ptr(), part.len()));
    parts.dedup_by_key(|(part, _)| (part.as_ptr(), part.len()));
    parts
}
