//! Exercises and the grades of answers.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::Error;
use crate::exercise::{self, Course, ExerciseError};
use crate::locale::Lang;
use crate::report::{self, GradeRecord};
use crate::words::Budget;

/// An exercise that answers can be graded against. Clones share it, and so can threads.
#[derive(Clone)]
pub struct Exercise(Arc<exercise::Exercise>);

/// The result of grading one answer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Grade {
    /// The verdict.
    pub verdict: Verdict,
    /// Out of [`Exercise::points`]. `None` if the verdict is [`Verdict::Undecided`].
    pub score: Option<f64>,
    /// A shortest word that the answer accepts, and should not.
    pub wrongly_accepted: Option<String>,
    /// A shortest word that the answer rejects, and should not.
    pub wrongly_rejected: Option<String>,
    /// Without a proof, the length up to which the answer is right on every word.
    pub checked_up_to: Option<usize>,
    /// The requirements that the answer misses, by their keys in the exercise file.
    pub unmet: Vec<String>,
    /// Sentences for the student. Their wording may change between versions.
    pub feedback: Vec<String>,
}

/// What an answer is found to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Proved to have the right language, and every requirement is met.
    Correct,
    /// Not proved, but right on every word up to [`Grade::checked_up_to`].
    Passed,
    /// A word shows a difference, or a requirement is not met.
    Wrong,
    /// Unreadable, or not the kind asked for.
    Invalid,
    /// The budget ran out; a person has to look.
    Undecided,
}

impl Exercise {
    /// An exercise of the built-in course, by the id that `nerode list` shows.
    ///
    /// # Errors
    /// If there is none. The message suggests a similar id.
    ///
    /// ```
    /// let error = nerode::Exercise::builtin("dfa-ends-in-ab").unwrap_err();
    /// assert!(error.to_string().contains("dfa-ends-in-ba"));
    /// ```
    pub fn builtin(id: &str) -> Result<Self, Error> {
        Course::builtin().ready(id).map(Self).map_err(worded)
    }

    /// Reads an exercise's TOML file.
    ///
    /// # Errors
    /// If the file or its reference language cannot be read; the first fault is given.
    ///
    /// ```
    /// let exercise = nerode::Exercise::load("examples/course/even-length.toml")?;
    /// assert_eq!((exercise.id(), exercise.points()), ("even-length", 2.0));
    /// # Ok::<(), nerode::Error>(())
    /// ```
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        // With a folder before it, no name is taken for a built-in id.
        exercise::resolve(Path::new(".").join(path)).map(Self).map_err(worded)
    }

    /// The stem of the exercise's file.
    pub fn id(&self) -> &str {
        &self.0.id
    }

    /// The score of a right answer.
    pub fn points(&self) -> f64 {
        self.0.points
    }

    /// Grades an answer in the notation, as `nerode grade` does. A text that cannot be read is
    /// [`Verdict::Invalid`].
    ///
    /// ```
    /// use nerode::{Exercise, Verdict};
    ///
    /// let exercise = Exercise::load("examples/course/even-length.toml")?;
    /// let grade = exercise.grade("start: even \n final: even \n even, a|b -> odd \n odd, a|b -> even");
    /// assert_eq!((grade.verdict, grade.score), (Verdict::Correct, Some(2.0)));
    /// assert_eq!(exercise.grade("no idea").verdict, Verdict::Invalid);
    /// # Ok::<(), nerode::Error>(())
    /// ```
    pub fn grade(&self, answer: &str) -> Grade {
        let grade = exercise::grade(&self.0, answer, &Budget::new(Budget::GRADE));
        let GradeRecord { score, wrongly_accepted, wrongly_rejected, checked_up_to, unmet, feedback, .. } =
            GradeRecord::new("", &self.0, &grade, Lang::En);
        let verdict = match grade.verdict {
            exercise::Verdict::Correct => Verdict::Correct,
            exercise::Verdict::Passed => Verdict::Passed,
            exercise::Verdict::Wrong => Verdict::Wrong,
            exercise::Verdict::Invalid => Verdict::Invalid,
            exercise::Verdict::Undecided => Verdict::Undecided,
        };
        let unmet = unmet.into_iter().map(String::from).collect();
        Grade { verdict, score, wrongly_accepted, wrongly_rejected, checked_up_to, unmet, feedback }
    }
}

impl fmt::Debug for Exercise {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Exercise").field(&self.id()).finish()
    }
}

fn worded(error: ExerciseError) -> Error {
    Error { message: report::exercise_error(Lang::En, &error), position: error.place.position }
}
