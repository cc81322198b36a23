//! The removal of ε-rules: each rule gets its variants without some of its nullable variables.
//!
//! A rule with k of them has 2ᵏ variants, so long rules are cut first and the result stays linear.

use super::draft::Draft;
use super::{Cfg, Form, Letter, trim};
use crate::words::{Budget, Exhausted, Id};

/// The most nullable variables that stay in one rule.
const MAX_NULLABLE: usize = 4;

/// The only ε-rule left, if ε is in the language, is that of a start variable that is on no right side.
/// The result has no useless variable.
pub fn remove_epsilon(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let cfg = cut_long_rules(&trim(cfg), budget)?;
    let is_nullable = nullable_letters(&cfg);
    let mut draft = Draft::like(&cfg, budget);
    let mut start = cfg.start();
    let has_epsilon = is_nullable(&Letter::Variable(start));
    if has_epsilon && cfg.rules().iter().any(|rule| rule.body.contains(&Letter::Variable(start))) {
        start = draft.fresh("S0")?;
        draft.add(start, [Letter::Variable(cfg.start())])?;
    }
    for rule in cfg.rules() {
        let mut variants = vec![Form::new()];
        for letter in &rule.body {
            let without = if is_nullable(letter) { variants.clone() } else { Vec::new() };
            variants.iter_mut().for_each(|variant| variant.push(*letter));
            variants.extend(without);
        }
        variants.retain(|body| !body.is_empty() && body[..] != [Letter::Variable(rule.head)]);
        variants.into_iter().try_for_each(|body| draft.add(rule.head, body))?;
    }
    if has_epsilon {
        draft.add(start, [])?;
    }
    Ok(trim(&draft.finish(start)))
}

fn nullable_letters(cfg: &Cfg) -> impl Fn(&Letter) -> bool + use<> {
    let nullable = cfg.nullable();
    move |letter| letter.variable().is_some_and(|variable| nullable[variable.index()].is_some())
}

/// Hands the end of a rule with too many nullable variables to a new variable, which may be nullable itself.
fn cut_long_rules(cfg: &Cfg, budget: &Budget) -> Result<Cfg, Exhausted> {
    let is_nullable = nullable_letters(cfg);
    let mut draft = Draft::like(cfg, budget);
    for rule in cfg.rules() {
        let (mut head, mut body) = (rule.head, Form::new());
        let (mut taken, mut left) = (0, rule.body.iter().filter(|letter| is_nullable(letter)).count());
        for letter in &rule.body {
            if is_nullable(letter) {
                if taken + 1 == MAX_NULLABLE && left > 1 {
                    let rest = draft.helper()?;
                    draft.add(head, body.drain(..).chain([Letter::Variable(rest)]))?;
                    (head, taken) = (rest, 0);
                }
                (taken, left) = (taken + 1, left - 1);
            }
            body.push(*letter);
        }
        draft.add(head, body)?;
    }
    Ok(draft.finish(cfg.start()))
}
