//! Finds the rules for a state and the scanned symbols: in a flat table if that is small, else by hashing.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Move, TapeSymbol, Tm};
use crate::words::{Id, Rows, RuleId, State};

/// The most rules that are looked at to fill a flat table. Most tuples of several tapes never occur.
const MAX_FILL_ONE_TAPE: usize = 1 << 20;
const MAX_FILL_MORE_TAPES: usize = 1 << 16;

pub(super) type Scanned = SmallVec<[TapeSymbol; 4]>;
pub(super) type Rules = SmallVec<[RuleId; 2]>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Pace {
    /// No rule applies, or several do.
    #[default]
    Pause,
    Step,
    /// The rule moves on in the same state, so it applies again to each equal cell that follows.
    Sweep,
}

/// The one rule that applies, and what it does on the first tape.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Entry {
    /// Where the entries of the next state begin.
    pub row: u32,
    pub write: u32,
    pub rule: RuleId,
    pub shift: i8,
    pub pace: Pace,
}

#[derive(Debug)]
pub(super) struct Table {
    /// By state, then by the scanned symbols as the digits of a number. Empty if it would be large.
    pub flat: Vec<Entry>,
    pub symbols: usize,
    exact: FxHashMap<(State, Scanned), Rules>,
    /// By state, the rules with a wildcard.
    wild: Rows<RuleId>,
}

impl Table {
    pub fn new(tm: &Tm) -> Self {
        let (mut exact, mut wild) = (FxHashMap::<_, Rules>::default(), Vec::new());
        for (id, rule) in RuleId::all(tm.rules.len()).zip(&tm.rules) {
            match rule.actions.iter().map(|action| action.read).collect::<Option<Scanned>>() {
                _ if tm.halts[rule.from.index()].is_some() => {}
                Some(read) => exact.entry((rule.from, read)).or_default().push(id),
                None => wild.push((rule.from.index(), id)),
            }
        }
        let (states, symbols) = (tm.states.len(), tm.tape_alphabet.len());
        let mut table = Self { flat: Vec::new(), symbols, exact, wild: Rows::group(states, wild.iter().copied()) };
        let tuples = symbols.saturating_pow(tm.tapes as u32);
        let most = if tm.tapes == 1 { MAX_FILL_ONE_TAPE } else { MAX_FILL_MORE_TAPES };
        if tuples.saturating_mul(states + wild.len()) <= most {
            table.flat = (0..states * tuples).map(|index| table.entry(tm, index, tuples)).collect();
        }
        table
    }

    /// The rules that apply, in source order.
    #[inline]
    pub fn rules(&self, tm: &Tm, state: State, scanned: impl Iterator<Item = TapeSymbol> + Clone) -> Rules {
        if !self.flat.is_empty() {
            let index = scanned.clone().fold(state.index(), |index, symbol| index * self.symbols + symbol.index());
            if self.flat[index].pace != Pace::Pause {
                return Rules::from_buf_and_len([self.flat[index].rule; 2], 1);
            }
        }
        self.look_up(tm, state, scanned.collect())
    }

    /// The work of finding and applying a rule of this state.
    #[inline]
    pub fn cost(&self, tm: &Tm, state: State) -> u64 {
        (if self.flat.is_empty() { 4 + tm.tapes + self.wild.row(state.index()).len() } else { tm.tapes }) as u64
    }

    /// A rule without wildcards is more specific than any with one.
    fn look_up(&self, tm: &Tm, state: State, scanned: Scanned) -> Rules {
        let key = (state, scanned);
        self.exact.get(&key).cloned().unwrap_or_else(|| tm.applicable(self.wild.row(state.index()), &key.1))
    }

    fn entry(&self, tm: &Tm, index: usize, tuples: usize) -> Entry {
        let digit = |tape| TapeSymbol::new(index / self.symbols.pow(tape as u32) % self.symbols);
        let (state, scanned) = (State::new(index / tuples), (0..tm.tapes).rev().map(digit).collect::<Scanned>());
        let first = scanned[0];
        let [id] = self.look_up(tm, state, scanned)[..] else { return Entry::default() };
        let rule = &tm.rules[id.index()];
        let shift = match rule.actions[0].movement {
            Move::Left => -1,
            Move::Right => 1,
            Move::Stay => 0,
        };
        Entry {
            row: (rule.to.index() * tuples) as u32,
            write: rule.actions[0].write.unwrap_or(first).index() as u32,
            rule: id,
            shift,
            pace: if rule.to == state && shift != 0 { Pace::Sweep } else { Pace::Step },
        }
    }
}
