//! The input with its read part, and the rule that made the last step.

use ratatui::text::Line;

use super::Run;
use super::view::{Section, View};
use crate::locale::tr;
use crate::notation;
use crate::tui::theme::Role;
use crate::tui::widgets::Look;

pub(super) const VIEW: View = View { label: "tui-run-input", applies: |_| true, section };

/// A grammar reads nothing, so its word is only the goal.
pub(super) const GOAL: View = View { label: "tui-run-goal", applies: |_| true, section };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let mut line = word(run, look, width / 2);
    line.push_span("    ");
    line.spans.extend(rule(run, look, width.saturating_sub(line.width())).spans);
    Section { lines: vec![line], focus: 0 }
}

fn word(run: &Run, look: Look, width: usize) -> Line<'static> {
    if run.word.symbols.is_empty() {
        return look.line(Role::Strong, "ε");
    }
    if run.is_grammar() {
        return look.line(Role::Strong, look.clip(&notation::show_word(&run.word), width));
    }
    let read = run.walk.current().to.read();
    let shown = (width.saturating_sub(6) / (run.word.alphabet.longest() + 1)).max(2);
    let first = read.saturating_sub(shown / 2).min(run.word.len().saturating_sub(shown));
    let last = run.word.len().min(first + shown);
    let part = |from: usize, to: usize| run.word.names().take(to).skip(from).collect::<Vec<_>>().join(" ");
    Line::from(vec![
        look.span(Role::Faint, if first > 0 { "… " } else { "" }),
        look.span(Role::Read, part(first, read)),
        look.span(Role::Caution, if read > first { " ▸ " } else { "▸ " }),
        look.span(Role::Strong, part(read, last)),
        look.span(Role::Faint, if last < run.word.len() { " …" } else { "" }),
        look.span(Role::Plain, if read == first || read == last { " " } else { "" }),
    ])
}

pub(super) fn rule(run: &Run, look: Look, width: usize) -> Line<'static> {
    let Some(cause) = run.cause() else {
        let can_start = run.step_number() == 0 && !run.is_at_end();
        return look.line(Role::Faint, if can_start { tr!(look.lang, "tui-run-start") } else { String::new() });
    };
    let label = match run.is_expression() {
        true => tr!(look.lang, "tui-run-part"),
        false => tr!(look.lang, "tui-run-rule", line = cause.line),
    };
    let label = look.span(Role::Faint, format!("{label} "));
    let text = run.show_rule(run.walk.current()).unwrap_or_else(|| cause.text.into());
    let text = look.clip(&text, width.saturating_sub(label.width()));
    label + look.span(Role::Plain, text)
}
