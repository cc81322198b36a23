//! Drawing the editor: the gutter, the styled text, and scrolling.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};
use unicode_width::UnicodeWidthChar;

use super::Editor;
use crate::notation::{Span, is_invisible};
use crate::report::Spelling;

const TAB_WIDTH: usize = 4;
/// Longer lines are drawn plain, since highlighting one would be repeated for every frame.
const LONGEST_HIGHLIGHTED: usize = 10_000;

/// Styles the parts of one line; the spans count from the line's start.
type Highlighter<'a> = &'a dyn Fn(&str) -> Vec<(Span, Style)>;

/// What is drawn on top of the text. Where styles or marks meet, the later one wins.
#[derive(Default)]
pub struct Decorations<'a> {
    /// Styles over the highlighting. An empty span styles the cell at its place.
    pub styled: Vec<(Span, Style)>,
    pub marks: Vec<Mark>,
    pub highlight: Option<Highlighter<'a>>,
    /// Also the style of the `‹` and `›` that show where a line goes on.
    pub line_numbers: Style,
    /// Only a focused editor has a cursor.
    pub focused: bool,
    /// How to show what the terminal lacks. The text itself stays as it is.
    pub spelling: Option<Spelling>,
}

/// A symbol in the gutter, beside the line that holds `offset`.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    pub offset: usize,
    pub symbol: char,
    pub style: Style,
}

/// The part of the text that was drawn last, in lines and cells.
#[derive(Clone, Copy, Default)]
pub(super) struct Viewport {
    pub top: usize,
    pub left: usize,
    /// Where it is on the screen, without the gutter.
    pub body: Rect,
    pub spelling: Option<Spelling>,
}

/// A character as it is drawn.
pub(super) struct Glyph {
    /// The offset in its line.
    pub at: usize,
    pub column: usize,
    width: usize,
    symbol: char,
    /// Takes the place of `symbol`, one character a cell.
    spelled: Option<String>,
}

/// The glyphs of a line, and a blank for its end. What would be invisible or steer the terminal is shown as `�`.
pub(super) fn glyphs(line: &str, spelling: Option<Spelling>) -> impl Iterator<Item = Glyph> {
    line.char_indices().chain([(line.len(), ' ')]).scan(0, move |next, (at, c)| {
        let column = *next;
        let (symbol, width) = match (c, c.width()) {
            ('\t', _) => (' ', TAB_WIDTH - column % TAB_WIDTH),
            (_, Some(width @ 1..)) if !is_invisible(c) => (c, width),
            _ => (char::REPLACEMENT_CHARACTER, 1),
        };
        let spelled = spelling.filter(|_| !symbol.is_ascii()).map(|spell| spell(&symbol.to_string()).into_owned());
        let width = spelled.as_ref().map_or(width, |text| text.chars().count());
        *next += width;
        Some(Glyph { at, column, width, symbol, spelled })
    })
}

/// The first position of a window of `size` that moves as little as it can to hold `target` and a margin around it.
fn scrolled(first: usize, size: usize, target: usize, margin: usize) -> usize {
    let margin = margin.min(size.saturating_sub(1) / 2);
    first.min(target.saturating_sub(margin)).max((target + margin + 1).saturating_sub(size))
}

impl Editor {
    /// Draws the editor, and returns where the terminal's cursor belongs if it is to be seen.
    pub fn render(&self, area: Rect, buf: &mut Buffer, decorations: &Decorations) -> Option<Position> {
        let area = area.intersection(buf.area);
        let digits = self.line_starts.len().to_string().len().max(2);
        let gutter = u16::try_from(digits + 2).ok()?;
        let body = Rect { x: area.x.saturating_add(gutter), width: area.width.saturating_sub(gutter), ..area };
        if body.is_empty() {
            return None;
        }
        self.viewport.set(Viewport { spelling: decorations.spelling, ..self.viewport.get() });
        let view = self.scroll(body);
        for (row, screen_row) in (view.top..self.line_starts.len()).zip(body.rows()) {
            buf.set_string(area.x + 1, screen_row.y, format!("{:>digits$}", row + 1), decorations.line_numbers);
            if let Some(mark) = decorations.marks.iter().rfind(|mark| self.row_of(mark.offset) == row) {
                buf[(area.x, screen_row.y)].set_char(mark.symbol).set_style(mark.style);
            }
            self.render_line(row, view.left, screen_row, buf, decorations);
        }
        self.position_of(self.cursor_offset()).filter(|_| decorations.focused)
    }

