//! Random instances of a size to solve by hand. Both answers are common.

use super::{Cnf, Constraint, Formula, Graph, Instance, Literal, Node, Problem, Program, Relation};
use crate::words::Dice;

/// `size` runs from 0 to 2.
pub fn random_instance(problem: Problem, size: usize, dice: &mut Dice) -> Instance {
    let size = size.min(2);
    let (variables, vertices) = (3 + size, 5 + size + size / 2);
    match problem {
        Problem::Sat => Instance::Sat(formula(dice, variables, 3 + size)),
        Problem::CnfSat => Instance::CnfSat(cnf(dice, variables, 5 + 2 * size, 2)),
        Problem::ThreeSat => Instance::ThreeSat(cnf(dice, 3 + size / 2, 5 + 3 * size, 3)),
        Problem::Clique => Instance::Clique { graph: graph(dice, vertices, 5 + 5 * size, false), k: 3 + size.min(1) },
        Problem::VertexCover => {
            Instance::VertexCover { graph: graph(dice, vertices, vertices + 1 + size, false), k: vertices / 2 }
        }
        Problem::Colouring => Instance::Colouring { graph: graph(dice, vertices, 2 * vertices - 2, false), k: 3 },
        Problem::DirectedHamilton => Instance::DirectedHamilton(graph(dice, vertices, 2 * vertices, true)),
        Problem::Hamilton => Instance::Hamilton(graph(dice, vertices, vertices + 2 + size, false)),
        Problem::HamiltonWithCosts => {
            let graph = graph(dice, 4 + size, 6 + 2 * size, false);
            let costs = graph.edges.iter().map(|_| dice.between(1, 9) as u64).collect();
            Instance::HamiltonWithCosts { bound: 5 * graph.vertices.len() as u64 - 2, graph, costs }
        }
        Problem::SubsetSum => {
            let mut numbers: Vec<u64> = (2..20 + 25 * size as u64).collect();
            dice.shuffle(&mut numbers);
            numbers.truncate(5 + size);
            numbers.sort_unstable();
            let total = numbers.iter().sum::<u64>() as usize;
            Instance::SubsetSum { numbers, target: dice.between(2 * total / 5, 2 * total / 3) as u64 }
        }
        Problem::IntegerProgramming => Instance::IntegerProgramming(program(dice, 2 + size / 2, 2 + size.min(1))),
        Problem::Reachability => {
            let vertices = vertices + 1;
            Instance::Reachability { graph: graph(dice, vertices, vertices + 3, true), from: 0, to: vertices - 1 }
        }
    }
}

fn letters(all: &str, count: usize) -> Vec<String> {
    all.chars().skip(all.len().saturating_sub(count)).map(String::from).collect()
}

/// So many different numbers below `count`, in any order.
fn some(dice: &mut Dice, count: usize, wanted: usize) -> Vec<usize> {
    let mut all: Vec<usize> = (0..count).collect();
    dice.shuffle(&mut all);
    all.truncate(wanted);
    all
}

/// A conjunction of parts with two or three literals each.
fn formula(dice: &mut Dice, variables: usize, parts: usize) -> Formula {
    let mut formula = Formula { variables: letters("vwxyz", variables), nodes: Vec::new() };
    let mut whole = None;
    for _ in 0..parts {
        let (width, mut part) = (dice.between(2, 3), None);
        for variable in some(dice, variables, width) {
            let mut node = formula.add(Node::Variable(variable));
            if dice.chance(35) {
                node = formula.add(Node::Not(node));
            }
            if let Some(left) = part {
                let connectives = [Node::Or, Node::Implies, Node::Iff, Node::Iff];
                node = formula.add(dice.pick(&connectives)(left, node));
            }
            part = Some(node);
        }
        if dice.chance(25) {
            formula.add(Node::Not(formula.root()));
        }
        let last = formula.root();
        whole = Some(whole.map_or(last, |left| formula.add(Node::And(left, last))));
    }
    formula
}

/// Different clauses, each with `least` to three different variables.
fn cnf(dice: &mut Dice, variables: usize, count: usize, least: usize) -> Cnf {
    let mut clauses = Vec::new();
    while clauses.len() < count.min((1 << variables) + 8 * (3 - least)) {
        let width = if dice.chance(65) { least } else { 3 };
        let mut clause: Vec<_> =
            some(dice, variables, width).into_iter().map(|it| Literal::new(it, dice.chance(50))).collect();
        clause.sort_unstable();
        if !clauses.contains(&clause) {
            clauses.push(clause);
        }
    }
    Cnf { variables: letters("vwxyz", variables), clauses }
}

/// Each vertex has an edge to an earlier one, so the graph is in one piece.
fn graph(dice: &mut Dice, vertices: usize, edges: usize, directed: bool) -> Graph {
    let mut graph = Graph { directed, vertices: ('a'..).take(vertices).map(String::from).collect(), edges: Vec::new() };
    let order = some(dice, vertices, vertices);
    while graph.edges.len() < edges {
        let next = graph.edges.len() + 1;
        let (u, v) = match order.get(next) {
            Some(&vertex) => (order[next - 1 - dice.below(next.min(2))], vertex),
            None => (dice.below(vertices), dice.below(vertices)),
        };
        if u != v && graph.edge(u, v).is_none() {
            graph.edges.push(if directed { (u, v) } else { (u.min(v), u.max(v)) });
        }
    }
    graph.edges.sort_unstable();
    graph
}

/// No variable is negative, and the first constraint bounds them all.
fn program(dice: &mut Dice, variables: usize, rows: usize) -> Program {
    let row = |place: usize| {
        let mut factor = || dice.between(1, 5) as i64 * if place > 0 && dice.chance(35) { -1 } else { 1 };
        let terms = (0..variables).map(|variable| (factor(), variable)).collect();
        match place {
            0 => Constraint { terms, relation: Relation::AtMost, bound: dice.between(9, 17) as i64 },
            1 => Constraint { terms, relation: Relation::Equal, bound: dice.between(3, 11) as i64 },
            _ => Constraint { terms, relation: Relation::AtLeast, bound: dice.between(1, 6) as i64 },
        }
    };
    let signs = (0..variables).map(|it| Constraint { terms: vec![(1, it)], relation: Relation::AtLeast, bound: 0 });
    Program { variables: letters("xyz", variables), constraints: (0..rows).map(row).chain(signs).collect() }
}
