//! Fits text into a width, counted in terminal cells.

use ratatui::text::{Line, Span};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::Lines;

/// Breaks at spaces, and keeps the text's own line ends.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let options = textwrap::Options::new(width.max(1))
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    textwrap::wrap(text.trim_end(), options).into_iter().map(String::from).collect()
}

/// Leaves out the middle of what is too wide, as both ends of a word or a configuration matter.
pub fn clip(text: &str, width: usize) -> String {
    clip_with(text, width, "…")
}

pub(super) fn clip_with(text: &str, width: usize, gap: &str) -> String {
    if text.width() <= width {
        return text.into();
    }
    let room = width.saturating_sub(gap.width());
    let tail: Vec<char> = fitting(text.chars().rev(), room / 3).collect();
    fitting(text.chars(), room - room / 3).chain(gap.chars().take(width)).chain(tail.into_iter().rev()).collect()
}

/// As many of the characters as fit.
pub fn fitting(chars: impl Iterator<Item = char>, width: usize) -> impl Iterator<Item = char> {
    chars.scan(0, move |used, c| {
        *used += c.width().unwrap_or(1);
        (*used <= width).then_some(c)
    })
}

/// Exactly `width` cells.
pub fn pad(text: &str, width: usize) -> String {
    let text = clip(text, width);
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// Puts `label` before the first line, and indents the others to match.
pub fn hanging(label: Span<'static>, mut lines: Lines) -> Lines {
    let indent = Span::raw(" ".repeat(label.width()));
    for (line, lead) in lines.iter_mut().zip([label].into_iter().chain(std::iter::repeat(indent))) {
        line.spans.insert(0, lead);
    }
    lines
}

/// Lays items out in rows, `gap` cells apart, and breaks none. Also returns the row of each.
pub fn flow(items: impl IntoIterator<Item = Line<'static>>, gap: usize, width: usize) -> (Lines, Vec<usize>) {
    let (mut lines, mut rows): (Lines, _) = (Vec::new(), Vec::new());
    for item in items {
        match lines.last_mut() {
            Some(line) if line.width() + gap + item.width() <= width => {
                line.spans.push(Span::raw(" ".repeat(gap)));
                line.spans.extend(item.spans);
            }
            _ => lines.push(item),
        }
        rows.push(lines.len() - 1);
    }
    (lines, rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clipping_keeps_both_ends_and_counts_cells() {
        assert_eq!(clip("abcdefghijkl", 7), "abcd…kl");
        assert_eq!(clip("漢字漢字漢字", 7), "漢字…字");
        assert_eq!(pad("漢", 3), "漢 ");
    }

    #[test]
    fn items_flow_unbroken() {
        let (lines, rows) = flow(["a b", "c d", "e f"].map(Line::from), 1, 8);
        assert_eq!(lines.iter().map(Line::to_string).collect::<Vec<_>>(), ["a b c d", "e f"]);
        assert_eq!(rows, [0, 0, 1]);
    }
}
