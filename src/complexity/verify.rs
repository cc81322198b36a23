//! The verifiers: each takes polynomial time, and says why a certificate fails.

use std::collections::{BTreeMap, BTreeSet};

use super::{Certificate, Formula, Graph, Instance, Node};

/// The first thing that is wrong with a certificate. Clauses, edges and the like are given by their places.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Objection {
    /// It is a certificate for another problem, or for an instance of another size.
    Misfit,
    /// The node of a conjunct that is false.
    FalsePart(usize),
    FalseClause(usize),
    Repeated(usize),
    TooFew {
        size: usize,
        k: usize,
    },
    TooMany {
        size: usize,
        k: usize,
    },
    NoEdge(usize, usize),
    Uncovered(usize),
    SameColour(usize),
    TooManyColours {
        colours: usize,
        k: usize,
    },
    Unvisited(usize),
    /// Too few vertices to make a cycle.
    NoCycle,
    TooCostly {
        cost: u128,
        bound: u64,
    },
    /// The number is taken more often than the instance has it.
    Overused {
        number: u64,
        available: usize,
    },
    WrongSum {
        sum: u128,
        target: u64,
    },
    Violated {
        constraint: usize,
        sum: num_bigint::BigInt,
    },
    /// The path does not start at this vertex.
    WrongStart(usize),
    /// The path does not end at this vertex.
    WrongEnd(usize),
}

type Outcome = Result<(), Objection>;

pub fn verify(instance: &Instance, certificate: &Certificate) -> Outcome {
    use Certificate::*;
    let count = instance.names().len();
    let fits = match certificate {
        Assignment(values) => values.len() == count,
        Colours(colours) => colours.len() == count,
        Values(values) => values.len() == count,
        Vertices(vertices) | Cycle(vertices) | Path(vertices) => vertices.iter().all(|&vertex| vertex < count),
        Numbers(_) => true,
    };
    require(fits, Objection::Misfit)?;
    match (instance, certificate) {
        (Instance::Sat(formula), Assignment(values)) => satisfied(formula, values),
        (Instance::CnfSat(cnf) | Instance::ThreeSat(cnf), Assignment(values)) => {
            let failing = cnf.clauses.iter().position(|clause| !clause.iter().any(|literal| literal.holds(values)));
            object(failing.map(Objection::FalseClause))
        }
        (&Instance::Clique { ref graph, k }, Vertices(vertices)) => {
            let (size, neighbours) = (distinct(vertices)?.len(), graph.neighbours());
            let mut pairs = vertices.iter().enumerate().flat_map(|(i, &v)| vertices[..i].iter().map(move |&u| (u, v)));
            object(pairs.find(|&(u, v)| !neighbours[u].contains(v)).map(|(u, v)| Objection::NoEdge(u, v)))?;
            require(size >= k, Objection::TooFew { size, k })
        }
        (&Instance::VertexCover { ref graph, k }, Vertices(vertices)) => {
            let cover = distinct(vertices)?;
            let bare = graph.edges.iter().position(|(u, v)| !cover.contains(u) && !cover.contains(v));
            object(bare.map(Objection::Uncovered))?;
            require(cover.len() <= k, Objection::TooMany { size: cover.len(), k })
        }
        (&Instance::Colouring { ref graph, k }, Colours(colours)) => {
            object(graph.edges.iter().position(|&(u, v)| colours[u] == colours[v]).map(Objection::SameColour))?;
            let colours = colours.iter().collect::<BTreeSet<_>>().len();
            require(colours <= k, Objection::TooManyColours { colours, k })
        }
        (Instance::DirectedHamilton(graph) | Instance::Hamilton(graph), Cycle(cycle)) => tour(graph, cycle).map(drop),
        (&Instance::HamiltonWithCosts { ref graph, ref costs, bound }, Cycle(cycle)) => {
            let cost = tour(graph, cycle)?.into_iter().map(|edge| u128::from(costs[edge])).sum();
            require(cost <= u128::from(bound), Objection::TooCostly { cost, bound })
        }
        (Instance::SubsetSum { numbers, target }, Numbers(chosen)) => adds_up(numbers, chosen, *target),
        (Instance::IntegerProgramming(program), Values(values)) => {
            let failing = program.constraints.iter().enumerate().find(|(_, constraint)| !constraint.holds(values));
            object(failing.map(|(constraint, broken)| Objection::Violated { constraint, sum: broken.sum(values) }))
        }
        (&Instance::Reachability { ref graph, from, to }, Path(path)) => {
            require(path.first() == Some(&from), Objection::WrongStart(from))?;
            let neighbours = graph.neighbours();
            let gap = path.windows(2).find(|step| !neighbours[step[0]].contains(step[1]));
            object(gap.map(|step| Objection::NoEdge(step[0], step[1])))?;
            require(path.last() == Some(&to), Objection::WrongEnd(to))
        }
        _ => Err(Objection::Misfit),
    }
}

fn require(holds: bool, objection: Objection) -> Outcome {
    if holds { Ok(()) } else { Err(objection) }
}

fn object(objection: Option<Objection>) -> Outcome {
    objection.map_or(Ok(()), Err)
}

fn satisfied(formula: &Formula, assignment: &[bool]) -> Outcome {
    let (values, mut node) = (formula.values(assignment), formula.root());
    if values.last() != Some(&false) {
        return Ok(());
    }
    while let Node::And(a, b) = formula.nodes[node] {
        node = if values[a] { b } else { a };
    }
    Err(Objection::FalsePart(node))
}

fn distinct(vertices: &[usize]) -> Result<BTreeSet<usize>, Objection> {
    let mut seen = BTreeSet::new();
    object(vertices.iter().find(|&&vertex| !seen.insert(vertex)).map(|&vertex| Objection::Repeated(vertex)))?;
    Ok(seen)
}

/// The edges of a Hamilton cycle.
fn tour(graph: &Graph, cycle: &[usize]) -> Result<Vec<usize>, Objection> {
    let seen = distinct(cycle)?;
    object((0..graph.vertices.len()).find(|vertex| !seen.contains(vertex)).map(Objection::Unvisited))?;
    require(cycle.len() >= graph.shortest_cycle(), Objection::NoCycle)?;
    let steps = cycle.iter().zip(cycle.iter().cycle().skip(1));
    steps.map(|(&from, &to)| graph.edge(from, to).ok_or(Objection::NoEdge(from, to))).collect()
}

fn adds_up(numbers: &[u64], chosen: &[u64], target: u64) -> Outcome {
    let mut taken = BTreeMap::new();
    for &number in chosen {
        let available = numbers.iter().filter(|&&other| other == number).count();
        let times = taken.entry(number).or_insert(0);
        *times += 1;
        require(*times <= available, Objection::Overused { number, available })?;
    }
    let sum = chosen.iter().map(|&number| u128::from(number)).sum();
    require(sum == u128::from(target), Objection::WrongSum { sum, target })
}
