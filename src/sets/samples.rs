//! Long members of a set, and words that just miss it.
//!
//! A local search over the variables' values finds the members. It only proposes words: the
//! membership test labels each one.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::evaluate::Values;
use super::range::Range;
use super::translate::domains;
use super::{Builder, Condition, Piece, Regular, Relation, Set, Tree};
use crate::regular::Dfa;
use crate::words::{Budget, Exhausted, Id, State, Symbol, Word};

/// Searches for each length that is aimed at, and the changes that one search may try.
const SEARCHES: usize = 4;
const MAX_CHANGES: usize = 1500;
/// A word that is hard to decide must leave work for the others.
const WORK_PER_WORD: u64 = 2_000_000;
/// The distance of something undefined, or far too long.
const FAR: i128 = 1 << 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sample {
    pub word: Word,
    pub member: bool,
}

impl Set {
    /// Members and near misses of up to `max_length` symbols, shortest first and each once. If the
    /// budget ends early, those found until then.
    pub fn samples(&self, max_length: usize, seed: u64, budget: &Budget) -> Vec<Sample> {
        let (mut builders, symbols) = (Vec::new(), self.alphabet.len());
        gather(&self.tree, &mut builders);
        let builders: Vec<_> = builders
            .into_iter()
            .map(|builder| (builder, budget.at_most(budget.left() / 16, |part| domains(builder, symbols, part))))
            .collect();
        let mut rng = Rng::with_seed(seed);
        let mut labels = BTreeMap::new();
        let lengths = std::iter::successors(Some(max_length), |&length| (length > 6).then(|| length - length / 3));
        let lengths: Vec<usize> = lengths.collect();
        // Each round covers all lengths, so that a small budget still reaches the long words.
        'rounds: for length in (0..SEARCHES).flat_map(|_| lengths.iter().rev().copied()) {
            for (builder, domains) in &builders {
                let mut search = Search { builder, domains, symbols, length, max_length, rng: &mut rng, budget };
                let Ok(words) = search.words() else { break 'rounds };
                for word in words.into_iter().filter(|word| word.len() <= max_length) {
                    labels.entry((word.len(), word)).or_insert_with_key(|(_, word)| {
                        budget.at_most(WORK_PER_WORD, |part| self.contains(word, part))
                    });
                }
            }
        }
        labels.into_iter().filter_map(|((_, word), member)| Some(Sample { word, member: member.ok()? })).collect()
    }
}

fn gather<'a>(tree: &'a Tree, builders: &mut Vec<&'a Builder>) {
    match tree {
        Tree::Builder(builder) => builders.push(builder),
        Tree::Union(parts) | Tree::Intersection(parts) => parts.iter().for_each(|part| gather(part, builders)),
        Tree::Complement(of) => gather(of, builders),
    }
}

struct Search<'a, 'r> {
    builder: &'a Builder,
    /// For each word variable, a regular language that holds all its values.
    domains: &'a [Regular],
    symbols: usize,
    length: usize,
    max_length: usize,
    rng: &'r mut Rng,
    budget: &'a Budget,
}

