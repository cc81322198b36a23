//! Useless variables: first those that derive no word go, then those that the start no longer reaches.

use super::{Cfg, Letter, Production, Variable};
use crate::words::graph::Graph;
use crate::words::{Id, Names};

/// The variables that occur in the derivation of some word.
pub fn useful(cfg: &Cfg) -> Vec<bool> {
    let generating = cfg.generating();
    let generates = |variable: Variable| generating[variable.index()].is_some();
    let usable = cfg.rules().iter().filter(|rule| rule.variables().all(generates));
    let edges = usable.flat_map(|rule| rule.variables().map(|variable| (rule.head, variable)));
    Graph::new(cfg.variables().len(), edges).reachable(Some(cfg.start()).filter(|&start| generates(start)))
}

/// Without useless variables. The rest keep their names and order, and the start stays in any case.
pub fn trim(cfg: &Cfg) -> Cfg {
    let useful = useful(cfg);
    let mut variables = Names::default();
    let mut keep = |old: Variable| variables.intern(cfg.variables().name(old));
    let kept: Vec<Option<Variable>> = cfg.variables().ids().map(|old| useful[old.index()].then(|| keep(old))).collect();
    let start = keep(cfg.start());
    let letter = |letter: &Letter| match letter {
        Letter::Terminal(_) => Some(*letter),
        Letter::Variable(variable) => kept[variable.index()].map(Letter::Variable),
    };
    let rule = |rule: &Production| {
        Some(Production { head: kept[rule.head.index()]?, body: rule.body.iter().map(letter).collect::<Option<_>>()? })
    };
    Cfg::new(cfg.alphabet().clone(), variables, start, cfg.rules().iter().filter_map(rule).collect())
}
