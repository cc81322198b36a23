//! Makes users' text safe to show.

use std::borrow::Cow;

use crate::notation::is_invisible;

/// Replaces what a terminal would obey or hide by one visible character each, so columns stay true.
/// Line breaks are replaced too: sanitise text of several lines line by line.
pub fn sanitize(text: &str) -> Cow<'_, str> {
    let visible = |c: char| match c {
        '\t' => ' ',
        '\0'..='\u{1f}' => char::from_u32(0x2400 + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER),
        _ if is_invisible(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    if text.contains(is_invisible) { text.chars().map(visible).collect() } else { text.into() }
}

/// At most `limit` characters, the last of them `…` if any are left out.
pub fn clip(text: &str, limit: usize) -> Cow<'_, str> {
    match text.chars().nth(limit) {
        Some(_) => text.chars().take(limit.saturating_sub(1)).chain(['…']).collect(),
        None => text.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_sequences_become_text() {
        assert_eq!(sanitize("a\u{1b}[2J\u{9b}\u{202e}\tb\n"), "a␛[2J�� b␊");
    }

    #[test]
    fn clipping_counts_characters() {
        assert_eq!([clip("εεε", 3), clip("εεεε", 3)], ["εεε", "εε…"]);
    }
}
