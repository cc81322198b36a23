//! Decides which left sides are one variable, and which are several symbols.
//!
//! `S0`, `A'` and `<stmt>` are variables; `CB` and `aB` are two symbols. `Ba` is a variable unless
//! another left side has several symbols. Beyond that, a name that is evidently a word, such as
//! `EXPR` or `term`, is a variable.

use rustc_hash::{FxHashMap, FxHashSet};

use super::parse::{RuleSyntax, enclosed, indexed, is, name};
use crate::context_free::Variable;
use crate::notation::tokens::tidy;
use crate::words::Names;

/// Adds the left sides that are variables. `variables` holds the start, and those `declared`.
pub fn gather(rules: &[RuleSyntax], declared: &Names<Variable>, variables: &mut Names<Variable>) {
    let usage = Usage::new(rules);
    // Where a declared variable is part of a left side, the declaration has settled the doubt.
    let is_settled = |left: &str| {
        let parts = left.char_indices().flat_map(|(at, _)| {
            left[at..].char_indices().take(declared.longest()).map(move |(last, c)| &left[at..at + last + c.len_utf8()])
        });
        enclosed(left).is_err() && parts.into_iter().any(|part| declared.contains(part))
    };
    let first = rules.first().map(|rule| rule.left).filter(|_| variables.is_empty());
    let is_certain = |left: &str| {
        let is_named = declared.contains(&tidy(left)) || variables.contains(&tidy(left));
        is_named || (is(name, left) && !is_settled(left) && (Some(left) == first || usage.is_variable(left)))
    };
    let is_doubtful = |left: &str| is(name, left) && !is_settled(left) && is_capitalised(left);
    let is_general = rules.iter().any(|rule| !is_certain(rule.left) && !is_doubtful(rule.left));
    let mut found = Vec::new();
    for &RuleSyntax { left, .. } in rules {
        if is_certain(left) || (!is_general && is_doubtful(left)) {
            found.push(left);
        } else if declared.is_empty() {
            let is_name = |part: &&str| is(indexed, part) || is(enclosed, part);
            found.extend(left.split_whitespace().filter(is_name).filter(|part| usage.is_variable(part)));
        }
    }
    for name in found.into_iter().map(tidy).chain(declared.iter().map(Into::into)) {
        variables.intern(&name);
    }
}

/// `Ba`, `Expr`, `B0`: the only capital is the first letter.
fn is_capitalised(name: &str) -> bool {
    name.starts_with(char::is_uppercase) && !name.chars().skip(1).any(char::is_uppercase)
}

/// How the right sides use letters and digits.
struct Usage<'a> {
    /// Each run of letters and digits, and whether it stands in an alternative with spaces.
    runs: FxHashMap<&'a str, bool>,
    /// The capitals and digits that occur outside the names on the left.
    single: FxHashSet<char>,
}

impl<'a> Usage<'a> {
    fn new(rules: &[RuleSyntax<'a>]) -> Self {
        let mut runs = FxHashMap::default();
        for alternative in rules.iter().flat_map(|rule| &rule.rights).flat_map(|right| right.split('|')) {
            let is_spaced = alternative.trim().contains(char::is_whitespace);
            for run in alternative.split(|c: char| !c.is_alphanumeric() && c != '_') {
                *runs.entry(run).or_default() |= is_spaced;
            }
        }
        let lefts: FxHashSet<&str> = rules.iter().map(|rule| rule.left).collect();
        let mut single: FxHashSet<char> = lefts.iter().filter_map(|left| left.parse().ok()).collect();
        for run in runs.keys().filter(|&run| !lefts.contains(run)) {
            let pairs = std::iter::once(' ').chain(run.chars()).zip(run.chars());
            single.extend(pairs.filter(|&(before, c)| c.is_uppercase() || !before.is_uppercase()).map(|(_, c)| c));
        }
        Self { runs, single }
    }

    /// Whether `left` is one variable whatever the other rules are.
    fn is_variable(&self, left: &str) -> bool {
        let length = left.chars().count();
        if length == 1 || enclosed(left).is_ok() {
            return true;
        }
        if is(indexed, left) {
            // In `B0 -> 0B`, over an alphabet with 0, the digit is no index.
            return !left.chars().all(|c| self.single.contains(&c)) || !left.chars().skip(1).all(char::is_numeric);
        }
        let is_spaced = self.runs.get(left) == Some(&true);
        let mut capitals = left.chars().filter(|c| c.is_uppercase()).peekable();
        if capitals.peek().is_none() {
            return is_spaced || length >= 3;
        }
        let is_word = match left.starts_with(char::is_uppercase) {
            true => length >= 4 || (is_spaced && !is_capitalised(left)),
            false => length >= 5,
        };
        is_word && !capitals.all(|capital| self.single.contains(&capital))
    }
}
