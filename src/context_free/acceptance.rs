//! Rewrites a PDA for another way of accepting, or so that each rule pops one symbol.

use super::{Acceptance, Pda, PdaRule, StackSymbol, StackWord};
use crate::words::{Budget, Exhausted, Id, Label, State};

/// The price of a rule, beside its length.
const RULE_COST: usize = 96;

impl Pda {
    pub(super) fn add_state(&mut self, wish: &str) -> State {
        self.finals.push(false);
        self.states.fresh(wish)
    }

    pub(super) fn add_rule(&mut self, rule: PdaRule, budget: &Budget) -> Result<(), Exhausted> {
        budget.spend(RULE_COST + 4 * (rule.input.len() + rule.pop.len() + rule.push.len()))?;
        self.rules.push(rule);
        Ok(())
    }

    /// Puts a new symbol under the initial stack. No rule pops it, so it shows when the old stack is empty.
    fn add_bottom(&mut self) -> StackSymbol {
        let free = ["$", "Z", "Y", "X"].into_iter().find(|name| !self.stack_alphabet.contains(name));
        let bottom = self.stack_alphabet.fresh(free.unwrap_or("Z0"));
        self.initial_stack.push(bottom);
        bottom
    }

    /// Adds a state that the accepting configurations lead to, and only they, and in which the stack
    /// gets empty. A PDA that accepts by final state needs no `bottom` for that.
    fn add_end(&mut self, bottom: Option<StackSymbol>, budget: &Budget) -> Result<State, Exhausted> {
        let mut sources: Vec<State> = self.states.ids().filter(|&state| self.accepts_in(state, true)).collect();
        let end = self.add_state("end");
        let tops: Vec<StackSymbol> = match self.acceptance {
            Acceptance::FinalState => {
                sources.push(end);
                self.stack_alphabet.ids().collect()
            }
            Acceptance::EmptyStack | Acceptance::Both => bottom.into_iter().collect(),
        };
        for from in sources {
            tops.iter().try_for_each(|&top| self.add_rule(popping(from, top, end), budget))?;
        }
        Ok(end)
    }

    /// A PDA for the same language that accepts in the way asked for.
    pub fn accepting_by(&self, acceptance: Acceptance, budget: &Budget) -> Result<Pda, Exhausted> {
        let mut pda = self.clone();
        if acceptance != self.acceptance {
            let bottom = pda.add_bottom();
            let end = pda.add_end(Some(bottom), budget)?;
            pda.finals = pda.states.ids().map(|state| state == end && acceptance != Acceptance::EmptyStack).collect();
            pda.acceptance = acceptance;
        }
        Ok(pda)
    }

    /// A PDA for the same language that accepts only with an empty stack, and whose rules each pop one
    /// symbol. With it comes the state, if one was added, that does nothing but empty the stack.
    pub(super) fn popping_one(&self, budget: &Budget) -> Result<(Pda, Option<State>), Exhausted> {
        let mut pda = Pda { rules: Vec::new(), ..self.clone() };
        let bottom = self.rules.iter().any(|rule| rule.pop.is_empty()).then(|| pda.add_bottom());
        let mut end = None;
        if bottom.is_some() || self.acceptance == Acceptance::FinalState {
            let state = pda.add_end(bottom, budget)?;
            if bottom.is_some() {
                pda.finals.fill(false);
            }
            pda.finals[state.index()] = true;
            pda.acceptance = Acceptance::Both;
            end = Some(state).filter(|_| self.acceptance == Acceptance::FinalState);
        }
        let accepting_rules = std::mem::take(&mut pda.rules);
        for rule in &self.rules {
            let Some((&last, above)) = rule.pop.split_last() else {
                for top in pda.stack_alphabet.ids() {
                    let push = rule.push.iter().copied().chain([top]).collect();
                    pda.add_rule(PdaRule { pop: StackWord::from_slice(&[top]), push, ..rule.clone() }, budget)?;
                }
                continue;
            };
            let (mut from, mut input) = (rule.from, rule.input.clone());
            for &top in above {
                let to = pda.add_inner_state(self.states.len());
                pda.add_rule(PdaRule { input: std::mem::take(&mut input), ..popping(from, top, to) }, budget)?;
                from = to;
            }
            pda.add_rule(PdaRule { input, push: rule.push.clone(), ..popping(from, last, rule.to) }, budget)?;
        }
        pda.rules.extend(accepting_rules);
        Ok((pda, end))
    }

    /// A state halfway through a rule, numbered from the `old` states on. It must not accept.
    fn add_inner_state(&mut self, old: usize) -> State {
        if self.acceptance == Acceptance::EmptyStack {
            self.finals.fill(true);
            self.acceptance = Acceptance::Both;
        }
        self.add_state(&format!("m{}", self.states.len() - old + 1))
    }
}

/// `from, ε, top → to, ε`
fn popping(from: State, top: StackSymbol, to: State) -> PdaRule {
    PdaRule { from, input: Label::new(), pop: StackWord::from_slice(&[top]), to, push: StackWord::new() }
}
