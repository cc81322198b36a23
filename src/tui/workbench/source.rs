//! Draws the editor with its highlighting, its problems and the rule that fired.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::Workbench;
use super::analysis::Located;
use super::ladder::Fault;
use crate::locale::tr;
use crate::notation::{self, Kind, Severity, Span};
use crate::tui::debugger::{Run, Stop};
use crate::tui::editor::{Decorations, Mark};
use crate::tui::overlay;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Look};

/// The columns that line numbers and marks take in an empty editor.
const GUTTER: u16 = 4;

pub(super) fn sign(severity: Severity) -> char {
    match severity {
        Severity::Error => '✗',
        Severity::Warning => '!',
        Severity::Note => 'i',
    }
}

pub(super) fn draw(bench: &Workbench, frame: &mut Frame, area: Rect, focused: bool, look: Look) {
    let style = |role| look.theme.style(role);
    let kind = bench.kind();
    let highlight = highlighter(kind, look);
    let mut decorations = Decorations {
        highlight: Some(&highlight),
        line_numbers: style(Role::Faint),
        focused,
        spelling: look.spelling(),
        ..Decorations::default()
    };
    // Later ones win, so the errors go last.
    for Located { diagnostic, .. } in bench.diagnostics().iter().rev() {
        let severity = diagnostic.severity();
        for span in diagnostic.related.into_iter().filter(|_| severity == Severity::Error).chain([diagnostic.span]) {
            decorations.styled.push((span, style(Role::Underlined(severity))));
            decorations.marks.push(Mark { offset: span.start, symbol: sign(severity), style: style(severity.into()) });
        }
    }
    for Fault { line, is_gap } in bench.faults() {
        decorations.styled.extend((!is_gap).then(|| (line, style(Role::Underlined(Severity::Error)))));
        decorations.marks.push(Mark {
            offset: line.start,
            symbol: if is_gap { '+' } else { '»' },
            style: style(Role::Bad),
        });
    }
    if let Some(part) = bench.run().and_then(Run::part) {
        decorations.styled.push((part, style(Role::Read)));
    }
    if let Some(cause) = bench.run().and_then(Run::cause) {
        decorations.styled.push((cause.span, style(Role::Current)));
        decorations.marks.push(Mark { offset: cause.span.start, symbol: '▶', style: style(Role::Caution) });
    }
    let fired = bench.run().and_then(Run::cause).map(|cause| cause.line - 1);
    let starts = [0].into_iter().chain(bench.source.text.match_indices('\n').map(|(at, _)| at + 1));
    for (line, offset) in starts.enumerate().take_while(|_| !bench.stops.is_empty()) {
        let Some(stop) = bench.stops.at(line) else { continue };
        let role = if fired == Some(line) { Role::Current } else { Role::Bad };
        decorations
            .marks
            .push(Mark { offset, symbol: if stop == Stop::Rule { '●' } else { '◆' }, style: style(role) });
    }
    if let Some(position) = bench.editor.render(area, frame.buffer_mut(), &decorations).filter(|_| focused) {
        frame.set_cursor_position(position);
    }
    // A new file stays empty until something is typed, so its example is only drawn.
    if bench.source.text.is_empty() && bench.path.is_some() {
        let heading = [String::new(), String::new(), tr!(look.lang, "tui-editor-example")];
        let lines = heading.into_iter().chain(overlay::example(kind).map(String::from));
        let area = Rect { x: area.x + GUTTER, width: area.width.saturating_sub(GUTTER), ..area };
        widgets::draw(frame, area, lines.map(|line| look.line(Role::Faint, line)).collect());
    }
}

/// The styles of a line of the notation, for an editor.
pub fn highlighter(kind: Kind, look: Look) -> impl Fn(&str) -> Vec<(Span, Style)> {
    move |line| {
        let tokens = notation::highlight(line, Some(kind)).into_iter();
        tokens.map(|(span, token)| (span, look.theme.style(Role::Syntax(token)))).collect()
    }
}

/// One line of the notation, outside the editor.
pub fn highlighted(line: &str, kind: impl Into<Option<Kind>>, look: Look) -> Line<'static> {
    let (mut shown, mut end) = (Line::default(), 0);
    for (span, token) in notation::highlight(line, kind.into()) {
        if let (Some(gap), Some(text)) = (line.get(end..span.start), line.get(span.start..span.end)) {
            shown.spans.extend([look.span(Role::Plain, gap), look.span(Role::Syntax(token), text)]);
            end = span.end;
        }
    }
    shown + look.span(Role::Plain, &line[end..])
}
