//! What can be wrong with the text of an instance or of a certificate.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// It stands where an automaton or a grammar is wanted.
    IsInstance,
    Unnamed {
        suggestion: Option<&'static str>,
    },
    /// A graph in DIMACS does not say what is asked.
    BareGraph,
    TooLong,
    TooManyNames,
    UnknownKey {
        keys: &'static [&'static str],
    },
    MissingKey(&'static str),
    Expected(Expected),
    OutOfRange {
        limit: u64,
    },
    Unknown {
        name: String,
    },
    Twice {
        name: String,
    },
    NotCnf,
    WideClause {
        literals: usize,
    },
    /// The edge is of the other sort than the graph, which is `directed` or not.
    Direction {
        directed: bool,
    },
    Loop,
    TwoCosts,
    /// DIMACS's header gives another number of clauses or edges.
    Count {
        declared: u64,
        found: usize,
    },
    /// The DIMACS format is not one for this problem.
    OtherFormat,
    NoValue {
        name: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Name,
    Number,
    Operand,
    Connective,
    Edge,
    Cost,
    NoCost,
    Term,
    Relation,
    YesOrNo,
    Header,
    DimacsEdge,
    TruthValue,
    Value,
    End,
}

impl Expected {
    pub fn name(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Number => "number",
            Self::Operand => "operand",
            Self::Connective => "connective",
            Self::Edge => "edge",
            Self::Cost => "cost",
            Self::NoCost => "no-cost",
            Self::Term => "term",
            Self::Relation => "relation",
            Self::YesOrNo => "yes-or-no",
            Self::Header => "header",
            Self::DimacsEdge => "dimacs-edge",
            Self::TruthValue => "truth-value",
            Self::Value => "value",
            Self::End => "end",
        }
    }
}
