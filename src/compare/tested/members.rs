//! Long words that are likely to be in a language. Each `ladder` is the lengths to aim at, in rising order.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::context_free::{Cfg, Letter, Production, trim};
use crate::model::Model;
use crate::unrestricted::Deriver;
use crate::words::{Budget, Id, RuleId, Symbol, Word};

const WORDS_PER_LENGTH: usize = 4;
/// How many pairs of members are continued.
const MAX_PAIRS: usize = 8;

/// The blocks of equal symbols, with their lengths.
pub fn runs(word: &[Symbol]) -> Vec<(Symbol, usize)> {
    word.chunk_by(|one, other| one == other).map(|run| (run[0], run.len())).collect()
}

pub fn from_runs(runs: impl IntoIterator<Item = (Symbol, usize)>) -> Word {
    runs.into_iter().flat_map(|(symbol, count)| std::iter::repeat_n(symbol, count)).collect()
}

/// Words of the model, and those of its near misses that it knows itself. A Turing machine gives neither.
pub fn drawn(model: &Model, ladder: &[usize], rng: &mut Rng, budget: &Budget) -> [Vec<Word>; 2] {
    let longest = ladder.last().copied().unwrap_or(0);
    let lengths = ladder.iter().flat_map(|&length| [length; WORDS_PER_LENGTH]);
    let members = match model {
        Model::Tm(_) | Model::Transducer(_) => Vec::new(),
        Model::Set(set) => {
            let mut words = [Vec::new(), Vec::new()];
            for (length, share) in [(longest / 4, 3), (longest / 2, 2), (longest, 1)] {
                for sample in budget.at_most(budget.left() / share, |part| set.samples(length, rng.u64(..), part)) {
                    words[usize::from(!sample.member)].push(sample.word);
                }
            }
            return words;
        }
        Model::Grammar(grammar) => Deriver::new(grammar, budget).map_or(Vec::new(), |deriver| {
            lengths
                .filter_map(|length| budget.at_most(budget.left() / 16, |part| deriver.sample(length, rng, part)))
                .collect()
        }),
        _ => model.to_cfg(budget).map_or(Vec::new(), |cfg| {
            let cfg = trim(&cfg);
            let lowest = cfg.generating();
            lengths.filter_map(|length| derive(&cfg, &lowest, length, longest, rng, budget)).collect()
        }),
    };
    [members, Vec::new()]
}

/// Rewrites random variables by random rules until the form has about `length` letters, then by the `lowest` rules.
fn derive(
    cfg: &Cfg,
    lowest: &[Option<RuleId>],
    length: usize,
    longest: usize,
    rng: &mut Rng,
    budget: &Budget,
) -> Option<Word> {
    let mut form = vec![Letter::Variable(cfg.start())];
    let mut free_steps = 8 * length;
    while form.len() <= 2 * longest {
        let variables: Vec<_> = form.iter().enumerate().filter_map(|(at, own)| Some((at, own.variable()?))).collect();
        let Some(&(at, variable)) = rng.choice(&variables) else {
            return form.iter().map(|letter| letter.terminal()).collect();
        };
        let mut rules: Vec<&Production> = cfg.rules_of(variable).map(|(_, rule)| rule).collect();
        budget.spend(16 + form.len() + rules.len()).ok()?;
        free_steps = if form.len() - variables.len() / 2 < length { free_steps.saturating_sub(1) } else { 0 };
        // The last variable must not end the word early, and the others should not do so often.
        let goes_on = |rule: &&Production| rule.variables().next().is_some();
        if (variables.len() == 1 || rng.usize(..4) > 0) && rules.iter().any(goes_on) {
            rules.retain(goes_on);
        }
        let rule = if free_steps > 0 { rng.choice(rules)? } else { cfg.rule(lowest[variable.index()]?) };
        form.splice(at..=at, rule.body.iter().copied());
    }
    None
}

/// Guesses from short members alone, which is all that a Turing machine offers.
pub fn pumped(members: &[Word], ladder: &[usize], rng: &mut Rng, budget: &Budget) -> Vec<Word> {
    let members: Vec<&Word> = members.iter().filter(|word| !word.is_empty()).collect();
    let pairs = growing_pairs(&members);
    let mut words = Vec::new();
    for &length in ladder.iter().take_while(|&&length| budget.spend(32 * (4 + length)).is_ok()) {
        // ab and aabb are continued to aaabbb.
        for (shorter, longer) in &pairs {
            let times = length.saturating_sub(shorter.len()) / (longer.len() - shorter.len());
            let blocks = runs(shorter).into_iter().zip(runs(longer));
            words.push(from_runs(blocks.map(|((symbol, from), (_, to))| (symbol, from + times * (to - from)))));
        }
        let (Some(&word), Some(&other)) = (rng.choice(&members), rng.choice(&members)) else { break };
        // Repeating all symbols, or all but a mark, keeps mirror images, copies and equal counts.
        let times = length.div_ceil(word.len());
        for mark in [None, rng.choice(word).copied()] {
            words.push(from_runs(word.iter().map(|&symbol| (symbol, if Some(symbol) == mark { 1 } else { times }))));
        }
        words.push([word.repeat(length.saturating_sub(other.len()).div_ceil(word.len())), other.clone()].concat());
    }
    words
}

/// The first pairs of members with the same blocks, none of them shorter in the second.
fn growing_pairs<'a>(members: &[&'a Word]) -> Vec<(&'a Word, &'a Word)> {
    let mut last_like: BTreeMap<Word, &Word> = BTreeMap::new();
    let pair = |&longer: &&'a Word| {
        let blocks = runs(longer);
        let shorter = last_like.insert(blocks.iter().map(|&(symbol, _)| symbol).collect(), longer)?;
        let grows = runs(shorter).iter().zip(&blocks).all(|(from, to)| from.1 <= to.1);
        (grows && shorter.len() < longer.len()).then_some((shorter, longer))
    };
    members.iter().filter_map(pair).take(MAX_PAIRS).collect()
}
