//! Carries certificates across a reduction: the two halves of the proof that it is right.

use std::collections::BTreeSet;

use super::clauses::useful_colours;
use super::graphs::{ENTRY, EXIT, MIDDLE};
use super::literals::{BASE, FALSE, PALETTE, TRUE, occurrences, padded, place};
use super::{Origin, Reduced};
use crate::complexity::Certificate::{self, *};
use crate::complexity::{Cnf, Instance, Literal, verify};

impl Reduced {
    /// The target's certificate for one of the source. `None` if that one is not valid.
    pub fn forwards(&self, certificate: &Certificate) -> Option<Certificate> {
        use Instance::*;
        verify(&self.source, certificate).ok()?;
        Some(match (&self.source, &self.target, certificate) {
            (Sat(formula), _, Assignment(values)) => {
                let nodes = formula.values(values);
                let gates = self.gadgets.iter().filter_map(|gadget| match gadget.origin {
                    Origin::Gate(node) => Some(nodes[node]),
                    _ => None,
                });
                Assignment(values.iter().copied().chain(gates).collect())
            }
            (_, ThreeSat(cnf), Assignment(values)) => with_links(cnf, values.clone()),
            (_, IntegerProgramming(_), Assignment(values)) => Values(values.iter().map(|&it| it.into()).collect()),
            (CnfSat(cnf) | ThreeSat(cnf), Clique { .. }, Assignment(values)) => {
                let holding = occurrences(cnf).into_iter().enumerate().filter(|(_, (_, it))| it.holds(values));
                let mut chosen: Vec<_> = holding.map(|(vertex, (clause, _))| (vertex, clause)).collect();
                chosen.dedup_by_key(|(_, clause)| *clause);
                Vertices(chosen.into_iter().map(|(vertex, _)| vertex).collect())
            }
            (ThreeSat(cnf), VertexCover { .. }, Assignment(values)) => cover(cnf, values)?,
            (ThreeSat(cnf), Colouring { .. }, Assignment(values)) => colours(cnf, values)?,
            (Colouring { graph, k }, ThreeSat(cnf), Colours(colours)) => {
                let k = useful_colours(graph, *k);
                let row = |colour: usize| (0..k).map(move |other| other == colour);
                with_links(cnf, below(k, colours).into_iter().flat_map(row).collect())
            }
            (DirectedHamilton(_), _, Cycle(cycle)) => {
                Cycle(cycle.iter().flat_map(|vertex| [ENTRY, MIDDLE, EXIT].map(|role| 3 * vertex + role)).collect())
            }
            (_, _, Vertices(cover)) => self.others(cover),
            (_, _, same) => same.clone(),
        })
    }

    /// The source's certificate for any one of the target. `None` if that one is not valid.
    pub fn back(&self, certificate: &Certificate) -> Option<Certificate> {
        verify(&self.target, certificate).ok()?;
        Some(match (&self.source, certificate) {
            (Instance::Colouring { graph, k }, Assignment(values)) => {
                let k = useful_colours(graph, *k);
                let first = |vertex: usize| (0..k).find(|colour| values[vertex * k + colour]);
                Colours((0..graph.vertices.len()).map(first).collect::<Option<_>>()?)
            }
            (Instance::VertexCover { .. }, Vertices(clique)) => self.others(clique),
            (Instance::DirectedHamilton(_), Cycle(cycle)) => {
                let entry = cycle.iter().position(|vertex| vertex % 3 == ENTRY)?;
                let mut middles: Vec<usize> = cycle.iter().filter(|&it| it % 3 == MIDDLE).map(|it| it / 3).collect();
                if cycle[(entry + 1) % cycle.len()] % 3 != MIDDLE {
                    middles.reverse();
                }
                Cycle(middles)
            }
            (Instance::Hamilton(_), same) => same.clone(),
            _ => Assignment(self.truth_values(certificate).into_iter().map(Option::unwrap_or_default).collect()),
        })
    }

