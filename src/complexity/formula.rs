//! Formulas of propositional logic, free and in conjunctive normal form.

/// A connective with the places of its operands in [`Formula::nodes`], or a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    Variable(usize),
    Constant(bool),
    Not(usize),
    And(usize, usize),
    Or(usize, usize),
    Implies(usize, usize),
    Iff(usize, usize),
}

/// A syntax tree in postorder: operands come before their connective, and the root is last.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Formula {
    pub variables: Vec<String>,
    pub nodes: Vec<Node>,
}

impl Formula {
    /// Appends a node and gives its place.
    pub fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.root()
    }

    pub fn root(&self) -> usize {
        self.nodes.len().saturating_sub(1)
    }

    /// The value of each node, given one for each variable.
    pub fn values(&self, assignment: &[bool]) -> Vec<bool> {
        let mut values: Vec<bool> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            values.push(match *node {
                Node::Variable(variable) => assignment[variable],
                Node::Constant(value) => value,
                Node::Not(a) => !values[a],
                Node::And(a, b) => values[a] && values[b],
                Node::Or(a, b) => values[a] || values[b],
                Node::Implies(a, b) => !values[a] || values[b],
                Node::Iff(a, b) => values[a] == values[b],
            });
        }
        values
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub variable: usize,
    pub positive: bool,
}

impl Literal {
    pub fn new(variable: usize, positive: bool) -> Self {
        Self { variable, positive }
    }

    pub fn negated(self) -> Self {
        Self { positive: !self.positive, ..self }
    }

    pub fn holds(self, assignment: &[bool]) -> bool {
        assignment[self.variable] == self.positive
    }
}

/// A conjunction of clauses. Without clauses it is true; an empty clause is false.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cnf {
    pub variables: Vec<String>,
    pub clauses: Vec<Vec<Literal>>,
}
