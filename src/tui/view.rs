//! Draws the whole window: the screen, a dialogue above it, and the footer.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::text::Line;
use ratatui::widgets::Paragraph;

use super::app::{App, Screen};
use super::command::{ALWAYS_SHOWN, BINDINGS, Binding, Command};
use super::mouse::Target;
use super::theme::Role;
use super::widgets::{self, Lines, cells};
use super::{browser, exam, explain, home, lesson, overlay, sheet, study, workbench};
use crate::locale::tr;

const MIN_WIDTH: u16 = 80;
const MIN_HEIGHT: u16 = 22;
const ALERT_ROWS: usize = 4;

pub fn draw(app: &App, frame: &mut Frame) {
    draw_window(app, frame);
    app.look.finish(frame.buffer_mut());
}

fn draw_window(app: &App, frame: &mut Frame) {
    let area = frame.area();
    app.hits.clear();
    if area.width < MIN_WIDTH || area.height < MIN_HEIGHT {
        return draw_too_small(app, frame, area);
    }
    let width = usize::from(area.width) - 2;
    let mut bottom = alert(app, width);
    let footer_row = area.inner(Margin::new(1, 0)).rows().next_back().unwrap_or_default();
    bottom.push(footer(app, footer_row));
    let [body, below] = Layout::vertical([Constraint::Fill(1), Constraint::Length(cells(bottom.len()))]).areas(area);
    match (&app.screen, &app.home) {
        _ if app.explainer.is_some() => {
            app.explainer.iter().for_each(|open| explain::view::draw(open, frame, body, app.look, &app.hits))
        }
        (Screen::Workbench(bench), _) => workbench::view::draw(app, bench, frame, body),
        (Screen::Sheet(open), _) => sheet::view::draw(app, open, frame, body),
        (Screen::Home, Some(home)) => home::view::draw(home, frame, body, app.overlay.is_none(), app.look, &app.hits),
        (Screen::Home, None) => {}
        (Screen::Study, _) => app.study.iter().for_each(|open| study::view::draw(app, open, frame, body)),
        (Screen::Exam, _) => app.exam.iter().for_each(|open| exam::view::draw(app, open, frame, body)),
        (Screen::Lesson(open), _) => lesson::view::draw(open, frame, body, app.overlay.is_none(), app.look, &app.hits),
        (Screen::Results, _) => app
            .browser
            .iter()
            .for_each(|open| browser::view::draw(open, frame, body, app.overlay.is_none(), app.look, &app.hits)),
    }
    if let Some(open) = &app.overlay {
        overlay::view::draw(app, open, frame, body);
    }
    widgets::draw(frame, below.inner(Margin::new(1, 0)), bottom);
}

fn draw_too_small(app: &App, frame: &mut Frame, area: Rect) {
    let (lang, size) = (app.look.lang, format!("{}×{}", area.width, area.height));
    let text = tr!(
        lang,
        "tui-too-small",
        size = size,
        needed = format!("{MIN_WIDTH}×{MIN_HEIGHT}"),
        key = Command::Quit.key_name(lang)
    );
    let lines = app.look.paragraph(Role::Strong, &text, area.width.into());
    let middle = area.centered_vertically(Constraint::Length(cells(lines.len())));
    frame.render_widget(Paragraph::new(lines).centered(), middle);
}

fn alert(app: &App, width: usize) -> Lines {
    let Some(alert) = &app.alert else { return Vec::new() };
    let text = format!("{alert} {}", tr!(app.look.lang, "tui-alert-dismiss"));
    app.look.bullet((Role::Bad, "!"), Role::Bad, &text, width).into_iter().take(ALERT_ROWS).collect()
}

/// The keys that apply now, as many as fit; or else the notice.
fn footer(app: &App, row: Rect) -> Line<'static> {
    let (look, width) = (app.look, usize::from(row.width));
    if let Some(notice) = &app.notice {
        return look.line(Role::Caution, notice);
    }
    let offered = BINDINGS.iter().filter(|binding| binding.works_in(app.place()) && app.offers(binding.command));
    let entry = |binding: &Binding| {
        let (key, label) = binding.footer_entry(app.place(), look.lang)?;
        Some((look.span(Role::Key, key) + look.span(Role::Plain, format!(" {label}  ")), binding.command))
    };
    let mut entries: Vec<_> = offered.filter_map(entry).collect();
    while entries.len() > ALWAYS_SHOWN && entries.iter().map(|(entry, _)| entry.width()).sum::<usize>() > width + 2 {
        entries.remove(entries.len() - ALWAYS_SHOWN - 1);
    }
    app.hits.add_across(row, 2, entries.iter().map(|(entry, command)| (entry.width() - 2, Target::Button(*command))));
    entries.into_iter().flat_map(|(entry, _)| entry.spans).collect()
}
