//! Checks an exercise itself: its model answer solves it, its starter does not, and its
//! translation is whole.

use super::grade::judge;
use super::language::read_model;
use super::snippet::Snippet;
use super::worksheet::{Answer, WorksheetTask};
use super::{CHAPTER_FILE, Chapter, Exercise, ExerciseError, Fault, Goal, Grade, Origin, Place, Verdict};
use crate::locale::{Lang, Phrase, phrase};
use crate::words::Budget;

#[derive(Clone, Debug)]
pub struct Flaw {
    pub place: Place,
    pub defect: Defect,
}

#[derive(Clone, Debug)]
pub enum Defect {
    Error(ExerciseError),
    SolutionFails(Box<Grade>),
    /// The starter is not shown to fail: it solves the exercise, or it is undecided.
    StarterDoesNotFail(Verdict),
    MistakeDoesNotFail(Verdict),
    /// The mistake has the language of the earlier one at this place, whose feedback it would get.
    MistakeShadowed(Place),
    /// `max_states` is below the size of the smallest DFA.
    TooFewStates {
        limit: usize,
        needed: usize,
    },
    ForeignTestWord {
        word: String,
        symbol: String,
    },
    Untranslated(&'static str),
    Lesson(Phrase),
    UntranslatedProse {
        key: &'static str,
        english: String,
    },
    /// A part that is optional in other courses.
    CourseLacks(&'static str),
    HintCount {
        english: usize,
        german: usize,
    },
}

impl From<ExerciseError> for Flaw {
    fn from(error: ExerciseError) -> Self {
        Self { place: error.place.clone(), defect: Defect::Error(error) }
    }
}

pub fn check(exercise: &Exercise) -> Vec<Flaw> {
    let mut flaws: Vec<Flaw> = exercise.errors().iter().cloned().map(Flaw::from).collect();
    if flaws.is_empty() {
        flaws.extend(exercise.written.solution.iter().flat_map(|solution| check_solution(exercise, solution)));
        flaws.extend(check_starters(exercise));
        let stray = exercise.written.stray_form.as_ref().zip(exercise.answer);
        flaws
            .extend(stray.map(|(form, answer)| form.start().error(Fault::Inapplicable { key: "form", answer }).into()));
        flaws.extend(match &exercise.goal {
            Goal::Construct(construct) => construct.check(&exercise.written.place),
            Goal::Machine(task) => task.check(),
            Goal::Worksheet(task) => check_worksheet(exercise, task),
        });
        flaws.extend(check_tests(exercise));
    }
    flaws.extend(check_translation(exercise));
    flaws.extend(check_guidance(exercise));
    flaws
}

/// A chapter of translated exercises needs its own title in German too.
pub fn check_chapter(chapter: &Chapter) -> Option<Flaw> {
    let is_untranslated = chapter.title.de.is_none() && chapter.title.en != chapter.id;
    let is_due = chapter.exercises.iter().all(|exercise| exercise.task.de.is_some());
    let path = chapter.exercises.first()?.written.place.path.with_file_name(CHAPTER_FILE);
    (is_untranslated && is_due).then(|| Flaw { place: Place::file(&path), defect: Defect::Untranslated("title") })
}

/// The built-in course is studied without a teacher, so each exercise brings its own help.
fn check_guidance(exercise: &Exercise) -> Vec<Flaw> {
    if exercise.origin != Origin::Builtin {
        return Vec::new();
    }
    // In a multiple choice, each wrong option has its own explanation.
    let explains_mistakes = exercise.kind() == "choice" || !exercise.mistakes().is_empty();
    let parts = [
        ("title", exercise.written.has_title),
        ("hints", !exercise.hints.en.is_empty()),
        ("solution", exercise.has_solution()),
        ("idea", exercise.idea.is_some()),
        ("mistakes", explains_mistakes),
    ];
    let missing = parts.into_iter().filter(|&(_, is_there)| !is_there);
    missing.map(|(key, _)| Flaw { place: exercise.written.place.clone(), defect: Defect::CourseLacks(key) }).collect()
}

fn check_solution(exercise: &Exercise, solution: &Snippet) -> Vec<Flaw> {
    if exercise.answer.is_some()
        && let Err(errors) = read_model("solution", solution, &exercise.context())
    {
        return errors.into_iter().map(Flaw::from).collect();
    }
    let grade = judge(exercise, solution.text(), &Budget::new(Budget::GRADE));
    if grade.is_solved() {
        return Vec::new();
    }
    vec![Flaw { place: solution.start(), defect: Defect::SolutionFails(Box::new(grade)) }]
}

/// A solution that the file does not give is the worked one, and has to pass like any other.
fn check_worksheet(exercise: &Exercise, task: &WorksheetTask) -> Vec<Flaw> {
    let place = exercise.written.place.clone();
    let Some(solution) = exercise.solution(Lang::En) else {
        return vec![
            place.error(Fault::Unsuitable { key: "solution", reason: phrase!("worksheet-no-solution") }).into(),
        ];
    };
    let worked = exercise.written.solution.is_none().then(|| judge(exercise, &solution, &Budget::new(Budget::GRADE)));
    match worked.filter(|grade| !grade.is_solved()) {
        Some(grade) => vec![Flaw { place, defect: Defect::SolutionFails(Box::new(grade)) }],
        None => task.check(&Answer::read(&solution)),
    }
}

fn check_starters(exercise: &Exercise) -> impl Iterator<Item = Flaw> {
    let starters = exercise.written.starter.iter().flat_map(|starter| std::iter::once(&starter.en).chain(&starter.de));
    starters.filter_map(|starter| match judge(exercise, starter.text(), &Budget::new(Budget::GRADE)).verdict {
        Verdict::Wrong | Verdict::Invalid => None,
        verdict => Some(Flaw { place: starter.start(), defect: Defect::StarterDoesNotFail(verdict) }),
    })
}

fn check_tests(exercise: &Exercise) -> impl Iterator<Item = Flaw> {
    let alphabet = exercise.context().alphabet.unwrap_or_default();
    exercise.written.tests.iter().filter_map(move |test| {
        let inputs = exercise.read_inputs(test.text());
        let symbol = inputs.iter().flat_map(|word| word.names()).find(|name| !alphabet.contains(name))?.to_owned();
        Some(Flaw { place: test.start(), defect: Defect::ForeignTestWord { word: test.text().to_owned(), symbol } })
    })
}

/// A translation that is begun has to be finished. The built-in course has to have one.
fn check_translation(exercise: &Exercise) -> Vec<Flaw> {
    let Exercise { written, hints, .. } = exercise;
    // Of a starter, only the comments are prose.
    let starter = written.starter.as_ref().filter(|starter| starter.de.is_some() || starter.en.text().contains("//"));
    let parts = [
        ("title", (written.has_title || exercise.title.de.is_some()).then_some(exercise.title.de.is_some())),
        ("task", Some(exercise.task.de.is_some())),
        ("hints", (!hints.en.is_empty()).then_some(hints.de.is_some())),
        ("idea", exercise.idea.as_ref().map(|idea| idea.de.is_some())),
        ("starter", starter.map(|starter| starter.de.is_some())),
    ];
    let prose = exercise.worksheet().map(|task| task.sheet.prose()).unwrap_or_default();
    let is_begun = prose.iter().any(|(_, text)| text.de.is_some())
        || parts.iter().any(|&(_, translated)| translated == Some(true))
        || exercise.mistakes().iter().any(|mistake| mistake.feedback.de.is_some());
    if !is_begun && exercise.origin != Origin::Builtin {
        return Vec::new();
    }
    let missing = parts.into_iter().filter(|&(_, translated)| translated == Some(false));
    let mut defects: Vec<_> = missing.map(|(key, _)| Defect::Untranslated(key)).collect();
    let untranslated = prose.iter().filter(|(_, text)| text.de.is_none());
    defects.extend(untranslated.map(|&(key, text)| Defect::UntranslatedProse { key, english: text.en.clone() }));
    if let Some(german) = hints.de.as_ref().filter(|german| german.len() != hints.en.len()) {
        defects.push(Defect::HintCount { english: hints.en.len(), german: german.len() });
    }
    let mistakes = exercise.mistakes().iter().filter(|mistake| mistake.feedback.de.is_none());
    let mistakes =
        mistakes.map(|mistake| Flaw { place: mistake.answer.start(), defect: Defect::Untranslated("feedback") });
    defects.into_iter().map(|defect| Flaw { place: written.place.clone(), defect }).chain(mistakes).collect()
}
