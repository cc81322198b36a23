//! Typed access to a TOML file. A bad key or value is recorded with its place and reading goes on,
//! so that one pass finds all errors.

use std::cell::RefCell;
use std::sync::Arc;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::snippet::{Snippet, SourceFile};
use super::{ExerciseError, Expected, Fault, Place};
use crate::notation::nearest;

/// The newest format of exercise and chapter files.
pub const VERSION: i64 = 1;
/// Finding an error's line takes a pass over the file, and nobody reads more errors than these.
pub const MAX_ERRORS: usize = 20;

/// The keys of one table of a file.
pub struct Schema {
    /// The table's header; `None` for the top level.
    pub header: Option<&'static str>,
    /// In groups, so that each kind of exercise can list its own.
    pub keys: &'static [&'static [&'static str]],
}

impl Schema {
    pub fn keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.keys.iter().copied().flatten().copied()
    }

    pub fn has(&self, name: &str) -> bool {
        self.keys().any(|key| key == name)
    }
}

struct Reader {
    file: Arc<SourceFile>,
    schemas: &'static [Schema],
    errors: RefCell<Vec<(usize, Fault)>>,
}

impl Reader {
    fn fail(&self, offset: usize, fault: Fault) {
        self.errors.borrow_mut().push((offset, fault));
    }
}

/// Reads `file` with `read`, which returns `None` only after an error. `top` is the top level's
/// schema, and `schemas` are those among which a misplaced key is looked for.
pub fn read<T>(
    file: SourceFile,
    top: &Schema,
    schemas: &'static [Schema],
    read: impl FnOnce(Table) -> Option<T>,
) -> Result<T, Vec<ExerciseError>> {
    let written = Arc::new(file);
    let retyped;
    // A sound file is parsed once: the tutor reads a whole course before its first screen.
    let (file, entries) = match DeTable::parse(&written.text) {
        Ok(entries) => (&written, entries),
        Err(_) => {
            let text = super::retype::as_toml(written.text.clone());
            retyped = Arc::new(SourceFile { path: written.path.clone(), text });
            (&retyped, DeTable::parse(&retyped.text).map_err(|error| vec![syntax_error(&retyped, &error)])?)
        }
    };
    let reader = Reader { file: file.clone(), schemas, errors: RefCell::default() };
    let table = Table { reader: &reader, entries: entries.get_ref(), offset: 0 };
    // A newer file may have keys that are unknown here, and those are not its fault.
    let value = if table.is_newer() { None } else { read(table.checked(top)) };
    let mut errors = reader.errors.take();
    // A misspelt key also counts as missing; the misspelling is the more useful error.
    errors.sort_by_key(|(offset, fault)| (matches!(fault, Fault::MissingKey(_)), *offset));
    let errors = errors.into_iter().take(MAX_ERRORS).map(|(offset, fault)| file.place(offset).error(fault));
    let errors: Vec<_> = errors.collect();
    value.filter(|_| errors.is_empty()).ok_or(errors)
}

fn syntax_error(file: &SourceFile, error: &toml::de::Error) -> ExerciseError {
    let offset = error.span().map_or(0, |span| span.start);
    let before = file.text.get(..offset).unwrap_or_default();
    let at_backslash = before.ends_with('\\') || error.message().contains("escape");
    file.place(offset).error(Fault::Toml { message: error.message().to_owned(), at_backslash })
}

#[derive(Clone, Copy)]
pub struct Table<'a> {
    reader: &'a Reader,
    entries: &'a DeTable<'a>,
    offset: usize,
}

impl<'a> Table<'a> {
    pub fn get(self, key: &'static str) -> Option<Field<'a>> {
        self.entries.get(key).map(|value| Field { reader: self.reader, key, value })
    }

    pub fn require(self, key: &'static str) -> Option<Field<'a>> {
        self.get(key).or_else(|| {
            self.reader.fail(self.offset, Fault::MissingKey(key));
            None
        })
    }

    pub fn fail(self, fault: Fault) {
        self.reader.fail(self.offset, fault);
    }

    fn is_newer(self) -> bool {
        let Some(field) = self.get("version") else { return false };
        match field.integer() {
            Some(1..=VERSION) => {}
            Some(version) if version > VERSION => {
                field.fail(Fault::NewerVersion(version));
                return true;
            }
            _ => field.fail(Fault::BadValue { key: field.key, expected: Expected::Count }),
        }
        false
    }

    fn checked(self, schema: &Schema) -> Self {
        for name in self.entries.keys().filter(|name| !schema.has(name.get_ref())) {
            let key = name.get_ref().to_string();
            let fault = match self.reader.schemas.iter().find(|other| other.has(&key)) {
                Some(other) => Fault::MisplacedKey { key, table: other.header },
                None => Fault::UnknownKey {
                    near: nearest(&key, schema.keys()).map(String::from),
                    key,
                    known: schema.keys().collect(),
                },
            };
            self.reader.fail(name.span().start, fault);
        }
        self
    }
}

/// A key's value, or one item of its list. The getters record an error if they return `None`.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    reader: &'a Reader,
    key: &'static str,
    value: &'a Spanned<DeValue<'a>>,
}

impl<'a> Field<'a> {
    pub fn key(self) -> &'static str {
        self.key
    }

