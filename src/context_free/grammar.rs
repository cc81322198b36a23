//! Grammars of any Chomsky type.

use smallvec::SmallVec;

use super::{Cfg, Production};
use crate::words::{Alphabet, Names, Symbol, id_type};

id_type! {
    /// A variable's place in its grammar.
    Variable
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Letter {
    Terminal(Symbol),
    Variable(Variable),
}

impl Letter {
    pub fn terminal(self) -> Option<Symbol> {
        match self {
            Self::Terminal(symbol) => Some(symbol),
            Self::Variable(_) => None,
        }
    }

    pub fn variable(self) -> Option<Variable> {
        match self {
            Self::Terminal(_) => None,
            Self::Variable(variable) => Some(variable),
        }
    }
}

/// A sentential form.
pub type Form = SmallVec<[Letter; 4]>;

/// A rule whose left side is any form with a variable in it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rewrite {
    pub left: Form,
    pub right: Form,
}

#[derive(Clone, Debug)]
pub struct Grammar {
    pub alphabet: Alphabet,
    pub variables: Names<Variable>,
    pub start: Variable,
    pub rules: Vec<Rewrite>,
}

impl Grammar {
    /// The same rules under the same ids, if every left side is one variable.
    pub fn to_cfg(&self) -> Option<Cfg> {
        let production = |rule: &Rewrite| match rule.left[..] {
            [Letter::Variable(head)] => Some(Production::new(head, rule.right.clone())),
            _ => None,
        };
        let rules = self.rules.iter().map(production).collect::<Option<_>>()?;
        Some(Cfg::new(self.alphabet.clone(), self.variables.clone(), self.start, rules))
    }
}

impl From<&Cfg> for Grammar {
    fn from(cfg: &Cfg) -> Self {
        let rewrite = |rule: &Production| Rewrite {
            left: Form::from_slice(&[Letter::Variable(rule.head)]),
            right: rule.body.clone(),
        };
        let rules = cfg.rules().iter().map(rewrite).collect();
        Self { alphabet: cfg.alphabet().clone(), variables: cfg.variables().clone(), start: cfg.start(), rules }
    }
}
