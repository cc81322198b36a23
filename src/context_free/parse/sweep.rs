//! Follows all computations of a network at once, one input position after another, as Earley does.
//!
//! What happens above a stack cell does not depend on what lies below it. So all pushes that lead to one
//! node (the *entry*) at one position (the *origin*) share a *frame*, and an item is a node in a frame. Each
//! frame remembers its callers, and a pop resumes them. There are only polynomially many items, however the
//! stack grows.

use std::ops::Range;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::network::{Action, Move, Network, Node, Tag};
use crate::words::{Budget, Exhausted, Id, RuleId, Symbol};

const PLACE_COST: usize = 24;
const GROUP_COST: usize = 8;

/// An item without its origin. The cells of the initial stack are frames too, with origin 0: their
/// entries are numbered past the network's nodes, from the empty stack up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Place {
    pub node: Node,
    pub entry: Node,
}

/// One row for each place that was met.
pub(super) type PlaceRows<Row> = IndexMap<Place, Row, FxBuildHasher>;

pub(super) fn row_of<Row: Default>(
    rows: &mut PlaceRows<Row>,
    place: Place,
    budget: &Budget,
) -> Result<usize, Exhausted> {
    match rows.get_index_of(&place) {
        Some(index) => Ok(index),
        None => budget.spend(PLACE_COST).map(|()| rows.insert_full(place, Row::default()).0),
    }
}

/// The items of the current position, and what is known about them.
pub(super) trait Chart {
    /// One or more origins.
    type Item: Copy;
    /// What a frame keeps of an item that called it.
    type Call: Copy;

    /// Adds the first item of a frame. Only those of the initial stack have no caller.
    fn enter(&mut self, place: Place, origin: usize, caller: Option<Self::Item>) -> Result<(), Exhausted>;
    /// Adds an item with the origins of `from`.
    fn carry(&mut self, from: Self::Item, rule: Option<RuleId>, to: Place) -> Result<(), Exhausted>;
    /// Adds items with the origins of `calls`, whose frame `from` has left.
    fn resume(
        &mut self,
        from: Self::Item,
        rule: Option<RuleId>,
        calls: &[Self::Call],
        to: Place,
    ) -> Result<(), Exhausted>;
    /// An item that has not been handed out yet.
    fn next(&mut self) -> Option<(Place, Self::Item)>;
    /// Goes to the next position.
    fn advance(&mut self);

    fn origins(item: Self::Item) -> impl Iterator<Item = usize>;
    fn call(caller: Self::Item, first_caller: Self::Item) -> Self::Call;
    /// A chance to compress calls that will always be resumed together.
    fn pack(_calls: &mut Vec<Self::Call>) {}
}

/// Where computations begin. The stack has its top first.
pub(super) struct Start {
    pub nodes: Vec<Node>,
    pub stack: Vec<Tag>,
}

/// The last position at which a computation can stop, and its items in the chart's order.
pub(super) struct Furthest<Item> {
    pub read: usize,
    pub stops: Vec<Stop<Item>>,
}

#[derive(Clone, Copy)]
pub(super) struct Stop<Item> {
    pub node: Node,
    pub stack_is_empty: bool,
    pub item: Item,
}

/// Calls that differ only in the caller's origin.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Group {
    entry: Node,
    tag: Tag,
    caller_entry: Node,
}

/// A frame of the current position, which can still gain callers after it has been left.
struct OpenFrame<C: Chart> {
    first_caller: C::Item,
    calls: Vec<(Group, C::Call)>,
    exits: Vec<(Move, C::Item)>,
}

struct Frames<C: Chart> {
    open: FxHashMap<Node, OpenFrame<C>>,
    /// Where each earlier position's groups begin. They are sorted.
    bounds: Vec<usize>,
    groups: Vec<(Group, Range<u32>)>,
    calls: Vec<C::Call>,
}

