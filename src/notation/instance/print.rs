//! Writes instances so that they read back.

use super::draft::natural_order;
use crate::complexity::{Cnf, Constraint, Formula, Graph, Instance, Literal, Node, Program, Relation};
use crate::notation::Span;

/// A list goes on in a new line after this many bytes.
const LINE: usize = 72;

/// An instance's text, and where its parts stand in it.
#[derive(Default)]
pub struct Printed {
    pub text: String,
    /// The settings that make the question, such as `k: 3`.
    pub question: Vec<String>,
    /// By vertex: its place in the list of all.
    pub vertices: Vec<Span>,
    /// By edge, clause, constraint or number.
    pub parts: Vec<Span>,
}

pub fn print_instance(instance: &Instance) -> String {
    Printed::of(instance).text
}

/// Edges, clauses, constraints or numbers by their places, each in full.
pub fn show_parts(instance: &Instance, places: &[usize]) -> Vec<String> {
    let Printed { text, parts, .. } = Printed::of(instance);
    let part = |&place: &usize| {
        let start = instance.graph().and_then(|graph| Some(edge_start(graph, graph.edges.get(place)?.0)));
        Some(start.unwrap_or_default() + &text[parts.get(place)?.range()])
    };
    places.iter().filter_map(part).collect()
}

fn edge_start(graph: &Graph, from: usize) -> String {
    format!("{} {} ", graph.vertices[from], if graph.directed { "->" } else { "-" })
}

impl Printed {
    pub fn of(instance: &Instance) -> Self {
        let mut page = Self { text: instance.problem().name().into(), ..Self::default() };
        let names = instance.names();
        match instance {
            Instance::Sat(formula) => {
                let used = formula
                    .nodes
                    .iter()
                    .filter_map(|node| if let Node::Variable(it) = node { Some(*it) } else { None });
                page.variables(names, used);
                page.lines([show_formula(formula, formula.root())]);
            }
            Instance::CnfSat(cnf) | Instance::ThreeSat(cnf) => {
                page.variables(names, cnf.clauses.iter().flatten().map(|literal| literal.variable));
                page.lines(cnf.clauses.iter().map(|clause| show_clause(cnf, clause)));
            }
            Instance::IntegerProgramming(program) => {
                page.variables(names, program.constraints.iter().flat_map(|it| &it.terms).map(|term| term.1));
                page.lines(program.constraints.iter().map(|constraint| show_constraint(program, constraint)));
            }
            Instance::SubsetSum { numbers, target } => {
                page.parts = page.list("numbers", numbers.iter().map(u64::to_string));
                page.ask(format!("target: {target}"));
            }
            Instance::Clique { graph, k } | Instance::VertexCover { graph, k } | Instance::Colouring { graph, k } => {
                page.ask(format!("k: {k}"));
                page.graph(graph, &[]);
            }
            Instance::DirectedHamilton(graph) | Instance::Hamilton(graph) => page.graph(graph, &[]),
            Instance::HamiltonWithCosts { graph, costs, bound } => {
                page.ask(format!("bound: {bound}"));
                page.direction(graph);
                page.graph(graph, costs);
            }
            Instance::Reachability { graph, from, to } => {
                page.ask(format!("from: {}", names[*from]));
                page.ask(format!("to: {}", names[*to]));
                page.direction(graph);
                page.graph(graph, &[]);
            }
        }
        page.text.push('\n');
        page
    }

    fn write(&mut self, before: &str, part: &str) -> Span {
        self.text.extend([before, part]);
        Span { start: self.text.len() - part.len(), end: self.text.len() }
    }

    fn is_line_full(&self) -> bool {
        self.text.rsplit('\n').next().is_some_and(|line| line.len() > LINE)
    }

    fn ask(&mut self, setting: String) {
        self.write("\n", &setting);
        self.question.push(setting);
    }

    fn lines(&mut self, lines: impl IntoIterator<Item = String>) {
        self.parts = lines.into_iter().map(|line| self.write("\n", &line)).collect();
    }

    fn list(&mut self, key: &str, items: impl Iterator<Item = String>) -> Vec<Span> {
        let start = format!("\n{key}:");
        self.text += &start;
        let item = |item: String| {
            if self.is_line_full() {
                self.text += &start;
            }
            self.write(" ", &item)
        };
        items.map(item).collect()
    }

