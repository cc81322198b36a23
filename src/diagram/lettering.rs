//! How names and labels are set in DOT, SVG and TikZ: subscripts, lines and estimated widths, for type of 10 points.

use unicode_width::UnicodeWidthChar;

use super::StateGraph;
use super::graph::Edge;
use crate::notation::is_invisible;

pub const LINE_HEIGHT: f64 = 12.0;
/// A list of symbols goes on in a new line after this many characters.
const LIST_LINE: usize = 16;

/// The width of a character, rather too large than too small.
pub type Advance = fn(char) -> f64;

/// For an unknown serif font.
pub fn advance(character: char) -> f64 {
    match character {
        ' ' | ',' | '.' | ';' | ':' | '\'' | '|' | '!' | '(' | ')' | '[' | ']' | 'i' | 'l' | 't' => 4.0,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 10.5,
        'a'..='z' | '0'..='9' | '/' | '_' | '{' | '}' | '$' | '*' | 'ε' => 6.2,
        _ if character.is_ascii() => 8.4,
        _ if character.width() == Some(2) => 12.0,
        _ => 9.0,
    }
}

/// A name in pieces, each of plain text and then a subscript, which may be empty.
///
/// Only digits after a lone letter are lowered, as in `q0` and `{q0,q1}`. What follows a slash is the output of a Moore
/// machine's state, a word, and stays as it is.
pub fn subscripted(name: &str) -> Vec<(&str, &str)> {
    let (mut pieces, mut taken, mut start) = (Vec::new(), 0, 0);
    let state = name.split('/').next().unwrap_or(name);
    for part in state.split_inclusive(|character: char| !character.is_alphanumeric()) {
        let word = part.trim_end_matches(|character: char| !character.is_alphanumeric());
        let digits = word.strip_prefix(char::is_alphabetic).unwrap_or_default();
        if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
            let end = start + word.len();
            pieces.push((&name[taken..end - digits.len()], digits));
            taken = end;
        }
        start += part.len();
    }
    pieces.extend((taken < name.len()).then(|| (&name[taken..], "")));
    pieces
}

pub fn name_width(name: &str, advance: Advance) -> f64 {
    let width = |text: &str| text.chars().map(advance).sum::<f64>();
    subscripted(name).into_iter().map(|(text, subscript)| width(text) + 0.75 * width(subscript)).sum()
}

pub fn label_lines(graph: &StateGraph, edge: &Edge) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for label in &edge.labels {
        if let Some(line) = lines.last_mut().filter(|_| !graph.stacks_labels) {
            line.push(',');
            if line.chars().count() < LIST_LINE {
                line.push_str(&label.text);
                continue;
            }
        }
        lines.push(label.text.clone());
    }
    lines
}

/// What the source of a figure calls a state: its name, if no language can misread that.
pub fn identifier(graph: &StateGraph, state: usize) -> String {
    let name = &graph.nodes[state].name;
    let is_plain =
        (1..=40).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if is_plain { name.clone() } else { format!("state-{state}") }
}

/// Replaces what cannot be seen, or is not allowed in XML.
pub fn visible(character: char) -> char {
    let is_hidden = is_invisible(character) || matches!(character, '\u{fffe}' | '\u{ffff}');
    if is_hidden { char::REPLACEMENT_CHARACTER } else { character }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_digits_after_a_lone_letter_are_lowered() {
        assert_eq!(subscripted("{q0,ä12}"), [("{q", "0"), (",ä", "12"), ("}", "")]);
        assert_eq!(subscripted("q1/a1"), [("q", "1"), ("/a1", "")]);
        for name in ["10", "mod3", "q1a", "q_1", "q"] {
            assert_eq!(subscripted(name), [(name, "")]);
        }
    }
}
