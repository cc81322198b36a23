//! Exhibits as lines of text.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::explain::{Body, Exhibit};
use crate::locale::{Lang, Phrase};
use crate::notation::{self, Printed, Span};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MarkedLine {
    pub text: String,
    /// Bytes of `text`, in order and apart.
    pub marks: Vec<Range<usize>>,
}

impl MarkedLine {
    fn new(text: String, is_marked: bool) -> Self {
        Self { marks: is_marked.then_some(0..text.len()).into_iter().collect(), text }
    }

    /// The whole text, and for each piece whether it is marked.
    pub fn pieces(&self) -> Vec<(&str, bool)> {
        let (mut pieces, mut end) = (Vec::new(), 0);
        for mark in &self.marks {
            if let (Some(gap), Some(marked)) = (self.text.get(end..mark.start), self.text.get(mark.clone())) {
                pieces.extend([(gap, false), (marked, true)]);
                end = mark.end;
            }
        }
        pieces.extend(self.text.get(end..).map(|rest| (rest, false)));
        pieces.retain(|(text, _)| !text.is_empty());
        pieces
    }
}

/// Only prose is wrapped to `width`.
pub fn exhibit_lines(lang: Lang, exhibit: &Exhibit, width: usize) -> Vec<String> {
    let prose =
        |text: &Phrase| textwrap::wrap(&text.say(lang), width).into_iter().map(String::from).collect::<Vec<_>>();
    let body = match &exhibit.body {
        Body::Prose(text) => prose(text),
        body => marked_lines(lang, body, str::to_owned).iter().map(|line| format!("  {}", line.text)).collect(),
    };
    exhibit.caption.iter().flat_map(prose).chain(body).collect()
}

/// Nothing is wrapped. A table's cells pass through `spell` before they are measured.
pub fn marked_lines(lang: Lang, body: &Body, spell: impl Fn(&str) -> String) -> Vec<MarkedLine> {
    match body {
        Body::Object { model, kind, marked_rules, marked_states } => {
            let (text, spans) = notation::print_marked(model, *kind, marked_rules, marked_states);
            text.lines().map(|line| with_spans(line, Span::within(&text, line), &spans)).collect()
        }
        Body::Instance { instance, marks } => {
            let Printed { text, vertices, parts, .. } = Printed::of(instance);
            let vertices = marks.vertices.iter().filter_map(|&vertex| vertices.get(vertex));
            let mut spans: Vec<Span> =
                vertices.chain(marks.parts.iter().filter_map(|&it| parts.get(it))).copied().collect();
            spans.sort();
            text.lines().map(|line| with_spans(line, Span::within(&text, line), &spans)).collect()
        }
        Body::Table { head, rows, marked } => {
            let said = |row: &Vec<Phrase>| row.iter().map(|cell| spell(&cell.say(lang))).collect();
            let rows: Vec<Vec<String>> = std::iter::once(head).chain(rows).map(said).collect();
            table(&rows, |row, column| row > 0 && marked.contains(&(row - 1, column)))
        }
        Body::Lines { lines, marked } => {
            lines.iter().enumerate().map(|(at, line)| MarkedLine::new(line.clone(), marked.contains(&at))).collect()
        }
        Body::Prose(text) => vec![MarkedLine::new(text.say(lang), false)],
    }
}

fn with_spans(text: &str, line: Span, spans: &[Span]) -> MarkedLine {
    let mut marks: Vec<Range<usize>> = Vec::new();
    for span in spans.iter().filter(|span| span.start < line.end && line.start < span.end) {
        let mark = span.start.max(line.start) - line.start..span.end.min(line.end) - line.start;
        match marks.last_mut() {
            Some(last) if mark.start <= last.end => last.end = last.end.max(mark.end),
            _ => marks.push(mark),
        }
    }
    MarkedLine { text: text.into(), marks }
}

/// Columns two blanks apart. A marked cell that is empty keeps one blank to show its mark on.
pub(super) fn table(rows: &[Vec<String>], is_marked: impl Fn(usize, usize) -> bool) -> Vec<MarkedLine> {
    let width =
        |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let line = |(row, cells): (usize, &Vec<String>)| {
        let mut line = MarkedLine::default();
        for (column, (cell, width)) in cells.iter().zip(&widths).enumerate() {
            let start = line.text.len();
            line.marks.extend(is_marked(row, column).then(|| start..start + cell.len().max(1)));
            line.text.extend([cell, &" ".repeat(width + 2 - cell.width())].map(String::as_str));
        }
        line.text.truncate(line.text.trim_end().len().max(line.marks.last().map_or(0, |mark| mark.end)));
        line
    };
    rows.iter().enumerate().map(line).collect()
}
