//! What was solved only with help, and has not been shown to be mastered since.

use std::sync::Arc;

use super::{Help, MANY_TRIES, fitting};
use crate::exercise::drill::{Drill, Kind, Level};
use crate::exercise::{Course, Exercise};
use crate::store::{Key, Record, Survey};

pub struct Item {
    pub exercise: Arc<Exercise>,
    pub help: Help,
    pub remedy: Remedy,
}

/// What takes an item off the review, if it is solved without help.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// This drill, or any other of its kind that is as hard.
    Drill(Drill),
    /// The exercise once more from its starter. The work has a key of its own, so the old answer stays.
    Again(Key),
}

/// In the order of the course, whose survey this is.
pub fn review(course: &Course, survey: &Survey) -> Vec<Item> {
    let levelled = course.chapters.iter().flat_map(|chapter| {
        let half = chapter.exercises.len().div_ceil(2);
        let level = move |index| if index < half { Level::First } else { Level::Practice };
        chapter.exercises.iter().enumerate().map(move |(index, exercise)| (exercise, level(index)))
    });
    let item = |((exercise, level), record): ((&Arc<Exercise>, Level), &Record)| {
        let (help, since) = (Help::of(record)?, record.success()?.at);
        let remedy = match fitting(exercise) {
            Some(kind) => Remedy::Drill(drill_due(kind, level, since, survey)?),
            None => Remedy::Again(round_due(&Key::of(exercise), survey)?),
        };
        Some(Item { exercise: exercise.clone(), help, remedy })
    };
    levelled.zip(&survey.records).filter_map(item).collect()
}

fn is_mastered(record: &Record) -> bool {
    record.solved && Help::of(record).is_none()
}

/// The first drill that can still be solved without help, unless one was so solved `since`.
fn drill_due(kind: Kind, level: Level, since: i64, survey: &Survey) -> Option<Drill> {
    let counts = |(drill, record): &(Drill, Record)| {
        let is_later = record.success().is_some_and(|success| success.at >= since);
        drill.kind == kind && drill.level >= level && is_later && is_mastered(record)
    };
    if survey.drills.iter().any(counts) {
        return None;
    }
    let is_spent = |drill: &Drill| {
        let mut records = survey.drills.iter().filter(|(worked, _)| worked == drill).map(|(_, record)| record);
        records.any(|record| {
            record.solved || record.solution_seen || record.hints_shown > 0 || record.attempts >= MANY_TRIES - 1
        })
    };
    let mut drill = Drill { kind, level, seed: 1 };
    while is_spent(&drill) {
        drill = drill.next();
    }
    Some(drill)
}

/// The first round that is unsolved, unless one before it was solved without help.
fn round_due(key: &Key, survey: &Survey) -> Option<Key> {
    let mut rounds = (1..).map(|round| key.again(round)).map(|key| (survey.rounds.get(&key), key));
    let (record, key) = rounds.find(|(record, _)| record.is_none_or(|record| Help::of(record).is_none()))?;
    (!record.is_some_and(is_mastered)).then_some(key)
}
