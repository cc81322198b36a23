//! Drills: exercises that are made from a kind, a level and a seed, the same on every machine.
//!
//! A generator writes an exercise file, which is then read like any other.

mod build;
mod file;
mod kind;
pub mod random;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use kind::Kind;

use super::folder::Volume;
use super::snippet::SourceFile;
pub use super::worksheet::Level;
use super::{Exercise, ExerciseError, Origin};
use crate::locale::{Phrase, phrase};
use crate::words::Dice;

const PREFIX: &str = "drill-";
/// Seeds that follow each other can give the same instance. So many are tried for a different one.
const MOST_REPEATS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drill {
    pub kind: Kind,
    pub level: Level,
    pub seed: u64,
}

/// Where a generated exercise comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub drill: Drill,
    /// Its exercise file.
    pub text: String,
}

impl Drill {
    /// `drill-subsets-2-17`
    pub fn id(self) -> String {
        format!("{PREFIX}{}-{}-{}", self.kind.name(), self.level.number(), self.seed)
    }

    pub fn from_id(id: &str) -> Option<Self> {
        let (rest, seed) = id.strip_prefix(PREFIX)?.rsplit_once('-')?;
        let (kind, level) = rest.rsplit_once('-')?;
        Some(Self { kind: Kind::named(kind)?, level: Level::numbered(level.parse().ok()?)?, seed: seed.parse().ok()? })
    }

    /// Whether `id` was meant to be a drill's.
    pub fn resembles(id: &str) -> bool {
        id.starts_with(PREFIX)
    }

    /// The exercise file.
    pub fn text(self) -> String {
        self.titled(phrase!(
            "drill-title",
            kind = self.kind.title(),
            level = self.level.number(),
            seed = self.seed.to_string()
        ))
    }

    /// An error is a fault of the generator.
    pub fn exercise(self) -> Result<Arc<Exercise>, ExerciseError> {
        self.read(self.text())
    }

    /// The same exercise with a title that does not tell the seed, from which a student could get the solution.
    pub fn unnumbered(self) -> Result<Arc<Exercise>, ExerciseError> {
        self.read(self.titled(self.kind.title()))
    }

    /// The exercise that this drill was when `text` was its file.
    pub fn read(self, text: String) -> Result<Arc<Exercise>, ExerciseError> {
        let path: PathBuf = Path::new(&self.id()).with_extension("toml");
        let parsed = super::file::parse(Volume::Builtin, SourceFile { path, text: text.clone() });
        let origin = Origin::Drill(Instance { drill: self, text });
        Ok(Arc::new(Exercise { origin, ..parsed.map_err(|mut errors| errors.swap_remove(0))? }))
    }

    /// The next drill of this kind and level that is a different exercise.
    pub fn next(self) -> Self {
        let step = |drill: Self| Self { seed: drill.seed.wrapping_add(1), ..drill };
        let (own, later) = (self.stamp(), std::iter::successors(Some(step(self)), |&drill| Some(step(drill))));
        later.take(MOST_REPEATS).find(|drill| drill.stamp() != own).unwrap_or(step(self))
    }

    /// One student's own drill, where this one has the teacher's seed.
    pub fn variant(self, student: &str) -> Self {
        Self { seed: Dice::from_text(&format!("{} {student}", self.id())).below_u64(u64::MAX), ..self }
    }

    /// Eight hexadecimal digits that tell instances apart. Neither the seed nor any wording enters them.
    pub fn stamp(self) -> String {
        format!("{:08x}", Dice::from_text(&self.content().substance()).below_u64(1 << 32))
    }

    fn content(self) -> file::Content {
        self.kind.generate(&mut Dice::from_text(&self.id()), self.level)
    }

    fn titled(self, title: Phrase) -> String {
        self.content().text(&title)
    }
}
