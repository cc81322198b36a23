//! Lays out a worksheet: the task, what is given, the form, and below that the result or the hints.

use ratatui::Frame;
use ratatui::layout::{self, Constraint, Rect};
use ratatui::text::Line;
use ratatui::widgets::Clear;

use super::layout::{Cursor, Layout};
use super::{Message, Sheet};
use crate::exercise::worksheet::{Input, Section};
use crate::locale::tr;
use crate::tui::app::App;
use crate::tui::attempt::view::{self as top, WIDEST_PROSE};
use crate::tui::command::{Command, Fill, Place};
use crate::tui::editor::Decorations;
use crate::tui::mouse::Target;
use crate::tui::theme::Role;
use crate::tui::widgets::{Look, cells, padded};
use crate::tui::workbench::source::highlighter;

/// What the form keeps, frame included, however much there is to say below it.
const LEAST_FORM_ROWS: u16 = 6;
const LEAST_FORM_WIDTH: usize = 36;
/// What a table's labels, and each of its columns, are expected to need.
const USUAL_COLUMN: usize = 10;

pub fn draw(app: &App, sheet: &Sheet, frame: &mut Frame, area: Rect) {
    let [header, body] = layout::Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
    top::draw_header(app, &sheet.attempt, &sheet.exercise, frame, header);
    let body = top::draw_task(&sheet.exercise, frame, body, app.look);
    // What is given has done its part once the sheet is solved, and a proof outline needs the width.
    let is_solved = sheet.attempt.grade_of(&sheet.text).is_some_and(|graded| graded.grade.is_solved());
    let spans_both = is_solved && sheet.message == Some(Message::Grade);
    let body = if spans_both { draw_messages(app, sheet, frame, body) } else { body };
    let body = match spans_both && body.height < 2 * LEAST_FORM_ROWS {
        true => body,
        false => sheet.given.draw(frame, body, form_width(sheet, area.width.into()), app.look, &app.hits),
    };
    let body = if spans_both { body } else { draw_messages(app, sheet, frame, body) };
    draw_form(app, sheet, frame, body);
}

/// It does not depend on the values, so that typing never moves the panes.
fn form_width(sheet: &Sheet, whole: usize) -> usize {
    let need = |section: &Section| match section {
        Section::Grid { head, .. } => head.len() * USUAL_COLUMN,
        _ => 0,
    };
    let widest = sheet.paper.form.sections.iter().map(need).max().unwrap_or(0);
    widest.min(whole * 3 / 5).max(whole * 2 / 5).max(LEAST_FORM_WIDTH)
}

/// Draws them at the foot of `area`, and returns the rest.
fn draw_messages(app: &App, sheet: &Sheet, frame: &mut Frame, area: Rect) -> Rect {
    let width = usize::from(area.width).saturating_sub(4).min(WIDEST_PROSE);
    let Some(messages) = sheet.messages(width, app.look) else { return area };
    let height = cells(messages.rows() + 2).min(area.height.saturating_sub(LEAST_FORM_ROWS).max(4));
    let [rest, pane] = layout::Layout::vertical([Constraint::Fill(1), Constraint::Length(height)]).areas(area);
    app.hits.add(pane, Target::Pane(Place::Messages));
    messages.draw(frame, pane, &sheet.message_scroll, Command::Fill(Fill::Message), false, app.look);
    rest
}

