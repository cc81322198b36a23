//! Comparison of context-free languages, which is undecidable: a shallow search, since most wrong
//! answers fail early, then the provers, then a search as deep as the budget allows.

mod alike;
mod prove;
mod sweep;

use prove::{Outcome, prove};
use sweep::Sweep;

use super::{Comparison, Search};
use crate::model::Model;
use crate::run::{self, Machine};
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord, Word};

/// Where the search ends before the provers have had their turn.
const SHALLOW_LENGTH: usize = 16;
/// Where it ends if no length is asked for, although the budget would last.
const DEEP_LENGTH: usize = 5000;
/// A witness for the other direction is a courtesy and often does not exist, so it gets little work,
/// and only this many symbols more than twice the first.
const SECOND_WITNESS_UNITS: u64 = Budget::LIVE;
const SECOND_WITNESS_SLACK: usize = 40;
/// To be evidence, a search has to get this far, and to have met words of this many lengths.
const USEFUL_LENGTH: usize = 6;
const USEFUL_INHABITED_LENGTHS: usize = 3;

/// `alphabet` holds the symbols of both models.
pub fn compare(
    models: [&Model; 2],
    alphabet: &Alphabet,
    search: Search,
    budget: &Budget,
) -> Result<Comparison, Exhausted> {
    let (first, second) = (models[0].to_cfg(budget)?.over(alphabet), models[1].to_cfg(budget)?.over(alphabet));
    let max_length = search.max_length.unwrap_or(DEEP_LENGTH);
    let mut sweep = Sweep::new(&first, &second, budget)?;
    budget.at_most(budget.left() / 32, |part| sweep.run(1, max_length.min(SHALLOW_LENGTH), part));
    let mut is_refuted = false;
    if sweep.witnesses == [None, None] {
        let known = match budget.at_most(budget.left() / 3, |part| prove(&first, &second, part)) {
            Outcome::Equal(method) => return Ok(Comparison::Equal(method)),
            Outcome::Different(word) => Some(word),
            Outcome::Open => None,
        };
        is_refuted = known.is_some();
        // A prover's witness is shortest on its own side only. An eighth is kept for confirming one.
        let known = known.filter(|word| search.max_length.is_none_or(|max| word.len() <= max));
        let length = known.as_ref().map_or(max_length, Word::len);
        budget.at_most(budget.left() - budget.left() / 8, |part| sweep.run(1, length, part));
        if let Some(word) = known
            && let Some(side) = only_in(models, &SpelledWord::new(alphabet, word.clone()), budget)
        {
            sweep.witnesses[side].get_or_insert(word);
        }
    }
    let Some(shortest) = sweep.witnesses.iter().flatten().map(Word::len).min() else {
        let is_evidence = !is_refuted
            && sweep.reached() >= Some(USEFUL_LENGTH)
            && sweep.inhabited_lengths() >= USEFUL_INHABITED_LENGTHS;
        return Ok(Comparison::NoDifference { up_to: sweep.reached(), is_evidence });
    };
    if search.both_directions {
        let length = max_length.min(2 * shortest + SECOND_WITNESS_SLACK);
        budget.at_most(SECOND_WITNESS_UNITS.min(budget.left() / 4), |part| sweep.run(2, length, part));
    }
    let up_to = sweep.reached().min(shortest.checked_sub(1));
    let mut witnesses = sweep.witnesses.map(|word| word.map(|word| SpelledWord::new(alphabet, word)));
    // The shorter one goes first, and the other never stands alone.
    let lead = usize::from(witnesses[0].as_ref().is_none_or(|word| word.len() > shortest));
    let mut confirm = |side: usize| witnesses[side].take().filter(|word| only_in(models, word, budget) == Some(side));
    let Some(witness) = confirm(lead) else { return Ok(Comparison::NoDifference { up_to, is_evidence: false }) };
    let other = if search.both_directions { confirm(1 - lead) } else { None };
    let (only_first, only_second) = if lead == 0 { (Some(witness), other) } else { (other, Some(witness)) };
    Ok(Comparison::Different { only_first, only_second })
}

/// Which of the models alone accepts the word, by the same membership test as a run.
fn only_in(models: [&Model; 2], word: &SpelledWord, budget: &Budget) -> Option<usize> {
    let accepts = |model: &Model| match Machine::new(model, budget).ok()?.decide(&word.over(model.alphabet()), budget) {
        run::Outcome::Accepted => Some(true),
        run::Outcome::Rejected(_) => Some(false),
        run::Outcome::Unknown => None,
    };
    let (first, second) = (accepts(models[0])?, accepts(models[1])?);
    (first != second).then_some(usize::from(second))
}
