//! A text under revision, which knows where each of its parts came from.

use std::borrow::Cow;

use super::Problem;
use crate::notation::{self, Diagnostic, Document, Severity, Span};

/// Of one step's remarks, no more are kept.
const MAX_REMARKS: usize = 10;

#[derive(Clone, Copy, PartialEq)]
enum Source {
    Copied,
    Replaced,
    /// The end of a rule that was made from a table's cell. The whole rule is shown there.
    Cell,
}

/// The revised text from `at` up to the next piece.
struct Piece {
    at: usize,
    origin: Span,
    source: Source,
}

/// Where `span` lay before the step that made `pieces`.
fn origin(pieces: &[Piece], span: Span) -> Span {
    let piece = |offset: usize| pieces.get(pieces.partition_point(|piece| piece.at <= offset).checked_sub(1)?);
    let (Some(first), Some(last)) = (piece(span.start), piece(span.end.saturating_sub(1).max(span.start))) else {
        return span;
    };
    let copied = |piece: &Piece, offset: usize| {
        (piece.source == Source::Copied).then(|| (piece.origin.start + offset - piece.at).min(piece.origin.end))
    };
    let start = copied(first, span.start).unwrap_or(first.origin.start);
    match last.source {
        Source::Cell => last.origin,
        _ => Span { start, end: copied(last, span.end).unwrap_or(last.origin.end).max(start) },
    }
}

/// One step. It replaces slices of `text`, from left to right.
pub struct Edit<'t> {
    pub text: &'t str,
    revised: String,
    pieces: Vec<Piece>,
    /// How much of `text` is dealt with.
    done: usize,
    remarks: Vec<(Span, Problem)>,
}

impl Edit<'_> {
    pub fn replace(&mut self, part: &str, with: &str) {
        let span = Span::within(self.text, part);
        if span.start >= self.done {
            self.copy_up_to(span.start);
            self.push(with, span, Source::Replaced);
            self.done = span.end;
        }
    }

    /// Adds text that stands for `part`, after the last replacement.
    pub fn append(&mut self, part: &str, text: &str) {
        self.push(text, Span::within(self.text, part), Source::Replaced);
    }

    /// As `append`, for the end of a rule.
    pub fn append_cell(&mut self, cell: &str, text: &str) {
        self.push(text, Span::within(self.text, cell), Source::Cell);
    }

    pub fn report(&mut self, part: &str, problem: Problem) {
        if self.remarks.len() < MAX_REMARKS {
            self.remarks.push((Span::within(self.text, part), problem));
        }
    }

    fn copy_up_to(&mut self, end: usize) {
        let (text, span) = (self.text, Span { start: self.done, end });
        self.push(&text[span.range()], span, Source::Copied);
    }

    fn push(&mut self, text: &str, origin: Span, source: Source) {
        if !text.is_empty() || source == Source::Copied {
            self.pieces.push(Piece { at: self.revised.len(), origin, source });
            self.revised.push_str(text);
        }
    }
}

pub struct Draft<'a> {
    text: Cow<'a, str>,
    steps: Vec<Vec<Piece>>,
    /// Placed in the user's text.
    remarks: Vec<Diagnostic>,
}

impl<'a> Draft<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.into(), steps: Vec::new(), remarks: Vec::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn edit<T>(&mut self, step: impl FnOnce(&mut Edit) -> T) -> T {
        let mut edit =
            Edit { text: &self.text, revised: String::new(), pieces: Vec::new(), done: 0, remarks: Vec::new() };
        let result = step(&mut edit);
        if !edit.pieces.is_empty() {
            edit.copy_up_to(edit.text.len());
        }
        let Edit { revised, pieces, remarks, .. } = edit;
        for (span, problem) in remarks {
            let problem = notation::Problem::Tidy(problem);
            self.remarks.push(Diagnostic { span: self.original(span), related: None, problem });
        }
        if !pieces.is_empty() {
            self.text = revised.into();
            self.steps.push(pieces);
        }
        result
    }

    fn original(&self, span: Span) -> Span {
        self.steps.iter().rev().fold(span, |span, pieces| origin(pieces, span))
    }

    /// Turns a document of the revised text into one of the user's.
    pub fn restore(&self, mut document: Document) -> Document {
        let Document { diagnostics, lowered, part_spans, .. } = &mut document;
        let of_model = lowered.iter_mut().flat_map(|read| read.rule_spans.iter_mut().chain(&mut read.state_spans));
        let of_diagnostics =
            diagnostics.iter_mut().flat_map(|found| [&mut found.span].into_iter().chain(&mut found.related));
        for span in of_model.chain(of_diagnostics).chain(part_spans.iter_mut().flatten()) {
            *span = self.original(*span);
        }
        // The cause says more than what the parser made of it.
        let causes = || self.remarks.iter().filter(|remark| remark.severity() == Severity::Error);
        diagnostics.retain(|found| causes().all(|cause| cause.span != found.span));
        diagnostics.extend(self.remarks.iter().cloned());
        diagnostics.sort_by_key(|found| (found.severity(), found.span.start));
        document
    }
}
