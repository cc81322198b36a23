//! From a set to an automaton or a grammar, where one is evident. A result is always exact.
//!
//! `normal` splits the condition into cases. In each, `layout` turns the pattern into a row of
//! powers whose exponents satisfy a linear system, `semilinear` solves that, and `grammar` nests the
//! powers that grow together. Every step gives `None` for what it does not see through.

mod counting;
mod grammar;
mod layout;
mod linear;
mod normal;
mod semilinear;

use std::sync::Arc;

use super::{Builder, Condition, Piece, Regular, Relation, Set, Term, Tree};
use crate::context_free::{Cfg, intersect, simplify};
use crate::regular::Nfa;
use crate::words::{Alphabet, Budget};
use grammar::Rules;

/// Over the alphabet of the set.
#[derive(Clone, Debug)]
pub enum Translation {
    Regular(Nfa),
    ContextFree(Cfg),
}

#[derive(Clone)]
enum Language {
    Regular(Regular),
    ContextFree(Cfg),
}

impl Set {
    /// `None` if the set is not evidently regular or context-free, or the budget runs out.
    pub fn translate(&self, budget: &Budget) -> Option<Translation> {
        Some(match (Translator { alphabet: &self.alphabet, budget }).tree(&self.tree, true)? {
            Language::Regular(language) => Translation::Regular(language.to_nfa()),
            Language::ContextFree(cfg) => Translation::ContextFree(grammar::lettered(&simplify(&cfg, budget).ok()?)),
        })
    }
}

/// For each word variable, a regular language that holds every value which the condition allows.
pub fn domains(builder: &Builder, symbols: usize, budget: &Budget) -> Vec<Regular> {
    let mut domains = vec![Regular::everything(symbols); builder.words.len()];
    let mut parts = vec![&*builder.condition];
    while let Some(part) = parts.pop() {
        if let Condition::All(inner) = part {
            parts.extend(inner);
        } else if let Some([case]) = normal::cases(part, true, symbols, budget).as_deref() {
            for (&index, language) in &case.domains {
                domains[index] = domains[index].intersection(language, budget).unwrap_or_else(|_| language.clone());
            }
        }
    }
    domains
}

struct Translator<'a> {
    alphabet: &'a Alphabet,
    budget: &'a Budget,
}

impl Translator<'_> {
    /// The language of the tree, or if not `positive` its complement.
    fn tree(&self, tree: &Tree, positive: bool) -> Option<Language> {
        match tree {
            Tree::Builder(builder) if positive => self.builder(builder),
            Tree::Builder(builder) => self.complement(builder),
            Tree::Complement(of) => self.tree(of, !positive),
            Tree::Union(parts) | Tree::Intersection(parts) => {
                let parts = parts.iter().map(|part| self.tree(part, positive)).collect::<Option<_>>()?;
                if matches!(tree, Tree::Union(_)) == positive { self.union(parts) } else { self.intersection(parts) }
            }
        }
    }

    fn builder(&self, builder: &Builder) -> Option<Language> {
        let mut parts = Vec::new();
        for case in normal::cases(&builder.condition, true, self.alphabet.len(), self.budget)? {
            parts.extend(self.case(builder, case)?);
        }
        self.union(parts)
    }

    /// A word is outside either by its shape, or, if it matches in only one way, by the condition.
    fn complement(&self, builder: &Builder) -> Option<Language> {
        if let Some(Language::Regular(language)) = self.builder(builder) {
            return Some(Language::Regular(language.complement()));
        }
        let plain = unambiguous(builder)?;
        let shape = self.builder(&Builder { condition: Arc::new(Condition::TRUE), ..plain.clone() })?;
        let Language::Regular(shape) = shape else { return None };
        let failing =
            self.builder(&Builder { condition: Arc::new(Condition::clone(&plain.condition).negated()), ..plain })?;
        self.union(vec![Language::Regular(shape.complement()), failing])
    }

    fn union(&self, parts: Vec<Language>) -> Option<Language> {
        let (mut regular, mut grammars) = (Regular::everything(self.alphabet.len()).complement(), Vec::new());
        for part in parts {
            match part {
                Language::Regular(language) => regular = regular.union(&language, self.budget).ok()?,
                Language::ContextFree(_) => grammars.push(part),
            }
        }
        if grammars.is_empty() {
            return Some(Language::Regular(regular));
        }
        let mut rules = Rules::new(self.alphabet, self.budget);
        let start = rules.variable();
        for part in grammars.iter().chain([&Language::Regular(regular)]) {
            let form = rules.embed(part)?;
            rules.add(start, form)?;
        }
        Some(Language::ContextFree(rules.finish(start)))
    }

    fn intersection(&self, parts: Vec<Language>) -> Option<Language> {
        let everything = Regular::everything(self.alphabet.len());
        let (mut regular, mut grammar) = (everything.clone(), None);
        for part in parts {
            match part {
                Language::Regular(language) => regular = regular.intersection(&language, self.budget).ok()?,
                Language::ContextFree(cfg) if grammar.is_none() => grammar = Some(cfg),
                Language::ContextFree(_) => return None,
            }
        }
        Some(match grammar {
            None => Language::Regular(regular),
            Some(cfg) if regular == everything => Language::ContextFree(cfg),
            Some(cfg) => Language::ContextFree(intersect(&cfg, &regular.to_nfa(), self.budget).ok()?),
        })
    }
}

/// The same set with a pattern that matches a word in at most one way and fixes all variables:
/// `a^n b^n` becomes `a^n b^m` with `m = n`.
fn unambiguous(builder: &Builder) -> Option<Builder> {
    if let ([Piece::Variable { .. }], 1, 0) = (&builder.pattern[..], builder.words.len(), builder.numbers.len()) {
        return Some(builder.clone());
    }
    let (mut numbers, mut pattern) = (builder.numbers.to_vec(), builder.pattern.clone());
    let mut conditions = vec![Condition::clone(&builder.condition)];
    let mut is_fixed = vec![false; numbers.len()];
    // The symbols of the powers since the last lone symbol: any of them may be the one read last.
    let mut open = Vec::new();
    for piece in &mut pattern {
        match piece {
            Piece::Symbol(symbol) if !open.contains(symbol) => open.clear(),
            Piece::Power(base, exponent) => {
                let [Piece::Symbol(symbol)] = base[..] else { return None };
                if open.contains(&symbol) {
                    return None;
                }
                open.push(symbol);
                match *exponent {
                    Term::Variable(index) if !is_fixed[index] => is_fixed[index] = true,
                    _ => {
                        let old = std::mem::replace(exponent, Term::Variable(numbers.len()));
                        conditions.push(Condition::Compare(old, Relation::Equal, exponent.clone()));
                        numbers.push(String::new());
                    }
                }
            }
            _ => return None,
        }
    }
    let condition = Arc::new(Condition::All(conditions));
    (builder.words.is_empty() && !is_fixed.contains(&false)).then(|| Builder {
        numbers: numbers.into(),
        words: builder.words.clone(),
        pattern,
        condition,
    })
}
