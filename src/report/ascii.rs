//! Respells text for terminals that show only ASCII, or only the glyphs of the Linux console's font.

use std::borrow::Cow;

/// [`ascii`] or [`for_console`].
pub type Spelling = fn(&str) -> Cow<str>;

/// Signs that stand for one cell in a drawing, each with its plain twin.
#[rustfmt::skip]
const DRAWN: &[(&str, char)] = &[
    ("─━┄┅┈┉╌╍╴╶╸╺–—―‐−", '-'), ("│┃┆┇┊┋╎╏╵╷╹╻▌▐∣¦", '|'), ("═", '='), ("║█▓■◼", '#'), ("▒⋮", ':'), ("░·∙⋅", '.'),
    ("▸▶►▷›»", '>'), ("◂◀◄◁‹«", '<'), ("▴▲△↑", '^'), ("▾▼▽↓", 'v'), ("●•▪∗⋆", '*'), ("○◦∘", 'o'), ("◆◇", '?'),
    ("◐", '~'), ("↺↻", '@'), ("✓✔", '+'), ("✗✘×", 'x'), ("□␣⊔▄", '_'), ("“”„″▀", '"'), ("‘’‚′´", '\''), ("╱", '/'),
    ("╲∖", '\\'), ("\u{a0}\u{2009}\u{202f}", ' '), ("àáâãå", 'a'), ("èéêë", 'e'), ("ìíîï", 'i'), ("òóôõø", 'o'),
    ("ùúû", 'u'), ("ç", 'c'), ("ñ", 'n'), ("ýÿ", 'y'), ("ÀÁÂÅ", 'A'), ("ÈÉÊ", 'E'), ("Ç", 'C'), ("Ñ", 'N'),
];

#[rustfmt::skip]
const SPELLED: &[(char, &str)] = &[
    ('⊢', "|-"), ('→', "->"), ('⟶', "->"), ('↦', "|->"), ('←', "<-"), ('↔', "<->"), ('⇒', "=>"), ('⇔', "<=>"),
    ('…', "..."), ('∅', "{}"), ('≤', "<="), ('≥', ">="), ('≠', "!="), ('≡', "=="), ('≢', "!=="), ('≈', "~"),
    ('ä', "ae"), ('ö', "oe"), ('ü', "ue"), ('Ä', "Ae"), ('Ö', "Oe"), ('Ü', "Ue"), ('ß', "ss"), ('ℕ', "N"),
];

/// These become words, which must not run into their neighbours.
#[rustfmt::skip]
const NAMED: &[(char, &str)] = &[
    ('ε', "eps"), ('ϵ', "eps"), ('λ', "lambda"), ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"),
    ('ρ', "rho"), ('σ', "sigma"), ('Σ', "Sigma"), ('Γ', "Gamma"), ('Δ', "Delta"), ('∪', "union"), ('∩', "intersect"),
    ('∈', "in"), ('∉', "not in"), ('⊆', "subset of"), ('¬', "not"), ('∧', "and"), ('∨', "or"), ('∞', "inf"),
];

const RAISED: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ʰⁱʲᵏˡᵐⁿᵖʳˢᵗᶜᴿ", "0123456789+-()hijklmnprstcR");
const LOWERED: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙ", "0123456789ijkn");

/// What both the kernel's own font and the distributions' Latin fonts have.
const CONSOLE_FONT: &str = "─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬█░▒■▲▼←→↑↓·•«»≤≥≈äöüÄÖÜßàáâåçèéêëìíîïñòóôùúûÿÅÇÉÑ";
const CONSOLE_TWINS: (&str, &str) = ("╭╮╰╯━┄┃┆┏┓┗┛┣┫┳┻╋╟╢╤╧╞╡╥╨╪╫▴▾●▪▓", "┌┐└┘──││┌┐└┘├┤┬┴┼╠╣╦╩├┤┬┴┼┼▲▼•■█");

fn twin((from, to): (&str, &str), c: char) -> Option<char> {
    from.chars().zip(to.chars()).find(|&(sign, _)| sign == c).map(|(_, twin)| twin)
}

