//! Comparison of context-free languages, which is undecidable: a shallow search, since most wrong
//! answers fail early, then the provers, then a search as deep as the budget allows.

mod alike;
mod prove;
mod shortest;
mod sweep;
#[cfg(test)]
mod tests;

use prove::{Outcome, prove};
use shortest::Shortest;
use sweep::Sweep;

use super::{Comparison, Search, USEFUL_LENGTH, is_regular};
use crate::context_free::{Cfg, Parser, trim};
use crate::model::Model;
use crate::run::{self, Machine};
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord, Word};

/// Where the search ends before the provers have had their turn.
const SHALLOW_LENGTH: usize = 16;
/// Where it ends if no length is asked for, although the budget would last.
const DEEP_LENGTH: usize = 5000;
/// A witness for the other direction often does not exist, so it gets little work, and only so many
/// symbols more than twice the first.
const SECOND_WITNESS_UNITS: u64 = Budget::LIVE;
const SECOND_WITNESS_SLACK: usize = 40;
/// To be evidence, a search also has to have met words of this many lengths.
const USEFUL_INHABITED_LENGTHS: usize = 3;

/// `alphabet` holds the symbols of both models.
pub fn compare(
    models: [&Model; 2],
    alphabet: &Alphabet,
    search: Search,
    budget: &Budget,
) -> Result<Comparison, Exhausted> {
    let grammars = [models[0].to_cfg(budget)?.over(alphabet), models[1].to_cfg(budget)?.over(alphabet)];
    let sweep = Sweep::new(&grammars[0], &grammars[1], budget)?;
    Ok(Case { models, alphabet, grammars, search, sweep }.decide(budget))
}

struct Case<'a> {
    models: [&'a Model; 2],
    alphabet: &'a Alphabet,
    grammars: [Cfg; 2],
    search: Search,
    sweep: Sweep,
}

impl Case<'_> {
    fn decide(mut self, budget: &Budget) -> Comparison {
        self.search_to(SHALLOW_LENGTH, 1, budget.left() / 32, budget);
        if self.sweep.witnesses != [None, None] {
            return self.report(false, budget);
        }
        let mut known =
            match budget.at_most(budget.left() / 2, |part| prove(&self.grammars[0], &self.grammars[1], part)) {
                Outcome::Equal(method) => return Comparison::Equal(method),
                Outcome::Different(word) => Ok(Some(word)),
                Outcome::Open => Ok(None),
            };
        // A prover's witness is shortest on its own side only. An eighth is kept for confirming one.
        let length =
            if let Ok(Some(word)) = &known { word.len() } else { self.search.max_length.unwrap_or(DEEP_LENGTH) };
        self.search_to(length, 1, budget.left() - budget.left() / 8, budget);
        if self.sweep.witnesses == [None, None] && self.search.max_length.is_none() && known == Ok(None) {
            known = budget.at_most(budget.left() / 2, |part| self.try_late_rules(part));
        }
        if let Ok(Some(word)) = &known
            && self.may_show(word)
            && let Some(side) = self.only_in(word, budget)
        {
            self.sweep.witnesses[side].get_or_insert_with(|| word.clone());
        }
        let is_deep =
            self.sweep.reached() >= Some(USEFUL_LENGTH) && self.sweep.inhabited_lengths() >= USEFUL_INHABITED_LENGTHS;
        self.report(is_deep && known == Ok(None), budget)
    }

    fn search_to(&mut self, length: usize, witnesses: usize, units: u64, budget: &Budget) {
        let length = self.search.max_length.map_or(length, |max| max.min(length));
        budget.at_most(units, |part| self.sweep.run(witnesses, length, part));
    }

    fn may_show(&self, word: &Word) -> bool {
        self.search.max_length.is_none_or(|max| word.len() <= max)
    }

    /// The search says nothing of a rule that only longer words use. So the other grammar has to derive
    /// a shortest such word for each; this is the shortest that it does not.
    fn try_late_rules(&self, budget: &Budget) -> Result<Option<Word>, Exhausted> {
        let (reached, mut words) = (self.sweep.reached().ok_or(Exhausted)?, Vec::new());
        for (side, cfg) in self.grammars.iter().enumerate() {
            let late = Shortest::new(&trim(cfg), budget)?.through_late_rules(reached, budget)?;
            words.extend(late.into_iter().map(|word| (word.len(), word, 1 - side)));
        }
        words.sort_unstable();
        words.dedup();
        let parsers = self.grammars.each_ref().map(Parser::new);
        for (_, word, other) in words {
            if !parsers[other].accepts(&word, budget)? {
                return Ok(Some(word));
            }
        }
        Ok(None)
    }

    /// Looks briefly for a word of `side` alone. A regular other side gives one of any length.
    fn search_other_direction(&mut self, side: usize, first_length: usize, budget: &Budget) {
        let units = SECOND_WITNESS_UNITS.min(budget.left() / 4);
        self.search_to(2 * first_length + SECOND_WITNESS_SLACK, 2, units, budget);
        if self.sweep.witnesses[side].is_none() && is_regular(self.models[1 - side]) {
            let (own, other) = (&self.grammars[side], &self.grammars[1 - side]);
            let word = budget.at_most(units, |part| prove::shortest_only_in(own, other, part));
            self.sweep.witnesses[side] = word.filter(|word| self.may_show(word));
        }
    }

    /// Only confirmed witnesses are reported, and the longer one never without the shorter.
    fn report(mut self, is_evidence: bool, budget: &Budget) -> Comparison {
        let up_to = self.sweep.reached();
        let found =
            self.sweep.witnesses.iter().enumerate().filter_map(|(side, word)| Some((word.as_ref()?.len(), side)));
        let Some((length, side)) = found.min() else {
            return Comparison::NoDifference { up_to, is_evidence, unsettled: None };
        };
        let mut confirmed = [None, None];
        confirmed[side] = self.confirmed(side, budget);
        if confirmed[side].is_none() {
            return Comparison::NoDifference {
                up_to: up_to.min(length.checked_sub(1)),
                is_evidence: false,
                unsettled: None,
            };
        }
        if self.search.both_directions {
            self.search_other_direction(1 - side, length, budget);
            confirmed[1 - side] = self.confirmed(1 - side, budget);
        }
        let [only_first, only_second] = confirmed;
        Comparison::Different { only_first, only_second, is_shortest: length <= up_to.map_or(0, |done| done + 1) }
    }

    fn confirmed(&self, side: usize, budget: &Budget) -> Option<SpelledWord> {
        let word = self.sweep.witnesses[side].as_ref().filter(|word| self.only_in(word, budget) == Some(side))?;
        Some(SpelledWord::new(self.alphabet, word.clone()))
    }

    /// Which of the models alone accepts the word, by the same membership test as a run.
    fn only_in(&self, word: &Word, budget: &Budget) -> Option<usize> {
        let word = SpelledWord::new(self.alphabet, word.clone());
        let accepts =
            |model: &Model| match Machine::new(model, budget).ok()?.decide(&word.over(model.alphabet()), budget) {
                run::Outcome::Accepted => Some(true),
                run::Outcome::Rejected(_) => Some(false),
                run::Outcome::Unknown => None,
            };
        let (first, second) = (accepts(self.models[0])?, accepts(self.models[1])?);
        (first != second).then_some(usize::from(second))
    }
}
