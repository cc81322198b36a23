//! Lays out the workbench: the task, the editor beside the live panes, and messages or the debugger.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect, Spacing};
use ratatui::text::Line;

use super::{Message, Workbench, source, task, words};
use crate::locale::tr;
use crate::notation::Kind;
use crate::report;
use crate::tui::app::App;
use crate::tui::command::{Command, Place};
use crate::tui::debugger::{self, Debugger, Run, figure};
use crate::tui::home;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, cells, clip, padded};

/// From this width on, the table has a column of its own.
const WIDE: u16 = 120;
/// From this height on, there is room for blank lines and longer lists.
const TALL: u16 = 32;
/// Longer lines of prose are hard to read.
const WIDEST_PROSE: usize = 110;
/// What the editor keeps, frame included, however much there is to say below it.
const LEAST_EDITOR_ROWS: u16 = 9;

pub fn draw(app: &App, bench: &Workbench, frame: &mut Frame, area: Rect) {
    let (look, lang, place) = (app.look, app.look.lang, app.place());
    if let Some(open) = bench.debugger.as_ref().filter(|_| bench.place() == Place::Picture) {
        let [header, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
        if figure::draw_large(open, frame, body, look) {
            return draw_header(app, bench, frame, header);
        }
    }
    let task = task_lines(bench, area, look);
    let [header, task_area, body] =
        Layout::vertical([Constraint::Length(1), Constraint::Length(cells(task.len())), Constraint::Fill(1)])
            .areas(area);
    draw_header(app, bench, frame, header);
    widgets::draw(frame, padded(task_area), task);

    let main = draw_below(bench, frame, body, place, look);
    let (editor, live) = arrange(bench, main);
    let title = match bench.path {
        _ if bench.is_converted() => tr!(lang, "tui-pane-converted"),
        Some(_) => tr!(lang, "tui-pane-file"),
        None if bench.student.is_some() => tr!(lang, "tui-pane-submission"),
        None => tr!(lang, "tui-pane-answer"),
    };
    let inside = look.pane(frame, editor, &title, problem_count(bench, look), place == Place::Editor);
    source::draw(bench, frame, inside, place == Place::Editor, look);
    draw_live_panes(bench, frame, live, place, look);
}

fn draw_header(app: &App, bench: &Workbench, frame: &mut Frame, area: Rect) {
    let (look, lang) = (app.look, app.look.lang);
    if bench.is_converted() {
        return widgets::draw_header(
            frame,
            area,
            look.line(Role::Caution, tr!(lang, "tui-notice-converted")),
            Line::default(),
        );
    }
    if let (Some(student), Some(exercise)) = (&bench.student, bench.exercise()) {
        let note = look.line(Role::Faint, tr!(lang, "tui-results-copy"));
        let title = format!("{student} › {}", exercise.title.get(lang));
        let title = clip(&report::sanitize(&title), usize::from(area.width).saturating_sub(note.width() + 4));
        return widgets::draw_header(frame, area, look.line(Role::Heading, title), note);
    }
    let (Some(exercise), Some(home)) = (bench.exercise(), &app.home) else {
        let note = look.line(Role::Faint, tr!(lang, "tui-file-saved"));
        let path = bench.path.as_ref().map(|path| path.display().to_string()).unwrap_or_default();
        let path = look.line(Role::Heading, clip(&path, usize::from(area.width).saturating_sub(note.width() + 4)));
        return widgets::draw_header(frame, area, path, if app.alert.is_none() { note } else { Line::default() });
    };
    let mut left = look.line(Role::Heading, exercise.title.get(lang));
    if bench.record.solved {
        left.push_span(look.span(Role::Good, format!("  ✓ {}", tr!(lang, "tui-status-solved"))));
    }
    let right = home::view::progress_bar(home, look);
    let chapter =
        home.chapter_of(exercise).map(|chapter| look.span(Role::Faint, format!("{} › ", chapter.title.get(lang))));
    if let Some(chapter) =
        chapter.filter(|chapter| chapter.width() + left.width() + right.width() + 3 < area.width.into())
    {
        left.spans.insert(0, chapter);
    }
    widgets::draw_header(frame, area, left, right);
}

fn task_lines(bench: &Workbench, area: Rect, look: Look) -> Lines {
    let Some(exercise) = bench.exercise() else { return Vec::new() };
    let mut lines = task::lines(exercise, usize::from(area.width - 2).min(WIDEST_PROSE), look);
    let most = usize::from(area.height) * 35 / 100;
    if lines.len() > most {
        lines.truncate(most - 1);
        lines.push(look.offer(Command::Task, &tr!(look.lang, "tui-offer-task")));
    }
    if area.height >= TALL {
        lines.insert(0, Line::default());
        lines.push(Line::default());
    }
    lines
}

fn problem_count(bench: &Workbench, look: Look) -> Line<'static> {
    match (bench.analysis.errors, bench.analysis.warnings) {
        _ if bench.diagnostics().is_empty() => Line::default(),
        (0, 0) => Line::default(),
        (0, count) => look.line(Role::Caution, tr!(look.lang, "tui-count-warnings", count = count)),
        (count, _) => look.line(Role::Bad, tr!(look.lang, "tui-count-errors", count = count)),
    }
}

