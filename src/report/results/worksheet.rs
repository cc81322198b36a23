//! Reads Moodle's grading worksheet. Cells are kept as ranges of the file's bytes, so that filling
//! in some leaves all others exactly as they were.

use std::ops::Range;
use std::path::Path;

use encoding_rs::{UTF_8, WINDOWS_1252};

use crate::locale::{Lang, tr};
use crate::notation::source::{self, Format, LoadError};
use crate::report::load_error;

const BOM: &[u8] = b"\xef\xbb\xbf";
const DELIMITERS: [u8; 4] = *b",;\t:";
/// The header is looked for in so many lines.
const TOP_LINES: usize = 10;

/// The titles of the columns that matter.
#[derive(Clone, Copy)]
pub struct Headers<'a> {
    pub id: &'a str,
    pub grade: &'a str,
    pub maximum: &'a str,
    pub feedback: Option<&'a str>,
}

const KNOWN: [Headers; 2] = [
    Headers { id: "Identifier", grade: "Grade", maximum: "Maximum Grade", feedback: Some("Feedback comments") },
    Headers { id: "ID", grade: "Bewertung", maximum: "Bestwertung", feedback: Some("Feedback als Kommentar") },
];
const NAME_HEADERS: [&str; 2] = ["Full name", "Vollständiger Name"];

pub struct Worksheet {
    pub(super) bytes: Vec<u8>,
    pub(super) delimiter: u8,
    /// Otherwise a spreadsheet has saved it as Windows-1252.
    pub(super) is_utf8: bool,
    pub(super) rows: Vec<Row>,
}

pub(super) struct Row {
    /// The digits that end the identifier.
    pub id: String,
    pub name: String,
    pub maximum: f64,
    pub has_decimal_comma: bool,
    pub old_grade: String,
    pub grade: Range<usize>,
    pub feedback: Option<Range<usize>>,
}

impl Worksheet {
    /// Whether a text is meant as a worksheet, even if it cannot be read as one.
    pub fn is_evident(text: &str) -> bool {
        let top = text.lines().take(TOP_LINES).collect::<String>().to_lowercase();
        KNOWN.iter().any(|known| top.contains(&known.maximum.to_lowercase()))
    }

    /// The name and the id in each row.
    pub fn participants(&self) -> impl Iterator<Item = (&str, &str)> {
        self.rows.iter().map(|row| (row.name.as_str(), row.id.as_str()))
    }

    /// The error is a sentence that calls the file `path`.
    pub fn read(bytes: Vec<u8>, headers: Option<Headers>, path: &str, lang: Lang) -> Result<Self, String> {
        if let Some(format) = Format::of(&bytes) {
            return Err(load_error(lang, Path::new(path), &LoadError::Format(format)));
        }
        // Moodle's upload expects UTF-8, and cells cannot be found in the bytes of UTF-16.
        let bytes = match source::encoding(&bytes) {
            Some(encoding) if !encoding.is_ascii_compatible() => [BOM, encoding.decode(&bytes).0.as_bytes()].concat(),
            _ => bytes,
        };
        let is_utf8 = source::encoding(&bytes) == Some(UTF_8);
        let top = if bytes.starts_with(BOM) { BOM.len() } else { 0 };
        let grades = headers.map_or(KNOWN.map(|known| known.grade), |headers| [headers.grade; 2]);
        let (start, delimiter) = find_header(&bytes, top, grades, is_utf8);
        // What stands above the header goes, as Moodle would take it for the header.
        let skipped = line_starts(&bytes[..start]).count();
        let bytes = [&bytes[..top], &bytes[start..]].concat();
        let (start, line) = (top, |at: usize| skipped + line_starts(&bytes[..at]).count() + 1);
        let record = |at| {
            record(&bytes, at, delimiter)
                .ok_or_else(|| tr!(lang, "teaching-worksheet-quote", path = path, line = line(at)))
        };
        let text = |cell: &Range<usize>| content(&bytes[cell.clone()], is_utf8);

        let (header, mut next) = record(start)?;
        let titles: Vec<String> = header.iter().map(|cell| text(cell).to_lowercase()).collect();
        let find = |title: &str| titles.iter().position(|own| *own == title.trim().to_lowercase());
        let is_german = headers.is_none() && find(KNOWN[1].grade).is_some();
        let headers = headers.unwrap_or(KNOWN[usize::from(is_german)]);
        let require =
            |title| find(title).ok_or_else(|| tr!(lang, "teaching-worksheet-no-column", path = path, column = title));
        let (id, grade, maximum) = (require(headers.id)?, require(headers.grade)?, require(headers.maximum)?);
        let (feedback, name) = (headers.feedback.and_then(find), NAME_HEADERS.into_iter().find_map(find));
        if grade == id || grade == maximum || [id, grade, maximum].map(Some).contains(&feedback) {
            return Err(tr!(lang, "teaching-worksheet-columns"));
        }

        let mut rows = Vec::new();
        while next < bytes.len() {
            let (at, (cells, after)) = (next, record(next)?);
            next = after;
            if cells.iter().all(|cell| text(cell).is_empty()) {
                continue;
            }
            if cells.len() < header.len() {
                return Err(tr!(lang, "teaching-worksheet-short", path = path, line = line(at)));
            }
            let (identifier, best) = (text(&cells[id]), text(&cells[maximum]));
            let Some(maximum) = decimal(&best).filter(|&maximum| maximum > 0.0) else {
                return Err(tr!(lang, "teaching-worksheet-maximum", path = path, line = line(at), cell = best));
            };
            rows.push(Row {
                id: identifier.rsplit(|c: char| !c.is_ascii_digit()).next().unwrap_or_default().to_owned(),
                name: name.map_or(identifier, |name| text(&cells[name])),
                maximum,
                has_decimal_comma: best.contains(',') || (is_german && !best.contains('.')),
                old_grade: text(&cells[grade]),
                grade: cells[grade].clone(),
                feedback: feedback.map(|feedback| cells[feedback].clone()),
            });
        }
        Ok(Self { bytes, delimiter, is_utf8, rows })
    }
}

