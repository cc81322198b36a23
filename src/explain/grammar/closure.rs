//! The operations under which the context-free languages are closed.

use super::{Script, Worked, listed, marked, marked_pda, show_moves, show_rules};
use crate::context_free::{Cfg, Pda, closure};
use crate::explain::{Exhibit, Step};
use crate::locale::{Phrase, phrase};
use crate::model::{Binary, Model, Refusal, Target, Unary};
use crate::words::{Budget, Exhausted};

pub fn union(first: &Cfg, second: &Cfg, budget: &Budget) -> Worked {
    let result = closure::union(first, second, budget)?;
    joined([first, second], result, budget, |rules| phrase!("joining-union", rules = rules))
}

pub fn concatenation(first: &Cfg, second: &Cfg, budget: &Budget) -> Worked {
    let result = closure::concatenation(first, second, budget)?;
    joined([first, second], result, budget, |rules| phrase!("joining-concatenation", rules = rules))
}

/// `result` has the variables of the first grammar, then those of the second, then its start.
fn joined([first, second]: [&Cfg; 2], result: Cfg, budget: &Budget, sentence: impl FnOnce(String) -> Phrase) -> Worked {
    let (mut script, start) = (Script::new(budget), result.start());
    let names = second.variables().iter().zip(result.variables().iter().skip(first.variables().len()));
    let (old, new): (Vec<String>, Vec<String>) =
        names.filter(|(old, new)| old != new).map(|(old, new)| (old.to_owned(), new.to_owned())).unzip();
    let apart = match old.is_empty() {
        true => phrase!("joining-apart"),
        false => phrase!("joining-renamed", old = listed(old, ", "), new = listed(new, ", ")),
    };
    let variables = result.variables().iter().take(result.variables().len() - 1).collect();
    let rules = result.rules().iter().filter(|rule| rule.head != start).cloned().collect();
    let both = Cfg::new(result.alphabet().clone(), variables, first.start(), rules);
    let operands = [first, second].map(|cfg| Exhibit::object(cfg.clone()));
    script.step(apart, operands, vec![Exhibit::object(both.clone())])?;
    script.change(sentence(start_rules(&result)), &both, &result)?;
    script.finish(result)
}

fn start_rules(cfg: &Cfg) -> String {
    show_rules(cfg, cfg.rules_of(cfg.start()).map(|(_, rule)| rule))
}

pub fn star(cfg: &Cfg, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), closure::star(cfg, budget)?);
    let sentence = phrase!("joining-star", rules = start_rules(&result), old = cfg.variables().name(cfg.start()));
    script.change(sentence, cfg, &result)?;
    script.finish(result)
}

pub fn reversal(cfg: &Cfg, budget: &Budget) -> Worked {
    let (mut script, result) = (Script::new(budget), closure::reversal(cfg));
    script.variables(&result, |head, rules| {
        let name = cfg.variables().name(head);
        let sentence = if rules.is_empty() {
            phrase!("joining-no-rules", name = name)
        } else {
            phrase!("joining-reversal", name = name, rules = rules)
        };
        (sentence, vec![marked(cfg, |rule| rule.head == head)])
    })?;
    script.finish(result)
}

/// An intersection or a difference in which at most one operand is a finite automaton as it stands.
pub fn with_regular(
    operation: Binary,
    first: &Model,
    second: &Model,
    budget: &Budget,
) -> Result<(Vec<Step>, Model), Refusal> {
    let (mut script, result) = (Script::new(budget), first.combine(operation, second, budget)?);
    let is_swapped =
        operation == Binary::Intersection && (first.is_regular_kind() || second.convert(Target::Nfa, budget).is_err());
    let (free, regular) = if is_swapped { (second, first) } else { (first, second) };
    let mut automaton = regular.convert(Target::Nfa, budget)?;
    if !regular.is_regular_kind() {
        script.step(
            phrase!("joining-regular"),
            vec![Exhibit::object(regular.clone())],
            vec![Exhibit::object(automaton.clone())],
        )?;
    }
    if let (Binary::Difference, Some(second)) = (operation, automaton.as_automaton()) {
        let complement = Model::from(second.over(free.alphabet())).apply(Unary::Complement, budget)?;
        script.step(
            phrase!("joining-difference"),
            vec![Exhibit::object(automaton)],
            vec![Exhibit::object(complement.clone())],
        )?;
        automaton = complement;
    }
    let operands = vec![Exhibit::object(free.clone()), Exhibit::object(automaton)];
    match &result {
        Model::Pda(pda) => pairs(&mut script, pda, &operands)?,
        Model::Cfg(cfg) => script.variables(cfg, |head, rules| {
            let sentence = match head == cfg.start() {
                _ if rules.is_empty() => phrase!("joining-triples").and(phrase!("joining-disjoint")),
                true => phrase!("joining-triples").and(phrase!("joining-triples-start", rules = rules)),
                false => phrase!("joining-triple", name = cfg.variables().name(head), rules = rules),
            };
            (sentence, operands.clone())
        })?,
        _ => script.step(phrase!("joining-automata"), operands, vec![Exhibit::object(result.clone())])?,
    }
    Ok(script.finish(result)?)
}

/// The product of a PDA and an automaton, state by state.
fn pairs(script: &mut Script, pda: &Pda, operands: &[Exhibit]) -> Result<(), Exhausted> {
    let bare = Pda { rules: Vec::new(), ..pda.clone() };
    script.step(phrase!("joining-product"), operands.to_vec(), vec![Exhibit::object(bare.clone())])?;
    let mut so_far = bare;
    for rules in pda.rules.chunk_by(|first, second| first.from == second.from) {
        let from = rules[0].from;
        so_far.rules.extend_from_slice(rules);
        let sentence = phrase!("joining-pair", state = pda.states.name(from), moves = show_moves(pda, rules));
        script.step(sentence, operands.to_vec(), vec![marked_pda(&so_far, |_, rule| rule.from == from)])?;
    }
    Ok(())
}
