//! Moving through a run: to a step, to a breakpoint, over a part of a flow diagram, and playing.

use std::time::Duration;

use super::reel::{Clip, Goal, Winding};
use super::{Debugger, Query, Run};
use crate::run::{Step, Walk};
use crate::tui::event::Effects;
use crate::turing::Breakpoints;

/// In steps a second.
const SPEEDS: [u64; 10] = [1, 2, 5, 20, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];
const MOST_FRAMES: u64 = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Speed(usize);

impl Speed {
    pub const USUAL: Self = Self(1);

    pub fn changed(self, by: isize) -> Self {
        Self(self.0.saturating_add_signed(by).min(SPEEDS.len() - 1))
    }

    pub fn steps_a_second(self) -> u64 {
        SPEEDS[self.0]
    }

    fn frames(self) -> u64 {
        self.steps_a_second().min(MOST_FRAMES)
    }
}

/// What a goal is looked up for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pace {
    Jump,
    Play,
}

impl Run {
    /// The number of the first step at hand.
    pub(super) fn first_step(&self) -> u64 {
        self.reel.as_ref().map_or(0, |reel| reel.first)
    }

    pub(super) fn step_number(&self) -> u64 {
        self.first_step() + self.walk.position() as u64
    }

    pub(super) fn last_step(&self) -> u64 {
        let followed = self.reel.as_ref().filter(|reel| reel.is_followed());
        followed.map_or(self.walk.steps().len() as u64 - 1, |reel| reel.run().steps)
    }

    /// The goal's step, if the steps at hand tell.
    fn locate(&self, goal: &Goal) -> Option<u64> {
        let (first, last, steps) = (self.first_step(), self.last_step(), self.walk.steps());
        let numbered = steps.iter().enumerate().map(|(index, step)| (first + index as u64, step));
        let hits = |breaks: &Breakpoints, step: &Step| {
            step.rule.is_some_and(|rule| breaks.rules.contains(&self.machine.origin(rule)))
                || step.to.state().is_some_and(|state| breaks.states.contains(&state))
        };
        let is_empty = |breaks: &Breakpoints| breaks.rules.is_empty() && breaks.states.is_empty();
        match goal {
            Goal::Step(step) => Some(last.min(*step)),
            Goal::NextBreak(from, breaks) => {
                let mut ahead = numbered.filter(|(number, step)| number > from && hits(breaks, step));
                let sees_end = first + steps.len() as u64 > last || is_empty(breaks);
                ahead.next().map(|(number, _)| number).or(sees_end.then_some(last))
            }
            Goal::PreviousBreak(from, breaks) => {
                let mut behind = numbered.filter(|(number, step)| number < from && hits(breaks, step));
                behind.next_back().map(|(number, _)| number).or((first == 0 || is_empty(breaks)).then_some(0))
            }
        }
    }

    /// Goes to a step if it is at hand.
    fn reach(&mut self, step: u64) -> bool {
        let position = step.checked_sub(self.first_step()).and_then(|position| usize::try_from(position).ok());
        position.filter(|&position| position < self.walk.steps().len()).map(|position| self.go_to(position)).is_some()
    }

    fn load(&mut self, clip: Clip) {
        if let (Some(reel), Some(walk)) = (&mut self.reel, Walk::new(&self.machine, &self.word, clip.steps)) {
            (reel.first, reel.cells, self.walk) = (clip.first, clip.cells, walk);
            self.reach(clip.goal);
        }
    }

    /// Out of the part that is running, or else one step on.
    pub(super) fn step_over(&self, mut breaks: Breakpoints) -> Goal {
        let (Some(part), Some(states)) = (self.part(), self.machine.states()) else {
            return Goal::Step(self.step_number() + 1);
        };
        breaks.states.extend(states.ids().filter(|&state| self.document.part_span(state) != Some(part)));
        Goal::NextBreak(self.step_number(), breaks)
    }
}

impl Debugger {
    pub(super) fn travel(&mut self, goal: Goal, pace: Pace, effects: &mut Effects) {
        let Some(Ok(run)) = &mut self.run else { return };
        let goal = match (run.locate(&goal), pace) {
            (Some(step), Pace::Play) => return self.playing = Some(step),
            (Some(step), Pace::Jump) if run.reach(step) => return,
            (Some(step), Pace::Jump) => Goal::Step(step),
            (None, _) => goal,
        };
        if let Some(reel) = &run.reel {
            let ticket = Query::Wind(Winding { timeline: reel.timeline.clone(), goal }).ask(effects);
            self.winding = Some((ticket, pace));
        }
    }

    pub(super) fn wound(&mut self, clip: Option<Clip>, pace: Pace) {
        match (clip, pace, &mut self.run) {
            (Some(clip), Pace::Jump, Some(Ok(run))) => run.load(clip),
            (clip, ..) => self.playing = clip.map(|clip| clip.goal),
        }
    }

    /// How long to wait for the next step, while the run plays.
    pub fn pause(&self) -> Option<Duration> {
        self.playing.map(|_| Duration::from_millis(1000 / self.speed.frames()))
    }

    pub fn tick(&mut self, effects: &mut Effects) {
        let (Some(run), Some(stop), None) = (self.run(), self.playing, self.winding) else { return };
        let step = stop.min(run.step_number() + self.speed.steps_a_second() / self.speed.frames());
        self.playing = (step < stop).then_some(stop);
        self.travel(Goal::Step(step), Pace::Jump, effects);
    }
}
