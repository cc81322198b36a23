//! The shortest words of a grammar's variables, and the shortest words that use a given rule.

use crate::context_free::{Cfg, Form, Letter};
use crate::words::{Budget, Exhausted, Id, RuleId, Word};

/// The length of the shortest word of what derives none. Sums stop here too.
const ENDLESS: usize = usize::MAX;

pub struct Shortest<'a> {
    cfg: &'a Cfg,
    /// By variable: the length of a shortest word, and its first rule.
    inner: Vec<(usize, RuleId)>,
}

impl<'a> Shortest<'a> {
    pub fn new(cfg: &'a Cfg, budget: &Budget) -> Result<Self, Exhausted> {
        let mut shortest = Self { cfg, inner: vec![(ENDLESS, RuleId::default()); cfg.variables().len()] };
        let mut changed = true;
        while std::mem::take(&mut changed) {
            budget.spend(cfg.size())?;
            // Rules are mostly written from the top down.
            for (id, rule) in cfg.rules().iter().enumerate().rev() {
                let length = shortest.length(&rule.body);
                if length < shortest.inner[rule.head.index()].0 {
                    (shortest.inner[rule.head.index()], changed) = ((length, RuleId::new(id)), true);
                }
            }
        }
        Ok(shortest)
    }

    /// The length of a shortest word that `form` derives.
    pub fn length(&self, form: &[Letter]) -> usize {
        let length = |letter: &Letter| letter.variable().map_or(1, |variable| self.inner[variable.index()].0);
        form.iter().map(length).fold(0, usize::saturating_add)
    }

    /// A shortest word of a form that derives one.
    pub fn word(&self, form: &[Letter], budget: &Budget) -> Result<Word, Exhausted> {
        budget.spend(self.length(form).saturating_mul(16))?;
        let (mut word, mut stack) = (Word::new(), Vec::from_iter(form.iter().rev()));
        while let Some(letter) = stack.pop() {
            budget.spend(2)?;
            match letter {
                Letter::Terminal(symbol) => word.push(*symbol),
                Letter::Variable(variable) => match self.inner[variable.index()] {
                    (0, _) => {}
                    (_, rule) => stack.extend(self.cfg.rule(rule).body.iter().rev()),
                },
            }
        }
        Ok(word)
    }

    /// For each rule of a trimmed grammar that no word of up to `length` symbols uses, a shortest that does.
    pub fn through_late_rules(&self, length: usize, budget: &Budget) -> Result<Vec<Word>, Exhausted> {
        let outer = self.surroundings(budget)?;
        let mut words = Vec::new();
        for rule in self.cfg.rules() {
            if outer[rule.head.index()].0.saturating_add(self.length(&rule.body)) > length {
                let (mut form, mut head) = (rule.body.clone(), rule.head);
                while let (_, Some((above, at))) = outer[head.index()] {
                    let above = self.cfg.rule(above);
                    form = Form::from_vec([&above.body[..at], &form[..], &above.body[at + 1..]].concat());
                    head = above.head;
                    budget.spend(form.len())?;
                }
                words.push(self.word(&form, budget)?);
            }
        }
        Ok(words)
    }

    /// By variable: the fewest symbols around it in a derivation, and the place in a rule that it then has.
    fn surroundings(&self, budget: &Budget) -> Result<Vec<(usize, Option<Place>)>, Exhausted> {
        let mut outer = vec![(ENDLESS, None); self.inner.len()];
        outer[self.cfg.start().index()].0 = 0;
        let mut changed = true;
        while std::mem::take(&mut changed) {
            budget.spend(2 * self.cfg.size())?;
            for (id, rule) in self.cfg.rules().iter().enumerate() {
                let whole = outer[rule.head.index()].0.saturating_add(self.length(&rule.body));
                let variables = rule.body.iter().enumerate().filter_map(|(at, letter)| Some((at, letter.variable()?)));
                for (at, variable) in variables.filter(|_| whole < ENDLESS) {
                    let around = whole - self.inner[variable.index()].0;
                    if around < outer[variable.index()].0 {
                        (outer[variable.index()], changed) = ((around, Some((RuleId::new(id), at))), true);
                    }
                }
            }
        }
        Ok(outer)
    }
}

/// A rule, and a position in its right side.
type Place = (RuleId, usize);
