//! Steps through the computations or derivations of one word.

mod branches;
mod chain;
mod derivation;
pub mod figure;
mod input;
mod outcome;
mod probe;
mod run;
mod sets;
pub mod view;

use figure::Canvas;
pub use probe::{Probe, Probed};
pub use run::{Failure, Run, Word};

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
    /// Keys that were faster than the worker.
    queued: Vec<Step>,
    run: Option<Result<Run, Failure>>,
    playing: bool,
    /// What takes the whole screen.
    figure: Option<Figure>,
    canvas: Canvas,
}

impl Debugger {
    pub fn new(word: Word, figure: Option<Figure>) -> Self {
        Self {
            word,
            side: Side::Leftmost,
            awaited: None,
            probing: None,
            queued: Vec::new(),
            run: None,
            playing: false,
            figure,
            canvas: Canvas::default(),
        }
    }

    /// Has the word run on this text.
    pub fn start(&mut self, source: Source, effects: &mut Effects) {
        let ticket = *self.awaited.insert(Ticket::fresh());
        self.probing = None;
        effects.push(Effect::Work(Job::Run { ticket, source, word: self.word.clone(), side: self.side }));
    }

    pub fn receive(&mut self, ticket: Ticket, mut run: Result<Run, Failure>, effects: &mut Effects) {
        if self.awaited.take_if(|awaited| *awaited == ticket).is_none() {
            return;
        }
        match (&mut run, self.run()) {
            (Ok(new), Some(old)) if old.pick.is_some() && new.branches => new.begin_picking(),
            (Ok(new), Some(old)) => new.walk.jump(old.walk.position()),
            _ => {}
        }
        self.figure = self.figure.filter(|&figure| run.as_ref().is_ok_and(|run| run.offers(Step::Open(figure))));
        self.canvas = run.as_ref().map(|run| Canvas::of(run, self.figure, &self.canvas)).unwrap_or_default();
        self.run = Some(run);
        self.ask(effects);
        self.catch_up(effects);
    }

    pub fn probed(&mut self, ticket: Ticket, probed: Probed, effects: &mut Effects) {
        if let (Some(_), Some(Ok(run))) = (self.probing.take_if(|probing| *probing == ticket), &mut self.run) {
            run.learn(probed);
            self.catch_up(effects);
        }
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

    pub fn is_playing(&self) -> bool {
        self.playing
    }

    pub fn offers(&self, step: Step) -> bool {
        self.is_waiting() || self.run().is_some_and(|run| run.offers(step))
    }

    /// Whether a key has to wait, because the steps that it moves along are not known yet.
    fn must_queue(&self, step: Step) -> bool {
        let lacks_steps = self.probing.is_some() && self.run().is_some_and(|run| run.pick.is_none());
        let needs_steps = !matches!(step, Step::Branch(_) | Step::Backward | Step::First | Step::Best | Step::Pick);
        self.is_waiting() || !self.queued.is_empty() || (lacks_steps && needs_steps)
    }

    pub fn close_figure(&mut self) {
        self.queued.retain(|step| !matches!(step, Step::Move(_) | Step::Confirm | Step::Opened));
        (self.figure, self.canvas) = (None, Canvas::default());
    }

    pub fn step(&mut self, mut step: Step, effects: &mut Effects) {
        // A figure takes the keyboard at once, so that the next keys are already meant for it.
        match step {
            Step::Open(figure) if self.figure == Some(figure) => return self.close_figure(),
            Step::Open(figure) => (self.figure, step) = (Some(figure), Step::Opened),
            Step::Pick | Step::Branch(_) if !self.shows_parse_tree() => self.close_figure(),
            _ => {}
        }
        self.perform(step, effects);
    }

    fn perform(&mut self, step: Step, effects: &mut Effects) {
        if self.must_queue(step) {
            return self.queued.push(step);
        }
        if !self.offers(step) {
            return;
        }
        let was_playing = std::mem::take(&mut self.playing);
        let is_parse_tree = self.shows_parse_tree();
        let Some(Ok(run)) = &mut self.run else { return };
        let is_outline = self.figure == Some(Figure::Tree) && !is_parse_tree;
        let revision = run.revision;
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
            Step::Forward | Step::Confirm => run.forward(),
            Step::Backward => run.go_to(run.walk.position().saturating_sub(1)),
            Step::First => run.go_to(0),
            Step::Last => run.go_to(usize::MAX),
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
            Step::Open(_) | Step::Opened => {}
            Step::Play if was_playing => {}
            Step::Play => {
                if run.is_at_end() {
                    run.go_to(0);
                }
                self.playing = true;
            }
        }
        self.canvas = Canvas::of(run, self.figure, &self.canvas);
        if run.revision != revision {
            self.ask(effects);
        }
    }

    /// Has a worker find out where the steps on screen lead, unless that is known.
    fn ask(&mut self, effects: &mut Effects) {
        let probe = self.run().and_then(Run::probe).map(|probe| (Ticket::fresh(), probe));
        self.probing = probe.as_ref().map(|&(ticket, _)| ticket);
        effects.extend(probe.map(|(ticket, probe)| Effect::Work(Job::Probe { ticket, probe })));
    }

    pub fn tick(&mut self) {
        self.playing = match &mut self.run {
            Some(Ok(run)) if self.playing => {
                run.forward();
                !run.is_at_end()
            }
            _ => false,
        };
    }
}
