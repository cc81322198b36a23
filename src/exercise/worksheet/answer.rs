//! The plain-text form of a worksheet: lines `name = value`. The lines after one continue its value.

use indexmap::IndexMap;

use super::key::{self, canonical};
use super::{Kind, kinds, tidy};
use crate::notation::respell_word;
use crate::words::Alphabet;

/// The word on an answer's first line, before the kind's name.
pub const HEAD: &str = "worksheet";
/// Far more than a task takes as comments.
const MOST_HEADING_LINES: usize = 500;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answer {
    /// By canonical name.
    entries: IndexMap<String, Entry>,
    /// The kind that the first line names.
    pub kind: Option<String>,
    /// Further values for names that have a different one already.
    pub rivals: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    /// As it is written.
    pub key: String,
    /// What follows the `=`, and then the continuing lines with their comments.
    pub value: String,
    /// Counted from 0.
    pub line: usize,
}

impl Entry {
    /// The value on the name's own line.
    pub fn first_line(&self) -> &str {
        uncommented(self.value.lines().next().unwrap_or_default())
    }

    /// The numbers of the continuing lines that hold more than a comment.
    pub fn further_lines(&self) -> impl Iterator<Item = usize> {
        (self.line..)
            .zip(self.value.lines())
            .skip(1)
            .filter(|(_, line)| !uncommented(line).is_empty())
            .map(|(at, _)| at)
    }

    pub fn is_blank(&self) -> bool {
        self.value.lines().all(|line| uncommented(line).is_empty())
    }
}

impl Answer {
    /// Whatever stands before the first entry, such as a student's name, is passed over.
    pub fn read(text: &str) -> Self {
        let (mut answer, mut open) = (Self::default(), None::<(Entry, usize)>);
        for (line, written) in text.lines().enumerate() {
            let written = &*tidy::line(written);
            let indent = written.chars().take_while(|letter| letter.is_whitespace()).count();
            let is_inside = open.as_ref().is_some_and(|(entry, own)| indent > own + 1 && entry.first_line().is_empty());
            match (split(written).filter(|_| !is_inside), &mut open) {
                (Some((key, value)), _) => {
                    let entry = Entry { key: key.into(), value: value.trim().into(), line };
                    open.replace((entry, indent)).into_iter().for_each(|(done, _)| answer.add(done));
                }
                // The comments of the form stand at the margin, and belong to no value.
                (None, Some((entry, own))) if indent <= *own && uncommented(written).is_empty() => {
                    entry.value.push('\n')
                }
                (None, Some((entry, _))) => entry.value.extend(["\n", written.trim()]),
                (None, None) => {
                    answer.kind =
                        answer.kind.or_else(|| named_kind(written).filter(|name| kinds::named(name).is_some()))
                }
            }
        }
        open.into_iter().for_each(|(done, _)| answer.add(done));
        answer
    }

    fn add(&mut self, mut entry: Entry) {
        entry.value.truncate(entry.value.trim_end().len());
        let name = canonical(&entry.key);
        match self.entries.get(&name).filter(|known| !known.is_blank()) {
            Some(known) if entry.is_blank() || known.value == entry.value => {}
            Some(_) => self.rivals.push(entry),
            None => drop(self.entries.insert(name, entry)),
        }
    }

    pub fn set(&mut self, key: &str, value: impl Into<String>) {
        let name = canonical(key);
        self.rivals.retain(|rival| canonical(&rival.key) != name);
        let line = self.entries.get(&name).map_or(self.entries.len(), |entry| entry.line);
        self.entries.insert(name, Entry { key: key.into(), value: value.into(), line });
    }

    /// `None` if it is missing or blank.
    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries.get(&canonical(key)).filter(|entry| !entry.is_blank())
    }

    /// The value of an entry of one line.
    pub fn line(&self, key: &str) -> Option<&str> {
        self.entry(key).map(Entry::first_line).filter(|value| !value.is_empty())
    }

    /// The value of an entry of several lines.
    pub fn block(&self, key: &str) -> Option<&str> {
        self.entry(key).map(|entry| entry.value.trim_start())
    }

    /// Those that are not blank, in the order of the text.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.values().filter(|entry| !entry.is_blank())
    }
}

impl<K: AsRef<str>, V: Into<String>> FromIterator<(K, V)> for Answer {
    fn from_iter<T: IntoIterator<Item = (K, V)>>(pairs: T) -> Self {
        let mut answer = Self::default();
        pairs.into_iter().for_each(|(key, value)| answer.set(key.as_ref(), value));
        answer
    }
}

pub fn uncommented(line: &str) -> &str {
    line.split("//").next().unwrap_or_default().trim()
}

/// A rule, a step or an inequality that holds `=` opens no entry.
fn split(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once('=')?;
    let key = tidy::without_list_mark(key);
    let is_name = !["//", "->", "→", "::", "⊢", "|-", "⇒"].iter().any(|sign| key.contains(sign));
    let key = key.trim().trim_end_matches(':').trim_end();
    (is_name && !key.ends_with(['<', '>']) && !value.starts_with('>') && (1..=key::LONGEST).contains(&key.len()))
        .then_some((key, value))
}

fn named_kind(line: &str) -> Option<String> {
    let line = tidy::without_list_mark(uncommented(line)).trim_start_matches(['#', ' ']).to_lowercase();
    let kind = [HEAD, "arbeitsblatt"].into_iter().find_map(|head| line.strip_prefix(head))?;
    let kind = kind.strip_prefix([':', ' ', '\t'])?.trim_start_matches([':', ' ', '\t']);
    Some(respell_word(kind, &Alphabet::default()).into_owned())
}

/// The kind that a text names above its first entry.
pub fn declared_kind(text: &str) -> Option<&'static Kind> {
    let top = text.lines().take(MOST_HEADING_LINES).map(tidy::line).take_while(|line| split(line).is_none());
    top.filter_map(|line| named_kind(&line)).find_map(|name| kinds::named(&name))
}
