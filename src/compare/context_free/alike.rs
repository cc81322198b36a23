//! Symbols that no rule tells apart, such as the ten digits, are searched as one.
//!
//! If every rule stays a rule when one `a` in it is changed to `b` or back, then so does every word
//! stay a word. So the first word on which two such grammars differ has only the earlier of the two.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::context_free::{Cfg, Letter, Production};
use crate::words::Id;

/// Both grammars, without the rules that use a symbol like an earlier one.
pub fn without_alike_symbols(grammars: [&Cfg; 2]) -> [Cfg; 2] {
    // Each place in a rule is named by the grammar, the head and the letters before and after it.
    let mut places = vec![Vec::new(); grammars[0].alphabet().len()];
    let mut sequences = FxHashMap::default();
    for (side, cfg) in grammars.into_iter().enumerate() {
        for rule in cfg.rules() {
            let before = number_prefixes(rule.body.iter(), &mut sequences);
            let after = number_prefixes(rule.body.iter().rev(), &mut sequences);
            for (at, letter) in rule.body.iter().enumerate() {
                if let Letter::Terminal(symbol) = letter {
                    places[symbol.index()].push((side, rule.head, before[at], after[rule.body.len() - 1 - at]));
                }
            }
        }
    }
    let mut seen = FxHashMap::default();
    let is_first = |(symbol, mut places): (usize, Vec<_>)| {
        places.sort_unstable();
        places.dedup();
        *seen.entry(places).or_insert(symbol) == symbol
    };
    let kept: Vec<bool> = places.into_iter().enumerate().map(is_first).collect();
    let is_kept =
        |rule: &&Production| rule.body.iter().filter_map(|letter| letter.terminal()).all(|symbol| kept[symbol.index()]);
    grammars.map(|cfg| {
        let rules = cfg.rules().iter().filter(is_kept).cloned().collect();
        Cfg::new(cfg.alphabet().clone(), cfg.variables().clone(), cfg.start(), rules)
    })
}

/// A number for each prefix, from the empty one on, that only equal sequences share.
fn number_prefixes<T: Hash + Eq>(
    items: impl Iterator<Item = T>,
    numbers: &mut FxHashMap<(usize, T), usize>,
) -> Vec<usize> {
    let (mut prefixes, mut last) = (vec![0], 0);
    for item in items {
        let new = numbers.len() + 1;
        last = *numbers.entry((last, item)).or_insert(new);
        prefixes.push(last);
    }
    prefixes
}