impl<'a> Search<'a, '_> {
    /// Below `bound`, and the same on every platform.
    fn below(&mut self, bound: usize) -> usize {
        self.rng.u64(..bound.max(1) as u64) as usize
    }

    /// The best word that one search finds, and its neighbours.
    fn words(&mut self) -> Result<Vec<Word>, Exhausted> {
        let values = self.climb()?;
        let mut words = Vec::from_iter(self.spell(&self.builder.pattern, &values, None)?);
        for (index, piece) in self.builder.pattern.iter().enumerate() {
            for change in [-1, 1].into_iter().filter(|_| matches!(piece, Piece::Power(..))) {
                words.extend(self.spell(&self.builder.pattern, &values, Some((index, change)))?);
            }
        }
        for _ in 0..2 {
            let changed = self.change(&values)?;
            words.extend(self.spell(&self.builder.pattern, &changed, None)?);
        }
        if let Some(word) = words.first().cloned() {
            let (length, anywhere) = (word.len(), self.below(word.len()));
            for at in [0, (length / 2).saturating_sub(1), length / 2, length.saturating_sub(1), anywhere] {
                words.push(self.edit(word.clone(), at));
            }
        }
        self.budget.spend(words.iter().map(|word| 32 + 4 * word.len()).sum())?;
        Ok(words)
    }

    /// Starts at random, and keeps each change that leads no further from a member.
    fn climb(&mut self) -> Result<Values<'a>, Exhausted> {
        let mut best = Values::open(self.builder, self.budget);
        let share = self.length / self.builder.pattern.len().max(1);
        for index in 0..best.numbers.len() {
            // Variables at their least values are where answers most often go wrong.
            let is_small = best.numbers.len() > 1 && self.below(4) == 0;
            let value = if is_small { self.below(2) } else { share - self.below(share / 2 + 1) };
            best.numbers[index] = Range::exactly(value as i128);
        }
        for index in 0..best.words.len() {
            let length = share - self.below(share / 4 + 2).min(share);
            best.words[index] = Some(self.walk(&self.domains[index], length)?.into());
        }
        let mut least = self.cost(&best)?;
        for _ in 0..MAX_CHANGES {
            if least == (0, 0) || (best.numbers.is_empty() && best.words.is_empty()) {
                break;
            }
            let changed = self.change(&best)?;
            let cost = self.cost(&changed)?;
            if cost <= least {
                (best, least) = (changed, cost);
            }
        }
        Ok(best)
    }

    /// First how far the word is from fitting, then how far the condition is from holding.
    fn cost(&mut self, values: &Values<'a>) -> Result<(i128, i128), Exhausted> {
        let excess = match self.spell(&self.builder.pattern, values, None)? {
            Some(word) => word.len().saturating_sub(self.max_length) as i128,
            None => FAR + values.numbers.iter().map(|range| range.low).sum::<i128>(),
        };
        Ok((excess, distance(&self.builder.condition, true, values)?))
    }

    fn change(&mut self, values: &Values<'a>) -> Result<Values<'a>, Exhausted> {
        let mut values = values.clone();
        let (numbers, words) = (values.numbers.len(), values.words.len());
        self.budget.spend(32 + values.words.iter().flatten().map(|word| word.len()).sum::<usize>())?;
        let index = self.below(numbers + words);
        if let Some(Range { low: old, .. }) = values.numbers.get(index).copied() {
            let reach = 1 << self.below(6);
            let step = (1 + self.below(reach) as i128) * if self.rng.bool() { 1 } else { -1 };
            let (other, old_numbers) = (self.below(numbers), values.numbers.clone());
            let mut set = |index: usize, value: i128| values.numbers[index] = Range::exactly(value.max(0));
            match self.below(8) {
                0 => set(index, old / 2),
                1 => set(index, old_numbers[other].low),
                // Equations that already hold survive only if their variables move together.
                2 => (0..numbers).for_each(|index| set(index, old_numbers[index].low + step)),
                3 => [index, other].into_iter().for_each(|index| set(index, old_numbers[index].low + step)),
                _ => set(index, old + step),
            }
        } else if words > 0 {
            let index = index - numbers;
            let mut word = values.words[index].as_deref().unwrap_or_default().to_vec();
            let (at, other) = (self.below(word.len() + 1), self.below(words));
            let other = values.words[other].as_deref().unwrap_or_default();
            match self.below(12) {
                0 => word = self.walk(&self.domains[index], word.len())?,
                1 => word = other.to_vec(),
                2 => word = other.iter().rev().copied().collect(),
                3 => (0..word.len() / 2).zip((0..word.len()).rev()).for_each(|(from, to)| word[to] = word[from]),
                4 => word = other[..at.min(other.len())].to_vec(),
                5 => word = other[at.min(other.len())..].to_vec(),
                _ => word = self.edit(word, at),
            }
            values.words[index] = Some(word.into());
        }
        Ok(values)
    }

    /// Changes, drops, adds or swaps a symbol.
    fn edit(&mut self, mut word: Word, at: usize) -> Word {
        match self.below(5) {
            0 | 1 if at < word.len() && self.symbols > 1 => {
                word[at] = Symbol::new((word[at].index() + 1 + self.below(self.symbols - 1)) % self.symbols);
            }
            2 if at < word.len() => _ = word.remove(at),
            3 if at < word.len() => {
                let border = (at + 1..word.len()).find(|&next| word[next] != word[at]);
                border.into_iter().for_each(|next| word.swap(next - 1, next));
            }
            _ if self.symbols > 0 => word.insert(at.min(word.len()), Symbol::new(self.below(self.symbols))),
            _ => {}
        }
        word
    }

    /// A word of the pattern, with the exponent of one piece off by `slip`. `None` if it has none
    /// near the lengths that are wanted.
    fn spell(
        &mut self,
        pattern: &[Piece],
        values: &Values,
        slip: Option<(usize, i128)>,
    ) -> Result<Option<Word>, Exhausted> {
        let mut word = Word::new();
        for (index, piece) in pattern.iter().enumerate() {
            match piece {
                Piece::Regular(language) => {
                    let length = self.below(self.length.saturating_sub(word.len()) / pattern.len() + 2);
                    word.extend(self.walk(language, length)?);
                }
                Piece::Power(base, exponent) => {
                    let slip = slip.filter(|&(at, _)| at == index).map_or(0, |(_, slip)| slip);
                    let copies = values.point(exponent).ok().and_then(|copies| usize::try_from(copies + slip).ok());
                    let Some(copies) = copies.filter(|&copies| copies / 2 <= self.max_length) else { return Ok(None) };
                    for _ in 0..copies {
                        match self.spell(base, values, None)? {
                            Some(copy) if word.len() / 2 <= self.max_length => word.extend(copy),
                            _ => return Ok(None),
                        }
                    }
                }
                _ => word.extend(values.spell(std::slice::from_ref(piece)).map_err(|_| Exhausted)?.iter()),
            }
        }
        self.budget.spend(1 + word.len())?;
        Ok(Some(word))
    }

    /// A random word of the language: the longest up to `length`, or else the shortest.
    fn walk(&mut self, language: &Regular, length: usize) -> Result<Word, Exhausted> {
        let dfa = language.dfa();
        let start = Dfa::START.index();
        // For each number of symbols, the states from which so many lead to a final state.
        let mut able: Vec<Vec<bool>> = vec![State::all(dfa.len()).map(|state| dfa.is_final(state)).collect()];
        let mut chosen = able[0][start].then_some(0);
        while !language.is_empty() && (able.len() <= length || chosen.is_none()) {
            self.budget.spend(8 + dfa.len() * self.symbols)?;
            let last = &able[able.len() - 1];
            let next: Vec<bool> =
                State::all(dfa.len()).map(|from| dfa.row(from).iter().any(|to| last[to.index()])).collect();
            chosen = next[start].then_some(able.len()).or(chosen);
            able.push(next);
        }
        let (mut word, mut state) = (Word::new(), Dfa::START);
        for able in able[..chosen.unwrap_or(0)].iter().rev() {
            let mut moves = language.moves(state).filter(|(_, to)| able[to.index()]);
            let Some((symbol, to)) = moves.nth(self.below(moves.clone().count())) else { break };
            word.push(symbol);
            state = to;
        }
        Ok(word)
    }
}

/// Zero if the condition has the `wanted` truth, and else larger the further it is from that.
fn distance(condition: &Condition, wanted: bool, values: &Values) -> Result<i128, Exhausted> {
    Ok(match condition {
        Condition::Not(of) => distance(of, !wanted, values)?,
        Condition::All(parts) | Condition::Any(parts) => {
            let distances: Result<Vec<i128>, _> = parts.iter().map(|part| distance(part, wanted, values)).collect();
            match matches!(condition, Condition::All(_)) == wanted {
                true => distances?.into_iter().sum(),
                false => distances?.into_iter().min().unwrap_or(FAR),
            }
        }
        _ if values.truth(condition)? == Some(wanted) => 0,
        Condition::Compare(left, relation, right) => match (values.point(left), values.point(right)) {
            (Ok(left), Ok(right)) => {
                (left - right).abs().min(FAR) + i128::from(*relation != Relation::Equal || !wanted)
            }
            _ => FAR,
        },
        // More than a few steps of a count, so that the search does not trade it away.
        Condition::Prime(_) | Condition::Matches(..) => 16,
    })
}
