//! Rules that rewrite forms in one direction, and which of their applications a search has to try.
//!
//! Steps in different parts of a form can be made in any order, and one order is enough. Take a stretch
//! with a letter that has to go, such that no rule can reach across its two borders while it stays as it
//! is, whatever becomes of the rest. The first step that touches it lies inside it, and can be moved to the
//! front of the derivation. So only the steps inside are tried, and a shortest derivation is still found.

use std::ops::Range;

use fixedbitset::FixedBitSet;

use super::{Application, Code, Neighbours};
use crate::words::{Budget, Exhausted, Rows, RuleId};

#[derive(Debug)]
pub struct Rule {
    pub id: RuleId,
    pub left: Vec<Code>,
    pub right: Vec<Code>,
}

impl Rule {
    pub fn reversed(&self) -> Self {
        Self { id: self.id, left: self.right.clone(), right: self.left.clone() }
    }

    fn mirrored(&self) -> Self {
        let mirror = |side: &[Code]| side.iter().rev().copied().collect();
        Self { id: self.id, left: mirror(&self.left), right: mirror(&self.right) }
    }
}

#[derive(Debug)]
pub struct System {
    rules: Vec<Rule>,
    /// By the first letter of the left side; those with an empty one are under the edge.
    by_first: Rows<usize>,
    /// The pairs of the forms from which the goal may be reached.
    useful: Neighbours,
    /// For the left and the right border of a stretch. `None` if every order has to be tried.
    crossings: Option<[Crossings; 2]>,
}

impl System {
    pub fn new(rules: Vec<Rule>, useful: Neighbours, budget: &Budget) -> Self {
        let letters = usize::from(useful.edge) + 1;
        let first = |(index, rule): (usize, &Rule)| (usize::from(*rule.left.first().unwrap_or(&useful.edge)), index);
        let by_first = Rows::group(letters, rules.iter().enumerate().map(first));
        let mirrored: Vec<Rule> = rules.iter().map(Rule::mirrored).collect();
        let crossings = budget.at_most(budget.left() / 2, |part| {
            Some([Crossings::new(&rules, letters, part)?, Crossings::new(&mirrored, letters, part)?])
        });
        Self { rules, by_first, useful, crossings }
    }

    pub fn letters(&self) -> usize {
        self.useful.edge.into()
    }

    /// Visits the steps from `form` that have to be tried, each with its result. The goal has no letter that `must_go`.
    pub fn expand(
        &self,
        form: &[Code],
        must_go: impl Fn(Code) -> bool,
        budget: &Budget,
        mut visit: impl FnMut(Application, &[Code]) -> Result<(), Exhausted>,
    ) -> Result<(), Exhausted> {
        let matches = self.matches(form, budget)?;
        let mut result = Vec::new();
        for &(at, rule) in &matches[self.sufficient(form, &matches, must_go)] {
            result.clear();
            result.extend_from_slice(&form[..at]);
            result.extend_from_slice(&rule.right);
            result.extend_from_slice(&form[at + rule.left.len()..]);
            budget.spend(16 + result.len())?;
            visit(Application { rule: rule.id, at }, &result)?;
        }
        Ok(())
    }

    /// The rules that apply and make only useful pairs, by position.
    fn matches(&self, form: &[Code], budget: &Budget) -> Result<Vec<(usize, &Rule)>, Exhausted> {
        let edge = self.useful.edge;
        let letter = |at: usize| form.get(at).copied().unwrap_or(edge);
        let insertions = self.by_first.row(edge.into());
        let mut matches = Vec::new();
        budget.spend(32)?;
        for at in 0..=form.len() {
            let candidates = form.get(at).map_or(&[][..], |&first| self.by_first.row(first.into()));
            let mut work = 4;
            for rule in candidates.iter().chain(insertions).map(|&index| &self.rules[index]) {
                work += 1 + rule.left.len() / 16;
                if !form[at..].starts_with(&rule.left) {
                    continue;
                }
                let (before, after) = (at.checked_sub(1).map_or(edge, letter), letter(at + rule.left.len()));
                let is_useful = match rule.right.first().zip(rule.right.last()) {
                    Some((&first, &last)) => self.useful.allows(before, first) && self.useful.allows(last, after),
                    None => self.useful.allows(before, after),
                };
                work += 4;
                matches.extend(is_useful.then_some((at, rule)));
            }
            budget.spend(work)?;
        }
        Ok(matches)
    }

    /// The matches in the closed stretch that has fewest.
    fn sufficient(&self, form: &[Code], matches: &[(usize, &Rule)], must_go: impl Fn(Code) -> bool) -> Range<usize> {
        let mut best = 0..matches.len();
        let Some([from_left, from_right]) = &self.crossings else { return best };
        // The nearest closed left border, and the one before the last letter that must go and has no stretch yet.
        let (mut border, mut start) = (0, None);
        for (at, &letter) in form.iter().enumerate() {
            if at > 0 && !from_left.may_join(form[at - 1], letter) {
                border = at;
            }
            if must_go(letter) {
                start = Some(border);
            }
            if form.get(at + 1).is_none_or(|&next| !from_right.may_join(next, letter))
                && let Some(start) = start.take()
            {
                let inside =
                    matches.partition_point(|found| found.0 < start)..matches.partition_point(|found| found.0 <= at);
                if inside.len() < best.len() {
                    best = inside;
                }
            }
        }
        best
    }
}

/// By a letter: the letters after it that a left side can come to hold together with whatever it turns into.
#[derive(Debug)]
struct Crossings(Vec<FixedBitSet>);

impl Crossings {
    /// `None` if a rule can insert letters anywhere, or the budget runs out.
    fn new(rules: &[Rule], letters: usize, budget: &Budget) -> Option<Self> {
        let mut rows = vec![FixedBitSet::with_capacity(letters); letters];
        // The last row is for what is left of an erased letter, which may be anything.
        let (anything, mut turns) = (letters - 1, Vec::new());
        for rule in rules {
            for pair in rule.left.windows(2) {
                rows[usize::from(pair[0])].insert(pair[1].into());
                rows[anything].insert(pair[1].into());
            }
            turns.push((usize::from(*rule.left.last()?), rule.right.last().map_or(anything, |&last| last.into())));
        }
        turns.sort_unstable();
        turns.dedup();
        let mut is_open = true;
        while std::mem::take(&mut is_open) {
            budget.spend(turns.len() * (2 + letters / 32)).ok()?;
            for &(from, to) in &turns {
                if !rows[to].is_subset(&rows[from]) {
                    let inherited = rows[to].clone();
                    rows[from].union_with(&inherited);
                    is_open = true;
                }
            }
        }
        Some(Self(rows))
    }

    fn may_join(&self, outside: Code, inside: Code) -> bool {
        self.0[usize::from(outside)].contains(inside.into())
    }
}
