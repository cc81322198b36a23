//! Sentential forms, and leftmost and rightmost derivations.

use super::{Configuration, Outcome, Rejection, Stack, Step};
use crate::context_free::{Cfg, Form, Letter, Membership, Parser, Side, Variable};
use crate::words::{Budget, Exhausted, RuleId, Symbol};

const STEP_COST: usize = 48;
const LETTER_COST: usize = 48;

/// A form, cut at the variable that is rewritten next. It shares its letters with the form before it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sentential {
    side: Side,
    /// The terminals between that variable and the form's end on `side`, the nearest on top.
    done: Stack<Symbol>,
    /// That variable, on top of all other letters.
    rest: Stack<Letter>,
}

impl Sentential {
    pub(super) fn new(start: Variable, side: Side) -> Self {
        Self { side, done: Stack::default(), rest: Stack::default().with(Letter::Variable(start)) }
    }

    pub fn letters(&self) -> Form {
        let mut letters: Form = self.done.iter().map(Letter::Terminal).collect();
        letters.reverse();
        letters.extend(self.rest.iter());
        if self.side == Side::Rightmost {
            letters.reverse();
        }
        letters
    }

    /// The variable that the next rule rewrites, with its place in [`Self::letters`].
    pub fn next_variable(&self) -> Option<(usize, Variable)> {
        let variable = self.rest.split()?.0.variable()?;
        Some((if self.side == Side::Leftmost { self.done.len() } else { self.rest.len() - 1 }, variable))
    }

    /// How many terminals no rule can move any more.
    pub(super) fn settled(&self) -> usize {
        self.done.len()
    }

    pub(super) fn is_word(&self, word: &[Symbol]) -> bool {
        self.rest.is_empty()
            && match self.side {
                Side::Leftmost => self.done.iter().eq(word.iter().rev().copied()),
                Side::Rightmost => self.done.iter().eq(word.iter().copied()),
            }
    }

    pub(super) fn successors(&self, cfg: &Cfg) -> Vec<Step> {
        let rules = self.next_variable().into_iter().flat_map(|(_, variable)| cfg.rules_of(variable));
        rules.map(|(id, rule)| Step { rule: Some(id), to: Configuration::Form(self.rewrite(&rule.body)) }).collect()
    }

    /// This form, and those that the rules lead to.
    pub(super) fn derive(mut self, cfg: &Cfg, rules: &[RuleId]) -> Vec<Step> {
        let mut steps = vec![Step { rule: None, to: Configuration::Form(self.clone()) }];
        for &rule in rules {
            self = self.rewrite(&cfg.rule(rule).body);
            steps.push(Step { rule: Some(rule), to: Configuration::Form(self.clone()) });
        }
        steps
    }

    pub(super) fn computation(
        &self,
        parser: &Parser,
        word: &[Symbol],
        budget: &Budget,
    ) -> Result<Vec<Step>, Exhausted> {
        let rules = parser.derivation(&self.letters(), word, self.side, budget)?;
        rules
            .iter()
            .try_for_each(|&rule| budget.spend(STEP_COST + LETTER_COST * parser.cfg().rule(rule).body.len()))?;
        Ok(self.clone().derive(parser.cfg(), &rules))
    }

    fn rewrite(&self, body: &[Letter]) -> Self {
        let below = self.rest.split().map(|(_, below)| below.clone()).unwrap_or_default();
        let mut rest = match self.side {
            Side::Leftmost => below.with_word(body),
            Side::Rightmost => body.iter().copied().fold(below, Stack::with),
        };
        let mut done = self.done.clone();
        while let Some((Letter::Terminal(symbol), below)) = rest.split() {
            (done, rest) = (done.with(symbol), below.clone());
        }
        Self { side: self.side, done, rest }
    }
}

pub(super) fn decide(parser: &Parser, word: &[Symbol], budget: &Budget) -> Result<Outcome, Exhausted> {
    Ok(Outcome::Rejected(match parser.membership(word, budget)? {
        Membership::Member => return Ok(Outcome::Accepted),
        Membership::EmptyLanguage => Rejection::EmptyLanguage,
        Membership::ViablePrefix(read) if read == word.len() => Rejection::OnlyAPrefix,
        Membership::ViablePrefix(read) => Rejection::NoWordStartsWith { read },
    }))
}
