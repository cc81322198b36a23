//! A place in an explanation, and the moves from it.

use std::cell::RefCell;

use super::panes::Panes;
use crate::explain::{Explanation, Step};
use crate::locale::Phrase;
use crate::tui::command::{Motion, Walk};
use crate::tui::widgets::{Scroll, Viewport};

/// Which sides of a step are on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sides {
    Both,
    After,
    Before,
}

pub struct Walker {
    pub explanation: Explanation,
    pub(super) at: usize,
    pub(super) sides: Sides,
    pub(super) sentence: Scroll,
    /// Before, and after.
    pub(super) windows: [Viewport; 2],
    /// As last drawn.
    pub(super) panes: RefCell<Panes>,
}

impl Walker {
    pub fn new(explanation: Explanation) -> Self {
        let (sentence, windows, panes) = Default::default();
        Self { explanation, at: 0, sides: Sides::Both, sentence, windows, panes }
    }

    pub(super) fn step(&self) -> Option<&Step> {
        self.explanation.steps.get(self.at)
    }

    /// Each stage's first step and name.
    pub(super) fn stages(&self) -> impl DoubleEndedIterator<Item = (usize, &Phrase)> {
        self.explanation.steps.iter().enumerate().filter_map(|(index, step)| Some((index, step.stage.as_ref()?)))
    }

    pub fn apply(&mut self, walk: Walk) {
        let (at, count) = (self.at, self.explanation.steps.len());
        let starts = || self.stages().map(|(index, _)| index);
        let to = match walk {
            Walk::By(steps) => Motion::By(steps).from(at, count),
            Walk::Stage(1..) => starts().find(|&start| start > at).unwrap_or(count.saturating_sub(1)),
            Walk::Stage(_) => starts().rfind(|&start| start < at).unwrap_or(0),
            Walk::Scroll(motion) => {
                self.sentence.apply(motion);
                return self.windows.iter_mut().for_each(|window| window.apply(motion));
            }
            Walk::Sides => {
                self.sides = match self.sides {
                    Sides::Both => Sides::After,
                    Sides::After => Sides::Before,
                    Sides::Before => Sides::Both,
                };
                at
            }
        };
        (self.at, self.sentence) = (to, Scroll::default());
        self.windows = self.windows.each_ref().map(Viewport::following);
    }
}
