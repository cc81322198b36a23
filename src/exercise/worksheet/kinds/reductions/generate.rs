//! Instances whose targets are small enough to be written by hand.

use crate::complexity::reduce::{Faulty, Reduction};
use crate::complexity::{Cnf, Formula, Graph, Instance, Literal, Node, solve};
use crate::exercise::worksheet::Level;
use crate::notation::{print_instance, show_certificate};
use crate::words::{Budget, Dice};

fn pick(dice: &mut Dice, level: Level) -> Reduction {
    use Reduction::*;
    let choices: [&[Reduction]; 3] = [
        &[CoverToClique, HamiltonToCosts, CnfToProgram, CnfToThree],
        &[CnfToThree, CnfToClique, DirectedToUndirected, ColouringToThree, SatToCnf],
        &[SatToCnf, CnfToClique, ThreeToCover, ThreeToColouring, DirectedToUndirected, ColouringToThree],
    ];
    *dice.pick(level.of(choices))
}

fn names(letters: &str, count: usize) -> Vec<String> {
    letters.chars().take(count).map(String::from).collect()
}

/// Different clauses of these widths, in which every variable occurs.
fn cnf(dice: &mut Dice, count: usize, widths: &[usize]) -> Cnf {
    let mut clauses: Vec<Vec<Literal>> = Vec::new();
    while let Some(&width) = widths.get(clauses.len()) {
        let mut variables: Vec<usize> = (0..count).collect();
        dice.shuffle(&mut variables);
        variables.truncate(width);
        variables.sort_unstable();
        let clause: Vec<Literal> = variables.into_iter().map(|it| Literal::new(it, dice.chance(50))).collect();
        if !clauses.contains(&clause) {
            clauses.push(clause);
        }
    }
    Cnf { variables: names(&"uvwxyz"[6 - count..], count), clauses }
}

/// A ring through all vertices in a random order, with further edges.
fn graph(dice: &mut Dice, directed: bool, count: usize, further: usize) -> Graph {
    let mut ring: Vec<usize> = (0..count).collect();
    dice.shuffle(&mut ring);
    let mut graph = Graph { directed, vertices: names("abcdefg", count), edges: Vec::new() };
    graph.edges.extend((0..count).map(|place| (ring[place], ring[(place + 1) % count])));
    while graph.edges.len() < count + further {
        let (from, to) = (dice.below(count), dice.below(count));
        if from != to && graph.edge(from, to).is_none() {
            graph.edges.push((from, to));
        }
    }
    graph.edges.iter_mut().filter(|(from, to)| !directed && from > to).for_each(|edge| *edge = (edge.1, edge.0));
    graph.edges.sort_unstable();
    graph
}

/// A tree whose neighbouring connectives differ, so that its brackets leave no doubt.
fn formula(dice: &mut Dice, gates: usize) -> Formula {
    let mut formula = Formula { variables: names("xyz", 3), nodes: Vec::new() };
    let (mut root, turn) = (formula.add(Node::Variable(0)), dice.below(3));
    for gate in 0..gates {
        let left = if dice.chance(40) { formula.add(Node::Not(root)) } else { root };
        let variable = formula.add(Node::Variable((gate + 1) % 3));
        let right = if dice.chance(40) { formula.add(Node::Not(variable)) } else { variable };
        root = formula.add([Node::And, Node::Or, Node::Implies][(turn + gate) % 3](left, right));
    }
    formula
}

fn instance(dice: &mut Dice, reduction: Reduction, level: Level) -> Instance {
    use Reduction::*;
    let more = usize::from(level == Level::Exam);
    match reduction {
        SatToCnf => Instance::Sat(formula(dice, 2 + more)),
        CnfToThree if level == Level::First => Instance::CnfSat(cnf(dice, 4, &[4, 2, 4])),
        CnfToThree => Instance::CnfSat(cnf(dice, 6, &[6, 2, 4])),
        CnfToClique => Instance::CnfSat(cnf(dice, 3, &[3, 1 + more, 2])),
        CnfToProgram => Instance::CnfSat(cnf(dice, 3, &[3, 2, 2])),
        ThreeToCover => Instance::ThreeSat(cnf(dice, 3, &[3, 3])),
        ThreeToColouring => Instance::ThreeSat(cnf(dice, 3, &[3])),
        CoverToClique => Instance::VertexCover { graph: graph(dice, false, 5, 1), k: 3 },
        ColouringToThree => Instance::Colouring { graph: graph(dice, false, 4, more), k: 2 + more },
        DirectedToUndirected => Instance::DirectedHamilton(graph(dice, true, 3 + more, 1 + more)),
        HamiltonToCosts => Instance::Hamilton(graph(dice, false, 5, 1)),
    }
}

fn table(source: &Instance, reduction: Reduction) -> toml::Table {
    let entries = [("instance", print_instance(source)), ("to", reduction.target().name().to_owned())];
    entries.into_iter().map(|(key, value)| (key.to_owned(), value.into())).collect()
}

pub fn apply(dice: &mut Dice, level: Level) -> toml::Table {
    let reduction = pick(dice, level);
    table(&instance(dice, reduction, level), reduction)
}

pub fn translate(dice: &mut Dice, level: Level) -> toml::Table {
    use Reduction::*;
    loop {
        let (reduction, budget) = (pick(dice, level), Budget::new(Budget::LIVE));
        let source = instance(dice, reduction, level);
        // Where the certificate would only be copied, there is nothing to ask.
        let is_forwards = match reduction {
            HamiltonToCosts | CnfToProgram => continue,
            SatToCnf | CnfToThree => true,
            _ => dice.chance(50),
        };
        let Ok(Some(record)) = reduction.apply(&source, &budget) else { continue };
        let side = if is_forwards { &record.source } else { &record.target };
        let Ok(Some(certificate)) = solve(side, &budget) else { continue };
        let mut table = table(&source, reduction);
        table.insert("direction".into(), if is_forwards { "forwards" } else { "back" }.into());
        table.insert("certificate".into(), show_certificate(side, &certificate).into());
        return table;
    }
}

pub fn refute(dice: &mut Dice, level: Level) -> toml::Table {
    let (from, to) = level.of([(0, 5), (4, 10), (9, Faulty::ALL.len())]);
    toml::Table::from_iter([("reduction".to_owned(), dice.pick(&Faulty::ALL[from..to]).name.into())])
}
