//! The forms that a grammar's rules can have: the Chomsky hierarchy and the normal forms.

use super::{Grammar, Letter, Rewrite};
use crate::words::{Id, RuleId};

/// The normal forms and the two forms of type 1 allow `S → ε` if the start S is on no right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// `A → BC` and `A → a`
    Cnf,
    /// `A → aB₁…Bₖ`, k ≥ 0
    Gnf,
    /// `A → wB` and `A → w`, for any word w
    RightLinear,
    /// `A → α`
    ContextFree,
    /// `uAv → uαv`, α ≠ ε
    ContextSensitive,
    /// `α → β`, |α| ≤ |β|
    Noncontracting,
    Any,
}

impl Shape {
    fn fits(self, Rewrite { left, right }: &Rewrite) -> bool {
        let is_variable = |letter: &Letter| letter.variable().is_some();
        match (self, &right[..]) {
            (Self::Any, _) => true,
            (Self::Noncontracting, _) => left.len() <= right.len(),
            (Self::ContextSensitive, _) => {
                let prefix = left.iter().zip(right).take_while(|(a, b)| a == b).count();
                let suffix = left.iter().rev().zip(right.iter().rev()).take_while(|(a, b)| a == b).count();
                let is_replaced = |at: usize| is_variable(&left[at]) && at <= prefix && left.len() - at - 1 <= suffix;
                left.len() <= right.len() && (0..left.len()).any(is_replaced)
            }
            _ if !matches!(left[..], [Letter::Variable(_)]) => false,
            (Self::ContextFree, _) => true,
            (Self::RightLinear, _) => !right.iter().rev().skip(1).any(is_variable),
            (Self::Cnf, [Letter::Terminal(_)] | [Letter::Variable(_), Letter::Variable(_)]) => true,
            (Self::Gnf, [Letter::Terminal(_), rest @ ..]) => rest.iter().all(is_variable),
            (Self::Cnf | Self::Gnf, _) => false,
        }
    }
}

impl Grammar {
    /// The first rule that keeps the grammar from having `shape`.
    pub fn violation(&self, shape: Shape) -> Option<RuleId> {
        self.violations(shape).next()
    }

    pub fn violations(&self, shape: Shape) -> impl Iterator<Item = RuleId> {
        let start = Letter::Variable(self.start);
        let may_vanish = !self.rules.iter().any(|rule| rule.right.contains(&start));
        let is_exempt = move |rule: &Rewrite| may_vanish && rule.left[..] == [start] && rule.right.is_empty();
        let rules = self.rules.iter().enumerate();
        rules.filter(move |(_, rule)| !shape.fits(rule) && !is_exempt(rule)).map(|(id, _)| RuleId::new(id))
    }
}
