//! A chain of reductions, gadget by gadget, and a certificate on its way there and back.

use super::{Exhibit, Explanation, MOST_STEPS, Step};
use crate::complexity::reduce::{Gadget, Origin, Reduced, Reduction, size};
use crate::complexity::{Certificate, Instance, Node, Problem, solve};
use crate::locale::{self, Phrase, phrase};
use crate::notation::{show_certificate, show_clause, show_constraint, show_formula};
use crate::report::{self, clip};
use crate::words::{Budget, Exhausted};

/// Of the clauses, edges or constraints of one target. Each step holds its own copy.
pub const MOST_PARTS: usize = 1000;

/// Where the certificate that is carried comes from.
#[derive(Clone, Debug)]
pub enum Start {
    Source(Certificate),
    Target(Certificate),
    Solver,
}

fn worded(key: String) -> Phrase {
    Phrase::worded(|lang| locale::text(lang, &key))
}

fn title(from: Problem, to: Problem) -> Phrase {
    let [from, to] = [from, to].map(|problem| worded(format!("reduce-problem-{}", problem.name())));
    phrase!("reduce-title", from = from, to = to)
}

/// The construction in a few sentences.
pub fn rule(reduction: Reduction) -> Phrase {
    worded(format!("reduce-rule-{}", reduction.name()))
}

/// What a gadget stands for, as a noun.
pub fn origin(source: &Instance, origin: Origin) -> Phrase {
    let short = |text: String| clip(&text, 80).into_owned();
    match (origin, source) {
        (Origin::Gate(node), Instance::Sat(formula)) => {
            phrase!("reduce-origin-gate", formula = short(show_formula(formula, node)))
        }
        (Origin::Gate(_) | Origin::Root, _) => phrase!("reduce-origin-root"),
        (Origin::Variable(variable), _) => phrase!("reduce-origin-variable", name = &source.names()[variable]),
        (Origin::Clause(place), _) => {
            phrase!("reduce-origin-clause", number = place + 1, clause = short(part(source, place)))
        }
        (Origin::Palette, _) => phrase!("reduce-origin-palette"),
        (Origin::Vertex(vertex), _) => phrase!("reduce-origin-vertex", name = &source.names()[vertex]),
        (Origin::Edge(place), _) => phrase!("reduce-origin-edge", edge = part(source, place)),
    }
}

/// A clause, a constraint or an edge, by its place.
pub fn part(instance: &Instance, place: usize) -> String {
    match (instance, instance.graph()) {
        (Instance::CnfSat(cnf) | Instance::ThreeSat(cnf), _) => show_clause(cnf, &cnf.clauses[place]),
        (Instance::IntegerProgramming(program), _) => show_constraint(program, &program.constraints[place]),
        (_, Some(graph)) => {
            let ((u, v), sign) = (graph.edges[place], if graph.directed { "→" } else { "-" });
            let edge = format!("{} {sign} {}", graph.vertices[u], graph.vertices[v]);
            match instance {
                Instance::HamiltonWithCosts { costs, .. } => format!("{edge}: {}", costs[place]),
                _ => edge,
            }
        }
        (_, None) => String::new(),
    }
}

/// Fails if there is more than anybody would read. A solver that gives up only leaves the certificate out.
pub fn reductions(chain: &[Reduced], start: Start, budget: &Budget) -> Result<Explanation, Exhausted> {
    let (Some(first), Some(last)) = (chain.first(), chain.last()) else { return Err(Exhausted) };
    let count: usize = chain.iter().map(|record| record.gadgets.len() + 4).sum();
    if count > MOST_STEPS || chain.iter().any(|record| size(&record.target) > MOST_PARTS) {
        return Err(Exhausted);
    }
    let mut steps: Vec<Step> = chain.iter().flat_map(construction).collect();
    let mut remark = |sentence| {
        let (before, after) = (vec![Exhibit::instance(&first.source)], vec![Exhibit::instance(&last.target)]);
        steps.push(Step { stage: Some(phrase!("reduce-stage-answer")), sentence, before, after });
        None
    };
    let carried = match start {
        Start::Source(certificate) => Some((certificate, true)),
        Start::Target(certificate) => Some((certificate, false)),
        Start::Solver => match solve(&first.source, budget) {
            Ok(Some(certificate)) => Some((certificate, true)),
            Ok(None) => remark(phrase!("reduce-no-certificate")),
            Err(Exhausted) => remark(phrase!("reduce-unknown-certificate")),
        },
    };
    if let Some((certificate, is_forwards)) = carried {
        carry(chain, certificate, is_forwards, &mut steps).and_then(|it| carry(chain, it, !is_forwards, &mut steps));
    }
    let title = title(first.source.problem(), last.target.problem());
    Ok(Explanation { title, inputs: Vec::new(), steps, result: None })
}

