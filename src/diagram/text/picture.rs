//! A finished diagram: glyphs on a grid, each of which knows the part of the machine that it shows.

use unicode_width::UnicodeWidthStr;

use super::choose::Plan;
use crate::words::State;

/// The indices are those of the `StateGraph` that was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// A state's box, with its name and the blanks inside.
    State(State),
    /// The arrow that marks a start state.
    Start(State),
    /// An edge's line and arrowhead, and the commas between its labels.
    Edge(usize),
    Label {
        edge: usize,
        label: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell<'a> {
    pub column: usize,
    /// One glyph, which may be two columns wide.
    pub text: &'a str,
    pub part: Option<Part>,
    /// The other edge at a crossing.
    pub also: Option<Part>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Glyph {
    pub column: usize,
    pub text: String,
    pub part: Part,
    pub also: Option<Part>,
}

impl Glyph {
    fn end(&self) -> usize {
        self.column + self.text.width()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Picture {
    pub width: usize,
    pub height: usize,
    rows: Vec<Vec<Glyph>>,
    pub(super) plan: Plan,
}

impl Picture {
    /// Each row's glyphs come from left to right.
    pub(super) fn new(rows: Vec<Vec<Glyph>>, plan: Plan) -> Self {
        let width = rows.iter().filter_map(|row| row.last()).map(Glyph::end).max().unwrap_or(0);
        Self { width, height: rows.len(), rows, plan }
    }

    /// The glyphs of a row from left to right, without the blanks that belong to no part.
    pub fn row(&self, y: usize) -> impl Iterator<Item = Cell<'_>> {
        let glyphs = self.rows.get(y).into_iter().flatten();
        glyphs.map(|glyph| Cell { column: glyph.column, text: &glyph.text, part: Some(glyph.part), also: glyph.also })
    }

    pub fn part_at(&self, x: usize, y: usize) -> Option<Part> {
        self.rows.get(y)?.iter().find(|glyph| (glyph.column..glyph.end()).contains(&x)).map(|glyph| glyph.part)
    }

    pub fn bounds(&self, part: Part) -> Option<Area> {
        let glyphs = self.rows.iter().enumerate().flat_map(|(y, row)| row.iter().map(move |glyph| (y, glyph)));
        let (left, top, right, bottom) = glyphs
            .filter(|(_, glyph)| glyph.part == part || glyph.also == Some(part))
            .map(|(y, glyph)| (glyph.column, y, glyph.end(), y + 1))
            .reduce(|all, one| (all.0.min(one.0), all.1, all.2.max(one.2), one.3))?;
        Some(Area { x: left, y: top, width: right - left, height: bottom - top })
    }

    /// With heavy strokes for these edges, which show where there are no colours.
    pub fn with_heavy(mut self, edges: &[usize]) -> Self {
        const STROKES: (&str, &str) = ("─│╭╮╰╯-|.'", "━┃┏┓┗┛=###");
        for glyph in
            self.rows.iter_mut().flatten().filter(|it| matches!(it.part, Part::Edge(edge) if edges.contains(&edge)))
        {
            let heavy = STROKES.0.chars().zip(STROKES.1.chars()).find(|&(light, _)| glyph.text.starts_with(light));
            heavy.into_iter().for_each(|(_, heavy)| glyph.text = heavy.into());
        }
        self
    }

    /// Every line ends in a line feed, and none in a blank.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for row in &self.rows {
            let mut column = 0;
            for glyph in row {
                text.extend(std::iter::repeat_n(' ', glyph.column.saturating_sub(column)));
                text.push_str(&glyph.text);
                column = glyph.end();
            }
            text.push('\n');
        }
        text
    }
}
