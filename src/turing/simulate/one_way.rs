//! A two-way tape on a one-way tape: where the head would fall off, everything is shifted to the right.

use super::draft::{Draft, Frame};
use super::single_tape;
use crate::turing::{Convention, Halt, Move, TapeKind, Tm};
use crate::words::{Budget, Exhausted, Id, State};

/// A machine with one one-way tape. The given one's states and rules stay as they are.
pub fn one_way(tm: &Tm, budget: &Budget) -> Result<Tm, Exhausted> {
    if tm.tapes > 1 {
        return single_tape(tm, budget);
    } else if tm.tape_kind == TapeKind::OneWay {
        return Ok(tm.clone());
    }
    let mut draft = Draft::like(tm, budget);
    draft.keep_states(&tm.states);
    let mut frame = Frame::new(&mut draft);
    let first = frame.begin(&mut draft, &[])?;
    for &start in &tm.starts {
        // On `>` the start state makes itself the blank after the word.
        let read = (tm.convention == Convention::ErkPriese).then_some(frame.right);
        draft.rule(first, read, None, Move::Stay, start)?;
    }
    if tm.convention == Convention::ErkPriese {
        draft.pass(first, Move::Right)?;
    }
    for rule in tm.rules.iter().filter(|rule| tm.halts[rule.from.index()].is_none()) {
        draft.add(rule.from, &rule.actions, rule.to)?;
    }
    for state in tm.states.ids() {
        match tm.halts[state.index()] {
            None => extend_tape(&mut draft, &mut frame, state, tm)?,
            Some(Halt::Reject) => draft.tm.halts[state.index()] = Some(Halt::Reject),
            Some(Halt::Accept) => {
                let (tidy, accept) =
                    (draft.helper("tidy", &[(state.index(), tm.states.name(state))]), draft.halt(Halt::Accept));
                draft.pass(state, Move::Right)?;
                draft.rule(state, frame.right, tm.blank, Move::Left, tidy)?;
                draft.pass(tidy, Move::Left)?;
                draft.rule(tidy, frame.left, tm.blank, Move::Right, accept)?;
            }
        }
    }
    Ok(draft.finish())
}

/// On either end mark, `state` gets itself a new blank cell.
fn extend_tape(draft: &mut Draft, frame: &mut Frame, state: State, tm: &Tm) -> Result<(), Exhausted> {
    let [left, right] =
        ["grow_left", "grow_right"].map(|job| draft.helper(job, &[(state.index(), tm.states.name(state))]));
    draft.rule(state, frame.right, tm.blank, Move::Right, right)?;
    draft.rule(right, None, frame.right, Move::Left, state)?;
    draft.rule(state, frame.left, None, Move::Right, left)?;
    frame.insert(draft, (left, &frame.any()), (tm.blank, Move::Stay, state))
}
