//! A list of words, one a line, and what stands on top of it.

use super::titles::{MAX_TITLES, has_opener, words};
use super::unfenced;
use crate::notation::{Span, read_word};
use crate::words::Alphabet;

/// What a column of words is headed.
const HEADERS: &str = "word words wort wörter input inputs eingabe eingaben string strings test tests testwörter";

pub struct WordList<'a> {
    pub words: &'a str,
    /// The number of lines above `words`.
    pub offset: usize,
    /// The lines that are skipped as titles, counted from 1.
    pub titles: Vec<usize>,
    /// Whether the first word may be a title as well.
    pub is_doubtful: bool,
}

impl<'a> WordList<'a> {
    /// What `alphabet` can spell is always a word.
    pub fn read(text: &'a str, alphabet: &Alphabet) -> Self {
        let line_of = |part: &str| text[..Span::within(text, part).start].matches('\n').count();
        let foreign = |line: &str| read_word(line, alphabet).names().filter(|name| !alphabet.contains(name)).count();
        let is_title = |line: &str| {
            let is_header = |word: &str| HEADERS.split(' ').any(|header| header == word.to_lowercase());
            let is_prose = words(line).filter(|word| word.len() > 2).count() > 1
                && line.starts_with(char::is_uppercase)
                && 2 * foreign(line) > line.chars().count();
            let is_marked = line.starts_with("//") || line.starts_with("# ") || line.ends_with(':');
            foreign(line) > 2
                && (has_opener(line) || words(line).next().is_some_and(is_header) || is_marked || is_prose)
        };
        let (mut rest, mut titles) = (unfenced(text), Vec::new());
        while let Some((line, below)) = rest.split_once('\n')
            && titles.len() < MAX_TITLES
            && !below.trim().is_empty()
            && is_title(line.trim())
        {
            titles.push(line_of(line) + 1);
            // One empty line sets a title off. Any further one is the empty word.
            rest = below.strip_prefix('\n').unwrap_or(below);
        }
        let is_doubtful = rest.split_once('\n').is_some_and(|(first, below)| {
            foreign(first) > 2 && below.lines().next().is_some_and(|second| foreign(second) == 0)
        });
        Self { words: rest, offset: line_of(rest), titles, is_doubtful }
    }
}
