//! A grammar of type 1 or 0 may rewrite anywhere, so its form is shown with the place of the step.

use std::ops::Range;

use ratatui::text::Line;

use super::Run;
use super::view::{Section, View};
use crate::context_free::{Grammar, Letter};
use crate::locale::tr;
use crate::notation;
use crate::run::{Configuration, Machine, Step};
use crate::tui::theme::Role;
use crate::tui::widgets::Look;
use crate::words::Id;

pub(super) const VIEW: View = View { label: "tui-run-form", applies: |_| true, section };

/// Marks what the last step wrote, or what the step under the learner's cursor would replace.
fn section(run: &Run, look: Look, width: usize) -> Section {
    let (Machine::Unrestricted(deriver), Configuration::Rewritten { form, written }) =
        (&run.machine, &run.walk.current().to)
    else {
        return Section::default();
    };
    let grammar = deriver.grammar();
    let picked = run.pick.and_then(|pick| run.walk.successors().into_iter().nth(pick));
    let (place, role) = match picked.and_then(|step| replaced(grammar, &step)) {
        Some(place) => (place, Role::Selected),
        None => (written.clone(), Role::Read),
    };
    let name = |letter: &Letter| notation::show_form(&grammar.alphabet, &grammar.variables, &[*letter]);
    let mut letters = form.iter().map(name).collect::<Vec<_>>();
    let after = letters.split_off(place.end.min(letters.len()));
    let marked = letters.split_off(place.start.min(letters.len()));
    let marked = look.clip(&if marked.is_empty() { "ε".into() } else { marked.join(" ") }, width / 3);
    let marked =
        look.span(role, if run.walk.position() > 0 || run.pick.is_some() { format!("‹{marked}›") } else { marked });
    let room = width.saturating_sub(marked.width() + 2);
    let (before, after) = (letters.join(" "), after.join(" "));
    let before = look.span(Role::Strong, look.clip(&before, room.saturating_sub(after.chars().count()).max(room / 2)));
    let after = look.span(Role::Strong, look.clip(&after, room.saturating_sub(before.width())));
    let spaced =
        [before, marked, after].into_iter().filter(|span| span.width() > 0).flat_map(|span| [span, " ".into()]);
    Section { lines: vec![Line::from_iter(spaced)], focus: 0 }
}

/// Where a step's left side stands in the form before it.
fn replaced(grammar: &Grammar, step: &Step) -> Option<Range<usize>> {
    let Configuration::Rewritten { written, .. } = &step.to else { return None };
    Some(written.start..written.start + grammar.rules[step.rule?.index()].left.len())
}

pub(super) fn show_rule(run: &Run, step: &Step) -> Option<String> {
    let Machine::Unrestricted(deriver) = &run.machine else { return None };
    let (grammar, rule) = (deriver.grammar(), &deriver.grammar().rules[step.rule?.index()]);
    Some(notation::show_rule(&grammar.alphabet, &grammar.variables, &rule.left, &rule.right))
}

/// The rule with its place, counted from 1.
pub(super) fn show_choice(run: &Run, step: &Step, look: Look) -> Option<String> {
    let Configuration::Rewritten { written, .. } = &step.to else { return None };
    Some(tr!(look.lang, "tui-run-rule-at", rule = show_rule(run, step)?, place = written.start + 1))
}
