//! Whether the word is accepted and why, and whether the exercise agrees.

use super::Run;
use super::view::{Section, View};
use crate::locale::tr;
use crate::report;
use crate::run::Outcome;
use crate::tui::theme::Role;
use crate::tui::widgets::Look;

pub(super) const VIEW: View = View { label: "tui-run-outcome", applies: |_| true, section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let lang = look.lang;
    let accepted = run.outcome == Outcome::Accepted;
    let mut text = report::outcome(lang, &run.machine, &run.word, &run.outcome);
    let branch_accepts =
        run.walk.steps().last().is_some_and(|last| run.machine.is_accepting(&run.word.symbols, &last.to));
    if accepted && !branch_accepts {
        text = tr!(lang, "tui-run-other-branch");
    }
    let (role, remark) = match run.expected.filter(|_| run.outcome != Outcome::Unknown) {
        None => return Section { lines: look.paragraph(Role::Strong, &text, width), focus: 0 },
        Some(expected) if expected == accepted => ((Role::Good, "✓"), tr!(lang, "tui-run-as-expected")),
        Some(true) => ((Role::Bad, "✗"), tr!(lang, "tui-run-should-accept")),
        Some(false) => ((Role::Bad, "✗"), tr!(lang, "tui-run-should-reject")),
    };
    Section { lines: look.bullet(role, Role::Strong, &format!("{text} {remark}"), width), focus: 0 }
}
