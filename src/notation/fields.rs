//! Cuts a rule into its fields, without looking inside quotes.

use super::Problem;
use super::states::Fault;
use super::tokens::{Parsed, first_char, is_name_char, quoted};

/// The text before the first `separator`, the separator, and the text after it.
pub fn split_unquoted<'a>(
    text: &'a str,
    mut separator: impl FnMut(&'a str) -> Parsed<'a, &'a str>,
) -> Result<Option<(&'a str, &'a str, &'a str)>, Fault<'a>> {
    let mut rest = text;
    loop {
        let before = &text[..text.len() - rest.len()];
        if let Ok((after, found)) = separator(rest) {
            return Ok(Some((before, found, after)));
        }
        rest = match first_char(rest) {
            "" => return Ok(None),
            "\"" if rest.starts_with("\"\"") => &rest[2..],
            "'" if before.ends_with(|c| is_name_char(c) || matches!(c, ']' | '>' | '}')) => &rest[1..],
            mark @ ("'" | "\"") => quoted(rest).map_err(|_| Fault::new(mark, Problem::UnclosedQuote))?.0,
            c => &rest[c.len()..],
        };
    }
}

/// The trimmed parts between the `separator`s.
pub fn fields<'a>(mut text: &'a str, separator: &str) -> Result<Vec<&'a str>, Fault<'a>> {
    let mut fields = Vec::new();
    while let Some((field, _, after)) = split_unquoted(text, nom::bytes::complete::tag(separator))? {
        fields.push(field.trim());
        text = after;
    }
    fields.push(text.trim());
    Ok(fields)
}
