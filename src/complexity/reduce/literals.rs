//! The reductions from clauses to graphs, whose vertices stand for literals. The vertex for ¬x is called x'.

use super::Origin;
use super::draft::{Built, Draft, distinct};
use crate::complexity::{Cnf, Instance, Literal};
use crate::words::{Budget, Exhausted};

/// The palette's vertices, and the colours that a carried assignment gives them.
pub const TRUE: usize = 0;
pub const FALSE: usize = 1;
pub const BASE: usize = 2;
pub const PALETTE: usize = 3;

type Edges<'a> = Draft<'a, (usize, usize)>;

fn name(cnf: &Cnf, literal: Literal) -> String {
    format!("{}{}", cnf.variables[literal.variable], if literal.positive { "" } else { "'" })
}

/// The place of a literal among x, x', y, y', …
pub fn place(literal: Literal) -> usize {
    2 * literal.variable + usize::from(!literal.positive)
}

/// Exactly three literals, by repeating the last. `None` for the empty clause.
pub fn padded(clause: &[Literal]) -> Option<[Literal; 3]> {
    let last = clause.last()?;
    Some([0, 1, 2].map(|place| *clause.get(place).unwrap_or(last)))
}

/// For each vertex of [`clique`]'s graph, its clause and its literal.
pub fn occurrences(cnf: &Cnf) -> Vec<(usize, Literal)> {
    let clauses = cnf.clauses.iter().enumerate();
    clauses.flat_map(|(place, clause)| distinct(clause).into_iter().map(move |literal| (place, literal))).collect()
}

pub fn clique(cnf: &Cnf, budget: &Budget) -> Built {
    let (mut draft, all) = (Edges::new(&[], budget), occurrences(cnf));
    for (place, clause) in cnf.clauses.iter().enumerate() {
        draft.open(Origin::Clause(place));
        let earlier = draft.names.len();
        for literal in distinct(clause) {
            budget.spend(earlier)?;
            let vertex = draft.fresh(&format!("{}.{}", name(cnf, literal), place + 1))?;
            draft.add((0..earlier).filter(|&other| all[other].1 != literal.negated()).map(|other| (other, vertex)))?;
        }
    }
    draft.into_graph(|graph| Instance::Clique { graph, k: cnf.clauses.len() })
}

/// Adds the vertices x and x' with their edge.
fn add_pair(draft: &mut Edges, cnf: &Cnf, variable: usize) -> Result<[usize; 2], Exhausted> {
    draft.open(Origin::Variable(variable));
    let [yes, no] = [true, false].map(|positive| draft.fresh(&name(cnf, Literal::new(variable, positive))));
    draft.add([(yes?, no?)])?;
    Ok([yes?, no?])
}

fn add_clause<const N: usize>(draft: &mut Edges, clause: usize) -> Result<[usize; N], Exhausted> {
    draft.open(Origin::Clause(clause));
    let mut vertices = [0; N];
    for (vertex, letter) in vertices.iter_mut().zip('a'..) {
        *vertex = draft.fresh(&format!("{letter}{}", clause + 1))?;
    }
    Ok(vertices)
}

pub fn cover(cnf: &Cnf, budget: &Budget) -> Built {
    let mut draft = Edges::new(&[], budget);
    for variable in 0..cnf.variables.len() {
        add_pair(&mut draft, cnf, variable)?;
    }
    for (number, clause) in cnf.clauses.iter().enumerate() {
        let [a, b, c] = add_clause(&mut draft, number)?;
        let ends = match padded(clause) {
            Some(literals) => literals.map(place),
            // Four vertices that are all adjacent take one more than a clause is allowed.
            None => [draft.fresh(&format!("d{}", number + 1))?; 3],
        };
        draft.add([(a, b), (a, c), (b, c), (a, ends[0]), (b, ends[1]), (c, ends[2])])?;
    }
    draft.into_graph(|graph| Instance::VertexCover { graph, k: cnf.variables.len() + 2 * cnf.clauses.len() })
}

/// A clause is two triangles in a row. The tip of each has to be false if both of its inputs are, and the second tip
/// is the palette's T.
pub fn colouring(cnf: &Cnf, budget: &Budget) -> Built {
    let mut draft = Edges::new(&[], budget);
    draft.open(Origin::Palette);
    for name in ["T", "F", "B"] {
        draft.fresh(name)?;
    }
    draft.add([(TRUE, FALSE), (TRUE, BASE), (FALSE, BASE)])?;
    for variable in 0..cnf.variables.len() {
        let pair = add_pair(&mut draft, cnf, variable)?;
        draft.add(pair.map(|vertex| (vertex, BASE)))?;
    }
    for (number, clause) in cnf.clauses.iter().enumerate() {
        let [a, b, c, d, e] = add_clause(&mut draft, number)?;
        let inputs = padded(clause).map_or([FALSE; 3], |literals| literals.map(|it| PALETTE + place(it)));
        draft.add([(a, inputs[0]), (a, b), (a, c), (b, inputs[1]), (b, c)])?;
        draft.add([(d, c), (d, e), (d, TRUE), (e, inputs[2]), (e, TRUE)])?;
    }
    draft.into_graph(|graph| Instance::Colouring { graph, k: 3 })
}
