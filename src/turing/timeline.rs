//! Any step of a finished run, found again from checkpoints.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::execution::{Execution, Pause, is_stop};
use super::{Run, Runner, Snapshot, TapeSymbol};
use crate::words::{Budget, Exhausted, Id, RuleId, State, Word};

const MAX_CHECKPOINTS: usize = 1024;
/// The cells that all checkpoints together may hold.
const MAX_KEPT_CELLS: usize = 1 << 22;
const MIN_SPACING: u64 = 64;

/// A run stops at each step that arrives in one of the states, or by one of the rules.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Breakpoints {
    pub states: Vec<State>,
    pub rules: Vec<RuleId>,
}

/// A run after some of its steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Moment {
    pub step: u64,
    pub snapshot: Snapshot,
    /// The rule that led here.
    pub rule: Option<RuleId>,
    /// The rule that the run tries next.
    pub next: Option<RuleId>,
    /// The cells used so far.
    pub cells: usize,
}

/// One tape over time. Column 0 begins at position `first`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    pub first: isize,
    pub cells_per_column: usize,
    pub rows: Vec<PictureRow>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PictureRow {
    pub step: u64,
    pub state: State,
    /// The column of the head.
    pub head: usize,
    /// The middle cell of each column.
    pub symbols: Vec<TapeSymbol>,
}

/// A replay of the run, with the number of its choices that are made.
#[derive(Clone, Debug)]
struct Cursor {
    at: Execution,
    chosen: usize,
}

#[derive(Debug)]
pub struct Timeline {
    runner: Arc<Runner>,
    run: Run,
    /// At steps 0, `spacing`, 2 × `spacing`, and so on. Never empty.
    checkpoints: Vec<Cursor>,
    spacing: u64,
}

impl Timeline {
    /// Runs on half of the budget, and lays checkpoints on the rest.
    pub fn new(runner: &Arc<Runner>, inputs: &[Word], max_steps: u64, budget: &Budget) -> Self {
        let starts = Snapshot::initial(runner.tm(), inputs);
        let run = budget.at_most(budget.left() / 2, |half| runner.run_from(&starts, max_steps, half));
        let count = (MAX_KEPT_CELLS / run.cells).clamp(1, MAX_CHECKPOINTS);
        let spacing = (run.steps / count as u64 + 1).max(MIN_SPACING);
        let mut timeline = Self { spacing, ..Self::of(runner, &starts, run) };
        let mut cursor = timeline.checkpoints[0].clone();
        for step in (1..=timeline.run.steps / spacing).map(|number| number * spacing) {
            if timeline.replay(&mut cursor, step, &[], budget).is_err() {
                break;
            }
            timeline.checkpoints.push(cursor.clone());
        }
        timeline
    }

