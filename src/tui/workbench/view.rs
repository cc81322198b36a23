//! Lays out the workbench: the task, the editor beside the live panes, and messages or the debugger.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::{Message, Workbench, arrange, live, source};
use crate::locale::tr;
use crate::notation::Severity;
use crate::tui::app::App;
use crate::tui::attempt::view::{self as top, TALL};
use crate::tui::command::{Command, Place};
use crate::tui::debugger::{self, Debugger, figure};
use crate::tui::mouse::Target;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Look, cells};

/// What a run keeps below a diagram that has the whole screen.
const STEP_ROWS: usize = 5;
/// What the editor keeps, frame included, however much there is to say below it.
const LEAST_EDITOR_ROWS: u16 = 9;

pub fn draw(app: &App, bench: &Workbench, frame: &mut Frame, area: Rect) {
    let (look, lang, place) = (app.look, app.look.lang, app.place());
    let [header, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
    draw_header(app, bench, frame, header);
    let open = bench.debugger.as_ref().filter(|_| bench.place() == Place::Picture);
    if open.is_some_and(|open| figure::draw_large(open, frame, body, look)) {
        return app.hits.add(body, Target::Pane(Place::Picture));
    }
    if bench.diagram.enlarged_from.is_some() {
        return draw_enlarged(app, bench, frame, body);
    }
    let body = bench.exercise().map_or(body, |exercise| top::draw_task(exercise, frame, body, look));
    let main = draw_below(app, bench, frame, body);
    let panes = arrange::arrange(bench, main, body.height.saturating_sub(cells(usual_message_rows(frame) + 2)));
    let title = match bench.path {
        _ if bench.is_converted() => tr!(lang, "tui-pane-converted"),
        Some(_) => tr!(lang, "tui-pane-file"),
        None if app.runs_example() => tr!(lang, "lesson-example"),
        None if app.behind.is_some() => tr!(lang, "sheet-pane-given"),
        None if bench.attempt.student.is_some() => tr!(lang, "tui-pane-submission"),
        None => tr!(lang, "tui-pane-answer"),
    };
    let count = problem_count(bench, usize::from(panes.editor.width).saturating_sub(look.width(&title) + 7), look);
    let inside = look.pane(frame, panes.editor, &title, count, place == Place::Editor);
    app.hits.add(panes.editor, Target::Pane(Place::Editor));
    source::draw(bench, frame, inside, place == Place::Editor, look);
    if place == Place::Editor {
        bench.draw_candidates(frame, panes.editor, look);
    }
    live::draw(bench, frame, &panes, app);
}

fn draw_header(app: &App, bench: &Workbench, frame: &mut Frame, area: Rect) {
    let (look, lang) = (app.look, app.look.lang);
    let caution = |text| (look.line(Role::Caution, text), Line::default());
    let (left, right) = match bench.exercise() {
        Some(exercise) => return top::draw_header(app, &bench.attempt, exercise, frame, area),
        None if bench.is_converted() => caution(tr!(lang, "tui-notice-converted")),
        None if app.runs_example() => caution(tr!(lang, "lesson-notice-copy")),
        None if app.behind.is_some() => caution(tr!(lang, "sheet-notice-copy")),
        None => {
            let note = look.line(Role::Faint, tr!(lang, "tui-file-saved"));
            let path = bench.path.as_ref().map(|path| path.display().to_string()).unwrap_or_default();
            let path = look.clip(&path, usize::from(area.width).saturating_sub(note.width() + 4));
            (look.line(Role::Heading, path), if app.alert.is_none() { note } else { Line::default() })
        }
    };
    widgets::draw_header(frame, area, left, right);
}

/// In words, or with a sign if there is no `room` for them.
fn problem_count(bench: &Workbench, room: usize, look: Look) -> Line<'static> {
    let (severity, count, text) = match (bench.analysis.errors, bench.analysis.warnings) {
        _ if bench.diagnostics().is_empty() => return Line::default(),
        (0, 0) => return Line::default(),
        (0, count) => (Severity::Warning, count, tr!(look.lang, "tui-count-warnings", count = count)),
        (count, _) => (Severity::Error, count, tr!(look.lang, "tui-count-errors", count = count)),
    };
    let text = if look.width(&text) <= room { text } else { format!("{} {count}", source::sign(severity)) };
    look.line(severity.into(), text)
}

/// Draws the debugger or the messages at the foot of `area`, and returns the rest.
fn draw_below(app: &App, bench: &Workbench, frame: &mut Frame, area: Rect) -> Rect {
    let (look, place) = (app.look, app.place());
    let width = usize::from(area.width) - 4;
    let most = usize::from(area.height.saturating_sub(LEAST_EDITOR_ROWS + 2).min(area.height / 2).max(3));
    if let Some(open) = &bench.debugger {
        return draw_debugger(app, open, frame, area, most);
    }
    let messages = bench.messages(width, look);
    let usual = usual_message_rows(frame);
    let is_current = bench.attempt.grade_of(&bench.source.text).is_some();
    let grows =
        place == Place::Messages || bench.message == Some(Message::Hints) || (bench.message.is_some() && is_current);
    let rows = if grows { messages.rows().clamp(usual.min(most), most) } else { usual };
    let [rest, pane] = split_below(area, rows);
    app.hits.add(pane, Target::Pane(Place::Messages));
    messages.draw(frame, pane, &bench.message_scroll, Command::PreviousPane, place == Place::Messages, look);
    rest
}

/// The diagram on the whole screen, above the steps of a run.
fn draw_enlarged(app: &App, bench: &Workbench, frame: &mut Frame, area: Rect) {
    bench.diagram.offer(arrange::inside(area.width, area.height));
    let most = usize::from(area.height / 4).max(STEP_ROWS);
    let rest = bench.debugger.as_ref().map_or(area, |open| draw_debugger(app, open, frame, area, most));
    live::draw(bench, frame, &arrange::enlarged(bench, rest), app);
}

/// Draws the debugger with at most `most` lines at the foot of `area`, and returns the rest.
fn draw_debugger(app: &App, open: &Debugger, frame: &mut Frame, area: Rect, most: usize) -> Rect {
    let (look, place) = (app.look, app.place());
    let lines = debugger::view::lines(open, look, usize::from(area.width) - 4, most);
    let [rest, pane] = split_below(area, lines.len().max(3));
    app.hits.add(pane, Target::Pane(Place::Debugger));
    debugger::view::draw_pane(open, frame, pane, lines, place == Place::Debugger, look);
    rest
}

/// The second area is that of a pane with so many rows inside.
fn split_below(area: Rect, rows: usize) -> [Rect; 2] {
    Layout::vertical([Constraint::Fill(1), Constraint::Length(cells(rows + 2))]).areas(area)
}

/// Problems come and go with each key, so they get a fixed height: the editor must not jump.
fn usual_message_rows(frame: &Frame) -> usize {
    if frame.area().height >= TALL { 5 } else { 3 }
}
