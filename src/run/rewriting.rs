//! The steps of a grammar of type 1 or 0: any rule, wherever its left side stands.

use std::sync::Arc;

use super::{Configuration, Outcome, Rejection, Step};
use crate::context_free::{Grammar, Letter, Rewrite};
use crate::unrestricted::{Application, Deriver};
use crate::words::{Budget, Exhausted, Id, RuleId, Symbol};

pub(super) fn initial(grammar: &Grammar) -> Vec<Step> {
    let form = Arc::from([Letter::Variable(grammar.start)]);
    vec![Step { rule: None, to: Configuration::Rewritten { form, written: 0..0 } }]
}

/// By position, then by rule.
pub fn successors(grammar: &Grammar, form: &[Letter]) -> Vec<Step> {
    let all = (0..form.len()).flat_map(|at| RuleId::all(grammar.rules.len()).map(move |rule| Application { rule, at }));
    let fitting = all.filter(|step| form[step.at..].starts_with(&grammar.rules[step.rule.index()].left));
    fitting.map(|step| apply(grammar, form, step).1).collect()
}

pub(super) fn is_word(form: &[Letter], word: &[Symbol]) -> bool {
    form.iter().copied().eq(word.iter().map(|&symbol| Letter::Terminal(symbol)))
}

pub(super) fn decide(deriver: &Deriver, word: &[Symbol], budget: &Budget) -> Result<Outcome, Exhausted> {
    Ok(if deriver.derives(word, budget)? { Outcome::Accepted } else { Outcome::Rejected(Rejection::NoDerivation) })
}

/// `first` leads to `form`.
pub(super) fn computation(
    deriver: &Deriver,
    first: &Step,
    form: &Arc<[Letter]>,
    word: &[Symbol],
    budget: &Budget,
) -> Result<Vec<Step>, Exhausted> {
    let (mut steps, mut form) = (vec![first.clone()], form.clone());
    for application in deriver.derivation(&form, word, budget)?.steps {
        budget.spend(16 + 2 * form.len())?;
        let (next, step) = apply(deriver.grammar(), &form, application);
        form = next;
        steps.push(step);
    }
    Ok(steps)
}

fn apply(grammar: &Grammar, form: &[Letter], Application { rule, at }: Application) -> (Arc<[Letter]>, Step) {
    let Rewrite { left, right } = &grammar.rules[rule.index()];
    let form: Arc<[Letter]> = [&form[..at], right, &form[at + left.len()..]].concat().into();
    (form.clone(), Step { rule: Some(rule), to: Configuration::Rewritten { form, written: at..at + right.len() } })
}
