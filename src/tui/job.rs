//! The work that is too slow to do between two keys. A job carries its own copy of the text, so it
//! never depends on another one having finished.

use std::sync::Arc;

use super::debugger::{Answer, Failure, Query, Run, Word};
use super::explain::Request;
use super::workbench::{Analysis, Conversion, Drawing, Reading};
use crate::complexity::reduce::Reduced;
use crate::context_free::Side;
use crate::diagram::{NoPicture, Picture};
use crate::exercise::worksheet::{self, Form};
use crate::exercise::{self, Exercise, Finding, Grade, Unmet};
use crate::explain::reduction::{Start, reductions};
use crate::explain::{Explanation, MOST_STEPS};
use crate::locale::{Phrase, phrase};
use crate::model::{Model, Target};
use crate::notation::{self, Context, Document};
use crate::words::{Budget, Cancel, SpelledWord};

/// Tells a job's result from those of the jobs that it replaced.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ticket(u64);

impl Ticket {
    pub fn fresh() -> Self {
        use std::sync::atomic::{AtomicU64, Ordering};
        static NEXT: AtomicU64 = AtomicU64::new(1);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// A text, and all that is needed to read it.
#[derive(Clone)]
pub struct Source {
    pub text: Arc<str>,
    pub exercise: Option<Arc<Exercise>>,
    /// What the file's extension says.
    pub kind: Option<notation::Kind>,
}

impl Source {
    /// The line, counted from 1, that holds an offset.
    pub fn line_of(&self, offset: usize) -> usize {
        1 + self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
    }

    /// The model of a document that was read from this text, if it has no errors.
    pub fn model<'a>(&self, document: &'a Document) -> Result<&'a Model, Failure> {
        document.model().ok_or_else(|| match document.errors().next() {
            Some(error) => Failure::Error(self.line_of(error.span.start)),
            None => Failure::NothingToRun,
        })
    }

    pub fn read(&self) -> Document {
        let of_file = || Context { kind: self.kind, ..Context::default() };
        notation::read(&self.text, &self.exercise.as_deref().map_or_else(of_file, Exercise::context))
    }
}

pub enum Job {
    Analyse {
        ticket: Ticket,
        source: Source,
        tests: Vec<String>,
    },
    /// Finds the states and edges that `Draw` lays out.
    Read {
        ticket: Ticket,
        source: Source,
    },
    Draw {
        ticket: Ticket,
        drawing: Drawing,
    },
    Run {
        ticket: Ticket,
        source: Source,
        word: Word,
        side: Side,
    },
    Convert {
        ticket: Ticket,
        source: Source,
        target: Target,
    },
    Explain {
        ticket: Ticket,
        request: Request,
    },
    Reduce {
        ticket: Ticket,
        record: Box<Reduced>,
        start: Start,
    },
    Ask {
        ticket: Ticket,
        query: Query,
    },
    /// Finds what a worksheet asks for, now that it has these entries.
    Form {
        ticket: Ticket,
        exercise: Arc<Exercise>,
        text: Arc<str>,
    },
    /// Grades the answers of an exam.
    Mark {
        ticket: Ticket,
        answers: Vec<(Arc<Exercise>, String)>,
    },
    /// `asked` is false for the check of a solved exercise that is opened again.
    Grade {
        exercise: Arc<Exercise>,
        text: Arc<str>,
        asked: bool,
    },
}

pub enum Done {
    Analysed(Ticket, Box<Analysis>),
    Read(Ticket, Reading),
    Drawn(Ticket, Result<Picture, NoPicture>),
    Ran(Ticket, Box<Result<Run, Failure>>),
    Answered(Ticket, Answer),
    Converted(Ticket, Conversion),
    Explained(Ticket, Box<Result<Explanation, Phrase>>),
    Formed(Ticket, Form),
    Marked(Ticket, Vec<Grade>),
    Graded(Box<Graded>),
}

pub struct Graded {
    pub exercise: Arc<Exercise>,
    pub text: Arc<str>,
    pub asked: bool,
    pub grade: Grade,
}

impl Graded {
    pub fn ambiguous_word(&self) -> Option<&SpelledWord> {
        self.grade.findings.iter().find_map(|finding| match finding {
            Finding::Unmet(Unmet::Ambiguous { word, .. }) => Some(word),
            _ => None,
        })
    }
}

/// A job cancels the one before it in its lane, and no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lane {
    Analysis,
    Reading,
    Diagram,
    Run,
    Probe,
    Wind,
    Sketch,
    Conversion,
    Form,
    Grade,
    Recheck,
    Marking,
}

impl Job {
    pub fn lane(&self) -> Lane {
        match self {
            Self::Analyse { .. } => Lane::Analysis,
            Self::Read { .. } => Lane::Reading,
            Self::Draw { .. } => Lane::Diagram,
            Self::Run { .. } => Lane::Run,
            Self::Ask { query: Query::Probe(_), .. } => Lane::Probe,
            Self::Ask { query: Query::Wind(_), .. } => Lane::Wind,
            Self::Ask { query: Query::Sketch(_), .. } => Lane::Sketch,
            Self::Mark { .. } => Lane::Marking,
            Self::Convert { .. } | Self::Explain { .. } | Self::Reduce { .. } => Lane::Conversion,
            Self::Form { .. } => Lane::Form,
            Self::Grade { asked: true, .. } => Lane::Grade,
            Self::Grade { asked: false, .. } => Lane::Recheck,
        }
    }

    pub fn perform(self, cancel: &Cancel) -> Done {
        let budget = Budget::cancellable(Budget::GRADE, cancel);
        // The debugger goes as far as the command line does.
        let ample = Budget::cancellable(Budget::COMMAND, cancel);
        match self {
            Self::Analyse { ticket, source, tests } => {
                Done::Analysed(ticket, Box::new(Analysis::new(&source, &tests, cancel)))
            }
            Self::Read { ticket, source } => {
                Done::Read(ticket, Reading::new(&source, &Budget::cancellable(Budget::LIVE, cancel)))
            }
            Self::Draw { ticket, drawing } => Done::Drawn(ticket, drawing.perform(cancel)),
            Self::Run { ticket, source, word, side } => {
                Done::Ran(ticket, Box::new(Run::new(&source, &word, side, &ample)))
            }
            Self::Convert { ticket, source, target } => {
                Done::Converted(ticket, Conversion::new(&source, target, &budget))
            }
            Self::Explain { ticket, request } => Done::Explained(ticket, Box::new(request.perform(&budget))),
            Self::Reduce { ticket, record, start } => {
                let too_large = |_| phrase!("tui-walk-too-large", limit = MOST_STEPS);
                Done::Explained(ticket, Box::new(reductions(&[*record], start, &budget).map_err(too_large)))
            }
            Self::Ask { ticket, query } => Done::Answered(ticket, query.perform(&ample)),
            Self::Form { ticket, exercise, text } => {
                let form = exercise.worksheet().map(|task| task.form(&worksheet::Answer::read(&text), &budget));
                Done::Formed(ticket, form.unwrap_or_default())
            }
            Self::Mark { ticket, answers } => {
                let grade = |(exercise, text): (Arc<Exercise>, String)| {
                    exercise::grade(&exercise, &text, &Budget::cancellable(Budget::GRADE, cancel))
                };
                Done::Marked(ticket, answers.into_iter().map(grade).collect())
            }
            Self::Grade { exercise, text, asked } => {
                let grade = exercise::grade(&exercise, &text, &budget);
                Done::Graded(Box::new(Graded { exercise, text, asked, grade }))
            }
        }
    }
}
