//! A tape that is changed in place.

use super::{Move, Tape, TapeKind, TapeSymbol, Tm};
use crate::words::Id;

/// The cells are plain numbers, because slices of those compare many at a time.
#[derive(Clone, Debug)]
pub(super) struct Lane {
    /// Spare blanks up to `first`, and then every cell that held input or was visited.
    pub cells: Vec<u32>,
    pub first: usize,
    pub head: usize,
    /// The position of `cells[0]`.
    origin: isize,
    blank: u32,
    /// How often the left end has held the head back.
    pub bumps: u64,
}

impl Lane {
    pub fn new(tm: &Tm, tape: &Tape) -> Self {
        let origin = *tape.shown().start();
        let cells = tape.shown().map(|position| tape.get(position).index() as u32).collect();
        Self {
            cells,
            first: 0,
            head: (tape.head() - origin) as usize,
            origin,
            blank: tm.blank.index() as u32,
            bumps: 0,
        }
    }

    pub fn tape(&self, tm: &Tm) -> Tape {
        let cells: Vec<_> = self.cells[self.first..].iter().map(|&cell| TapeSymbol::new(cell as usize)).collect();
        Tape::new(tm, self.position(), self.leftmost(), &cells)
    }

    #[inline]
    pub fn position(&self) -> isize {
        self.origin + self.head as isize
    }

    #[inline]
    pub fn leftmost(&self) -> isize {
        self.origin + self.first as isize
    }

    #[inline]
    pub fn rightmost(&self) -> isize {
        self.origin + self.cells.len() as isize - 1
    }

    #[inline]
    pub fn get(&self, position: isize) -> TapeSymbol {
        TapeSymbol::new(*self.cells.get((position - self.origin) as usize).unwrap_or(&self.blank) as usize)
    }

    #[inline]
    pub fn scanned(&self) -> TapeSymbol {
        TapeSymbol::new(self.cells[self.head] as usize)
    }

    /// Moves the head, and tells whether it reached a new cell.
    #[inline]
    pub fn go(&mut self, movement: Move, kind: TapeKind) -> bool {
        match movement {
            Move::Stay => return false,
            Move::Right if self.head + 1 == self.cells.len() => {
                self.cells.push(self.blank);
                self.head += 1;
                return true;
            }
            Move::Right => self.head += 1,
            Move::Left if self.head > self.first => self.head -= 1,
            Move::Left if kind == TapeKind::OneWay => self.bumps += 1,
            Move::Left => {
                self.extend_left();
                return true;
            }
        }
        false
    }

    fn extend_left(&mut self) {
        if self.first == 0 {
            self.first = 8 + self.cells.len() / 2;
            self.cells.splice(..0, std::iter::repeat_n(self.blank, self.first));
            self.origin -= self.first as isize;
        }
        self.first -= 1;
        self.head = self.first;
    }
}

/// How many cells at the front of `cells`, or else at its back, are equal.
pub(super) fn run_length(cells: &[u32], from_front: bool) -> usize {
    let (total, mut length) = (cells.len(), 1);
    // A block continues the run if it equals itself shifted by one cell.
    let continues = |length: usize, block: usize| {
        let at = if from_front { length - 1 } else { total - length - block };
        cells[at..at + block] == cells[at + 1..=at + block]
    };
    let cell = |offset: usize| cells[if from_front { offset } else { total - 1 - offset }];
    let extend = |mut length: usize, most: usize| {
        while length < most && cell(length) == cell(0) {
            length += 1;
        }
        length
    };
    length = extend(length, total.min(8));
    if length < 8 {
        return length;
    }
    for block in [512, 64, 8] {
        while length + block <= total && continues(length, block) {
            length += block;
        }
    }
    extend(length, total)
}
