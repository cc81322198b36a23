//! How a grammar's variables lead back to themselves, which decides whether its language is finite
//! and may show that it is regular.

use super::{Cfg, Letter, Production, Variable, useful};
use crate::words::Id;
use crate::words::graph::Graph;

/// On which sides the variables of a component can derive `A ⇒* uAv` with symbols in u or in v.
#[derive(Clone, Copy, Default)]
pub(super) struct Growth {
    pub left: bool,
    pub right: bool,
}

/// Only rules that take part in deriving a word count.
pub struct Recursion {
    /// By variable: its set of mutually recursive variables.
    pub(super) component: Vec<usize>,
    /// By variable: whether it derives a word other than ε.
    solid: Vec<bool>,
    /// By component.
    growth: Vec<Growth>,
}

impl Recursion {
    pub fn new(cfg: &Cfg) -> Self {
        let (useful, count) = (useful(cfg), cfg.variables().len());
        let is_used = |rule: &&Production| rule.variables().chain([rule.head]).all(|variable| useful[variable.index()]);
        let rules = cfg.rules().iter().filter(is_used);
        let graph = Graph::new(count, rules.clone().flat_map(|rule| rule.variables().map(|to| (rule.head, to))));
        let writing = rules.clone().filter(|rule| rule.body.iter().any(|letter| letter.terminal().is_some()));
        let solid = graph.reversed().reachable(writing.map(|rule| rule.head));
        let mut this = Self { component: graph.components(), solid, growth: vec![Growth::default(); count] };
        for rule in rules {
            let own = this.component[rule.head.index()];
            let body: Vec<Letter> = this.solid_letters(rule).collect();
            for (at, letter) in body.iter().enumerate() {
                if letter.variable().is_some_and(|variable| this.component[variable.index()] == own) {
                    this.growth[own].left |= at > 0;
                    this.growth[own].right |= at + 1 < body.len();
                }
            }
        }
        this
    }

    /// A right side without the variables that derive only ε.
    pub(super) fn solid_letters(&self, rule: &Production) -> impl Iterator<Item = Letter> {
        rule.body.iter().copied().filter(|letter| letter.variable().is_none_or(|variable| self.solid[variable.index()]))
    }

    pub(super) fn growth(&self, variable: Variable) -> Growth {
        self.growth[self.component[variable.index()]]
    }

    /// A variable with `A ⇒* uAv` and uv ≠ ε. There is one exactly if the language is infinite.
    pub fn pumping(&self) -> Option<Variable> {
        Variable::all(self.solid.len()).find(|&variable| self.growth(variable).left || self.growth(variable).right)
    }

    /// A variable with `A ⇒* uAv`, u ≠ ε and v ≠ ε. If there is none, the language is regular (Chomsky).
    pub fn self_embedding(&self) -> Option<Variable> {
        Variable::all(self.solid.len()).find(|&variable| self.growth(variable).left && self.growth(variable).right)
    }
}

pub fn is_finite(cfg: &Cfg) -> bool {
    Recursion::new(cfg).pumping().is_none()
}
