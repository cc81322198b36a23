//! Chomsky normal form, in the textbook's four stages. The result is at most quadratic in size.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::draft::Draft;
use super::{Cfg, Letter, Variable, remove_epsilon, remove_units};
use crate::words::{Budget, Exhausted, Symbol};

pub fn chomsky(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let proper = remove_units(&remove_epsilon(cfg, budget)?, budget)?;
    split_long_rules(&wrap_terminals(&proper, 0, budget)?, budget)
}

/// In right sides of several letters, puts a variable `T_a → a` for each terminal past the first `kept`
/// letters. A variable that has just this rule already serves as well.
pub(super) fn wrap_terminals(cfg: &Cfg, kept: usize, budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut draft = Draft::like(cfg, budget);
    let mut wrappers: IndexMap<Symbol, Variable, FxBuildHasher> = IndexMap::default();
    for rule in cfg.rules() {
        if let ([Letter::Terminal(symbol)], None) = (&rule.body[..], cfg.rules_of(rule.head).nth(1)) {
            wrappers.entry(*symbol).or_insert(rule.head);
        }
    }
    for rule in cfg.rules() {
        let mut body = rule.body.clone();
        for letter in body.iter_mut().skip(kept).filter(|_| rule.body.len() > 1) {
            let Letter::Terminal(symbol) = *letter else { continue };
            if !wrappers.contains_key(&symbol) {
                wrappers.insert(symbol, draft.fresh(&wrapper_name(cfg.alphabet().name(symbol)))?);
            }
            *letter = Letter::Variable(wrappers[&symbol]);
        }
        draft.add(rule.head, body)?;
    }
    wrappers.into_iter().try_for_each(|(symbol, wrapper)| draft.add(wrapper, [Letter::Terminal(symbol)]))?;
    Ok(draft.finish(cfg.start()))
}

fn wrapper_name(terminal: &str) -> String {
    if terminal.chars().all(char::is_alphanumeric) { format!("T_{terminal}") } else { format!("T_{{{terminal}}}") }
}

/// `A → BCD` becomes `A → B X1` and `X1 → CD`. Rules that end alike share their new variables.
fn split_long_rules(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let mut draft = Draft::like(cfg, budget);
    let mut helpers: IndexMap<[Letter; 2], Variable, FxBuildHasher> = IndexMap::default();
    for rule in cfg.rules() {
        let mut body = rule.body.clone();
        while let [_, .., second, last] = body[..] {
            let pair = [second, last];
            if !helpers.contains_key(&pair) {
                helpers.insert(pair, draft.helper()?);
            }
            body.truncate(body.len() - 2);
            body.push(Letter::Variable(helpers[&pair]));
        }
        draft.add(rule.head, body)?;
    }
    helpers.into_iter().try_for_each(|(pair, helper)| draft.add(helper, pair))?;
    Ok(draft.finish(cfg.start()))
}
