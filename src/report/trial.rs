//! The wording of what is asked of a Turing machine, and of what its test runs have shown.

use super::grade::witness;
use super::{clip, sanitize};
use crate::exercise::{
    Aim, Cells, End, Failure, Finding, Grade, Lapse, Limits, Numerals, Resource, Scope, Signal, Stop, Trial, Verdict,
};
use crate::locale::{Lang, tr};
use crate::notation::{convention_name, tape_kind_name};
use crate::turing::Convention;

/// Of a longer tape, this many cells around the place that matters are shown.
const WINDOW: usize = 60;

/// The goal and the requirements, one sentence each.
pub fn demands(lang: Lang, aim: Aim, limits: &Limits) -> Vec<String> {
    let framed = if limits.convention == Some(Convention::ErkPriese) { "framed" } else { "plain" };
    let mut lines = match aim {
        Aim::Accept => vec![tr!(lang, "trial-aim-accept")],
        Aim::Decide(signal) => {
            vec![tr!(lang, "trial-aim-decide", signal = signal.map_or("", Signal::name), layout = framed)]
        }
        Aim::Compute { arity, numbers } => {
            let numbers = numbers.map(|numbers| tr!(lang, "trial-aim-numbers", numbers = Numerals::name(numbers)));
            let arguments = (arity > 1).then(|| tr!(lang, "trial-aim-arguments", count = arity));
            [Some(tr!(lang, "trial-aim-compute", layout = framed)), numbers, arguments].into_iter().flatten().collect()
        }
        Aim::Enumerate { blink } => vec![tr!(lang, "trial-aim-enumerate", state = blink, layout = framed)],
        Aim::BusyBeaver { marks, steps } => {
            let marks = marks.map(|least| tr!(lang, "trial-aim-marks", least = least));
            let steps = steps.map(|least| tr!(lang, "trial-aim-steps", least = least));
            [Some(tr!(lang, "trial-aim-beaver")), marks, steps].into_iter().flatten().collect()
        }
    };
    let usual = limits.convention.map(crate::notation::default_tape_kind);
    let required = [
        limits.convention.map(|asked| tr!(lang, "trial-require-convention", name = convention_name(asked))),
        (limits.tape_kind.filter(|&kind| Some(kind) != usual))
            .map(|kind| tr!(lang, "trial-require-tape", kind = tape_kind_name(kind))),
        limits.tapes.map(|limit| tr!(lang, "trial-require-tapes", limit = limit)),
        limits.deterministic.then(|| tr!(lang, "trial-require-deterministic")),
        limits.states.map(|limit| tr!(lang, "trial-require-states", limit = limit)),
        limits.symbols.map(|limit| tr!(lang, "trial-require-symbols", limit = limit)),
        limits.steps.as_ref().map(|bound| tr!(lang, "trial-require-steps", formula = bound.text.as_str())),
        limits.cells.as_ref().map(|bound| tr!(lang, "trial-require-cells", formula = bound.text.as_str())),
    ];
    lines.extend(required.into_iter().flatten());
    lines.iter().map(|line| sanitize(line).into_owned()).collect()
}

pub fn headline(lang: Lang, grade: &Grade, trial: &Trial) -> String {
    let (count, length) = (trial.tested, grade.checked_up_to.unwrap_or(0));
    match (grade.verdict, trial.scope, trial.failures.first().map(|failure| &failure.lapse)) {
        (Verdict::Correct, Scope::Beaver { steps, marks }, _) => {
            tr!(lang, "trial-beaver", steps = steps, marks = marks)
        }
        (Verdict::Correct, ..) => tr!(lang, "trial-whole", count = count),
        (Verdict::Passed, Scope::Listing, _) => tr!(lang, "trial-listed", count = count, length = length),
        (Verdict::Passed, ..) => tr!(lang, "trial-passed", count = count, length = length, longest = trial.longest),
        (Verdict::Undecided, _, Some(Lapse::NotYetListed(_))) => tr!(lang, "trial-undecided-list"),
        (Verdict::Undecided, _, Some(_)) => tr!(lang, "trial-undecided"),
        (Verdict::Undecided, ..) => tr!(lang, "trial-too-slow"),
        (_, _, Some(Lapse::Accepts | Lapse::Rejects)) => tr!(lang, "trial-wrong-language"),
        (_, _, Some(Lapse::NeverHalts)) => tr!(lang, "trial-wrong-endless"),
        (_, _, Some(Lapse::FallsShort { .. })) => tr!(lang, "trial-wrong-idle"),
        (_, Scope::Listing, Some(lapse)) if lapse.is_error() => tr!(lang, "trial-wrong-list"),
        (_, _, Some(lapse)) if lapse.is_error() => tr!(lang, "trial-wrong-result"),
        (_, Scope::Beaver { .. }, _) => tr!(lang, "grade-wrong-unchecked"),
        _ if matches!(grade.findings.first(), Some(Finding::LanguageUnchecked)) => tr!(lang, "grade-wrong-unchecked"),
        _ => tr!(lang, "trial-wrong-shape", count = grade.unmet.len()),
    }
}