/// Draws the debugger or the messages at the foot of `area`, and returns the rest.
fn draw_below(bench: &Workbench, frame: &mut Frame, area: Rect, place: Place, look: Look) -> Rect {
    let width = usize::from(area.width) - 4;
    let most = usize::from(area.height.saturating_sub(LEAST_EDITOR_ROWS + 2).min(area.height / 2).max(3));
    let split = |rows: usize| Layout::vertical([Constraint::Fill(1), Constraint::Length(cells(rows + 2))]).areas(area);
    if let Some(open) = &bench.debugger {
        let lines = debugger::view::lines(open, look, width, most);
        let [rest, pane] = split(lines.len().max(3));
        debugger::view::draw_pane(open, frame, pane, lines, place == Place::Debugger, look);
        return rest;
    }
    let messages = bench.messages(width, look);
    // Problems come and go with each key, so they get a fixed height: the editor must not jump.
    let usual = if frame.area().height >= TALL { 5 } else { 3 };
    let is_current = bench.grading.latest.as_ref().is_some_and(|graded| graded.text == bench.source.text);
    let grows =
        place == Place::Messages || bench.message == Some(Message::Hints) || (bench.message.is_some() && is_current);
    let rows = if grows { (messages.lines.len() + messages.offers.len()).clamp(usual.min(most), most) } else { usual };
    let [rest, pane] = split(rows);
    let is_cut = messages.lines.len() + messages.offers.len() > rows && place != Place::Messages;
    let aside = if is_cut {
        look.line(Role::Faint, tr!(look.lang, "tui-more", key = Command::PreviousPane.key_name(look.lang)))
    } else {
        Line::default()
    };
    let inside = padded(look.pane(frame, pane, &messages.title, aside, place == Place::Messages));
    let [text, offers] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(cells(messages.offers.len()))]).areas(inside);
    bench.message_scroll.draw(frame, text, messages.lines, look);
    widgets::draw(frame, offers, messages.offers);
    rest
}

/// The editor's area, and those of the table, the first words and the test words, which are empty
/// where they do not fit. An automaton is tall and narrow, an expression is one long line.
fn arrange(bench: &Workbench, area: Rect) -> (Rect, [Rect; 3]) {
    let is_wide = area.width >= WIDE;
    if bench.kind() == Kind::Regex {
        let rows = cells(bench.source.text.split('\n').count() + 2).max(8).min(area.height * 3 / 5);
        let [editor, live] = Layout::vertical([Constraint::Length(rows), Constraint::Fill(1)]).areas(area);
        let [left, tests] = Layout::horizontal([Constraint::Fill(1); 2]).areas(live);
        return (editor, if bench.shows_table() { [left, Rect::ZERO, tests] } else { [Rect::ZERO, left, tests] });
    }
    let share = Constraint::Percentage(if is_wide { 42 } else { 50 });
    let [editor, live] = Layout::horizontal([share, Constraint::Fill(1)]).areas(area);
    (editor, beside_editor(bench, live, is_wide))
}

/// The run whose stack or parse tree takes the table's place. It makes way for a live pane that has the focus.
fn pictured(bench: &Workbench) -> Option<&Debugger> {
    bench
        .debugger
        .as_ref()
        .filter(|open| figure::has_picture(open) && !matches!(bench.focus, Place::Table | Place::Tests))
}

