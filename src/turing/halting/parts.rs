//! The parts that a reduction puts before and after a machine. They work on the first tape and need no new symbol.

use rustc_hash::FxHashSet;

use super::Part;
use crate::turing::Move::{Left, Right, Stay};
use crate::turing::simulate::Draft;
use crate::turing::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm};
use crate::words::{Budget, Exhausted, Id, State, Symbol};

const IDLE: Action = Action { read: None, write: None, movement: Stay };

/// The states that a part starts in. A machine may have several.
type Entry = Vec<State>;

pub(super) struct Builder<'a> {
    pub draft: Draft<'a>,
    source: &'a Tm,
    word: Vec<TapeSymbol>,
}

impl<'a> Builder<'a> {
    pub fn new(source: &'a Tm, word: &[Symbol], budget: &'a Budget) -> Self {
        let word = word.iter().map(|symbol| TapeSymbol::new(symbol.index())).collect();
        Self { draft: super::draft(source, budget), source, word }
    }

    /// Adds the rules of a part that hands over to `next`.
    pub fn build(&mut self, part: Part, next: Entry) -> Result<Entry, Exhausted> {
        match (part, self.source.convention == Convention::ErkPriese) {
            (Part::Erase, false) => self.erase_from_left(&next),
            (Part::Erase, true) => self.erase_from_right(&next),
            (Part::Write, false) => self.write_and_return(next),
            (Part::Write, true) => self.write_and_stay(next),
            (Part::Compare, false) => self.compare_from_left(next),
            (Part::Compare, true) => self.compare_from_right(&next),
            (Part::Run, _) => {
                self.source.rules.iter().try_for_each(|rule| self.draft.add(rule.from, &rule.actions, rule.to))?;
                Ok(next)
            }
            (Part::Accept, false) => self.accept_every_stop().map(|()| next),
            (Part::Accept, true) => Ok(next),
        }
    }

    /// `None` reads any other symbol, or keeps the symbol.
    fn rule(
        &mut self,
        from: State,
        (read, write, movement): (Option<TapeSymbol>, Option<TapeSymbol>, Move),
        to: &[State],
    ) -> Result<(), Exhausted> {
        let mut actions = vec![Action { read, write, movement }];
        actions.resize(self.source.tapes, IDLE);
        to.iter().try_for_each(|&to| self.draft.add(from, &actions, to))
    }

    fn erase_from_left(&mut self, next: &[State]) -> Result<Entry, Exhausted> {
        let (blank, erase) = (Some(self.source.blank), self.draft.helper("erase", &[]));
        let (mut start, mut direction) = (erase, Right);
        if self.source.tape_kind == TapeKind::OneWay {
            // The head cannot feel the left end. So the first cell is emptied, and found again as the first blank.
            let seek = self.draft.helper("seek_end", &[]);
            (start, direction) = (self.draft.helper("erase_first", &[]), Left);
            self.rule(start, (None, blank, Right), &[seek])?;
            self.rule(seek, (None, None, Right), &[seek])?;
            self.rule(seek, (blank, None, Left), &[erase])?;
        }
        self.rule(erase, (None, blank, direction), &[erase])?;
        self.rule(erase, (blank, None, Stay), next)?;
        Ok(vec![start])
    }

    fn erase_from_right(&mut self, next: &[State]) -> Result<Entry, Exhausted> {
        let blank = Some(self.source.blank);
        let (left, erase) = (self.draft.helper("left", &[]), self.draft.helper("erase", &[]));
        self.rule(left, (None, None, Left), &[erase])?;
        self.rule(erase, (None, blank, Stay), &[left])?;
        self.rule(erase, (blank, None, Right), next)?;
        Ok(vec![left])
    }

    /// A row of states that each do one thing, whatever they read.
    fn row(&mut self, steps: Vec<(State, Option<TapeSymbol>, Move)>, next: Entry) -> Result<Entry, Exhausted> {
        for (index, &(state, write, movement)) in steps.iter().enumerate() {
            let to = steps.get(index + 1).map_or_else(|| next.clone(), |step| vec![step.0]);
            self.rule(state, (None, write, movement), &to)?;
        }
        Ok(steps.first().map_or(next, |step| vec![step.0]))
    }

