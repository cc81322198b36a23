//! Runs a finite automaton on all its computations at once, one input position after another.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Outcome, Rejection};
use crate::regular::{self, Automaton, Expression};
use crate::words::{Budget, Exhausted, Id, Names, RuleId, State, Symbol};

/// The rules that apply in `(state, word[read..])`, each with the state and position after it.
pub(super) fn moves<'a>(
    automaton: &'a Automaton,
    word: &'a [Symbol],
    state: State,
    read: usize,
) -> impl Iterator<Item = (RuleId, State, usize)> + 'a {
    let rules = automaton.rules_from(state).filter(move |(_, rule)| word[read..].starts_with(&rule.label));
    rules.map(move |(id, rule)| (id, rule.to, read + rule.label.len()))
}

/// An automaton for the expression, and the node behind each rule.
pub(super) fn of_expression(expression: &Expression, budget: &Budget) -> Result<(Automaton, Arc<[RuleId]>), Exhausted> {
    let as_rule = |node: regular::NodeId| RuleId::new(node.index());
    // The position automaton can be quadratic. The one with ε-moves is linear, but harder to follow.
    if let Ok((automaton, nodes)) = budget.at_most(budget.left() / 4, |part| regular::positions(expression, part)) {
        return Ok((automaton, nodes.into_iter().map(as_rule).collect()));
    }
    let nfa = regular::thompson(expression, budget)?;
    budget.spend(16 * nfa.size())?;
    let automaton = Automaton::from_nfa(&nfa, expression.alphabet(), Names::numbered("q", nfa.len()));
    let origins = automaton.rules().iter().map(|_| as_rule(expression.root())).collect();
    Ok((automaton, origins))
}

/// Where the automaton can be after exactly `read` symbols, and the rules that led there.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ActiveStates {
    pub read: usize,
    pub states: Vec<State>,
    pub rules: Vec<RuleId>,
}

/// The sets of active states, up to the end of the word or the first position that nothing reaches
/// or passes. Inside a word label a set may be empty.
pub fn active_states(automaton: &Automaton, word: &[Symbol], budget: &Budget) -> Result<Vec<ActiveStates>, Exhausted> {
    let mut sets = Vec::new();
    sweep(automaton, word, budget, |active| {
        sets.push(active.clone());
        budget.spend(24 + active.states.len() + active.rules.len())
    })?;
    Ok(sets)
}

pub(super) fn sweep(
    automaton: &Automaton,
    word: &[Symbol],
    budget: &Budget,
    mut record: impl FnMut(&ActiveStates) -> Result<(), Exhausted>,
) -> Result<Outcome, Exhausted> {
    let mut entered_at = vec![usize::MAX; automaton.states().len()];
    // Entry i holds the rules that arrive i + 1 symbols ahead.
    let mut ahead: VecDeque<Vec<RuleId>> = VecDeque::new();
    let mut todo = automaton.starts().to_vec();
    let (mut active, mut furthest) = (ActiveStates::default(), ActiveStates::default());
    for read in 0..=word.len() {
        active.read = read;
        active.states.clear();
        while let Some(state) = todo.pop() {
            if std::mem::replace(&mut entered_at[state.index()], read) == read {
                continue;
            }
            active.states.push(state);
            budget.spend(1 + automaton.rules_from(state).map(|(_, rule)| rule.label.len().max(1)).sum::<usize>())?;
            for (rule, to, after) in moves(automaton, word, state, read) {
                if after == read {
                    active.rules.push(rule);
                    todo.push(to);
                } else {
                    ahead.resize_with(ahead.len().max(after - read), Vec::new);
                    ahead[after - read - 1].push(rule);
                }
            }
        }
        active.states.sort_unstable();
        record(&active)?;
        if !active.states.is_empty() {
            furthest.read = read;
            std::mem::swap(&mut furthest.states, &mut active.states);
        } else if ahead.is_empty() {
            break;
        }
        active.rules = ahead.pop_front().unwrap_or_default();
        todo.extend(active.rules.iter().map(|&rule| automaton.rule(rule).to));
    }
    let ActiveStates { read, states, .. } = furthest;
    Ok(if read < word.len() {
        Outcome::Rejected(Rejection::Stuck { states, read })
    } else if states.iter().any(|&state| automaton.is_final(state)) {
        Outcome::Accepted
    } else {
        Outcome::Rejected(Rejection::NotFinal { states })
    })
}
