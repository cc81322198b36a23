//! Whether the word is accepted and why, and whether the exercise agrees. While the learner picks
//! the steps: whether they can still get there.

use super::probe::Prospect;
use super::view::{Section, View};
use super::{Output, Run};
use crate::locale::tr;
use crate::report;
use crate::run::Outcome;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};

pub(super) const VIEW: View = View { label: "tui-run-outcome", applies: |_| true, section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let by_hand = run.pick.is_some() && run.outcome == Outcome::Accepted;
    Section { lines: if by_hand { prospect(run, look, width) } else { outcome(run, look, width) }, focus: 0 }
}

/// The catalogue words most of this one way for grammars and another for machines.
pub(super) fn subject(run: &Run) -> &'static str {
    if run.is_grammar() { "grammar" } else { "machine" }
}

fn prospect(run: &Run, look: Look, width: usize) -> Lines {
    let (lang, of) = (look.lang, subject(run));
    let (sign, text) = match run.prospect {
        _ if run.ends_accepting() => ((Role::Good, "✓"), tr!(lang, "tui-run-reached", of = of)),
        Prospect::Lost(step) => ((Role::Bad, "✗"), tr!(lang, "tui-run-lost", of = of, step = step)),
        Prospect::Open => ((Role::Faint, "·"), tr!(lang, "tui-run-in-reach", of = of)),
        Prospect::Awaited => ((Role::Faint, "·"), "…".into()),
        Prospect::Unknown | Prospect::Complete => ((Role::Caution, "?"), tr!(lang, "tui-run-reach-unknown")),
    };
    look.bullet(sign, Role::Strong, &text, width)
}

fn outcome(run: &Run, look: Look, width: usize) -> Lines {
    let lang = look.lang;
    let accepted = run.outcome == Outcome::Accepted;
    let mut text = match &run.reel {
        Some(reel) => report::ending(lang, reel.tm(), reel.run()),
        None => report::outcome(lang, &run.machine, &run.word, &run.outcome),
    };
    if let Some(machine) = run.machine.transducer() {
        let read = run.walk.steps().last().map_or(0, |step| step.to.read());
        text = report::stop(lang, machine, &run.word, read).unwrap_or_else(|| tr!(lang, "tui-run-all-read"));
    } else if accepted && !run.ends_accepting() {
        match run.prospect {
            Prospect::Complete => text = tr!(lang, "tui-run-other-branch", of = subject(run)),
            Prospect::Unknown => text = format!("{text} {}", tr!(lang, "tui-run-reach-unknown")),
            _ => {}
        }
    } else if run.derivation.as_ref().is_some_and(|derivation| derivation.two_trees.is_some()) {
        text = format!("{text} {}", tr!(lang, "tui-run-ambiguous"));
    }
    if let Some(output) = &run.output {
        return with_output(text, output, run, look, width);
    }
    against_task(&text, (run.outcome != Outcome::Unknown).then_some(accepted), run.expected, look, width)
}

fn with_output(ending: String, output: &Output, run: &Run, look: Look, width: usize) -> Lines {
    let lang = look.lang;
    let tape = output.tape.as_ref().map(|tape| tr!(lang, "run-tm-output", output = look.clip(tape, width / 3)) + ".");
    let is_accepted = output.tape.is_some();
    let remark = match (output.passes, &output.wanted, run.expected) {
        (None, ..) => None,
        (Some(true), ..) => Some(tr!(lang, "tui-run-as-expected")),
        (_, Some(wanted), _) if output.tape.as_ref() != Some(wanted) => {
            Some(tr!(lang, "tui-run-wanted-output", output = look.clip(wanted, width / 3)))
        }
        (_, None, Some(true)) if !is_accepted => Some(tr!(lang, "tui-run-should-accept")),
        (_, None, Some(false)) if is_accepted => Some(tr!(lang, "tui-run-should-reject")),
        _ => Some(tr!(lang, "tui-run-not-as-expected")),
    };
    let text = [Some(ending), tape, remark].into_iter().flatten().collect::<Vec<_>>().join(" ");
    match output.passes {
        Some(true) => look.bullet((Role::Good, "✓"), Role::Strong, &text, width),
        Some(false) => look.bullet((Role::Bad, "✗"), Role::Strong, &text, width),
        None => look.paragraph(Role::Strong, &text, width),
    }
}

/// A result, with what the task thinks of it.
pub(super) fn against_task(
    text: &str,
    is_accepted: Option<bool>,
    expected: Option<bool>,
    look: Look,
    width: usize,
) -> Lines {
    let lang = look.lang;
    let (role, remark) = match is_accepted.and(expected) {
        None => return look.paragraph(Role::Strong, text, width),
        expected if expected == is_accepted => ((Role::Good, "✓"), tr!(lang, "tui-run-as-expected")),
        Some(true) => ((Role::Bad, "✗"), tr!(lang, "tui-run-should-accept")),
        Some(false) => ((Role::Bad, "✗"), tr!(lang, "tui-run-should-reject")),
    };
    look.bullet(role, Role::Strong, &format!("{text} {remark}"), width)
}
