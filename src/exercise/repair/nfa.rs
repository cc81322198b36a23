//! The nearest NFA with a given language. Some edit has to change the verdict on a word that is judged
//! wrongly, so only what the runs on that word touch is tried next.

use super::Sieve;
use crate::regular::{Automaton, Rule};
use crate::words::{Budget, Exhausted, Id, Label, State, Symbol};

/// So many of the known words are looked at for the next edit.
const WEIGHED: usize = 6;

/// A set of states.
type States = u128;

fn only(state: State) -> States {
    1 << state.index()
}

#[derive(Clone)]
struct Draft {
    states: usize,
    starts: States,
    finals: States,
    rules: Vec<Rule>,
}

enum Change {
    Starts(States),
    Finals(States),
    Add(Rule),
    Replace(usize, Rule),
    Drop(usize),
}

impl Draft {
    fn members(&self, set: States) -> impl Iterator<Item = State> + Clone + use<> {
        State::all(self.states).filter(move |&state| set & only(state) != 0)
    }

    /// The work of going through the rules, whose labels may be long words.
    fn size(&self) -> usize {
        self.rules.iter().map(|rule| rule.label.len().max(1)).sum()
    }

    /// The states after each prefix of `word`.
    fn run(&self, word: &[Symbol], budget: &Budget) -> Result<Vec<States>, Exhausted> {
        budget.spend(8 + (word.len() + 1) * self.size())?;
        let mut sets = vec![0; word.len() + 1];
        sets[0] = self.starts;
        for at in 0..sets.len() {
            let mut done = 0;
            while done != sets[at] {
                let fresh = sets[at] & !done;
                done = sets[at];
                for rule in &self.rules {
                    if fresh & only(rule.from) != 0 && word[at..].starts_with(&rule.label) {
                        sets[at + rule.label.len()] |= only(rule.to);
                    }
                }
            }
        }
        Ok(sets)
    }

    /// The states that accept each suffix of `word`.
    fn run_back(&self, word: &[Symbol], budget: &Budget) -> Result<Vec<States>, Exhausted> {
        let turn =
            |rule: &Rule| Rule { from: rule.to, label: rule.label.iter().rev().copied().collect(), to: rule.from };
        let turned = Self { starts: self.finals, rules: self.rules.iter().map(turn).collect(), ..*self };
        let mut sets = turned.run(&word.iter().rev().copied().collect::<Vec<_>>(), budget)?;
        sets.reverse();
        Ok(sets)
    }

    fn apply(&mut self, change: Change) {
        match change {
            Change::Starts(starts) => self.starts = starts,
            Change::Finals(finals) => self.finals = finals,
            Change::Add(rule) => self.rules.push(rule),
            Change::Replace(at, rule) => self.rules[at] = rule,
            Change::Drop(at) => drop(self.rules.remove(at)),
        }
        let is_named =
            |state| (self.starts | self.finals) & only(state) != 0 || self.rules.iter().any(|rule| rule.to == state);
        self.states += usize::from(is_named(State::new(self.states)));
    }

    /// The changes of which one is needed to accept `word`. The `last` edit has to end in a state that
    /// accepts a suffix.
    fn openings(&self, word: &[Symbol], [reached, accepting]: [&[States]; 2], last: bool) -> Vec<Change> {
        let targets = |usable: States| State::all(self.states + 1).filter(move |&to| !last || usable & only(to) != 0);
        let mut changes = Vec::new();
        let mut labels: Vec<Label> = word.iter().map(|&symbol| Label::from_slice(&[symbol])).collect();
        labels.extend(self.rules.iter().map(|rule| rule.label.clone()).chain([Label::new()]));
        labels.sort_by_key(|label| (label.is_empty(), label.clone()));
        labels.dedup();
        changes.extend(self.members(reached[word.len()]).map(|state| Change::Finals(self.finals | only(state))));
        for label in labels {
            let places = (0..=word.len()).filter(|&at| word[at..].starts_with(&label));
            let (sources, usable) =
                places.fold((0, 0), |(from, to), at| (from | reached[at], to | accepting[at + label.len()]));
            for (from, to) in self.members(sources).flat_map(|from| targets(usable).map(move |to| (from, to))) {
                let rule = Rule::new(from, &label, to);
                if !self.rules.contains(&rule) {
                    let near = self.rules.iter().enumerate();
                    let near = near.filter(|(_, old)| old.from == from && (old.label == label || old.to == to));
                    changes.extend(near.map(|(at, _)| Change::Replace(at, rule.clone())));
                    changes.push(Change::Add(rule));
                }
            }
        }
        for new in targets(accepting[0]).map(only).filter(|new| self.starts & new == 0) {
            changes.extend(self.members(self.starts).map(|old| Change::Starts(self.starts ^ only(old) | new)));
            changes.push(Change::Starts(self.starts | new));
        }
        changes
    }

