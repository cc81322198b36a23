//! A PDA's moves, its run where it has no choice, and the reasons for a rejection.

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{Configuration, Outcome, Rejection, Stack, Step};
use crate::context_free::{Acceptance, Pda, PdaEnds, PdaParser, PdaStart, StackSymbol, StackWord};
use crate::words::{Budget, Exhausted, Id, Rows, RuleId, State, Symbol};

const STEP_COST: usize = 40;
const CELL_COST: usize = 32;
/// How many steps for each symbol and rule go into finding out that a rejected run is endless.
const PATIENCE: usize = 64;

#[derive(Debug)]
pub struct Pushdown {
    parser: PdaParser,
    outgoing: Rows<RuleId>,
    /// How deep into the stack a rule can see.
    depth: usize,
}

/// Why following the only computation stopped.
enum Halt {
    /// It accepts, or no rule applies.
    Ended,
    Endless,
    Branches,
}

impl Pushdown {
    pub(super) fn new(pda: &Arc<Pda>) -> Self {
        let depth = pda.rules.iter().map(|rule| rule.pop.len()).max().unwrap_or(0);
        Self { parser: PdaParser::new(pda.clone()), outgoing: pda.outgoing(), depth }
    }

    pub fn pda(&self) -> &Pda {
        self.parser.pda()
    }

    pub(super) fn initial(&self) -> Vec<Step> {
        let stack = Stack::default().with_word(&self.pda().initial_stack);
        let start = |&state| Step { rule: None, to: Configuration::Pushdown { state, read: 0, stack: stack.clone() } };
        self.pda().starts.iter().map(start).collect()
    }

    pub(super) fn successors(&self, word: &[Symbol], from: &Configuration) -> Vec<Step> {
        self.rules_at(from).iter().filter_map(|&rule| self.apply(word, from, rule)).collect()
    }

    pub(super) fn is_accepting(&self, word: &[Symbol], at: &Configuration) -> bool {
        matches!(at, Configuration::Pushdown { state, read, stack }
            if *read == word.len() && self.pda().accepts_in(*state, stack.is_empty()))
    }

    pub(super) fn decide(&self, word: &[Symbol], budget: &Budget) -> Result<Outcome, Exhausted> {
        let pda = self.pda();
        let start = PdaStart { states: &pda.starts, stack: &pda.initial_stack };
        let PdaEnds { read, ends, accepted } = self.parser.ends(start, word, budget)?;
        if accepted {
            return Ok(Outcome::Accepted);
        }
        let mut states: Vec<State> = ends.iter().map(|&(state, _)| state).collect();
        states.dedup();
        Ok(Outcome::Rejected(match self.endless_state(word, budget) {
            Some(state) => Rejection::Endless { state, read },
            None if read < word.len() => Rejection::Stuck { states, read },
            None if pda.acceptance == Acceptance::FinalState || states.is_empty() => Rejection::NotFinal { states },
            None => Rejection::Unaccepted {
                stack_left: ends.iter().all(|&(_, is_empty)| !is_empty),
                not_final: ends.iter().all(|&(state, _)| !pda.accepts_in(state, true)),
                states,
            },
        }))
    }

    pub(super) fn can_accept(&self, word: &[Symbol], from: &Configuration, budget: &Budget) -> Result<bool, Exhausted> {
        let Configuration::Pushdown { state, read, stack } = from else { return Ok(false) };
        let start = PdaStart { states: &[*state], stack: &stack.iter().collect::<Vec<_>>() };
        Ok(self.parser.ends(start, &word[*read..], budget)?.accepted)
    }

