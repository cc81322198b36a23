//! Solvers for classroom sizes. None recurses, so a deep search cannot overflow the stack.

mod clique;
mod hamilton;
mod integer;
mod sat;

use std::collections::VecDeque;

use indexmap::IndexMap;

use super::{Certificate, Graph, Instance, Literal};
use crate::words::{Budget, Exhausted};

/// What was looked for, or `None` if it is proved not to exist.
type Found<T> = Result<Option<T>, Exhausted>;

/// A certificate, or `None` for a no-instance.
pub fn solve(instance: &Instance, budget: &Budget) -> Found<Certificate> {
    use Certificate::*;
    Ok(match instance {
        Instance::Sat(formula) => sat::satisfy_formula(formula, budget)?.map(Assignment),
        Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => {
            sat::satisfy(cnf.variables.len(), &cnf.clauses, budget)?.map(Assignment)
        }
        Instance::Clique { graph, k } => clique::clique(&graph.neighbours(), *k, budget)?.map(Vertices),
        Instance::VertexCover { graph, k } => clique::cover(graph, *k, budget)?.map(Vertices),
        Instance::Colouring { graph, k } => colours(graph, *k, budget)?.map(Colours),
        Instance::DirectedHamilton(graph) | Instance::Hamilton(graph) => {
            hamilton::cycle(graph, &vec![0; graph.edges.len()], 0, budget)?.map(Cycle)
        }
        Instance::HamiltonWithCosts { graph, costs, bound } => {
            hamilton::cycle(graph, costs, *bound, budget)?.map(Cycle)
        }
        Instance::SubsetSum { numbers, target } => subset(numbers, *target, budget)?.map(Numbers),
        Instance::IntegerProgramming(program) => integer::values(program, budget)?.map(Values),
        Instance::Reachability { graph, from, to } => path(graph, *from, *to, budget)?.map(Path),
    })
}

/// Through SAT. A greedy clique gets its colours beforehand, which saves trying their permutations.
fn colours(graph: &Graph, k: usize, budget: &Budget) -> Found<Vec<usize>> {
    let (count, neighbours) = (graph.vertices.len(), graph.neighbours());
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by_cached_key(|&vertex| std::cmp::Reverse(neighbours[vertex].count_ones(..)));
    // One colour more than the largest degree always suffices.
    let k = k.min(order.first().map_or(0, |&vertex| neighbours[vertex].count_ones(..) + 1));
    budget.spend(count * count + 40 * k * (count + graph.edges.len()))?;
    let mut clique: Vec<usize> = Vec::new();
    for vertex in order {
        if clique.iter().all(|&member| neighbours[member].contains(vertex)) {
            clique.push(vertex);
        }
    }
    if clique.len() > k {
        return Ok(None);
    }
    let has = |vertex: usize, colour: usize| Literal::new(vertex * k + colour, true);
    let fixed = clique.iter().enumerate().map(|(colour, &vertex)| vec![has(vertex, colour)]);
    let some = (0..count).map(|vertex| (0..k).map(|colour| has(vertex, colour)).collect());
    let apart =
        graph.edges.iter().flat_map(|&(u, v)| (0..k).map(move |c| vec![has(u, c).negated(), has(v, c).negated()]));
    let clauses: Vec<_> = fixed.chain(some).chain(apart).collect();
    let values = sat::satisfy(count * k, &clauses, budget)?;
    Ok(values.and_then(|values| (0..count).map(|vertex| (0..k).find(|&c| has(vertex, c).holds(&values))).collect()))
}

/// Meets in the middle of two tables of sums, so that either few numbers or a small target is enough.
fn subset(numbers: &[u64], target: u64, budget: &Budget) -> Found<Vec<u64>> {
    // Each sum up to the target, with the number that was added last.
    let sums = |half: &[u64]| {
        let mut sums = IndexMap::from([(0u64, 0u64)]);
        for &number in half {
            budget.spend(32 * sums.len())?;
            let grown: Vec<u64> = sums.keys().filter_map(|sum| sum.checked_add(number)).collect();
            for sum in grown.into_iter().filter(|&sum| sum <= target) {
                sums.entry(sum).or_insert(number);
            }
        }
        Ok(sums)
    };
    let parts = |sums: &IndexMap<u64, u64>, mut sum: u64| {
        let mut parts = Vec::new();
        while sum > 0 {
            parts.insert(0, sums[&sum]);
            sum -= sums[&sum];
        }
        parts
    };
    let (front, back) = numbers.split_at(numbers.len() / 2);
    let (front, back) = (sums(front)?, sums(back)?);
    let meeting = front.keys().find(|&sum| back.contains_key(&(target - sum)));
    Ok(meeting.map(|&sum| [parts(&front, sum), parts(&back, target - sum)].concat()))
}

/// A shortest path, by breadth-first search.
fn path(graph: &Graph, from: usize, to: usize, budget: &Budget) -> Found<Vec<usize>> {
    budget.spend(graph.vertices.len() + graph.edges.len())?;
    let neighbours = graph.neighbours();
    let mut before = vec![None; graph.vertices.len()];
    let mut queue = VecDeque::from([from]);
    while let Some(vertex) = queue.pop_front() {
        if vertex == to {
            let mut path: Vec<usize> = std::iter::successors(Some(to), |&vertex| before[vertex]).collect();
            path.reverse();
            return Ok(Some(path));
        }
        for next in neighbours[vertex].ones() {
            if next != from && before[next].is_none() {
                before[next] = Some(vertex);
                queue.push_back(next);
            }
        }
    }
    Ok(None)
}
