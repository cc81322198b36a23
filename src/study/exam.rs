//! Mock exams: drills from across the course, drawn from a seed.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use super::fitting;
use crate::exercise::drill::{Drill, Kind, Level};
use crate::exercise::worksheet::kinds;
use crate::exercise::{Chapter, Exercise};
use crate::store::{Key, Sitting, Survey};
use crate::words::Dice;

pub const MOST_TASKS: usize = 8;
const MINUTES_A_TASK: usize = 15;
/// A seed that is drawn is short enough to be read out.
const DRAWN_SEEDS: u64 = 99_999;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paper {
    pub seed: u64,
    pub tasks: Vec<Drill>,
}

pub fn fresh_seed() -> u64 {
    1 + RandomState::new().hash_one(()) % DRAWN_SEEDS
}

/// What a chapter can be examined by, once for each exercise that teaches it. The replies in a game would tell right
/// from wrong.
pub fn examinable(chapter: &Chapter) -> Vec<Kind> {
    let taught = chapter.exercises.iter().filter_map(|exercise| fitting(exercise));
    taught.filter(|kind| !kinds::is_game(kind.name())).collect()
}

impl Paper {
    /// The chapters are cut into equal stretches, and each gives one task of a kind that has not come yet. `None` if
    /// none of them can be examined.
    pub fn draw<'a>(seed: u64, chapters: impl IntoIterator<Item = &'a Chapter>) -> Option<Self> {
        let pools: Vec<_> = chapters.into_iter().map(examinable).filter(|pool| !pool.is_empty()).collect();
        let (mut dice, mut tasks) = (Dice::from_text(&format!("exam {seed}")), Vec::<Drill>::new());
        for slot in 0..MOST_TASKS {
            let start = slot * pools.len() / MOST_TASKS;
            let stretch = pools.get(start..((slot + 1) * pools.len() / MOST_TASKS).max(start + 1))?;
            let is_new = |kind: &&Kind| tasks.iter().all(|task| task.kind != **kind);
            let open: Vec<Kind> = stretch.iter().flatten().filter(is_new).copied().collect();
            if !open.is_empty() {
                tasks.push(Drill { kind: *dice.pick(&open), level: Level::Exam, seed: dice.below_u64(1 << 40) });
            }
        }
        Some(Self { seed, tasks })
    }

    /// `None` if this release lacks one of its kinds.
    pub fn of(sitting: &Sitting) -> Option<Self> {
        let tasks = sitting.tasks.iter().map(|id| Drill::from_id(id)).collect::<Option<Vec<_>>>()?;
        Some(Self { seed: sitting.seed.parse().ok()?, tasks }).filter(|paper| !paper.tasks.is_empty())
    }

    /// The latest exam that was not handed in.
    pub fn unfinished(survey: &Survey) -> Option<Self> {
        survey.exams.iter().rev().filter(|sitting| sitting.answers.is_none()).find_map(Self::of)
    }

    pub fn sitting(&self) -> Sitting {
        Sitting::begin(self.seed, self.ids())
    }

    pub fn key(&self) -> Key {
        Key::of_exam(self.seed, &self.ids())
    }

    pub fn minutes(&self) -> usize {
        self.tasks.len() * MINUTES_A_TASK
    }

    /// `None` is a fault of a generator.
    pub fn exercises(&self) -> Option<Vec<Arc<Exercise>>> {
        self.tasks.iter().map(|task| task.unnumbered().ok()).collect()
    }

    fn ids(&self) -> Vec<String> {
        self.tasks.iter().map(|task| task.id()).collect()
    }
}