fn construction(record: &Reduced) -> Vec<Step> {
    let Reduced { reduction, source, target, gadgets } = record;
    let (stage, before) = (Some(title(source.problem(), target.problem())), vec![Exhibit::instance(source)]);
    let mut steps = vec![Step { stage, sentence: rule(*reduction), before: before.clone(), after: Vec::new() }];
    for gadget in gadgets.iter().filter(|gadget| !gadget.names.is_empty() || !gadget.parts.is_empty()) {
        let (names, parts) = match gadget.origin {
            Origin::Variable(name) | Origin::Vertex(name) => (vec![name], Vec::new()),
            Origin::Clause(place) | Origin::Edge(place) => (Vec::new(), vec![place]),
            Origin::Gate(_) | Origin::Root | Origin::Palette => Default::default(),
        };
        let (new_names, new_parts) = (gadget.names.clone().collect(), gadget.parts.clone().collect());
        steps.push(Step {
            stage: None,
            sentence: sentence(record, gadget),
            before: vec![Exhibit::marked_instance(source, names, parts)],
            after: vec![Exhibit::marked_instance(&record.up_to(gadget), new_names, new_parts)],
        });
    }
    let sentence = phrase!("reduce-finished").and(report::question(target));
    steps.push(Step { stage: None, sentence, before, after: vec![Exhibit::instance(target)] });
    steps
}

fn sentence(record: &Reduced, gadget: &Gadget) -> Phrase {
    use Reduction::*;
    let (origin, names) = (origin(&record.source, gadget.origin), &record.target.names()[gadget.names.clone()]);
    let name = |place: usize| names.get(place).cloned().unwrap_or_default();
    let all = names.join(", ");
    let what = match (record.reduction, gadget.origin, &record.source) {
        (_, Origin::Gate(node), Instance::Sat(formula)) if matches!(formula.nodes[node], Node::Constant(_)) => {
            phrase!("reduce-step-constant", name = all)
        }
        (_, Origin::Gate(_), _) => phrase!("reduce-step-gate", name = all),
        (_, Origin::Root, _) => phrase!("reduce-step-root"),
        (_, Origin::Palette, _) => phrase!("reduce-step-palette"),
        (CnfToThree, ..) if names.is_empty() => phrase!("reduce-step-short"),
        (CnfToThree, ..) => phrase!("reduce-step-split", names = all),
        (CnfToClique, ..) => phrase!("reduce-step-literals", names = all),
        (CnfToProgram, Origin::Variable(_), _) => phrase!("reduce-step-bounds"),
        (CnfToProgram, ..) => phrase!("reduce-step-sum"),
        (ThreeToCover, Origin::Variable(_), _) => phrase!("reduce-step-pair", yes = name(0), no = name(1)),
        (ThreeToCover, ..) if names.len() > 3 => phrase!("reduce-step-empty"),
        (ThreeToCover, ..) => phrase!("reduce-step-triangle", names = all),
        (ThreeToColouring, Origin::Variable(_), _) => phrase!("reduce-step-opposites", yes = name(0), no = name(1)),
        (ThreeToColouring, ..) => phrase!("reduce-step-or", middle = name(2)),
        (ColouringToThree, Origin::Edge(_), _) => phrase!("reduce-step-apart"),
        (ColouringToThree, ..) if names.is_empty() => phrase!("reduce-step-some-colour"),
        (ColouringToThree, ..) => phrase!("reduce-step-some-colour").and(phrase!("reduce-step-split", names = all)),
        (CoverToClique, ..) => phrase!("reduce-step-complement"),
        (DirectedToUndirected, Origin::Edge(_), _) => phrase!("reduce-step-arrow"),
        (DirectedToUndirected, ..) => phrase!("reduce-step-path", entry = name(0), middle = name(1), exit = name(2)),
        (HamiltonToCosts | SatToCnf, ..) => phrase!("reduce-step-costs"),
    };
    phrase!("reduce-step", origin = origin, what = what)
}

/// One step for each reduction. Returns the certificate at the other end.
fn carry(chain: &[Reduced], mut own: Certificate, is_forwards: bool, steps: &mut Vec<Step>) -> Option<Certificate> {
    let (way, stage) = match is_forwards {
        true => ("forwards", phrase!("reduce-stage-forwards")),
        false => ("back", phrase!("reduce-stage-back")),
    };
    let mut stage = Some(stage);
    for place in 0..chain.len() {
        let record = &chain[if is_forwards { place } else { chain.len() - 1 - place }];
        let (from, to, carried) = match is_forwards {
            true => (&record.source, &record.target, record.forwards(&own)?),
            false => (&record.target, &record.source, record.back(&own)?),
        };
        let sentence = worded(format!("reduce-{way}-{}", record.reduction.name()));
        steps.push(Step {
            stage: stage.take(),
            sentence,
            before: certified(from, &own),
            after: certified(to, &carried),
        });
        own = carried;
    }
    Some(own)
}

fn certified(instance: &Instance, certificate: &Certificate) -> Vec<Exhibit> {
    let problem = worded(format!("reduce-problem-{}", instance.problem().name()));
    let text = phrase!("reduce-certificate", problem = problem, certificate = show_certificate(instance, certificate));
    vec![Exhibit::prose(text), Exhibit::certified(instance, certificate)]
}
