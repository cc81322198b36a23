//! Steps through the computations or derivations of one word.

mod branches;
mod breakpoints;
mod chain;
mod derivation;
pub mod figure;
mod input;
mod outcome;
mod output;
mod probe;
mod query;
mod reel;
mod rewriting;
mod run;
mod sets;
mod tapes;
mod travel;
pub mod view;
mod written;

use std::cell::Cell;

pub use breakpoints::{Stop, Stops};
use figure::{Canvas, Drawn};
pub use output::Output;
pub use query::{Answer, Query};
use ratatui::layout::Rect;
use reel::Goal;
pub use reel::read_inputs;
pub use run::{Failure, Run, Word};
use travel::{Pace, Speed};

use super::command::{Figure, Motion, Step};
use super::event::{Effect, Effects};
use super::job::{Job, Source, Ticket};
use crate::context_free::Side;

pub struct Debugger {
    word: Word,
    side: Side,
    /// The run that is being worked out. Until it arrives, the one before stays on screen.
    awaited: Option<Ticket>,
    /// The question of where the learner's own choice leads.
    probing: Option<Ticket>,
    /// The search for a step that is not at hand.
    winding: Option<(Ticket, Pace)>,
    sketching: Option<Ticket>,
    /// Keys that were faster than the worker.
    queued: Vec<Step>,
    run: Option<Result<Run, Failure>>,
    /// While the run plays: the step at which it stops.
    playing: Option<u64>,
    speed: Speed,
    pub stops: Stops,
    /// What takes the whole screen.
    figure: Option<Figure>,
    canvas: Canvas,
    drawn: Option<Drawn>,
    /// As it was last drawn, for the pictures that are made to fit.
    window: Cell<Rect>,
}

impl Debugger {
    pub fn new(word: Word, figure: Option<Figure>, stops: Stops) -> Self {
        Self {
            word,
            side: Side::Leftmost,
            awaited: None,
            probing: None,
            winding: None,
            sketching: None,
            queued: Vec::new(),
            run: None,
            playing: None,
            speed: Speed::USUAL,
            stops,
            figure,
            canvas: Canvas::default(),
            drawn: None,
            window: Cell::new(Rect::new(0, 0, 80, 24)),
        }
    }

    /// Opens at this step, and not at the start.
    pub fn begin_at(&mut self, step: u64) {
        self.queued.push(Step::To(step));
    }

    /// Has the word run on this text.
    pub fn start(&mut self, source: Source, effects: &mut Effects) {
        let ticket = *self.awaited.insert(Ticket::fresh());
        (self.probing, self.winding, self.sketching, self.playing) = (None, None, None, None);
        effects.push(Effect::Work(Job::Run { ticket, source, word: self.word.clone(), side: self.side }));
    }

    pub fn receive(&mut self, ticket: Ticket, mut run: Result<Run, Failure>, effects: &mut Effects) {
        if self.awaited.take_if(|awaited| *awaited == ticket).is_none() {
            return;
        }
        let mut step = self.run().map_or(0, Run::step_number);
        if let Ok(new) = &mut run
            && new.branches
            && self.run().is_some_and(|old| old.pick.is_some())
        {
            new.begin_picking();
            step = 0;
        }
        self.figure = self.figure.filter(|&figure| run.as_ref().is_ok_and(|run| run.offers(Step::Open(figure))));
        self.run = Some(run);
        self.travel(Goal::Step(step), Pace::Jump, effects);
        self.canvas = self.run().map(|run| Canvas::of(run, self.figure, &self.canvas)).unwrap_or_default();
        self.sketch(effects);
        self.ask(effects);
        self.catch_up(effects);
    }

    pub fn answered(&mut self, ticket: Ticket, answer: Answer, effects: &mut Effects) {
        match (answer, &mut self.run, self.winding) {
            (Answer::Probed(probed), Some(Ok(run)), _) if self.probing == Some(ticket) => {
                self.probing = None;
                run.learn(probed);
            }
            (Answer::Wound(clip), _, Some((awaited, pace))) if awaited == ticket => {
                self.winding = None;
                self.wound(clip, pace);
            }
            (Answer::Drawn(drawing), ..) if self.sketching == Some(ticket) => {
                self.sketching = None;
                self.sketched(drawing);
            }
            _ => return,
        }
        self.catch_up(effects);
    }

    fn catch_up(&mut self, effects: &mut Effects) {
        std::mem::take(&mut self.queued).into_iter().for_each(|step| self.perform(step, effects));
    }

    pub fn run(&self) -> Option<&Run> {
        self.run.as_ref()?.as_ref().ok()
    }

    pub fn figure(&self) -> Option<Figure> {
        self.figure
    }

    fn shows_parse_tree(&self) -> bool {
        self.figure == Some(Figure::Tree) && self.run().is_some_and(|run| run.derivation.is_some())
    }

    pub fn is_waiting(&self) -> bool {
        self.awaited.is_some()
    }

    pub fn offers(&self, step: Step) -> bool {
        self.is_waiting() || self.run().is_some_and(|run| run.offers(step))
    }

