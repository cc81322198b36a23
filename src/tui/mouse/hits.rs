//! Where things were drawn. A view records what each area stands for, and the mouse looks it up.

use std::cell::RefCell;

use ratatui::layout::{Position, Rect};

use crate::tui::command::{Command, Place};
use crate::tui::widgets::cells;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// A click gives it the keyboard, and the wheel scrolls it.
    Pane(Place),
    /// A click chooses the row with this index, and another one opens it.
    Row(List, usize),
    /// An entry of a worksheet by its number, and one of its options.
    Entry(usize, Option<usize>),
    /// A click does what the command's key does.
    Button(Command),
    /// Only the wheel has an effect.
    Wheel(Wheel),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum List {
    Course,
    /// That of the study screen, or of an exam.
    Study,
    Results,
    Verdicts,
    Mistakes,
    Tests,
    /// That of the open dialogue.
    Dialogue,
}

/// What scrolls although it never has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wheel {
    Mistakes,
    Submission,
    /// Steps through a construction.
    Steps,
    /// Before (0) or after (1) a step, if it is larger than its pane.
    Side(usize),
    Given,
}

/// The areas of the last frame. What is recorded later lies on top.
#[derive(Default)]
pub struct Hits(RefCell<Vec<(Rect, Target)>>);

impl Hits {
    pub fn clear(&self) {
        self.0.borrow_mut().clear();
    }

    pub fn add(&self, area: Rect, target: Target) {
        self.0.borrow_mut().push((area, target));
    }

    /// Records a list from the top of `area` down. `None` stands for a line that cannot be chosen.
    pub fn add_rows(&self, area: Rect, list: List, rows: impl IntoIterator<Item = impl Into<Option<usize>>>) {
        let rows = area.rows().zip(rows).filter_map(|(line, row)| Some((line, Target::Row(list, row.into()?))));
        self.0.borrow_mut().extend(rows);
    }

    /// Records things of these widths from the left of `line` on, with a `gap` between them.
    pub fn add_across(&self, line: Rect, gap: u16, things: impl IntoIterator<Item = (usize, Target)>) {
        let mut x = line.x;
        for (width, target) in things {
            let area = Rect { x, width: cells(width), ..line };
            self.add(area.intersection(line), target);
            x = area.right().saturating_add(gap);
        }
    }

    /// What lies at a position, from the top down.
    pub fn at(&self, position: Position) -> Vec<Target> {
        self.0.borrow().iter().rev().filter(|(area, _)| area.contains(position)).map(|&(_, target)| target).collect()
    }
}
