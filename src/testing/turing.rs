//! Random Turing machines, and their runs straight from the definition.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use crate::turing::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
use crate::words::{Alphabet, Id, Names, State, Symbol};

/// A small machine of any convention, with wildcards, gaps and, unless it is `deterministic`, choices.
pub fn random_tm(rng: &mut Rng, alphabet: &Alphabet, tapes: usize, deterministic: bool) -> Tm {
    let convention = [Convention::Standard, Convention::Sipser, Convention::ErkPriese][rng.usize(..3)];
    let is_erk_priese = convention == Convention::ErkPriese;
    let mut tape_alphabet: Names<TapeSymbol> = alphabet.iter().collect();
    let blank = tape_alphabet.intern(if is_erk_priese { "#" } else { "_" });
    let working = rng.usize(1..=4);
    let mut states = Names::numbered("q", working);
    let mut halts = vec![None; working];
    for (name, halt) in [("h", Halt::Accept), ("no", Halt::Reject)].into_iter().take(rng.usize(1..=2)) {
        states.intern(name);
        halts.push(Some(halt));
    }
    let mut rules: Vec<TmRule> = Vec::new();
    for from in State::all(working).flat_map(|state| vec![state; 2 * tape_alphabet.len().pow(tapes as u32)]) {
        // With wildcards on the first tape only, two rules never tie for one tuple.
        let action = |tape: usize| {
            let read = rng.choice(tape_alphabet.ids()).filter(|_| (deterministic && tape > 0) || rng.usize(..6) > 0);
            let movement = [Move::Left, Move::Right, Move::Right, Move::Left, Move::Stay][rng.usize(..5)];
            let writes = if is_erk_priese { movement == Move::Stay } else { rng.usize(..5) > 0 };
            Action { read, write: rng.choice(tape_alphabet.ids()).filter(|_| writes), movement }
        };
        let actions = (0..tapes).map(action).collect();
        let to = State::new(if rng.usize(..3) > 0 { rng.usize(..working) } else { rng.usize(..states.len()) });
        let rule = TmRule { from, to, actions };
        let reads = |rule: &TmRule| (rule.from, rule.actions.iter().map(|action| action.read).collect::<Vec<_>>());
        if !rules.iter().any(|old| reads(old) == reads(&rule)) || (!deterministic && rng.usize(..4) == 0) {
            rules.push(rule);
        }
    }
    let tape_kind = if rng.bool() { TapeKind::OneWay } else { TapeKind::TwoWay };
    let (alphabet, starts) = (alphabet.clone(), vec![State::FIRST]);
    Tm { convention, tape_kind, tapes, alphabet, tape_alphabet, blank, states, starts, halts, rules }
}

/// Each tape is its head's position and the cells that are not blank. A one-way tape starts at 0.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PlainConfiguration {
    pub state: State,
    pub tapes: Vec<(isize, BTreeMap<isize, TapeSymbol>)>,
}

/// The configurations after 0, 1, 2, … steps, until there are none.
pub fn tm_levels<'a>(tm: &'a Tm, word: &[Symbol]) -> impl Iterator<Item = BTreeSet<PlainConfiguration>> + use<'a> {
    let is_erk_priese = tm.convention == Convention::ErkPriese;
    let cells = (isize::from(is_erk_priese)..).zip(word.iter().map(|symbol| TapeSymbol::new(symbol.index()))).collect();
    let mut tapes = vec![(0, BTreeMap::new()); tm.tapes];
    tapes[0] = (if is_erk_priese { word.len() as isize + 1 } else { 0 }, cells);
    let first = tm.starts.iter().map(|&state| PlainConfiguration { state, tapes: tapes.clone() }).collect();
    let outgoing = tm.outgoing();
    let step = move |from: &PlainConfiguration| {
        let scanned: Vec<_> = from.tapes.iter().map(|(head, cells)| *cells.get(head).unwrap_or(&tm.blank)).collect();
        let apply = |rule: &TmRule| {
            let mut next = PlainConfiguration { state: rule.to, tapes: from.tapes.clone() };
            for ((head, cells), action) in next.tapes.iter_mut().zip(&rule.actions) {
                cells.extend(action.write.map(|symbol| (*head, symbol)));
                cells.retain(|_, symbol| *symbol != tm.blank);
                match action.movement {
                    Move::Left if *head == 0 && tm.tape_kind == TapeKind::OneWay && is_erk_priese => return None,
                    Move::Left if *head > 0 || tm.tape_kind == TapeKind::TwoWay => *head -= 1,
                    Move::Right => *head += 1,
                    _ => {}
                }
            }
            Some(next)
        };
        let rules = tm.applicable(outgoing.row(from.state.index()), &scanned);
        rules.iter().filter_map(|id| apply(&tm.rules[id.index()])).collect::<Vec<_>>()
    };
    let next = move |level: &BTreeSet<_>| Some(level.iter().flat_map(&step).collect::<BTreeSet<_>>());
    std::iter::successors(Some(first), next).take_while(|level| !level.is_empty())
}

/// `None` if the run goes on past `steps`, or branches too widely.
pub fn tm_accepts(tm: &Tm, word: &[Symbol], steps: usize) -> Option<bool> {
    for (step, level) in tm_levels(tm, word).enumerate() {
        if level.iter().any(|at| tm.halts[at.state.index()] == Some(Halt::Accept)) {
            return Some(true);
        }
        if step >= steps || level.len() > 500 {
            return None;
        }
    }
    Some(false)
}
