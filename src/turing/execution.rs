//! A run in progress, which changes its tapes in place and keeps no trace.

use smallvec::SmallVec;

use super::lane::{Lane, run_length};
use super::table::{Pace, Rules};
use super::{Ending, Halt, Move, Runner, Snapshot, Tm};
use crate::words::{Budget, Exhausted, Id, RuleId, State};

/// The work between two looks at the budget.
const CHUNK: u64 = 1 << 16;
/// So many equal cells are swept for one unit of work.
const SWEPT_PER_UNIT: usize = 16;
const NEW_CELL_COST: u64 = 8;

/// Why an execution does not go on by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pause {
    Ended(Ending),
    /// Several rules apply.
    Choice,
    /// It has just applied a rule that it was to stop after.
    Break,
}

#[derive(Clone, Debug)]
pub(super) struct Execution {
    pub state: State,
    pub lanes: SmallVec<[Lane; 1]>,
    pub steps: u64,
    /// The cells that held input or were visited.
    pub cells: usize,
    /// The rule of the last step.
    pub rule: Option<RuleId>,
    /// The work done so far, in the units of a budget.
    pub work: u64,
}

impl Execution {
    pub fn new(tm: &Tm, from: &Snapshot) -> Self {
        let lanes = from.tapes.iter().map(|tape| Lane::new(tm, tape)).collect();
        Self { state: from.state, lanes, steps: 0, cells: from.size(), rule: None, work: 0 }
    }

    pub fn snapshot(&self, tm: &Tm) -> Snapshot {
        Snapshot { state: self.state, tapes: self.lanes.iter().map(|lane| lane.tape(tm)).collect() }
    }

    #[inline]
    pub fn rules(&self, runner: &Runner) -> Rules {
        runner.table.rules(runner.tm(), self.state, self.lanes.iter().map(Lane::scanned))
    }

    /// Does about `work`, or a chunk of it, but no step past number `until`. `stops` marks rules by their id.
    pub fn advance(
        &mut self,
        runner: &Runner,
        until: u64,
        work: u64,
        stops: &[bool],
        budget: &Budget,
    ) -> Result<Option<Pause>, Exhausted> {
        let (before, is_flat) = (self.work, self.lanes.len() == 1 && !runner.table.flat.is_empty());
        let end = before + work.min(CHUNK).min(budget.left());
        let pause = loop {
            if is_flat {
                self.sprint(runner, until, end, stops);
            }
            let pause = self.step(runner, until, stops);
            if pause.is_some() || self.work >= end {
                break pause;
            }
        };
        budget.spend((self.work - before) as usize)?;
        Ok(pause)
    }

    /// One step, if there is just one to make and it is not past number `until`.
    #[inline]
    pub fn step(&mut self, runner: &Runner, until: u64, stops: &[bool]) -> Option<Pause> {
        let tm = runner.tm();
        self.work += runner.table.cost(tm, self.state);
        let ending = match self.rules(runner)[..] {
            [] => match tm.halts[self.state.index()] {
                Some(Halt::Accept) => Ending::Accepted,
                Some(Halt::Reject) => Ending::Rejected,
                None => Ending::NoRule,
            },
            [rule] if self.hangs(tm, rule) => Ending::Hung,
            _ if self.steps >= until => Ending::OutOfSteps,
            [rule] => {
                self.apply(tm, rule);
                return is_stop(stops, rule).then_some(Pause::Break);
            }
            _ => return Some(Pause::Choice),
        };
        Some(Pause::Ended(ending))
    }

    #[inline]
    pub fn hangs(&self, tm: &Tm, rule: RuleId) -> bool {
        let mut lanes = self.lanes.iter().zip(&tm.rules[rule.index()].actions);
        tm.hangs_at_left_end() && lanes.any(|(lane, action)| action.movement == Move::Left && lane.head == lane.first)
    }

    /// Applies a rule that fits and does not hang.
    #[inline]
    pub fn apply(&mut self, tm: &Tm, id: RuleId) {
        let rule = &tm.rules[id.index()];
        for (lane, action) in self.lanes.iter_mut().zip(&rule.actions) {
            if let Some(symbol) = action.write {
                lane.cells[lane.head] = symbol.index() as u32;
            }
            if lane.go(action.movement, tm.tape_kind) {
                self.cells += 1;
                self.work += NEW_CELL_COST;
            }
        }
        (self.state, self.rule, self.steps) = (rule.to, Some(id), self.steps + 1);
    }

    /// The inner loop for one tape. It stays on the cells that are in use, and leaves all else to [`Self::step`].
    fn sprint(&mut self, runner: &Runner, until: u64, end_of_work: u64, stops: &[bool]) {
        let (table, lane) = (&runner.table.flat[..], &mut self.lanes[0]);
        let cells = &mut lane.cells[lane.first..];
        let (mut head, mut row) = (lane.head - lane.first, self.state.index() * runner.table.symbols);
        let (mut steps, mut work, mut rule) = (self.steps, self.work, self.rule);
        while steps < until && work < end_of_work {
            let symbol = cells[head];
            let entry = &table[row + symbol as usize];
            let next = head.wrapping_add_signed(entry.shift as isize);
            if entry.pace == Pace::Pause || next >= cells.len() || is_stop(stops, entry.rule) {
                break;
            }
            if entry.pace == Pace::Sweep && cells[next] == symbol {
                let most = (until - steps).min(cells.len() as u64) as usize;
                let count = sweep(cells, &mut head, entry.shift > 0, entry.write, most);
                steps += count as u64;
                work += (count / SWEPT_PER_UNIT) as u64 + 2;
            } else {
                cells[head] = entry.write;
                (head, row) = (next, entry.row as usize);
                steps += 1;
                work += 1;
            }
            rule = Some(entry.rule);
        }
        lane.head = lane.first + head;
        self.state = State::new(row / runner.table.symbols);
        (self.steps, self.work, self.rule) = (steps, work, rule);
    }
}

#[inline]
pub(super) fn is_stop(stops: &[bool], rule: RuleId) -> bool {
    !stops.is_empty() && stops[rule.index()]
}

/// Overwrites and passes up to `most` cells that equal the scanned one, without leaving `cells`. Returns their number.
fn sweep(cells: &mut [u32], head: &mut usize, rightwards: bool, write: u32, most: usize) -> usize {
    let (from, symbol) = (*head, cells[*head]);
    let passed = if rightwards {
        *head += run_length(&cells[from..(from + most).min(cells.len() - 1)], true);
        from..*head
    } else {
        *head -= run_length(&cells[from.saturating_sub(most) + 1..=from], false);
        *head + 1..from + 1
    };
    if write != symbol {
        cells[passed.clone()].fill(write);
    }
    passed.len()
}
