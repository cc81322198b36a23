//! k tapes on one, as Sipser does it: `< tape 1 $ tape 2 … >`, where `^a` is an a under a head.
//!
//! A step is a sweep to the right that collects the scanned symbols, and one back that carries out the rule.

use std::collections::BTreeSet;

use super::draft::{Draft, Frame};
use crate::turing::{Convention, Halt, Move, TapeKind, TapeSymbol, Tm};
use crate::words::{Budget, Exhausted, Id, RuleId, State};

struct Simulation<'a> {
    tm: &'a Tm,
    draft: Draft<'a>,
    frame: Frame,
    /// By symbol of `tm`.
    under_head: Vec<TapeSymbol>,
    /// Tape i lies between `borders[i]` and `borders[i + 1]`.
    borders: Vec<TapeSymbol>,
}

/// The result never leaves the part between its marks, even if `tm` has one tape already.
pub fn single_tape(tm: &Tm, budget: &Budget) -> Result<Tm, Exhausted> {
    let mut draft = Draft::like(tm, budget);
    let symbols = &mut draft.tm.tape_alphabet;
    let under_head = tm.tape_alphabet.iter().map(|name| symbols.fresh(&format!("^{name}"))).collect();
    let between: Vec<TapeSymbol> = (1..tm.tapes).map(|_| symbols.fresh("$")).collect();
    let frame = Frame::new(&mut draft);
    let borders = [&[frame.left][..], &between, &[frame.right]].concat();
    let mut simulation = Simulation { tm, draft, frame, under_head, borders };
    simulation.begin()?;
    for rule in simulation.collect(budget)? {
        (0..tm.tapes).rev().try_for_each(|tape| simulation.apply(rule, tape))?;
    }
    if tm.halts.contains(&Some(Halt::Accept)) {
        simulation.tidy()?;
    }
    Ok(simulation.draft.finish())
}

