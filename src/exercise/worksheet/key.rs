//! The names of entries. Two spellings name the same entry if they differ only in spaces, in the letter case before
//! a bracket, or in the order within braces.

use super::value::split_list;
use crate::notation::respell_word;
use crate::words::Alphabet;

/// Nobody writes a longer name, and it bounds the nesting of braces.
pub const LONGEST: usize = 400;

pub fn canonical(key: &str) -> String {
    let key: String = key.trim().chars().take(LONGEST).collect();
    let key = respell_word(&key, &Alphabet::default()).replace(['∅', 'Ø'], "{}").replace('ε', "eps");
    let (head, rest) = key.split_at(key.find(['(', '[', '{']).unwrap_or(key.len()));
    let head = match sorted_sets(head).to_lowercase().trim_end_matches('_') {
        "delta" | "d" => "δ".to_owned(),
        head => head.to_owned(),
    };
    match rest.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).filter(|_| !head.is_empty()) {
        Some(inside) => format!("{head}({})", sorted_sets(inside)),
        None => head + &sorted_sets(rest),
    }
}

/// Without spaces, and with the members of each set in order.
fn sorted_sets(text: &str) -> String {
    let (mut result, mut open, mut depth) = (String::new(), 0, 0usize);
    for (at, letter) in text.char_indices() {
        match (letter, depth) {
            ('{', 0) => (open, depth) = (at + 1, 1),
            ('{', _) => depth += 1,
            ('}', 1) => {
                let mut members: Vec<_> = split_list(&text[open..at]).into_iter().map(sorted_sets).collect();
                members.sort();
                members.dedup();
                (result, depth) = (format!("{result}{{{}}}", members.join(",")), 0);
            }
            ('}', 2..) => depth -= 1,
            (_, 0) if !letter.is_whitespace() => result.push(letter),
            _ => {}
        }
    }
    if depth > 0 { result + &text[open - 1..] } else { result }
}
