//! Steps through a worked construction. It lies above whichever screen opened it, and shows any [`Explanation`].

mod panes;
mod request;
pub mod view;
mod walk;

pub use request::{Operand, Request};
pub use walk::Walker;

use super::app::App;
use super::command::{Command, Motion, Walk};
use super::event::{Effect, Effects};
use super::job::{Job, Ticket};
use super::overlay::{Asked, Overlay, Topic};
use super::widgets::LineInput;
use crate::complexity::reduce::Reduced;
use crate::explain::reduction::Start;
use crate::explain::{Body, Construction, Explanation, Outcome};
use crate::locale::{Phrase, tr};
use crate::notation::{self, Context, Kind};
use crate::report;

pub enum Explainer {
    /// With the keys that were pressed meanwhile.
    Awaited(Ticket, Vec<Walk>),
    Failed(Phrase),
    Ready(Box<Walker>),
}

impl Explainer {
    pub fn walk(&mut self, walk: Walk) {
        match self {
            Self::Awaited(_, pressed) => pressed.push(walk),
            Self::Failed(_) => {}
            Self::Ready(walker) => walker.apply(walk),
        }
    }

    /// `side` is 0 for before, and 1 for after.
    pub fn scroll_side(&mut self, side: usize, motion: Motion) {
        if let Self::Ready(walker) = self {
            walker.windows.get_mut(side).into_iter().for_each(|window| window.apply(motion));
        }
    }

    fn result(&self) -> Option<&Outcome> {
        match self {
            Self::Ready(walker) => walker.explanation.result.as_ref(),
            Self::Awaited(..) | Self::Failed(_) => None,
        }
    }
}

impl App {
    /// Opens the steps above the current screen.
    pub(super) fn explain(&mut self, request: Request, effects: &mut Effects) {
        let ticket = Ticket::fresh();
        self.explainer = Some(Explainer::Awaited(ticket, Vec::new()));
        effects.push(Effect::Work(Job::Explain { ticket, request }));
    }

    pub(super) fn explained(&mut self, ticket: Ticket, worked: Result<Explanation, Phrase>) {
        let is_awaited = |open: &mut Explainer| matches!(open, Explainer::Awaited(awaited, _) if *awaited == ticket);
        if let Some(Explainer::Awaited(_, pressed)) = self.explainer.take_if(is_awaited) {
            let mut open = worked.map_or_else(Explainer::Failed, |it| Explainer::Ready(Box::new(Walker::new(it))));
            pressed.into_iter().for_each(|walk| open.walk(walk));
            self.explainer = Some(open);
        }
    }

    /// `None` leaves the answer to the screen below.
    pub(super) fn steps_offer(&self, command: Command) -> Option<bool> {
        let open = self.explainer.as_ref();
        match command {
            Command::Unfold => Some(match self.overlay {
                Some(Overlay::Page(Topic::Solution, _)) => self.reduction().is_some(),
                ref other => matches!(other, Some(Overlay::Page(Topic::Conversion(_), _))),
            }),
            Command::Explain(_) => Some(!self.operands().is_empty()),
            Command::Walk(walk) => Some(open.is_some_and(|open| match (open, walk) {
                (Explainer::Ready(walker), Walk::Stage(_)) => walker.stages().nth(1).is_some(),
                (open, _) => !matches!(open, Explainer::Failed(_)),
            })),
            _ if self.overlay.is_some() => None,
            Command::Back => open.map(|_| true),
            Command::Confirm => open.map(|open| open.result().is_some() && self.bench().is_some()),
            _ => None,
        }
    }

