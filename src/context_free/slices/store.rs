//! Sets of words of one length, as states of one shared acyclic automaton.
//!
//! No two states have the same moves, so the automaton is minimal and equal sets have equal ids.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::words::{Budget, Exhausted, Id, Rows, Symbol, Word, id_type};

id_type! {
    /// A set of words that all have the same length.
    Slice
}

impl Slice {
    pub const EMPTY: Self = Self(0);
    pub const EPSILON: Self = Self(1);
}

/// The price of one remembered result, with the state that it may add. It bounds the memory too.
const RESULT_COST: usize = 64;
const MOVE_COST: usize = 8;

type Move = (Symbol, Slice);

#[derive(Clone, Copy)]
enum Operation {
    Union,
    Concatenation,
}

/// A step of [`SliceStore::apply`]. Its result becomes the target of the move on `symbol`.
struct Task {
    symbol: Symbol,
    operands: (Slice, Slice),
    /// Where the moves of the result start, once they have been asked for.
    first_move: Option<usize>,
}

pub struct SliceStore {
    /// By slice, sorted by symbol. No move leads to the empty set.
    moves: Rows<Move>,
    unique: HashTable<Slice>,
    /// By operation.
    results: [FxHashMap<(Slice, Slice), Slice>; 2],
    /// Kept between operations only for their capacity.
    scratch: (Vec<Task>, Vec<Move>),
}

impl Default for SliceStore {
    fn default() -> Self {
        let mut moves = Rows::default();
        moves.push(&[]);
        moves.push(&[]);
        Self { moves, unique: HashTable::new(), results: Default::default(), scratch: Default::default() }
    }
}

impl SliceStore {
    pub(super) fn moves(&self, slice: Slice) -> &[Move] {
        self.moves.row(slice.index())
    }

    /// What follows `symbol` in the words that start with it.
    pub(super) fn after(&self, slice: Slice, symbol: Symbol) -> Slice {
        let moves = self.moves(slice);
        moves.binary_search_by_key(&symbol, |&(read, _)| read).map_or(Slice::EMPTY, |at| moves[at].1)
    }

    /// The slice with these moves.
    pub(super) fn intern(&mut self, moves: &[Move]) -> Slice {
        if moves.is_empty() {
            return Slice::EMPTY;
        }
        let rows = &self.moves;
        let entry = self.unique.entry(
            FxBuildHasher.hash_one(moves),
            |slice| rows.row(slice.index()) == moves,
            |slice| FxBuildHasher.hash_one(rows.row(slice.index())),
        );
        let new = Slice::new(rows.len());
        let slice = *entry.or_insert(new).get();
        if slice == new {
            self.moves.push(moves);
        }
        slice
    }

    /// Both slices have words of the same length, or none.
    pub(super) fn union(&mut self, left: Slice, right: Slice, budget: &Budget) -> Result<Slice, Exhausted> {
        self.apply(Operation::Union, (left, right), budget)
    }

    pub(super) fn concatenate(&mut self, left: Slice, right: Slice, budget: &Budget) -> Result<Slice, Exhausted> {
        self.apply(Operation::Concatenation, (left, right), budget)
    }

    fn known(&self, operation: Operation, operands: (Slice, Slice)) -> Option<Slice> {
        match (operation, operands) {
            (Operation::Union, (Slice::EMPTY, other) | (other, Slice::EMPTY)) => Some(other),
            (Operation::Union, (left, right)) if left == right => Some(left),
            (Operation::Concatenation, (Slice::EMPTY, _) | (_, Slice::EMPTY)) => Some(Slice::EMPTY),
            (Operation::Concatenation, (Slice::EPSILON, other) | (other, Slice::EPSILON)) => Some(other),
            _ => self.results[operation as usize].get(&operands).copied(),
        }
    }

    /// Both operations go symbol by symbol. The stack is explicit, as it gets as deep as the words are long.
    fn apply(&mut self, operation: Operation, operands: (Slice, Slice), budget: &Budget) -> Result<Slice, Exhausted> {
        budget.spend(MOVE_COST)?;
        let (mut tasks, mut made) = std::mem::take(&mut self.scratch);
        tasks.push(Task { symbol: Symbol::default(), operands, first_move: None });
        while let Some(task) = tasks.pop() {
            if let Some(first) = task.first_move {
                let result = self.intern(&made[first..]);
                self.results[operation as usize].insert(task.operands, result);
                made.truncate(first);
                made.push((task.symbol, result));
            } else if let Some(result) = self.known(operation, task.operands) {
                made.push((task.symbol, result));
            } else {
                tasks.push(Task { first_move: Some(made.len()), ..task });
                let before = tasks.len();
                self.split(operation, task.operands, &mut tasks);
                budget.spend(RESULT_COST + MOVE_COST * (tasks.len() - before))?;
            }
        }
        let result = made.pop().map_or(Slice::EMPTY, |(_, result)| result);
        self.scratch = (tasks, made);
        Ok(result)
    }

    /// Adds a task for each first symbol of the result, the last symbol first.
    fn split(&self, operation: Operation, (left, right): (Slice, Slice), tasks: &mut Vec<Task>) {
        let task = |symbol, operands| Task { symbol, operands, first_move: None };
        let mut lefts = self.moves(left).iter().rev().peekable();
        if let Operation::Concatenation = operation {
            return tasks.extend(lefts.map(|&(symbol, rest)| task(symbol, (rest, right))));
        }
        let mut rights = self.moves(right).iter().rev().peekable();
        while let Some(&&(symbol, _)) = lefts.peek().max(rights.peek()) {
            let [one, other] = [&mut lefts, &mut rights]
                .map(|moves| moves.next_if(|step| step.0 == symbol).map_or(Slice::EMPTY, |step| step.1));
            tasks.push(task(symbol, (one.min(other), one.max(other))));
        }
    }

    /// The alphabetically first word of `left` that `right` lacks. Both are of one length.
    pub fn first_only_in(&self, left: Slice, right: Slice, budget: &Budget) -> Result<Option<Word>, Exhausted> {
        let (mut word, mut seen) = (Word::new(), FxHashSet::default());
        let mut stack = vec![(0, None, left, right)];
        while let Some((depth, symbol, left, right)) = stack.pop() {
            if left == right || left == Slice::EMPTY || !seen.insert((left, right)) {
                continue;
            }
            word.truncate(depth);
            word.extend(symbol);
            if left == Slice::EPSILON {
                return Ok(Some(word));
            }
            budget.spend(MOVE_COST * (2 + self.moves(left).len()))?;
            let moves = self.moves(left).iter().rev();
            stack.extend(moves.map(|&(symbol, rest)| (word.len(), Some(symbol), rest, self.after(right, symbol))));
        }
        Ok(None)
    }
}
