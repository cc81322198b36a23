//! The chart for witnesses: it finds each item's fewest rules by Dijkstra's method, and how they are reached.
//!
//! An item's cost counts from the start of the computation, through its frame's cheapest caller. Any other
//! caller adds its surplus when it is resumed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::sweep::{Chart, Place, PlaceRows, row_of};
use crate::words::{Budget, Exhausted, RuleId};

/// Costs can be exponential, so they stop here. No budget pays for a witness of this length.
const MAX_COST: u32 = 1 << 30;
const ITEM_COST: usize = 24;
const RULE_COST: usize = 16;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(super) struct Item {
    id: u32,
    origin: u32,
    cost: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Call {
    id: u32,
    origin: u32,
    surplus: u32,
}

/// The last move on a way to an item.
#[derive(Clone, Copy)]
enum Link {
    Start,
    Enter { first_caller: u32 },
    Carry { from: u32, rule: Option<RuleId> },
    Resume { from: u32, rule: Option<RuleId>, caller: u32 },
}

/// By origin.
#[derive(Default)]
struct Row {
    /// The cost that a way must beat to be of interest.
    bars: Vec<u32>,
    ids: Vec<u32>,
}

pub(super) struct Cheapest<'a> {
    rows: PlaceRows<Row>,
    /// The items of this position with their rows. They are the last ones in `links`.
    current: Vec<(usize, Item)>,
    links: Vec<Link>,
    /// If they are asked for, each item's second-best way and what it costs more.
    seconds: Option<FxHashMap<u32, (u32, Link)>>,
    /// Cost and id, in the high and the low half.
    queue: BinaryHeap<Reverse<u64>>,
    /// Items that cost as much as the last one handed out need no sorting.
    ready: Vec<u64>,
    level: u32,
    budget: &'a Budget,
}

impl<'a> Cheapest<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        let (rows, current, links, queue, ready) = Default::default();
        Self { rows, current, links, seconds: None, queue, ready, level: 0, budget }
    }

    pub fn with_seconds(budget: &'a Budget) -> Self {
        Self { seconds: Some(FxHashMap::default()), ..Self::new(budget) }
    }

    /// The rules of a cheapest computation that ends in `item`.
    pub fn rules(&self, item: Item) -> Result<Vec<RuleId>, Exhausted> {
        self.trace(item, None, |_| ())
    }

    /// The rules of the next cheapest one. It differs from the cheapest in the way to one item.
    pub fn second_rules(&self, item: Item) -> Result<Option<Vec<RuleId>>, Exhausted> {
        let mut best: Option<(u32, u32, Link)> = None;
        self.trace(item, None, |id| {
            if let Some(&(more, link)) = self.seconds.as_ref().and_then(|seconds| seconds.get(&id))
                && best.is_none_or(|(least, ..)| more < least)
            {
                best = Some((more, id, link));
            }
        })?;
        let other = |(more, id, link)| self.trace(Item { cost: item.cost + more, ..item }, Some((id, link)), |_| ());
        best.map(other).transpose()
    }

    /// Walks back along the links, and along `detour` when it first meets that item.
    fn trace(
        &self,
        last: Item,
        mut detour: Option<(u32, Link)>,
        mut visit: impl FnMut(u32),
    ) -> Result<Vec<RuleId>, Exhausted> {
        self.budget.spend(RULE_COST.saturating_mul(last.cost as usize))?;
        let (mut rules, mut callers, mut id) = (Vec::new(), Vec::new(), last.id);
        loop {
            self.budget.spend(1)?;
            visit(id);
            id = match detour.take_if(|(at, _)| *at == id).map_or(self.links[id as usize], |(_, link)| link) {
                Link::Start => break,
                Link::Enter { first_caller } => callers.pop().unwrap_or(first_caller),
                Link::Carry { from, rule } => {
                    rules.extend(rule);
                    from
                }
                Link::Resume { from, rule, caller } => {
                    rules.extend(rule);
                    callers.push(caller);
                    from
                }
            };
        }
        rules.reverse();
        Ok(rules)
    }

    fn first_id(&self) -> u32 {
        (self.links.len() - self.current.len()) as u32
    }

    fn offer_at(&mut self, place: Place, origin: u32, cost: u32, link: Link) -> Result<(), Exhausted> {
        let row = row_of(&mut self.rows, place, self.budget)?;
        self.offer(row, origin, cost, link)
    }

    fn offer(&mut self, index: usize, origin: u32, cost: u32, link: Link) -> Result<(), Exhausted> {
        let (first_id, at, cost) = (self.first_id(), origin as usize, cost.min(MAX_COST));
        let Row { bars, ids } = &mut self.rows[index];
        self.budget.spend(2 + (at + 1).saturating_sub(bars.len()))?;
        if bars.len() <= at {
            bars.resize(at + 1, NONE);
            ids.resize(at + 1, NONE);
        }
        if cost >= bars[at] {
            return Ok(());
        }
        if ids[at] == NONE {
            self.budget.spend(ITEM_COST)?;
            ids[at] = self.links.len() as u32;
            self.links.push(link);
            self.current.push((index, Item { id: ids[at], origin, cost: NONE }));
        }
        let (_, item) = &mut self.current[(ids[at] - first_id) as usize];
        let mut loser = (cost, link);
        if cost < item.cost {
            loser = (item.cost, std::mem::replace(&mut self.links[item.id as usize], link));
            item.cost = cost;
            let key = u64::from(cost) << 32 | u64::from(item.id);
            if cost == self.level { self.ready.push(key) } else { self.queue.push(Reverse(key)) }
        }
        bars[at] = if self.seconds.is_some() { loser.0 } else { cost };
        if let Some(seconds) = self.seconds.as_mut().filter(|_| loser.0 != NONE) {
            self.budget.spend(ITEM_COST)?;
            seconds.insert(item.id, (loser.0 - item.cost, loser.1));
        }
        Ok(())
    }
}