    /// A run that was made from `starts`, without checkpoints: it is quick to read only from its beginning.
    pub fn of(runner: &Arc<Runner>, starts: &[Snapshot], run: Run) -> Self {
        let start = starts.iter().find(|start| start.state == run.start).unwrap_or(&run.last);
        let checkpoints = vec![Cursor { at: Execution::new(runner.tm(), start), chosen: 0 }];
        Self { runner: runner.clone(), run, checkpoints, spacing: u64::MAX }
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    /// Up to `count` moments in a row.
    pub fn moments(&self, from: u64, count: usize, budget: &Budget) -> Result<Vec<Moment>, Exhausted> {
        self.play(from, budget).take(count).collect()
    }

    /// Every moment from a step on, each made when it is asked for.
    pub fn play(&self, from: u64, budget: &Budget) -> impl Iterator<Item = Result<Moment, Exhausted>> {
        let mut cursor = self.checkpoint(from).clone();
        (from..=self.run.steps).map(move |step| {
            self.replay(&mut cursor, step, &[], budget)?;
            self.moment(&cursor, budget)
        })
    }

    /// The first step after `step` at which a breakpoint stops the run.
    pub fn next_break(&self, step: u64, breakpoints: &Breakpoints, budget: &Budget) -> Result<Option<u64>, Exhausted> {
        let mut cursor = self.cursor(step, budget)?;
        Ok(self.replay(&mut cursor, self.run.steps, &self.stops(breakpoints), budget)?.then_some(cursor.at.steps))
    }

    /// The last step before `step` at which a breakpoint stops the run.
    pub fn previous_break(
        &self,
        step: u64,
        breakpoints: &Breakpoints,
        budget: &Budget,
    ) -> Result<Option<u64>, Exhausted> {
        let Some(before) = step.checked_sub(1) else { return Ok(None) };
        let (mut until, stops) = (before.min(self.run.steps), self.stops(breakpoints));
        while until > 0 {
            let (mut cursor, mut found) = (self.checkpoint(until - 1).clone(), None);
            let from = cursor.at.steps;
            while self.replay(&mut cursor, until, &stops, budget)? {
                found = Some(cursor.at.steps);
            }
            if found.is_some() {
                return Ok(found);
            }
            until = from;
        }
        Ok(breakpoints.states.contains(&self.run.start).then_some(0))
    }

    /// Samples one tape at up to `rows` evenly spaced steps, in up to `columns` columns that span all its used cells.
    pub fn picture(
        &self,
        tape: usize,
        steps: RangeInclusive<u64>,
        rows: usize,
        columns: usize,
        budget: &Budget,
    ) -> Result<Picture, Exhausted> {
        let to = self.run.steps.min(*steps.end());
        let (from, tape) = (to.min(*steps.start()), tape.min(self.runner.tm().tapes - 1));
        let (first, last) = {
            let lane = &self.cursor(to, budget)?.at.lanes[tape];
            (lane.leftmost(), lane.rightmost())
        };
        let width = first.abs_diff(last) + 1;
        let cells_per_column = width.div_ceil(columns.max(1));
        let (count, mut cursor) = ((rows as u64).min(to - from + 1), self.checkpoint(from).clone());
        let sample = |row: u64| {
            let step = from + (u128::from(to - from) * u128::from(row) / u128::from((count - 1).max(1))) as u64;
            if self.checkpoint(step).at.steps > cursor.at.steps {
                cursor.clone_from(self.checkpoint(step));
            }
            self.replay(&mut cursor, step, &[], budget)?;
            budget.spend(width / cells_per_column)?;
            let lane = &cursor.at.lanes[tape];
            let middles = (first..=last).step_by(cells_per_column).map(|left| left + cells_per_column as isize / 2);
            let symbols = middles.map(|position| lane.get(position.min(last))).collect();
            let head = lane.position().abs_diff(first) / cells_per_column;
            Ok(PictureRow { step, state: cursor.at.state, head, symbols })
        };
        Ok(Picture { first, cells_per_column, rows: (0..count).map(sample).collect::<Result<_, _>>()? })
    }

    /// The last checkpoint that is not past `step`.
    fn checkpoint(&self, step: u64) -> &Cursor {
        &self.checkpoints[(step / self.spacing).min(self.checkpoints.len() as u64 - 1) as usize]
    }

    fn cursor(&self, step: u64, budget: &Budget) -> Result<Cursor, Exhausted> {
        let mut cursor = self.checkpoint(step).clone();
        self.replay(&mut cursor, step.min(self.run.steps), &[], budget)?;
        Ok(cursor)
    }

    fn moment(&self, Cursor { at, chosen }: &Cursor, budget: &Budget) -> Result<Moment, Exhausted> {
        budget.spend(16 + at.cells)?;
        let next = match at.rules(&self.runner)[..] {
            [] => None,
            [only] => Some(only),
            _ => self.run.choices.get(*chosen).copied(),
        };
        Ok(Moment { step: at.steps, snapshot: at.snapshot(self.runner.tm()), rule: at.rule, next, cells: at.cells })
    }

    /// By rule, whether the run stops after it. Breakpoints from another version of the machine do no harm.
    fn stops(&self, breakpoints: &Breakpoints) -> Vec<bool> {
        fn marks<I: Id>(ids: &[I], count: usize) -> Vec<bool> {
            let mut marks = vec![false; count];
            ids.iter().filter(|id| id.index() < count).for_each(|id| marks[id.index()] = true);
            marks
        }
        let tm = self.runner.tm();
        let (states, rules) = (marks(&breakpoints.states, tm.states.len()), marks(&breakpoints.rules, tm.rules.len()));
        tm.rules.iter().zip(rules).map(|(rule, is_marked)| is_marked || states[rule.to.index()]).collect()
    }

    /// Moves on to step `until`, unless one of the `stops` comes first or with it. Tells whether one did.
    fn replay(&self, cursor: &mut Cursor, until: u64, stops: &[bool], budget: &Budget) -> Result<bool, Exhausted> {
        while cursor.at.steps < until {
            match cursor.at.advance(&self.runner, until, u64::MAX, stops, budget)? {
                None => {}
                Some(Pause::Break) => return Ok(true),
                Some(Pause::Ended(_)) => break,
                Some(Pause::Choice) => {
                    let Some(&rule) = self.run.choices.get(cursor.chosen) else { break };
                    cursor.at.apply(self.runner.tm(), rule);
                    cursor.chosen += 1;
                    if is_stop(stops, rule) {
                        return Ok(true);
                    }
                }
            }
        }
        Ok(false)
    }
}
