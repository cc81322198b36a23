//! Whether the word is accepted and why, and whether the exercise agrees. While the learner picks
//! the steps: whether they can still get there.

use super::Run;
use super::probe::Prospect;
use super::view::{Section, View};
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
    if run.derivation.is_some() { "grammar" } else { "machine" }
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
    let mut text = report::outcome(lang, &run.machine, &run.word, &run.outcome);
    if accepted && !run.ends_accepting() {
        match run.prospect {
            Prospect::Complete => text = tr!(lang, "tui-run-other-branch", of = subject(run)),
            Prospect::Unknown => text = format!("{text} {}", tr!(lang, "tui-run-reach-unknown")),
            _ => {}
        }
    } else if run.derivation.as_ref().is_some_and(|derivation| derivation.two_trees.is_some()) {
        text = format!("{text} {}", tr!(lang, "tui-run-ambiguous"));
    }
    let (role, remark) = match run.expected.filter(|_| run.outcome != Outcome::Unknown) {
        None => return look.paragraph(Role::Strong, &text, width),
        Some(expected) if expected == accepted => ((Role::Good, "✓"), tr!(lang, "tui-run-as-expected")),
        Some(true) => ((Role::Bad, "✗"), tr!(lang, "tui-run-should-accept")),
        Some(false) => ((Role::Bad, "✗"), tr!(lang, "tui-run-should-reject")),
    };
    look.bullet(role, Role::Strong, &format!("{text} {remark}"), width)
}
