//! Undoes what word processors, Markdown and mail do to a worksheet's lines. Signs that could be symbols are left to
//! whoever reads a value and knows its alphabet.

use std::borrow::Cow;

use crate::notation::{BULLETS, MISREAD, is_zero_width};

/// With plain spaces and a plain `=`, and without a fence or the marks of inline code.
pub fn line(line: &str) -> Cow<'_, str> {
    if line.is_ascii() && !line.contains(['`', '~']) {
        return line.into();
    }
    let plain = |letter: char| match letter {
        '＝' | '﹦' => '=',
        _ if letter.is_whitespace() && !letter.is_ascii() => ' ',
        _ => letter,
    };
    let line = MISREAD.iter().fold(line.to_owned(), |line, (misread, sign)| line.replace(misread, sign));
    let line: String = line.chars().filter(|&letter| !is_zero_width(letter)).map(plain).collect();
    let code = without_list_mark(&line).trim();
    match code.strip_prefix('`').and_then(|code| code.strip_suffix('`')) {
        _ if code.starts_with("```") || code.starts_with("~~~") => "".into(),
        Some(inside) if !inside.contains('`') => inside.to_owned().into(),
        _ => line.into(),
    }
}

/// Without a bullet, a number such as `1.`, or the `>` of a quotation.
pub fn without_list_mark(line: &str) -> &str {
    let line = line.trim_start().trim_start_matches(BULLETS);
    let unnumbered = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let rest = match unnumbered.len() == line.len() {
        true => line.strip_prefix(['-', '–', '*', '+', '>']),
        false => unnumbered.strip_prefix(['.', ')']),
    };
    rest.filter(|rest| rest.starts_with(char::is_whitespace) && !rest.trim().is_empty()).unwrap_or(line).trim_start()
}
