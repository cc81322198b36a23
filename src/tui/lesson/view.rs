//! Draws a lesson as one page that scrolls.

use ratatui::Frame;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::Reader;
use crate::exercise::{Chapter, Lesson};
use crate::explain::Exhibit;
use crate::locale::tr;
use crate::notation::Kind;
use crate::report::{self, LessonRow};
use crate::tui::command::{Command, Place};
use crate::tui::mouse::{Hits, Target};
use crate::tui::theme::{Role, Theme};
use crate::tui::widgets::{Lines, Look, exhibit, hanging, padded};
use crate::tui::workbench::source::highlighted;

/// Longer lines of prose are hard to read.
const WIDEST: usize = 110;
const INDENT: &str = "  ";

/// The example as it was last drawn, since laying out a diagram takes milliseconds.
#[derive(Default)]
pub struct Example {
    made_for: Option<(usize, usize, Theme)>,
    lines: Lines,
}

pub fn draw(reader: &Reader, frame: &mut Frame, area: Rect, focused: bool, look: Look, hits: &Hits) {
    let lang = look.lang;
    hits.add(area, Target::Pane(Place::Lesson));
    let aside = look.line(Role::Faint, tr!(lang, "lesson-row"));
    let inside = padded(look.pane(frame, area, reader.chapter.title.get(lang), aside, focused));
    let width = usize::from(inside.width).min(WIDEST);
    let rows = report::lesson_rows(lang, &reader.lesson, width, |text| look.spell(text).into_owned());
    // The diagram may have what the text leaves of two screens.
    let height = (2 * usize::from(inside.height) + 1).saturating_sub(rows.len());
    let mut example = reader.example.borrow_mut();
    let wish = Some((width, height, look.theme));
    if example.made_for != wish {
        *example = Example { made_for: wish, lines: example_lines(&reader.lesson, width - INDENT.len(), height, look) };
    }
    let mut lines = Lines::new();
    for row in rows {
        match row {
            LessonRow::Heading(text) => lines.push(look.line(Role::Heading, text)),
            LessonRow::Prose { term, rest } => lines.push(look.span(Role::Strong, term) + look.span(Role::Plain, rest)),
            LessonRow::Example => lines.extend(example.lines.iter().cloned()),
            LessonRow::Run(text) => {
                lines.push(look.offer(Command::Example, &tr!(lang, "lesson-offer-run", run = text)))
            }
        }
    }
    reader.scroll.draw(frame, inside, lines, look);
}

/// A flow diagram stays as it is written: its machine's states would hide its point.
fn example_lines(lesson: &Lesson, width: usize, height: usize, look: Look) -> Lines {
    let drawn = (lesson.kind != Kind::Flow)
        .then(|| exhibit::drawn(&Exhibit::object(lesson.model.clone()), width, height, None, look));
    let written = || lesson.example().lines().map(|line| highlighted(line, lesson.kind, look)).collect();
    let lines = drawn.filter(|drawn| drawn.picture.is_some()).map_or_else(written, |drawn| drawn.lines);
    hanging(INDENT.into(), lines)
}

/// What the list of exercises says of a lesson, without reading it.
pub fn preview(chapter: &Chapter, width: usize, look: Look) -> Lines {
    let mut lines = look.paragraph(Role::Strong, chapter.title.get(look.lang), width);
    lines.push(Line::default());
    lines.extend(look.paragraph(Role::Plain, &tr!(look.lang, "lesson-preview"), width));
    lines.extend([Line::default(), look.offer(Command::Confirm, &tr!(look.lang, "lesson-offer-open"))]);
    lines
}
