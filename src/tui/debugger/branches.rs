//! The choices at the current step, or at the next one while the learner picks.

use super::view::{Section, View, page};
use super::{Run, rewriting};
use crate::locale::tr;
use crate::run::Step;
use crate::tui::theme::Role;
use crate::tui::widgets::{Look, flow};

pub(super) const VIEW: View =
    View { label: "tui-run-branches", applies: |run| run.branches && run.first_step() == 0, section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let lang = look.lang;
    let note = |role: Role, text: String| Section { lines: look.paragraph(role, &text, width), focus: 0 };
    let successors = run.walk.successors();
    match (run.pick, run.walk.alternatives()) {
        (Some(_), _) if successors.is_empty() || run.walk.is_accepting() => {
            note(Role::Faint, tr!(lang, "tui-run-nothing-to-pick"))
        }
        (Some(pick), _) => choices(run, &successors, pick, &tr!(lang, "tui-run-pick-keys"), look, width),
        (None, alternatives) if alternatives.len() > 1 => {
            let chosen = alternatives.iter().position(|step| step == run.walk.current()).unwrap_or(0);
            choices(run, &alternatives, chosen, "↑↓", look, width)
        }
        _ if successors.len() > 1 && !run.is_at_end() => {
            note(Role::Plain, tr!(lang, "tui-run-choice-ahead", count = successors.len()))
        }
        _ => note(Role::Faint, tr!(lang, "tui-run-no-choice")),
    }
}

fn choices(run: &Run, steps: &[Step], chosen: usize, keys: &str, look: Look, width: usize) -> Section {
    let shown = page(chosen, steps.len());
    let items = shown.clone().map(|index| {
        let (role, sign) = if index == chosen { (Role::Caution, '●') } else { (Role::Plain, '○') };
        // A grammar's step is best told by its rule, a machine's by where it leads.
        let step = &steps[index];
        let text = rewriting::show_choice(run, step, look).or_else(|| run.show_rule(step));
        look.line(
            role,
            format!("{sign} {}", look.clip(&text.unwrap_or_else(|| run.show(&step.to)), width.saturating_sub(2))),
        )
    });
    let (lines, rows) = flow(items.chain([look.line(Role::Key, keys)]), 2, width);
    Section { lines, focus: rows[chosen - shown.start] }
}
