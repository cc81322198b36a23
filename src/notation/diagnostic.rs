//! What can be wrong with a text, as data. `report` words it.

use super::{
    AutomatonProblem, FlowProblem, GrammarProblem, JflapProblem, Kind, PdaProblem, RegexProblem, SetProblem, Span,
    TmProblem, TransducerProblem,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub span: Span,
    /// The other half of a conflict.
    pub related: Option<Span>,
    pub problem: Problem,
}

/// The problems that any kind can have, and those of each kind.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// Nothing but comments, and perhaps the kind.
    Blank,
    MissingKind {
        suggestion: Option<Kind>,
    },
    SecondKind,
    UnknownKey {
        key: String,
        suggestion: Option<&'static str>,
        kind: Kind,
    },
    MissingColon {
        key: &'static str,
    },
    UnknownValue {
        key: &'static str,
        choices: Vec<&'static str>,
    },
    ConflictingSetting {
        key: &'static str,
    },
    UnclosedQuote,
    UnclosedBracket {
        closing: char,
    },
    BadSeparator,
    EpsilonInAlphabet,
    ForeignSymbol {
        symbol: String,
        alphabet: String,
    },
    TooManySymbols {
        limit: usize,
    },
    TooManyRules {
        limit: usize,
    },
    TooManyErrors {
        limit: usize,
    },
    Automaton(AutomatonProblem),
    Flow(FlowProblem),
    Grammar(GrammarProblem),
    Instance(super::InstanceProblem),
    Jflap(JflapProblem),
    Pda(PdaProblem),
    Tm(TmProblem),
    Regex(RegexProblem),
    Set(SetProblem),
    Transducer(TransducerProblem),
    Tidy(super::TidyProblem),
}

impl Diagnostic {
    pub fn severity(&self) -> Severity {
        match &self.problem {
            Problem::EpsilonInAlphabet | Problem::ForeignSymbol { .. } => Severity::Warning,
            Problem::TooManyErrors { .. } => Severity::Note,
            Problem::Automaton(problem) => problem.severity(),
            Problem::Flow(problem) => problem.severity(),
            Problem::Regex(problem) => problem.severity(),
            Problem::Grammar(problem) => problem.severity(),
            Problem::Jflap(problem) => problem.severity(),
            Problem::Pda(problem) => problem.severity(),
            Problem::Tm(problem) => problem.severity(),
            Problem::Transducer(problem) => problem.severity(),
            Problem::Set(problem) => problem.severity(),
            Problem::Tidy(problem) => problem.severity(),
            _ => Severity::Error,
        }
    }
}
