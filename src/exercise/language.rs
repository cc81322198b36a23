//! A language that an exercise file states in the notation. It is parsed on first use.

use std::path::Path;
use std::sync::OnceLock;

use super::fields::{Field, MAX_ERRORS, Table};
use super::folder::Volume;
use super::snippet::Snippet;
use super::{ExerciseError, Expected, Fault};
use crate::model::Model;
use crate::notation::{self, Context, Diagnostic, Document, Kind, Problem, Syntax, read_word};
use crate::words::Alphabet;

#[derive(Debug)]
pub struct Language {
    key: &'static str,
    text: Snippet,
    context: Context,
    parsed: OnceLock<Result<Model, Vec<ExerciseError>>>,
}

/// What the keys `answer`, `alphabet` and `syntax` say about every text of the exercise.
pub fn declared(top: Table, kind: Option<Kind>) -> Context {
    let syntax = top.get("syntax").and_then(|field| field.choice(&[Syntax::Textbook, Syntax::Posix], Syntax::name));
    Context { kind, alphabet: top.get("alphabet").map(alphabet), syntax, judged: true, ..Context::default() }
}

fn alphabet(field: Field) -> Alphabet {
    let is_symbol = |name: &&str| {
        !name.contains(|c: char| c.is_whitespace() || c.is_control())
            && !read_word(name, &Alphabet::default()).symbols.is_empty()
    };
    let mut alphabet = Alphabet::default();
    for item in field.filled_items(Expected::Symbols) {
        let Some(name) = item.expect(item.as_str().filter(is_symbol), Expected::Symbols) else { continue };
        if alphabet.contains(name) {
            item.fail(Fault::Repeated { key: field.key(), value: name.to_owned() });
        }
        alphabet.intern(name);
    }
    alphabet
}

impl Language {
    fn new(key: &'static str, text: Snippet, context: Context) -> Self {
        Self { key, text, context, parsed: OnceLock::new() }
    }

    pub fn of_field(field: Field, context: &Context) -> Option<Self> {
        Some(Self::new(field.key(), field.snippet()?, context.clone()))
    }

    /// From `language` or `language_file`.
    pub fn read(top: Table, context: &Context, volume: Volume, exercise: &Path) -> Option<Self> {
        let Some(field) = top.get("language_file") else { return Self::of_field(top.require("language")?, context) };
        if top.get("language").is_some() {
            field.fail(Fault::TwoLanguages);
        }
        let path = exercise.parent().unwrap_or(exercise).join(field.text()?);
        let file = volume.read(&path).map_err(|fault| field.fail(fault)).ok()?;
        let context = Context { kind: Kind::from_path(&path).or(context.kind), ..context.clone() };
        Some(Self::new("language", Snippet::whole(file), context))
    }

    pub fn model(&self) -> Result<&Model, &[ExerciseError]> {
        self.parsed.get_or_init(|| self.parse()).as_ref().map_err(Vec::as_slice)
    }

    /// The declared alphabet, or else the model's. `None` only for a faulty exercise.
    pub fn alphabet(&self) -> Option<&Alphabet> {
        self.context.alphabet.as_ref().or_else(|| self.model().ok().map(Model::alphabet))
    }

    /// An error in the text as a whole.
    pub fn error(&self, fault: impl FnOnce(&'static str) -> Fault) -> Vec<ExerciseError> {
        vec![self.text.start().error(fault(self.key))]
    }

    fn parse(&self) -> Result<Model, Vec<ExerciseError>> {
        let (model, document) = read_model(self.key, &self.text, &self.context)?;
        // A mere warning elsewhere, but here it would make every verdict wrong.
        let is_foreign = |diagnostic: &&Diagnostic| matches!(diagnostic.problem, Problem::ForeignSymbol { .. });
        if let Some(diagnostic) = document.diagnostics.iter().find(is_foreign).cloned() {
            let place = self.text.place(diagnostic.span.start);
            return Err(vec![place.error(Fault::Notation { key: self.key, diagnostic, assumed: None })]);
        }
        let declared = self.context.alphabet.as_ref();
        match declared.and_then(|own| model.alphabet().iter().find(|name| !own.contains(name))) {
            Some(symbol) => Err(self.error(|key| Fault::ForeignSymbol { key, symbol: symbol.to_owned() })),
            None => Ok(model),
        }
    }
}

/// Reads the notation under `key`, with its errors placed in the exercise's file.
pub fn read_model(
    key: &'static str,
    text: &Snippet,
    context: &Context,
) -> Result<(Model, Document), Vec<ExerciseError>> {
    let document = notation::read(text.text(), context);
    if let Some(model) = document.model() {
        return Ok((model.clone(), document));
    }
    let assumed = context.kind.filter(|_| notation::declared_kind(text.text()).is_none());
    let errors = document.errors().take(MAX_ERRORS).enumerate().map(|(index, diagnostic)| {
        let fault = Fault::Notation { key, diagnostic: diagnostic.clone(), assumed: assumed.filter(|_| index == 0) };
        text.place(diagnostic.span.start).error(fault)
    });
    Err(errors.collect())
}