pub(super) fn sweep<C: Chart>(
    network: &Network,
    start: &Start,
    word: &[Symbol],
    chart: &mut C,
    budget: &Budget,
) -> Result<Furthest<C::Item>, Exhausted> {
    let bottom = network.moves.len();
    let mut frames = Frames { open: FxHashMap::default(), bounds: vec![0], groups: Vec::new(), calls: Vec::new() };
    let mut furthest = Furthest { read: 0, stops: Vec::new() };
    let mut ahead = Vec::new();
    budget.spend(start.stack.len())?;
    for &node in &start.nodes {
        chart.enter(Place { node, entry: Node::new(bottom + start.stack.len()) }, 0, None)?;
    }
    for read in 0..=word.len() {
        while let Some((Place { node, entry }, item)) = chart.next() {
            if node.index() < network.stops {
                if std::mem::replace(&mut furthest.read, read) != read {
                    furthest.stops.clear();
                }
                furthest.stops.push(Stop { node, stack_is_empty: entry.index() == bottom, item });
            }
            let moves = network.moves.row(node.index());
            budget.spend(2 + moves.len())?;
            for &step in moves {
                let to = Place { node: step.to, entry };
                match step.action {
                    Action::Skip => chart.carry(item, step.rule, to)?,
                    Action::Read(symbol) if word.get(read) == Some(&symbol) => ahead.push((item, step.rule, to)),
                    Action::Read(_) => {}
                    Action::Push(tag) => {
                        frames.push(chart, Group { entry: step.to, tag, caller_entry: entry }, item, budget)?
                    }
                    _ if entry.index() < bottom => frames.pop(chart, entry, step, item, budget)?,
                    _ => {
                        let top = start.stack.get(bottom + start.stack.len() - entry.index());
                        if let Some(node) = top.and_then(|&top| step.after_popping(top)) {
                            chart.carry(item, step.rule, Place { node, entry: Node::new(entry.index() - 1) })?;
                        }
                    }
                }
            }
        }
        if ahead.is_empty() {
            break;
        }
        frames.close(budget)?;
        chart.advance();
        ahead.drain(..).try_for_each(|(item, rule, to)| chart.carry(item, rule, to))?;
    }
    Ok(furthest)
}

impl<C: Chart> Frames<C> {
    fn position(&self) -> usize {
        self.bounds.len() - 1
    }

    fn push(&mut self, chart: &mut C, group: Group, caller: C::Item, budget: &Budget) -> Result<(), Exhausted> {
        let position = self.position();
        let frame = self.open.entry(group.entry).or_insert_with(|| OpenFrame {
            first_caller: caller,
            calls: Vec::new(),
            exits: Vec::new(),
        });
        if frame.calls.is_empty() {
            chart.enter(Place { node: group.entry, entry: group.entry }, position, Some(caller))?;
        }
        let call = C::call(caller, frame.first_caller);
        frame.calls.push((group, call));
        budget.spend(4 + frame.exits.len())?;
        frame.exits.iter().try_for_each(|&(step, item)| resume(chart, step, item, group, &[call]))
    }

    fn pop(&mut self, chart: &mut C, entry: Node, step: Move, item: C::Item, budget: &Budget) -> Result<(), Exhausted> {
        for origin in C::origins(item) {
            if origin < self.position() {
                let groups = &self.groups[self.bounds[origin]..self.bounds[origin + 1]];
                let tags = match step.action {
                    Action::Pop(tag) => tag..=tag,
                    _ => Tag::new(0)..=Tag::new(u32::MAX as usize),
                };
                let first = groups.partition_point(|(group, _)| (group.entry, group.tag) < (entry, *tags.start()));
                budget.spend(4)?;
                for (group, calls) in &groups[first..] {
                    if (group.entry, group.tag) > (entry, *tags.end()) {
                        break;
                    }
                    resume(chart, step, item, *group, &self.calls[calls.start as usize..calls.end as usize])?;
                }
            } else if let Some(frame) = self.open.get_mut(&entry) {
                frame.exits.push((step, item));
                budget.spend(4 + frame.calls.len())?;
                frame.calls.iter().try_for_each(|&(group, call)| resume(chart, step, item, group, &[call]))?;
            }
        }
        Ok(())
    }

    fn close(&mut self, budget: &Budget) -> Result<(), Exhausted> {
        let mut all: Vec<_> = self.open.drain().flat_map(|(_, frame)| frame.calls).collect();
        all.sort_by_key(|&(group, _)| group);
        let mut calls = Vec::new();
        for alike in all.chunk_by(|(one, _), (other, _)| one == other) {
            calls.extend(alike.iter().map(|&(_, call)| call));
            C::pack(&mut calls);
            budget.spend(GROUP_COST + 2 * calls.len())?;
            let first = self.calls.len() as u32;
            self.calls.append(&mut calls);
            self.groups.push((alike[0].0, first..self.calls.len() as u32));
        }
        self.bounds.push(self.groups.len());
        Ok(())
    }
}

fn resume<C: Chart>(
    chart: &mut C,
    step: Move,
    from: C::Item,
    group: Group,
    calls: &[C::Call],
) -> Result<(), Exhausted> {
    match step.after_popping(group.tag) {
        Some(node) => chart.resume(from, step.rule, calls, Place { node, entry: group.caller_entry }),
        None => Ok(()),
    }
}