/// The failures, or what a solved answer has cost.
pub fn evidence(lang: Lang, grade: &Grade, trial: &Trial) -> Vec<String> {
    let mut lines: Vec<String> = trial.failures.iter().flat_map(|found| failure(lang, found)).collect();
    if let Some(worst) = trial.growth.iter().max_by_key(|row| row.steps).filter(|_| grade.is_solved()) {
        lines.push(tr!(lang, "trial-costliest", n = worst.n, steps = worst.steps, cells = worst.cells));
    }
    lines.extend((grade.verdict == Verdict::Passed).then(|| tr!(lang, "trial-passed-why")));
    lines
}

fn failure(lang: Lang, Failure { inputs, step, lapse, end }: &Failure) -> Vec<String> {
    let words: Vec<_> = inputs.iter().map(|word| witness(lang, word)).collect();
    let (word, steps) = (words.join(", "), *step);
    let on = tr!(lang, "trial-on", count = words.len(), input = word.as_str());
    let is_empty = inputs.iter().all(|word| word.len() == 0);
    let line = match lapse {
        Lapse::Accepts if is_empty => tr!(lang, "grade-accepts-empty"),
        Lapse::Rejects if is_empty => tr!(lang, "grade-rejects-empty"),
        Lapse::Accepts => tr!(lang, "grade-accepts", word = word),
        Lapse::Rejects => tr!(lang, "grade-rejects", word = word),
        Lapse::NeverHalts => return vec![tr!(lang, "trial-never-halts", on = on, steps = steps)],
        Lapse::NoResult => tr!(lang, "trial-no-result", on = on),
        Lapse::WrongTape { expected, actual } => {
            let common = expected.content.names().zip(actual.content.names()).take_while(|(one, other)| one == other);
            let focus = common.count();
            let sentence = if written(expected).eq(written(actual)) {
                tr!(lang, "trial-wrong-place", on = on, steps = steps)
            } else {
                tr!(lang, "trial-wrong-tape", on = on, steps = steps)
            };
            let expected = tr!(lang, "trial-expected", tape = cells(expected, focus));
            return vec![sentence, expected, tr!(lang, "trial-actual", tape = cells(actual, focus))];
        }
        Lapse::Lists(word) => tr!(lang, "trial-lists", word = witness(lang, word), step = steps),
        Lapse::ListsNoWord(tape) => tr!(lang, "trial-lists-no-word", tape = cells(tape, 0), step = steps),
        Lapse::Omits(word) => tr!(lang, "trial-omits", word = witness(lang, word)),
        Lapse::NotYetListed(word) => tr!(lang, "trial-not-yet-listed", word = witness(lang, word), steps = steps),
        Lapse::NoBlinkState(state) => tr!(lang, "trial-no-blink", state = state.as_str()),
        Lapse::Unsettled => tr!(lang, "trial-unsettled", on = on, steps = steps),
        &Lapse::Exceeds { resource, n, used, bound, ref formula } => {
            let (resource, formula) = (resource_name(resource), formula.as_str());
            return vec![tr!(
                lang,
                "trial-exceeds",
                on = on,
                resource = resource,
                n = n,
                used = used,
                bound = bound,
                formula = formula
            )];
        }
        &Lapse::FallsShort { resource, reached, least } => {
            return vec![tr!(
                lang,
                "trial-falls-short",
                resource = resource_name(resource),
                reached = reached,
                least = least
            )];
        }
    };
    std::iter::once(line).chain(end.iter().map(|end| ending(lang, end, steps))).collect()
}

fn resource_name(resource: Resource) -> &'static str {
    match resource {
        Resource::Steps => "steps",
        Resource::Cells => "cells",
    }
}

fn ending(lang: Lang, End { stop, state, tape }: &End, steps: u64) -> String {
    let stop = match stop {
        Stop::Final => "final",
        Stop::Reject => "reject",
        Stop::NoRule => "no-rule",
        Stop::Hung => "hung",
        Stop::Endless => "endless",
    };
    let at = format!("({}, {})", clip(state, WINDOW), cells(tape, tape.head.unwrap_or(0)));
    tr!(lang, "trial-end", stop = stop, steps = steps, at = at)
}

/// The cells from the first to the last that is not blank.
fn written(tape: &Cells) -> impl Iterator<Item = &str> {
    let symbols = &tape.content.symbols;
    let first = symbols.iter().position(|&symbol| symbol != tape.blank).unwrap_or(0);
    let end = symbols.iter().rposition(|&symbol| symbol != tape.blank).map_or(0, |last| last + 1);
    tape.content.names().take(end).skip(first)
}

/// With the head's cell in brackets, and clipped around the cell `focus`.
fn cells(tape: &Cells, focus: usize) -> String {
    let length = tape.content.len();
    let first = focus.saturating_sub(WINDOW / 2).min(length.saturating_sub(WINDOW));
    let shown = tape.content.names().enumerate().skip(first).take(WINDOW);
    let shown: Vec<_> =
        shown.map(|(at, name)| if Some(at) == tape.head { format!("[{name}]") } else { name.to_owned() }).collect();
    let dots = |is_cut| if is_cut { "…" } else { "" };
    let text = shown.join(if tape.content.alphabet.longest() > 1 { " " } else { "" });
    if length == 0 { "ε".into() } else { format!("{}{text}{}", dots(first > 0), dots(first + WINDOW < length)) }
}
