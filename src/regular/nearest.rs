//! The nearest DFA with a given language.
//!
//! A DFA is right exactly if its reachable states can be labelled with states of the minimal DFA so
//! that the start, the moves and the final states agree. So the search hands out labels along the
//! moves, and every disagreement is one edit. A new state costs only its moves and being final.

use super::{Automaton, Dfa, Rule};
use crate::words::{Budget, Exhausted, Id, Names, State, Symbol};

/// What the result has to be besides right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Demands {
    /// Every state has a move on each of the first so many symbols.
    pub total_on: usize,
    pub minimal: bool,
    pub max_states: Option<usize>,
}

/// The DFA `answer` after at most `edits` edits, with the language of the minimal DFA `target`.
/// Both number their symbols alike. The recursion is at most twice as deep as `edits`.
pub fn dfa_within(
    answer: &Automaton,
    target: &Dfa,
    demands: Demands,
    edits: usize,
    budget: &Budget,
) -> Result<Option<Automaton>, Exhausted> {
    let (states, symbols) = (answer.states().len() + edits, target.symbols());
    if target.len() > states + 1 {
        return Ok(None);
    }
    budget.spend(states.saturating_mul(symbols + 1))?;
    let mut arrows = vec![None; 1 + states * symbols];
    arrows[START] = answer.starts().first().copied();
    for rule in answer.rules() {
        let [symbol] = rule.label[..] else { return Ok(None) };
        arrows[1 + rule.from.index() * symbols + symbol.index()] = Some(rule.to);
    }
    let is_dead = |&state: &State| !target.is_final(state) && target.row(state).iter().all(|&to| to == state);
    let mut search = Labelling {
        answer,
        target,
        demands,
        dead: State::all(target.len()).find(is_dead),
        arrows,
        labels: vec![None; states],
        labelled: Vec::new(),
        holders: vec![0; target.len()],
        changed: Vec::new(),
        budget,
    };
    Ok(search.walk(0, edits)?.then(|| search.result()))
}

/// The start is an arrow like the moves, which follow it state by state.
const START: usize = 0;

struct Labelling<'a> {
    answer: &'a Automaton,
    target: &'a Dfa,
    demands: Demands,
    dead: Option<State>,
    arrows: Vec<Option<State>>,
    labels: Vec<Option<State>>,
    /// States with their labels, in the order in which their moves are walked.
    labelled: Vec<(State, State)>,
    /// How many states have each label.
    holders: Vec<usize>,
    /// Edited arrows, each with the label that it has to reach.
    changed: Vec<(usize, State)>,
    budget: &'a Budget,
}

