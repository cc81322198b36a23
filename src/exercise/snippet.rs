//! Texts that remember where they were written, so that an error inside a TOML string points at
//! its line and column in the file.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use super::Place;
use crate::notation::LineIndex;

#[derive(Debug)]
pub struct SourceFile {
    pub path: PathBuf,
    pub text: String,
}

impl SourceFile {
    pub fn place(&self, offset: usize) -> Place {
        let offset = (0..=offset.min(self.text.len())).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        Place { path: self.path.clone(), position: Some(LineIndex::new(&self.text).position(offset)) }
    }
}

#[derive(Clone, Debug)]
pub struct Snippet {
    file: Arc<SourceFile>,
    /// The value of a TOML string and its span, quotes included. `None` for a whole file.
    string: Option<(String, Range<usize>)>,
}

impl Snippet {
    pub fn whole(file: SourceFile) -> Self {
        Self { file: Arc::new(file), string: None }
    }

    pub fn string(file: &Arc<SourceFile>, value: &str, span: Range<usize>) -> Self {
        Self { file: file.clone(), string: Some((value.to_owned(), span)) }
    }

    pub fn text(&self) -> &str {
        self.string.as_ref().map_or(&self.file.text, |(value, _)| value)
    }

    /// Where the text opens.
    pub fn start(&self) -> Place {
        self.file.place(self.string.as_ref().map_or(0, |(_, span)| span.start))
    }

    /// Where the byte at `offset` of the text was written.
    pub fn place(&self, offset: usize) -> Place {
        self.file.place(self.in_file(offset))
    }

    /// The same as an offset in the file.
    pub fn in_file(&self, offset: usize) -> usize {
        let Some((value, span)) = &self.string else { return offset };
        let literal = self.file.text.get(span.clone()).unwrap_or_default();
        let characters = value.char_indices().take_while(|&(at, _)| at < offset).count();
        span.start + literal.len() - skip(literal, characters).len()
    }
}

/// The rest of a valid TOML string literal after `characters` of its value.
fn skip(literal: &str, characters: usize) -> &str {
    let has_escapes = literal.starts_with('"');
    let mut rest = match literal.strip_prefix("\"\"\"").or_else(|| literal.strip_prefix("'''")) {
        Some(body) => body.strip_prefix("\r\n").or_else(|| body.strip_prefix('\n')).unwrap_or(body),
        None => literal.get(1..).unwrap_or_default(),
    };
    let mut left = characters;
    loop {
        let escaped = rest.strip_prefix('\\').filter(|_| has_escapes);
        let width = match escaped.and_then(|escaped| escaped.chars().next()) {
            // A backslash at the end of a line swallows the white space after it.
            Some(' ' | '\t' | '\r' | '\n') => {
                rest = escaped.unwrap_or_default().trim_start_matches([' ', '\t', '\r', '\n']);
                continue;
            }
            Some('x') => 4,
            Some('u') => 6,
            Some('U') => 10,
            Some(_) => 2,
            None => rest.chars().next().map_or(0, char::len_utf8),
        };
        if left == 0 {
            return rest;
        }
        left -= 1;
        rest = rest.get(width..).unwrap_or_default();
    }
}
