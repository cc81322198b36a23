//! Grammars that are the same up to the names of their variables, repeated variables included.
//!
//! Soundness: the variables of both grammars are put into classes such that two in one class have
//! the same set of right sides, once each variable is replaced by its class. By induction on its
//! height, a parse tree of one is then a parse tree of the other with the variables renamed.

use rustc_hash::FxHashMap;

use crate::context_free::{Cfg, Form, Letter, Variable};
use crate::words::{Budget, Exhausted, Id};

pub fn equal(left: &Cfg, right: &Cfg, budget: &Budget) -> bool {
    starts_match([left, right], budget) == Ok(true)
}

/// Refines one class of all variables until it is stable, or the start variables part.
fn starts_match(grammars: [&Cfg; 2], budget: &Budget) -> Result<bool, Exhausted> {
    let mut classes = grammars.map(|cfg| vec![Variable::default(); cfg.variables().len()]);
    let mut count = 1;
    loop {
        let mut known: FxHashMap<Vec<Form>, Variable> = FxHashMap::default();
        for (cfg, class) in grammars.iter().zip(&mut classes) {
            budget.spend(8 * (cfg.size() + class.len()))?;
            let renamed = |letter: &Letter| letter.variable().map_or(*letter, |old| Letter::Variable(class[old.index()]));
            let refined = cfg.variables().ids().map(|head| {
                let mut bodies: Vec<Form> =
                    cfg.rules_of(head).map(|(_, rule)| rule.body.iter().map(renamed).collect()).collect();
                bodies.sort_unstable();
                bodies.dedup();
                let next = Variable::new(known.len());
                *known.entry(bodies).or_insert(next)
            });
            *class = refined.collect();
        }
        if classes[0][grammars[0].start().index()] != classes[1][grammars[1].start().index()] {
            return Ok(false);
        }
        if std::mem::replace(&mut count, known.len()) == known.len() {
            return Ok(true);
        }
    }
}
