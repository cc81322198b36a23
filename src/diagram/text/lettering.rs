//! Names and labels as glyphs, and an edge's labels as one block of lines.

use unicode_width::UnicodeWidthStr;

use super::Part;
use super::paint::Style;
use crate::diagram::StateGraph;

/// A list of symbols is wrapped only if it is wider than this.
const LIST_WIDTH: usize = 11;

#[derive(Clone, Default)]
pub struct Line {
    pub glyphs: Vec<(String, Part)>,
    pub width: i32,
}

impl Line {
    pub fn of(text: &str, part: Part) -> Self {
        let mut line = Self::default();
        line.push(text, part);
        line
    }

    fn push(&mut self, text: &str, part: Part) {
        for glyph in glyphs(text) {
            self.width += glyph.width() as i32;
            self.glyphs.push((glyph, part));
        }
    }
}

/// It has no lines if the edge has no label.
pub struct Block {
    pub lines: Vec<Line>,
    pub width: i32,
}

impl Block {
    pub fn of(graph: &StateGraph, edge: usize, style: &Style) -> Self {
        let labels = graph.edges[edge].labels.iter().map(|label| label.text.as_str());
        let total: usize = labels.clone().map(|text| text.width() + 1).sum();
        let room = LIST_WIDTH.max((4 * total).isqrt());
        let mut lines: Vec<Line> = Vec::new();
        for (label, text) in labels.clone().enumerate().filter(|(_, text)| !text.is_empty()) {
            let part = Part::Label { edge, label };
            if let Some(line) = lines.last_mut().filter(|_| !graph.stacks_labels) {
                line.push(",", Part::Edge(edge));
                if line.width as usize + text.width() <= room {
                    line.push(text, part);
                    continue;
                }
            }
            lines.push(Line::of(text, part));
        }
        if labels.flat_map(str::chars).any(|c| style.lookalikes.contains(c)) {
            for line in &mut lines {
                line.glyphs.insert(0, ("[".into(), Part::Edge(edge)));
                line.width += 1;
                line.push("]", Part::Edge(edge));
            }
        }
        Self { width: lines.iter().map(|line| line.width).max().unwrap_or(0), lines }
    }

    pub fn height(&self) -> i32 {
        self.lines.len() as i32
    }

    /// The number of lattice points that a line of this width covers.
    pub fn span(&self) -> i32 {
        self.width / 2 + 1
    }
}

/// Splits text into what a terminal shows in one or two cells. Nothing that steers a terminal is left.
fn glyphs(text: &str) -> Vec<String> {
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let mut glyphs: Vec<String> = Vec::new();
    for c in text.chars().map(|c| if steers(c) { '?' } else { c }) {
        let alone = c.to_string();
        let joins = |last: &&mut String| {
            alone.width() == 0 || !c.is_ascii() && format!("{last}{c}").width() < last.width() + alone.width()
        };
        match glyphs.last_mut().filter(joins) {
            Some(last) => last.push(c),
            None if alone.width() == 0 => glyphs.push(format!("◌{c}")),
            None => glyphs.push(alone),
        }
    }
    glyphs
}
