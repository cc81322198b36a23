//! Every certificate of small random instances is found by brute force, and carried both ways.

use fastrand::Rng;

use super::*;
use crate::complexity::{Certificate, Cnf, Formula, Graph, Literal, Node, solve, verify};

fn budget() -> Budget {
    Budget::new(Budget::GRADE)
}

/// With names that the gadgets would like to have.
fn names(count: usize) -> Vec<String> {
    ["h1", "T", "T'", "g1", "a1", "T.in"][..count].iter().map(|&name| name.into()).collect()
}

fn graph(rng: &mut Rng, directed: bool, most: usize) -> Graph {
    let (count, density) = (rng.usize(0..=most), rng.u8(3..=10));
    let pairs = (0..count).flat_map(|u| (0..count).map(move |v| (u, v)));
    let edges = pairs.filter(|(u, v)| (directed || u < v) && rng.u8(..10) < density).collect();
    Graph { directed, vertices: names(count), edges }
}

/// Clauses may be empty, repeat a literal or hold its opposite.
fn cnf(rng: &mut Rng, width: usize, most: usize) -> Cnf {
    let count = rng.usize(1..=if width > 3 { 5 } else { 2 });
    let clause = |rng: &mut Rng| {
        let length = if rng.u8(..20) == 0 { 0 } else { *rng.choice(&[1, 1, 2, width]).unwrap() };
        (0..length).map(|_| Literal::new(rng.usize(..count), rng.bool())).collect()
    };
    Cnf { variables: names(count), clauses: (0..rng.usize(0..=most)).map(|_| clause(rng)).collect() }
}

fn subformula(rng: &mut Rng, formula: &mut Formula, depth: usize) -> usize {
    let choice = if depth == 0 { 6 } else { rng.usize(..7) };
    let mut operand = || subformula(rng, formula, depth - 1);
    let node = match choice {
        0 => Node::Not(operand()),
        1 | 2 => Node::And(operand(), operand()),
        3 => Node::Or(operand(), operand()),
        4 => Node::Implies(operand(), operand()),
        5 => Node::Iff(operand(), operand()),
        _ if rng.u8(..6) == 0 => Node::Constant(rng.bool()),
        _ => Node::Variable(rng.usize(..2)),
    };
    formula.add(node)
}

fn instance(rng: &mut Rng, problem: Problem) -> Instance {
    match problem {
        Problem::Sat => {
            let mut formula = Formula { variables: names(2), nodes: Vec::new() };
            subformula(rng, &mut formula, 3);
            Instance::Sat(formula)
        }
        Problem::CnfSat => Instance::CnfSat(cnf(rng, 6, 4)),
        Problem::ThreeSat => Instance::ThreeSat(cnf(rng, 3, 3)),
        Problem::VertexCover => Instance::VertexCover { graph: graph(rng, false, 6), k: rng.usize(..5) },
        Problem::Colouring => Instance::Colouring { graph: graph(rng, false, 4), k: rng.usize(..5) },
        Problem::DirectedHamilton => Instance::DirectedHamilton(graph(rng, true, 4)),
        _ => Instance::Hamilton(graph(rng, false, 5)),
    }
}

/// The lists of `length` numbers below `base` all of whose beginnings are `viable`, in a random order of digits.
fn lists(length: usize, base: usize, rng: &mut Rng, viable: impl Fn(&[usize]) -> bool) -> Vec<Vec<usize>> {
    const ENOUGH: usize = 300;
    let (mut open, mut found) = (vec![Vec::new()], Vec::new());
    while let Some(list) = open.pop().filter(|_| found.len() < ENOUGH) {
        if list.len() == length {
            found.push(list);
            continue;
        }
        let mut longer: Vec<_> = (0..base).map(|digit| [&list[..], &[digit]].concat()).collect();
        rng.shuffle(&mut longer);
        open.extend(longer.into_iter().filter(|list| viable(list)));
    }
    found
}

