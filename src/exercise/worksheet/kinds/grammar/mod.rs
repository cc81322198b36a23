//! The worksheets on context-free grammars: clean-ups, normal forms and CYK.

pub mod cyk;
pub mod normal_form;
pub mod nullable;
mod random;
mod rounds;
mod sides;
mod stage;
#[cfg(test)]
mod tests;
pub mod units;
pub mod useless;

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::context_free::{Cfg, Letter, Production, Variable};
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Field, Given, Input, Judgement, Section};
use crate::locale::{Phrase, phrase};
use crate::notation;

type Variables = BTreeSet<Variable>;

const MOST_VARIABLES: usize = 20;
const MOST_RULES: usize = 60;
/// A right side of this length has up to 256 variants without nullable variables.
const LONGEST_SIDE: usize = 8;

fn read_grammar(given: Given) -> Option<Arc<Cfg>> {
    let cfg = given.cfg("grammar")?;
    given.at_most("grammar", cfg.variables().len(), MOST_VARIABLES)?;
    given.at_most("grammar", cfg.rules().len(), MOST_RULES)?;
    given.at_most("grammar", cfg.rules().iter().map(|rule| rule.body.len()).max().unwrap_or(0), LONGEST_SIDE)?;
    Some(cfg)
}

fn show_rule(cfg: &Cfg, rule: &Production) -> String {
    notation::show_rule(cfg.alphabet(), cfg.variables(), &[Letter::Variable(rule.head)], &rule.body)
}

/// An entry is right if it is the `truth`, and else is measured by what the learner's `own` earlier entries give.
fn judge<T: PartialEq>(written: &Read<T>, truth: &T, own: &T, reason: impl FnOnce(&T) -> Phrase) -> Judgement {
    match written {
        Err(fault) => fault.clone(),
        Ok(value) if value == truth => Judgement::Right,
        Ok(value) if value == own => Judgement::Follows,
        Ok(value) => Judgement::Wrong(reason(value)),
    }
}

/// One value in every place shows no work, so nothing counts as following from it.
fn is_blind<'a, T: PartialEq + 'a>(entries: impl IntoIterator<Item = &'a Read<T>>) -> bool {
    let values: Vec<&T> = entries.into_iter().flatten().collect();
    values.len() > 1 && values.windows(2).all(|pair| pair[0] == pair[1])
}

fn yes_or_no(key: &str, prompt: Phrase) -> Section {
    let options = vec![("yes".into(), phrase!("grammars-yes")), ("no".into(), phrase!("grammars-no"))];
    Section::Question { prompt, field: Field { key: key.into(), input: Input::Choice { options, several: false } } }
}

fn read_yes(answer: &Answer, key: &str) -> Read<bool> {
    match answer.filled(key)?.to_lowercase().trim_end_matches('.') {
        "yes" | "y" | "ja" | "j" | "true" => Ok(true),
        "no" | "n" | "nein" | "false" => Ok(false),
        _ => Err(Judgement::Unreadable(phrase!("grammars-yes-or-no"))),
    }
}

fn show_yes(holds: bool) -> &'static str {
    if holds { "yes" } else { "no" }
}
