//! The solvers against brute force, which has nothing in common with them but the verifiers.

use super::*;
use crate::words::{Budget, Dice, Exhausted};

fn solved(instance: &Instance) -> Option<Certificate> {
    let found = solve(instance, &Budget::new(Budget::GRADE)).unwrap();
    found.iter().for_each(|certificate| assert_eq!(verify(instance, certificate), Ok(()), "{instance:?}"));
    found
}

/// All lists of `length` numbers below `base`.
fn tuples(base: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..base.pow(length as u32))
        .map(move |code| (0..length as u32).map(|place| code / base.pow(place) % base).collect())
}

/// All walks from `start` that repeat no vertex.
fn paths(graph: &Graph, start: usize) -> Vec<Vec<usize>> {
    let (mut all, mut next) = (vec![vec![start]], 0);
    while let Some(path) = all.get(next).cloned() {
        let steps = (0..graph.vertices.len())
            .filter(|&to| !path.contains(&to) && graph.edge(path[path.len() - 1], to).is_some());
        all.extend(steps.map(|to| [&path[..], &[to]].concat()));
        next += 1;
    }
    all
}

fn candidates(instance: &Instance) -> Vec<Certificate> {
    let count = instance.names().len();
    let subsets = |count| tuples(2, count).map(|bits| (0..bits.len()).filter(|&it| bits[it] == 1).collect::<Vec<_>>());
    match instance {
        Instance::Sat(_) | Instance::CnfSat(_) | Instance::ThreeSat(_) => {
            tuples(2, count).map(|bits| Certificate::Assignment(bits.iter().map(|&bit| bit == 1).collect())).collect()
        }
        Instance::Clique { .. } | Instance::VertexCover { .. } => subsets(count).map(Certificate::Vertices).collect(),
        Instance::Colouring { k, .. } => tuples(*k, count).map(Certificate::Colours).collect(),
        Instance::DirectedHamilton(graph) | Instance::Hamilton(graph) | Instance::HamiltonWithCosts { graph, .. } => {
            paths(graph, 0).into_iter().map(Certificate::Cycle).collect()
        }
        Instance::Reachability { graph, from, .. } => paths(graph, *from).into_iter().map(Certificate::Path).collect(),
        Instance::SubsetSum { numbers, .. } => subsets(numbers.len())
            .map(|places| Certificate::Numbers(places.iter().map(|&it| numbers[it]).collect()))
            .collect(),
        Instance::IntegerProgramming(_) => {
            tuples(18, count).map(|values| Certificate::Values(values.iter().map(|&it| it as i64).collect())).collect()
        }
    }
}

fn assert_agrees(instance: &Instance) -> bool {
    let is_yes = candidates(instance).iter().any(|certificate| verify(instance, certificate).is_ok());
    assert_eq!(solved(instance).is_some(), is_yes, "{instance:?}");
    is_yes
}

#[test]
fn the_solvers_agree_with_brute_force() {
    for problem in Problem::ALL {
        let answers: Vec<bool> = (0..40)
            .map(|seed| assert_agrees(&random_instance(problem, seed % 2, &mut Dice::new(seed as u64))))
            .collect();
        assert!(answers.contains(&true) && answers.contains(&false), "{problem:?}");
    }
}

#[test]
fn tiny_and_lopsided_graphs_are_solved_too() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let (count, k, density, directed) = (rng.usize(1..=5), rng.usize(..=3), rng.u8(..), rng.bool());
        let pairs = tuples(count, 2).map(|pair| (pair[0], pair[1])).filter(|(u, v)| directed || u < v);
        let edges: Vec<_> = pairs.filter(|_| rng.u8(..) < density).collect();
        let costs = edges.iter().map(|_| rng.u64(..6)).collect();
        let graph = Graph { directed, vertices: vec![String::new(); count], edges };
        assert_agrees(&Instance::HamiltonWithCosts { graph: graph.clone(), costs, bound: rng.u64(..16) });
        if !directed {
            assert_agrees(&Instance::Clique { graph: graph.clone(), k });
            assert_agrees(&Instance::VertexCover { graph: graph.clone(), k });
            assert_agrees(&Instance::Colouring { graph, k });
        }
    }
}

