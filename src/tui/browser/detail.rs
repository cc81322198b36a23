//! The pane beside the list: the selected submission's feedback, and its text.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{Browser, Filter, Row};
use crate::locale::tr;
use crate::notation::Kind;
use crate::report::{self, GradeRecord};
use crate::tui::command::Command;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, padded};
use crate::tui::workbench::source::highlighted;

/// The workbench shows the rest. More would slow every frame.
const MOST_LINES: usize = 200;

pub(super) fn draw(browser: &Browser, frame: &mut Frame, area: Rect, look: Look) {
    let Some(row) = browser.selected_row() else {
        look.pane(frame, area, &tr!(look.lang, "tui-pane-result"), Line::default(), false);
        return;
    };
    let status = Filter::of(row.entry);
    let mark = look.line(status.sign().0, format!("{} {}", status.name(look.lang), row.score()));
    let inside = padded(look.pane(frame, area, &report::sanitize(&row.student.name), mark, false));
    let width = usize::from(inside.width);
    let mut lines = feedback(row, width, look);
    if let Some(text) = browser.selected_text() {
        let path = report::sanitize(row.entry.submission.as_deref().unwrap_or_default());
        lines.extend([Line::default(), look.line(Role::Heading, look.clip(&path, width))]);
        if browser.translation.is_some() {
            lines.extend(look.paragraph(Role::Faint, &tr!(look.lang, "tui-results-translated"), width));
        }
        lines.extend(numbered(text, row.exercise.answer, width, look));
    }
    browser.detail_scroll.draw(frame, inside, lines, look);
}

/// The sentences that the student gets.
fn feedback(row: Row, width: usize, look: Look) -> Lines {
    let mut lines = look.paragraph(Role::Faint, row.exercise.title.get(look.lang), width);
    let record = GradeRecord::of_entry(row.student, row.exercise, row.entry, look.lang);
    let first = Filter::of(row.entry).sign();
    for (index, sentence) in record.feedback.iter().enumerate() {
        let (sign, role) = if index == 0 { (first, first.0) } else { ((Role::Faint, "·"), Role::Plain) };
        lines.extend(look.bullet(sign, role, &report::sanitize(sentence), width));
    }
    lines
}

fn numbered(text: &str, kind: Option<Kind>, width: usize, look: Look) -> Lines {
    let shown = text.lines().take(MOST_LINES).enumerate().map(|(index, line)| {
        let number = look.span(Role::Faint, format!("{:>3} ", index + 1));
        let line = look.clip(&report::sanitize(&line.replace('\t', " ")), width.saturating_sub(number.width()));
        let mut line = highlighted(&line, kind, look);
        line.spans.insert(0, number);
        line
    });
    let rest = text.lines().nth(MOST_LINES).map(|_| look.offer(Command::Confirm, &tr!(look.lang, "tui-results-rest")));
    shown.chain(rest).collect()
}
