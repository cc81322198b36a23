//! The debugger's pane: a stack of views, chosen by the kind of machine.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::{Debugger, Failure, Run, Word, branches, chain, input, outcome, sets};
use crate::context_free::Side;
use crate::locale::{self, Lang, tr};
use crate::notation;
use crate::run::{Machine, Outcome};
use crate::tui::command::{Command, Figure, Step};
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
        Machine::Pushdown(_) | Machine::Turing(_) => &[input::VIEW, chain::VIEW, branches::VIEW, outcome::VIEW],
        Machine::Grammar { .. } | Machine::Unrestricted(_) | Machine::Set(_) => {
            &[input::GOAL, chain::VIEW, branches::VIEW, outcome::VIEW]
        }
    }
}

/// The pane's content, in at most `height` lines.
pub fn lines(debugger: &Debugger, look: Look, width: usize, height: usize) -> Lines {
    let lang = look.lang;
    let failure = match &debugger.run {
        Some(Ok(run)) => return stack(run, look, width, height),
        None if debugger.word == Word::Ambiguous => {
            return vec![look.line(Role::Faint, tr!(lang, "tui-run-searching"))];
        }
        None => return vec![look.line(Role::Faint, tr!(lang, "tui-run-waiting"))],
        Some(Err(Failure::Unambiguous(length))) => {
            return look.paragraph(Role::Plain, &tr!(lang, "tui-run-unambiguous", length = *length), width);
        }
        Some(Err(Failure::NotContextFree)) => tr!(lang, "tui-run-not-context-free"),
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
    let position = debugger.run().map_or_else(Line::default, |run| {
        let text = match (run.pick, run.walk.position()) {
            (Some(_), step) => tr!(look.lang, "tui-run-own-step", step = step),
            (None, step) => tr!(look.lang, "tui-run-step", step = step, steps = run.walk.steps().len() - 1),
        };
        look.line(Role::Plain, if debugger.is_playing() { format!("▶ {text}") } else { text })
    });
    let inside = look.pane(frame, area, &title(debugger, look.lang), position, focused);
    draw(frame, padded(inside), lines);
    if let Some(run) = debugger.run().filter(|_| focused) {
        look.legend(frame, area, offers(debugger, run, look.lang));
    }
}

fn title(debugger: &Debugger, lang: Lang) -> String {
    let word = match (debugger.run(), &debugger.word) {
        (Some(Run { word, .. }), _) | (None, Word::Spelled(word)) => notation::show_word(word),
        (None, Word::Typed(text)) => text.clone(),
        (None, Word::Ambiguous) => return tr!(lang, "tui-run-ambiguity"),
    };
    match debugger.run().and_then(|run| run.derivation.as_ref()).map(|derivation| derivation.side) {
        Some(Side::Leftmost) => tr!(lang, "tui-run-leftmost", word = word),
        Some(Side::Rightmost) => tr!(lang, "tui-run-rightmost", word = word),
        None => tr!(lang, "tui-run-title", word = word),
    }
}

/// The keys for which the footer has no room, the most urgent first.
fn offers(debugger: &Debugger, run: &Run, lang: Lang) -> Vec<(String, String)> {
    let best = if run.outcome == Outcome::Accepted { "accepting" } else { "furthest" };
    let offers = [
        (Step::Best, best),
        (Step::Open(Figure::TwoTrees), "two-trees"),
        (Step::Open(Figure::Tree), "tree"),
        (Step::Pick, if run.pick.is_some() { "watch" } else { "pick" }),
        (Step::Side, if debugger.side == Side::Leftmost { "rightmost" } else { "leftmost" }),
        (Step::Open(Figure::Chart), "chart"),
    ];
    let is_useful = |step: Step| match step {
        Step::Best => run.pick.is_none() && !run.is_on_best(),
        Step::Open(Figure::Tree) => run.branches,
        _ => true,
    };
    let offered = offers.into_iter().filter(|&(step, _)| run.offers(step) && is_useful(step));
    let label = |name| tr!(lang, &format!("tui-legend-{name}"), of = outcome::subject(run));
    offered.map(|(step, name)| (Command::Step(step).key_name(lang), label(name))).collect()
}

/// The page of a long list that holds `current`, so that a frame never formats the whole list.
pub(super) fn page(current: usize, count: usize) -> std::ops::Range<usize> {
    const PAGE: usize = 120;
    let first = current / PAGE * PAGE;
    first..count.min(first + PAGE)
}