    /// Only if reading the rest would give others, or another order.
    fn variables(&mut self, names: &[String], used: impl Iterator<Item = usize>) {
        let is_all_used = used.collect::<std::collections::BTreeSet<_>>().len() == names.len();
        if !is_all_used || !names.iter().is_sorted_by_key(|name| natural_order(name)) {
            self.list("variables", names.iter().cloned());
        }
    }

    /// Only if no edge shows it.
    fn direction(&mut self, graph: &Graph) {
        if graph.directed && graph.edges.is_empty() {
            self.text += "\ndirected: yes";
        }
    }

    fn graph(&mut self, graph: &Graph, costs: &[u64]) {
        self.vertices = self.list("vertices", graph.vertices.iter().cloned());
        let mut open = None;
        for (edge, &(from, to)) in graph.edges.iter().enumerate() {
            let goes_on = open.replace(from) == Some(from) && !self.is_line_full();
            let before = if goes_on { ", ".into() } else { format!("\n{}", edge_start(graph, from)) };
            let cost = costs.get(edge).map(|cost| format!(": {cost}")).unwrap_or_default();
            let span = self.write(&before, &format!("{}{cost}", graph.vertices[to]));
            self.parts.push(span);
        }
    }
}

/// The subformula at `node`. A connective within another stands in brackets, unless they are a chain of ∧ or of ∨.
pub fn show_formula(formula: &Formula, node: usize) -> String {
    let mut text = String::new();
    // Nodes to write, and the text between them.
    let mut pending: Vec<Result<usize, &str>> = vec![Ok(node)];
    while let Some(next) = pending.pop() {
        let node = match next.map(|node| formula.nodes.get(node).copied().unwrap_or(Node::Constant(true))) {
            Ok(node) => node,
            Err(between) => {
                text += between;
                continue;
            }
        };
        let operand = |place: usize, is_left: bool| match (node, formula.nodes[place]) {
            (_, Node::Variable(_) | Node::Constant(_) | Node::Not(_)) => vec![Ok(place)],
            (Node::And(..), Node::And(..)) | (Node::Or(..), Node::Or(..)) if is_left => vec![Ok(place)],
            _ => vec![Err("("), Ok(place), Err(")")],
        };
        let binary = |a, sign, b| [operand(a, true), vec![Err(sign)], operand(b, false)].concat();
        let parts = match node {
            Node::Variable(variable) => vec![Err(formula.variables[variable].as_str())],
            Node::Constant(value) => vec![Err(if value { "true" } else { "false" })],
            Node::Not(a) => [vec![Err("¬")], operand(a, false)].concat(),
            Node::And(a, b) => binary(a, " ∧ ", b),
            Node::Or(a, b) => binary(a, " ∨ ", b),
            Node::Implies(a, b) => binary(a, " → ", b),
            Node::Iff(a, b) => binary(a, " ↔ ", b),
        };
        pending.extend(parts.into_iter().rev());
    }
    text
}

pub fn show_clause(cnf: &Cnf, clause: &[Literal]) -> String {
    let literal = |it: &Literal| format!("{}{}", if it.positive { "" } else { "¬" }, cnf.variables[it.variable]);
    if clause.is_empty() { "false".into() } else { clause.iter().map(literal).collect::<Vec<_>>().join(" ∨ ") }
}

pub fn show_constraint(program: &Program, constraint: &Constraint) -> String {
    let term = |(place, &(factor, variable)): (usize, &(i64, usize))| {
        let sign = [["", "-"], [" + ", " - "]][usize::from(place > 0)][usize::from(factor < 0)];
        let size = Some(factor.unsigned_abs()).filter(|&size| size != 1).map(|size| size.to_string());
        format!("{sign}{}{}", size.unwrap_or_default(), program.variables[variable])
    };
    let sum: String = constraint.terms.iter().enumerate().map(term).collect();
    let relation = match constraint.relation {
        Relation::AtMost => '≤',
        Relation::Equal => '=',
        Relation::AtLeast => '≥',
    };
    format!("{} {relation} {}", if sum.is_empty() { "0" } else { &sum }, constraint.bound)
}
