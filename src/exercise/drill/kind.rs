//! What can be drilled: building an object for a language, and every worksheet that has a generator.

use std::fmt;

use super::file::Content;
use super::{Level, build};
use crate::exercise::{Exercise, worksheet};
use crate::locale::{self, Arguments, Lang, Phrase};
use crate::notation;
use crate::words::Dice;

#[derive(Clone, Copy)]
pub struct Kind(Source);

#[derive(Clone, Copy)]
enum Source {
    Build(notation::Kind, build::Generator),
    Worksheet(&'static str, fn(&mut Dice, Level) -> toml::Table),
}

impl Kind {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let objects = build::GENERATORS.into_iter().map(|(answer, generate)| Source::Build(answer, generate));
        let sheets = worksheet::kinds::ALL.iter().filter_map(|kind| Some(Source::Worksheet(kind.name, kind.generate?)));
        objects.chain(sheets).map(Self)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|kind| kind.name() == name)
    }

    /// The drills that practise what an exercise asks for.
    pub fn practising(exercise: &Exercise) -> Option<Self> {
        Self::named(exercise.answer.map_or(exercise.kind(), notation::Kind::name))
    }

    pub fn name(self) -> &'static str {
        match self.0 {
            Source::Build(answer, _) => answer.name(),
            Source::Worksheet(name, _) => name,
        }
    }

    pub fn is_worksheet(self) -> bool {
        matches!(self.0, Source::Worksheet(..))
    }

    pub fn title(self) -> Phrase {
        Phrase::worded(|lang| locale::text(lang, &self.key()))
    }

    /// What every drill of this kind asks for.
    pub fn task(self) -> Phrase {
        self.attribute("task").unwrap_or_else(|| self.title())
    }

    fn key(self) -> String {
        format!("kind-{}", self.name())
    }

    fn attribute(self, name: &str) -> Option<Phrase> {
        let said = |lang| locale::lookup(lang, &self.key(), Some(name), &Arguments::new());
        said(Lang::En).map(|_| Phrase::worded(|lang| said(lang).unwrap_or_default()))
    }

    pub(super) fn generate(self, dice: &mut Dice, level: Level) -> Content {
        match self.0 {
            Source::Build(_, generate) => generate(dice, level),
            Source::Worksheet(name, generate) => Content {
                task: self.task(),
                hints: self.attribute("hint").into_iter().collect(),
                idea: None,
                matter: vec![("kind", name.into()), ("given", generate(dice, level).into())],
                extras: Vec::new(),
            },
        }
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Kind {}

impl fmt::Debug for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
