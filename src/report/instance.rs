//! Words the decision problems: their questions, a verifier's objections, and errors in their text.

use super::clip;
use super::diagnostics::{Worded, worded};
use crate::complexity::{Instance, Objection, Problem};
use crate::locale::{Lang, Phrase, phrase};
use crate::notation::{self, Diagnostic, InstanceProblem, show_clause, show_constraint, show_formula};

/// What the instance asks.
pub fn question(instance: &Instance) -> Phrase {
    let name = |vertex: usize| name(instance, vertex);
    match instance {
        Instance::Sat(_) => phrase!("problem-ask-formula"),
        Instance::CnfSat(_) | Instance::ThreeSat(_) => phrase!("problem-ask-clauses"),
        Instance::Clique { k, .. } => phrase!("problem-ask-clique", k = *k),
        Instance::VertexCover { k, .. } => phrase!("problem-ask-cover", k = *k),
        Instance::Colouring { k, .. } => phrase!("problem-ask-colouring", k = *k),
        Instance::DirectedHamilton(_) => phrase!("problem-ask-directed-hamilton"),
        Instance::Hamilton(_) => phrase!("problem-ask-hamilton"),
        Instance::HamiltonWithCosts { bound, .. } => phrase!("problem-ask-costs", bound = bound.to_string()),
        Instance::SubsetSum { target, .. } => phrase!("problem-ask-sum", target = target.to_string()),
        Instance::IntegerProgramming(_) => phrase!("problem-ask-program"),
        Instance::Reachability { from, to, .. } => phrase!("problem-ask-path", from = name(*from), to = name(*to)),
    }
}

/// How a certificate for the problem is written.
pub fn certificate_form(problem: Problem) -> Phrase {
    match problem {
        Problem::Sat | Problem::CnfSat | Problem::ThreeSat => phrase!("problem-form-assignment"),
        Problem::Clique | Problem::VertexCover => phrase!("problem-form-vertices"),
        Problem::Colouring => phrase!("problem-form-colours"),
        Problem::DirectedHamilton | Problem::Hamilton | Problem::HamiltonWithCosts => phrase!("problem-form-cycle"),
        Problem::SubsetSum => phrase!("problem-form-numbers"),
        Problem::IntegerProgramming => phrase!("problem-form-values"),
        Problem::Reachability => phrase!("problem-form-path"),
    }
}

fn name(instance: &Instance, place: usize) -> String {
    instance.names().get(place).map(|name| clip(name, 40).into_owned()).unwrap_or_default()
}