fn listed(table: &[(char, &'static str)], c: char) -> Option<&'static str> {
    table.iter().find(|&&(sign, _)| sign == c).map(|&(_, spelling)| spelling)
}

/// The ASCII character that stands in for `c` where there is room for only one.
pub fn ascii_cell(c: char) -> char {
    match c {
        _ if c.is_ascii() => c,
        '→' => '>',
        '←' => '<',
        '…' => '~',
        _ => match DRAWN.iter().find(|(signs, _)| signs.contains(c)) {
            Some(&(_, plain)) => plain,
            None if ('╒'..='╬').contains(&c) => '#',
            None if ('─'..='╿').contains(&c) => '+',
            None => twin(LOWERED, c).unwrap_or('?'),
        },
    }
}

/// Like [`ascii_cell`], for the Linux console.
pub fn console_cell(c: char) -> char {
    console_glyph(c).unwrap_or_else(|| ascii_cell(c))
}

fn console_glyph(c: char) -> Option<char> {
    if CONSOLE_FONT.contains(c) { Some(c) } else { twin(CONSOLE_TWINS, c) }
}

/// `text` in ASCII: `⊢` is `|-`, `ε` is `eps`, `aⁿ` is `a^n`, `ä` is `ae`, and what has no spelling is `?`.
pub fn ascii(text: &str) -> Cow<'_, str> {
    respell(text, |_| None)
}

/// `text` with only the glyphs of the Linux console.
pub fn for_console(text: &str) -> Cow<'_, str> {
    respell(text, console_glyph)
}

/// Printed notation with its signs in ASCII. Names stay as they are, since respelling them would change the object.
pub fn ascii_notation(text: &str) -> String {
    let is_regex = text.lines().any(|line| line == "regex");
    // A state may be called `∅`, and another `{}`.
    let has_braces = !is_regex && text.contains("{}");
    let in_name = |c: Option<char>| c.is_some_and(|c| !c.is_whitespace() && !",|/:".contains(c));
    let line = |line: &str| {
        if line.trim_start().starts_with("//") {
            return ascii(line).into_owned();
        }
        let chars: Vec<char> = line.chars().collect();
        let spelled = chars.iter().enumerate().map(|(at, &c)| {
            let around = [at.checked_sub(1), Some(at + 1)].map(|at| chars.get(at?).copied());
            let is_sign = match is_regex {
                true => around != [Some('\''); 2] && !line.starts_with("alphabet:"),
                false => !around.into_iter().any(in_name),
            };
            let [before, after] = around.map(|c| if c.is_some_and(char::is_alphanumeric) { " " } else { "" });
            match c {
                'ε' if is_sign => format!("{before}eps{after}"),
                '∅' if !has_braces && (is_sign || !is_regex && around == [Some('"'); 2]) => "{}".into(),
                _ => c.into(),
            }
        });
        spelled.collect()
    };
    text.split_inclusive('\n').map(line).collect()
}

fn respell(text: &str, glyph: impl Fn(char) -> Option<char>) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text.chars().peekable());
    let is_arrow = |c: &char| "←↑↓→".contains(*c);
    let mut previous = ' ';
    while let Some(c) = rest.next() {
        let mut needs_gap = false;
        if let Some(kept) = if c.is_ascii() { Some(c) } else { glyph(c) } {
            plain.push(kept);
        } else if is_arrow(&c) && (is_arrow(&previous) || rest.peek().is_some_and(is_arrow) || "↑↓".contains(c)) {
            plain += if is_arrow(&previous) { "/" } else { "" };
            plain += listed(&[('←', "<-"), ('↑', "Up"), ('↓', "Down"), ('→', "->")], c).unwrap_or_default();
        } else if let Some(first) = twin(RAISED, c) {
            let mut exponent = String::from(first);
            while let Some(next) = rest.next_if(|&next| twin(RAISED, next).is_some()) {
                exponent.extend(twin(RAISED, next));
            }
            let is_simple = exponent.len() == 1 || exponent.parse::<i64>().is_ok();
            plain += &if is_simple { format!("^{exponent}") } else { format!("^({exponent})") };
            needs_gap = true;
        } else if let Some(name) = listed(NAMED, c) {
            plain += if previous.is_alphanumeric() && !plain.ends_with(' ') { " " } else { "" };
            plain += name;
            needs_gap = true;
        } else if let Some(spelling) = listed(SPELLED, c) {
            plain += spelling;
        } else {
            plain.push(ascii_cell(c));
        }
        if needs_gap && rest.peek().is_some_and(|&next| next.is_alphanumeric() && twin(RAISED, next).is_none()) {
            plain.push(' ');
        }
        previous = c;
    }
    plain.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_and_german_stay_readable() {
        assert_eq!(ascii("(q₀, ab) ⊢ (q, ε), S ⇒ aεb"), "(q0, ab) |- (q, eps), S => a eps b");
        assert_eq!(ascii("{aⁿbⁿ⁺¹c | n ≥ 0} ∪ wᴿ"), "{a^n b^(n+1) c | n >= 0} union w^R");
        assert_eq!(ascii("„Größe“ → ←→ ↑ 漢"), "\"Groesse\" -> <-/-> Up ?");
        assert_eq!(for_console("╭─ ä → ✓ ⊢"), "┌─ ä → + |-");
    }

    #[test]
    fn twins_pair_up() {
        for (signs, twins) in [RAISED, LOWERED, CONSOLE_TWINS] {
            assert_eq!(signs.chars().count(), twins.chars().count());
        }
        assert!(CONSOLE_TWINS.1.chars().all(|twin| CONSOLE_FONT.contains(twin)));
    }

    #[test]
    fn every_sign_of_the_catalogues_and_the_course_has_a_spelling() {
        let mut folders = vec![std::path::PathBuf::from("locales"), "exercises".into()];
        while let Some(path) = folders.pop() {
            folders.extend(path.read_dir().into_iter().flatten().map(|entry| entry.unwrap().path()));
            for c in std::fs::read_to_string(&path).unwrap_or_default().chars().filter(|c| !c.is_ascii()) {
                let spelled = ascii(&c.to_string()).into_owned();
                assert!(spelled.is_ascii() && (spelled != "?" || c == '◆'), "{c} in {}", path.display());
            }
        }
    }
}
