//! The top of an exercise's screen: its title with the progress, and its task.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::{Attempt, task};
use crate::exercise::Exercise;
use crate::locale::tr;
use crate::report;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Look, cells, padded};
use crate::tui::{exam, home};

/// From this height on, there is room for blank lines and longer lists.
pub const TALL: u16 = 32;
/// Longer lines of prose are hard to read.
pub const WIDEST_PROSE: usize = 110;

pub fn draw_header(app: &App, attempt: &Attempt, exercise: &Exercise, frame: &mut Frame, area: Rect) {
    let (look, lang) = (app.look, app.look.lang);
    if let Some(student) = &attempt.student {
        let note = look.line(Role::Faint, tr!(lang, "tui-results-copy"));
        let title = format!("{student} › {}", exercise.title.get(lang));
        let title = look.clip(&report::sanitize(&title), usize::from(area.width).saturating_sub(note.width() + 4));
        return widgets::draw_header(frame, area, look.line(Role::Heading, title), note);
    }
    if let Some(sat) = &app.exam {
        return exam::view::draw_header(sat, exercise, frame, area, look);
    }
    let mut left = look.line(Role::Heading, exercise.title.get(lang));
    if attempt.record.solved {
        left.push_span(look.span(Role::Good, format!("  ✓ {}", tr!(lang, "tui-status-solved"))));
    }
    let right = app.home.as_ref().map(|home| home::view::progress_bar(home, look)).unwrap_or_default();
    let chapter = app.home.as_ref().and_then(|home| home.chapter_of(exercise));
    let chapter = chapter.map(|chapter| look.span(Role::Faint, format!("{} › ", chapter.title.get(lang))));
    if let Some(chapter) =
        chapter.filter(|chapter| chapter.width() + left.width() + right.width() + 3 < area.width.into())
    {
        left.spans.insert(0, chapter);
    }
    widgets::draw_header(frame, area, left, right);
}

/// Draws the task at the top of `area`, which lies below the header, and returns the rest.
pub fn draw_task(exercise: &Exercise, frame: &mut Frame, area: Rect, look: Look) -> Rect {
    // A worksheet's directions head its form, where they scroll away.
    let words = if exercise.worksheet().is_some() { task::statement } else { task::lines };
    let mut lines = words(exercise, usize::from(area.width - 2).min(WIDEST_PROSE), look);
    let height = area.height + 1;
    let most = usize::from(height) * 35 / 100;
    if lines.len() > most {
        lines.truncate(most - 1);
        lines.push(look.offer(Command::Task, &tr!(look.lang, "tui-offer-task")));
    }
    if height >= TALL {
        lines.insert(0, Line::default());
        lines.push(Line::default());
    }
    let [task, rest] = Layout::vertical([Constraint::Length(cells(lines.len())), Constraint::Fill(1)]).areas(area);
    widgets::draw(frame, padded(task), lines);
    rest
}
