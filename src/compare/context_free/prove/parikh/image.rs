//! The Parikh image of a grammar within a bound, as the least solution of its rules read as equations
//! over semilinear sets.
//!
//! Linear equations are solved exactly, by elimination with Arden's rule. Others go by Newton's method
//! (Esparza, Kiefer and Luttenberger): all but one unknown of a product are replaced by what is known
//! so far. That yields derivable vectors only, and it ends when no rule adds one, so none is missing.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;

use super::super::product::{Node, Product, Step};
use super::bound::Bound;
use super::digits::least_difference;
use super::semilinear::{Semilinear, ZERO};
use crate::context_free::Cfg;
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id, Rows};

/// For each state of `bound`, the vectors of the words of `cfg` that end there.
pub fn images(cfg: &Cfg, bound: &Bound, budget: &Budget) -> Result<Vec<Semilinear>, Exhausted> {
    let product = Product::new(cfg, &[cfg.start()], |state, symbol| bound.next(state, symbol), budget)?;
    budget.spend(16 * product.steps().len())?;
    let uses = product.steps().iter().flat_map(|step| step.parts.iter().map(|&part| (step.head, part)));
    let graph = Graph::new(product.len(), uses);
    let is_needed = graph.reachable(product.ends(cfg.start()).map(|(_, node)| node));
    let mut solver =
        Solver { bound, component: graph.components(), values: vec![Semilinear::default(); product.len()] };
    let needed = product.steps().iter().enumerate().filter(|(_, step)| is_needed[step.head.index()]);
    let systems = Rows::group(product.len(), needed.map(|(id, step)| (solver.component[step.head.index()], id)));
    for system in (0..systems.len()).rev() {
        let steps: Vec<&Step> = systems.row(system).iter().map(|&id| &product.steps()[id]).collect();
        solver.solve(&steps, budget)?;
    }
    let mut images = vec![Semilinear::default(); bound.len()];
    product.ends(cfg.start()).for_each(|(end, node)| images[end.index()] = take(&mut solver.values[node.index()]));
    Ok(images)
}

struct Solver<'a> {
    bound: &'a Bound,
    component: Vec<usize>,
    values: Vec<Semilinear>,
}

impl Solver<'_> {
    /// `steps` are those of one strongly connected component, and the components below are solved.
    fn solve(&mut self, steps: &[&Step], budget: &Budget) -> Result<(), Exhausted> {
        if steps.iter().all(|step| self.unknowns(step).next().is_none()) {
            return steps.iter().try_for_each(|step| {
                let value = self.value(step, None, budget)?;
                self.values[step.head.index()].add(value, budget)
            });
        }
        loop {
            let mut system = System::default();
            for step in steps {
                // For a step with unknowns, the terms below yield all that it yields now.
                let equation = system.entry(step.head).or_default();
                if self.unknowns(step).next().is_none() {
                    equation.constant.add(self.value(step, None, budget)?, budget)?;
                }
                for at in self.unknowns(step) {
                    let term = equation.terms.entry(step.parts[at]).or_default();
                    term.add(self.value(step, Some(at), budget)?, budget)?;
                }
            }
            for (node, equation) in &mut system {
                equation.constant.add(take(&mut self.values[node.index()]), budget)?;
                equation.terms.retain(|_, term| !term.parts().is_empty());
            }
            for (node, Equation { mut constant, terms }) in eliminate(system, budget)?.into_iter().rev() {
                for (used, term) in terms {
                    constant.add(term.plus(&self.values[used.index()], budget)?, budget)?;
                }
                self.values[node.index()] = constant;
            }
            if self.is_closed(steps, budget)? {
                return Ok(());
            }
        }
    }

    /// Whether no step adds a vector. Those with at most one unknown were solved exactly.
    fn is_closed(&self, steps: &[&Step], budget: &Budget) -> Result<bool, Exhausted> {
        for step in steps.iter().filter(|step| self.unknowns(step).count() > 1) {
            if least_difference(&self.value(step, None, budget)?, &self.values[step.head.index()], budget)?.is_some() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The positions of the parts that lie in the head's component.
    fn unknowns(&self, step: &Step) -> impl Iterator<Item = usize> {
        (0..step.parts.len()).filter(|&at| self.component[step.parts[at].index()] == self.component[step.head.index()])
    }

    /// What the step yields from the present values, without its part at `skipped`.
    fn value(&self, step: &Step, skipped: Option<usize>, budget: &Budget) -> Result<Semilinear, Exhausted> {
        budget.spend(16)?;
        let mut read = ZERO;
        if let Some(axis) = step.read.and_then(|read| self.bound.axis(read)) {
            read[axis] = 1;
        }
        let mut parts = step.parts.iter().enumerate().filter(|&(at, _)| Some(at) != skipped);
        parts.try_fold(Semilinear::point(read), |sum, (_, part)| sum.plus(&self.values[part.index()], budget))
    }
}

/// An unknown is the union of `constant` and of each term plus that term's unknown.
#[derive(Default)]
struct Equation {
    constant: Semilinear,
    terms: BTreeMap<Node, Semilinear>,
}

type System = BTreeMap<Node, Equation>;

/// The same least solution, with each equation using only the unknowns of later ones.
fn eliminate(mut system: System, budget: &Budget) -> Result<Vec<(Node, Equation)>, Exhausted> {
    let mut users: BTreeMap<Node, BTreeSet<Node>> = BTreeMap::new();
    for (&user, equation) in &system {
        for &used in equation.terms.keys() {
            users.entry(used).or_default().insert(user);
        }
    }
    let mut solved = Vec::new();
    loop {
        budget.spend(4 * system.len())?;
        // The unknown that makes the fewest new terms goes first.
        let cost = |node: &Node| system[node].terms.len() * users.get(node).map_or(0, BTreeSet::len);
        let cheapest = system.keys().copied().min_by_key(cost);
        let Some((node, mut equation)) = cheapest.and_then(|node| system.remove_entry(&node)) else {
            return Ok(solved);
        };
        if let Some(own) = equation.terms.remove(&node) {
            let star = own.star(budget)?;
            for set in equation.terms.values_mut().chain([&mut equation.constant]) {
                *set = set.plus(&star, budget)?;
            }
        }
        for user in users.remove(&node).unwrap_or_default() {
            let Some(other) = system.get_mut(&user) else { continue };
            let factor = other.terms.remove(&node).unwrap_or_default();
            other.constant.add(factor.plus(&equation.constant, budget)?, budget)?;
            for (&used, term) in &equation.terms {
                other.terms.entry(used).or_default().add(factor.plus(term, budget)?, budget)?;
                users.entry(used).or_default().insert(user);
            }
        }
        for used in equation.terms.keys() {
            users.entry(*used).or_default().remove(&node);
        }
        solved.push((node, equation));
    }
}
