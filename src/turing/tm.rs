//! A Turing machine as it is written, and which of its rules apply.

use smallvec::SmallVec;

use crate::words::{Alphabet, Id, Names, Rows, RuleId, State, id_type};

id_type! {
    /// A tape symbol's place in its tape alphabet.
    TapeSymbol
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    Left,
    Right,
    Stay,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Convention {
    /// The head starts on the first symbol. On a one-way tape it stays at the left end.
    Standard,
    /// As the standard, with a one-way tape by default.
    Sipser,
    /// The tape starts as `#w#` with the head on the last blank, a rule writes or moves, and a move
    /// off the left end hangs.
    ErkPriese,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TapeKind {
    OneWay,
    TwoWay,
}

/// What entering a state means, if it ends the run. So does starting in one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Halt {
    Accept,
    Reject,
}

/// What a rule does on one tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Action {
    /// `None` is the wildcard: any symbol that no more specific rule reads.
    pub read: Option<TapeSymbol>,
    /// `None` leaves the cell as it is.
    pub write: Option<TapeSymbol>,
    pub movement: Move,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TmRule {
    pub from: State,
    pub to: State,
    /// One for each tape.
    pub actions: SmallVec<[Action; 1]>,
}

impl TmRule {
    /// Whether the rule reads `scanned` on the first tapes.
    pub(super) fn fits(&self, scanned: &[TapeSymbol]) -> bool {
        self.actions.iter().zip(scanned).all(|(action, &symbol)| action.read.is_none_or(|read| read == symbol))
    }

    /// This rule names a symbol wherever `other` does, and somewhere else too.
    fn is_more_specific_than(&self, other: &Self) -> bool {
        let named =
            || self.actions.iter().zip(&other.actions).map(|(own, other)| (own.read.is_some(), other.read.is_some()));
        named().all(|(own, other)| own || !other) && named().any(|(own, other)| own && !other)
    }
}

#[derive(Clone, Debug)]
pub struct Tm {
    pub convention: Convention,
    pub tape_kind: TapeKind,
    /// At least 1. Input and output are on the first.
    pub tapes: usize,
    /// The input alphabet.
    pub alphabet: Alphabet,
    /// It starts with the input alphabet, so an input symbol has the same number in both.
    pub tape_alphabet: Names<TapeSymbol>,
    pub blank: TapeSymbol,
    pub states: Names<State>,
    pub starts: Vec<State>,
    /// By state. The rules that leave a halting state never apply.
    pub halts: Vec<Option<Halt>>,
    pub rules: Vec<TmRule>,
}

impl Tm {
    /// The rules that leave each state, in source order.
    pub fn outgoing(&self) -> Rows<RuleId> {
        Rows::group(
            self.states.len(),
            self.rules.iter().enumerate().map(|(id, rule)| (rule.from.index(), RuleId::new(id))),
        )
    }

    /// Of the rules that leave one state, those that apply when the heads scan `scanned`.
    pub fn applicable(&self, outgoing: &[RuleId], scanned: &[TapeSymbol]) -> SmallVec<[RuleId; 2]> {
        let rule = |id: &RuleId| &self.rules[id.index()];
        let fitting: SmallVec<[RuleId; 4]> = outgoing
            .iter()
            .copied()
            .filter(|id| self.halts[rule(id).from.index()].is_none() && rule(id).fits(scanned))
            .collect();
        let has_wildcard = |id: &RuleId| rule(id).actions.iter().any(|action| action.read.is_none());
        let is_shadowed =
            |id: &RuleId| has_wildcard(id) && fitting.iter().any(|other| rule(other).is_more_specific_than(rule(id)));
        fitting.iter().copied().filter(|id| !is_shadowed(id)).collect()
    }
}
