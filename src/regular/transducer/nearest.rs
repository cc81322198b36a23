//! The nearest transducer with a given function. On a shortest input with a wrong output only the last step writes
//! something wrong. So either that step's output has to change, or the way to it.

use super::Transducer;
use crate::regular::{Automaton, Rule};
use crate::words::{Alphabet, Budget, Exhausted, Id, Label, Names, SpelledWord, State, Symbol};

/// A machine under revision.
#[derive(Clone)]
struct Draft {
    states: Names<State>,
    start: State,
    rules: Vec<Rule>,
    /// As in a [`Transducer`].
    written: Vec<Label>,
}

struct Search<'a> {
    target: &'a Transducer,
    inputs: Alphabet,
    outputs: Alphabet,
    is_moore: bool,
    budget: &'a Budget,
}

impl Transducer {
    /// This machine after at most `edits` edits, with the function of `target`. The recursion is as deep as `edits`.
    pub fn within(&self, target: &Self, edits: usize, budget: &Budget) -> Result<Option<Self>, Exhausted> {
        let Some(&start) = self.automaton.starts().first() else { return Ok(None) };
        let inputs = self.automaton.alphabet().union(target.automaton.alphabet());
        let search =
            Search { target, inputs, outputs: self.outputs.union(&target.outputs), is_moore: self.is_moore, budget };
        let (states, rules) = (self.automaton.states().clone(), self.automaton.rules().to_vec());
        search.from(&Draft { states, start, rules, written: self.written.clone() }, edits)
    }
}

impl Search<'_> {
    fn build(&self, draft: &Draft) -> Result<Transducer, Exhausted> {
        let letters = draft.rules.iter().map(|rule| &rule.label).chain(&draft.written).map(Label::len).sum::<usize>();
        self.budget.spend(100 + 8 * (draft.states.len() + letters + self.inputs.len() + self.outputs.len()))?;
        let automaton =
            Automaton::new(self.inputs.clone(), draft.states.clone(), [draft.start], [], draft.rules.clone());
        Ok(Transducer::new(&automaton, self.outputs.clone(), self.is_moore, draft.written.clone()))
    }

    /// What the target writes on the last symbol of `input`.
    fn due(&self, input: &[Symbol]) -> Result<Label, Exhausted> {
        let written = self.target.last_output(&SpelledWord::new(&self.inputs, input.to_vec()), self.budget)?;
        Ok(Label::from_slice(&written.over(&self.outputs).symbols))
    }

    fn from(&self, draft: &Draft, left: usize) -> Result<Option<Transducer>, Exhausted> {
        let machine = self.build(draft)?;
        if machine.choice().is_some() {
            return Ok(None);
        }
        let Some(input) = machine.difference(self.target, self.budget)? else { return Ok(Some(machine)) };
        if left == 0 {
            return Ok(None);
        }
        for change in self.changes(draft, &input.over(&self.inputs).symbols, left > 1)? {
            if let found @ Some(_) = self.from(&self.apply(draft.clone(), change), left - 1)? {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// Those of which one is needed to translate `input`, the last step's first.
    fn changes(&self, draft: &Draft, input: &[Symbol], may_grow: bool) -> Result<Vec<Change>, Exhausted> {
        let targets = || State::all(draft.states.len() + usize::from(may_grow));
        let mut steps: Vec<Vec<Change>> = vec![targets().filter(|&to| to != draft.start).map(Change::Start).collect()];
        let (mut state, mut read) = (draft.start, 0);
        while let Some(&symbol) = input.get(read) {
            self.budget.spend(draft.rules.len() + 8 * draft.states.len())?;
            let fits = |rule: &Rule| rule.from == state && input[read..].starts_with(&rule.label);
            let Some(at) = draft.rules.iter().position(fits) else {
                let due = self.due(&input[..=read])?;
                steps.push(targets().map(|to| Change::Add(Rule::new(state, &[symbol], to), due.clone())).collect());
                break;
            };
            (state, read) = (draft.rules[at].to, read + draft.rules[at].label.len());
            let due = self.due(&input[..read])?;
            let kept = (!self.is_moore && read == input.len()).then_some(state);
            let ends = kept.into_iter().chain(targets().filter(|&to| to != state));
            steps.push(ends.map(|to| Change::Move(at, to, due.clone())).chain([Change::Drop(at)]).collect());
        }
        if self.is_moore && read == input.len() {
            steps.push(vec![Change::Output(state, self.due(input)?)]);
        }
        Ok(steps.into_iter().rev().flatten().collect())
    }

    fn apply(&self, mut draft: Draft, change: Change) -> Draft {
        let is_mealy = !self.is_moore;
        if let Change::Start(to) | Change::Move(_, to, _) | Change::Add(Rule { to, .. }, _) = change
            && to.index() == draft.states.len()
        {
            draft.states.fresh(&format!("q{}", to.index()));
            draft.written.extend(self.is_moore.then(Label::new));
        }
        match change {
            Change::Start(state) => draft.start = state,
            Change::Output(state, output) => draft.written[state.index()] = output,
            Change::Move(at, to, output) => {
                draft.rules[at].to = to;
                if is_mealy {
                    draft.written[at] = output;
                }
            }
            Change::Add(rule, output) => {
                draft.rules.push(rule);
                draft.written.extend(is_mealy.then_some(output));
            }
            Change::Drop(at) => {
                draft.rules.remove(at);
                if is_mealy {
                    draft.written.remove(at);
                }
            }
        }
        draft
    }
}

/// A move comes with what it writes in a Mealy machine.
enum Change {
    Start(State),
    /// Of a Moore machine's state.
    Output(State, Label),
    Move(usize, State, Label),
    Add(Rule, Label),
    Drop(usize),
}
