//! The signs that stand in for a rule's arrow.

use super::declared::Declared;
use super::lines;
use super::rewrite::Edit;
use crate::notation::Kind;
use crate::notation::tokens::{first_char, has_arrow};

/// Word's arrows in the fonts Wingdings and Symbol when the font is lost, and any arrow in a code page.
const REMAINS: [char; 3] = ['à', '®', '?'];

/// The last four are Word's.
pub fn is_look_alike(c: char) -> bool {
    matches!(
        c,
        '⇒' | '⟹' | '↦' | '⟼' | '➔' | '➜' | '➝' | '➞' | '➡' | '⭢' | '⇾' | '🡪' | '\u{f0e0}' | '\u{f0e8}' | '\u{f0ae}'
    )
}

/// Whether something like an arrow follows a name.
pub fn has_look_alike(line: &str) -> bool {
    line.find(char::is_alphanumeric).is_some_and(|at| line[at..].contains(is_look_alike) || line[at..].contains("=>"))
}

pub fn straighten(edit: &mut Edit, declared: &Declared, kind: Option<Kind>) {
    let (text, is_flow) = (edit.text, kind == Some(Kind::Flow));
    let has_arrows = lines::code(text).any(has_arrow);
    let mut is_open = false;
    for line in lines::possible_code(text) {
        // A line that continues a grammar's rule needs no arrow.
        let continues = (is_open && has_arrows && kind == Some(Kind::Grammar)) || line.starts_with('|');
        is_open = line.ends_with('|');
        if line.starts_with("?(") && lines::is_rule(line) {
            edit.replace(&line[..1], "δ");
        }
        if continues || (has_arrow(line) && !is_flow) || lines::setting(line).is_some() {
            continue;
        }
        let is_function = lines::is_rule(line);
        let evident = lines::unquoted(line).filter_map(|rest| {
            let before = line[..line.len() - rest.len()].trim_end();
            let long = rest.starts_with("==>") && !before.ends_with(',');
            let is_sign = rest.starts_with(|c| is_look_alike(c) && !(declared.has(c) && before.ends_with(',')));
            let typed = (long || rest.starts_with("=>")).then(|| &rest[..2 + usize::from(long)]);
            typed.or(is_sign.then(|| first_char(rest)))
        });
        let mut arrows: Vec<&str> = evident.take(if is_flow { usize::MAX } else { 1 }).collect();
        if arrows.is_empty() && !is_function {
            arrows.extend(
                lines::unquoted(line).find(|rest| must_be_arrow(line, rest, has_arrows, is_flow)).map(first_char),
            );
        }
        arrows.into_iter().for_each(|arrow| edit.replace(arrow, "→"));
    }
}

/// Whether `rest`, the end of a line without an arrow, starts with what is left of one.
fn must_be_arrow(line: &str, rest: &str, has_arrows: bool, is_flow: bool) -> bool {
    /// No left side is longer, which keeps the search linear.
    const MAX_LEFT: usize = 400;
    let left = &line[..line.len() - rest.len()];
    let Some(right) = rest.strip_prefix(REMAINS).filter(|right| !right.is_empty() && left.len() < MAX_LEFT) else {
        return false;
    };
    let is_spaced = left.ends_with(' ') && right.starts_with(' ');
    let left = left.trim_end();
    match left.rsplit_once(',') {
        _ if is_flow => is_spaced && left.split(' ').any(|word| word == "if" || word == "else"),
        Some((_, label)) => !label.is_empty() && !label.ends_with('|') && (is_spaced || label.trim().len() == 1),
        None if left.starts_with(char::is_uppercase) && left.len() <= 2 => is_spaced || !has_arrows,
        None => is_spaced && !has_arrows && !left.is_empty() && (!left.contains(' ') || left.starts_with('<')),
    }
}