    /// Whether a key has to wait, because the steps that it moves along are not known yet.
    fn must_queue(&self, step: Step) -> bool {
        let lacks_steps = self.probing.is_some() && self.run().is_some_and(|run| run.pick.is_none());
        let needs_steps = !matches!(step, Step::Branch(_) | Step::Backward | Step::First | Step::Best | Step::Pick);
        let is_busy = self.is_waiting() || self.winding.is_some() || self.sketching.is_some();
        is_busy || !self.queued.is_empty() || (lacks_steps && needs_steps)
    }

    pub fn close_figure(&mut self) {
        self.queued.retain(|step| !matches!(step, Step::Move(_) | Step::Confirm | Step::Opened));
        (self.figure, self.canvas, self.drawn, self.sketching) = (None, Canvas::default(), None, None);
    }

    pub fn step(&mut self, mut step: Step, effects: &mut Effects) {
        // A figure takes the keyboard at once, so that the next keys are already meant for it.
        match step {
            Step::Open(figure) if self.figure == Some(figure) => return self.close_figure(),
            Step::Open(figure) => (self.figure, step) = (Some(figure), Step::Opened),
            Step::Speed(by) => return self.speed = self.speed.changed(by),
            Step::Pick | Step::Branch(_) | Step::To(_) | Step::Over | Step::Break(_) if !self.shows_parse_tree() => {
                self.close_figure()
            }
            _ => {}
        }
        // Closing a figure may have freed the keys that waited for it.
        self.catch_up(effects);
        self.perform(step, effects);
    }

    fn perform(&mut self, step: Step, effects: &mut Effects) {
        if self.must_queue(step) {
            return self.queued.push(step);
        }
        if !self.offers(step) || self.steer(step, effects) {
            return;
        }
        let was_playing = self.playing.take().is_some();
        let is_parse_tree = self.shows_parse_tree();
        let Some(Ok(run)) = &mut self.run else { return };
        let is_outline = self.figure == Some(Figure::Tree) && !is_parse_tree;
        let (revision, now, mut goal) = (run.revision, run.step_number(), None);
        match step {
            Step::Move(Motion::Sideways(by)) if is_parse_tree => {
                return self.perform(if by > 0 { Step::Forward } else { Step::Backward }, effects);
            }
            Step::Move(Motion::By(by @ (1 | -1))) if is_parse_tree && run.pick.is_some() => run.switch_branch(by),
            Step::Move(motion) => return self.canvas.apply(self.figure, motion),
            Step::Pan(by) => return self.canvas.apply(self.figure, Motion::Sideways(by)),
            Step::Play if is_outline => return self.canvas.unfold(),
            Step::Confirm if self.figure.is_some() && !is_parse_tree => {
                self.canvas.chosen_computation().into_iter().for_each(|steps| run.take(steps));
                self.figure = None;
            }
            Step::Forward | Step::Confirm | Step::Over if run.pick.is_some() => run.take_picked(),
            Step::Forward | Step::Confirm => goal = Some(Goal::Step(now + 1)),
            Step::Backward => goal = Some(Goal::Step(now.saturating_sub(1))),
            Step::First => goal = Some(Goal::Step(0)),
            Step::Last => goal = Some(Goal::Step(u64::MAX)),
            Step::To(step) => goal = Some(Goal::Step(step)),
            Step::Over => goal = Some(run.step_over(run.breakpoints(&self.stops))),
            Step::Break(1..) => goal = Some(Goal::NextBreak(now, run.breakpoints(&self.stops))),
            Step::Break(_) => goal = Some(Goal::PreviousBreak(now, run.breakpoints(&self.stops))),
            Step::Branch(by) => run.switch_branch(by),
            Step::Pick if run.pick.is_some() => run.end_picking(),
            Step::Pick => run.begin_picking(),
            Step::Best => run.show_best(),
            Step::Side => {
                self.side = if self.side == Side::Leftmost { Side::Rightmost } else { Side::Leftmost };
                let source = run.source.clone();
                return self.start(source, effects);
            }
            // A tree that is asked for before the first step is wanted whole.
            Step::Opened if is_parse_tree && run.walk.position() == 0 => run.go_to(usize::MAX),
            Step::Opened => self.sketch(effects),
            Step::Open(_) | Step::Speed(_) => {}
            Step::Play if was_playing => {}
            Step::Play if run.is_at_end() && now > 0 => {
                self.perform(Step::First, effects);
                return self.perform(Step::Play, effects);
            }
            Step::Play => goal = Some(Goal::NextBreak(now, run.breakpoints(&self.stops))),
        }
        if let Some(goal) = goal {
            self.travel(goal, if step == Step::Play { Pace::Play } else { Pace::Jump }, effects);
        }
        let Some(Ok(run)) = &self.run else { return };
        self.canvas = Canvas::of(run, self.figure, &self.canvas);
        if run.revision != revision {
            self.ask(effects);
        }
    }

    /// Has a worker find out where the steps on screen lead, unless that is known.
    fn ask(&mut self, effects: &mut Effects) {
        self.probing = self.run().and_then(Run::probe).map(|probe| Query::Probe(probe).ask(effects));
    }
}
