//! Tells Windows-1252 from the other code pages that can hold the notation's signs. A file does not name its code
//! page, and a few bytes are too few for statistics, so the evidence is where a reading puts which signs.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, MACINTOSH, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253,
};

use crate::notation::tokens::split_comment;

/// So many bytes of the lines that are not ASCII are looked at.
const SAMPLE: usize = 1 << 16;
/// And so many signs of each.
const MAX_SIGNS: usize = 32;
/// The upper half of code page 437, which `encoding_rs` lacks. Code page 850 has its umlauts in the same places.
const DOS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
                   └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";
const UMLAUTS: [char; 7] = ['ä', 'ö', 'ü', 'Ä', 'Ö', 'Ü', 'ß'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodePage {
    Standard(&'static Encoding),
    Dos,
}

impl CodePage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Standard(encoding) if encoding == MACINTOSH => "Mac Roman",
            Self::Standard(encoding) => encoding.name(),
            Self::Dos => "DOS 437/850",
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match self {
            Self::Standard(encoding) => encoding.decode_without_bom_handling(bytes).0,
            Self::Dos => {
                let upper: Vec<char> = DOS.chars().collect();
                let upper = |byte: u8| upper.get(usize::from(byte.checked_sub(128)?)).copied();
                bytes.iter().map(|&byte| upper(byte).unwrap_or(byte.into())).collect()
            }
        }
    }
}

/// The first line, counted from 1, that speaks for a code page other than Windows-1252.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clue {
    pub line: usize,
    pub page: CodePage,
}

/// The lines that are not ASCII, with their numbers.
type Sample<'a> = [(usize, &'a [u8])];

/// `None` for Windows-1252, a clue if it is conclusive, and an error if it leaves a doubt.
pub fn detect(bytes: &[u8]) -> Result<Option<Clue>, Clue> {
    let end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let lines = || bytes.split(move |&byte| byte == end);
    let mut room = SAMPLE;
    let take = |(number, line): (usize, _)| {
        let line: &[u8] = line;
        let line = line.get(..room).unwrap_or(line);
        room -= line.len();
        (!line.is_empty()).then_some((number, line))
    };
    let sample: Vec<_> = (1..).zip(lines()).filter(|(_, line)| !line.is_ascii()).map_while(take).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for (_, line) in &sample {
        detector.feed(line, false);
        detector.feed(b"\n", false);
    }
    let guess = CodePage::Standard(detector.guess(None, Utf8Detection::Deny));

    if let Some(found) = double_byte(&sample, guess) {
        return found.map(Some);
    }
    let western: Vec<_> = sample.iter().map(|(_, line)| WINDOWS_1252.decode_without_bom_handling(line).0).collect();
    if let Some(clue) = misplaced_umlauts(&sample) {
        return Ok(Some(clue));
    }
    if western.iter().any(|line| is_western(line)) {
        return Ok(None);
    }
    let declared = lines().filter(|line| declares_symbols(line)).take(16).collect::<Vec<_>>();
    let prose =
        sample.iter().find(|(_, line)| has_foreign_word(line)).filter(|_| guess != CodePage::Standard(WINDOWS_1252));
    let pages = [WINDOWS_1253, WINDOWS_1251, MACINTOSH].map(CodePage::Standard).into_iter().chain([CodePage::Dos]);
    let mut readings: Vec<_> = pages.filter_map(|page| single_byte(&sample, page, &declared)).collect();
    if prose.is_some() {
        readings.retain(|(clue, _)| clue.page == guess);
    }
    match (&readings[..], prose) {
        (&[(clue, is_certain)], _) if is_certain || prose.is_some() => Ok(Some(clue)),
        (&[(clue, _), ..], _) => Err(clue),
        // In comments alone, a wrong guess does no harm.
        ([], Some(&(line, _))) if western.iter().all(|line| code(line).is_ascii()) => {
            Ok(Some(Clue { line, page: guess }))
        }
        ([], Some(&(line, _))) => Err(Clue { line, page: guess }),
        ([], None) => Ok(None),
    }
}

fn code(line: &str) -> &str {
    split_comment(line, true).0
}

