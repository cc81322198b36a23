//! Proves that a run without choices never ends.
//!
//! Say the machine is in the same state at two moments, and each head has moved by some distance. If every tape looks
//! the same from its head, on all cells that were visited in between and on all that lie ahead, then the same steps
//! follow again, for ever. A head that moves on must not owe any of them to the left end of its tape.
//!
//! As in Brent's cycle search, the earlier moment is renewed at growing intervals. Only a small share of the run is
//! watched like this; the rest goes at full speed.

use smallvec::SmallVec;

use super::execution::{Execution, Pause};
use super::lane::Lane;
use super::{Ending, Loop, Runner, TapeKind};
use crate::words::{Budget, Exhausted};

/// Of a long run, one part in so many is watched.
const UNWATCHED: u64 = 128;
/// Until it has done this much work, a run is watched throughout.
const YOUNG: u64 = 64;
/// How many cells a run may add to a few times its input, whatever the budget.
const MAX_NEW_CELLS: usize = 1 << 21;

/// An earlier moment, and the leftmost and rightmost position of each head since then.
struct Anchor {
    then: Execution,
    reach: SmallVec<[(isize, isize); 2]>,
}

impl Anchor {
    fn new(then: &Execution) -> Self {
        Self { then: then.clone(), reach: then.lanes.iter().map(|lane| (lane.position(), lane.position())).collect() }
    }

    #[inline]
    fn follow(&mut self, now: &Execution) {
        for ((left, right), lane) in self.reach.iter_mut().zip(&now.lanes) {
            (*left, *right) = (lane.position().min(*left), lane.position().max(*right));
        }
    }

    /// A cheap test that every loop passes sooner or later: a head that moves on pushes the used cells along.
    #[inline]
    fn is_promising(&self, now: &Execution) -> bool {
        let keeps_pace = |(then, now): (&Lane, &Lane)| match now.position() - then.position() {
            0 => now.scanned() == then.scanned(),
            by if by > 0 => now.rightmost() - then.rightmost() == by,
            by => now.leftmost() - then.leftmost() == by,
        };
        now.state == self.then.state && self.then.lanes.iter().zip(&now.lanes).all(keeps_pace)
    }

    /// The proof, if `now` is a later moment that repeats this one. Comparing counts as work of `now`.
    fn proof(&self, now: &mut Execution, kind: TapeKind) -> Option<Loop> {
        let (from, period) = (self.then.steps, now.steps - self.then.steps);
        if now.state != self.then.state || period == 0 {
            return None;
        }
        let mut proof = Loop::Repeats { from, period };
        for (tape, (then, lane)) in self.then.lanes.iter().zip(&now.lanes).enumerate().rev() {
            let (by, (left, right)) = (lane.position() - then.position(), self.reach[tape]);
            let mut relevant = match by {
                0 => left..=right,
                1.. if lane.bumps == then.bumps => left..=then.rightmost().max(lane.rightmost() - by),
                ..0 if kind == TapeKind::TwoWay => then.leftmost().min(lane.leftmost() - by)..=right,
                _ => return None,
            };
            let is_same = relevant.all(|position| {
                now.work += 1;
                then.get(position) == lane.get(position + by)
            });
            if !is_same {
                return None;
            }
            if by != 0 {
                proof = Loop::Shifts { from, period, tape, by };
            }
        }
        Some(proof)
    }
}

/// Drives one execution, in turns of watching and of running freely. It can be resumed after any pause but a choice.
pub(super) struct Prover {
    anchor: Option<Box<Anchor>>,
    /// The execution's work when the prover took over, and when this turn ends.
    began: u64,
    turn_ends: u64,
    /// A free turn also ends at this many cells, so that a machine that runs off is caught before it fills the memory.
    turn_cells: usize,
    max_cells: usize,
}

impl Prover {
    /// `input` is the number of cells at the start of the run.
    pub fn new(run: &Execution, input: usize) -> Self {
        let max_cells = MAX_NEW_CELLS + 4 * input;
        Self { anchor: None, began: run.work, turn_ends: run.work + 1, turn_cells: usize::MAX, max_cells }
    }

    /// Runs until something happens, at most to step `until`. `stops` marks the rules to pause after.
    pub fn pursue(
        &mut self,
        runner: &Runner,
        run: &mut Execution,
        until: u64,
        stops: &[bool],
        budget: &Budget,
    ) -> Result<Pause, Exhausted> {
        while run.cells <= self.max_cells {
            if run.work >= self.turn_ends || run.cells >= self.turn_cells {
                self.next_turn(run, budget)?;
            }
            let pause = match &mut self.anchor {
                None => run.advance(runner, until, self.turn_ends - run.work, stops, budget)?,
                Some(anchor) => {
                    let (before, mut pause) = (run.work, run.step(runner, until, stops));
                    anchor.follow(run);
                    if matches!(pause, None | Some(Pause::Break))
                        && anchor.is_promising(run)
                        && let Some(proof) = anchor.proof(run, runner.tm().tape_kind)
                    {
                        pause = Some(Pause::Ended(Ending::Endless(proof)));
                    }
                    budget.spend((run.work - before) as usize)?;
                    pause
                }
            };
            if let Some(pause) = pause {
                return Ok(pause);
            }
        }
        Err(Exhausted)
    }

    fn next_turn(&mut self, run: &Execution, budget: &Budget) -> Result<(), Exhausted> {
        let done = run.work - self.began;
        if self.anchor.take().is_some() && done >= YOUNG {
            (self.turn_ends, self.turn_cells) = (run.work + done, 2 * run.cells + 1024);
        } else {
            budget.spend(run.cells / 8)?;
            self.anchor = Some(Box::new(Anchor::new(run)));
            let window = (done + 12).min(16 * done.isqrt() + 12).max(done / UNWATCHED);
            (self.turn_ends, self.turn_cells) = (run.work + window, usize::MAX);
        }
        Ok(())
    }
}

/// The first round of a loop that was proved from step `from` on, and the execution at its end. What holds from one step
/// on holds from every later one, so a binary search finds it.
pub(super) fn first_round(
    runner: &Runner,
    mut before: Execution,
    from: u64,
    period: u64,
    budget: &Budget,
) -> Result<Option<(Loop, Execution)>, Exhausted> {
    let (mut candidates, mut first) = (0..from, None);
    while !candidates.is_empty() {
        let middle = candidates.start.midpoint(candidates.end);
        budget.spend(before.cells / 4)?;
        let mut run = before.clone();
        while run.advance(runner, middle, u64::MAX, &[], budget)?.is_none() {}
        let (mut anchor, work) = (Anchor::new(&run), run.work);
        while run.step(runner, middle + period, &[]).is_none() {
            anchor.follow(&run);
        }
        let proof = anchor.proof(&mut run, runner.tm().tape_kind);
        budget.spend((run.work - work) as usize)?;
        match proof {
            Some(proof) => (candidates.end, first) = (middle, Some((proof, run))),
            None => (candidates.start, before) = (middle + 1, anchor.then),
        }
    }
    Ok(first)
}
