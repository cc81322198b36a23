//! A Turing machine's tapes with their heads, and its state.

use std::cell::Cell;
use std::ops::Range;

use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::view::{Section, View};
use super::{Run, input};
use crate::locale::tr;
use crate::notation;
use crate::run::Configuration;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look};
use crate::turing::{Snapshot, Tape, TapeKind, Tm};

const WIDEST_NAME: usize = 8;
/// The cells that stay in sight beyond the head.
const MARGIN: isize = 2;
/// A configuration is written with at most this many cells on each side of a head.
const REACH: isize = 12;

pub(super) const VIEW: View = View { label: "tui-run-tape", applies: |_| true, section };
pub(super) const STATE: View = View { label: "tui-run-state", applies: |_| true, section: state };

fn section(run: &Run, look: Look, width: usize) -> Section {
    let (Some(reel), Configuration::Turing(snapshot)) = (&run.reel, &run.walk.current().to) else {
        return Section::default();
    };
    let mut lines = Lines::new();
    // All tapes begin centred on the input, so that their cells line up.
    let middle = snapshot.tapes.first().map_or(0, |tape| (tape.shown().start() + tape.shown().end()) / 2);
    for (index, (tape, left)) in snapshot.tapes.iter().zip(&reel.lefts).enumerate() {
        let number = if reel.lefts.len() > 1 { format!("{} ", index + 1) } else { String::new() };
        let (mut line, head) = cells(reel.tm(), tape, left, middle, width.saturating_sub(number.len()), look);
        line.spans.insert(0, look.span(Role::Faint, number));
        lines.push(line);
        // With several tapes the rows are scarce, and the brackets show the heads.
        if reel.lefts.len() == 1 {
            let place = look.span(Role::Faint, tr!(look.lang, "tui-run-cell", cell = tape.head().to_string()));
            let indent = |columns: usize| look.span(Role::Plain, " ".repeat(columns));
            lines.push(match head + 2 + place.width() <= width {
                true => indent(head) + look.span(Role::Caution, "▲ ") + place,
                false => indent(head.saturating_sub(place.width() + 1)) + place + look.span(Role::Caution, " ▲"),
            });
        }
    }
    Section { lines, focus: 0 }
}

/// One tape, and the column of its head.
fn cells(
    tm: &Tm,
    tape: &Tape,
    left: &Cell<Option<isize>>,
    middle: isize,
    width: usize,
    look: Look,
) -> (Line<'static>, usize) {
    let widest = tm.tape_alphabet.iter().map(UnicodeWidthStr::width).max().unwrap_or(1).clamp(1, WIDEST_NAME);
    let shown = window(tm, tape, left, middle, (width.saturating_sub(3) / (widest + 1)).max(1) as isize);
    let (head, written) = (tape.head(), tape.shown());
    let has_end = tm.tape_kind == TapeKind::OneWay && shown.start == 0;
    let beyond =
        |has_more: bool, sign| if has_more { look.span(Role::Key, sign) } else { look.span(Role::Faint, "…") };
    let wall = |at: isize| match at - head {
        0 => look.span(Role::Current, "["),
        1 => look.span(Role::Current, "]"),
        _ => look.span(Role::Faint, "│"),
    };
    let mut line = Line::from(if has_end {
        look.span(Role::Strong, "┃")
    } else {
        beyond(*written.start() < shown.start, "◀")
    });
    for at in shown.clone() {
        let role = match tape.get(at) {
            _ if at == head => Role::Current,
            symbol if symbol == tm.blank => Role::Faint,
            _ => Role::Strong,
        };
        line.spans.extend([wall(at), look.span(role, look.pad(tm.tape_alphabet.name(tape.get(at)), widest))]);
    }
    line.spans.extend([wall(shown.end), beyond(*written.end() >= shown.end, "▶")]);
    (line, 2 + (head - shown.start).unsigned_abs() * (widest + 1))
}

/// `count` cells that hold the head. They move as little as they can, so that it is the head that is seen to move.
fn window(tm: &Tm, tape: &Tape, left: &Cell<Option<isize>>, middle: isize, count: isize) -> Range<isize> {
    let (head, margin) = (tape.head(), MARGIN.min((count - 1) / 2));
    let centred = middle - count / 2;
    let kept = left.get().filter(|left| (left - 1..=left + count).contains(&head)).unwrap_or(centred);
    let first = kept.clamp(head + margin + 1 - count, head - margin);
    let first = if tm.tape_kind == TapeKind::OneWay { first.max(0).min(head) } else { first };
    left.set(Some(first));
    first..first + count
}

fn state(run: &Run, look: Look, width: usize) -> Section {
    let (Some(states), Some(state)) = (run.machine.states(), run.state()) else { return Section::default() };
    let mut line = look.line(Role::Strong, look.clip(states.name(state), width / 4));
    if let Some(part) = run.part().and_then(|span| run.source.text.get(span.range())) {
        line.push_span("  ");
        line.push_span(look.span(Role::Read, tr!(look.lang, "tui-run-in-part", part = look.clip(part, width / 4))));
    }
    line.push_span("    ");
    line.spans.extend(input::rule(run, look, width.saturating_sub(line.width())).spans);
    Section { lines: vec![line], focus: 0 }
}

/// As a trace shows it, but of a long tape only the cells around the head.
pub(super) fn show(tm: &Tm, snapshot: &Snapshot) -> String {
    let gap = if tm.tape_alphabet.longest() > 1 { " " } else { "" };
    let field = |tape: &Tape| {
        let (head, (first, last)) = (tape.head(), tape.shown().into_inner());
        if last - first <= 2 * REACH {
            return notation::show_tape(tm, tape);
        }
        let start = (head - REACH).clamp(first, last - 2 * REACH);
        let cell = |at: isize| match tm.tape_alphabet.name(tape.get(at)) {
            name if at == head => format!("[{name}]"),
            name => name.into(),
        };
        let cells = (start..=start + 2 * REACH).map(cell).collect::<Vec<_>>().join(gap);
        format!("{}{cells}{}", if start > first { "…" } else { "" }, if start + 2 * REACH < last { "…" } else { "" })
    };
    format!("({}, {})", tm.states.name(snapshot.state), snapshot.tapes.iter().map(field).collect::<Vec<_>>().join(", "))
}
