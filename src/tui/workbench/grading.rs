//! The workbench's part in an exercise: grades, their counterexamples, and hints.

use super::ladder::Rung;
use super::{Message, Workbench};
use crate::exercise::{Failure, Grade};
use crate::locale::Lang;
use crate::report;
use crate::tui::command::Mistake;
use crate::tui::debugger::Word;
use crate::tui::event::Effects;
use crate::tui::job::Graded;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};
use crate::words::SpelledWord;

#[derive(Default)]
pub(super) struct Grading {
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

impl Workbench {
    pub(super) fn offers_counterexample(&self, wish: Option<Mistake>) -> bool {
        self.attempt.awaited.is_some() || self.failure(wish).is_some() || self.counterexample(wish).is_some()
    }

    /// A Turing machine's failure, which knows the step at which it shows.
    fn failure(&self, wish: Option<Mistake>) -> Option<&Failure> {
        let grade = &self.attempt.latest.as_ref()?.grade;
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
        let grade = &self.attempt.latest.as_ref()?.grade;
        let wanted = Mistake::BOTH.into_iter().filter(|&mistake| wish.is_none_or(|wish| wish == mistake));
        let found = wanted.filter_map(|mistake| Some((mistake, mistake.word(grade)?)));
        found.min_by_key(|&(mistake, word)| (self.grading.last_opened == Some(mistake), word.len()))
    }

    pub(super) fn grade(&mut self, effects: &mut Effects) {
        let Some(exercise) = self.exercise().cloned() else { return };
        self.attempt.grade(exercise, self.source.text.clone(), effects);
        self.grading = Grading::default();
        self.show(Some(Message::Grade));
    }

    pub fn graded(&mut self, graded: Graded, effects: &mut Effects) {
        let asked = graded.asked;
        match self.attempt.graded(graded, self.message.is_none(), effects) {
            true if asked => {
                let wish = std::mem::take(&mut self.grading).wish;
                wish.into_iter().for_each(|wish| self.open_counterexample(wish, effects));
            }
            true => self.message = Some(Message::Grade),
            false => {}
        }
    }

    pub(super) fn open_counterexample(&mut self, wish: Option<Mistake>, effects: &mut Effects) {
        if self.attempt.awaited.is_some() {
            self.grading.wish = Some(wish);
        } else if let Some((inputs, step)) = self.failure(wish).map(|failure| (failure.inputs.clone(), failure.step)) {
            self.debug(Word::Inputs(inputs), None, effects);
            self.debugger.iter_mut().for_each(|debugger| debugger.begin_at(step));
            self.grading.last_opened = self.counterexample(wish).map(|(mistake, _)| mistake);
        } else if let Some((mistake, word)) = self.counterexample(wish) {
            self.debug(Word::Spelled(word.clone()), None, effects);
            self.grading.last_opened = Some(mistake);
        }
    }

    pub(super) fn has_growth(&self) -> bool {
        let trial = self.attempt.latest.as_ref().and_then(|graded| graded.grade.trial.as_ref());
        trial.is_some_and(|trial| !trial.growth.is_empty())
    }

    pub fn growth(&self, width: usize, look: Look) -> Lines {
        let plot = self.attempt.latest.iter().flat_map(|graded| report::growth_plot(look.lang, &graded.grade, width));
        plot.map(|line| look.line(Role::Plain, line)).collect()
    }

    pub(super) fn next_hint(&mut self, lang: Lang, effects: &mut Effects) {
        let is_showing = self.message == Some(Message::Hints) && self.debugger.is_none();
        if let Some(exercise) = &self.source.exercise {
            self.attempt.next_hint(exercise, is_showing, lang, effects);
        }
        self.show(Some(Message::Hints));
    }
}