    /// `starts` differ only in their states.
    pub(super) fn computation(
        &self,
        word: &[Symbol],
        starts: &[Step],
        budget: &Budget,
    ) -> Result<Vec<Step>, Exhausted> {
        let Some(first @ Step { to: Configuration::Pushdown { read, stack, .. }, .. }) = starts.first() else {
            return Ok(Vec::new());
        };
        let mut steps = Vec::new();
        if starts.len() == 1 && !matches!(self.follow(word, first, |step| steps.push(step), budget)?, Halt::Branches) {
            return Ok(steps);
        }
        let states: Vec<State> = starts.iter().filter_map(|start| start.to.state()).collect();
        let start = PdaStart { states: &states, stack: &stack.iter().collect::<Vec<_>>() };
        let rules = self.parser.computation(start, &word[*read..], budget)?;
        let state = match rules.first() {
            Some(rule) => Some(self.pda().rules[rule.index()].from),
            None => starts.iter().find(|start| self.is_accepting(word, &start.to)).and_then(|start| start.to.state()),
        };
        steps = vec![starts.iter().find(|start| start.to.state() == state).unwrap_or(first).clone()];
        for rule in rules {
            budget.spend(self.cost(rule))?;
            steps.extend(steps.last().and_then(|last| self.apply(word, &last.to, rule)));
        }
        Ok(steps)
    }

    /// All that the rules can see of a configuration, and the height of its stack. If a view comes back
    /// with nothing read and the stack never lower in between, the same moves bring it back for ever.
    fn view(&self, at: &Configuration) -> Option<((State, StackWord), usize)> {
        let Configuration::Pushdown { state, stack, .. } = at else { return None };
        Some(((*state, stack.iter().take(self.depth).collect()), stack.len()))
    }

    fn endless_state(&self, word: &[Symbol], budget: &Budget) -> Option<State> {
        let [start] = &self.initial()[..] else { return None };
        let (units, mut state) = (PATIENCE * STEP_COST * (word.len() + self.pda().rules.len()), None);
        let halt = budget.at_most((units as u64).min(budget.left() / 2), |part| {
            self.follow(word, start, |step| state = step.to.state(), part)
        });
        state.filter(|_| matches!(halt, Ok(Halt::Endless)))
    }

    /// Steps on for as long as there is no choice.
    fn follow(
        &self,
        word: &[Symbol],
        start: &Step,
        mut visit: impl FnMut(Step),
        budget: &Budget,
    ) -> Result<Halt, Exhausted> {
        // The views since the last symbol was read, below whose heights the stack has not been since.
        let mut views: IndexMap<_, usize, FxBuildHasher> = IndexMap::default();
        let mut step = start.clone();
        loop {
            visit(step.clone());
            if self.is_accepting(word, &step.to) {
                return Ok(Halt::Ended);
            }
            if let Some((view, height)) = self.view(&step.to) {
                while views.last().is_some_and(|(_, &old)| old > height) {
                    views.pop();
                }
                if views.insert(view, height).is_some() {
                    return Ok(Halt::Endless);
                }
            }
            budget.spend((1 + self.rules_at(&step.to).len()) * (1 + self.depth))?;
            let mut successors = self.successors(word, &step.to).into_iter();
            let Some(next) = successors.next() else { return Ok(Halt::Ended) };
            if successors.any(|other| other.to != next.to) {
                return Ok(Halt::Branches);
            }
            budget.spend(next.rule.map_or(0, |rule| self.cost(rule)))?;
            if next.to.read() > step.to.read() {
                views.clear();
            }
            step = next;
        }
    }

    fn cost(&self, rule: RuleId) -> usize {
        STEP_COST + CELL_COST * self.pda().rules[rule.index()].push.len()
    }

    fn rules_at(&self, at: &Configuration) -> &[RuleId] {
        at.state().map_or(&[], |state| self.outgoing.row(state.index()))
    }

    fn apply(&self, word: &[Symbol], from: &Configuration, id: RuleId) -> Option<Step> {
        let (Configuration::Pushdown { read, stack, .. }, rule) = (from, &self.pda().rules[id.index()]) else {
            return None;
        };
        word[*read..].starts_with(&rule.input).then_some(())?;
        let below: &Stack<StackSymbol> = rule.pop.iter().try_fold(stack, |stack, &wanted| {
            stack.split().filter(|&(top, _)| top == wanted).map(|(_, below)| below)
        })?;
        let (read, stack) = (read + rule.input.len(), below.clone().with_word(&rule.push));
        Some(Step { rule: Some(id), to: Configuration::Pushdown { state: rule.to, read, stack } })
    }
}
