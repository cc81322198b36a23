//! The reductions that write clauses or constraints.

use indexmap::IndexMap;

use super::Origin;
use super::draft::{Built, Draft, distinct};
use crate::complexity::{Cnf, Constraint, Formula, Graph, Instance, Literal, Node, Program, Relation};
use crate::words::{Budget, Exhausted};

type Clauses<'a> = Draft<'a, Vec<Literal>>;

/// Tseitin's transformation: a new variable for each connective but ¬, and clauses that tie it to the operands.
pub fn tseitin(formula: &Formula, budget: &Budget) -> Built {
    let mut draft = Clauses::new(&formula.variables, budget);
    let mut literals: Vec<Literal> = Vec::new();
    for (place, &node) in formula.nodes.iter().enumerate() {
        let gate = Literal::new(draft.names.len(), true);
        let not = Literal::negated;
        let or = |gate, a, b| vec![vec![not(gate), a, b], vec![gate, not(a)], vec![gate, not(b)]];
        let clauses = match node {
            Node::Variable(variable) => {
                literals.push(Literal::new(variable, true));
                continue;
            }
            Node::Not(a) => {
                literals.push(not(literals[a]));
                continue;
            }
            Node::Constant(value) => vec![vec![Literal::new(gate.variable, value)]],
            Node::And(a, b) => or(not(gate), not(literals[a]), not(literals[b])),
            Node::Or(a, b) => or(gate, literals[a], literals[b]),
            Node::Implies(a, b) => or(gate, not(literals[a]), literals[b]),
            Node::Iff(a, b) => {
                let (a, b) = (literals[a], literals[b]);
                let rows = [[not(gate), not(a), b], [not(gate), a, not(b)], [gate, a, b], [gate, not(a), not(b)]];
                rows.map(Vec::from).into()
            }
        };
        draft.open(Origin::Gate(place));
        draft.fresh(&format!("g{}", draft.gadgets.len()))?;
        draft.add(clauses.iter().map(|clause| distinct(clause)))?;
        literals.push(gate);
    }
    draft.open(Origin::Root);
    draft.add(literals.last().map(|&root| vec![root]))?;
    draft.into_cnf(Instance::CnfSat)
}

pub fn shortened(cnf: &Cnf, budget: &Budget) -> Built {
    let mut draft = Clauses::new(&cnf.variables, budget);
    for (place, clause) in cnf.clauses.iter().enumerate() {
        draft.open(Origin::Clause(place));
        add_chain(&mut draft, &distinct(clause), cnf.variables.len())?;
    }
    draft.into_cnf(Instance::ThreeSat)
}

/// Adds a clause as a chain of clauses of at most three literals. Each link first appears at the end of a clause.
fn add_chain(draft: &mut Clauses, clause: &[Literal], first_link: usize) -> Result<(), Exhausted> {
    let mut open = Vec::new();
    for (place, &literal) in clause.iter().enumerate() {
        if open.len() == 2 && place + 1 < clause.len() {
            let link = Literal::new(draft.fresh(&format!("h{}", draft.names.len() - first_link + 1))?, true);
            open.push(link);
            draft.add([std::mem::replace(&mut open, vec![link.negated()])])?;
        }
        open.push(literal);
    }
    draft.add([open])
}

/// More colours than vertices are of no use, and their number need not be polynomial in the instance's length.
pub fn useful_colours(graph: &Graph, k: usize) -> usize {
    k.min(graph.vertices.len())
}

/// Variable `vertex * k + colour` says that the vertex may take the colour.
pub fn of_colouring(graph: &Graph, k: usize, budget: &Budget) -> Built {
    let (mut draft, k) = (Clauses::new(&[], budget), useful_colours(graph, k));
    for name in &graph.vertices {
        let prefix = if name.starts_with(char::is_alphabetic) { "" } else { "v" };
        for colour in 1..=k {
            draft.fresh(&format!("{prefix}{name}.{colour}"))?;
        }
    }
    let has = |vertex: usize, colour: usize| Literal::new(vertex * k + colour, true);
    for vertex in 0..graph.vertices.len() {
        draft.open(Origin::Vertex(vertex));
        let some: Vec<Literal> = (0..k).map(|colour| has(vertex, colour)).collect();
        add_chain(&mut draft, &some, graph.vertices.len() * k)?;
    }
    for (place, &(u, v)) in graph.edges.iter().enumerate() {
        draft.open(Origin::Edge(place));
        draft.add((0..k).map(|colour| vec![has(u, colour).negated(), has(v, colour).negated()]))?;
    }
    draft.into_cnf(Instance::ThreeSat)
}

/// A clause holds if its literals add up to at least 1, where ¬x counts as 1 − x.
pub fn program(cnf: &Cnf, budget: &Budget) -> Built {
    let mut draft = Draft::new(&cnf.variables, budget);
    for variable in 0..cnf.variables.len() {
        draft.open(Origin::Variable(variable));
        let limit = |relation, bound| Constraint { terms: vec![(1, variable)], relation, bound };
        draft.add([limit(Relation::AtLeast, 0), limit(Relation::AtMost, 1)])?;
    }
    for (place, clause) in cnf.clauses.iter().enumerate() {
        let (mut factors, mut bound) = (IndexMap::<usize, i64>::new(), 1);
        for literal in distinct(clause) {
            *factors.entry(literal.variable).or_default() += if literal.positive { 1 } else { -1 };
            bound -= i64::from(!literal.positive);
        }
        let terms = factors.into_iter().map(|(variable, factor)| (factor, variable)).collect();
        draft.open(Origin::Clause(place));
        draft.add([Constraint { terms, relation: Relation::AtLeast, bound }])?;
    }
    let program = Program { variables: cnf.variables.clone(), constraints: draft.parts };
    Ok((Instance::IntegerProgramming(program), draft.gadgets))
}
