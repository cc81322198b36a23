//! Instances of the decision problems and their certificates, as text. DIMACS is read too.
//!
//! `lex` cuts a text into statements, `draft` sets the settings apart, and a file for each family of
//! problems reads the rest. Reading ends at the first error.

mod certificate;
mod dimacs;
mod draft;
mod formula;
mod graph;
mod lex;
mod print;
mod problem;
mod program;
#[cfg(test)]
mod tests;

pub use certificate::{read_certificate, show_certificate};
pub use print::{Printed, print_instance, show_clause, show_constraint, show_formula, show_parts};
use problem::Expected;
pub use problem::Problem;

use super::kind::{fold, nearest};
use super::{Diagnostic, Span, unfenced};
use crate::complexity::{self, Instance, Problem as Asked};
use draft::Draft;

pub const MOST_BYTES: usize = 2 << 20;
/// Of variables, of vertices, and of the numbers of a subset sum.
pub const MOST_NAMES: usize = 2000;

/// Beside the names that are printed, as `fold` leaves them.
const OTHER_NAMES: [(Asked, &[&str]); 11] = [
    (Asked::Sat, &["satisfiability", "erfüllbarkeit"]),
    (Asked::CnfSat, &["satcnf", "knfsat"]),
    (Asked::ThreeSat, &["3cnf", "3cnfsat", "3knf", "3knfsat"]),
    (Asked::VertexCover, &["knotenüberdeckung"]),
    (Asked::Colouring, &["coloring", "kcolouring", "kcoloring", "färbung", "färbbarkeit"]),
    (Asked::DirectedHamilton, &["directedhamiltoncycle", "gerichteterhamiltonkreis"]),
    (Asked::Hamilton, &["hamiltoncycle", "undirectedhamilton", "hamiltonkreis"]),
    (Asked::HamiltonWithCosts, &["hamiltonwithcosts", "tsp"]),
    (Asked::SubsetSum, &["teilsumme"]),
    (Asked::IntegerProgramming, &["integerprogram", "ilp"]),
    (Asked::Reachability, &["erreichbarkeit"]),
];

type Read<T> = Result<T, Diagnostic>;

/// What is asked of a text from outside it. This beats the text's own lines.
#[derive(Clone, Debug, Default)]
pub struct Posed {
    pub problem: Option<Asked>,
    pub k: Option<u64>,
    pub bound: Option<u64>,
    pub from: Option<String>,
    pub to: Option<String>,
}

fn fail<T>(span: Span, problem: Problem) -> Read<T> {
    Err(Diagnostic { span, related: None, problem: super::Problem::Instance(problem) })
}

pub fn problem_named(name: &str) -> Option<Asked> {
    let name = fold(name.trim_end_matches(':'))?;
    let other = || OTHER_NAMES.iter().find(|(_, names)| names.contains(&name.as_str())).map(|&(problem, _)| problem);
    Asked::ALL.into_iter().find(|problem| fold(problem.name()).as_ref() == Some(&name)).or_else(other)
}

/// The line by which a text is known to hold an instance, and no automaton or grammar.
pub fn instance_head(text: &str) -> Option<Span> {
    let first = lex::statements(unfenced(text)).next().filter(|line| problem_named(line).is_some());
    let mut lines = text.lines().map(lex::trimmed).filter(|line| !dimacs::is_comment(line));
    first.or_else(|| lines.next().filter(|line| dimacs::is_header(line))).map(|line| Span::within(text, line))
}

pub fn read_instance(text: &str) -> Read<Instance> {
    read_posed(text, &Posed::default())
}

pub fn read_posed(text: &str, posed: &Posed) -> Read<Instance> {
    if text.len() > MOST_BYTES {
        return fail(Span::default(), Problem::TooLong);
    }
    let (own, table) = dimacs::split(unfenced(text));
    let mut lines = own
        .lines()
        .filter(|line| table.is_none() || !dimacs::is_comment(lex::trimmed(line)))
        .flat_map(lex::statements)
        .peekable();
    let first = lines.peek().copied().or(table.and_then(|table| table.lines().next()));
    let head = first.map_or(Span::default(), |line| Span::within(text, line));
    let named = lines.next_if(|line| problem_named(line).is_some()).and_then(problem_named);
    let implied = table.filter(|table| dimacs::is_cnf(table)).map(|_| Asked::CnfSat);
    let Some(problem) = posed.problem.or(named).or(implied) else {
        let suggestion = first.and_then(|line| nearest(line, Asked::ALL.map(Asked::name)));
        let is_bare = table.is_some() && suggestion.is_none();
        return fail(head, if is_bare { Problem::BareGraph } else { Problem::Unnamed { suggestion } });
    };
    let mut draft = Draft::new(text, head, problem, posed, lines)?;
    if let Some(table) = table {
        return dimacs::read(&mut draft, table);
    }
    let instance = lower(&mut draft)?;
    // The places of names follow their order, which is known only now.
    if draft.sort_names() { lower(&mut draft) } else { Ok(instance) }
}

fn lower(draft: &mut Draft) -> Read<Instance> {
    match draft.problem {
        Asked::Sat => formula::read(draft).map(Instance::Sat),
        Asked::CnfSat | Asked::ThreeSat => formula::read_cnf(draft).map(|cnf| with_clauses(draft.problem, cnf)),
        Asked::SubsetSum => program::read_subset_sum(draft),
        Asked::IntegerProgramming => program::read(draft).map(Instance::IntegerProgramming),
        _ => graph::read(draft),
    }
}

fn with_clauses(problem: Asked, cnf: complexity::Cnf) -> Instance {
    if problem == Asked::ThreeSat { Instance::ThreeSat(cnf) } else { Instance::CnfSat(cnf) }
}
