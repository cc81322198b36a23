//! The mouse. It does nothing that the keys cannot do.

mod hits;

use crossterm::event::{KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
pub use hits::{Hits, List, Target, Wheel};
use ratatui::layout::Position;

use super::app::App;
use super::command::{Browse, Command, Motion, Place, Walk};
use super::event::Effects;

/// The lines of text that one notch of the wheel scrolls. In a list it moves by one row.
const NOTCH: isize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Click,
    Drag,
    Wheel(Motion),
}

impl Gesture {
    /// `None` for the reports that mean nothing here, so that they cost no frame.
    pub fn of(event: MouseEvent) -> Option<(Self, Position)> {
        let turn = if event.modifiers.contains(KeyModifiers::SHIFT) { Motion::Sideways } else { Motion::By };
        let gesture = match event.kind {
            MouseEventKind::Down(MouseButton::Left) => Self::Click,
            MouseEventKind::Drag(MouseButton::Left) => Self::Drag,
            MouseEventKind::ScrollDown => Self::Wheel(turn(1)),
            MouseEventKind::ScrollUp => Self::Wheel(turn(-1)),
            MouseEventKind::ScrollRight => Self::Wheel(Motion::Sideways(1)),
            MouseEventKind::ScrollLeft => Self::Wheel(Motion::Sideways(-1)),
            _ => return None,
        };
        Some((gesture, Position::new(event.column, event.row)))
    }
}

impl App {
    pub(super) fn mouse(&mut self, gesture: Gesture, position: Position, effects: &mut Effects) {
        let targets = self.hits.at(position);
        match gesture {
            Gesture::Click => {
                self.notice = None;
                self.bench_mut().into_iter().for_each(|bench| bench.release());
                self.sheet_mut().into_iter().for_each(|sheet| sheet.release());
                targets.into_iter().take(1).for_each(|target| self.click(target, position, effects));
            }
            Gesture::Drag if self.place() == Place::Editor => {
                self.bench_mut().into_iter().for_each(|bench| bench.drag(position))
            }
            Gesture::Drag if self.place() == Place::Block => {
                self.sheet_mut().into_iter().for_each(|sheet| sheet.drag(position))
            }
            Gesture::Drag => {}
            Gesture::Wheel(motion) => self.wheel(&targets, motion, effects),
        }
    }

    fn click(&mut self, target: Target, position: Position, effects: &mut Effects) {
        match target {
            Target::Button(command) => self.execute(command, effects),
            Target::Row(list, row) => {
                if self.choose(list, row) {
                    self.execute(Command::Confirm, effects);
                }
            }
            Target::Pane(place) if self.overlay.is_none() => {
                self.bench_mut().into_iter().for_each(|bench| bench.click(place, position))
            }
            Target::Entry(entry, option) if self.overlay.is_none() => {
                self.sheet_mut().into_iter().for_each(|sheet| sheet.click(entry, option, position, effects))
            }
            Target::Pane(_) | Target::Entry(..) | Target::Wheel(_) => {}
        }
    }

    /// Returns whether the row was chosen already. A quick click may come before the frame that takes its list away.
    fn choose(&mut self, list: List, row: usize) -> bool {
        match (list, self.place()) {
            (List::Dialogue, _) => self.overlay.as_mut().is_some_and(|overlay| overlay.choose(row)),
            _ if self.overlay.is_some() => false,
            (List::Course, Place::Course | Place::Drills) => self.home.as_mut().is_some_and(|home| home.choose(row)),
            (List::Study, Place::Study) => self.study.as_mut().is_some_and(|study| study.choose(row)),
            (List::Study, Place::Exam) => self.exam.as_mut().is_some_and(|exam| exam.choose(row)),
            (List::Tests, _) => self.bench_mut().is_some_and(|bench| bench.choose_test(row)),
            (_, Place::Results) => self.browser.as_mut().is_some_and(|browser| browser.choose(list, row)),
            _ => false,
        }
    }

    /// The keyboard stays where it is.
    fn wheel(&mut self, targets: &[Target], motion: Motion, effects: &mut Effects) {
        let lines = if let Motion::By(notches) = motion { Motion::By(notches * NOTCH) } else { motion };
        let scrolling = targets.iter().find(|target| matches!(target, Target::Pane(_) | Target::Wheel(_)));
        let command = match (scrolling, motion) {
            _ if self.place() == Place::Page => Command::Move(lines),
            _ if self.overlay.is_some() => Command::Move(motion),
            (Some(&target), _) if self.sheet().is_some() && self.explainer.is_none() => {
                return self.sheet_mut().into_iter().for_each(|sheet| sheet.wheel(target, motion, lines, effects));
            }
            (Some(&Target::Pane(place)), _) => match self.bench_mut() {
                Some(bench) => return bench.wheel(place, motion, lines, effects),
                None => Command::Move(motion),
            },
            (Some(Target::Wheel(Wheel::Mistakes)), Motion::By(by)) => Command::Browse(Browse::Mistake(by)),
            (Some(Target::Wheel(Wheel::Submission)), Motion::By(by)) => Command::Browse(Browse::Scroll(by * NOTCH)),
            (Some(Target::Wheel(Wheel::Steps)), Motion::By(by)) => Command::Walk(Walk::By(by)),
            (Some(&Target::Wheel(Wheel::Side(side))), _) => {
                return self.explainer.iter_mut().for_each(|open| open.scroll_side(side, lines));
            }
            _ => return,
        };
        self.execute(command, effects);
    }
}
