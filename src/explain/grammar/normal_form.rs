//! The clean-ups and the two normal forms.

use super::{Script, Worked};
use crate::context_free::{Cfg, Grammar, Record, Shape, simplify, trim};
use crate::locale::phrase;
use crate::words::{Budget, Exhausted};

/// Substitution is given up for left corners when a grammar gets more rules.
const MOST_SUBSTITUTED: usize = 80;

fn recorded(budget: &Budget, work: impl FnOnce(&mut Record) -> Result<Cfg, Exhausted>) -> Worked {
    let (mut record, mut script) = (Record::kept(), Script::new(budget));
    let result = work(&mut record)?;
    script.passes(&record)?;
    script.finish(result)
}

pub fn trimmed(cfg: &Cfg, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), trim(cfg));
    script.useless(cfg, &result)?;
    script.finish(result)
}

pub fn epsilon_free(cfg: &Cfg, budget: &Budget) -> Worked {
    recorded(budget, |record| record.remove_epsilon(cfg, budget))
}

pub fn unit_free(cfg: &Cfg, budget: &Budget) -> Worked {
    recorded(budget, |record| record.remove_units(cfg, budget))
}

pub fn chomsky(cfg: &Cfg, budget: &Budget) -> Worked {
    recorded(budget, |record| record.chomsky(cfg, budget))
}

pub fn simplified(cfg: &Cfg, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), simplify(cfg, budget)?);
    if result.size() != cfg.size() {
        script.change(phrase!("cleanup-simplified"), cfg, &result)?;
    }
    script.finish(result)
}

/// By the textbook's substitutions where they stay small, and else by left corners.
pub fn greibach(cfg: &Cfg, budget: &Budget) -> Worked {
    if Grammar::from(cfg).violation(Shape::Gnf).is_none() {
        return Script::new(budget).finish(cfg.clone());
    }
    let mut textbook = Record::kept();
    match budget.at_most(Budget::LIVE, |part| textbook.greibach_by_substitution(cfg, MOST_SUBSTITUTED, part)) {
        Ok(Some(result)) => {
            let mut script = Script::new(budget);
            script.passes(&textbook)?;
            script.finish(result)
        }
        _ => recorded(budget, |record| record.greibach(cfg, budget)),
    }
}