/// All valid certificates, or a random 300 of them. It uses no solver.
fn certificates(instance: &Instance, rng: &mut Rng) -> Vec<Certificate> {
    use Certificate::*;
    let count = instance.names().len();
    let ones = |list: &[usize]| (0..list.len()).filter(|&it| list[it] == 1).collect::<Vec<_>>();
    let truth = |list: Vec<usize>| Assignment(list.iter().map(|&it| it == 1).collect());
    let no_edge = |graph: &Graph, list: &[usize], is_bad: fn(usize, usize) -> bool| {
        !graph.edges.iter().any(|&(u, v)| u.max(v) + 1 == list.len() && is_bad(list[u], list[v]))
    };
    let all: Vec<Certificate> = match instance {
        Instance::Sat(_) => lists(count, 2, rng, |_| true).into_iter().map(truth).collect(),
        Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => {
            let may_hold = |it: &Literal, list: &[usize]| list.get(it.variable) != Some(&usize::from(!it.positive));
            let viable = |list: &[usize]| cnf.clauses.iter().all(|clause| clause.iter().any(|it| may_hold(it, list)));
            lists(count, 2, rng, viable).into_iter().map(truth).collect()
        }
        Instance::IntegerProgramming(_) => {
            let values = |list: Vec<usize>| Values(list.iter().map(|&it| it as i64).collect());
            lists(count, 3, rng, |_| true).into_iter().map(values).collect()
        }
        Instance::Clique { graph, k } => {
            let apart = graph.complement();
            let viable =
                |it: &[usize]| ones(it).len() + count - it.len() >= *k && no_edge(&apart, it, |a, b| a + b == 2);
            lists(count, 2, rng, viable).iter().map(|list| Vertices(ones(list))).collect()
        }
        Instance::VertexCover { graph, k } => {
            let viable = |list: &[usize]| ones(list).len() <= *k && no_edge(graph, list, |a, b| a + b == 0);
            lists(count, 2, rng, viable).iter().map(|list| Vertices(ones(list))).collect()
        }
        Instance::Colouring { graph, k } => {
            let shifted = |list: Vec<usize>| Colours(list.iter().map(|colour| colour + list[0] % 2).collect());
            lists(count, *k, rng, |list| no_edge(graph, list, |a, b| a == b)).into_iter().map(shifted).collect()
        }
        _ => {
            let next = instance.graph().unwrap().neighbours();
            let viable = |list: &[usize]| match list {
                [earlier @ .., u, v] => next[*u].contains(*v) && u != v && !earlier.contains(v),
                _ => list[0] < 3,
            };
            lists(count, count, rng, viable).into_iter().map(Cycle).collect()
        }
    };
    all.into_iter().filter(|it| verify(instance, it).is_ok()).collect()
}

#[test]
fn yes_and_no_are_preserved_and_certificates_cross_both_ways() {
    let mut rng = Rng::with_seed(8);
    for reduction in Reduction::ALL {
        let mut answers = [0, 0];
        for _ in 0..60 {
            let source = instance(&mut rng, reduction.source());
            let record = reduction.apply(&source, &budget()).unwrap().unwrap();
            let own = certificates(&source, &mut rng);
            answers[usize::from(own.is_empty())] += 1;
            assert_eq!(solve(&record.target, &budget()).unwrap().is_none(), own.is_empty(), "{record:?}");
            for certificate in &own {
                let carried = record.forwards(certificate).unwrap();
                assert_eq!(verify(&record.target, &carried), Ok(()), "{record:?} {certificate:?}");
                assert_eq!(record.disagreement(certificate, &carried), None, "{record:?} {certificate:?}");
            }
            let images = if own.is_empty() { Vec::new() } else { certificates(&record.target, &mut rng) };
            assert_eq!(images.is_empty(), own.is_empty(), "{record:?}");
            for certificate in &images {
                let carried = record.back(certificate).unwrap();
                assert_eq!(verify(&source, &carried), Ok(()), "{record:?} {certificate:?}");
                assert_eq!(record.disagreement(&carried, certificate), None, "{record:?} {certificate:?}");
            }
        }
        assert!(answers.iter().all(|&count| count >= 3), "{reduction:?}: {answers:?}");
    }
}

#[test]
fn chains_are_shortest_and_carry_certificates() {
    use Reduction::*;
    assert_eq!(Reduction::chain(Problem::Sat, Problem::Colouring), Some(vec![SatToCnf, CnfToThree, ThreeToColouring]));
    assert_eq!(Reduction::chain(Problem::ThreeSat, Problem::Clique), Some(vec![CnfToClique]));
    assert_eq!(Reduction::chain(Problem::Clique, Problem::Sat), None);
    let mut rng = Rng::with_seed(9);
    for to in [Problem::Colouring, Problem::VertexCover, Problem::Clique, Problem::IntegerProgramming] {
        let source = instance(&mut rng, Problem::Sat);
        let chain = reduce(&source, to, &budget()).unwrap().unwrap();
        for certificate in certificates(&source, &mut rng) {
            assert_eq!(verify(&source, &back(&chain, &forwards(&chain, &certificate).unwrap()).unwrap()), Ok(()));
        }
    }
}

#[test]
fn a_renamed_graph_matches_and_one_with_an_edge_less_does_not() {
    let mut rng = Rng::with_seed(10);
    for reduction in [Reduction::CnfToClique, Reduction::ThreeToColouring, Reduction::DirectedToUndirected] {
        for _ in 0..6 {
            let record = reduction.apply(&instance(&mut rng, reduction.source()), &budget()).unwrap().unwrap();
            let mut other = record.target.clone();
            let graph = draft::graph_mut(&mut other).unwrap();
            let mut places: Vec<usize> = (0..graph.vertices.len()).collect();
            rng.shuffle(&mut places);
            graph.vertices = places.iter().map(|place| format!("n{place}")).collect();
            graph.edges.iter_mut().for_each(|edge| *edge = (places[edge.1], places[edge.0]));
            rng.shuffle(&mut graph.edges);
            assert_eq!(difference(&record, &other, &budget()).unwrap().size(), 0, "{record:?}");
            if draft::graph_mut(&mut other).unwrap().edges.pop().is_some() {
                let found = difference(&record, &other, &budget()).unwrap();
                assert_eq!((found.missing_parts.len(), found.size()), (1, 1), "{record:?}");
            }
        }
    }
}
