//! The choices that a nondeterministic machine has at the current step.

use super::Run;
use super::view::{Section, View, page};
use crate::locale::tr;
use crate::tui::theme::Role;
use crate::tui::widgets::{Look, clip, flow};

pub(super) const VIEW: View = View { label: "tui-run-branches", applies: |run| run.branches, section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let alternatives = run.walk.alternatives();
    if alternatives.len() < 2 {
        let line = match run.walk.successors().len() {
            count @ 2.. if !run.is_at_end() => {
                look.line(Role::Plain, tr!(look.lang, "tui-run-choice-ahead", count = count))
            }
            _ => look.line(Role::Faint, tr!(look.lang, "tui-run-no-choice")),
        };
        return Section { lines: vec![line], focus: 0 };
    }
    let chosen = alternatives.iter().position(|step| step == run.walk.current()).unwrap_or(0);
    let shown = page(chosen, alternatives.len());
    let items = shown.clone().map(|index| {
        let (role, sign) = if index == chosen { (Role::Caution, '●') } else { (Role::Plain, '○') };
        look.line(role, format!("{sign} {}", clip(&run.show(&alternatives[index].to), width.saturating_sub(2))))
    });
    let (lines, rows) = flow(items.chain([look.line(Role::Key, "↑↓")]), 2, width);
    Section { lines, focus: rows[chosen - shown.start] }
}
