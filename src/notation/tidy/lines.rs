//! What a line looks like before the kind is known, and the list marks in front of it.

use super::declared::Declared;
use super::rewrite::Edit;
use crate::notation::reader::kind_line;
use crate::notation::settings::{self, Key};
use crate::notation::tokens::{first_char, function_arrow, is_name_char, quoted, split_comment};
use crate::notation::{Context, Kind};

/// The last two are Word's, from its symbol fonts.
pub const BULLETS: [char; 9] = ['•', '◦', '▪', '‣', '●', '○', '⁃', '\u{f0b7}', '\u{f0a7}'];

/// The lines that hold something, trimmed and without comments.
pub fn code(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split('\n').map(|line| split_comment(line, true).0.trim()).filter(|line| !line.is_empty())
}

/// As [`code`], with the lines such as `#A ⇒ B`, which are comments only until their arrow is recognised.
pub fn possible_code(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.split('\n').map(|line| match line.strip_prefix('#') {
        Some(rest) if rest.starts_with(|c: char| c != '#' && !c.is_whitespace()) => line,
        _ => split_comment(line, true).0,
    });
    lines.map(str::trim).filter(|line| !line.is_empty())
}

/// The characters of `line` outside quotes, each as the text from it on.
pub fn unquoted(line: &str) -> impl Iterator<Item = &str> {
    let (mut rest, mut after_name, mut quotes) = (line, false, true);
    std::iter::from_fn(move || {
        loop {
            let c = rest.chars().next()?;
            // After a name an apostrophe is a prime, unless it encloses one sign, as in `a'*'`.
            let encloses_sign =
                || matches!(rest.chars().take(3).collect::<Vec<_>>()[..], [_, sign, '\''] if !sign.is_alphanumeric());
            if rest.starts_with("\"\"") {
                rest = &rest[2..];
                continue;
            } else if quotes && (c == '"' || (c == '\'' && (!after_name || encloses_sign()))) {
                if let Ok((after, _)) = quoted(rest) {
                    (rest, after_name) = (after, false);
                    continue;
                }
                // Not looking for another one keeps this linear.
                quotes = false;
            }
            let here = rest;
            (rest, after_name) = (&rest[c.len_utf8()..], is_name_char(c) || matches!(c, '}' | ']' | ')' | '>'));
            return Some(here);
        }
    })
}

/// The key of any kind that `line` sets, and its value.
pub fn setting(line: &str) -> Option<(Key, &str)> {
    let (value, (name, _)) = settings::key(line).ok()?;
    Some((Kind::ALL.into_iter().find_map(|kind| Key::from_name(name, kind))?, value))
}

/// The two sides of a rule's arrow, or of the `) =` of a function.
pub fn sides(line: &str) -> Option<(&str, &str)> {
    let function =
        || line.match_indices(')').find_map(|(at, _)| Some((&line[..at], function_arrow(&line[at..]).ok()?.0)));
    function().or_else(|| ["->", "→", "⟶", "::="].into_iter().find_map(|arrow| line.split_once(arrow)))
}

pub fn is_rule(line: &str) -> bool {
    sides(line).is_some_and(|(left, _)| left.contains(|c: char| c.is_alphanumeric()))
}

/// The line after `- `, `* `, `+ `, `1. ` or `1) `.
fn after_mark(line: &str) -> Option<&str> {
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let rest = match line.len() - after_number.len() {
        0 => line.strip_prefix(['-', '*', '+'])?,
        _ => after_number.strip_prefix(['.', ')'])?,
    };
    rest.starts_with(char::is_whitespace).then(|| rest.trim_start())
}

/// `-`, `*` and digits can be symbols, or a table's marks. So they go only where they can be neither.
pub fn drop_bullets(edit: &mut Edit, declared: &Declared, context: &Context) {
    let (mut in_list, mut is_first_rule, mut has_start) = (false, true, false);
    for line in code(edit.text) {
        let is_foreign = context.alphabet.as_ref().map(|alphabet| !alphabet.contains(first_char(line)));
        let has_sign = |rest: &str| is_rule(rest) || super::arrows::has_look_alike(rest);
        has_start |= matches!(setting(line), Some((Key::Start, _)));
        // Unless the start is set, a grammar's first rule begins with a variable.
        let opens_list = |rest: &str| {
            let is_move =
                || sides(rest).is_some_and(|(left, _)| left.contains(',') && !left.contains(['<', '[', '\'']));
            is_first_rule && (!has_start || is_move())
        };
        let is_item = |rest: &&str| {
            setting(rest).is_some()
                || kind_line(rest).is_some()
                || (has_sign(rest) && (in_list || opens_list(rest)))
                || (line.starts_with('-') && (in_list || is_foreign == Some(true)))
        };
        let bulleted = line.strip_prefix(|c| BULLETS.contains(&c) && !declared.has(c));
        let item = bulleted.or_else(|| after_mark(line).filter(is_item));
        let rest = item.unwrap_or(line).trim_start();
        if item.is_some() {
            edit.replace(&line[..line.len() - rest.len()], "");
            in_list = true;
        }
        if is_first_rule && has_sign(rest) {
            (in_list, is_first_rule) = (item.is_some(), false);
        }
        // Markdown's inline code.
        if let Some(inside) = rest.strip_prefix('`').and_then(|rest| rest.strip_suffix('`'))
            && !inside.is_empty()
            && !inside.contains('`')
        {
            edit.replace(&rest[..1], "");
            edit.replace(&rest[rest.len() - 1..], "");
        }
    }
}
