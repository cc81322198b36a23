//! Groups the splits of a word into the few cases of a proof.

use std::collections::{BTreeMap, BTreeSet};

use super::search::USUAL;
use super::{Broken, Language, Split};
use crate::words::{Budget, Exhausted, Symbol};

/// Splits whose pumped parts hold the same symbols, and that one i leads out of the language.
#[derive(Clone, Debug)]
pub struct Case {
    pub symbols: BTreeSet<Symbol>,
    /// The values of |vx|, if the splits with these symbols need more than one i.
    pub sizes: Option<BTreeSet<usize>>,
    pub count: usize,
    pub example: Split,
    pub i: usize,
}

/// Where no usual i serves all splits of a kind, the player's `own` may, as p + 1 does for the primes.
pub fn cases(
    language: &Language,
    word: &[Symbol],
    all: &[Broken],
    own: usize,
    budget: &Budget,
) -> Result<Vec<Case>, Exhausted> {
    let serves = |kind: &[&Broken]| {
        let mut stays = kind.iter().map(|broken| language.contains(&broken.split.pump(word, own), budget));
        stays.find(|stays| *stays != Ok(false)).unwrap_or(Ok(false)).map(|stays| !stays)
    };
    let mut kinds = BTreeMap::<BTreeSet<Symbol>, Vec<&Broken>>::new();
    for broken in all {
        let [_, v, _, x, _] = broken.split.parts(word);
        kinds.entry(v.iter().chain(x).copied().collect()).or_default().push(broken);
    }
    let mut cases = Vec::new();
    for (symbols, kind) in kinds {
        let common = (0..USUAL.len()).find(|&at| kind.iter().all(|broken| broken.usual[at])).map(|at| USUAL[at]);
        let common = match common {
            None if own <= word.len() + 2 && serves(&kind)? => Some(own),
            usual => usual,
        };
        let mut groups = BTreeMap::<usize, Vec<&Broken>>::new();
        kind.into_iter().for_each(|broken| groups.entry(common.unwrap_or(broken.i)).or_default().push(broken));
        let is_divided = groups.len() > 1;
        cases.extend(groups.into_iter().map(|(i, group)| Case {
            symbols: symbols.clone(),
            sizes: is_divided.then(|| group.iter().map(|broken| broken.split.size()).collect()),
            count: group.iter().map(|broken| broken.count).sum(),
            example: group[0].split,
            i,
        }));
    }
    Ok(cases)
}
