//! Configurations of a Turing machine as values, and what one rule does to them.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Action, Convention, Move, TapeKind, TapeSymbol, Tm, TmRule};
use crate::words::{Id, SpelledWord, State, Word};

/// A tape with its head. A one-way tape begins at position 0, and so does the initial content of any tape.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tape {
    head: isize,
    start: isize,
    /// Without outer blanks, so that equal tapes are equal values.
    content: Arc<[TapeSymbol]>,
    blank: TapeSymbol,
    kind: TapeKind,
}

impl Tape {
    /// The tape that holds `cells` from position `start` on.
    pub fn new(tm: &Tm, head: isize, start: isize, cells: &[TapeSymbol]) -> Self {
        let first = cells.iter().position(|&cell| cell != tm.blank);
        let end = cells.iter().rposition(|&cell| cell != tm.blank).map_or(0, |last| last + 1);
        let start = first.map_or(0, |first| start + first as isize);
        Self { head, start, content: cells[first.unwrap_or(0)..end].into(), blank: tm.blank, kind: tm.tape_kind }
    }

    pub fn head(&self) -> isize {
        self.head
    }

    /// What the tape holds, without its outer blanks.
    pub fn content(&self) -> &[TapeSymbol] {
        &self.content
    }

    /// The position at which the content begins.
    pub fn start(&self) -> isize {
        self.start
    }

    pub fn get(&self, position: isize) -> TapeSymbol {
        *self.content.get((position - self.start) as usize).unwrap_or(&self.blank)
    }

    pub fn scanned(&self) -> TapeSymbol {
        self.get(self.head)
    }

    /// The positions that a configuration shows: the content, the head, and a one-way tape's left end.
    pub fn shown(&self) -> RangeInclusive<isize> {
        let (first, last) = match self.content.len() {
            0 => (self.head, self.head),
            length => (self.start.min(self.head), (self.start + length as isize - 1).max(self.head)),
        };
        (if self.kind == TapeKind::OneWay { 0 } else { first })..=last
    }

    /// `None` if the machine hangs.
    fn after(&self, tm: &Tm, action: &Action) -> Option<Self> {
        let head = match action.movement {
            Move::Left if self.head == 0 && tm.hangs_at_left_end() => return None,
            Move::Left if self.head > 0 || self.kind == TapeKind::TwoWay => self.head - 1,
            Move::Right => self.head + 1,
            Move::Left | Move::Stay => self.head,
        };
        let Some(written) = action.write.filter(|&written| written != self.scanned()) else {
            return Some(Self { head, ..self.clone() });
        };
        let cells: Vec<_> = self.shown().map(|at| if at == self.head { written } else { self.get(at) }).collect();
        Some(Self::new(tm, head, *self.shown().start(), &cells))
    }
}

/// A configuration: a state, and at least one tape.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Snapshot {
    pub state: State,
    pub tapes: Vec<Tape>,
}

impl Snapshot {
    /// One for each start state, with a blank between two inputs. A symbol outside the alphabet becomes a blank too.
    pub fn initial(tm: &Tm, inputs: &[Word]) -> Vec<Self> {
        let mut cells = Vec::new();
        for input in inputs {
            let symbols = input.iter().map(|symbol| symbol.index());
            cells
                .extend(symbols.map(|index| if index < tm.alphabet.len() { TapeSymbol::new(index) } else { tm.blank }));
            cells.push(tm.blank);
        }
        let mut tapes = vec![Tape::new(tm, 0, 0, &[]); tm.tapes];
        tapes[0] = match tm.convention {
            Convention::ErkPriese => Tape::new(tm, cells.len() as isize, 1, &cells),
            Convention::Standard | Convention::Sipser => Tape::new(tm, 0, 0, &cells),
        };
        tm.starts.iter().map(|&state| Self { state, tapes: tapes.clone() }).collect()
    }

    /// The first tape without its outer blanks.
    pub fn output(&self) -> &[TapeSymbol] {
        self.tapes[0].content()
    }

    /// The number of cells that it shows.
    pub fn size(&self) -> usize {
        self.tapes.iter().map(|tape| tape.shown().size_hint().0).sum()
    }

    /// `None` if the machine hangs.
    pub(super) fn after(&self, tm: &Tm, rule: &TmRule) -> Option<Self> {
        let tapes = self.tapes.iter().zip(&rule.actions).map(|(tape, action)| tape.after(tm, action));
        Some(Self { state: rule.to, tapes: tapes.collect::<Option<_>>()? })
    }
}

impl Tm {
    pub fn hangs_at_left_end(&self) -> bool {
        self.tape_kind == TapeKind::OneWay && self.convention == Convention::ErkPriese
    }

    /// Cuts a word that is spelled over the input alphabet at its blanks. The error is the position of a foreign symbol.
    pub fn split_inputs(&self, word: &SpelledWord) -> Result<Vec<Word>, usize> {
        let blank = word.alphabet.get(self.tape_alphabet.name(self.blank));
        match word.symbols.iter().position(|&symbol| symbol.index() >= self.alphabet.len() && Some(symbol) != blank) {
            Some(position) => Err(position),
            None => Ok(word.symbols.split(|&symbol| Some(symbol) == blank).map(<[_]>::to_vec).collect()),
        }
    }
}
