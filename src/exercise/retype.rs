//! Undoes what a word processor or a chat has done to an exercise file. Lines keep their numbers.

use toml::de::DeTable;

use super::file::TOP;
use crate::notation::{Span, is_invisible, nearest, unfenced};

const MAX_TITLES: usize = 8;

/// The TOML that the text of an exercise's or a chapter's file stands for. Valid TOML stays as it is.
pub fn as_toml(text: String) -> String {
    if DeTable::parse(&text).is_ok() { text } else { retyped(&untitled(&text)) }
}

/// The key that `line` sets.
fn key(line: &str) -> Option<&str> {
    let key = line.split_once('=')?.0.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
    (!key.contains([' ', ':'])).then_some(key)
}

/// Empties the name and title lines on top. One that may be a mistyped key stays, and gets its error.
fn untitled(text: &str) -> String {
    let is_title = |line: &str| {
        let first = line.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default().to_lowercase();
        let meant = nearest(&first, TOP.keys().chain(["exercises"]).filter(|_| first != "exercise"));
        let is_slip = meant.is_some_and(|meant| !text.lines().any(|line| key(line) == Some(meant)));
        let is_underline = line.chars().all(|c| "-=".contains(c));
        is_underline || (key(line).is_none() && line.starts_with(|c: char| c.is_alphanumeric() || c == '*') && !is_slip)
    };
    let (mut top, mut rest, mut titles) = (String::new(), text, 0);
    while let Some((line, below)) = rest.split_once('\n').filter(|_| titles < MAX_TITLES) {
        match line.trim() {
            blank if blank.is_empty() || blank.starts_with('#') => top += line,
            line if is_title(line) => titles += 1,
            _ => break,
        }
        top.push('\n');
        rest = below;
    }
    top + rest
}

fn straight(c: char) -> char {
    match c {
        '“' | '”' | '„' => '"',
        '‘' | '’' | '‚' => '\'',
        _ => c,
    }
}

/// The TOML in `text`, with plain spaces and quotes around its strings. What the strings hold stays.
fn retyped(text: &str) -> String {
    let block = unfenced(text);
    // Below a key, a fence is part of a string.
    let is_inside =
        text[..Span::within(text, block).start].lines().any(|line| key(line).is_some_and(|key| TOP.has(key)));
    let mut rest = if is_inside { text } else { block };
    let mut plain = "\n".repeat(text[..Span::within(text, rest).start].matches('\n').count());
    while let Some(c) = rest.chars().next() {
        let mut length = c.len_utf8();
        match straight(c) {
            '#' => {
                length = rest.find('\n').unwrap_or(rest.len());
                plain.push_str(&rest[..length]);
            }
            mark @ ('"' | '\'') => length = string(rest, mark, &mut plain),
            _ if c.is_whitespace() && !c.is_ascii() => plain.push(' '),
            _ if is_invisible(c) && !c.is_ascii() => {}
            _ => plain.push(c),
        }
        rest = &rest[length..];
    }
    plain
}

/// Copies the string that `text` starts with, and returns its length there.
fn string(text: &str, mark: char, plain: &mut String) -> usize {
    let marks = |text: &str, count: usize| {
        let run: Vec<char> = text.chars().take(count).take_while(|&c| straight(c) == mark).collect();
        (run.len() == count).then(|| run.into_iter().map(char::len_utf8).sum::<usize>())
    };
    let count = if marks(text, 3).is_some() { 3 } else { 1 };
    let (start, delimiter) = (marks(text, count).unwrap_or_default(), mark.to_string().repeat(count));
    let mut is_escaped = false;
    for (at, c) in text.char_indices().skip(count) {
        // A curly quote inside the text is followed by more text.
        let ends_value = |length: &usize| {
            let after = text[at + length..].trim_start_matches([' ', '\t', '\u{a0}']);
            (c == mark && text.starts_with(mark)) || after.is_empty() || after.starts_with(['\n', '#', ']']) || {
                let next = after.strip_prefix(',').map(|next| next.trim_start().chars().next());
                next.is_some_and(|next| next.is_none_or(|c| matches!(straight(c), '"' | '\'' | ']' | '#')))
            }
        };
        if let Some(length) = marks(&text[at..], count).filter(|_| !is_escaped).filter(ends_value) {
            plain.extend([&delimiter, &text[start..at], &delimiter]);
            return at + length;
        }
        is_escaped = !is_escaped && c == '\\' && mark == '"';
    }
    plain.extend([&delimiter, &text[start..]]);
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_syntax_is_retyped() {
        let typed = "Try this:\n```toml\ntask\u{a0}= “Say “no”, it’s odd” # it’s\nalphabet = [„a“, ‘b’]\nlanguage = “””\na*\n”””\n```\nBye";
        let plain =
            "\n\ntask = \"Say “no”, it’s odd\" # it’s\nalphabet = [\"a\", 'b']\nlanguage = \"\"\"\na*\n\"\"\"\n";
        assert_eq!(retyped(typed), plain);
        let fence = "\n```\nS -> a\n```\n";
        assert_eq!(retyped(&format!("task = “””{fence}”””")), format!("task = \"\"\"{fence}\"\"\""));
    }

    #[test]
    fn a_title_goes_and_a_mistyped_key_stays() {
        assert_eq!(as_toml("Task 3\n======\nName: Jo\ntask = 'a'".into()), "\n\n\ntask = 'a'");
        for slip in ["points 4\ntask = 'a'", "Points: 4\ntask = 'a'", "[require\ntask = 'a'"] {
            assert_eq!(as_toml(slip.into()), slip);
        }
    }
}