    /// Counting the cells works on a one-way tape too, where no blank lies left of the word.
    fn way_back(&mut self, cells: usize) -> Vec<(State, Option<TapeSymbol>, Move)> {
        (0..cells).map(|cell| (self.draft.numbered("back", &[cell]), None, Left)).collect()
    }

    fn write_and_return(&mut self, next: Entry) -> Result<Entry, Exhausted> {
        let mut steps = Vec::new();
        for (index, &symbol) in self.word.iter().enumerate() {
            let movement = if index + 1 < self.word.len() { Right } else { Stay };
            steps.push((self.draft.numbered("write", &[index]), Some(symbol), movement));
        }
        steps.extend(self.way_back(self.word.len().saturating_sub(1)));
        self.row(steps, next)
    }

    fn write_and_stay(&mut self, next: Entry) -> Result<Entry, Exhausted> {
        let mut steps = Vec::new();
        for (index, &symbol) in self.word.iter().enumerate() {
            steps.push((self.draft.numbered("write", &[index]), Some(symbol), Stay));
            steps.push((self.draft.numbered("right", &[index]), None, Right));
        }
        self.row(steps, next)
    }

    /// Reads `symbols` while it moves, and goes to `fail` at the first other one. Returns its first and last state,
    /// of which the last still needs its rule for the blank.
    fn check(&mut self, symbols: &[TapeSymbol], movement: Move, fail: State) -> Result<[State; 2], Exhausted> {
        let first = self.draft.numbered("check", &[0]);
        let mut state = first;
        for (index, &symbol) in symbols.iter().enumerate() {
            let next = self.draft.numbered("check", &[index + 1]);
            self.rule(state, (Some(symbol), None, movement), &[next])?;
            self.rule(state, (None, None, Stay), &[fail])?;
            state = next;
        }
        self.rule(state, (None, None, Stay), &[fail])?;
        Ok([first, state])
    }

    fn compare_from_left(&mut self, next: Entry) -> Result<Entry, Exhausted> {
        let (word, fail) = (self.word.clone(), self.draft.halt(Halt::Reject));
        let [first, last] = self.check(&word, Right, fail)?;
        let steps = self.way_back(word.len().saturating_sub(1));
        let movement = if word.is_empty() { Stay } else { Left };
        let to = steps.first().map_or_else(|| next.clone(), |step| vec![step.0]);
        self.rule(last, (Some(self.source.blank), None, movement), &to)?;
        self.row(steps, next)?;
        Ok(vec![first])
    }

    fn compare_from_right(&mut self, next: &[State]) -> Result<Entry, Exhausted> {
        let (blank, reversed) = (Some(self.source.blank), self.word.iter().rev().copied().collect::<Vec<_>>());
        let [left, back, fail] = ["left", "back", "loop"].map(|job| self.draft.helper(job, &[]));
        let first = self.draft.numbered("check", &[0]);
        self.rule(left, (None, None, Left), &[first])?;
        let [_, last] = self.check(&reversed, Left, fail)?;
        self.rule(last, (blank, None, Right), &[back])?;
        self.rule(back, (None, None, Right), &[back])?;
        self.rule(back, (blank, blank, Stay), next)?;
        self.rule(fail, (None, None, Stay), &[fail])?;
        Ok(vec![left])
    }

    /// A rule of wildcards applies exactly where the machine has no other.
    fn accept_every_stop(&mut self) -> Result<(), Exhausted> {
        let (source, outgoing) = (self.source, self.source.outgoing());
        for state in source.states.ids() {
            let rules = || outgoing.row(state.index()).iter().map(|id| &source.rules[id.index()].actions);
            let reads: FxHashSet<_> = rules().filter_map(|actions| actions.first()?.read).collect();
            let is_complete = rules().any(|actions| actions.iter().all(|action| action.read.is_none()))
                || source.tapes == 1 && reads.len() == source.tape_alphabet.len();
            if source.halts[state.index()].is_some() {
                self.draft.tm.halts[state.index()] = Some(Halt::Accept);
            } else if !is_complete {
                let accept = self.draft.halt(Halt::Accept);
                self.rule(state, (None, None, Stay), &[accept])?;
            }
        }
        Ok(())
    }
}
