//! Finds what is left of ε and other signs after saving in the wrong encoding: question marks, and bytes that are no text.

use super::declared::Declared;
use super::rewrite::Edit;
use super::{Problem, lines};
use crate::notation::Kind;
use crate::notation::tokens::first_char;

pub fn report(edit: &mut Edit, declared: &Declared, kind: Option<Kind>) {
    let text = edit.text;
    if text.contains(char::REPLACEMENT_CHARACTER) {
        let unquoted = lines::code(text).flat_map(lines::unquoted);
        for rest in unquoted.filter(|rest| rest.starts_with(char::REPLACEMENT_CHARACTER)) {
            edit.report(first_char(rest), Problem::StrayByte);
        }
    }
    if !text.contains('?') || text.contains(['ε', 'λ']) || (declared.has('?') && kind != Some(Kind::Regex)) {
        return;
    }
    for line in lines::code(text) {
        for rest in lines::unquoted(line).filter(|rest| rest.starts_with('?')) {
            let before = line[..line.len() - rest.len()].trim_end().chars().next_back();
            let after = rest[1..].trim_start().chars().next();
            let is_among = |c: Option<char>, signs: &str| c.is_none_or(|c| signs.contains(c));
            let is_postfix = line[..line.len() - rest.len()].ends_with(|c: char| c.is_alphanumeric() || c == ')');
            let problem = match kind {
                Some(Kind::Regex) if before == Some('+') && is_among(after, ")+") => Problem::PerhapsLostSign,
                Some(Kind::Regex) if is_among(before, "(|") && is_among(after, ")|+*") => Problem::LostSign,
                Some(Kind::Regex) => continue,
                Some(Kind::Set) if is_postfix => continue,
                Some(Kind::Set) if before != Some('\\') => Problem::LostSign,
                _ if is_among(before, ",|>→:=({") && is_among(after, ",|-→)}=") => Problem::LostSign,
                _ => continue,
            };
            edit.report(&rest[..1], problem);
        }
    }
}
