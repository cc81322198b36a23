//! Undoes what a word processor or a chat has done to an exercise file. Lines keep their numbers.

use crate::notation::{Span, is_invisible, unfenced};

fn straight(c: char) -> char {
    match c {
        '“' | '”' | '„' => '"',
        '‘' | '’' | '‚' => '\'',
        _ => c,
    }
}

/// The TOML in `text`, with plain spaces and quotes around its strings. What the strings hold stays.
pub fn retyped(text: &str) -> String {
    let mut rest = unfenced(text);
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
    }
}
