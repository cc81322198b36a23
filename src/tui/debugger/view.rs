//! The debugger's pane: a stack of views, chosen by the kind of machine.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::{Debugger, Failure, Run, Word, branches, chain, input, outcome, sets};
use crate::locale::{self, tr};
use crate::notation;
use crate::run::Machine;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, draw, hanging, pad, padded};

/// One way to look at a run.
pub(super) struct View {
    /// The catalogue key of its label.
    pub label: &'static str,
    pub applies: fn(&Run) -> bool,
    pub section: fn(&Run, Look, usize) -> Section,
}

#[derive(Default)]
pub(super) struct Section {
    pub lines: Lines,
    /// The line that stays in sight when not all fit.
    pub focus: usize,
}

fn views(machine: &Machine) -> &'static [View] {
    match machine {
        Machine::Finite { .. } => &[input::VIEW, chain::VIEW, branches::VIEW, sets::VIEW, outcome::VIEW],
        _ => &[chain::VIEW, outcome::VIEW],
    }
}

/// The pane's content, in at most `height` lines.
pub fn lines(debugger: &Debugger, look: Look, width: usize, height: usize) -> Lines {
    let lang = look.lang;
    let failure = match &debugger.run {
        Some(Ok(run)) => return stack(run, look, width, height),
        None => return vec![look.line(Role::Faint, tr!(lang, "tui-run-waiting"))],
        Some(Err(Failure::Error(line))) => tr!(lang, "tui-run-error", line = *line),
        Some(Err(Failure::NothingToRun)) => tr!(lang, "tui-run-nothing"),
        Some(Err(Failure::TooLarge)) => tr!(lang, "tui-run-too-large"),
    };
    look.bullet((Role::Bad, "✗"), Role::Plain, &failure, width)
}

fn stack(run: &Run, look: Look, width: usize, height: usize) -> Lines {
    let views: Vec<&View> = views(&run.machine).iter().filter(|view| (view.applies)(run)).collect();
    let labels: Vec<String> = views.iter().map(|view| locale::text(look.lang, view.label)).collect();
    let indent = labels.iter().map(|label| label.width() + 2).max().unwrap_or(0);
    let sections: Vec<Section> =
        views.iter().map(|view| (view.section)(run, look, width.saturating_sub(indent))).collect();
    let mut heights: Vec<usize> = sections.iter().map(|section| section.lines.len()).collect();
    // The tallest section gives way first.
    for _ in height..heights.iter().sum() {
        if let Some(tallest) = heights.iter_mut().rev().max_by_key(|rows| **rows).filter(|rows| **rows > 1) {
            *tallest -= 1;
        }
    }
    let labelled = sections.into_iter().zip(heights).zip(labels).flat_map(|((section, rows), label)| {
        let first = section.focus.saturating_sub(rows / 2).min(section.lines.len() - rows);
        let shown = section.lines.into_iter().skip(first).take(rows).collect();
        hanging(look.span(Role::Faint, pad(&label, indent)), shown)
    });
    labelled.collect()
}

pub fn draw_pane(debugger: &Debugger, frame: &mut Frame, area: Rect, lines: Lines, focused: bool, look: Look) {
    let word = match (debugger.run(), &debugger.word) {
        (Some(Run { word, .. }), _) | (None, Word::Spelled(word)) => notation::show_word(word),
        (None, Word::Typed(text)) => text.clone(),
    };
    let position = debugger.run().map_or_else(Line::default, |run| {
        let text = tr!(look.lang, "tui-run-step", step = run.walk.position(), steps = run.walk.steps().len() - 1);
        look.line(Role::Plain, if debugger.is_playing() { format!("▶ {text}") } else { text })
    });
    let inside = look.pane(frame, area, &tr!(look.lang, "tui-run-title", word = word), position, focused);
    draw(frame, padded(inside), lines);
}

/// The page of a long list that holds `current`, so that a frame never formats the whole list.
pub(super) fn page(current: usize, count: usize) -> std::ops::Range<usize> {
    const PAGE: usize = 120;
    let first = current / PAGE * PAGE;
    first..count.min(first + PAGE)
}
