//! Draws a step: its sentence above, and what there was before beside what there is after.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::Paragraph;

use super::panes::Pane;
use super::{Explainer, Walker};
use crate::locale::tr;
use crate::tui::mouse::{Hits, Target, Wheel};
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Look, Viewport, cells, padded};

/// Longer lines of prose are hard to read.
const WIDEST_PROSE: usize = 120;
/// The sentence keeps these rows, so that the panes below it seldom move.
const SENTENCE_ROWS: usize = 3;

pub fn draw(explainer: &Explainer, frame: &mut Frame, area: Rect, look: Look, hits: &Hits) {
    let width = usize::from(area.width - 4).min(WIDEST_PROSE);
    let lines = match explainer {
        Explainer::Ready(walker) => return draw_step(walker, frame, area, width, look, hits),
        Explainer::Awaited(..) => vec![look.line(Role::Faint, tr!(look.lang, "tui-walk-waiting"))],
        Explainer::Failed(why) => look.bullet((Role::Bad, "✗"), Role::Plain, &why.say(look.lang), width),
    };
    let inside = look.pane(frame, area, &tr!(look.lang, "tui-walk-title"), Line::default(), true);
    widgets::draw(frame, padded(inside), lines);
}

fn draw_step(walker: &Walker, frame: &mut Frame, area: Rect, width: usize, look: Look, hits: &Hits) {
    let (lang, Some(step)) = (look.lang, walker.step()) else { return };
    let sentence = look.paragraph(Role::Plain, &step.sentence.say(lang), width);
    let rows = sentence.len().min(usize::from(area.height / 3)).max(SENTENCE_ROWS);
    let heights = [Constraint::Length(1), Constraint::Length(cells(rows + 2)), Constraint::Fill(1)];
    let [header, above, below] = Layout::vertical(heights).areas(area);
    hits.add(area, Target::Wheel(Wheel::Steps));

    let begun: Vec<_> = walker.stages().take_while(|&(start, _)| start <= walker.at).collect();
    let stages = match walker.stages().count() {
        count if count > 1 && !begun.is_empty() => tr!(lang, "tui-walk-stage", number = begun.len(), count = count),
        _ => String::new(),
    };
    let title = look.line(Role::Heading, walker.explanation.title.say(lang));
    widgets::draw_header(frame, header, title, look.line(Role::Faint, stages));
    let stage = begun.last().map(|(_, name)| name.say(lang)).unwrap_or_default();
    let count = walker.explanation.steps.len();
    let place = look.line(Role::Strong, tr!(lang, "tui-walk-step", number = walker.at + 1, count = count));
    let inside = padded(look.pane(frame, above, &stage, place, true));
    walker.sentence.draw(frame, inside, sentence, look);

    let mut panes = walker.panes.borrow_mut();
    panes.fit((walker.at, step), walker.sides, below, look);
    let titles = [tr!(lang, "tui-walk-before"), tr!(lang, "tui-walk-after")];
    for (side, pane) in panes.sides.iter().enumerate().filter(|(_, pane)| !pane.area.is_empty()) {
        draw_pane(pane, &titles[side], &walker.windows[side], frame, look);
        if pane.overflows() {
            hits.add(pane.area, Target::Wheel(Wheel::Side(side)));
        }
    }
}

fn draw_pane(pane: &Pane, title: &str, viewport: &Viewport, frame: &mut Frame, look: Look) {
    let inside = padded(look.pane(frame, pane.area, title, Line::default(), false));
    let size = (pane.width.max(inside.width.into()), pane.lines.len());
    let window = viewport.window(frame, inside, size, pane.focus.clone().unwrap_or((0..0, 0..0)), look);
    let lines = pane.lines.get(window.rows).unwrap_or_default().to_vec();
    frame.render_widget(Paragraph::new(lines).scroll((0, cells(window.columns.start))), window.area);
}
