//! Shares the room between a step's two sides, and keeps their lines from frame to frame.

use std::ops::Range;

use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::walk::Sides;
use crate::diagram::Picture;
use crate::explain::{Exhibit, Step};
use crate::locale::Lang;
use crate::tui::theme::{Role, Theme};
use crate::tui::widgets::{Lines, Look, cells, exhibit};

/// The columns and rows that a pane's frame and padding take.
const FRAME: (u16, u16) = (4, 2);
/// Beside a wide table, the other side needs at least this many columns, frame included.
const NARROWEST: u16 = 26;

#[derive(Default)]
pub(super) struct Panes {
    /// All that the lines depend on.
    made_for: Option<(usize, Sides, Rect, Lang, Theme)>,
    /// Before, and after.
    pub sides: [Pane; 2],
}

#[derive(Default)]
pub(super) struct Pane {
    /// Frame included. It is empty if the side is not shown.
    pub area: Rect,
    pub lines: Lines,
    pub width: usize,
    /// The columns and rows to keep in sight.
    pub focus: Option<(Range<usize>, Range<usize>)>,
    /// By exhibit. The next step's diagrams start from these, so that states do not jump.
    pictures: Vec<Option<Picture>>,
}

impl Panes {
    pub fn fit(&mut self, (at, step): (usize, &Step), sides: Sides, area: Rect, look: Look) {
        let wanted = Some((at, sides, area, look.lang, look.theme));
        if std::mem::replace(&mut self.made_for, wanted) == wanted {
            return;
        }
        let fill = |[before, after]: [Rect; 2]| {
            [self.sides[0].next(&step.before, before, look), self.sides[1].next(&step.after, after, look)]
        };
        let beside = |left: u16| Layout::horizontal([Constraint::Length(left), Constraint::Fill(1)]).areas(area);
        let sides = match (sides, step.before.is_empty(), step.after.is_empty()) {
            (Sides::Before, false, _) | (_, false, true) => fill([area, Rect::ZERO]),
            (Sides::After, ..) | (_, true, _) => fill([Rect::ZERO, area]),
            _ => {
                let halves = fill(beside(area.width / 2));
                // Only tables stick out: all else is broken or laid out to fit.
                let needed = |pane: &Pane| cells(pane.width).saturating_add(FRAME.0);
                let [left, right] = halves.each_ref().map(|it| Some(needed(it)).filter(|&all| all > it.area.width));
                match (left, right) {
                    (None, None) => halves,
                    (Some(left), None) if left.saturating_add(NARROWEST) <= area.width => fill(beside(left)),
                    (None, Some(right)) if right.saturating_add(NARROWEST) <= area.width => {
                        fill(beside(area.width - right))
                    }
                    _ => {
                        let [above, below] = halves.each_ref().map(|it| cells(it.lines.len()).saturating_add(FRAME.1));
                        let top = above.min((area.height / 2).max(area.height.saturating_sub(below)));
                        fill(Layout::vertical([Constraint::Length(top), Constraint::Fill(1)]).areas(area))
                    }
                }
            }
        };
        self.sides = sides;
    }
}

impl Pane {
    fn next(&self, exhibits: &[Exhibit], area: Rect, look: Look) -> Self {
        let (width, height) = (area.width.saturating_sub(FRAME.0), area.height.saturating_sub(FRAME.1));
        let (mut pane, mut marked) = (Self { area, ..Self::default() }, Vec::new());
        for (index, one) in exhibits.iter().enumerate().filter(|_| !area.is_empty()) {
            let previous = self.pictures.get(index).and_then(Option::as_ref);
            let drawn = exhibit::drawn(one, width.into(), height.into(), previous, look);
            pane.lines.extend((index > 0).then(Line::default));
            marked.extend(drawn.marked.iter().map(|row| row + pane.lines.len()));
            pane.lines.extend(drawn.lines);
            pane.pictures.push(drawn.picture);
        }
        pane.width = pane.lines.iter().map(Line::width).max().unwrap_or(0);
        pane.focus = marked.first().zip(marked.last()).map(|(&first, &last)| {
            (pane.lines.get(first).map_or(0..0, |line| first_mark(line, look)), first.saturating_sub(1)..last + 1)
        });
        pane
    }

    pub fn overflows(&self) -> bool {
        let (width, height) = (cells(self.width), cells(self.lines.len()));
        width.saturating_add(FRAME.0) > self.area.width || height.saturating_add(FRAME.1) > self.area.height
    }
}

fn first_mark(line: &Line, look: Look) -> Range<usize> {
    let (style, mut start) = (look.theme.style(Role::Current), 0);
    for span in &line.spans {
        if span.style == style {
            return start..start + span.width();
        }
        start += span.width();
    }
    0..0
}
