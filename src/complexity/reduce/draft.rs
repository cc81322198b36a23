//! A target under construction, which notes what each gadget adds.

use indexmap::IndexSet;

use super::{Gadget, Origin};
use crate::complexity::{Cnf, Graph, Instance, Literal};
use crate::words::{Budget, Exhausted};

/// For a part that is stored, copied along a chain and printed.
const PART_COST: usize = 400;

pub type Built = Result<(Instance, Vec<Gadget>), Exhausted>;

pub struct Draft<'a, Part> {
    pub names: IndexSet<String>,
    pub parts: Vec<Part>,
    pub gadgets: Vec<Gadget>,
    budget: &'a Budget,
}

impl<'a, Part> Draft<'a, Part> {
    pub fn new(kept: &[String], budget: &'a Budget) -> Self {
        Self { names: kept.iter().cloned().collect(), parts: Vec::new(), gadgets: Vec::new(), budget }
    }

    /// What is added from now on belongs to this gadget.
    pub fn open(&mut self, origin: Origin) {
        let (names, parts) = (self.names.len(), self.parts.len());
        self.gadgets.push(Gadget { origin, names: names..names, parts: parts..parts });
    }

    /// A new variable or vertex, with a number after the name if that is taken.
    pub fn fresh(&mut self, wish: &str) -> Result<usize, Exhausted> {
        let (mut name, mut number) = (wish.to_owned(), 1);
        self.budget.spend(PART_COST + wish.len())?;
        while self.names.contains(&name) {
            self.budget.spend(wish.len())?;
            number += 1;
            name = format!("{wish}_{number}");
        }
        self.names.insert(name);
        self.gadgets.last_mut().into_iter().for_each(|gadget| gadget.names.end += 1);
        Ok(self.names.len() - 1)
    }

    pub fn add(&mut self, parts: impl IntoIterator<Item = Part>) -> Result<(), Exhausted> {
        for part in parts {
            self.budget.spend(PART_COST)?;
            self.parts.push(part);
            self.gadgets.last_mut().into_iter().for_each(|gadget| gadget.parts.end += 1);
        }
        Ok(())
    }
}

impl Draft<'_, Vec<Literal>> {
    pub fn into_cnf(self, instance: fn(Cnf) -> Instance) -> Built {
        Ok((instance(Cnf { variables: self.names.into_iter().collect(), clauses: self.parts }), self.gadgets))
    }
}

impl Draft<'_, (usize, usize)> {
    pub fn into_graph(self, instance: impl FnOnce(Graph) -> Instance) -> Built {
        let graph = Graph { directed: false, vertices: self.names.into_iter().collect(), edges: self.parts };
        Ok((instance(graph), self.gadgets))
    }
}

/// Each literal once, in the order of the clause.
pub fn distinct(clause: &[Literal]) -> Vec<Literal> {
    clause.iter().copied().collect::<IndexSet<_>>().into_iter().collect()
}

pub fn graph_mut(target: &mut Instance) -> Option<&mut Graph> {
    match target {
        Instance::Clique { graph, .. }
        | Instance::VertexCover { graph, .. }
        | Instance::Colouring { graph, .. }
        | Instance::Hamilton(graph)
        | Instance::HamiltonWithCosts { graph, .. } => Some(graph),
        _ => None,
    }
}
