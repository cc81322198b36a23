//! A grammar as equations for its non-empty words, in which no length depends on itself.
//!
//! Each terminal, variable and suffix of a rule is a term. Terms that derive each other through unit
//! rules or beside nullable neighbours have the same words, so they become one unknown.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::context_free::{Cfg, Letter, Production};
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id, Symbol, id_type};

id_type! {
    /// A language in the equations.
    Unknown
}

/// An unknown is the union of its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Symbol(Symbol),
    /// All words of a later unknown.
    Whole(Unknown),
    /// A non-empty word of each.
    Split(Unknown, Unknown),
}

pub struct Equations {
    /// By unknown.
    pub parts: Vec<Vec<Part>>,
    pub start: Unknown,
    pub has_epsilon: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Term {
    Letter(Letter),
    Pair(Unknown, Unknown),
}

impl Equations {
    pub fn new(cfg: &Cfg, budget: &Budget) -> Result<Self, Exhausted> {
        budget.spend(32 * (cfg.size() + cfg.variables().len()))?;
        let (parts, has_epsilon) = parts_of_terms(cfg);
        let wholes = parts.iter().filter_map(|&(term, part)| match part {
            Part::Whole(other) => Some((term, other)),
            _ => None,
        });
        let count = parts.iter().map(|&(term, part)| term.max(part.last()).index() + 1).max().unwrap_or(1);
        let component = Graph::new(count, wholes).components();
        let merged = |term: Unknown| Unknown::new(component[term.index()]);
        let mut by_unknown = vec![Vec::new(); component.iter().max().map_or(0, |last| last + 1)];
        for (term, part) in parts {
            by_unknown[merged(term).index()].push(match part {
                Part::Symbol(_) => part,
                Part::Whole(other) if merged(other) == merged(term) => continue,
                Part::Whole(other) => Part::Whole(merged(other)),
                Part::Split(left, right) => Part::Split(merged(left), merged(right)),
            });
        }
        for parts in &mut by_unknown {
            parts.sort_unstable();
            parts.dedup();
        }
        Ok(Self { parts: by_unknown, start: merged(Unknown::new(0)), has_epsilon })
    }
}

impl Part {
    /// The highest unknown that it names, or else the first.
    fn last(self) -> Unknown {
        match self {
            Self::Symbol(_) => Unknown::default(),
            Self::Whole(unknown) => unknown,
            Self::Split(left, right) => left.max(right),
        }
    }
}

/// The parts of the useful terms, of which the start variable is the first, and whether it is nullable.
fn parts_of_terms(cfg: &Cfg) -> (Vec<(Unknown, Part)>, bool) {
    let (generating, nullable) = (cfg.generating(), cfg.nullable());
    let is_useful = |rule: &Production| rule.variables().all(|variable| generating[variable.index()].is_some());
    let mut terms = IndexSet::with_hasher(FxBuildHasher);
    let intern = |terms: &mut IndexSet<_, _>, term| Unknown::new(terms.insert_full(term).0);
    intern(&mut terms, Term::Letter(Letter::Variable(cfg.start())));
    let (mut parts, mut is_nullable) = (Vec::new(), Vec::<bool>::new());
    while let Some(&term) = terms.get_index(is_nullable.len()) {
        let this = Unknown::new(is_nullable.len());
        is_nullable.push(match term {
            Term::Letter(Letter::Terminal(symbol)) => {
                parts.push((this, Part::Symbol(symbol)));
                false
            }
            Term::Letter(Letter::Variable(variable)) => {
                for (_, rule) in cfg.rules_of(variable).filter(|(_, rule)| is_useful(rule)) {
                    let body = rule.body.iter().rev().fold(None, |rest, &letter| {
                        let first = intern(&mut terms, Term::Letter(letter));
                        Some(rest.map_or(first, |rest| intern(&mut terms, Term::Pair(first, rest))))
                    });
                    parts.extend(body.map(|body| (this, Part::Whole(body))));
                }
                nullable[variable.index()].is_some()
            }
            Term::Pair(left, right) => {
                parts.push((this, Part::Split(left, right)));
                parts.extend(is_nullable[left.index()].then_some((this, Part::Whole(right))));
                parts.extend(is_nullable[right.index()].then_some((this, Part::Whole(left))));
                is_nullable[left.index()] && is_nullable[right.index()]
            }
        });
    }
    (parts, is_nullable[0])
}
