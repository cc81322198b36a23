//! Worked constructions on context-free grammars and pushdown automata.

mod acceptance;
mod closure;
mod cyk;
mod normal_form;
mod passes;
mod pushdown;
mod rounds;
#[cfg(test)]
mod tests;

pub use acceptance::accepting_by;
pub use closure::{concatenation, reversal, star, union, with_regular};
pub use cyk::chart;
pub use normal_form::{chomsky, epsilon_free, greibach, simplified, trimmed, unit_free};
pub use pushdown::{from_greibach, top_down, triples};

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::Exhibit;
use super::script::{LETTER_COST, Script, Worked};
use crate::context_free::{Cfg, Letter, Pda, PdaRule, Production, Variable};
use crate::locale::Phrase;
use crate::notation::{self, show_form, show_pda_rule};
use crate::words::{Exhausted, Id, RuleId};

/// A sentence lists no more rules or names. The exhibits have them all.
const MOST_LISTED: usize = 10;

impl Script<'_> {
    /// One grammar becomes another. On each side the rules are marked that the other lacks.
    fn change(&mut self, sentence: Phrase, before: &Cfg, after: &Cfg) -> Result<(), Exhausted> {
        self.step(sentence, vec![novelty(before, after)], vec![novelty(after, before)])
    }
}

fn marked(cfg: &Cfg, is_marked: impl Fn(&Production) -> bool) -> Exhibit {
    let rules = cfg.numbered_rules().filter(|(_, rule)| is_marked(rule)).map(|(id, _)| id);
    Exhibit::marked_object(cfg.clone(), rules.collect(), Vec::new())
}

fn marked_pda(pda: &Pda, is_marked: impl Fn(usize, &PdaRule) -> bool) -> Exhibit {
    let rules = pda.rules.iter().enumerate().filter(|&(id, rule)| is_marked(id, rule)).map(|(id, _)| RuleId::new(id));
    Exhibit::marked_object(pda.clone(), rules.collect(), Vec::new())
}

/// The rules of `cfg` that `other` lacks. The two may number their variables differently.
fn lacking<'a>(cfg: &'a Cfg, other: &Cfg) -> Vec<&'a Production> {
    let known: FxHashSet<String> = other.rules().iter().map(|rule| show_rule(other, rule)).collect();
    cfg.rules().iter().filter(|rule| !known.contains(&show_rule(cfg, rule))).collect()
}

fn novelty(cfg: &Cfg, other: &Cfg) -> Exhibit {
    let new: FxHashSet<&Production> = lacking(cfg, other).into_iter().collect();
    marked(cfg, |rule| new.contains(rule))
}

fn listed(items: impl IntoIterator<Item = String>, between: &str) -> String {
    let mut items: Vec<String> = items.into_iter().take(MOST_LISTED + 1).collect();
    items.iter_mut().skip(MOST_LISTED).for_each(|item| *item = "…".into());
    items.join(between)
}

fn show_rule(cfg: &Cfg, rule: &Production) -> String {
    notation::show_rule(cfg.alphabet(), cfg.variables(), &[Letter::Variable(rule.head)], &rule.body)
}

/// `S → aSb | ab; A → a`
fn show_rules<'a>(cfg: &Cfg, rules: impl IntoIterator<Item = &'a Production>) -> String {
    let mut sides: IndexMap<Variable, Vec<String>> = IndexMap::new();
    for rule in rules {
        sides.entry(rule.head).or_default().push(show_form(cfg.alphabet(), cfg.variables(), &rule.body));
    }
    let line = |(head, sides)| format!("{} → {}", cfg.variables().name(head), listed(sides, " | "));
    listed(sides.into_iter().map(line), "; ")
}

fn show_moves<'a>(pda: &Pda, rules: impl IntoIterator<Item = &'a PdaRule>) -> String {
    listed(rules.into_iter().map(|rule| format!("({})", show_pda_rule(pda, rule))), ", ")
}

/// `{A, B}` or `∅`
fn show_set(cfg: &Cfg, variables: impl IntoIterator<Item = Variable>) -> String {
    match listed(variables.into_iter().map(|variable| cfg.variables().name(variable).to_owned()), ", ") {
        names if names.is_empty() => "∅".into(),
        names => format!("{{{names}}}"),
    }
}
