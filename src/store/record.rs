//! One tutor's view of the work on an exercise, and the three-way merge that saves it.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::format::Stored;
use super::{Problem, Sitting, Success, now};
use crate::exercise::drill::Instance;
use crate::exercise::{Exercise, Origin};

/// The work on one exercise. Load it, change the fields and save it: it remembers how it was loaded or last saved,
/// which tells this tutor's changes from those of another.
#[derive(Clone, Debug, Default)]
pub struct Record {
    /// The draft; `None` until the starter text is edited.
    pub answer: Option<String>,
    /// The learner's test words; `None` until the exercise's own are changed.
    pub tests: Option<Vec<String>>,
    pub solved: bool,
    pub attempts: u32,
    pub hints_shown: usize,
    pub solution_seen: bool,
    success: Option<Success>,
    /// Only in the record of a mock exam as a whole.
    pub exam: Option<Sitting>,
    /// The file of the drill that this is the work on.
    exercise: Option<String>,
    /// What was wrong with the store on loading.
    pub problem: Option<Problem>,
    /// The common ancestor of the merge, shared with the clones that are being saved.
    base: Arc<Mutex<Stored>>,
}

impl Record {
    pub(super) fn loaded(stored: Stored, problem: Option<Problem>) -> Self {
        Record {
            answer: stored.answer.clone(),
            tests: stored.tests.clone(),
            solved: stored.solved,
            attempts: stored.attempts,
            hints_shown: stored.hints_shown,
            solution_seen: stored.solution_seen,
            success: stored.first_success,
            exam: stored.exam.clone(),
            exercise: stored.exercise.clone(),
            problem,
            base: Arc::new(Mutex::new(stored)),
        }
    }

    /// The exercise that this work belongs to. A drill stays as it was first opened, whatever becomes of its generator.
    pub fn keep(&mut self, exercise: Arc<Exercise>) -> Arc<Exercise> {
        let Origin::Drill(Instance { drill, text }) = &exercise.origin else { return exercise };
        let kept = self.exercise.get_or_insert_with(|| text.clone());
        let earlier = (kept != text).then(|| drill.read(kept.clone()).ok()).flatten();
        earlier.unwrap_or(exercise)
    }

    /// Notes what the first success took. Later ones change nothing.
    pub fn solve(&mut self) {
        let (tries, hints, solution_seen) = (self.attempts, self.hints_shown, self.solution_seen);
        self.success.get_or_insert_with(|| Success { at: now(), tries, hints, solution_seen });
        self.solved = true;
    }

    pub fn success(&self) -> Option<Success> {
        self.success
    }

    pub fn is_begun(&self) -> bool {
        self.answer.is_some() || self.attempts > 0
    }

    /// When the loaded work was saved, in microseconds since 1970; 0 if it never was.
    pub fn worked_at(&self) -> i64 {
        self.base().worked_at
    }

    pub(super) fn has_unsaved_draft(&self) -> bool {
        self.answer != self.base().answer
    }

    pub(super) fn is_saved(&self) -> bool {
        let base = self.base();
        (&self.answer, &self.tests, self.solved, self.attempts, self.hints_shown, self.solution_seen)
            == (&base.answer, &base.tests, base.solved, base.attempts, base.hints_shown, base.solution_seen)
            && self.exam == base.exam
    }

    pub(super) fn mark_saved(&self) {
        let mut base = self.base();
        base.answer.clone_from(&self.answer);
        base.tests.clone_from(&self.tests);
        base.exam.clone_from(&self.exam);
        base.solved = self.solved;
        base.attempts = self.attempts;
        base.hints_shown = self.hints_shown;
        base.solution_seen = self.solution_seen;
    }

    /// Applies this tutor's changes to what is on disk. Returns the draft of another tutor if that is replaced.
    pub(super) fn merge_into(&self, disk: &mut Stored) -> Option<String> {
        let base = self.base();
        disk.exercise = disk.exercise.take().or_else(|| self.exercise.clone());
        // The help that another tutor gave meanwhile counts too.
        disk.first_success = disk.first_success.or(self.success.map(|mine| Success {
            at: mine.at,
            tries: mine.tries.saturating_add(disk.attempts.saturating_sub(base.attempts)),
            hints: mine.hints.max(disk.hints_shown),
            solution_seen: mine.solution_seen || disk.solution_seen,
        }));
        Sitting::merge(&mut disk.exam, &self.exam);
        disk.solved |= self.solved;
        disk.solution_seen |= self.solution_seen;
        disk.hints_shown = disk.hints_shown.max(self.hints_shown);
        disk.attempts = disk.attempts.saturating_add(self.attempts.saturating_sub(base.attempts)).max(self.attempts);
        if let Some(mine) = &self.tests {
            disk.tests = Some(match &disk.tests {
                Some(theirs) => merge_words(base.tests.as_deref().unwrap_or_default(), mine, theirs),
                None => mine.clone(),
            });
        }
        let mine = self.answer.as_ref().filter(|_| self.answer != base.answer || disk.answer.is_none())?;
        disk.answer.replace(mine.clone()).filter(|theirs| theirs != mine && Some(theirs) != base.answer.as_ref())
    }

    fn base(&self) -> MutexGuard<'_, Stored> {
        self.base.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The words that either side added, and those of the base that neither removed.
fn merge_words(base: &[String], mine: &[String], theirs: &[String]) -> Vec<String> {
    let kept = mine.iter().filter(|word| theirs.contains(word) || !base.contains(word));
    let added = theirs.iter().filter(|word| !mine.contains(word) && !base.contains(word));
    kept.chain(added).cloned().collect()
}
