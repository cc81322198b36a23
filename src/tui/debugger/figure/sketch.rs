//! The figures of a Turing machine, which a worker has to work out.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::rounds::{Rounds, Search};
use super::space_time::SpaceTime;
use crate::run;
use crate::tui::command::{Figure, Step};
use crate::tui::debugger::reel::Goal;
use crate::tui::debugger::travel::Pace;
use crate::tui::debugger::{Debugger, Query};
use crate::tui::event::Effects;
use crate::turing::{Picture, Runner, Timeline};
use crate::words::{Budget, Word};

const MOST_ROUNDS: usize = 200;

pub enum Sketch {
    SpaceTime { timeline: Arc<Timeline>, tape: usize, steps: RangeInclusive<u64>, rows: usize, columns: usize },
    Deepening(Arc<Runner>, Word),
    Dovetailing(Arc<Runner>),
}

pub enum Drawing {
    /// `None` if the budget ran out.
    SpaceTime(Option<Picture>),
    Search(Search),
}

/// The figure on screen.
pub(in crate::tui::debugger) enum Drawn {
    SpaceTime(SpaceTime),
    Rounds(Rounds),
}

impl Sketch {
    pub fn perform(&self, budget: &Budget) -> Drawing {
        let search = |search: &dyn Fn(&Budget) -> Search| Drawing::Search(budget.at_most(4 * Budget::LIVE, search));
        match self {
            Self::SpaceTime { timeline, tape, steps, rows, columns } => {
                Drawing::SpaceTime(timeline.picture(*tape, steps.clone(), *rows, *columns, budget).ok())
            }
            Self::Deepening(runner, word) => {
                search(&|part| Search::Deepening(run::deepening(runner.tm(), word, MOST_ROUNDS, part)))
            }
            Self::Dovetailing(runner) => {
                search(&|part| Search::Dovetailing(run::dovetail(runner.tm(), MOST_ROUNDS, part)))
            }
        }
    }
}

impl Debugger {
    /// Has the open figure worked out, if it is one of these.
    pub(in crate::tui::debugger) fn sketch(&mut self, effects: &mut Effects) {
        (self.drawn, self.sketching) = (None, None);
        let Some(Ok(run)) = &self.run else { return };
        let Some(reel) = &run.reel else { return };
        let sketch = match self.figure {
            Some(Figure::SpaceTime) => {
                let figure = SpaceTime::new(reel, run.step_number());
                let sketch = figure.sketch(reel, self.window.get());
                self.drawn = Some(Drawn::SpaceTime(figure));
                sketch
            }
            Some(Figure::Deepening) => Sketch::Deepening(reel.runner.clone(), run.word.symbols.clone()),
            Some(Figure::Dovetailing) => Sketch::Dovetailing(reel.runner.clone()),
            _ => return,
        };
        self.sketching = Some(Query::Sketch(sketch).ask(effects));
    }

    pub(in crate::tui::debugger) fn sketched(&mut self, drawing: Drawing) {
        match (drawing, &mut self.drawn) {
            (Drawing::SpaceTime(picture @ Some(_)), Some(Drawn::SpaceTime(figure))) => figure.picture = picture,
            (Drawing::SpaceTime(_), _) => self.close_figure(),
            (Drawing::Search(search), _) => self.drawn = Some(Drawn::Rounds(Rounds::new(search))),
        }
    }

    /// Returns whether the key was meant for one of these figures.
    pub(in crate::tui::debugger) fn steer(&mut self, step: Step, effects: &mut Effects) -> bool {
        let (Some(Ok(run)), Some(drawn)) = (&mut self.run, &mut self.drawn) else { return false };
        let Some(reel) = &run.reel else { return false };
        let changed = match (drawn, step) {
            (Drawn::Rounds(rounds), Step::Move(motion)) => {
                rounds.apply(motion);
                None
            }
            (Drawn::Rounds(_), Step::Confirm) => {
                self.close_figure();
                return true;
            }
            (Drawn::SpaceTime(figure), Step::Move(motion)) => figure.apply(motion, reel.run().steps).then_some(figure),
            (Drawn::SpaceTime(figure), Step::Pan(by)) => {
                figure.switch_tape(by, reel.tm().tapes);
                Some(figure)
            }
            (Drawn::SpaceTime(figure), Step::Confirm) => {
                let goal = Goal::Step(figure.step());
                if !reel.is_followed() {
                    run.show_best();
                }
                self.close_figure();
                self.travel(goal, Pace::Jump, effects);
                return true;
            }
            (_, step) => return step == Step::Play,
        };
        self.sketching = changed.map(|figure| Query::Sketch(figure.sketch(reel, self.window.get())).ask(effects));
        true
    }
}