/// Two bytes make a sign by accident only in pairs such as `¡æ`, so the page that makes the most signs is the one.
fn double_byte(sample: &Sample, guess: CodePage) -> Option<Result<Clue, Clue>> {
    let read = |encoding: &'static Encoding| {
        let (mut signs, mut first) = (Vec::new(), None);
        for &(number, line) in sample {
            let line = encoding.decode_without_bom_handling_and_without_replacement(line)?;
            let found = line.char_indices().filter(|&(_, c)| "ελδΣ→⇒∪∩∈≤≥≠≦≧∧∨".contains(c));
            signs.extend(found.take(MAX_SIGNS).map(|(at, sign)| (sign, is_in_place(sign, &line[..at]))));
            first = first.or((!signs.is_empty()).then_some(number));
        }
        Some((Clue { line: first?, page: CodePage::Standard(encoding) }, signs))
    };
    // Half of a word in another script can be a sign, such as `Ξε` or `Ўж`.
    let is_alphabetic = [WINDOWS_1253, WINDOWS_1251].map(CodePage::Standard).contains(&guess);
    if is_alphabetic && sample.iter().any(|(_, line)| has_foreign_word(line)) {
        return None;
    }
    let mut readings: Vec<_> = [GBK, EUC_KR, SHIFT_JIS, BIG5, EUC_JP].into_iter().filter_map(read).collect();
    let weight = |signs: &[(char, bool)]| signs.iter().map(|&(_, fits)| 1 + usize::from(fits)).sum::<usize>();
    let most = readings.iter().map(|(_, signs)| weight(signs)).max()?;
    readings.retain(|(_, signs)| weight(signs) == most);
    let (clue, signs) = readings.iter().find(|(clue, _)| clue.page == guess).or(readings.first())?;
    Some(if readings.iter().all(|(_, other)| other == signs) { Ok(*clue) } else { Err(*clue) })
}

/// The arrow of one page is the `∪` or `∨` of another, so it takes what stands `before` to tell them apart.
fn is_in_place(sign: char, before: &str) -> bool {
    let left = before.rsplit('"').next().unwrap_or(before).trim();
    let is_left_side = left.starts_with(|c: char| c.is_uppercase() || c == '<')
        || left.split(' ').any(|word| word == "if" || word == "else")
        || left.rsplit([')', '}']).next().is_some_and(|end| end.contains(',') && !end.contains(['{', '(']));
    match sign {
        '→' | '⇒' => is_left_side,
        '∪' | '∩' => !is_left_side,
        '∈' | '≤' | '≥' | '≠' | '≦' | '≧' | '∧' | '∨' => left.contains('{') && left.contains('|'),
        _ => true,
    }
}

/// `z„hler` and `zŠhler` are how Windows-1252 shows the `zähler` of DOS and of a Mac.
fn misplaced_umlauts(sample: &Sample) -> Option<Clue> {
    let pages = [(CodePage::Dos, &b"\x81\x84\x94"[..]), (CodePage::Standard(MACINTOSH), &b"\x8a\x9f"[..])];
    // These are letters or signs of Windows-1252 that the two have no use for in such a text.
    let is_contradicted = sample.iter().any(|(_, line)| line.iter().any(|byte| b"\x93\xf6\xfc".contains(byte)));
    pages.into_iter().filter(|_| !is_contradicted).find_map(|(page, umlauts)| {
        let is_inside = |three: &[u8]| {
            matches!(three, [before, byte, b'a'..=b'z'] if before.is_ascii_alphabetic() && umlauts.contains(byte))
        };
        let is_pair = |line: &[u8]| umlauts.iter().filter(|byte| line.contains(byte)).count() > 1;
        let shows = |line: &[u8]| line.windows(3).any(is_inside) || (declares_symbols(line) && is_pair(line) && !line.contains(&b'='));
        sample.iter().find(|(_, line)| shows(line)).map(|&(line, _)| Clue { line, page })
    })
}

/// Whether a line, read as Windows-1252, has a word such as `zähler` or a lone umlaut that is no sign anywhere.
fn is_western(line: &str) -> bool {
    line.split(|c: char| !c.is_alphabetic()).any(|word| {
        let has_accent = word.contains(|c| matches!(c, 'ß'..='ÿ' | 'Ä' | 'Ö' | 'Ü' | 'É'));
        (has_accent && word.matches(|c: char| c.is_ascii_lowercase()).count() > 1) || ["ö", "ü"].contains(&word)
    })
}

/// Whether there is a word that no language of Windows-1252 has: one with many accented letters in a row.
fn has_foreign_word(line: &[u8]) -> bool {
    line.split(u8::is_ascii).any(|run| {
        let mut rare: Vec<u8> =
            run.iter().copied().filter(|&byte| byte > 0xa0 && !UMLAUTS.contains(&byte.into())).collect();
        rare.sort_unstable();
        rare.dedup();
        run.len() >= 5 && rare.len() >= 4
    })
}

/// In the notation or in an exercise file.
fn declares_symbols(line: &[u8]) -> bool {
    let key = line.split(|byte| b":=".contains(byte)).next().filter(|key| key.len() < line.len().min(32));
    let key = key.unwrap_or_default().trim_ascii().to_ascii_lowercase();
    key.ends_with(b"alphabet") || key.starts_with(b"terminal")
}