fn draw_form(app: &App, sheet: &Sheet, frame: &mut Frame, pane: Rect) {
    let (look, focused) = (app.look, app.overlay.is_none());
    let area = padded(draw_frame(sheet, frame, pane, focused, look));
    app.hits.add(pane, Target::Pane(Place::Entry));
    if area.is_empty() || sheet.paper.form.sections.is_empty() && sheet.awaited.is_some() {
        return;
    }
    let (width, height) = (usize::from(area.width), usize::from(area.height));
    let mut layout = Layout {
        cursor: Some(Cursor { entry: sheet.selected, editor: &sheet.editor, option: sheet.option }),
        wrong: sheet.wrong_entry(),
        first_column: sheet.first_column.get(),
        lines: sheet.directions(Role::Plain, width.min(WIDEST_PROSE), look),
        ..Layout::new(&sheet.paper, [width, height], look)
    }
    .set();
    sheet.first_column.set(layout.first_column);
    let focus = layout.focus.clone();
    if !sheet.is_scrolled {
        layout.wishes.iter().for_each(|&row| sheet.scroll.reveal(row, area.height));
    }
    let lines = std::mem::take(&mut layout.lines);
    let first = sheet.scroll.draw_rows(frame, area, lines.len(), look, |row| lines[row].clone());
    let on_screen = |row: usize| area.rows().nth(row.checked_sub(first)?);
    for (row, columns, target) in layout.targets {
        if let Some(line) = on_screen(row) {
            let part = Rect { x: line.x.saturating_add(cells(columns.start)), width: cells(columns.len()), ..line };
            app.hits.add(part.intersection(line), target);
        }
    }
    // A table keeps its head while its rows scroll.
    let cut = layout.tables.iter().find(|table| table.start < first && first + 1 < table.end);
    if let Some((table, line)) = cut.filter(|_| focus.start != first).zip(on_screen(first)) {
        frame.render_widget(Clear, line);
        frame.render_widget(&lines[table.start], line);
        app.hits.add(line, Target::Pane(Place::Entry));
    }
    if let Some((line, column)) =
        layout.caret.filter(|_| focused).and_then(|(row, column)| Some((on_screen(row)?, column)))
    {
        frame.set_cursor_position((line.x.saturating_add(cells(column)), line.y));
    }
    if let Some(block) = focus.filter_map(on_screen).reduce(Rect::union) {
        draw_editor(sheet, frame, block, focused, look);
    }
}

/// It names the selected entry, and tells how far the work has come.
fn draw_frame(sheet: &Sheet, frame: &mut Frame, pane: Rect, focused: bool, look: Look) -> Rect {
    let lang = look.lang;
    let title = match sheet.attempt.student {
        Some(_) => tr!(lang, "tui-pane-submission"),
        None => tr!(lang, "tui-pane-answer"),
    };
    let room = usize::from(pane.width).saturating_sub(look.width(&title) + 7);
    let name = match sheet.entry() {
        Some(entry) => look.line(Role::Heading, look.clip(&entry.field.key, room)),
        None => Line::default(),
    };
    let inside = look.pane(frame, pane, &title, name, focused);
    let (filled, asked) = (sheet.paper.filled(), sheet.paper.asked().len());
    let count = (asked > 1).then(|| (format!("{filled}/{asked}"), tr!(lang, "sheet-filled")));
    let is_ready = filled == asked && !sheet.is_stale && sheet.attempt.grade_of(&sheet.text).is_none();
    let is_ready = is_ready && asked > 0 && sheet.offers(Command::Grade);
    let grade = is_ready.then(|| (Command::Grade.key_name(lang), tr!(lang, "tui-footer-grade")));
    look.legend(frame, pane, count.into_iter().chain(grade));
    inside
}

/// Draws nothing unless the selected entry is a block.
fn draw_editor(sheet: &Sheet, frame: &mut Frame, area: Rect, focused: bool, look: Look) {
    let Some(Input::Block { kind, .. }) = sheet.entry().map(|entry| &entry.field.input) else { return };
    let highlight = kind.map(|kind| highlighter(kind, look));
    let decorations = Decorations {
        highlight: highlight.as_ref().map(|highlight| highlight as _),
        line_numbers: look.theme.style(Role::Faint),
        focused,
        spelling: look.spelling(),
        ..Decorations::default()
    };
    if let Some(position) = sheet.editor.render(area, frame.buffer_mut(), &decorations) {
        frame.set_cursor_position(position);
    }
}
