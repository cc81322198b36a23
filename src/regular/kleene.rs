//! From an automaton to an expression by Kleene's recurrence, unfolded only as far as its goals need.
//!
//! R(i,j,k) holds the words that lead from state i to state j with no state above k in between, and
//! R(i,j,k) = R(i,j,k−1) ∪ R(i,k,k−1) R(k,k,k−1)* R(k,j,k−1). The states count from 1, in the order of their ids.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::simplify::Simplifier;
use super::{Automaton, Expression, Law, NodeId};
use crate::words::{Budget, Exhausted, Id, State};

/// The place of an entry. Its order is the order of work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Index {
    pub k: usize,
    pub from: State,
    pub to: State,
}

impl Index {
    /// The entries whose union is the automaton's language.
    pub fn goals(automaton: &Automaton) -> impl Iterator<Item = Self> {
        let k = automaton.states().len();
        automaton.starts().iter().flat_map(move |&from| automaton.finals().map(move |to| Self { k, from, to }))
    }

    /// The four entries on the right side of the recurrence, unless k is 0.
    pub fn parts(self) -> Option<[Self; 4]> {
        let k = self.k.checked_sub(1)?;
        let via = State::new(k);
        Some([(self.from, self.to), (self.from, via), (via, via), (via, self.to)].map(|(from, to)| Self {
            k,
            from,
            to,
        }))
    }
}

impl fmt::Display for Index {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "R({},{},{})", self.from.index() + 1, self.to.index() + 1, self.k)
    }
}

#[derive(Debug)]
pub struct Entry {
    /// The right side of the recurrence with the values put in. For k = 0 it is the value.
    pub substituted: NodeId,
    pub laws: Vec<Law>,
    pub value: NodeId,
}

#[derive(Debug)]
pub struct Unfolding {
    /// Holds the nodes of all entries. Its root is the union of the goals.
    pub terms: Expression,
    pub entries: BTreeMap<Index, Entry>,
}

/// The goals and all that they rest on, unless these are more than `most`.
pub fn needed(goals: impl IntoIterator<Item = Index>, most: usize) -> Option<BTreeSet<Index>> {
    let (mut found, mut todo) = (BTreeSet::new(), Vec::from_iter(goals.into_iter().take(most.saturating_add(1))));
    while let Some(index) = todo.pop().filter(|_| found.len() <= most) {
        if found.insert(index) {
            todo.extend(index.parts().into_iter().flatten());
        }
    }
    (found.len() <= most).then_some(found)
}

/// `goals` holds no entry twice.
pub fn unfold(automaton: &Automaton, goals: &[Index], budget: &Budget) -> Result<Unfolding, Exhausted> {
    let mut terms = Simplifier::new(budget);
    terms.number_symbols(automaton.alphabet().len())?;
    let mut entries = BTreeMap::<Index, Entry>::new();
    for index in needed(goals.iter().copied(), budget.left() as usize / 256).ok_or(Exhausted)? {
        let (substituted, value) = match index.parts() {
            Some(parts) => {
                let [direct, entry, cycle, exit] = parts.map(|part| entries[&part].value);
                (terms.unsimplified(Some(direct), entry, Some(cycle), exit)?, terms.bypass(direct, entry, cycle, exit)?)
            }
            None => direct_moves(automaton, index, &mut terms).map(|value| (value, value))?,
        };
        terms.check_legible(substituted)?;
        entries.insert(index, Entry { substituted, laws: terms.take_laws(), value });
    }
    let none = terms.empty()?;
    let root = goals.iter().try_fold(none, |union, goal| terms.union(union, entries[goal].value))?;
    Ok(Unfolding { terms: terms.finish(automaton.alphabet(), root)?, entries })
}

fn direct_moves(automaton: &Automaton, index: Index, terms: &mut Simplifier) -> Result<NodeId, Exhausted> {
    let staying = if index.from == index.to { terms.letter(None)? } else { terms.empty()? };
    automaton.rules_from(index.from).filter(|(_, rule)| rule.to == index.to).try_fold(staying, |union, (_, rule)| {
        let label = terms.word(&rule.label)?;
        terms.union(union, label)
    })
}
