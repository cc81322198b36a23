//! What a grammar adds to a run: the parse tree, a second one, and the CYK chart.

use std::sync::Arc;

use super::figure::{Chart, ParseTree};
use crate::context_free::{Letter, Parser, Side};
use crate::notation;
use crate::run::{Machine, Step};
use crate::words::{Budget, RuleId, SpelledWord};

/// What each extra may cost, so that none delays the run by much.
const EXTRA: u64 = 4 * Budget::LIVE;

pub(super) struct Derivation {
    parser: Arc<Parser>,
    pub side: Side,
    /// Of the steps on screen.
    pub tree: Option<ParseTree>,
    /// With the first step at which their leftmost derivations differ.
    pub two_trees: Option<([ParseTree; 2], usize)>,
    /// `None` if it is too large.
    pub chart: Option<Chart>,
}

impl Derivation {
    /// `None` unless the machine is a context-free grammar.
    pub fn new(machine: &Machine, word: &SpelledWord, steps: &[Step], budget: &Budget) -> Option<Self> {
        let Machine::Grammar { parser, side } = machine else { return None };
        let cfg = parser.cfg();
        let two_trees = budget.at_most(EXTRA, |part| parser.two_trees(&word.symbols, part)).ok().flatten();
        let two_trees = two_trees.map(|trees| {
            let shared = trees[0].rules().iter().zip(trees[1].rules()).take_while(|(one, other)| one == other).count();
            (trees.map(|tree| ParseTree::new(cfg, &tree, Side::Leftmost)), shared + 1)
        });
        let chart = budget.at_most(EXTRA, |part| Chart::new(cfg, &word.symbols, part)).ok();
        let mut derivation = Self { parser: parser.clone(), side: *side, tree: None, two_trees, chart };
        derivation.follow(machine, steps);
        Some(derivation)
    }

    pub fn follow(&mut self, machine: &Machine, steps: &[Step]) {
        self.tree = machine.tree(steps).map(|tree| ParseTree::new(self.parser.cfg(), &tree, self.side));
    }

    pub fn show_rule(&self, rule: RuleId) -> String {
        let cfg = self.parser.cfg();
        let rule = cfg.rule(rule);
        notation::show_rule(cfg.alphabet(), cfg.variables(), &[Letter::Variable(rule.head)], &rule.body)
    }
}
