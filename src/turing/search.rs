//! A fair search through the branches of a nondeterministic machine.
//!
//! Between two choices a branch is a deterministic run, with the same speed and the same loop proofs. The branch with
//! the fewest steps always goes next, so the first one that accepts is a shortest, and none is kept waiting.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use indexmap::map::Entry;
use rustc_hash::FxBuildHasher;

use super::endless::Prover;
use super::execution::{Execution, Pause};
use super::{Ending, Loop, Move, Run, Runner, Snapshot, Tape, TapeKind, Tm};
use crate::words::graph::Graph;
use crate::words::{Budget, Exhausted, Id, RuleId, State, id_type};

/// The steps that a new branch may run ahead of the others.
const FIRST_SLICE: u64 = 32;
const FORK_COST: usize = 160;
const BRANCH_COST: usize = 60;
/// What a waiting branch keeps allocated besides its cells, counted in cells.
const BRANCH_SIZE: usize = 80;
const WAITING_CELL_COST: usize = 8;

id_type! {
    /// A configuration in which several rules apply.
    Fork
}

/// For each tape and state, whether the head may still move left, and right. Cells that it cannot reach do not matter.
#[derive(Debug)]
pub(super) struct Horizon(Vec<[Vec<bool>; 2]>);

impl Horizon {
    fn new(tm: &Tm) -> Self {
        let rules = tm.rules.iter().filter(|rule| tm.halts[rule.from.index()].is_none());
        let backwards = Graph::new(tm.states.len(), rules.clone().map(|rule| (rule.to, rule.from)));
        let may_move = |tape: usize, movement| {
            backwards
                .reachable(rules.clone().filter(|rule| rule.actions[tape].movement == movement).map(|rule| rule.from))
        };
        Self((0..tm.tapes).map(|tape| [may_move(tape, Move::Left), may_move(tape, Move::Right)]).collect())
    }

    /// All that the future of a run depends on, packed tightly.
    fn key(&self, tm: &Tm, run: &Execution) -> Box<[u8]> {
        let (mut key, state, blank) = (Vec::new(), run.state.index(), tm.blank.index() as u32);
        let mut push = |mut number: usize| {
            while number >= 0x80 {
                key.push(number as u8 | 0x80);
                number >>= 7;
            }
            key.push(number as u8);
        };
        push(state);
        for (lane, [left, right]) in run.lanes.iter().zip(&self.0) {
            let mut first = if left[state] { lane.first } else { lane.head };
            let mut last = if right[state] { lane.cells.len() - 1 } else { lane.head };
            if tm.tape_kind == TapeKind::TwoWay {
                first += lane.cells[first..lane.head].iter().take_while(|&&cell| cell == blank).count();
            }
            last -= lane.cells[lane.head + 1..last + 1].iter().rev().take_while(|&&cell| cell == blank).count();
            push(lane.head - first);
            push(last - lane.head);
            lane.cells[first..=last].iter().for_each(|&cell| push(cell as usize));
        }
        key.into()
    }
}

#[derive(Clone, Copy)]
enum Origin {
    Start(State),
    Choice(Fork, RuleId),
}

struct Branch {
    run: Execution,
    prover: Prover,
    origin: Origin,
    /// The step at which it began.
    born: u64,
    /// A choice or an acceptance, which counts only once every other branch has made as many steps.
    reached: Option<Pause>,
}

/// The end of a branch. The ending is `None` where it joined a fork that was met before.
struct Leaf {
    run: Execution,
    origin: Origin,
    ending: Option<Ending>,
}

impl Leaf {
    /// The highest leaf stands for the whole run.
    fn rank(&self) -> (u8, u64) {
        match self.ending {
            Some(Ending::Accepted) => (5, u64::MAX - self.run.steps),
            Some(Ending::Exhausted) => (4, self.run.steps),
            Some(Ending::OutOfSteps) => (3, self.run.steps),
            Some(Ending::Endless(_)) => (2, self.run.steps),
            Some(_) => (1, self.run.steps),
            None => (0, self.run.steps),
        }
    }
}

struct Search<'a> {
    runner: &'a Runner,
    budget: &'a Budget,
    max_steps: u64,
    input: usize,
    /// By steps, then in order of arrival.
    waiting: BTreeMap<(u64, usize), Box<Branch>>,
    arrivals: usize,
    /// The size of the waiting branches, and how much of it the budget has paid for.
    size: usize,
    paid: usize,
    forks: IndexMap<Box<[u8]>, Origin, FxBuildHasher>,
    edges: Vec<(Fork, Fork)>,
    best: Option<Leaf>,
}

/// Searches on from executions that have met no choice so far, each with the state that it started in.
pub(super) fn explore(
    runner: &Runner,
    starts: impl Iterator<Item = (State, Execution)>,
    max_steps: u64,
    budget: &Budget,
) -> Run {
    let (waiting, forks, edges) = Default::default();
    let mut search = Search {
        runner,
        budget,
        max_steps,
        input: 0,
        waiting,
        arrivals: 0,
        size: 0,
        paid: 0,
        forks,
        edges,
        best: None,
    };
    for (state, run) in starts {
        search.input = run.cells;
        search.begin(run, Origin::Start(state));
    }
    while let Some((_, branch)) = search.waiting.pop_first() {
        if !search.visit(branch) {
            break;
        }
    }
    search.finish()
}

