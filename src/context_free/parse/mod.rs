//! Membership and shortest witnesses for every grammar and every PDA, in at most cubic time.
//!
//! Both become a [`network`], and one [`sweep`] runs it with either of two charts: [`reach`] says
//! whether, and [`cheapest`] says how.

mod cheapest;
mod network;
mod pushdown;
mod reach;
mod sweep;
#[cfg(test)]
mod tests;

use cheapest::{Cheapest, Item};
pub(super) use network::productive_rules;
use network::{Network, Tag, done_node, letter_node, return_node};
pub use pushdown::{PdaEnds, PdaParser, PdaStart};
use reach::Reach;
use sweep::{Chart, Furthest, Start, sweep};

use super::tree::mirror;
use super::{Cfg, Letter, Side, Tree};
use crate::words::{Budget, Exhausted, Id, RuleId, Symbol};

/// A grammar made ready for parsing, with its rules as they were written.
#[derive(Clone, Debug)]
pub struct Parser {
    cfg: Cfg,
    network: Network,
    is_empty: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Membership {
    Member,
    /// Some word of the language starts with this many of the symbols, and none with more.
    ViablePrefix(usize),
    EmptyLanguage,
}

impl Parser {
    pub fn new(cfg: &Cfg) -> Self {
        let is_empty = cfg.generating()[cfg.start().index()].is_none();
        Self { cfg: cfg.clone(), network: Network::of_cfg(cfg), is_empty }
    }

    pub fn cfg(&self) -> &Cfg {
        &self.cfg
    }

    pub fn accepts(&self, word: &[Symbol], budget: &Budget) -> Result<bool, Exhausted> {
        self.derives(&self.start(), word, budget)
    }

    pub fn membership(&self, word: &[Symbol], budget: &Budget) -> Result<Membership, Exhausted> {
        let furthest = self.sweep(&self.start(), word, &mut Reach::new(budget), budget)?;
        Ok(match finished(&furthest, word) {
            Some(_) => Membership::Member,
            None if self.is_empty => Membership::EmptyLanguage,
            None => Membership::ViablePrefix(furthest.read),
        })
    }

    /// Whether `form ⇒* word`.
    pub fn derives(&self, form: &[Letter], word: &[Symbol], budget: &Budget) -> Result<bool, Exhausted> {
        Ok(finished(&self.sweep(form, word, &mut Reach::new(budget), budget)?, word).is_some())
    }

    /// The two smallest trees, if the word has more than one. A repeated rule makes no new tree.
    pub fn two_trees(&self, word: &[Symbol], budget: &Budget) -> Result<Option<[Tree; 2]>, Exhausted> {
        let mut chart = Cheapest::with_seconds(budget);
        let Some(last) = finished(&self.sweep(&self.start(), word, &mut chart, budget)?, word) else { return Ok(None) };
        let both = |second: Vec<RuleId>| Ok([self.tree_of(&chart.rules(last)?), self.tree_of(&second)]);
        chart.second_rules(last)?.map(both).transpose()
    }

    /// A shortest derivation `form ⇒* word`. If there is none, a leftmost derivation yields as much of the
    /// word's beginning as can be, and a rightmost one is empty.
    pub fn derivation(
        &self,
        form: &[Letter],
        word: &[Symbol],
        side: Side,
        budget: &Budget,
    ) -> Result<Vec<RuleId>, Exhausted> {
        let mut chart = Cheapest::new(budget);
        let furthest: Furthest<Item> = self.sweep(form, word, &mut chart, budget)?;
        match (finished(&furthest, word), side) {
            (Some(last), Side::Leftmost) => chart.rules(last),
            (Some(last), Side::Rightmost) => {
                Ok(mirror(&self.cfg, chart.rules(last)?.into_iter().map(Some)).into_iter().flatten().collect())
            }
            (None, Side::Leftmost) => furthest.stops.first().map_or(Ok(Vec::new()), |stop| chart.rules(stop.item)),
            (None, Side::Rightmost) => Ok(Vec::new()),
        }
    }

    fn start(&self) -> [Letter; 1] {
        [Letter::Variable(self.cfg.start())]
    }

    fn tree_of(&self, rules: &[RuleId]) -> Tree {
        Tree::from_derivation(&self.cfg, Side::Leftmost, rules)
    }

    fn sweep<C: Chart>(
        &self,
        form: &[Letter],
        word: &[Symbol],
        chart: &mut C,
        budget: &Budget,
    ) -> Result<Furthest<C::Item>, Exhausted> {
        let nodes = form.iter().map(|&letter| letter_node(&self.cfg, letter)).chain([done_node()]);
        let start = Start { nodes: vec![return_node()], stack: nodes.map(|node| Tag::new(node.index())).collect() };
        sweep(&self.network, &start, word, chart, budget)
    }
}

fn finished<I: Copy>(furthest: &Furthest<I>, word: &[Symbol]) -> Option<I> {
    let done = furthest.stops.iter().find(|stop| stop.node == done_node());
    done.filter(|_| furthest.read == word.len()).map(|stop| stop.item)
}
