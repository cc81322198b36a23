//! The pane of what is given. It stays in view above the form if it is flat, and else beside it.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};

use super::memo::Memo;
use crate::explain::{Body, Exhibit};
use crate::locale::tr;
use crate::model::Model;
use crate::notation::Kind;
use crate::tui::command::{Command, Fill};
use crate::tui::mouse::{Hits, Target, Wheel};
use crate::tui::widgets::{Lines, Look, Scroll, cells, exhibit, padded};

/// What a frame and its padding take of the width.
const FRAME: usize = 4;
const NARROWEST: usize = 16;
const COLUMN_GAP: usize = 3;
/// A page scrolls, so a diagram on it may be this tall.
const PAGE_ROWS: usize = 60;

pub struct Given {
    exhibits: Vec<Exhibit>,
    arranged: Memo<(Side, Lines)>,
    page: Memo<Lines>,
    pub scroll: Scroll,
}

#[derive(Clone, Copy)]
enum Side {
    Above,
    Beside,
}

fn widest(lines: &[Line]) -> usize {
    lines.iter().map(Line::width).max().unwrap_or(0)
}

impl Given {
    pub fn new(exhibits: Vec<Exhibit>) -> Self {
        Self { exhibits, arranged: Memo::default(), page: Memo::default(), scroll: Scroll::default() }
    }

    /// The only object. Of two, nobody would know on which a word is run.
    pub fn object(&self) -> Option<(&Model, Kind)> {
        let mut objects = self.exhibits.iter().filter_map(|exhibit| match &exhibit.body {
            Body::Object { model, kind, .. } => Some((model, *kind)),
            _ => None,
        });
        objects.next().filter(|_| objects.next().is_none())
    }

    pub fn page(&self, width: usize, look: Look) -> Lines {
        let all =
            || self.exhibits.iter().map(|shown| exhibit::lines(shown, width, PAGE_ROWS, look)).collect::<Vec<_>>();
        self.page.get([width, PAGE_ROWS], look, || all().join(&Line::default()))
    }

    /// Each exhibit's lines. The objects share the rows that the others leave.
    fn parts(&self, width: usize, height: usize, look: Look) -> Vec<Lines> {
        let is_object = |shown: &&Exhibit| matches!(shown.body, Body::Object { .. } | Body::Instance { .. });
        let others = self.exhibits.iter().filter(|shown| !is_object(shown));
        let taken: usize = others.map(|shown| exhibit::lines(shown, width, height, look).len()).sum();
        let share = height.saturating_sub(taken) / self.exhibits.iter().filter(is_object).count().max(1);
        self.exhibits.iter().map(|shown| exhibit::lines(shown, width, share, look)).collect()
    }

    fn arrange(&self, [width, height]: [usize; 2], room_beside: usize, look: Look) -> (Side, Lines) {
        let flat = height / 4;
        let above = self.parts(width, flat, look).concat();
        let is_flat = above.len() <= flat && widest(&above) <= width;
        if is_flat && (above.len() <= 2 || widest(&above) > room_beside) {
            return (Side::Above, above);
        }
        let parts = self.parts(room_beside, height, look);
        let spaced = parts.join(&Line::default());
        (Side::Beside, if spaced.len() <= height { spaced } else { in_columns(parts.concat(), room_beside, height) })
    }

    /// Leaves the form at least `form_width` columns, and returns its area.
    pub fn draw(&self, frame: &mut Frame, area: Rect, form_width: usize, look: Look, hits: &Hits) -> Rect {
        if self.exhibits.is_empty() {
            return area;
        }
        let inside = [usize::from(area.width) - FRAME, usize::from(area.height).saturating_sub(2)];
        let beside = inside[0].saturating_sub(form_width + FRAME).max(NARROWEST);
        let (side, lines) = self.arranged.get([beside, inside[1]], look, || self.arrange(inside, beside, look));
        let split = match side {
            Side::Above => Layout::vertical([Constraint::Length(cells(lines.len() + 2)), Constraint::Fill(1)]),
            Side::Beside => {
                let width = widest(&lines).clamp(NARROWEST, beside) + FRAME;
                Layout::horizontal([Constraint::Length(cells(width)), Constraint::Fill(1)])
            }
        };
        let [pane, rest] = split.areas(area);
        let text = padded(look.pane(frame, pane, &tr!(look.lang, "sheet-pane-given"), Line::default(), false));
        if lines.len() > text.height.into() || widest(&lines) > text.width.into() {
            let key = Command::Fill(Fill::Given).key_name(look.lang);
            look.legend(frame, pane, [(key, tr!(look.lang, "sheet-offer-all"))]);
        }
        self.scroll.draw(frame, text, lines, look);
        hits.add(pane, Target::Wheel(Wheel::Given));
        rest
    }
}

/// Lines that are too many for `height` go on in further columns, if there is the width for all.
fn in_columns(lines: Lines, width: usize, height: usize) -> Lines {
    let rows = lines.len().div_ceil(lines.len().div_ceil(height.max(1)).max(1)).max(1);
    let mut joined = vec![Line::default(); rows];
    for column in lines.chunks(rows) {
        let start = Some(widest(&joined)).filter(|&used| used > 0).map_or(0, |used| used + COLUMN_GAP);
        for (line, part) in joined.iter_mut().zip(column) {
            line.push_span(Span::raw(" ".repeat(start - line.width())));
            line.spans.extend(part.spans.iter().cloned());
        }
    }
    if widest(&joined) <= width { joined } else { lines }
}
