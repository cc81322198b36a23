//! What a Mealy or Moore machine has written so far, with the last step's part set off.

use ratatui::text::Line;

use super::Run;
use super::view::{Section, View};
use crate::tui::theme::Role;
use crate::tui::widgets::Look;
use crate::words::Symbol;

pub(super) const VIEW: View =
    View { label: "tui-run-written", applies: |run| run.machine.transducer().is_some(), section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let Some(machine) = run.machine.transducer() else { return Section::default() };
    let steps = run.walk.steps().iter().take(run.walk.position() + 1);
    let parts = steps.map(|step| step.rule.map_or(machine.of_start(), |rule| machine.of_rule(rule)));
    // Only the end is in sight, so only that is gathered.
    let room = (width.saturating_sub(2) / (machine.outputs().longest() + 1)).max(1);
    let newest = parts.clone().next_back().map_or(0, <[Symbol]>::len);
    let backwards: Vec<Symbol> = parts.rev().flat_map(|part| part.iter().rev().copied()).take(room + 1).collect();
    let mut line = match backwards.len() {
        0 => look.line(Role::Faint, "ε"),
        count if count > room => look.line(Role::Faint, "… "),
        _ => Line::default(),
    };
    for (back, &symbol) in backwards.iter().enumerate().take(room).rev() {
        let role = if back < newest { Role::Current } else { Role::Strong };
        line.push_span(look.span(role, machine.outputs().name(symbol)));
        line.push_span(" ");
    }
    Section { lines: vec![line], focus: 0 }
}
