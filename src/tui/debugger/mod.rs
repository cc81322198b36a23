//! Steps through the computations on one word.

mod branches;
mod chain;
mod input;
mod outcome;
mod run;
mod sets;
pub mod view;

pub use run::{Failure, Run, Word};

use super::command::Step;
use super::job::{Job, Source, Ticket};

pub struct Debugger {
    word: Word,
    /// The run that is being worked out. Until it arrives, the one before stays on screen.
    awaited: Option<Ticket>,
    /// Keys that were faster than the worker.
    queued: Vec<Step>,
    run: Option<Result<Run, Failure>>,
    playing: bool,
}

impl Debugger {
    pub fn new(word: Word) -> Self {
        Self { word, awaited: None, queued: Vec::new(), run: None, playing: false }
    }

    /// The job that runs the word on this text.
    pub fn job(&mut self, source: Source) -> Job {
        let ticket = *self.awaited.insert(Ticket::fresh());
        Job::Run { ticket, source, word: self.word.clone() }
    }

    pub fn receive(&mut self, ticket: Ticket, mut run: Result<Run, Failure>) {
        if self.awaited.take_if(|awaited| *awaited == ticket).is_none() {
            return;
        }
        if let (Ok(new), Some(old)) = (&mut run, self.run()) {
            new.walk.jump(old.walk.position());
        }
        self.run = Some(run);
        std::mem::take(&mut self.queued).into_iter().for_each(|step| self.step(step));
    }

    pub fn run(&self) -> Option<&Run> {
        self.run.as_ref()?.as_ref().ok()
    }

    pub fn is_waiting(&self) -> bool {
        self.awaited.is_some()
    }

    pub fn is_playing(&self) -> bool {
        self.playing
    }

    pub fn offers(&self, step: Step) -> bool {
        match (self.run(), step) {
            _ if self.is_waiting() => true,
            (Some(run), Step::Branch(_)) => run.branches,
            (run, _) => run.is_some(),
        }
    }

    pub fn step(&mut self, step: Step) {
        if self.is_waiting() {
            return self.queued.push(step);
        }
        let was_playing = std::mem::take(&mut self.playing);
        let Some(Ok(run)) = &mut self.run else { return };
        match step {
            Step::Forward => drop(run.walk.forward()),
            Step::Backward => run.walk.jump(run.walk.position().saturating_sub(1)),
            Step::First => run.walk.jump(0),
            Step::Last => run.go_to_end(),
            Step::Branch(by) => run.switch_branch(by),
            Step::Play if was_playing => {}
            Step::Play => {
                if run.is_at_end() {
                    run.walk.jump(0);
                }
                self.playing = true;
            }
        }
    }

    pub fn tick(&mut self) {
        self.playing = match &mut self.run {
            Some(Ok(run)) => self.playing && run.walk.forward() && !run.is_at_end(),
            _ => false,
        };
    }
}