/// Where `page` first puts a sign in a sign's place, and whether Windows-1252 makes no sense of one of them.
fn single_byte(sample: &Sample, page: CodePage, declared: &[&[u8]]) -> Option<(Clue, bool)> {
    let (mut first, mut is_certain) = (None, false);
    let is_declared: Vec<bool> = (0..=255).map(|byte| declared.iter().any(|line| line.contains(&byte))).collect();
    for &(number, bytes) in sample {
        let text = page.decode(bytes);
        let line = code(&text);
        let (is_move, is_set) = (line.contains('='), line.contains('{'));
        for ((at, c), &byte) in line.char_indices().zip(bytes).filter(|&(_, &byte)| !is_declared[usize::from(byte)]) {
            let (before, after) = (&line[..at], &line[at + c.len_utf8()..]);
            let is_between = |left, right| before.ends_with(left) && after.starts_with(right);
            let is_lone = !before.ends_with(char::is_alphanumeric) && !after.starts_with(char::is_alphanumeric);
            let is_symbol = is_between('\'', '\'') || is_between('>', '<') || UMLAUTS.contains(&byte.into());
            let is_infix = || {
                before.trim_end().ends_with(|c: char| c.is_alphanumeric() || ")*".contains(c))
                    && after.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '(')
            };
            is_certain |= match c {
                'δ' if is_move && after.starts_with('(') && before.trim_start().is_empty() => true,
                '≤' | '≥' | '≠' if is_set && is_between(' ', ' ') && is_infix() => true,
                '–' | '—' if byte >= 0xa0 && after.starts_with('>') => true,
                'ε' | 'λ' | 'є' | 'Є' | 'Σ' if is_lone && !is_symbol => !declared.is_empty(),
                '·' | '∩' if byte != 0xb7 && is_lone && is_infix() => !declared.is_empty(),
                '¬' if byte != 0xac && !before.ends_with(char::is_alphanumeric) && after.starts_with('(') => false,
                _ => continue,
            };
            first = first.or(Some(number));
        }
    }
    Some((Clue { line: first?, page }, is_certain))
}

#[cfg(test)]
mod tests {
    use super::super::{LoadError, decode};
    use super::*;

    fn saved(text: &str, page: CodePage) -> Vec<u8> {
        let CodePage::Standard(encoding) = page else {
            return text
                .chars()
                .map(|c| DOS.chars().position(|own| own == c).map_or(c as u8, |at| 128 + at as u8))
                .collect();
        };
        let (bytes, _, is_lossy) = encoding.encode(text);
        assert!(!is_lossy, "{text} in {encoding:?}");
        bytes.into()
    }

    #[test]
    fn conclusive_signs_are_read() {
        let mut files = vec![
            (CodePage::Dos, "alphabet: a b\n(a|ε)b"),
            (CodePage::Dos, "start: zähler\nzähler, ε -> q"),
            (CodePage::Dos, "alphabet: ä ö ü\näö*"),
            (CodePage::Dos, "{ a^n | n ≥ 1 }"),
        ];
        let standard = [
            (WINDOWS_1253, "δ(p, a) = q\nδ(p, ε) = q"),
            (WINDOWS_1253, "alphabet = [\"a\"]\nlanguage = \"a|λ\""),
            (WINDOWS_1253, "// η γραμματική για την άσκηση\nS -> aSb | ε"),
            (WINDOWS_1251, "// грамматика для первой задачи\nS -> aSb | eps"),
            (WINDOWS_1251, "terminals: a b\nS -> aSb | є"),
            (MACINTOSH, "{ a^n b^m | n ≠ m }"),
            (MACINTOSH, "start: zähler\nzähler, a –> q"),
        ];
        files.extend(standard.map(|(encoding, text)| (CodePage::Standard(encoding), text)));
        for encoding in [GBK, EUC_KR, SHIFT_JIS, BIG5, EUC_JP] {
            let texts = ["S → aSb | ε", "(a|ε)b", "p, a → q", "a ∪ λ", "a ∪ b", "{a,b} ∪ c"];
            files.extend(texts.map(|text| (CodePage::Standard(encoding), text)));
        }
        let misread: Vec<_> =
            files.iter().filter(|(page, text)| decode(&saved(text, *page)).as_deref() != Ok(*text)).collect();
        assert!(misread.is_empty(), "{misread:?}");
    }

    #[test]
    fn a_doubt_is_refused_with_its_line() {
        for page in [CodePage::Standard(WINDOWS_1253), CodePage::Dos] {
            let bytes = saved("grammar\r\nS -> aSb | ε", page);
            assert_eq!(decode(&bytes), Err(LoadError::CodePage(Clue { line: 2, page })));
        }
        let page = CodePage::Standard(WINDOWS_1251);
        assert_eq!(decode(&saved("dfa\nstart: начальное", page)), Err(LoadError::CodePage(Clue { line: 2, page })));
    }

    #[test]
    fn windows_1252_stays() {
        for text in [
            "S -> äSö | ü | ß | ä",
            "(ä|b)*ä",
            "ä(a|b)",
            "äöüß\nÄÖÜ\n",
            "alphabet: å ë î\nå(ë|î)",
            "S -> 'å' | é",
            "// Übung für Zoë\nS -> å",
            "task = „Größe“ – “a”\nstart: zähler",
            "a·b ¬(a²) · b\u{a0}",
            "<read>å</read>",
        ] {
            let bytes = saved(text, CodePage::Standard(WINDOWS_1252));
            assert_eq!(detect(&bytes), Ok(None), "{text}");
        }
    }
}
