//! The configurations of one computation joined by ⊢, or the forms of a derivation joined by ⇒.

use ratatui::text::Line;

use super::Run;
use super::view::{Section, View, page};
use crate::tui::theme::Role;
use crate::tui::widgets::{Look, flow};

pub(super) const VIEW: View = View { label: "tui-run-chain", applies: |_| true, section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let (steps, current) = (run.walk.steps(), run.walk.position());
    let step = run.machine.step_sign();
    let shown = page(current, steps.len());
    let goes_on = run.first_step() + shown.end as u64 <= run.last_step();
    let items = shown.clone().map(|index| {
        let role = if index == current { Role::Current } else { Role::Plain };
        let sign = match index {
            0 if run.first_step() == 0 => String::new(),
            _ if index == shown.start => format!("… {step} "),
            _ => format!("{step} "),
        };
        let more = if index + 1 == shown.end && goes_on { format!(" {step} …") } else { String::new() };
        let configuration = look.clip(&run.show(&steps[index].to), width.saturating_sub(8));
        Line::from(vec![look.span(Role::Faint, sign), look.span(role, configuration), look.span(Role::Faint, more)])
    });
    let (lines, rows) = flow(items, 1, width);
    Section { lines, focus: rows[current - shown.start] }
}