pub fn objection(instance: &Instance, objection: &Objection) -> Phrase {
    let name = |vertex: usize| name(instance, vertex);
    let ends = |edge: usize| instance.graph().and_then(|graph| graph.edges.get(edge).copied()).unwrap_or_default();
    let short = |text: String| clip(&text, 120).into_owned();
    match (objection, instance) {
        (&Objection::FalsePart(node), Instance::Sat(formula)) if node == formula.root() => phrase!("objection-formula"),
        (&Objection::FalsePart(node), Instance::Sat(formula)) => {
            phrase!("objection-part", part = short(show_formula(formula, node)))
        }
        (&Objection::FalseClause(place), Instance::CnfSat(cnf) | Instance::ThreeSat(cnf)) => {
            phrase!("objection-clause", number = place + 1, clause = short(show_clause(cnf, &cnf.clauses[place])))
        }
        (Objection::Violated { constraint, sum }, Instance::IntegerProgramming(program)) => {
            let shown = short(show_constraint(program, &program.constraints[*constraint]));
            phrase!("objection-constraint", constraint = shown, sum = sum.to_string())
        }
        (Objection::Misfit | Objection::FalsePart(_) | Objection::FalseClause(_) | Objection::Violated { .. }, _) => {
            phrase!("objection-misfit")
        }
        (&Objection::Repeated(vertex), _) => phrase!("objection-repeated", vertex = name(vertex)),
        (&Objection::TooFew { size, k }, _) => phrase!("objection-too-few", size = size, k = k),
        (&Objection::TooMany { size, k }, _) => phrase!("objection-too-many", size = size, k = k),
        (&Objection::NoEdge(from, to), _) if instance.graph().is_some_and(|graph| graph.directed) => {
            phrase!("objection-no-arrow", from = name(from), to = name(to))
        }
        (&Objection::NoEdge(from, to), _) => phrase!("objection-no-edge", from = name(from), to = name(to)),
        (&Objection::Uncovered(edge), _) => {
            phrase!("objection-uncovered", from = name(ends(edge).0), to = name(ends(edge).1))
        }
        (&Objection::SameColour(edge), _) => {
            phrase!("objection-same-colour", from = name(ends(edge).0), to = name(ends(edge).1))
        }
        (&Objection::TooManyColours { colours, k }, _) => phrase!("objection-colours", colours = colours, k = k),
        (&Objection::Unvisited(vertex), _) => phrase!("objection-unvisited", vertex = name(vertex)),
        (Objection::NoCycle, _) => phrase!("objection-no-cycle"),
        (Objection::TooCostly { cost, bound }, _) => {
            phrase!("objection-cost", cost = cost.to_string(), bound = bound.to_string())
        }
        (Objection::Overused { number, available: 0 }, _) => phrase!("objection-foreign", number = number.to_string()),
        (Objection::Overused { number, available }, _) => {
            phrase!("objection-overused", number = number.to_string(), available = *available)
        }
        (Objection::WrongSum { sum, target }, _) => {
            phrase!("objection-sum", sum = sum.to_string(), target = target.to_string())
        }
        (&Objection::WrongStart(vertex), _) => phrase!("objection-start", vertex = name(vertex)),
        (&Objection::WrongEnd(vertex), _) => phrase!("objection-end", vertex = name(vertex)),
    }
}

/// Why an instance or a certificate could not be read, and what to write, without the place.
pub fn instance_error(error: &Diagnostic) -> Phrase {
    Phrase::worded(|lang| super::remark(lang, error, None))
}

pub(super) fn problem(lang: Lang, problem: &InstanceProblem) -> Worded {
    use InstanceProblem as P;
    match problem {
        P::IsInstance => worded!(lang, "instance-not-a-language"),
        P::Unnamed { suggestion: Some(name) } => worded!(lang, "instance-mistyped-problem", name = *name),
        P::Unnamed { .. } => {
            worded!(lang, "instance-missing-problem", names = Problem::ALL.map(Problem::name).join(", "))
        }
        P::BareGraph => worded!(lang, "instance-bare-graph"),
        P::TooLong => worded!(lang, "instance-too-long", limit = notation::MOST_INSTANCE_BYTES >> 20),
        P::TooManyNames => worded!(lang, "instance-too-many-names", limit = notation::MOST_INSTANCE_NAMES),
        P::UnknownKey { keys } => worded!(lang, "instance-unknown-key", keys = keys.join(", ")),
        P::MissingKey(key) => worded!(lang, "instance-missing-key", key = *key),
        P::Expected(what) => worded!(lang, &format!("instance-expected-{}", what.name())),
        P::OutOfRange { limit } => worded!(lang, "instance-out-of-range", limit = limit.to_string()),
        P::Unknown { name } => worded!(lang, "instance-unknown-name", name = clip(name, 40)),
        P::Twice { name } => worded!(lang, "instance-twice", name = clip(name, 40)),
        P::NotCnf => worded!(lang, "instance-not-cnf"),
        P::WideClause { literals } => worded!(lang, "instance-wide-clause", literals = *literals),
        P::Direction { directed: true } => worded!(lang, "instance-needs-arrow"),
        P::Direction { directed: false } => worded!(lang, "instance-needs-dash"),
        P::Loop => worded!(lang, "instance-loop"),
        P::TwoCosts => worded!(lang, "instance-two-costs"),
        P::Count { declared, found } => {
            worded!(lang, "instance-count", declared = declared.to_string(), found = *found)
        }
        P::OtherFormat => worded!(lang, "instance-other-format"),
        P::NoValue { name } => worded!(lang, "instance-no-value", name = clip(name, 40)),
    }
}
