//! The removal of ε-rules: each rule gets its variants without some of its nullable variables.
//!
//! A rule with k of them has 2ᵏ variants, so long rules are cut first and the result stays linear.

use super::draft::Draft;
use super::{Cfg, Form, Letter, Pass, Record};
use crate::words::{Budget, Exhausted, Id};

/// The most nullable variables that stay in one rule.
const MAX_NULLABLE: usize = 4;

/// The only ε-rule left, if ε is in the language, is that of a start variable that is on no right side.
/// The result has no useless variable.
pub fn remove_epsilon(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    Record::default().remove_epsilon(cfg, budget)
}

impl Record {
    pub fn remove_epsilon(&mut self, cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
        let cfg = self.trim(cfg);
        let cfg = self.finish(Pass::Cut, &cfg, cut_long_rules(&cfg, budget)?, cfg.start());
        let is_nullable = nullable_letters(&cfg);
        let mut draft = Draft::like(&cfg, budget);
        let mut start = cfg.start();
        let has_epsilon = is_nullable(&Letter::Variable(start));
        if has_epsilon && cfg.rules().iter().any(|rule| rule.body.contains(&Letter::Variable(start))) {
            start = draft.fresh("S0")?;
            draft.add(start, [Letter::Variable(cfg.start())])?;
        }
        for (id, rule) in cfg.numbered_rules() {
            let mut variants = variants(&rule.body, &is_nullable);
            variants.retain(|body| !body.is_empty() && body[..] != [Letter::Variable(rule.head)]);
            variants.into_iter().try_for_each(|body| draft.add_for(id, rule.head, body))?;
        }
        if has_epsilon {
            draft.add(start, [])?;
        }
        let free = self.finish(Pass::Epsilon, &cfg, draft, start);
        Ok(self.trim(&free))
    }
}

/// `body` without each choice of its nullable letters, of which the caller allows only a few.
pub fn variants(body: &[Letter], is_nullable: impl Fn(&Letter) -> bool) -> Vec<Form> {
    let mut variants = vec![Form::new()];
    for letter in body {
        let without = if is_nullable(letter) { variants.clone() } else { Vec::new() };
        variants.iter_mut().for_each(|variant| variant.push(*letter));
        variants.extend(without);
    }
    variants
}

fn nullable_letters(cfg: &Cfg) -> impl Fn(&Letter) -> bool + use<> {
    let nullable = cfg.nullable();
    move |letter| letter.variable().is_some_and(|variable| nullable[variable.index()].is_some())
}

/// Hands the end of a rule with too many nullable variables to a new variable, which may be nullable itself.
fn cut_long_rules<'a>(cfg: &Cfg, budget: &'a Budget) -> Result<Draft<'a>, Exhausted> {
    let is_nullable = nullable_letters(cfg);
    let mut draft = Draft::like(cfg, budget);
    for (id, rule) in cfg.numbered_rules() {
        let (mut head, mut body) = (rule.head, Form::new());
        let (mut taken, mut left) = (0, rule.body.iter().filter(|letter| is_nullable(letter)).count());
        for letter in &rule.body {
            if is_nullable(letter) {
                if taken + 1 == MAX_NULLABLE && left > 1 {
                    let rest = draft.helper()?;
                    draft.add_for(id, head, body.drain(..).chain([Letter::Variable(rest)]))?;
                    (head, taken) = (rest, 0);
                }
                (taken, left) = (taken + 1, left - 1);
            }
            body.push(*letter);
        }
        draft.add_for(id, head, body)?;
    }
    Ok(draft)
}