    /// Returns whether that was all there is to do. A command for the screen below closes the steps first.
    pub(super) fn steps_execute(&mut self, command: Command, effects: &mut Effects) -> bool {
        match (command, &self.overlay) {
            (Command::Unfold, &Some(Overlay::Page(Topic::Conversion(target), _))) => {
                self.explain_own(Construction::To(target), None, String::new(), effects)
            }
            (Command::Unfold, Some(Overlay::Page(Topic::Solution, _))) => self.unfold_reduction(effects),
            (Command::Explain(construction), _) if self.has_to_ask(construction) => {
                self.overlay = Some(Overlay::Prompt(Asked::Operand(construction), LineInput::default()));
            }
            (Command::Explain(construction), _) => self.explain_own(construction, None, String::new(), effects),
            (Command::Walk(walk), _) => {
                self.overlay = None;
                self.explainer.iter_mut().for_each(|open| open.walk(walk));
            }
            _ if self.explainer.is_none() => return false,
            (Command::Back, None) if self.alert.is_none() => self.explainer = None,
            (Command::Confirm, None) => self.try_result(effects),
            (Command::Back | Command::Confirm | Command::Move(_), _)
            | (Command::Palette | Command::Help | Command::Language | Command::Theme, _) => return false,
            _ => {
                self.explainer = None;
                return false;
            }
        }
        true
    }

    /// Takes a word, or an expression for the second language of an operation.
    pub(super) fn take_operand(&mut self, construction: Construction, input: LineInput, effects: &mut Effects) {
        if construction.takes_word() {
            return self.explain_own(construction, None, input.text(), effects);
        }
        let syntax = self.bench().and_then(|bench| bench.exercise()?.context().syntax);
        let document =
            notation::read(&input.text(), &Context { kind: Some(Kind::Regex), syntax, ..Context::default() });
        if let Some(model) = document.model() {
            return self.explain_own(construction, Some(Operand::Object(model.clone())), String::new(), effects);
        }
        let lang = self.look.lang;
        let error = document.errors().next().map(|error| report::diagnostic(lang, error).message);
        self.notice = Some(error.unwrap_or_else(|| tr!(lang, "tui-walk-no-expression")));
        self.overlay = Some(Overlay::Prompt(Asked::Operand(construction), input));
    }

    /// The text in the editor, or what a worksheet gives. The steps would solve the worksheet, so they come no sooner
    /// than its model answer.
    fn operands(&self) -> Vec<Operand> {
        if let Some(bench) = self.bench() {
            return vec![Operand::Text(bench.source().clone())];
        }
        let task = self.sheet().filter(|it| it.attempt.may_see_solution()).and_then(|it| it.exercise.worksheet());
        let objects = task.into_iter().flat_map(|task| task.sheet.given()).filter_map(|given| match given.body {
            Body::Object { model, .. } => Some(Operand::Object(model)),
            _ => None,
        });
        objects.collect()
    }

    fn reduction(&self) -> Option<(&Reduced, Start)> {
        self.sheet()?.exercise.worksheet()?.sheet.reduction()
    }

    fn unfold_reduction(&mut self, effects: &mut Effects) {
        let Some((record, start)) = self.reduction() else { return };
        let (ticket, record) = (Ticket::fresh(), Box::new(record.clone()));
        (self.overlay, self.explainer) = (None, Some(Explainer::Awaited(ticket, Vec::new())));
        effects.push(Effect::Work(Job::Reduce { ticket, record, start }));
    }

    fn has_to_ask(&self, construction: Construction) -> bool {
        construction.takes_word() || self.operands().len() < construction.arity()
    }

    fn explain_own(&mut self, construction: Construction, typed: Option<Operand>, word: String, effects: &mut Effects) {
        let operands = self.operands().into_iter().chain(typed).take(construction.arity()).collect();
        self.overlay = None;
        self.explain(Request { construction, operands, word }, effects);
    }

    fn try_result(&mut self, effects: &mut Effects) {
        let Some(result) = self.explainer.as_ref().and_then(Explainer::result).cloned() else { return };
        if self.bench_mut().is_some_and(|bench| bench.try_outcome(&result, effects)) {
            self.explainer = None;
            self.execute(Command::Run, effects);
        }
    }
}
