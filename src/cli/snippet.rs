//! Shows diagnostics with their place, the line and the marked spot.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::console::{BOLD, Console, paint};
use crate::locale::tr;
use crate::notation::{Diagnostic, LineIndex, Severity, Span};
use crate::report::{self, sanitize};

/// Of a file that is not in the notation at all, every line is an error.
const MAX_SHOWN: usize = 20;
/// Characters kept before a marked spot, inside it and after it.
const KEPT: usize = 60;
const MAX_MESSAGE: usize = 400;

/// Warnings about a text with errors would be guesses, so errors are shown alone.
pub fn show(console: &mut Console, name: &str, text: &str, diagnostics: &[Diagnostic]) {
    let is_error = |diagnostic: &Diagnostic| diagnostic.severity() == Severity::Error;
    let has_errors = diagnostics.iter().any(is_error);
    let relevant: Vec<_> = diagnostics.iter().filter(|&diagnostic| is_error(diagnostic) == has_errors).collect();
    if relevant.is_empty() {
        return;
    }
    let index = LineIndex::new(text);
    for diagnostic in relevant.iter().take(MAX_SHOWN) {
        console.aside(render(console, name, text, &index, diagnostic) + "\n");
    }
    if relevant.len() > MAX_SHOWN {
        let more = tr!(console.lang, "cli-more-diagnostics", count = relevant.len() - MAX_SHOWN);
        console.aside(format_args!("{}: {more}", paint(BOLD, name)));
    }
}

fn render(console: &Console, name: &str, text: &str, index: &LineIndex, diagnostic: &Diagnostic) -> String {
    let lang = console.lang;
    let worded = report::diagnostic(lang, diagnostic);
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR.with_name(tr!(lang, "cli-error")),
        Severity::Warning => Level::WARNING.with_name(tr!(lang, "cli-warning")),
        Severity::Note => Level::NOTE.with_name(tr!(lang, "cli-note")),
    };
    let mut marks = vec![(diagnostic.span, AnnotationKind::Primary, None)];
    let label = worded.related.as_deref().map(|label| clip(label, MAX_MESSAGE));
    marks.extend(diagnostic.related.map(|span| (span, AnnotationKind::Context, label)));
    marks.sort_by_key(|(span, ..)| span.start);

    let mut excerpt = Excerpt::default();
    let mut annotations = Vec::new();
    let mut lines = marks.iter().map(|(span, ..)| index.position(span.start).line).peekable();
    let first_line = lines.peek().copied().unwrap_or(0);
    for ((span, kind, label), line) in marks.iter().zip(lines) {
        annotations.push((excerpt.add(text, *span, line - first_line), kind, label.clone()));
    }
    // Character by character, so that the marks keep their places.
    let spell = |text: &str| text.split_inclusive(|_| true).map(|c| console.spell(c)).collect::<String>();
    let shown = excerpt.close(text);
    let moved = |offset| spell(shown.get(..offset).unwrap_or_default()).len();
    let annotations = annotations
        .into_iter()
        .map(|(place, kind, label)| kind.span(moved(place.start)..moved(place.end)).label(label));
    let snippet = Snippet::source(spell(&shown)).line_start(first_line + 1).annotations(annotations);
    let help = worded.help.map(|help| Level::HELP.with_name(tr!(lang, "cli-hint")).message(clip(&help, MAX_MESSAGE)));
    let group = level.primary_title(clip(&worded.message, MAX_MESSAGE)).element(snippet).elements(help);

    // The place is written here, as the renderer would count columns in the clipped line.
    let place = index.position(diagnostic.span.start);
    let place = paint(BOLD, &format!("{name}:{}:{}:", place.line + 1, place.column + 1));
    format!("{place} {}", Renderer::styled().render(&[group]))
}

/// The marked lines of a text, sanitised and clipped. The lines between them are left empty, for
/// the renderer to fold.
#[derive(Default)]
struct Excerpt {
    shown: String,
    /// The number of line breaks in `shown`.
    line: usize,
    /// The end of the last mark in the original, and its place in `shown`.
    last: Option<(usize, Range<usize>)>,
}

impl Excerpt {
    /// Marks come in the order of the text. Gives the place of this one in the excerpt.
    fn add(&mut self, text: &str, span: Span, line: usize) -> Range<usize> {
        let before = text.get(..span.start).unwrap_or_default();
        let marked = first_line(text.get(span.start..span.end).unwrap_or_default());
        match &self.last {
            Some((end, place)) if *end > span.start => return place.clone(),
            Some((end, _)) if self.line == line => self.shown += &clip_middle(before.get(*end..).unwrap_or_default()),
            last => {
                if let Some((end, _)) = last {
                    let mut following = before.get(*end..).unwrap_or_default().split('\n');
                    self.shown += &clip(following.next().unwrap_or_default(), KEPT);
                    self.shown.push('\n');
                    // The renderer shows a single line rather than fold it.
                    if line - self.line == 2 {
                        self.shown += &clip(following.next().unwrap_or_default(), 2 * KEPT);
                    }
                    self.shown += &"\n".repeat(line - self.line - 1);
                }
                self.shown += &clip_start(before.rsplit('\n').next().unwrap_or_default());
            }
        }
        let start = self.shown.len();
        self.shown += &clip_middle(marked);
        (self.line, self.last) = (line, Some((span.start + marked.len(), start..self.shown.len())));
        start..self.shown.len()
    }

    fn close(self, text: &str) -> String {
        let rest = self.last.and_then(|(end, _)| text.get(end..)).unwrap_or_default();
        self.shown + &clip(first_line(rest), KEPT)
    }
}

fn first_line(text: &str) -> &str {
    text.split('\n').next().unwrap_or_default()
}

fn clip(text: &str, kept: usize) -> String {
    sanitize(&report::clip(text, kept)).into_owned()
}

fn clip_start(text: &str) -> String {
    match text.char_indices().nth_back(KEPT) {
        Some((start, _)) => format!("…{}", sanitize(&text[start..])),
        None => sanitize(text).into_owned(),
    }
}

fn clip_middle(text: &str) -> String {
    match text.chars().nth(2 * KEPT + 2) {
        Some(_) => clip(text, KEPT) + clip_start(text).trim_start_matches('…'),
        None => sanitize(text).into_owned(),
    }
}
