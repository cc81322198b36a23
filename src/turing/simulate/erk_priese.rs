//! Any machine as one of Erk and Priese's: one one-way tape, and rules that write or move.

use super::draft::Draft;
use super::{one_way, single_tape};
use crate::turing::{Action, Convention, Move, TapeKind, Tm};
use crate::words::{Budget, Exhausted, Id};

pub fn erk_priese(tm: &Tm, budget: &Budget) -> Result<Tm, Exhausted> {
    // Neither simulation ever moves off the left end, where the conventions differ.
    let framed = match (tm.convention, tm.tape_kind, tm.tapes) {
        (Convention::ErkPriese, TapeKind::OneWay, 1) => return Ok(tm.clone()),
        (_, TapeKind::TwoWay, 1) => one_way(tm, budget)?,
        _ => single_tape(tm, budget)?,
    };
    let mut draft = Draft::like(&framed, budget);
    draft.keep_states(&framed.states);
    draft.tm.halts.clone_from(&framed.halts);
    draft.tm.convention = Convention::ErkPriese;
    let (start, seek) = (draft.helper("start", &[]), draft.helper("seek", &[]));
    draft.tm.starts = vec![start];
    draft.rule(start, None, None, Move::Left, seek)?;
    draft.pass(seek, Move::Left)?;
    for &first in &framed.starts {
        draft.rule(seek, framed.blank, None, Move::Right, first)?;
    }
    let mut has_rule = rustc_hash::FxHashSet::default();
    for rule in &framed.rules {
        for &Action { read, write, movement } in &rule.actions {
            if movement == Move::Stay || write.is_none() || write == read {
                draft.rule(rule.from, read, write.filter(|_| movement == Move::Stay), movement, rule.to)?;
                continue;
            }
            let job = if movement == Move::Left { "L" } else { "R" };
            let between = draft.helper(job, &[(rule.to.index(), framed.states.name(rule.to))]);
            draft.rule(rule.from, read, write, Move::Stay, between)?;
            if has_rule.insert(between) {
                draft.rule(between, None, None, movement, rule.to)?;
            }
        }
    }
    Ok(draft.finish())
}
