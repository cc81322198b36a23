//! A grammar under construction: it pays for its rules, drops repeats and keeps names apart.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Cfg, Letter, Production, Variable};
use crate::words::{Alphabet, Budget, Exhausted, Id, Names, RuleId};

/// The price of a rule or a name, beside its length.
const ENTRY_COST: usize = 64;

pub struct Draft<'a> {
    alphabet: Alphabet,
    variables: Names<Variable>,
    rules: IndexSet<Production, FxBuildHasher>,
    /// See [`Stage::origins`](super::Stage::origins).
    pub origins: Vec<(RuleId, RuleId)>,
    numbered: usize,
    budget: &'a Budget,
}

impl<'a> Draft<'a> {
    pub fn new(alphabet: &Alphabet, budget: &'a Budget) -> Self {
        Self {
            alphabet: alphabet.clone(),
            variables: Names::default(),
            rules: IndexSet::default(),
            origins: Vec::new(),
            numbered: 0,
            budget,
        }
    }

    /// With the terminals and variables of `cfg` under their ids, and no rules yet.
    pub fn like(cfg: &Cfg, budget: &'a Budget) -> Self {
        Self { variables: cfg.variables().clone(), ..Self::new(cfg.alphabet(), budget) }
    }

    /// A new variable, with a name near `wish` that no variable or terminal has.
    pub fn fresh(&mut self, wish: &str) -> Result<Variable, Exhausted> {
        self.budget.spend(ENTRY_COST + wish.len())?;
        Ok(match self.alphabet.contains(wish) {
            true => self.variables.fresh(&format!("{wish}'")),
            false => self.variables.fresh(wish),
        })
    }

    /// A new variable `X1`, `X2`, …
    pub fn helper(&mut self) -> Result<Variable, Exhausted> {
        loop {
            self.numbered += 1;
            let name = format!("X{}", self.numbered);
            if !self.variables.contains(&name) {
                return self.fresh(&name);
            }
        }
    }

    pub fn add(&mut self, head: Variable, body: impl IntoIterator<Item = Letter>) -> Result<(), Exhausted> {
        self.insert(Production::new(head, body)).map(drop)
    }

    /// Adds a rule that is made from the rule `origin` of the old grammar.
    pub fn add_for(
        &mut self,
        origin: RuleId,
        head: Variable,
        body: impl IntoIterator<Item = Letter>,
    ) -> Result<(), Exhausted> {
        let id = self.insert(Production::new(head, body))?;
        self.origins.push((origin, id));
        Ok(())
    }

    fn insert(&mut self, rule: Production) -> Result<RuleId, Exhausted> {
        self.budget.spend(ENTRY_COST + 8 * rule.body.len())?;
        Ok(RuleId::new(self.rules.insert_full(rule).0))
    }

    pub fn finish(self, start: Variable) -> Cfg {
        Cfg::new(self.alphabet, self.variables, start, self.rules.into_iter().collect())
    }
}
