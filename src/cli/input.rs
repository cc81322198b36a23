//! Reads the files that commands name. Every FILE argument goes through [`text`].

use std::path::{Path, PathBuf};

use super::console::Console;
use super::snippet;
use super::status::Stop;
use crate::complexity::Instance;
use crate::locale::{Lang, tr};
use crate::model::Model;
use crate::notation::source::{self, Decoded, LoadError};
use crate::notation::{self, Context, Document, Kind, LineIndex, Posed, WordList};
use crate::report;
use crate::words::{Alphabet, RuleId};

/// What a FILE holds.
pub struct Object {
    pub kind: Kind,
    pub model: Model,
    /// What messages call the file.
    pub name: String,
    text: String,
    document: Document,
}

impl Object {
    /// A JFLAP Turing machine has no alphabet of its own, so it is read again for the symbols that it is to run on.
    pub fn expect_symbols(&mut self, symbols: impl FnOnce(&Alphabet) -> Alphabet) {
        if self.kind == Kind::Tm && notation::is_jflap(&self.text) {
            let context = Context { expected: symbols(self.model.alphabet()), ..Context::default() };
            let document = notation::read(&self.text, &context);
            if let Some(model) = document.model().cloned() {
                (self.model, self.document) = (model, document);
            }
        }
    }

    /// Tells each rule's line, counted from 1.
    pub fn lines(&self) -> impl Fn(RuleId) -> Option<usize> {
        let index = LineIndex::new(&self.text);
        move |rule| Some(index.position(self.document.rule_span(rule)?.range().start).line + 1)
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call the file.
pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "<stdin>".to_owned() } else { path.to_string_lossy().into_owned() }
}

pub fn one_standard_input<'a>(paths: impl IntoIterator<Item = &'a PathBuf>, lang: Lang) -> Result<(), Stop> {
    match paths.into_iter().filter(|path| is_standard_input(path)).count() {
        0 | 1 => Ok(()),
        _ => Err(Stop::Error(tr!(lang, "cli-standard-input-twice"))),
    }
}

fn read(path: &Path, max_bytes: u64) -> Result<Decoded, LoadError> {
    match is_standard_input(path) {
        true => source::read_at_most(std::io::stdin().lock(), max_bytes),
        false => source::load_at_most(path, max_bytes),
    }
}

pub fn unreadable(path: &Path, error: &LoadError, lang: Lang) -> Stop {
    Stop::Error(report::load_error(lang, Path::new(&name(path)), error))
}

pub fn text(path: &Path, console: &mut Console) -> Result<String, Stop> {
    let lang = console.lang;
    let Decoded { text, clue } = read(path, source::MAX_BYTES).map_err(|error| unreadable(path, &error, lang))?;
    if let Some(clue) = clue {
        console.warning(&tr!(lang, "tidy-code-page", path = name(path), line = clue.line, page = clue.page.name()));
    }
    Ok(text)
}

/// An empty line is the empty word. At the end of the list it may as well be a slip, so that is pointed out.
pub fn word_list(path: &Path, alphabet: &Alphabet, console: &mut Console) -> Result<String, Stop> {
    let (text, lang) = (text(path, console)?, console.lang);
    let WordList { words, offset, titles, is_doubtful } = WordList::read(&text, alphabet);
    for line in titles {
        console.warning(&tr!(lang, "tidy-list-title", path = name(path), line = line));
    }
    if is_doubtful {
        console.warning(&tr!(lang, "tidy-list-perhaps-title", path = name(path), line = offset + 1));
    }
    match words.lines().next_back().map(str::trim) {
        None => console.warning(&tr!(lang, "cli-run-empty-list", path = name(path))),
        Some("") => {
            console.warning(&tr!(lang, "cli-run-empty-line", path = name(path), line = offset + words.lines().count()));
        }
        Some(_) => {}
    }
    Ok(words.to_owned())
}

/// Shows the file's errors or warnings on the way.
pub fn load(path: &Path, console: &mut Console) -> Result<Object, Stop> {
    let text = text(path, console)?;
    object(path, text, console)
}

pub enum Content {
    Object(Box<Object>),
    Instance(Instance),
}

/// For the commands that take the instance of a decision problem too.
pub fn load_any(path: &Path, console: &mut Console) -> Result<Content, Stop> {
    let text = text(path, console)?;
    match Kind::from_path(path).is_none() && notation::instance_head(&text).is_some() {
        true => super::instance::read(path, &text, &Posed::default(), console).map(Content::Instance),
        false => object(path, text, console).map(|object| Content::Object(Box::new(object))),
    }
}

fn object(path: &Path, text: String, console: &mut Console) -> Result<Object, Stop> {
    let document = notation::read(
        &text,
        &Context { kind: Kind::from_path(path), accept_by: console.accept_by, ..Context::default() },
    );
    snippet::show(console, &name(path), &text, &document.diagnostics);
    let (kind, model) = document.kind.zip(document.model().cloned()).ok_or(Stop::Reported)?;
    Ok(Object { kind, model, name: name(path), text, document })
}

/// Reads the second file even if the first is bad, so that one run shows all errors.
pub fn load_both(first: &PathBuf, second: &PathBuf, console: &mut Console) -> Result<(Object, Object), Stop> {
    one_standard_input([first, second], console.lang)?;
    let [first, second] = [first, second].map(|path| load(path, console).map_err(|stop| console.report(stop)).ok());
    let (mut first, mut second) = first.zip(second).ok_or(Stop::Reported)?;
    first.expect_symbols(|_| second.model.alphabet().clone());
    second.expect_symbols(|_| first.model.alphabet().clone());
    Ok((first, second))
}