    /// The changes of which one is needed to reject `word`.
    fn closings(&self, word: &[Symbol], [reached, accepting]: [&[States]; 2], symbols: usize) -> Vec<Change> {
        let ends = self.members(reached[word.len()] & self.finals);
        let mut changes: Vec<Change> = ends.map(|state| Change::Finals(self.finals ^ only(state))).collect();
        for (index, rule) in self.rules.iter().enumerate() {
            let is_used = |at: usize| {
                word[at..].starts_with(&rule.label)
                    && reached[at] & only(rule.from) != 0
                    && accepting[at + rule.label.len()] & only(rule.to) != 0
            };
            if (0..=word.len()).any(is_used) {
                let redirected = State::all(self.states + 1).map(|to| Rule { to, ..rule.clone() });
                let labels = Symbol::all(symbols).map(Some).chain([None]);
                let relabelled = labels.map(|label| Rule::new(rule.from, label.as_slice(), rule.to));
                changes.push(Change::Drop(index));
                let others = redirected.chain(relabelled).filter(|other| !self.rules.contains(other));
                changes.extend(others.map(|other| Change::Replace(index, other)));
            }
        }
        for rest in self.members(self.starts & accepting[0]).map(|old| self.starts ^ only(old)) {
            let moved = State::all(self.states + 1).map(|new| rest | only(new));
            changes.extend(moved.filter(|&starts| starts != self.starts).map(Change::Starts));
        }
        changes
    }
}

struct Search<'a, 'b> {
    answer: &'a Automaton,
    sieve: &'a mut Sieve<'b>,
    suits: &'a dyn Fn(&Automaton) -> bool,
    budget: &'a Budget,
}

/// `answer` after at most `edits` edits, if it then gets through the sieve and `suits`. The known
/// words are over the answer's alphabet.
pub fn nfa_within(
    answer: &Automaton,
    sieve: &mut Sieve,
    suits: &dyn Fn(&Automaton) -> bool,
    edits: usize,
    budget: &Budget,
) -> Result<Option<Automaton>, Exhausted> {
    let states = answer.states().len();
    if states + edits >= States::BITS as usize {
        return Err(Exhausted);
    }
    let starts = answer.starts().iter().copied().map(only).sum();
    let mut rules: Vec<Rule> = answer.rules().to_vec();
    rules.sort_by_key(|rule| (rule.from, rule.label.clone(), rule.to));
    rules.dedup();
    let draft = Draft { states, starts, finals: answer.finals().map(only).sum(), rules };
    Search { answer, sieve, suits, budget }.from(&draft, edits)
}

impl Search<'_, '_> {
    fn automaton(&self, draft: &Draft) -> Automaton {
        let mut names = self.answer.states().clone();
        while names.len() < draft.states {
            names.fresh(&format!("q{}", names.len()));
        }
        let (starts, finals) = (draft.members(draft.starts), draft.members(draft.finals));
        Automaton::new(self.answer.alphabet().clone(), names, starts, finals, draft.rules.clone())
    }

    /// Whether `draft` errs on a known word, which then comes first.
    fn errs(&mut self, draft: &Draft) -> Result<bool, Exhausted> {
        for (at, (word, is_member)) in self.sieve.known.iter().enumerate() {
            if (draft.run(&word.symbols, self.budget)?[word.len()] & draft.finals != 0) != *is_member {
                self.sieve.known[..=at].rotate_right(1);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Every word that is judged wrongly needs one of its changes, so the word with the fewest is followed.
    fn fewest_changes(&self, draft: &Draft, last: bool) -> Result<Vec<Change>, Exhausted> {
        let (symbols, mut fewest) = (self.answer.alphabet().len(), None::<Vec<Change>>);
        for (word, is_member) in self.sieve.known.iter().take(WEIGHED) {
            let (word, reached) = (&word.symbols, draft.run(&word.symbols, self.budget)?);
            if (reached[word.len()] & draft.finals != 0) == *is_member {
                continue;
            }
            let sets = [&reached[..], &draft.run_back(word, self.budget)?[..]];
            self.budget.spend((draft.states + symbols) * draft.size())?;
            let changes =
                if *is_member { draft.openings(word, sets, last) } else { draft.closings(word, sets, symbols) };
            if fewest.as_ref().is_none_or(|fewest| changes.len() < fewest.len()) {
                fewest = Some(changes);
            }
        }
        Ok(fewest.unwrap_or_default())
    }

    fn from(&mut self, draft: &Draft, left: usize) -> Result<Option<Automaton>, Exhausted> {
        if !self.errs(draft)? {
            let automaton = self.automaton(draft);
            if self.sieve.compares_well(&automaton.clone().into(), self.budget) {
                self.budget.spend(1000)?;
                return Ok(Some(automaton).filter(self.suits));
            }
        }
        if left == 0 {
            return Ok(None);
        }
        for change in self.fewest_changes(draft, left == 1)? {
            self.budget.spend(2 * draft.size())?;
            let mut next = draft.clone();
            next.apply(change);
            if let found @ Some(_) = self.from(&next, left - 1)? {
                return Ok(found);
            }
        }
        Ok(None)
    }
}