/// Where each line but the first starts.
fn line_starts(bytes: &[u8]) -> impl Iterator<Item = usize> {
    let ends_line = |&at: &usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
    (0..bytes.len()).filter(ends_line).map(|at| at + 1)
}

/// The start and the delimiter of the first line with a column of `grades`, or else of the first line.
fn find_header(bytes: &[u8], top: usize, grades: [&str; 2], is_utf8: bool) -> (usize, u8) {
    let cells = |start, delimiter| record(bytes, start, delimiter).map_or(Vec::new(), |(cells, _)| cells);
    let split = |start| {
        (start, DELIMITERS.into_iter().rev().max_by_key(|&delimiter| cells(start, delimiter).len()).unwrap_or(b','))
    };
    let is_header = |&(start, delimiter): &(usize, u8)| {
        let titles = cells(start, delimiter).into_iter().map(|cell| content(&bytes[cell], is_utf8).to_lowercase());
        let titles: Vec<String> = titles.filter(|title| !title.is_empty()).collect();
        titles.len() > 2 && grades.iter().any(|grade| titles.contains(&grade.trim().to_lowercase()))
    };
    let starts = [top].into_iter().chain(line_starts(bytes)).take(TOP_LINES);
    starts.map(split).find(is_header).unwrap_or_else(|| split(top))
}

pub(super) fn decimal(text: &str) -> Option<f64> {
    text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

/// The cells of the record at `start`, with their quotes, and where the next one starts. `None` if
/// a quote is not closed. The `csv` crate does not tell where a cell is.
fn record(bytes: &[u8], start: usize, delimiter: u8) -> Option<(Vec<Range<usize>>, usize)> {
    let (mut cells, mut from, mut is_quoted) = (Vec::new(), start, false);
    for (at, &byte) in bytes.iter().enumerate().skip(start) {
        if byte == b'"' && bytes[from] == b'"' {
            is_quoted = !is_quoted;
        } else if !is_quoted && [delimiter, b'\r', b'\n'].contains(&byte) {
            cells.push(from..at);
            from = at + 1;
            if byte != delimiter {
                return Some((cells, from + usize::from(bytes[at..].starts_with(b"\r\n"))));
            }
        }
    }
    cells.push(from..bytes.len());
    (!is_quoted).then_some((cells, bytes.len()))
}

fn content(cell: &[u8], is_utf8: bool) -> String {
    let text = if is_utf8 { String::from_utf8_lossy(cell) } else { WINDOWS_1252.decode_without_bom_handling(cell).0 };
    let text = text.replace('\u{a0}', " ");
    match text.trim().strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\"").trim().to_owned(),
        None => text.trim().to_owned(),
    }
}