    /// A variable or vertex of the source on which two valid certificates tell different stories. A certificate may
    /// have several counterparts: a clause can have two true literals, and a clique need not mention each variable.
    pub fn disagreement(&self, source: &Certificate, target: &Certificate) -> Option<usize> {
        let mut names = 0..self.source.names().len();
        match (&self.source, source, target) {
            (_, Assignment(values), _) => {
                let told = self.truth_values(target);
                names.find(|&variable| told[variable] == Some(!values[variable]))
            }
            (Instance::Colouring { graph, k }, Colours(colours), Assignment(values)) => {
                let k = useful_colours(graph, *k);
                let colours = below(k, colours);
                names.find(|&vertex| !values[vertex * k + colours[vertex]])
            }
            _ => match (source, self.back(target)?) {
                (Vertices(own), Vertices(told)) => names.find(|it| own.contains(it) != told.contains(it)),
                (Cycle(own), Cycle(told)) => {
                    let is_directed = matches!(self.source, Instance::DirectedHamilton(_));
                    names.find(|&vertex| beside(own, vertex, is_directed) != beside(&told, vertex, is_directed))
                }
                _ => None,
            },
        }
    }

    /// What a valid certificate of the target says about each variable of the source.
    fn truth_values(&self, certificate: &Certificate) -> Vec<Option<bool>> {
        let variables = 0..self.source.names().len();
        let positive = |variable| place(Literal::new(variable, true));
        match (&self.source, &self.target, certificate) {
            (Instance::CnfSat(cnf) | Instance::ThreeSat(cnf), Instance::Clique { .. }, Vertices(clique)) => {
                let (all, mut values) = (occurrences(cnf), vec![None; variables.len()]);
                clique.iter().for_each(|&vertex| values[all[vertex].1.variable] = Some(all[vertex].1.positive));
                values
            }
            (.., Vertices(cover)) => variables.map(|it| Some(cover.contains(&positive(it)))).collect(),
            (.., Colours(of)) => variables.map(|it| Some(of[PALETTE + positive(it)] == of[TRUE])).collect(),
            (.., Assignment(values)) => variables.map(|it| Some(values[it])).collect(),
            (.., Values(values)) => variables.map(|it| Some(values[it] == 1)).collect(),
            _ => vec![None; variables.len()],
        }
    }

    fn others(&self, vertices: &[usize]) -> Certificate {
        Vertices((0..self.source.names().len()).filter(|vertex| !vertices.contains(vertex)).collect())
    }
}

/// Gives each link of a chain its value: it is true if its clause has no other true literal.
fn with_links(cnf: &Cnf, mut values: Vec<bool>) -> Certificate {
    for (last, others) in cnf.clauses.iter().filter_map(|clause| clause.split_last()) {
        if last.variable == values.len() {
            values.push(!others.iter().any(|literal| literal.holds(&values)));
        }
    }
    Assignment(values)
}

/// The same colouring in the first k colours. The verifier only counts them.
fn below(k: usize, colours: &[usize]) -> Vec<usize> {
    let used: BTreeSet<usize> = colours.iter().copied().collect();
    let fits = used.last().is_none_or(|&last| last < k);
    colours.iter().map(|&colour| if fits { colour } else { used.range(..colour).count() }).collect()
}

/// The true literals, and of each triangle all but one corner whose literal is true.
fn cover(cnf: &Cnf, values: &[bool]) -> Option<Certificate> {
    let mut cover: Vec<usize> = values.iter().enumerate().map(|(it, &value)| place(Literal::new(it, value))).collect();
    for (number, clause) in cnf.clauses.iter().enumerate() {
        let spared = clause.iter().position(|literal| literal.holds(values))?;
        cover.extend((0..3).filter(|&corner| corner != spared).map(|corner| 2 * values.len() + 3 * number + corner));
    }
    Some(Vertices(cover))
}

fn colours(cnf: &Cnf, values: &[bool]) -> Option<Certificate> {
    let mut colours = vec![TRUE, FALSE, BASE];
    colours.extend(values.iter().flat_map(|&value| if value { [TRUE, FALSE] } else { [FALSE, TRUE] }));
    for clause in &cnf.clauses {
        let [first, second, third] = padded(clause)?.map(|literal| literal.holds(values));
        colours.extend(match (first, second) {
            (true, _) => [FALSE, BASE, TRUE],
            (_, true) => [BASE, FALSE, TRUE],
            _ => [TRUE, BASE, FALSE],
        });
        colours.extend(if third { [BASE, FALSE] } else { [FALSE, BASE] });
    }
    Some(Colours(colours))
}

/// The neighbours of a vertex on a cycle.
fn beside(cycle: &[usize], vertex: usize, is_directed: bool) -> Option<[usize; 2]> {
    let at = cycle.iter().position(|&other| other == vertex)?;
    let [before, after] = [cycle.len() - 1, 1].map(|step| cycle[(at + step) % cycle.len()]);
    Some(if is_directed || before < after { [before, after] } else { [after, before] })
}