fn beside_editor(bench: &Workbench, area: Rect, is_wide: bool) -> [Rect; 3] {
    if !is_wide
        && (pictured(bench).is_some() || ((has_facts(bench) || bench.is_machine()) && bench.focus == Place::Table))
    {
        return [area, Rect::ZERO, Rect::ZERO];
    }
    let stack = |area: Rect, rows: u16| {
        if rows == 0 {
            return [Rect::ZERO, area];
        }
        Layout::vertical([Constraint::Length(rows), Constraint::Fill(1)]).spacing(Spacing::Overlap(1)).areas(area)
    };
    let (width, height) = match &bench.analysis.table {
        Some(table) if bench.is_machine() => (table.width(), table.height() + usize::from(area.height) / 4),
        Some(table) => (table.width(), table.height()),
        None if has_facts(bench) => (usize::MAX, usize::MAX),
        None => (0, 0),
    };
    let (table_area, rest) = if is_wide {
        let width = cells(width.saturating_add(4)).clamp(area.width * 2 / 5, area.width - 36);
        let [table, rest] = Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(area);
        (table, rest)
    } else {
        let wanted = cells(height.max(3).saturating_add(2));
        let spare = if area.height >= 12 { 7 } else { 3 };
        let [table, rest] = stack(area, wanted.min(area.height.saturating_sub(spare)));
        (table, rest)
    };
    let first_rows = match rest.height {
        0..7 => 0,
        7..14 => 4,
        14..20 => 6,
        _ => 8,
    };
    let [first, tests] = stack(rest, first_rows);
    [table_area, first, tests]
}

fn has_facts(bench: &Workbench) -> bool {
    matches!(bench.kind(), Kind::Grammar | Kind::Pda | Kind::Set)
}

fn draw_live_panes(bench: &Workbench, frame: &mut Frame, areas: [Rect; 3], place: Place, look: Look) {
    let lang = look.lang;
    let [table_area, first_area, tests_area] = areas;
    if let Some(open) = pictured(bench) {
        figure::draw_beside(open, frame, table_area, look);
    } else if has_facts(bench) {
        let focused = place == Place::Table;
        let inside = padded(look.pane(frame, table_area, &tr!(lang, "tui-pane-facts"), Line::default(), focused));
        if let Some(facts) = &bench.analysis.facts {
            let lines = facts.lines(inside.width.into(), inside.height.into(), focused, look);
            bench.table_scroll.rows.draw(frame, inside, lines, look);
        }
    } else if !table_area.is_empty() {
        let title =
            if bench.kind() == Kind::Regex { tr!(lang, "tui-pane-its-automaton") } else { tr!(lang, "tui-pane-table") };
        let legend = if bench.kind() == Kind::Regex {
            Line::default()
        } else if matches!(bench.kind(), Kind::Mealy | Kind::Moore) {
            look.line(Role::Faint, tr!(lang, "transducer-table-legend"))
        } else if bench.is_machine() {
            look.line(Role::Faint, tr!(lang, "tui-table-tm-legend"))
        } else {
            look.line(Role::Faint, tr!(lang, "tui-table-legend"))
        };
        let inside = padded(look.pane(frame, table_area, &title, legend, place == Place::Table));
        if let Some(table) = &bench.analysis.table {
            let facts = bench.analysis.facts.as_ref().map(|facts| facts.lines(inside.width.into(), 0, true, look));
            table.draw(
                frame,
                inside,
                &bench.table_scroll,
                bench.run().and_then(Run::state).map(|state| (state, place != Place::Table)),
                facts.unwrap_or_default(),
                look,
            );
        }
    }
    if !first_area.is_empty() {
        let inside = padded(look.pane(frame, first_area, &tr!(lang, "tui-pane-first-words"), Line::default(), false));
        words::draw_first_words(bench, frame, inside, look);
    }
    if tests_area.is_empty() {
        return;
    }
    let focused = place == Place::Tests;
    let inside = padded(look.pane(frame, tests_area, &tr!(lang, "tui-pane-tests"), words::tally(bench, look), focused));
    words::draw_tests(bench, frame, inside, focused, look);
}
