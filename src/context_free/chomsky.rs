//! Chomsky normal form, in the textbook's four stages. The result is at most quadratic in size.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::draft::Draft;
use super::{Cfg, Letter, Pass, Record, Variable};
use crate::words::{Budget, Exhausted, RuleId, Symbol};

pub fn chomsky(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    Record::default().chomsky(cfg, budget)
}

impl Record {
    pub fn chomsky(&mut self, cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
        let proper = self.proper(cfg, budget)?;
        let wrapped = self.wrap_terminals(&proper, 0, budget)?;
        Ok(self.finish(Pass::Split, &wrapped, split_long_rules(&wrapped, budget)?, wrapped.start()))
    }

    /// In right sides of several letters, puts a variable `T_a → a` for each terminal past the first `kept`
    /// letters. A variable that has just this rule already serves as well.
    pub(super) fn wrap_terminals(&mut self, cfg: &Cfg, kept: usize, budget: &Budget) -> Result<Cfg, Exhausted> {
        let mut draft = Draft::like(cfg, budget);
        let mut wrappers: IndexMap<Symbol, (Variable, RuleId), FxBuildHasher> = IndexMap::default();
        for (id, rule) in cfg.numbered_rules() {
            if let ([Letter::Terminal(symbol)], None) = (&rule.body[..], cfg.rules_of(rule.head).nth(1)) {
                wrappers.entry(*symbol).or_insert((rule.head, id));
            }
        }
        for (id, rule) in cfg.numbered_rules() {
            let mut body = rule.body.clone();
            for letter in body.iter_mut().skip(kept).filter(|_| rule.body.len() > 1) {
                let Letter::Terminal(symbol) = *letter else { continue };
                if !wrappers.contains_key(&symbol) {
                    wrappers.insert(symbol, (draft.fresh(&wrapper_name(cfg.alphabet().name(symbol)))?, id));
                }
                *letter = Letter::Variable(wrappers[&symbol].0);
            }
            draft.add_for(id, rule.head, body)?;
        }
        wrappers
            .into_iter()
            .try_for_each(|(symbol, (wrapper, id))| draft.add_for(id, wrapper, [Letter::Terminal(symbol)]))?;
        Ok(self.finish(Pass::Wrap, cfg, draft, cfg.start()))
    }
}

fn wrapper_name(terminal: &str) -> String {
    if terminal.chars().all(char::is_alphanumeric) { format!("T_{terminal}") } else { format!("T_{{{terminal}}}") }
}

/// `A → BCD` becomes `A → B X1` and `X1 → CD`. Rules that end alike share their new variables.
fn split_long_rules<'a>(cfg: &Cfg, budget: &'a Budget) -> Result<Draft<'a>, Exhausted> {
    let mut draft = Draft::like(cfg, budget);
    let mut helpers: IndexMap<[Letter; 2], (Variable, RuleId), FxBuildHasher> = IndexMap::default();
    for (id, rule) in cfg.numbered_rules() {
        let mut body = rule.body.clone();
        while let [_, .., second, last] = body[..] {
            let pair = [second, last];
            if !helpers.contains_key(&pair) {
                helpers.insert(pair, (draft.helper()?, id));
            }
            body.truncate(body.len() - 2);
            body.push(Letter::Variable(helpers[&pair].0));
        }
        draft.add_for(id, rule.head, body)?;
    }
    helpers.into_iter().try_for_each(|(pair, (helper, id))| draft.add_for(id, helper, pair))?;
    Ok(draft)
}
