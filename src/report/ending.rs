//! Words how the run of a Turing machine ended.

use super::{clip, sanitize};
use crate::locale::{Lang, tr};
use crate::notation::write_symbol;
use crate::turing::{Ending, Loop, Run, Tm};

/// One sentence: accepted, rejected and why, or what ran out.
pub fn ending(lang: Lang, tm: &Tm, run: &Run) -> String {
    let state = clip(tm.states.name(run.last.state), 60).into_owned();
    let steps = tr!(lang, "run-tm-steps", count = run.steps);
    let text = match run.ending {
        Ending::Accepted if run.branched => tr!(lang, "run-tm-branch-accepted", state = state, steps = steps),
        Ending::Accepted => tr!(lang, "run-tm-accepted", state = state, steps = steps),
        Ending::Rejected | Ending::NoRule | Ending::Hung if run.branched => tr!(lang, "run-tm-branches-end"),
        Ending::Rejected => tr!(lang, "run-tm-rejected", state = state, steps = steps),
        Ending::NoRule => {
            let scanned = run.last.tapes.iter().map(|tape| write_symbol(tm.tape_alphabet.name(tape.scanned())));
            let scanned = clip(&scanned.collect::<Vec<_>>().join(" "), 60).into_owned();
            tr!(lang, "run-tm-no-rule", state = state, steps = steps, scanned = scanned)
        }
        Ending::Hung => tr!(lang, "run-tm-hung", state = state, steps = steps),
        Ending::Endless(Loop::Repeats { from, period }) => {
            tr!(lang, "run-tm-repeats", from = from, again = from + period)
        }
        Ending::Endless(Loop::Shifts { from, period, tape, by }) => {
            let (cells, side) = (by.unsigned_abs(), if by > 0 { "right" } else { "left" });
            let tape = if tm.tapes > 1 { tape + 1 } else { 0 };
            tr!(lang, "run-tm-shifts", from = from, period = period, tape = tape, cells = cells, side = side)
        }
        Ending::Endless(Loop::Branches) => tr!(lang, "run-tm-branches-endless"),
        Ending::OutOfSteps if run.branched => tr!(lang, "run-tm-branches-out-of-steps", steps = steps),
        Ending::OutOfSteps => tr!(lang, "run-tm-out-of-steps", steps = steps),
        Ending::Exhausted if run.branched => tr!(lang, "run-tm-branches-exhausted", steps = steps),
        Ending::Exhausted => tr!(lang, "run-tm-exhausted", steps = steps, cells = run.cells),
    };
    sanitize(&text).into_owned()
}