impl Simulation<'_> {
    fn begin(&mut self) -> Result<(), Exhausted> {
        let (tm, head) = (self.tm, self.under_head[self.tm.blank.index()]);
        let is_erk_priese = tm.convention == Convention::ErkPriese;
        let others = self.borders[1..tm.tapes].iter().flat_map(|&border| [border, head]);
        let tail: Vec<TapeSymbol> = [if is_erk_priese { head } else { tm.blank }].into_iter().chain(others).collect();
        let first = self.frame.begin(&mut self.draft, &tail)?;
        let ready = self.draft.helper("ready", &[]);
        if is_erk_priese {
            let reads = self.frame.any();
            self.frame.insert(&mut self.draft, (first, &reads), (tm.blank, Move::Left, ready))?;
        } else {
            for symbol in tm.tape_alphabet.ids() {
                self.draft.rule(first, symbol, self.under_head[symbol.index()], Move::Left, ready)?;
            }
        }
        for &start in &tm.starts {
            let rewind = self.rewind(start);
            self.draft.rule(ready, None, None, Move::Stay, rewind)?;
        }
        Ok(())
    }

    fn rewind(&mut self, state: State) -> State {
        self.draft.helper("at", &[(state.index(), self.tm.states.name(state))])
    }

    fn scanning(&mut self, state: State, scanned: &[TapeSymbol]) -> State {
        let symbols = scanned.iter().map(|&symbol| (symbol.index(), self.tm.tape_alphabet.name(symbol)));
        let things: Vec<_> = [(state.index(), self.tm.states.name(state))].into_iter().chain(symbols).collect();
        self.draft.helper("scan", &things)
    }

    /// The sweeps to the right. Returns the rules that they can end in.
    fn collect(&mut self, budget: &Budget) -> Result<BTreeSet<RuleId>, Exhausted> {
        let (tm, outgoing, mut used) = (self.tm, self.tm.outgoing(), BTreeSet::new());
        let mut todo = Vec::new();
        for state in tm.states.ids() {
            let rewind = self.rewind(state);
            let next = match tm.halts[state.index()] {
                Some(Halt::Accept) => self.draft.helper("tidy", &[]),
                Some(Halt::Reject) => self.draft.halt(Halt::Reject),
                None => {
                    todo.push((state, Vec::new()));
                    self.scanning(state, &[])
                }
            };
            self.draft.rule(rewind, self.frame.left, None, Move::Right, next)?;
            self.draft.pass(rewind, Move::Left)?;
        }
        while let Some((state, before)) = todo.pop() {
            let (from, rules) = (self.scanning(state, &before), outgoing.row(state.index()));
            self.draft.pass(from, Move::Right)?;
            for symbol in tm.tape_alphabet.ids() {
                budget.spend(rules.len() * tm.tapes)?;
                let (scanned, head) = ([&before[..], &[symbol]].concat(), self.under_head[symbol.index()]);
                if !rules.iter().any(|rule| tm.rules[rule.index()].fits(&scanned)) {
                    let reject = self.draft.halt(Halt::Reject);
                    self.draft.rule(from, head, None, Move::Stay, reject)?;
                } else if scanned.len() < tm.tapes {
                    let next = self.scanning(state, &scanned);
                    self.draft.rule(from, head, None, Move::Right, next)?;
                    todo.push((state, scanned));
                } else {
                    for rule in tm.applicable(rules, &scanned) {
                        let apply = self.draft.numbered("rule", &[rule.index(), tm.tapes - 1]);
                        self.draft.rule(from, head, None, Move::Stay, apply)?;
                        used.insert(rule);
                    }
                }
            }
        }
        Ok(used)
    }

    /// Goes left to the head of `tape`, and does there what the rule says.
    fn apply(&mut self, id: RuleId, tape: usize) -> Result<(), Exhausted> {
        let (tm, rule) = (self.tm, &self.tm.rules[id.index()]);
        let (action, from) = (rule.actions[tape], self.draft.numbered("rule", &[id.index(), tape]));
        let next = match tape.checked_sub(1) {
            Some(before) => self.draft.numbered("rule", &[id.index(), before]),
            None => self.rewind(rule.to),
        };
        self.draft.pass(from, Move::Left)?;
        for read in tm.tape_alphabet.ids().filter(|&symbol| action.read.is_none_or(|read| read == symbol)) {
            let (written, read) = (action.write.unwrap_or(read), self.under_head[read.index()]);
            if action.movement == Move::Stay {
                self.draft.rule(from, read, self.under_head[written.index()], Move::Left, next)?;
            } else {
                let mark = self.draft.numbered("mark", &[id.index(), tape]);
                self.draft.rule(from, read, written, action.movement, mark)?;
            }
        }
        if action.movement == Move::Stay {
            return Ok(());
        }
        let mark = self.draft.numbered("mark", &[id.index(), tape]);
        for symbol in tm.tape_alphabet.ids() {
            self.draft.rule(mark, symbol, self.under_head[symbol.index()], Move::Left, next)?;
        }
        let new_cell = (self.under_head[tm.blank.index()], Move::Left, next);
        match (action.movement, tm.tape_kind, tm.convention) {
            (Move::Right, ..) => self.frame.insert(&mut self.draft, (mark, &[self.borders[tape + 1]]), new_cell),
            (_, TapeKind::TwoWay, _) => {
                let grow = self.draft.numbered("grow", &[id.index(), tape]);
                self.draft.rule(mark, self.borders[tape], None, Move::Right, grow)?;
                self.frame.insert(&mut self.draft, (grow, &tm.tape_alphabet.ids().collect::<Vec<_>>()), new_cell)
            }
            // Without a rule the simulation stops, as the machine that hangs does.
            (.., Convention::ErkPriese) => Ok(()),
            _ => self.draft.rule(mark, self.borders[tape], None, Move::Right, mark),
        }
    }

    /// Leaves only the first tape's symbols.
    fn tidy(&mut self) -> Result<(), Exhausted> {
        let [tidy, erase, unmark] = ["tidy", "erase", "unmark"].map(|job| self.draft.helper(job, &[]));
        let (accept, blank) = (self.draft.halt(Halt::Accept), self.tm.blank);
        self.draft.pass(tidy, Move::Right)?;
        self.draft.rule(tidy, self.frame.right, None, Move::Stay, erase)?;
        self.draft.rule(erase, None, blank, Move::Left, erase)?;
        self.draft.rule(erase, self.borders[1], blank, Move::Left, unmark)?;
        self.draft.pass(unmark, Move::Left)?;
        for symbol in self.tm.tape_alphabet.ids() {
            self.draft.rule(unmark, self.under_head[symbol.index()], symbol, Move::Left, unmark)?;
        }
        self.draft.rule(unmark, self.frame.left, blank, Move::Right, accept)
    }
}