    /// Where an offset was last drawn, if it was in view.
    pub fn position_of(&self, offset: usize) -> Option<Position> {
        let (Viewport { top, left, body, .. }, (row, column)) = (self.viewport.get(), self.cell_of(offset));
        let x = u16::try_from(column.checked_sub(left)?).ok()?;
        let y = u16::try_from(row.checked_sub(top)?).ok()?;
        (x < body.width && y < body.height).then(|| Position::new(body.x + x, body.y + y))
    }

    fn scroll(&self, body: Rect) -> Viewport {
        let (width, height) = (usize::from(body.width), usize::from(body.height));
        let (row, column) = self.cell_of(self.revealed.unwrap_or_else(|| self.cursor_offset()));
        let old = self.viewport.get();
        let top = if self.is_scrolled { old.top } else { scrolled(old.top, height, row, 1) };
        let top = top.min(self.line_starts.len().saturating_sub(height));
        // The starts of lines matter most, so they come back as soon as the cursor fits.
        let left = scrolled(if column + 2 < width { 0 } else { old.left }, width, column, 2);
        self.viewport.set(Viewport { top, left: if self.is_scrolled { old.left } else { left }, body, ..old });
        self.viewport.get()
    }

    /// The row and the column, in cells, of an offset.
    fn cell_of(&self, offset: usize) -> (usize, usize) {
        let row = self.row_of(offset);
        let (start, line) = self.line(row);
        (
            row,
            glyphs(line, self.viewport.get().spelling)
                .take_while(|glyph| start + glyph.at <= offset)
                .last()
                .map_or(0, |glyph| glyph.column),
        )
    }

    fn render_line(&self, row: usize, left: usize, area: Rect, buf: &mut Buffer, decorations: &Decorations) {
        let (_, line) = self.line(row);
        let styles = self.line_styles(row, decorations);
        let right = left + usize::from(area.width);
        for glyph in glyphs(line, self.viewport.get().spelling).skip_while(|glyph| glyph.column < left) {
            if glyph.column + glyph.width > right {
                if glyph.at < line.len() {
                    buf[(area.right() - 1, area.y)].set_char('›').set_style(decorations.line_numbers);
                }
                break;
            }
            let covering = styles.iter().filter(|(span, _)| (span.start..span.end).contains(&glyph.at));
            let style = covering.fold(Style::new(), |below, (_, style)| below.patch(*style));
            // The glyph lies within the area, so these fit.
            let cells = Rect::new(area.x + (glyph.column - left) as u16, area.y, glyph.width as u16, 1);
            buf.set_style(cells, style);
            match glyph.spelled {
                Some(text) => buf.set_string(cells.x, cells.y, text, style),
                None => _ = buf[cells.as_position()].set_char(glyph.symbol),
            }
        }
        if left > 0 && !line.is_empty() {
            buf[(area.x - 1, area.y)].set_char('‹').set_style(decorations.line_numbers);
        }
    }

    /// The styles that touch a line, lowest first, with spans that count from its start.
    fn line_styles(&self, row: usize, decorations: &Decorations) -> Vec<(Span, Style)> {
        let (start, line) = self.line(row);
        let highlight = decorations.highlight.filter(|_| line.len() <= LONGEST_HIGHLIGHTED);
        let mut styles = highlight.map(|highlight| highlight(line)).unwrap_or_default();
        let selection = self.selection().map(|span| (span, Style::new().add_modifier(Modifier::REVERSED)));
        for (span, style) in decorations.styled.iter().copied().chain(selection) {
            let end = span.end.max(span.start.saturating_add(1));
            if span.start <= start + line.len() && end > start {
                styles.push((Span { start: span.start.saturating_sub(start), end: end - start }, style));
            }
        }
        styles
    }
}
