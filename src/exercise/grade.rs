//! The result of grading one answer: a verdict, a score and the evidence, as data.

use super::admit::admit;
use super::score::{Closeness, Standing};
use super::worksheet::Marked;
use super::{Exercise, ExerciseError, Failure, Goal, Obstacle, Operator, Repair, Requirement, Trial};
use crate::compare::{Diagnosis, Method};
use crate::context_free::{Acceptance, Shape};
use crate::locale::{Lang, Localized, Phrase};
use crate::model::Model;
use crate::notation::{self, Diagnostic, Kind, Position};
use crate::turing::{Convention, TapeKind};
use crate::words::{Alphabet, Budget, SpelledWord};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// Proved equivalent, and every requirement is met.
    Correct,
    /// Not proved, but equal on every word up to `checked_up_to`.
    Passed,
    Wrong,
    /// Unreadable, or not the kind asked for.
    Invalid,
    /// The budget ran out, or the exercise is faulty.
    Undecided,
}

impl Verdict {
    /// The name in machine-readable output.
    pub fn name(self) -> &'static str {
        match self {
            Self::Correct => "correct",
            Self::Passed => "passed",
            Self::Wrong => "wrong",
            Self::Invalid => "invalid",
            Self::Undecided => "undecided",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Grade {
    pub verdict: Verdict,
    pub score: Option<f64>,
    /// Like `wrongly_rejected` a shortest word, spelled over the exercise's alphabet. Foreign
    /// symbols are numbered past its end.
    pub wrongly_accepted: Option<SpelledWord>,
    pub wrongly_rejected: Option<SpelledWord>,
    pub checked_up_to: Option<usize>,
    /// How the language was proved right.
    pub method: Option<Method>,
    /// The keys of the unmet requirements, as in the exercise file.
    pub unmet: Vec<&'static str>,
    pub findings: Vec<Finding>,
    /// The test runs of a Turing machine.
    pub trial: Option<Box<Trial>>,
    /// The entries of a worksheet.
    pub marked: Option<Box<Marked>>,
    pub repair: Option<Repair>,
    pub standing: Standing,
}

#[derive(Clone, Debug)]
pub enum Finding {
    Obstacle(Obstacle),
    Empty,
    /// What a worksheet has to say beside its marks.
    Remark(Phrase),
    /// What the notation has to say: an error or, for a wrong language, a remark that may explain it.
    Diagnostic {
        position: Position,
        related: Option<Position>,
        diagnostic: Diagnostic,
    },
    WrongKind {
        found: Kind,
        asked: Kind,
    },
    /// Why the answer is not the DFA that was asked for.
    Nondeterministic(Nondeterminism),
    /// Why the machine has no single result.
    NoSingleRun(Nondeterminism),
    Forbidden {
        operator: Operator,
        position: Option<Position>,
    },
    /// This many findings like the last are left out.
    More(usize),
    /// The wrongly accepted word holds a symbol outside the exercise's alphabet.
    ForeignSymbol {
        symbol: String,
        alphabet: Alphabet,
    },
    /// The wrongly rejected word holds a symbol that the answer's own alphabet lacks.
    MissingSymbol {
        symbol: String,
        alphabet: Alphabet,
    },
    /// The answer has the language of the exercise's typical mistake number `index`.
    Mistake {
        index: usize,
        feedback: Localized<String>,
    },
    /// A shortest input on which a transducer errs, with its output and the right one.
    WrongOutput {
        input: SpelledWord,
        outputs: Box<[SpelledWord; 2]>,
    },
    /// The expression is wrong as it was read, and right in this syntax.
    RightIn(crate::notation::Syntax),
    /// How the answer arrives at the wrongly accepted word.
    Accepts(Chain),
    /// A requirement is not met, and the budget ran out on the language.
    LanguageUnchecked,
    /// The answer, or else the reference, neither accepted nor rejected this word within its budget.
    Unsettled {
        word: SpelledWord,
        by_reference: bool,
    },
    UnambiguousUpTo(usize),
    Diagnosis(Diagnosis),
    Unmet(Unmet),
    /// The budget ran out on this requirement.
    Unchecked(Requirement),
    FaultyExercise(ExerciseError),
}

/// The evidence against a requirement.
#[derive(Clone, Debug)]
pub enum Unmet {
    /// The first state with missing moves, and how many others have some.
    Total {
        state: String,
        symbols: Alphabet,
        others: usize,
    },
    Unreachable {
        state: String,
    },
    Equivalent {
        first: String,
        second: String,
    },
    MaxStates {
        limit: usize,
        found: usize,
    },
    MaxSymbols {
        limit: usize,
        found: usize,
    },
    Tapes {
        limit: usize,
        found: usize,
    },
    Convention {
        asked: Convention,
        found: Convention,
    },
    TapeKind(TapeKind),
    Deterministic(Nondeterminism),
    AcceptBy {
        asked: Acceptance,
        found: Acceptance,
    },
    /// The first rule that is not of this shape.
    Form {
        shape: Shape,
        line: usize,
        rule: String,
    },
    Ambiguous {
        word: SpelledWord,
        derivations: Box<[Chain; 2]>,
    },
}

/// Sentential forms or configurations. Where there is an `end`, steps before it are left out.
#[derive(Clone, Debug)]
pub struct Chain {
    pub is_derivation: bool,
    pub start: Vec<String>,
    pub end: Vec<String>,
}

/// A conflict in an automaton, by name and line. Lines count from 0.
#[derive(Clone, Debug)]
pub enum Nondeterminism {
    Starts {
        first: String,
        second: String,
    },
    Epsilon {
        state: String,
        line: usize,
    },
    WordLabel {
        word: SpelledWord,
        line: usize,
    },
    Choice {
        state: String,
        symbol: String,
        lines: [usize; 2],
    },
    /// Two rules of a PDA or a Turing machine, each with its line, that can apply at once.
    Overlap {
        rules: [(usize, String); 2],
    },
}

impl Grade {
    pub(super) fn new(verdict: Verdict, score: Option<f64>, findings: Vec<Finding>) -> Self {
        let unmet = Vec::new();
        Self {
            verdict,
            score,
            wrongly_accepted: None,
            wrongly_rejected: None,
            checked_up_to: None,
            method: None,
            unmet,
            findings,
            trial: None,
            marked: None,
            repair: None,
            standing: match verdict {
                Verdict::Correct | Verdict::Passed => Standing::Solved,
                Verdict::Wrong => Standing::WrongLanguage,
                Verdict::Invalid => Standing::Invalid,
                Verdict::Undecided => Standing::Undecided,
            },
        }
    }

    pub(super) fn of_faulty_exercise(errors: &[ExerciseError]) -> Self {
        Self::new(Verdict::Undecided, None, errors.iter().take(1).cloned().map(Finding::FaultyExercise).collect())
    }

    /// The run of a Turing machine that is most worth a look.
    pub fn failing_input(&self) -> Option<&Failure> {
        self.trial.as_ref()?.failures.first()
    }

    pub fn is_solved(&self) -> bool {
        matches!(self.verdict, Verdict::Correct | Verdict::Passed)
    }

    /// The input on which a Mealy or Moore machine writes the wrong output.
    pub fn wrongly_translated(&self) -> Option<&SpelledWord> {
        self.findings.iter().find_map(|finding| match finding {
            Finding::WrongOutput { input, .. } => Some(input),
            _ => None,
        })
    }

    pub fn has_witness(&self) -> bool {
        self.wrongly_accepted.is_some() || self.wrongly_rejected.is_some()
    }
}

/// The verdict and its evidence, without the search for a repair and without the score.
pub(super) fn judge(exercise: &Exercise, text: &str, budget: &Budget) -> Grade {
    match &exercise.goal {
        Goal::Construct(construct) => construct.grade(text, budget),
        Goal::Machine(task) => task.grade(text, budget),
        Goal::Worksheet(task) => task.grade(text, budget),
    }
}

pub fn grade(exercise: &Exercise, text: &str, budget: &Budget) -> Grade {
    let mut grade = judge(exercise, text, budget);
    if let Some(marked) = grade.marked.as_ref().filter(|_| grade.verdict == Verdict::Wrong) {
        return Grade { score: Some(exercise.credit.share(marked.marking.percent(), exercise.points)), ..grade };
    }
    let mut closeness = Closeness::default();
    if grade.verdict == Verdict::Wrong
        && let Some(kind) = exercise.answer
        && let Ok(answer) = admit(text, kind, &exercise.context(), exercise.allowed())
    {
        (grade.repair, closeness) = match &exercise.goal {
            Goal::Construct(construct) => construct.mend(&answer, &grade, budget),
            Goal::Machine(task) => (None, task.closeness(&answer.model, &grade, budget).unwrap_or_default()),
            Goal::Worksheet(_) => (None, closeness),
        };
        if is_starter(exercise, &answer.model, kind) {
            (grade.standing, closeness) = (Standing::WrongLanguage, Closeness::default());
        }
    }
    Grade { score: exercise.credit.score(grade.standing, closeness, exercise.points), ..grade }
}

/// Comments and layout aside.
fn is_starter(exercise: &Exercise, answer: &Model, kind: Kind) -> bool {
    let print = |model: &Model| notation::print(model, kind);
    let printed = print(answer);
    let is_translated = exercise.written.starter.as_ref().is_some_and(|starter| starter.de.is_some());
    std::iter::once(Lang::En).chain(is_translated.then_some(Lang::De)).any(|lang| {
        notation::read(&exercise.starter(lang), &exercise.context()).model().is_some_and(|own| print(own) == printed)
    })
}
