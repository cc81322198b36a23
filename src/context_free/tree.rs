//! Parse trees, kept flat so that no depth can overflow the stack.

use super::{Cfg, Letter};
use crate::words::RuleId;

/// Which variable of a form the next rule rewrites.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Leftmost,
    Rightmost,
}

/// A tree below the start variable. While it is being built, some variables have no rule yet.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tree {
    /// In preorder.
    rules: Vec<RuleId>,
    /// For each variable in preorder, whether it has a rule.
    expanded: Vec<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreeNode {
    pub letter: Letter,
    /// `None` for a terminal, and for a variable that is not yet rewritten.
    pub rule: Option<RuleId>,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
}

impl Tree {
    /// The tree of a derivation from the start variable, finished or not.
    pub fn from_derivation(cfg: &Cfg, side: Side, rules: &[RuleId]) -> Self {
        let variables = 1 + rules.iter().map(|&rule| cfg.rule(rule).variables().count()).sum::<usize>();
        let mut slots: Vec<_> = rules.iter().copied().map(Some).collect();
        slots.resize(variables, None);
        if side == Side::Rightmost {
            slots = mirror(cfg, slots);
        }
        Self { expanded: slots.iter().map(Option::is_some).collect(), rules: slots.into_iter().flatten().collect() }
    }

    /// The rules in preorder, which is the order of the leftmost derivation.
    pub fn rules(&self) -> &[RuleId] {
        &self.rules
    }

    pub fn derivation(&self, cfg: &Cfg, side: Side) -> Vec<RuleId> {
        match side {
            Side::Leftmost => self.rules.clone(),
            Side::Rightmost => mirror(cfg, self.slots()).into_iter().flatten().collect(),
        }
    }

    /// In preorder, so the root is first. A variable with a rule and no children derives ε.
    pub fn nodes(&self, cfg: &Cfg) -> Vec<TreeNode> {
        let mut slots = self.slots();
        let mut nodes: Vec<TreeNode> = Vec::new();
        let mut todo = vec![(Letter::Variable(cfg.start()), None::<usize>)];
        while let Some((letter, parent)) = todo.pop() {
            let (index, rule) = (nodes.len(), letter.variable().and_then(|_| slots.next().flatten()));
            if let Some(parent) = parent {
                nodes[parent].children.push(index);
            }
            if let Some(rule) = rule {
                todo.extend(cfg.rule(rule).body.iter().rev().map(|&child| (child, Some(index))));
            }
            nodes.push(TreeNode { letter, rule, parent, children: Vec::new() });
        }
        nodes
    }

    fn slots(&self) -> impl Iterator<Item = Option<RuleId>> {
        let mut rules = self.rules.iter().copied();
        self.expanded.iter().map(move |&expanded| if expanded { rules.next() } else { None })
    }
}

/// Turns the leftmost order of a forest into the rightmost one, and back: each is the other's postorder reversed.
pub(super) fn mirror(cfg: &Cfg, preorder: impl IntoIterator<Item = Option<RuleId>>) -> Vec<Option<RuleId>> {
    let (mut order, mut open) = (Vec::new(), Vec::new());
    for slot in preorder {
        open.push((slot, slot.map_or(0, |rule| cfg.rule(rule).variables().count())));
        while let Some((finished, _)) = open.pop_if(|(_, missing)| *missing == 0) {
            order.push(finished);
            if let Some((_, missing)) = open.last_mut() {
                *missing -= 1;
            }
        }
    }
    order.reverse();
    order
}