    pub fn fail(self, fault: Fault) {
        self.reader.fail(self.value.span().start, fault);
    }

    /// The error is at the byte `offset` of the value, which is a string.
    pub fn fail_within(self, offset: usize, fault: Fault) {
        self.reader.fail(self.as_snippet().map_or(self.value.span().start, |text| text.in_file(offset)), fault);
    }

    pub fn expect<T>(self, value: Option<T>, expected: Expected) -> Option<T> {
        if value.is_none() {
            self.fail(Fault::BadValue { key: self.key, expected });
        }
        value
    }

    pub fn place(self) -> Place {
        self.reader.file.place(self.value.span().start)
    }

    pub fn is_list(self) -> bool {
        self.value.get_ref().as_array().is_some()
    }

    pub fn as_str(self) -> Option<&'a str> {
        self.value.get_ref().as_str()
    }

    fn as_snippet(self) -> Option<Snippet> {
        self.as_str().map(|text| Snippet::string(&self.reader.file, text, self.value.span()))
    }

    pub fn integer(self) -> Option<i64> {
        let integer = self.value.get_ref().as_integer()?;
        i64::from_str_radix(integer.as_str(), integer.radix()).ok()
    }

    /// Prose: not blank, and without the white space around it.
    pub fn text(self) -> Option<String> {
        let text = self.as_str().map(str::trim).filter(|text| !text.is_empty());
        self.expect(text.map(str::to_owned), Expected::Text)
    }

    pub fn snippet(self) -> Option<Snippet> {
        self.expect(self.as_snippet(), Expected::Text)
    }

    pub fn flag(self) -> Option<bool> {
        self.expect(self.value.get_ref().as_bool(), Expected::Flag)
    }

    pub fn count(self) -> Option<usize> {
        let count = self.integer().and_then(|count| usize::try_from(count).ok());
        self.expect(count.filter(|&count| count > 0), Expected::Count)
    }

    pub fn number(self) -> Option<f64> {
        let float = || self.value.get_ref().as_float()?.as_str().parse().ok();
        self.integer().map(|number| number as f64).or_else(float)
    }

    pub fn points(self) -> Option<f64> {
        self.expect(self.number().filter(|points| points.is_finite() && *points > 0.0), Expected::Points)
    }

    /// The one of `choices` that the value names, in any letter case.
    pub fn choice<T: Copy>(self, choices: &[T], name: impl Fn(T) -> &'static str) -> Option<T> {
        let written = self.as_str().unwrap_or_default();
        let found = choices.iter().copied().find(|&choice| name(choice).eq_ignore_ascii_case(written));
        let choices: Vec<_> = choices.iter().copied().map(name).collect();
        self.expect(
            found,
            Expected::OneOf { near: nearest(written, choices.iter().copied()).map(String::from), choices },
        )
    }

    pub fn items(self, expected: Expected) -> Vec<Self> {
        let array = self.expect(self.value.get_ref().as_array(), expected);
        array.into_iter().flat_map(|array| array.iter()).map(|value| Self { value, ..self }).collect()
    }

    /// The items of a list that must not be empty.
    pub fn filled_items(self, expected: Expected) -> Vec<Self> {
        if self.value.get_ref().as_array().is_some_and(|array| array.is_empty()) {
            self.fail(Fault::BadValue { key: self.key, expected: expected.clone() });
        }
        self.items(expected)
    }

    pub fn snippets(self) -> Vec<Snippet> {
        let items = self.items(Expected::Texts).into_iter();
        items.filter_map(|item| item.expect(item.as_snippet(), Expected::Texts)).collect()
    }

    pub fn texts(self) -> Vec<String> {
        self.items(Expected::Texts).into_iter().filter_map(Self::text).collect()
    }

    pub fn table(self, schema: &Schema) -> Option<Table<'a>> {
        self.table_or(schema, Expected::Table)
    }

    pub fn tables(self, schema: &Schema) -> Vec<Table<'a>> {
        self.items(Expected::Tables).into_iter().filter_map(|item| item.table_or(schema, Expected::Tables)).collect()
    }

    fn table_or(self, schema: &Schema, expected: Expected) -> Option<Table<'a>> {
        let entries = self.expect(self.value.get_ref().as_table(), expected)?;
        Some(Table { reader: self.reader, entries, offset: self.value.span().start }.checked(schema))
    }
}
