//! The settings file in the store's folder. A faulty entry is reported and left out; the others hold.

mod source;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

pub use source::{Entry, Fault, Flaw, Source};
use toml_edit::{DocumentMut, Value};

use super::{Problem, Store, write_atomically};
use crate::locale::Lang;

const NAMES: [&str; 6] = ["version", "theme", "language", "ascii", "mouse", "keys"];

/// What is `None` is left to the environment.
#[derive(Debug, Default)]
pub struct Settings {
    pub path: Option<PathBuf>,
    /// With its line.
    pub theme: Option<(String, usize)>,
    pub language: Option<Lang>,
    pub ascii: Option<bool>,
    pub mouse: Option<bool>,
    pub keys: Vec<Rebinding>,
    pub faults: Vec<Fault>,
}

/// A line of `[keys]`. Only the tutor knows which commands and keys there are.
#[derive(Debug)]
pub struct Rebinding {
    pub command: String,
    pub keys: Vec<String>,
    pub line: usize,
}

/// What the tutor writes to the file.
#[derive(Clone, Debug)]
pub enum Choice {
    Theme(String),
    Language(Lang),
}

#[derive(Debug)]
pub enum NotSaved {
    /// The file is left as it is.
    Faulty(Fault),
    Store(Problem),
}

impl Settings {
    pub fn fault(&self, line: usize, flaw: Flaw) -> Fault {
        Fault { path: self.path.clone(), line: Some(line), flaw }
    }

    fn take(&mut self, entry: Entry) -> Result<(), Fault> {
        let is_auto = entry.item.as_str() == Some("auto");
        let switch = |expected| entry.item.as_bool().ok_or_else(|| entry.expected(expected));
        match entry.name {
            "version" => {}
            "theme" | "language" | "ascii" if is_auto => {}
            "theme" => self.theme = Some((entry.text()?.into(), entry.line())),
            "language" => {
                let language = entry.item.as_str().and_then(Lang::from_code);
                self.language = Some(language.ok_or_else(|| entry.expected("language"))?);
            }
            "ascii" => self.ascii = Some(switch("switch-or-auto")?),
            "mouse" => self.mouse = Some(switch("switch")?),
            "keys" => entry.table()?.into_iter().for_each(|entry| self.take_keys(entry)),
            name => return Err(entry.fault(Flaw::unknown("setting", name, NAMES))),
        }
        Ok(())
    }

    fn take_keys(&mut self, entry: Entry) {
        let keys = match entry.item.as_array() {
            Some(keys) => keys.iter().map(|key| key.as_str().map(String::from)).collect(),
            None => entry.item.as_str().map(|key| vec![key.to_owned()]),
        };
        match keys {
            Some(keys) => self.keys.push(Rebinding { command: entry.name.into(), keys, line: entry.line() }),
            // TOML puts every line after `[keys]` into that table.
            None if NAMES.contains(&entry.name) => self.faults.push(entry.expected("above-keys")),
            None => self.faults.push(entry.expected("keys")),
        }
    }
}

impl Store {
    pub fn settings_path(&self) -> Option<PathBuf> {
        self.home.as_ref().map(|home| home.join("settings.toml"))
    }

    /// Where the user's own themes are.
    pub fn themes_folder(&self) -> Option<PathBuf> {
        self.home.as_ref().map(|home| home.join("themes"))
    }

    pub fn settings(&self) -> Settings {
        let mut settings = Settings { path: self.settings_path(), ..Settings::default() };
        match settings.path.as_deref().map_or(Ok(None), Source::read) {
            Ok(source) => {
                for entry in source.iter().flat_map(Source::entries) {
                    let fault = settings.take(entry).err();
                    settings.faults.extend(fault);
                }
            }
            Err(fault) => settings.faults.push(fault),
        }
        settings
    }

    /// Changes one value, and keeps all else that the file holds.
    pub fn save_choice(&self, choice: &Choice) -> Result<(), NotSaved> {
        let path = self.settings_path().ok_or(NotSaved::Store(Problem::NoHome))?;
        let source = Source::read(&path).map_err(NotSaved::Faulty)?;
        let mut document = source.map_or_else(DocumentMut::new, Source::into_document);
        let (name, mut value) = match choice {
            Choice::Theme(name) => ("theme", Value::from(name.as_str())),
            Choice::Language(lang) => ("language", Value::from(lang.code())),
        };
        if let Some(old) = document.get(name).and_then(|item| item.as_value()) {
            *value.decor_mut() = old.decor().clone();
        }
        document.entry("version").or_insert(toml_edit::value(source::VERSION));
        document[name] = value.into();
        let written = write_atomically(&path, document.to_string().as_bytes());
        written.map_err(|error| NotSaved::Store(Problem::unwritable(&path, error)))
    }
}
