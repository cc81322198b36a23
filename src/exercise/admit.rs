//! Reads an answer and decides whether it is an object of the kind asked for. That depends on
//! what it is, not on its first line.

use super::{Finding, Nondeterminism};
use crate::model::Model;
use crate::notation::{
    self, AutomatonProblem, Context, Diagnostic, Document, JflapProblem, Kind, LineIndex, Position, Problem, Severity,
    Span,
};
use crate::regular::{Automaton, Conflict, Expression, Node};
use crate::words::{Id, RuleId, SpelledWord};

/// Feedback lists no more errors than these.
const MAX_LISTED: usize = 5;
/// How many of the notation's warnings and notes accompany a wrong answer.
const MAX_REMARKS: usize = 3;

/// An operator that an expression may use only where the exercise allows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Complement,
    Intersection,
}

impl Operator {
    pub const ALL: [Self; 2] = [Self::Complement, Self::Intersection];

    pub fn name(self) -> &'static str {
        match self {
            Self::Complement => "complement",
            Self::Intersection => "intersection",
        }
    }

    fn of(node: &Node) -> Option<Self> {
        match node {
            Node::Complement(_) => Some(Self::Complement),
            Node::Intersection(_) => Some(Self::Intersection),
            _ => None,
        }
    }
}

/// A text without errors, and the object that it describes.
pub struct Answer<'a> {
    pub text: &'a str,
    pub document: Document,
    pub model: Model,
}

/// The answer, or why it is invalid.
pub fn admit<'a>(
    text: &'a str,
    asked: Kind,
    context: &Context,
    allowed: &[Operator],
) -> Result<Answer<'a>, Vec<Finding>> {
    let document = notation::read(text, context);
    if document.errors().any(|error| error.problem == Problem::Blank) {
        return Err(vec![Finding::Empty]);
    }
    if let Some(found) = document.kind.filter(|&found| !can_be(found, asked)) {
        return Err(vec![Finding::WrongKind { found, asked }]);
    }
    // A conflict is worded alike whether the text is headed `dfa` or `nfa`.
    let is_readable = document.errors().all(is_conflict);
    let Some(model) = document.draft().filter(|_| is_readable).cloned() else {
        return Err(listed(document.errors().collect(), |error| placed(text, error)));
    };
    let answer = Answer { text, document, model };
    let objections = match &answer.model {
        Model::Automaton(automaton) if asked == Kind::Dfa => {
            listed(automaton.conflicts(), |conflict| Finding::Nondeterministic(answer.explain(automaton, conflict)))
        }
        Model::Expression(expression) => answer.forbidden(expression, allowed),
        _ => Vec::new(),
    };
    if !objections.is_empty() {
        // A label such as `a,b` is the likely reason why a JFLAP automaton is no DFA.
        let doubts = answer.remarks(|remark| matches!(remark.problem, Problem::Jflap(JflapProblem::Doubtful { .. })));
        return Err(objections.into_iter().chain(doubts).collect());
    }
    let error = answer.document.errors().next().map(|error| placed(text, error));
    error.map_or(Ok(answer), |error| Err(vec![error]))
}

/// Whether a text headed `found` may hold an object of the kind `asked`.
pub fn can_be(found: Kind, asked: Kind) -> bool {
    match asked {
        Kind::Dfa | Kind::Nfa => matches!(found, Kind::Dfa | Kind::Nfa),
        Kind::Tm | Kind::Flow => matches!(found, Kind::Tm | Kind::Flow),
        Kind::Regex | Kind::Grammar | Kind::Pda | Kind::Set | Kind::Mealy | Kind::Moore => found == asked,
    }
}

fn is_conflict(error: &Diagnostic) -> bool {
    use AutomatonProblem::{Choice, EpsilonMove, SeveralStarts};
    matches!(error.problem, Problem::Automaton(Choice { .. } | EpsilonMove | SeveralStarts))
}

fn listed<T>(items: Vec<T>, finding: impl Fn(T) -> Finding) -> Vec<Finding> {
    let more = (items.len() > MAX_LISTED).then(|| Finding::More(items.len() - MAX_LISTED));
    items.into_iter().take(MAX_LISTED).map(finding).chain(more).collect()
}

fn placed(text: &str, diagnostic: &Diagnostic) -> Finding {
    let lines = LineIndex::new(text);
    let position = |span: Span| lines.position(span.start);
    let related = diagnostic.related.map(position);
    Finding::Diagnostic { position: position(diagnostic.span), related, diagnostic: diagnostic.clone() }
}

impl Answer<'_> {
    /// The notes, which say how the text was read, then the warnings.
    pub fn remarks(&self, is_wanted: impl Fn(&Diagnostic) -> bool) -> Vec<Finding> {
        let mut remarks: Vec<_> = self.document.diagnostics.iter().filter(|remark| is_wanted(remark)).collect();
        remarks.sort_by_key(|remark| remark.severity() != Severity::Note);
        remarks.into_iter().take(MAX_REMARKS).map(|remark| placed(self.text, remark)).collect()
    }

    fn position(&self, rule: RuleId) -> Option<Position> {
        self.document.rule_span(rule).map(|span| LineIndex::new(self.text).position(span.start))
    }

    pub fn line(&self, rule: RuleId) -> usize {
        self.position(rule).map_or(0, |position| position.line)
    }

    pub fn explain(&self, automaton: &Automaton, conflict: Conflict) -> Nondeterminism {
        let name = |state| automaton.states().name(state).to_owned();
        let line = |rule| self.line(rule);
        let source = |rule| name(automaton.rule(rule).from);
        let label = |rule| SpelledWord::new(automaton.alphabet(), automaton.rule(rule).label.to_vec());
        match conflict {
            Conflict::Starts(first, second) => Nondeterminism::Starts { first: name(first), second: name(second) },
            Conflict::Epsilon(rule) => Nondeterminism::Epsilon { state: source(rule), line: line(rule) },
            Conflict::WordLabel(rule) => Nondeterminism::WordLabel { word: label(rule), line: line(rule) },
            Conflict::Choice(first, second) => Nondeterminism::Choice {
                state: source(first),
                symbol: label(first).names().collect(),
                lines: [line(first), line(second)],
            },
        }
    }

    fn forbidden(&self, expression: &Expression, allowed: &[Operator]) -> Vec<Finding> {
        let operators = Operator::ALL.into_iter().filter(|operator| !allowed.contains(operator));
        let used = operators.filter_map(|operator| {
            let node = expression.find(|node| Operator::of(node) == Some(operator))?;
            Some(Finding::Forbidden { operator, position: self.position(RuleId::new(node.index())) })
        });
        used.collect()
    }
}
