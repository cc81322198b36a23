//! Characters that a word processor or a keyboard puts in place of the notation's.

use std::borrow::Cow;

use super::declared::Declared;
use super::rewrite::Edit;
use super::{arrows, lines};
use crate::notation::tokens::first_char;
use crate::words::Alphabet;

/// UTF-8 that was opened as Windows-1252 and saved again.
pub const MISREAD: [(&str, &str); 5] = [("â†’", "→"), ("Îµ", "ε"), ("Î»", "λ"), ("Î´", "δ"), ("Î£", "Σ")];

pub fn is_zero_width(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{fe0e}' | '\u{fe0f}' | '\u{feff}')
}

/// What `c` stands for, if not for itself.
fn plain(c: char) -> Option<String> {
    let plain = match c {
        _ if c.is_ascii() => return None,
        _ if is_zero_width(c) => return Some(String::new()),
        '″' => return Some("''".into()),
        _ if c.is_whitespace() => ' ',
        '‐'..='―' | '−' => '-',
        '‘' | '’' | '‚' | '‛' | '′' | '´' | 'ʼ' => '\'',
        '“' | '”' | '„' | '‟' => '"',
        '∗' | '⁎' | '⋆' | '✱' => '*',
        '∣' | '│' | '¦' | 'ǀ' => '|',
        'ɛ' | 'Ɛ' | 'Є' | 'є' | 'ℇ' | '𝜀' | '𝜖' | '𝛆' => 'ε',
        '𝜆' => 'λ',
        '𝛿' => 'δ',
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0)?,
        _ => return None,
    };
    Some(plain.into())
}

fn digit(c: char) -> Option<String> {
    ('₀'..='₉').contains(&c).then(|| (u32::from(c) - u32::from('₀')).to_string())
}

/// Whether `c` needs quotes to be read as itself.
pub fn is_respelled(c: char) -> bool {
    plain(c).is_some() || digit(c).is_some() || arrows::is_look_alike(c)
}

pub fn respell(edit: &mut Edit, declared: &Declared) {
    for line in lines::possible_code(edit.text).filter(|line| !line.is_ascii()) {
        let mut is_quoted = false;
        for rest in lines::unquoted(line) {
            let mut ahead = rest.chars();
            let (Some(c), next) = (ahead.next(), ahead.next()) else { continue };
            if let Some((misread, sign)) = MISREAD.iter().find(|(misread, _)| rest.starts_with(misread)) {
                edit.replace(&rest[..misread.len()], sign);
            } else if let Some(plain) = plain(c).filter(|_| !is_quoted)
                && (!declared.has(c) || (plain == "-" && next == Some('>')))
            {
                edit.replace(first_char(rest), &plain);
            }
            is_quoted = c == '‘' && ahead.next() == Some('’') && next.is_some_and(|c| !c.is_whitespace());
        }
    }
}

/// `q₀` is `q0`. Not for a set, in which a subscript says what is counted.
pub fn lower_subscripts(edit: &mut Edit, declared: &Declared) {
    for rest in lines::code(edit.text).filter(|line| !line.is_ascii()).flat_map(lines::unquoted) {
        if let Some(digit) = rest.chars().next().filter(|&c| !declared.has(c)).and_then(digit) {
            edit.replace(first_char(rest), &digit);
        }
    }
}

/// A word on its own, with the characters that `alphabet` has no use for made plain.
pub fn respell_word<'a>(text: &'a str, alphabet: &Alphabet) -> Cow<'a, str> {
    if !text.contains(is_respelled) {
        return text.into();
    }
    let used: rustc_hash::FxHashSet<char> = alphabet.iter().flat_map(str::chars).collect();
    let respell = |c: char| plain(c).or_else(|| digit(c)).filter(|_| !used.contains(&c)).unwrap_or_else(|| c.into());
    text.chars().map(respell).collect::<String>().into()
}
