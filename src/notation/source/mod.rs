//! From a file's bytes to text. Every file that a user writes comes in through here.

mod code_page;

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub use code_page::Clue;

/// Room for an automaton with several million rules.
pub const MAX_BYTES: u64 = 128 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LoadError {
    NotFound,
    Denied,
    Folder,
    TooLarge {
        limit: u64,
    },
    /// A kind of file that people hand in instead of text.
    Format(Format),
    /// Any other file that is not text.
    Binary,
    /// The text reads differently in Windows-1252 and in another code page, and either may be meant.
    CodePage(Clue),
    Other(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Word,
    Sheet,
    Pdf,
    Rtf,
    Image,
}

impl Format {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        const IMAGES: [&[u8]; 6] = [b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"];
        let holds = |part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
        let has_at = |at: usize, tag: &[u8]| bytes.get(at..).is_some_and(|rest| rest.starts_with(tag));
        let is_photo = has_at(4, b"ftyphei") || (has_at(0, b"RIFF") && has_at(8, b"WEBP"));
        match bytes {
            [b'P', b'K', 3, 4, ..] if holds(b"word/document") || holds(b"opendocument.text") => Some(Self::Word),
            [b'P', b'K', 3, 4, ..] if holds(b"xl/workbook") || holds(b"opendocument.spreadsheet") => Some(Self::Sheet),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Some(if holds(b"W\0o\0r\0k\0b\0") { Self::Sheet } else { Self::Word }),
            _ if has_at(0, b"%PDF-") => Some(Self::Pdf),
            _ if has_at(0, b"{\\rtf") => Some(Self::Rtf),
            _ => (is_photo || IMAGES.iter().any(|magic| has_at(0, magic))).then_some(Self::Image),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Word => "word",
            Self::Sheet => "sheet",
            Self::Pdf => "pdf",
            Self::Rtf => "rtf",
            Self::Image => "image",
        }
    }
}

impl From<std::io::Error> for LoadError {
    fn from(error: std::io::Error) -> Self {
        match error.kind() {
            ErrorKind::NotFound => Self::NotFound,
            ErrorKind::PermissionDenied => Self::Denied,
            ErrorKind::IsADirectory => Self::Folder,
            _ => Self::Other(error.to_string()),
        }
    }
}

pub struct Decoded {
    pub text: String,
    /// Why the text was read in a code page other than Windows-1252.
    pub clue: Option<Clue>,
}

pub fn load(path: &Path) -> Result<String, LoadError> {
    Ok(load_at_most(path, MAX_BYTES)?.text)
}

pub fn load_at_most(path: &Path, limit: u64) -> Result<Decoded, LoadError> {
    let file = File::open(path)?;
    if file.metadata()?.len() > limit {
        return Err(LoadError::TooLarge { limit });
    }
    read_at_most(file, limit)
}

/// For a stream, whose size is not known beforehand.
pub fn read_at_most(stream: impl Read, limit: u64) -> Result<Decoded, LoadError> {
    let mut bytes = Vec::new();
    if stream.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit {
        return Err(LoadError::TooLarge { limit });
    }
    decoded(&bytes)
}

/// Reads UTF-8, UTF-16 or a code page, and turns every line end into `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, LoadError> {
    Ok(decoded(bytes)?.text)
}

fn decoded(bytes: &[u8]) -> Result<Decoded, LoadError> {
    const LINE_ENDS: [char; 5] = ['\r', '\u{b}', '\u{85}', '\u{2028}', '\u{2029}'];
    if let Some(format) = Format::of(bytes) {
        return Err(LoadError::Format(format));
    }
    let known = encoding(bytes);
    let (text, ..) = known.unwrap_or(WINDOWS_1252).decode(bytes);
    if text.contains('\0') {
        return Err(LoadError::Binary);
    }
    let clue = if known.is_some() { None } else { code_page::detect(bytes).map_err(LoadError::CodePage)? };
    let text = clue.map_or(text, |clue| clue.page.decode(bytes));
    // A search for each character is many times faster than one for any of them.
    let has_other_ends = LINE_ENDS.into_iter().any(|end| text.contains(end));
    let text = if has_other_ends { text.replace("\r\n", "\n").replace(LINE_ENDS, "\n") } else { text.into() };
    Ok(Decoded { text, clue })
}

/// `None` for a code page that the file does not name. In UTF-16, ASCII has a zero as every other byte.
pub fn encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return Some(marked);
    }
    let head = &bytes[..bytes.len().min(512)];
    let zeros = |parity: usize| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if 4 * odd > head.len() && 8 * even <= odd => Some(UTF_16LE),
        (even, odd) if 4 * even > head.len() && 8 * odd <= even => Some(UTF_16BE),
        _ => declared_encoding(head).or_else(|| is_mostly_utf8(bytes).then_some(UTF_8)),
    }
}

/// What an XML declaration names. One that can be read as ASCII is wrong about UTF-16, and one that says UTF-8
/// often outlives an editor's saving in another encoding, so for these the bytes decide.
fn declared_encoding(head: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(head.trim_ascii_start().strip_prefix(b"<?xml")?);
    let label = head.split_once("?>")?.0.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.output_encoding() != UTF_8)
}

/// One stray byte must not turn every ε and → of a file into other letters.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let balance = |chunk: std::str::Utf8Chunk| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize - isize::from(!chunk.invalid().is_empty())
    };
    str::from_utf8(bytes).is_ok() || bytes.utf8_chunks().map(balance).sum::<isize>() >= 0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let text = "dfa\nstart: zähler\n";
        let utf16 =
            |bom: &str, order: fn(u16) -> [u8; 2]| format!("{bom}{text}").encode_utf16().flat_map(order).collect();
        let saved: [Vec<u8>; 7] = [
            format!("\u{feff}{text}").into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            WINDOWS_1252.encode(text).0.into(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("", u16::to_le_bytes),
            utf16("", u16::to_be_bytes),
        ];
        for bytes in saved {
            assert_eq!(decode(&bytes).as_deref(), Ok(text));
        }
    }

    #[test]
    fn a_stray_byte_spoils_only_itself() {
        assert_eq!(decode(&["ε // ".as_bytes(), b"\xfc"].concat()).as_deref(), Ok("ε // �"));
    }

    #[test]
    fn other_files_are_refused() {
        assert_eq!(decode(b"PK\x03\x04\x14\0\0\0\x08\0"), Err(LoadError::Binary));
        let named: [(&[u8], _); 4] = [
            (b"%PDF-1.7\n", Format::Pdf),
            (b"{\\rtf1", Format::Rtf),
            (b"\x89PNG\r\n", Format::Image),
            (b"PK\x03\x04\0word/document.xml", Format::Word),
        ];
        for (bytes, format) in named {
            assert_eq!(decode(bytes), Err(LoadError::Format(format)));
        }
        assert_eq!(read_at_most(std::io::repeat(b'a'), 10).err(), Some(LoadError::TooLarge { limit: 10 }));
    }
}
