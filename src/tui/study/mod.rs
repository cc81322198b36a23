//! The screen for studying alone: the progress by topic, the review, and the way into mock exams.

mod flow;
mod pages;
pub mod view;

use std::sync::Arc;

use super::command::Motion;
use super::widgets::Scroll;
use crate::exercise::{Course, Exercise};
use crate::store::{Key, Sitting, Survey};
use crate::study::exam::{self, Paper};
use crate::study::{self, Item, Topic};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Topics,
    Review,
    Exams,
}

impl Tab {
    const ALL: [Self; 3] = [Self::Topics, Self::Review, Self::Exams];
}

pub struct Study {
    tab: Tab,
    topics: Vec<Topic>,
    review: Vec<Item>,
    /// Those that are not handed in, and then the others; the latest first.
    exams: Vec<(Paper, Sitting)>,
    /// The number of each topic that can be examined, and whether it is ticked.
    chapters: Vec<(usize, bool)>,
    /// The exercise that is being solved again, and where that work goes.
    again: Option<(Arc<Exercise>, Key)>,
    selected: usize,
    scroll: Scroll,
}

enum Row<'a> {
    Topic(usize, &'a Topic),
    Item(&'a Item),
    Exam(&'a Paper, &'a Sitting),
    NewExam,
    /// By its place in `chapters`.
    Chapter(usize, &'a Topic, bool),
}

impl Study {
    pub fn new(tab: Tab, course: &Course, survey: &Survey) -> Self {
        let sittings = survey.exams.iter().rev();
        let mut exams: Vec<_> = sittings.filter_map(|sitting| Some((Paper::of(sitting)?, sitting.clone()))).collect();
        exams.sort_by_key(|(_, sitting)| sitting.answers.is_some());
        let examinable =
            course.chapters.iter().enumerate().filter(|(_, chapter)| !exam::examinable(chapter).is_empty());
        Self {
            tab,
            topics: study::topics(course, survey),
            review: study::review(course, survey),
            exams,
            chapters: examinable.map(|(number, _)| (number, false)).collect(),
            again: None,
            selected: 0,
            scroll: Scroll::default(),
        }
    }

    fn rows(&self) -> Vec<Row<'_>> {
        match self.tab {
            Tab::Topics => self.topics.iter().enumerate().map(|(number, topic)| Row::Topic(number, topic)).collect(),
            Tab::Review => self.review.iter().map(Row::Item).collect(),
            Tab::Exams if self.chapters.is_empty() && self.exams.is_empty() => Vec::new(),
            Tab::Exams => {
                let mut rows: Vec<_> = self.exams.iter().map(|(paper, sitting)| Row::Exam(paper, sitting)).collect();
                rows.insert(self.exams.partition_point(|(_, sitting)| sitting.answers.is_none()), Row::NewExam);
                let chapters = self.chapters.iter().enumerate().filter_map(|(place, &(number, is_ticked))| {
                    Some(Row::Chapter(place, self.topics.get(number)?, is_ticked))
                });
                rows.into_iter().chain(chapters).collect()
            }
        }
    }

    fn apply(&mut self, motion: Motion) {
        match motion {
            Motion::By(_) => self.selected = motion.from(self.selected, self.rows().len()),
            Motion::Sideways(by) => {
                self.tab = Tab::ALL[(self.tab as isize + by).rem_euclid(Tab::ALL.len() as isize).unsigned_abs()];
                self.selected = 0;
            }
        }
    }

    /// Returns whether the row was selected already.
    pub fn choose(&mut self, row: usize) -> bool {
        std::mem::replace(&mut self.selected, row) == row
    }

    /// Those that are ticked, or else all.
    fn examined(&self) -> impl Iterator<Item = &Topic> {
        let is_narrowed = self.is_narrowed();
        let wanted = self.chapters.iter().filter(move |&&(_, is_ticked)| is_ticked || !is_narrowed);
        wanted.filter_map(|&(number, _)| self.topics.get(number))
    }

    fn is_narrowed(&self) -> bool {
        self.chapters.iter().any(|&(_, is_ticked)| is_ticked)
    }
}