impl Labelling<'_> {
    /// The arrow that is walked as number `step`, and the label that it has to reach.
    fn arrow(&self, step: usize) -> Option<(usize, State)> {
        let Some(step) = step.checked_sub(1) else { return Some((START, Dfa::START)) };
        let symbols = self.target.symbols();
        let &(state, label) = self.labelled.get(step.checked_div(symbols)?)?;
        Some((1 + state.index() * symbols + step % symbols, self.target.row(label)[step % symbols]))
    }

    fn may_lack(&self, arrow: usize, label: State) -> bool {
        arrow != START && Some(label) == self.dead && (arrow - 1) % self.target.symbols() >= self.demands.total_on
    }

    fn was_final(&self, state: State) -> bool {
        state.index() < self.answer.states().len() && self.answer.is_final(state)
    }

    /// Returns the number of edits that this takes.
    fn assign(&mut self, state: State, label: State) -> usize {
        self.labels[state.index()] = Some(label);
        self.labelled.push((state, label));
        self.holders[label.index()] += 1;
        usize::from(self.was_final(state) != self.target.is_final(label))
    }

    /// Walks on after a `choice` that returns its cost, and takes all back if that fails.
    fn attempt(&mut self, step: usize, left: usize, choice: impl Fn(&mut Self) -> usize) -> Result<bool, Exhausted> {
        let (labelled, changed) = (self.labelled.len(), self.changed.len());
        if let Some(left) = left.checked_sub(choice(self))
            && self.walk(step, left)?
        {
            return Ok(true);
        }
        for (state, label) in self.labelled.drain(labelled..) {
            self.labels[state.index()] = None;
            self.holders[label.index()] -= 1;
        }
        self.changed.truncate(changed);
        Ok(false)
    }

    fn change(&mut self, arrow: usize, label: State) -> usize {
        self.changed.push((arrow, label));
        1
    }

    fn walk(&mut self, mut step: usize, mut left: usize) -> Result<bool, Exhausted> {
        while let Some((arrow, label)) = self.arrow(step) {
            self.budget.spend(4)?;
            step += 1;
            let is_available = !self.demands.minimal || self.holders[label.index()] == 0;
            let cost = match self.arrows[arrow] {
                None if self.may_lack(arrow, label) => 0,
                Some(to) if self.labels[to.index()] == Some(label) => 0,
                Some(to) if self.labels[to.index()].is_none() && is_available => {
                    if self.attempt(step, left, |search| search.change(arrow, label))? {
                        return Ok(true);
                    }
                    self.assign(to, label)
                }
                _ => self.change(arrow, label),
            };
            let Some(rest) = left.checked_sub(cost) else { return Ok(false) };
            left = rest;
        }
        let is_open =
            |&(arrow, label): &(usize, State)| self.holders[label.index()] == 0 && !self.may_lack(arrow, label);
        let Some((_, label)) = self.changed.iter().copied().find(is_open) else {
            self.budget.spend(self.arrows.len())?;
            let fits = self.demands.max_states.is_none_or(|limit| self.labelled.len() <= limit);
            return Ok(fits && self.unused().map(|state| self.cost_of_unused(state)).sum::<usize>() <= left);
        };
        for state in State::all(self.labels.len()) {
            self.budget.spend(2)?;
            if self.labels[state.index()].is_none() {
                if self.attempt(step, left, |search| search.assign(state, label))? {
                    return Ok(true);
                }
                // All new states are alike.
                if state.index() >= self.answer.states().len() {
                    break;
                }
            }
        }
        Ok(false)
    }

    fn unused(&self) -> impl Iterator<Item = State> {
        self.answer.states().ids().filter(|state| self.labels[state.index()].is_none())
    }

    fn drops_unused(&self) -> bool {
        let old = self.answer.states().len();
        let count = old + self.labels[old..].iter().flatten().count();
        self.demands.minimal || self.demands.max_states.is_some_and(|limit| count > limit)
    }

    fn row(&self, state: State) -> &[Option<State>] {
        &self.arrows[1 + state.index() * self.target.symbols()..][..self.target.symbols()]
    }

    fn cost_of_unused(&self, state: State) -> usize {
        if self.drops_unused() {
            self.row(state).iter().flatten().count() + usize::from(self.was_final(state))
        } else {
            self.row(state).iter().take(self.demands.total_on).filter(|to| to.is_none()).count()
        }
    }

    fn result(mut self) -> Automaton {
        for (arrow, label) in std::mem::take(&mut self.changed) {
            self.arrows[arrow] = self.labelled.iter().find(|&&(_, held)| held == label).map(|&(state, _)| state);
        }
        let (mut all, drops_unused) = (self.answer.states().clone(), self.drops_unused());
        let old = all.len();
        while all.len() < self.labels.len() {
            all.fresh(&format!("q{}", all.len()));
        }
        let mut names = Names::default();
        let is_kept = |state: State| self.labels[state.index()].is_some() || (state.index() < old && !drops_unused);
        let ids: Vec<Option<State>> =
            all.ids().map(|state| is_kept(state).then(|| names.intern(all.name(state)))).collect();
        let (mut rules, mut finals) = (Vec::new(), Vec::new());
        for (state, from) in all.ids().filter_map(|state| Some((state, ids[state.index()]?))) {
            for (symbol, to) in self.row(state).iter().enumerate() {
                let to = to.and_then(|to| ids[to.index()]).or((symbol < self.demands.total_on).then_some(from));
                rules.extend(to.map(|to| Rule::new(from, &[Symbol::new(symbol)], to)));
            }
            if self.labels[state.index()].map_or(self.was_final(state), |label| self.target.is_final(label)) {
                finals.push(from);
            }
        }
        let start = self.arrows[START].and_then(|state| ids[state.index()]);
        Automaton::new(self.answer.alphabet().clone(), names, start, finals, rules)
    }
}
