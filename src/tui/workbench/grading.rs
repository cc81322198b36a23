//! The workbench's part in an exercise: grades, counterexamples, hints and the model answer.

use std::sync::Arc;

use super::ladder::Rung;
use super::{Message, Workbench};
use crate::exercise::{Failure, Grade};
use crate::locale::Lang;
use crate::report;
use crate::tui::command::Mistake;
use crate::tui::debugger::Word;
use crate::tui::event::{Effect, Effects};
use crate::tui::job::{Graded, Job};
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};
use crate::words::SpelledWord;

#[derive(Default)]
pub(super) struct Grading {
    pub latest: Option<Graded>,
    /// The text that is being graded.
    pub awaited: Option<Arc<str>>,
    /// A counterexample that was asked for before the grade came.
    wish: Option<Option<Mistake>>,
    last_opened: Option<Mistake>,
    pub rung: Rung,
}

impl Mistake {
    pub(super) const BOTH: [Self; 2] = [Self::WronglyAccepted, Self::WronglyRejected];

    pub(super) fn word(self, grade: &Grade) -> Option<&SpelledWord> {
        match self {
            Self::WronglyAccepted => grade.wrongly_accepted.as_ref(),
            Self::WronglyRejected => grade.wrongly_rejected.as_ref().or(grade.wrongly_translated()),
        }
    }
}

fn is_on(failure: &Failure, word: Option<&SpelledWord>) -> bool {
    matches!((&failure.inputs[..], word), ([input], Some(word)) if input.names().eq(word.names()))
}

impl Grading {
    pub fn offers(&self, wish: Option<Mistake>) -> bool {
        self.awaited.is_some() || self.failure(wish).is_some() || self.counterexample(wish).is_some()
    }

    /// A Turing machine's failure, which knows the step at which it shows.
    fn failure(&self, wish: Option<Mistake>) -> Option<&Failure> {
        let grade = &self.latest.as_ref()?.grade;
        let Some((_, word)) = self.counterexample(wish) else {
            return grade.failing_input().filter(|_| wish.is_none());
        };
        let failures = &grade.trial.as_ref()?.failures;
        let is_worded = |failure: &&Failure| Mistake::BOTH.iter().any(|mistake| is_on(failure, mistake.word(grade)));
        let other = failures.first().filter(|first| wish.is_none() && !is_worded(first));
        other.or_else(|| failures.iter().find(|failure| is_on(failure, Some(word))))
    }

    /// Without a wish: the shorter one first, and then the other.
    fn counterexample(&self, wish: Option<Mistake>) -> Option<(Mistake, &SpelledWord)> {
        let grade = &self.latest.as_ref()?.grade;
        let wanted = Mistake::BOTH.into_iter().filter(|&mistake| wish.is_none_or(|wish| wish == mistake));
        let found = wanted.filter_map(|mistake| Some((mistake, mistake.word(grade)?)));
        found.min_by_key(|&(mistake, word)| (self.last_opened == Some(mistake), word.len()))
    }
}

impl Workbench {
    pub(super) fn grade(&mut self, effects: &mut Effects) {
        let Some(exercise) = self.exercise().cloned() else { return };
        effects.push(Effect::Work(Job::Grade { exercise, text: self.source.text.clone(), asked: true }));
        self.grading = Grading { awaited: Some(self.source.text.clone()), ..Grading::default() };
        self.record.attempts = self.record.attempts.saturating_add(1);
        self.save(effects);
        self.show(Some(Message::Grade));
    }

    pub fn graded(&mut self, graded: Graded, effects: &mut Effects) {
        let is_solved = graded.grade.is_solved();
        if !graded.asked {
            if is_solved && self.message.is_none() && self.grading.awaited.is_none() && self.grading.latest.is_none() {
                (self.grading.latest, self.message) = (Some(graded), Some(Message::Grade));
            }
            return;
        }
        if is_solved && !self.record.solved {
            self.record.solved = true;
            self.save(effects);
        }
        if self.grading.awaited.as_ref() == Some(&graded.text) {
            let wish = self.grading.wish;
            self.grading = Grading { latest: Some(graded), ..Grading::default() };
            wish.into_iter().for_each(|wish| self.open_counterexample(wish, effects));
        }
    }

    pub(super) fn open_counterexample(&mut self, wish: Option<Mistake>, effects: &mut Effects) {
        if self.grading.awaited.is_some() {
            self.grading.wish = Some(wish);
        } else if let Some((inputs, step)) =
            self.grading.failure(wish).map(|failure| (failure.inputs.clone(), failure.step))
        {
            self.debug(Word::Inputs(inputs), None, effects);
            self.debugger.iter_mut().for_each(|debugger| debugger.begin_at(step));
            self.grading.last_opened = self.grading.counterexample(wish).map(|(mistake, _)| mistake);
        } else if let Some((mistake, word)) = self.grading.counterexample(wish) {
            self.debug(Word::Spelled(word.clone()), None, effects);
            self.grading.last_opened = Some(mistake);
        }
    }

    pub(super) fn has_growth(&self) -> bool {
        let trial = self.grading.latest.as_ref().and_then(|graded| graded.grade.trial.as_ref());
        trial.is_some_and(|trial| !trial.growth.is_empty())
    }

    pub fn growth(&self, width: usize, look: Look) -> Lines {
        let plot = self.grading.latest.iter().flat_map(|graded| report::growth_plot(look.lang, &graded.grade, width));
        plot.map(|line| look.line(Role::Plain, line)).collect()
    }

    /// Hints that were seen before come back first, so that none is given away unasked.
    pub(super) fn next_hint(&mut self, lang: Lang, effects: &mut Effects) {
        let count = self.exercise().map_or(0, |exercise| exercise.hints.get(lang).len());
        let is_showing = self.message == Some(Message::Hints) && self.debugger.is_none();
        if self.record.hints_shown < count && (is_showing || self.record.hints_shown == 0) {
            self.record.hints_shown += 1;
            self.save(effects);
        }
        self.show(Some(Message::Hints));
    }

    pub fn may_see_solution(&self) -> bool {
        self.record.solved || self.record.solution_seen
    }

    pub fn note_solution_seen(&mut self, effects: &mut Effects) {
        if !self.may_see_solution() {
            self.record.solution_seen = true;
            self.save(effects);
        }
    }
}
