//! A form with its answer, and the ways from one of its entries to another.

use super::memo::Memo;
use crate::exercise::worksheet::{Answer, Field, Form, Input, Section, canonical};
use crate::tui::widgets::Lines;

pub struct Paper {
    pub form: Form,
    pub answer: Answer,
    /// In the order of work, and then those that the form does not ask for.
    pub entries: Vec<Entry>,
    /// The lines of each section that is only shown.
    pub shown: Memo<Vec<Lines>>,
}

pub struct Entry {
    pub field: Field,
    /// One past the form's last section for an entry that it does not ask for.
    pub section: usize,
    pub row: usize,
    pub column: usize,
}

impl Paper {
    pub fn new(form: Form, answer: Answer) -> Self {
        let mut entries = Vec::new();
        for (section, content) in form.sections.iter().enumerate() {
            match content {
                Section::Shown(_) => {}
                Section::Question { field, .. } => {
                    entries.push(Entry { field: field.clone(), section, row: 0, column: 0 })
                }
                Section::Grid { rows, .. } => {
                    for (row, content) in rows.iter().enumerate() {
                        let entry = |(column, cell): (usize, &Option<Field>)| {
                            Some(Entry { field: cell.clone()?, section, row, column })
                        };
                        entries.extend(content.cells.iter().enumerate().filter_map(entry));
                    }
                }
            }
        }
        for (row, stray) in form.strays(&answer).into_iter().enumerate() {
            let is_block = stray.value.trim().contains('\n');
            let input = if is_block { Input::Block { kind: None, starter: String::new() } } else { Input::Line };
            let field = Field { key: stray.key.clone(), input };
            entries.push(Entry { field, section: form.sections.len(), row, column: 0 });
        }
        Self { form, answer, entries, shown: Memo::default() }
    }

    pub fn value(&self, name: &str) -> &str {
        self.answer.block(name).unwrap_or_default()
    }

    /// What an entry shows: an empty block has its starter, and any other entry one line.
    pub fn draft<'a>(&'a self, field: &'a Field) -> &'a str {
        match (&field.input, self.value(&field.key)) {
            (Input::Block { starter, .. }, "") => starter.trim_end(),
            (Input::Block { .. }, value) => value,
            (_, value) => value.lines().next().unwrap_or_default(),
        }
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        let name = canonical(name);
        self.entries.iter().position(|entry| canonical(&entry.field.key) == name)
    }

    /// The entries that the form asks for.
    pub fn asked(&self) -> &[Entry] {
        &self.entries[..self.entries.partition_point(|entry| entry.section < self.form.sections.len())]
    }

    pub fn filled(&self) -> usize {
        self.asked().iter().filter(|entry| !self.value(&entry.field.key).is_empty()).count()
    }

    pub fn first_empty(&self) -> Option<usize> {
        self.asked().iter().position(|entry| self.value(&entry.field.key).is_empty())
    }

    /// The order of work ends with the form, and what is left over after it is reached only by choice.
    pub fn after(&self, from: usize) -> Option<usize> {
        Some(from + 1).filter(|&next| next != self.asked().len() && next < self.entries.len())
    }

    pub fn beside(&self, from: usize, by: isize) -> Option<usize> {
        let to = from.checked_add_signed(by)?;
        (self.line_of(from)? == self.line_of(to)?).then_some(to)
    }

    /// The nearest column of the next row that has an entry.
    pub fn above_or_below(&self, from: usize, by: isize) -> Option<usize> {
        let (start, column) = (self.line_of(from)?, self.entries.get(from)?.column);
        let ahead = std::iter::successors(Some(from), |number| number.checked_add_signed(by));
        let ahead = ahead.map_while(|number| Some((number, self.entries.get(number)?)));
        let mut ahead = ahead.skip_while(|(_, entry)| (entry.section, entry.row) == start).peekable();
        let line = self.line_of(ahead.peek()?.0)?;
        let row = ahead.take_while(|(_, entry)| (entry.section, entry.row) == line);
        row.min_by_key(|(_, entry)| entry.column.abs_diff(column)).map(|(number, _)| number)
    }

    fn line_of(&self, number: usize) -> Option<(usize, usize)> {
        self.entries.get(number).map(|entry| (entry.section, entry.row))
    }
}
