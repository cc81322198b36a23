//! A state diagram with some of its parts lit, in a window that pans.

use std::cell::{Cell, RefCell};

use ratatui::Frame;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::{Lines, Look, Viewport, cells};
use crate::diagram::{self, Area, Part, Picture, StateGraph};
use crate::tui::command::Motion;
use crate::tui::theme::Role;
use crate::words::Id;

const LIGHT: &str = "─│╭╮╰╯┌┐└┘";
const HEAVY: &str = "━┃┏┓┗┛┏┓┗┛";
/// The columns and rows that stay in sight around what is followed.
const MARGIN: (usize, usize) = (4, 1);

pub struct Diagram<'a> {
    pub graph: &'a StateGraph,
    /// Of `graph`.
    pub picture: &'a Picture,
    /// Where a part is lit twice, the later role wins.
    pub lit: &'a [(Part, Role)],
    /// The window moves to the first of these, and to as many of the others as fit with it.
    pub follow: &'a [Part],
    /// Otherwise the picture keeps to the top left, where it does not shift as it grows.
    pub is_centred: bool,
}

/// Which part of a picture is in sight. It follows parts until it is panned, and again when they change.
#[derive(Debug, Default)]
pub struct DiagramWindow {
    viewport: RefCell<Viewport>,
    followed: Cell<Option<Area>>,
    /// As last drawn: the cells on screen, and the picture's column and row in their corner.
    shown: Cell<(Rect, usize, usize)>,
}

impl DiagramWindow {
    pub fn pan(&mut self, motion: Motion) {
        self.viewport.get_mut().apply(motion);
    }

    /// What was last drawn at a position on the screen.
    pub fn part_at(&self, picture: &Picture, position: Position) -> Option<Part> {
        let (area, column, row) = Some(self.shown.get()).filter(|(area, ..)| area.contains(position))?;
        picture.part_at(column + usize::from(position.x - area.x), row + usize::from(position.y - area.y))
    }
}

impl Diagram<'_> {
    /// Arrows in the columns beside `area` tell of what is out of sight.
    pub fn draw(&self, frame: &mut Frame, area: Rect, window: &DiagramWindow, look: Look) {
        let (width, height) = (self.picture.width, self.picture.height);
        let focus = self.focus(area);
        if window.followed.replace(focus) != focus {
            window.viewport.replace_with(|viewport| viewport.following());
        }
        // Ranges that end before they start hold the window nowhere.
        let focus = focus.map_or((width..0, height..0), |at| (at.x..at.x + at.width, at.y..at.y + at.height));
        let size = (if self.is_centred { width } else { width.max(area.width.into()) }, height);
        let mut seen = window.viewport.borrow().window(frame, area, size, focus, look);
        let above = if self.is_centred { (area.height - cells(seen.rows.len())) / 2 } else { 0 };
        seen.area = Rect { y: area.y + above, height: area.height - above, ..seen.area };
        window.shown.set((seen.area, seen.columns.start, seen.rows.start));
        for (row, y) in seen.rows.clone().enumerate() {
            let is_in_sight = |cell: &diagram::Cell| {
                cell.column >= seen.columns.start && cell.column + cell.text.width() <= seen.columns.end
            };
            for cell in self.picture.row(y).filter(is_in_sight) {
                let (text, style) = self.appearance(cell, y, look);
                seen.put(frame, cell.column - seen.columns.start, row, look.span(Role::Plain, text).style(style));
            }
        }
    }

    /// The whole picture, for a place among other lines.
    pub fn lines(&self, look: Look) -> Lines {
        let row = |y: usize| {
            let (mut line, mut column) = (Line::default(), 0);
            for cell in self.picture.row(y) {
                let (text, style) = self.appearance(cell, y, look);
                line.spans.push(Span::raw(" ".repeat(cell.column.saturating_sub(column))));
                line.spans.push(look.span(Role::Plain, text).style(style));
                column = cell.column + cell.text.width();
            }
            line
        };
        (0..self.picture.height).map(row).collect()
    }

    fn focus(&self, room: Rect) -> Option<Area> {
        let fits = |area: &Area| area.width <= room.width.into() && area.height <= room.height.into();
        let bounds = self.follow.iter().filter_map(|&part| self.picture.bounds(part));
        let all = bounds.reduce(|all, one| Some(union(all, one)).filter(fits).unwrap_or(all))?;
        let (x, y) = (all.x.saturating_sub(MARGIN.0), all.y.saturating_sub(MARGIN.1));
        let around = Area { x, y, width: all.x + all.width + MARGIN.0 - x, height: all.y + all.height + MARGIN.1 - y };
        Some(if fits(&around) { around } else { all })
    }

    /// Whatever the theme's colours are, a lit line is heavy and lit text is reversed or underlined.
    fn appearance(&self, cell: diagram::Cell, y: usize, look: Look) -> (String, Style) {
        let lit = self.lit.iter().rfind(|(part, _)| [cell.part, cell.also].contains(&Some(*part)));
        let Some(&(part, role)) = lit else {
            return (cell.text.into(), look.theme.style(cell.part.map_or(Role::Plain, |part| self.unlit(part))));
        };
        let style = look.theme.style(role);
        let line = style.add_modifier(Modifier::BOLD).remove_modifier(Modifier::REVERSED);
        let marked =
            style.add_modifier(if role == Role::CursorRule { Modifier::UNDERLINED } else { Modifier::REVERSED });
        match part {
            Part::State(_) if self.picture.bounds(part).is_some_and(|at| is_on_border(at, cell.column, y)) => {
                (cell.text.into(), line)
            }
            Part::State(_) | Part::Label { .. } => (cell.text.into(), marked),
            Part::Edge(_) | Part::Start(_) if look.ascii || look.is_console => (cell.text.into(), line),
            Part::Edge(_) | Part::Start(_) => (cell.text.chars().map(heavy).collect(), line),
        }
    }

    fn unlit(&self, part: Part) -> Role {
        match part {
            Part::State(state) if self.graph.nodes.get(state.index()).is_some_and(|node| node.is_final) => {
                Role::FinalState
            }
            Part::State(_) => Role::State,
            Part::Start(_) | Part::Edge(_) => Role::Edge,
            Part::Label { .. } => Role::EdgeLabel,
        }
    }
}

fn heavy(glyph: char) -> char {
    LIGHT.chars().zip(HEAVY.chars()).find(|&(light, _)| light == glyph).map_or(glyph, |(_, heavy)| heavy)
}

fn is_on_border(area: Area, x: usize, y: usize) -> bool {
    let is_at_side = x == area.x || x + 1 == area.x + area.width;
    area.height > 2 && (is_at_side || y == area.y || y + 1 == area.y + area.height)
}

fn union(one: Area, other: Area) -> Area {
    let (x, y) = (one.x.min(other.x), one.y.min(other.y));
    let (right, bottom) =
        ((one.x + one.width).max(other.x + other.width), (one.y + one.height).max(other.y + other.height));
    Area { x, y, width: right - x, height: bottom - y }
}