#[test]
fn learnt_clauses_lose_no_assignment() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..80 {
        let clauses = (0..40).map(|_| (0..3).map(|_| Literal::new(rng.usize(..8), rng.bool())).collect()).collect();
        assert_agrees(&Instance::CnfSat(Cnf { variables: vec![String::new(); 8], clauses }));
    }
}

#[test]
fn unbounded_programs_are_solved_refuted_or_left_open() {
    let program = |rows: &[([i64; 3], Relation, i64)]| {
        let row = |&(factors, relation, bound): &([i64; 3], _, _)| Constraint {
            terms: factors.into_iter().zip(0..).collect(),
            relation,
            bound,
        };
        Instance::IntegerProgramming(Program {
            variables: vec![String::new(); 3],
            constraints: rows.iter().map(row).collect(),
        })
    };
    assert!(solved(&program(&[([7, -5, 0], Relation::Equal, 1), ([0, 1, 0], Relation::AtMost, -1000)])).is_some());
    assert!(solved(&program(&[([2, 4, 0], Relation::Equal, 1)])).is_none());
    let circle = [[1, -1, 0], [0, 1, -1], [-1, 0, 1]].map(|factors| (factors, Relation::AtLeast, 1));
    assert!(solved(&program(&circle)).is_none());
    let open = program(&[([7, -5, 0], Relation::Equal, 1)]);
    assert_eq!(solve(&open, &Budget::new(10)), Err(Exhausted));
}

#[test]
fn a_verifier_names_the_first_fault() {
    use Certificate::*;
    let graph =
        || Graph { directed: false, vertices: vec![String::new(); 4], edges: vec![(0, 1), (1, 2), (2, 3), (3, 0)] };
    let clique = Instance::Clique { graph: graph(), k: 3 };
    let cover = Instance::VertexCover { graph: graph(), k: 2 };
    let colouring = Instance::Colouring { graph: graph(), k: 2 };
    let tour = Instance::HamiltonWithCosts { graph: graph(), costs: vec![1, 2, 3, 4], bound: 9 };
    let sum = Instance::SubsetSum { numbers: vec![3, 5], target: 6 };
    let path = Instance::Reachability { graph: graph(), from: 0, to: 2 };
    for (instance, certificate, objection) in [
        (&clique, Vertices(vec![0, 1, 2]), Objection::NoEdge(0, 2)),
        (&clique, Vertices(vec![0, 1, 1]), Objection::Repeated(1)),
        (&clique, Vertices(vec![0, 1]), Objection::TooFew { size: 2, k: 3 }),
        (&clique, Vertices(vec![9]), Objection::Misfit),
        (&cover, Vertices(vec![0, 1]), Objection::Uncovered(2)),
        (&cover, Vertices(vec![0, 1, 2]), Objection::TooMany { size: 3, k: 2 }),
        (&colouring, Colours(vec![0, 1, 1, 2]), Objection::SameColour(1)),
        (&colouring, Colours(vec![0, 1, 0, 2]), Objection::TooManyColours { colours: 3, k: 2 }),
        (&tour, Cycle(vec![0, 1, 2]), Objection::Unvisited(3)),
        (&tour, Cycle(vec![0, 1, 3, 2]), Objection::NoEdge(1, 3)),
        (&tour, Cycle(vec![0, 3, 2, 1]), Objection::TooCostly { cost: 10, bound: 9 }),
        (&sum, Numbers(vec![3, 3]), Objection::Overused { number: 3, available: 1 }),
        (&sum, Numbers(vec![3, 5]), Objection::WrongSum { sum: 8, target: 6 }),
        (&path, Path(vec![1, 2]), Objection::WrongStart(0)),
        (&path, Path(vec![0, 2]), Objection::NoEdge(0, 2)),
        (&path, Path(vec![0, 1]), Objection::WrongEnd(2)),
    ] {
        assert_eq!(verify(instance, &certificate), Err(objection));
    }
}
