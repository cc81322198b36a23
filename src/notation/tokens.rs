//! The nom parsers for what all kinds share: arrows, quotes, names and comments.

use std::borrow::Cow;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while_m_n, take_while1};
use nom::character::complete::{anychar, char, one_of, space0};
use nom::combinator::{map_opt, not, recognize, value, verify};
use nom::error::{Error, ErrorKind};
use nom::multi::{fold_many1, many1_count};
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

pub type Parsed<'a, T> = IResult<&'a str, T>;

const EPSILON_NAMES: [&str; 10] =
    ["ε", "ϵ", "λ", "eps", "epsilon", "lambda", "\\epsilon", "\\varepsilon", "\\lambda", "\"\""];

/// Whether all of `text` is a name of the empty word.
pub fn is_epsilon(text: &str) -> bool {
    EPSILON_NAMES.iter().any(|name| name.eq_ignore_ascii_case(text))
}

pub fn arrow(input: &str) -> Parsed<'_, &str> {
    alt((tag("->"), tag("→"), tag("⟶"))).parse(input)
}

/// The `) =` of `δ(p, a) = q`.
pub fn function_arrow(input: &str) -> Parsed<'_, &str> {
    recognize((char(')'), space0, alt((arrow, tag(":="), tag("="))))).parse(input)
}

pub fn has_arrow(line: &str) -> bool {
    line.contains("->") || line.contains(['→', '⟶']) || line.contains("::=")
}

/// `'if'` or `"if"`, never empty, with the escapes `\'`, `\"`, `\\`, `\n`, `\t` and `\u{…}`.
pub fn quoted(input: &str) -> Parsed<'_, String> {
    let (_, mark) = one_of("'\"")(input)?;
    let code = delimited(tag("u{"), take_while_m_n(1, 6, |c: char| c.is_ascii_hexdigit()), char('}'));
    let code = map_opt(code, |digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
    let escape = preceded(char('\\'), alt((one_of("'\"\\"), value('\n', char('n')), value('\t', char('t')), code)));
    let content = fold_many1(alt((escape, verify(anychar, |&c| c != mark))), String::new, |mut text, c| {
        text.push(c);
        text
    });
    let apostrophe = tag("'''").map(|_| String::from("'"));
    let backslash = terminated(tag("'\\'"), not(char('\''))).map(|_| String::from("\\"));
    alt((apostrophe, backslash, delimited(char(mark), content, char(mark)))).parse(input)
}

/// What [`quoted`] reads back as `text`.
pub fn quote(text: &str, mark: char) -> String {
    let escape = |c: char| match c {
        _ if c == mark || c == '\\' => format!("\\{c}"),
        _ if is_invisible(c) || (c.is_whitespace() && c != ' ') => c.escape_unicode().to_string(),
        _ => c.to_string(),
    };
    if let Some(rest) = text.strip_prefix('\'').filter(|rest| mark == '\'' && !rest.is_empty()) {
        // `'\'` would be read as a quoted backslash.
        return format!("'\\u{{27}}{}'", rest.chars().map(escape).collect::<String>());
    }
    format!("{mark}{}{mark}", text.chars().map(escape).collect::<String>())
}

/// Control characters, and the marks that hide or reorder text.
pub fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

pub fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'' | '′' | '∅')
}

pub fn closing_bracket(opening: char) -> Option<char> {
    match opening {
        '{' => Some('}'),
        '[' => Some(']'),
        '(' => Some(')'),
        _ => None,
    }
}

/// From an opening bracket to the one that closes it. Only brackets of that shape are counted, so
/// that `[(]` is a name.
pub fn bracketed(input: &str) -> Parsed<'_, &str> {
    let (_, (opening, closing)) = map_opt(anychar, |c| Some((c, closing_bracket(c)?))).parse(input)?;
    let mut depth = 0usize;
    for (at, c) in input.char_indices() {
        depth = depth + usize::from(c == opening) - usize::from(c == closing);
        if depth == 0 {
            return Ok((&input[at + 1..], &input[..=at]));
        }
    }
    Err(nom::Err::Error(Error::new(input, ErrorKind::Char)))
}

/// A state as it is written, and as it is known.
#[derive(Clone, Debug)]
pub struct Name<'a> {
    pub written: &'a str,
    pub name: Cow<'a, str>,
}

/// `q0`, `p'`, `{q0, q1}`, `[ba]'`, or anything in double quotes.
pub fn state(input: &str) -> Parsed<'_, Name<'_>> {
    if input.starts_with('"') {
        let (rest, name) = quoted(input)?;
        return Ok((rest, Name { written: &input[..input.len() - rest.len()], name: name.into() }));
    }
    let (rest, written) = recognize(many1_count(alt((take_while1(is_name_char), bracketed)))).parse(input)?;
    Ok((rest, Name { written, name: tidy(written) }))
}

/// Drops the spaces that mean nothing, so that `{p, q}` is `{p,q}`.
pub fn tidy(name: &str) -> Cow<'_, str> {
    if !name.contains(char::is_whitespace) {
        return name.into();
    }
    let mut tidy = String::new();
    for part in name.split_whitespace() {
        if tidy.ends_with(is_name_char) && part.starts_with(is_name_char) {
            tidy.push(' ');
        }
        tidy.push_str(part);
    }
    tidy.into()
}

/// What [`state`] reads back as `name`.
pub fn write_state(name: &str) -> Cow<'_, str> {
    let reads_back = matches!(state(name), Ok(("", read)) if read.name == name);
    let is_safe = !name.contains(|c| is_invisible(c) || super::tidy::is_respelled(c) || c == '"')
        && !name.contains("//")
        && !name.starts_with('\'');
    if reads_back && is_safe { name.into() } else { quote(name, '"').into() }
}

/// Splits a line where its comment starts. With `primes`, an apostrophe after a name opens no quote.
pub fn split_comment(line: &str, primes: bool) -> (&str, &str) {
    let Some(first) = line.find("//") else { return split_hash_comment(line, line) };
    if !line[..first].contains(['\'', '"']) {
        return split_hash_comment(line, &line[..first]);
    }
    let (mut rest, mut after_name, mut quotes) = (line, false, true);
    while let Some(c) = rest.chars().next().filter(|_| !rest.starts_with("//")) {
        let is_prime = primes && after_name && c == '\'';
        let after_quote = match c {
            '"' if rest.starts_with("\"\"") => Some(&rest[2..]),
            '\'' | '"' if quotes && !is_prime => {
                // After one unclosed quote none is looked for again, which keeps this linear.
                let after = quoted(rest).ok().map(|(after, _)| after);
                quotes = after.is_some();
                after
            }
            _ => None,
        };
        after_name = after_quote.is_none() && (is_name_char(c) || matches!(c, '}' | ']' | ')'));
        rest = after_quote.unwrap_or(&rest[c.len_utf8()..]);
    }
    split_hash_comment(line, &line[..line.len() - rest.len()])
}

fn split_hash_comment<'a>(line: &'a str, code: &'a str) -> (&'a str, &'a str) {
    line.split_at(if code.trim_start().starts_with('#') && !has_arrow(code) { 0 } else { code.len() })
}

/// The first character of `text`, as a slice.
pub fn first_char(text: &str) -> &str {
    &text[..text.chars().next().map_or(0, char::len_utf8)]
}