impl Search<'_> {
    fn begin(&mut self, run: Execution, origin: Origin) {
        let prover = Prover::new(&run, self.input);
        self.wait(Box::new(Branch { born: run.steps, run, prover, origin, reached: None }));
    }

    fn wait(&mut self, branch: Box<Branch>) {
        self.arrivals += 1;
        self.size += BRANCH_SIZE + branch.run.cells;
        self.waiting.insert((branch.run.steps, self.arrivals), branch);
    }

    fn end(&mut self, run: Execution, origin: Origin, ending: Option<Ending>) {
        let leaf = Leaf { run, origin, ending };
        if self.best.as_ref().is_none_or(|best| leaf.rank() > best.rank()) {
            self.best = Some(leaf);
        }
    }

    /// Takes a branch one stretch further, and tells whether the search goes on.
    fn visit(&mut self, mut branch: Box<Branch>) -> bool {
        self.size -= BRANCH_SIZE + branch.run.cells;
        let ending = match branch.reached {
            Some(Pause::Ended(ending)) => Ok(Some(ending)),
            Some(_) => self.fork(&branch).map(|()| None),
            None => {
                let Branch { run, prover, born, .. } = &mut *branch;
                let until = self.max_steps.min(run.steps + FIRST_SLICE.max(run.steps - *born));
                match prover.pursue(self.runner, run, until, &[], self.budget) {
                    Ok(Pause::Ended(Ending::OutOfSteps)) if until < self.max_steps => {
                        self.wait(branch);
                        return true;
                    }
                    Ok(Pause::Ended(ending)) if ending != Ending::Accepted => Ok(Some(ending)),
                    Ok(pause) => {
                        branch.reached = Some(pause);
                        self.wait(branch);
                        return true;
                    }
                    Err(Exhausted) => Err(Exhausted),
                }
            }
        };
        let ending = ending.unwrap_or(Some(Ending::Exhausted));
        self.end(branch.run, branch.origin, ending);
        !matches!(ending, Some(Ending::Accepted | Ending::Exhausted))
    }

    fn fork(&mut self, Branch { run, origin, .. }: &Branch) -> Result<(), Exhausted> {
        let tm = self.runner.tm();
        let key = self.runner.horizon.get_or_init(|| Horizon::new(tm)).key(tm, run);
        self.budget.spend(FORK_COST + key.len() + run.cells / 8)?;
        let entry = self.forks.entry(key);
        let fork = Fork::new(entry.index());
        if let Origin::Choice(parent, _) = *origin {
            self.edges.push((parent, fork));
        }
        let Entry::Vacant(entry) = entry else { return Ok(()) };
        entry.insert(*origin);
        for rule in run.rules(self.runner) {
            let unpaid = (self.size + run.cells).saturating_sub(self.paid);
            self.budget.spend(BRANCH_COST + run.cells / 8 + unpaid * WAITING_CELL_COST)?;
            self.paid += unpaid;
            let mut next = run.clone();
            if next.hangs(tm, rule) {
                self.end(next, *origin, Some(Ending::Hung));
            } else {
                next.apply(tm, rule);
                self.begin(next, Origin::Choice(fork, rule));
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Run {
        // The budget may have run out while an accepting branch waited for shorter ones.
        for branch in std::mem::take(&mut self.waiting).into_values() {
            if let Some(Pause::Ended(ending)) = branch.reached {
                self.end(branch.run, branch.origin, Some(ending));
            }
        }
        let tm = self.runner.tm();
        let Some(Leaf { run, mut origin, ending }) = self.best.take() else {
            // There was no start state.
            let nowhere = Snapshot { state: State::FIRST, tapes: vec![Tape::new(tm, 0, 0, &[]); tm.tapes] };
            return Run::new(tm, State::FIRST, &Execution::new(tm, &nowhere), Ending::NoRule);
        };
        let ending = match ending {
            Some(open @ (Ending::Accepted | Ending::OutOfSteps | Ending::Exhausted)) => open,
            Some(halt @ (Ending::Rejected | Ending::NoRule | Ending::Hung)) if !self.has_cycle() => halt,
            _ => Ending::Endless(Loop::Branches),
        };
        let mut choices = Vec::new();
        let start = loop {
            match origin {
                Origin::Start(state) => break state,
                Origin::Choice(fork, rule) => {
                    choices.push(rule);
                    origin = self.forks[fork.index()];
                }
            }
        };
        choices.reverse();
        Run { branched: true, choices, ..Run::new(tm, start, &run, ending) }
    }

    fn has_cycle(&self) -> bool {
        let component = Graph::new(self.forks.len(), self.edges.iter().copied()).components();
        self.edges.iter().any(|(from, to)| component[from.index()] == component[to.index()])
    }
}
