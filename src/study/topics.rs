//! How far a learner is in each chapter.

use std::sync::Arc;

use super::Help;
use crate::exercise::{Chapter, Course, Exercise};
use crate::store::{Record, Survey};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// Without help.
    Solved,
    Helped,
    Begun,
    New,
}

impl Standing {
    pub const ALL: [Self; 4] = [Self::Solved, Self::Helped, Self::Begun, Self::New];

    fn of(record: &Record) -> Self {
        match record.solved {
            true if Help::of(record).is_some() => Self::Helped,
            true => Self::Solved,
            false if record.is_begun() => Self::Begun,
            false => Self::New,
        }
    }

    /// The name in machine-readable output, and in the catalogue.
    pub fn name(self) -> &'static str {
        ["solved", "helped", "begun", "new"][self as usize]
    }
}

pub struct Topic {
    pub chapter: Chapter,
    /// One for each of its exercises.
    standings: Vec<Standing>,
}

impl Topic {
    pub fn with(&self, standing: Standing) -> impl Iterator<Item = &Arc<Exercise>> {
        let all = self.chapter.exercises.iter().zip(&self.standings);
        all.filter(move |(_, own)| **own == standing).map(|(exercise, _)| exercise)
    }

    pub fn count(&self, standing: Standing) -> usize {
        self.with(standing).count()
    }
}

/// `survey` is that of this course.
pub fn topics(course: &Course, survey: &Survey) -> Vec<Topic> {
    let mut standings = survey.records.iter().map(Standing::of).chain(std::iter::repeat(Standing::New));
    let topic = |chapter: &Chapter| Topic {
        chapter: chapter.clone(),
        standings: standings.by_ref().take(chapter.exercises.len()).collect(),
    };
    course.chapters.iter().map(topic).collect()
}
