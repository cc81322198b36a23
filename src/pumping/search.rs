//! Goes through the splits of one word: can each be pumped out of the language?

use rustc_hash::FxHashMap;

use super::language::after;
use super::{Language, Lemma, MarkedWord, Split};
use crate::context_free::{Letter, Side, Tree};
use crate::regular::Dfa;
use crate::words::{Budget, Exhausted, Symbol};

/// The values of i that a person tries first, in that order.
pub(super) const USUAL: [usize; 3] = [2, 0, 3];
/// Every split is tried at least up to this i, and to |z| + 2, which the arguments by primes and by n! need.
const LEAST_TRIED: usize = 16;
/// More states are not gone through for a proof.
const MOST_STATES: usize = 200;

/// Why a split stays in the language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Why {
    /// v, and x too, leads from a state of the minimal DFA back to it.
    Loop,
    /// It does for each i up to the number of states, after which the states only repeat.
    States(usize),
    /// A parse tree has this variable above vwx, and again above w.
    Variable(String),
    /// No proof: it does for each i up to this.
    Tried(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fate {
    /// With this i.
    Leaves(usize),
    Stays(Why),
}

/// A split that can be pumped out.
#[derive(Clone, Debug)]
pub struct Broken {
    pub split: Split,
    /// How many legal splits it stands for, which all pump to the same words.
    pub count: usize,
    pub i: usize,
    /// For each of [`USUAL`], whether it was found to lead out.
    pub(super) usual: [bool; 3],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// One i for each split settles who wins.
    Verdict,
    /// The hardest split and the cases of a proof need all the usual ones.
    Cases,
}

#[derive(Clone, Debug)]
pub enum Survey {
    Pumps(Split, Why),
    /// All legal splits.
    Breaks(Vec<Broken>),
}

impl Broken {
    /// The one that the fewest usual values of i lead out of.
    pub fn hardest(all: &[Self]) -> Option<&Self> {
        let resistance = |it: &&Self| (it.usual.iter().filter(|&&out| !out).count(), it.i, it.split.size());
        all.iter().rev().max_by_key(resistance)
    }
}

/// `word` is in the language.
pub fn survey(
    language: &Language,
    lemma: Lemma,
    n: usize,
    word: &MarkedWord,
    depth: Depth,
    budget: &Budget,
) -> Result<Survey, Exhausted> {
    let symbols = &word.symbols;
    let (mut broken, mut known) = (Vec::<Broken>::new(), FxHashMap::<Split, usize>::default());
    for split in lemma.splits(n, word) {
        budget.spend(4 + word.marks.len() + symbols.len() / 8)?;
        let Some(split) = split else { continue };
        let index = *known.entry(split.normal(symbols)).or_insert(broken.len());
        if let Some(same) = broken.get_mut(index) {
            same.count += 1;
            continue;
        }
        let mut usual = [false; 3];
        for (leaves, i) in usual.iter_mut().zip(USUAL) {
            *leaves = !language.contains(&split.pump(symbols, i), budget)?;
            if *leaves && depth == Depth::Verdict {
                break;
            }
        }
        let first = USUAL.into_iter().zip(usual).find(|&(_, leaves)| leaves);
        match first.map_or_else(|| pump_on(language, symbols, split, budget), |(i, _)| Ok(Fate::Leaves(i)))? {
            Fate::Leaves(i) => broken.push(Broken { split, count: 1, i, usual }),
            Fate::Stays(why) => return Ok(Survey::Pumps(split, why)),
        }
    }
    Ok(Survey::Breaks(broken))
}

impl Survey {
    /// The same, with a split that has a proof in place of one that was only tried, if a parse tree shows one.
    pub fn proved(
        self,
        language: &Language,
        lemma: Lemma,
        n: usize,
        word: &MarkedWord,
        budget: &Budget,
    ) -> Result<Self, Exhausted> {
        if !matches!(self, Self::Pumps(_, Why::Tried(_))) {
            return Ok(self);
        }
        let mut found = repeated_variables(language, &word.symbols, budget)?.into_iter();
        Ok(found.find(|&(split, _)| lemma.allows(n, word, split)).map_or(self, |(split, why)| Self::Pumps(split, why)))
    }
}

/// `word` is in the language.
pub fn fate(language: &Language, word: &[Symbol], split: Split, budget: &Budget) -> Result<Fate, Exhausted> {
    for i in USUAL {
        if !language.contains(&split.pump(word, i), budget)? {
            return Ok(Fate::Leaves(i));
        }
    }
    let mut proofs = repeated_variables(language, word, budget)?.into_iter();
    match proofs.find(|(other, _)| other.normal(word) == split.normal(word)) {
        Some((_, why)) => Ok(Fate::Stays(why)),
        None => pump_on(language, word, split, budget),
    }
}

/// Goes on after the usual values of i.
fn pump_on(language: &Language, word: &[Symbol], split: Split, budget: &Budget) -> Result<Fate, Exhausted> {
    if language.dfa().is_some_and(|dfa| is_loop(dfa, word, split)) {
        return Ok(Fate::Stays(Why::Loop));
    }
    let states = language.dfa().map(Dfa::len).filter(|&states| states <= MOST_STATES);
    let most = LEAST_TRIED.max(word.len() + 2).max(states.unwrap_or(0));
    for i in 4..=most {
        if !language.contains(&split.pump(word, i), budget)? {
            return Ok(Fate::Leaves(i));
        }
    }
    let Split([.., c, d]) = split.tidied();
    Ok(Fate::Stays(states.filter(|_| c == d).map_or(Why::Tried(most), Why::States)))
}

fn is_loop(dfa: &Dfa, word: &[Symbol], split: Split) -> bool {
    let [a, b, c, d] = split.0.map(|cut| after(dfa, Dfa::START, &word[..cut]));
    a == b && c == d
}

/// The splits at a variable that stands below itself in a parse tree of the word.
fn repeated_variables(language: &Language, word: &[Symbol], budget: &Budget) -> Result<Vec<(Split, Why)>, Exhausted> {
    let Some(parser) = language.parser() else { return Ok(Vec::new()) };
    let cfg = parser.cfg();
    let rules = parser.derivation(&[Letter::Variable(cfg.start())], word, Side::Leftmost, budget)?;
    let nodes = Tree::from_derivation(cfg, Side::Leftmost, &rules).nodes(cfg);
    let (mut spans, mut read) = (Vec::new(), 0);
    for node in &nodes {
        let start = read;
        read += usize::from(node.letter.terminal().is_some());
        spans.push((start, read));
    }
    for (index, node) in nodes.iter().enumerate().rev() {
        spans[index].1 = node.children.last().map_or(spans[index].1, |&last| spans[last].1);
    }
    let mut found = Vec::new();
    for (node, &(b, c)) in nodes.iter().zip(&spans) {
        let Some(variable) = node.letter.variable() else { continue };
        for above in std::iter::successors(node.parent, |&above| nodes[above].parent) {
            budget.spend(4)?;
            let split = Split([spans[above].0, b, c, spans[above].1]);
            if nodes[above].letter == node.letter && split.size() > 0 {
                found.push((split.tidied(), Why::Variable(cfg.variables().name(variable).into())));
            }
        }
    }
    Ok(found)
}