impl Chart for Cheapest<'_> {
    type Item = Item;
    type Call = Call;

    fn enter(&mut self, place: Place, origin: usize, caller: Option<Item>) -> Result<(), Exhausted> {
        let (cost, link) =
            caller.map_or((0, Link::Start), |caller| (caller.cost, Link::Enter { first_caller: caller.id }));
        self.offer_at(place, origin as u32, cost, link)
    }

    fn carry(&mut self, from: Item, rule: Option<RuleId>, to: Place) -> Result<(), Exhausted> {
        self.offer_at(to, from.origin, from.cost + u32::from(rule.is_some()), Link::Carry { from: from.id, rule })
    }

    fn resume(&mut self, from: Item, rule: Option<RuleId>, calls: &[Call], to: Place) -> Result<(), Exhausted> {
        self.budget.spend(1 + calls.len() / 4)?;
        let (row, cost) = (row_of(&mut self.rows, to, self.budget)?, from.cost + u32::from(rule.is_some()));
        let mut calls = calls.iter();
        loop {
            // This search is the cubic part, so it does nothing but compare.
            let bars = &self.rows[row].bars[..];
            let is_better = |call: &&Call| bars.get(call.origin as usize).is_none_or(|&bar| cost + call.surplus < bar);
            let Some(call) = calls.find(is_better) else { return Ok(()) };
            self.offer(row, call.origin, cost + call.surplus, Link::Resume { from: from.id, rule, caller: call.id })?;
        }
    }

    fn next(&mut self) -> Option<(Place, Item)> {
        loop {
            let key = self.ready.pop().or_else(|| Some(self.queue.pop()?.0))?;
            let (row, item) = self.current[(key as u32 - self.first_id()) as usize];
            if u64::from(item.cost) == key >> 32 {
                self.level = item.cost;
                return Some((*self.rows.get_index(row)?.0, item));
            }
        }
    }

    fn advance(&mut self) {
        self.level = NONE;
        for (row, Item { origin, .. }) in self.current.drain(..) {
            let Row { bars, ids } = &mut self.rows[row];
            (bars[origin as usize], ids[origin as usize]) = (NONE, NONE);
        }
    }

    fn origins(item: Item) -> impl Iterator<Item = usize> {
        std::iter::once(item.origin as usize)
    }

    fn call(caller: Item, first_caller: Item) -> Call {
        Call { id: caller.id, origin: caller.origin, surplus: caller.cost - first_caller.cost }
    }
}
