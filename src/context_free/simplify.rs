//! A smaller grammar for the same language: variables are merged, or replaced by their right sides.

use super::draft::Draft;
use super::merge::{merge_alike, merge_unit_cycles};
use super::{Cfg, Form, Letter, Variable, trim};
use crate::words::{Budget, Exhausted, Id, Rows, RuleId};

/// A variable for one word of at most this length is replaced, however often it is used.
const SHORT_WORD: usize = 8;

/// What the first attempt at merging may spend for each letter of the grammar.
const QUICK_MERGE: u64 = 256;

/// The result has no useless variable. Ambiguity may get lost.
pub fn simplify(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut cfg = trim(cfg);
    // Inlining can hide that two variables are alike, but it shortens the long chains on which merging is slow.
    cfg = budget.at_most(QUICK_MERGE * cfg.size() as u64, |part| merge_alike(&cfg, part)).unwrap_or(cfg);
    loop {
        let before = cfg.variables().len();
        while let Some(smaller) = inline(&cfg, budget)? {
            cfg = smaller;
        }
        cfg = merge_unit_cycles(&cfg, budget)?;
        cfg = budget.at_most(budget.left() / 2, |part| merge_alike(&cfg, part)).unwrap_or(cfg);
        if cfg.variables().len() == before {
            return Ok(cfg);
        }
    }
}

/// One round of replacements, if there is any to make.
fn inline(cfg: &Cfg, budget: &Budget) -> Result<Option<Cfg>, Exhausted> {
    let chosen = choose(cfg);
    if !chosen.contains(&true) {
        return Ok(None);
    }
    let mut draft = Draft::like(cfg, budget);
    for rule in cfg.rules().iter().filter(|rule| !chosen[rule.head.index()]) {
        let mut bodies = vec![Form::new()];
        for &letter in &rule.body {
            let Some(variable) = letter.variable().filter(|variable| chosen[variable.index()]) else {
                bodies.iter_mut().for_each(|body| body.push(letter));
                continue;
            };
            let parts: Vec<&[Letter]> = cfg.rules_of(variable).map(|(_, own)| &own.body[..]).collect();
            if let [part] = parts[..] {
                bodies.iter_mut().for_each(|body| body.extend_from_slice(part));
            } else {
                let pairs = bodies.iter().flat_map(|body| parts.iter().map(move |part| body.iter().chain(*part)));
                bodies = pairs.map(|letters| letters.copied().collect()).collect();
            }
        }
        bodies.into_iter().try_for_each(|body| draft.add(rule.head, body))?;
    }
    Ok(Some(trim(&draft.finish(cfg.start()))))
}

/// Variables worth replacing, none of which is in a rule of another. Each rule has at most one with
/// several right sides, so that they do not multiply.
fn choose(cfg: &Cfg) -> Vec<bool> {
    let rules = RuleId::all(cfg.rules().len());
    let uses = rules.flat_map(|id| cfg.rule(id).variables().map(move |variable| (variable.index(), id)));
    let uses = Rows::group(cfg.variables().len(), uses);
    let (mut chosen, mut multiplied) = (vec![false; uses.len()], vec![false; cfg.rules().len()]);
    for variable in cfg.variables().ids().filter(|&variable| variable != cfg.start()) {
        let (own, uses) = (cfg.rules_of(variable).map(|(_, rule)| rule), uses.row(variable.index()));
        let mut neighbours =
            own.clone().flat_map(|rule| rule.variables()).chain(uses.iter().map(|&id| cfg.rule(id).head));
        if neighbours.any(|other: Variable| other == variable || chosen[other.index()]) {
            continue;
        }
        chosen[variable.index()] = match (&own.collect::<Vec<_>>()[..], uses) {
            ([only], _) => {
                let length = only.body.len();
                let is_short_word = length <= SHORT_WORD && only.variables().next().is_none();
                is_short_word || uses.len() * length <= uses.len() + length + 1
            }
            (several, &[user]) => {
                let length = cfg.rule(user).body.len();
                several.len() * (length - 1) <= length + 1 && !std::mem::replace(&mut multiplied[user.index()], true)
            }
            _ => false,
        };
    }
    chosen
}
