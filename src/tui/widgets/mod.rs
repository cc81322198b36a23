//! The pieces that every screen is drawn from.

mod diagram;
pub mod exhibit;
mod input;
mod scroll;
mod viewport;
mod wrap;

use std::borrow::Cow;

pub use diagram::{Diagram, DiagramWindow};
pub use input::LineInput;
use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::style::Style;
use ratatui::symbols::merge::MergeStrategy;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, BorderType, Paragraph};
pub use scroll::Scroll;
pub use viewport::Viewport;
pub use wrap::{clip, fitting, flow, hanging, pad, wrap};

use super::command::Command;
use super::theme::{Role, Theme};
use crate::locale::Lang;
use crate::report;

pub type Lines = Vec<Line<'static>>;

/// How things are worded and styled.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub lang: Lang,
    pub theme: Theme,
    pub ascii: bool,
    /// On the Linux console, whose font has few glyphs.
    pub is_console: bool,
}

impl Look {
    /// `text` in the characters that the terminal has. That may widen it, so measure afterwards.
    pub fn spell(self, text: &str) -> Cow<'_, str> {
        self.spelling().map_or(text.into(), |spell| spell(text))
    }

    pub fn spelling(self) -> Option<report::Spelling> {
        match (self.ascii, self.is_console) {
            (true, _) => Some(report::ascii),
            (false, true) => Some(report::for_console),
            (false, false) => None,
        }
    }

    /// The last pass over a frame: the theme's background, and no glyph that the terminal lacks, whoever drew it.
    pub fn finish(self, buffer: &mut Buffer) {
        self.theme.paint(buffer);
        if self.ascii || self.is_console {
            let plain = if self.ascii { report::ascii_cell } else { report::console_cell };
            for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
                cell.set_char(cell.symbol().chars().next().map_or(' ', plain));
            }
        }
    }

    /// The cells that `text` takes on the screen.
    pub fn width(self, text: &str) -> usize {
        self.span(Role::Plain, text).width()
    }

    /// Leaves out the middle of what is too wide, as both ends of a word or a configuration matter.
    pub fn clip(self, text: &str, width: usize) -> String {
        wrap::clip_with(&self.spell(text), width, if self.ascii || self.is_console { ".." } else { "…" })
    }

    /// Exactly `width` cells.
    pub fn pad(self, text: &str, width: usize) -> String {
        pad(&self.clip(text, width), width)
    }

    /// Breaks at spaces, and keeps the text's own line ends.
    pub fn wrap(self, text: &str, width: usize) -> Vec<String> {
        wrap(&self.spell(text), width)
    }

    /// All text reaches the screen through here, which keeps control characters from the terminal.
    pub fn span(self, role: Role, text: impl AsRef<str>) -> Span<'static> {
        Span::styled(self.spell(&report::sanitize(text.as_ref())).into_owned(), self.theme.style(role))
    }

    pub fn line(self, role: Role, text: impl AsRef<str>) -> Line<'static> {
        self.span(role, text).into()
    }

    /// Prose, wrapped to `width`.
    pub fn paragraph(self, role: Role, text: &str, width: usize) -> Lines {
        self.wrap(text, width).into_iter().map(|line| self.line(role, line)).collect()
    }

    /// Prose that hangs from a sign.
    pub fn bullet(self, sign: (Role, &str), role: Role, text: &str, width: usize) -> Lines {
        let sign = self.span(sign.0, format!("{} ", sign.1));
        let body = self.paragraph(role, text, width.saturating_sub(sign.width()));
        hanging(sign, body)
    }

    /// A command's key, and what it would do now.
    pub fn offer(self, command: Command, text: &str) -> Line<'static> {
        let key = self.span(Role::Key, command.key_name(self.lang));
        Line::from(vec![key, self.span(Role::Plain, format!(" {text}"))])
    }

    /// Writes keys, as many as fit, into the lower edge of the pane in `area`.
    pub fn legend(self, frame: &mut Frame, area: Rect, keys: impl IntoIterator<Item = (impl AsRef<str>, String)>) {
        let entries = keys.into_iter().map(|(key, label)| {
            self.span(Role::Key, format!(" {}", key.as_ref())) + self.span(Role::Plain, format!(" {label} "))
        });
        let edge = area.inner(Margin::new(1, 0)).rows().next_back().unwrap_or_default();
        if let Some(line) = flow(entries, 0, edge.width.into()).0.into_iter().next() {
            let edge = Rect { width: cells(line.width()).min(edge.width), ..edge };
            frame.render_widget(line.style(Style::reset()), edge);
        }
    }

    /// Draws a frame that joins those it overlaps, and returns the area inside it.
    pub fn pane(self, frame: &mut Frame, area: Rect, title: &str, aside: Line<'static>, focused: bool) -> Rect {
        let (border, heading) =
            if focused { (Role::FocusedBorder, Role::FocusedTitle) } else { (Role::Border, Role::Strong) };
        let room = usize::from(area.width).saturating_sub(aside.width() + 7);
        // Titles must not inherit the style of the border that they cover.
        let mut block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(Style::reset().patch(self.theme.style(border)))
            .merge_borders(MergeStrategy::Fuzzy)
            .title_style(Style::reset());
        if !title.is_empty() {
            block = block.title(self.line(heading, format!(" {} ", self.clip(title, room))));
        }
        if aside.width() > 0 {
            let spans = [Span::raw(" ")].into_iter().chain(aside.spans).chain([Span::raw(" ")]);
            block = block.title(Line::from_iter(spans).right_aligned());
        }
        frame.render_widget(block, area);
        area.inner(Margin::new(1, 1))
    }
}

/// The area inside a pane, less a blank column on each side.
pub fn padded(inside: Rect) -> Rect {
    inside.inner(Margin::new(1, 0))
}

pub fn draw(frame: &mut Frame, area: Rect, lines: Lines) {
    frame.render_widget(Paragraph::new(lines), area);
}

/// A number of rows or columns as ratatui counts them.
pub fn cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// A screen's first row. The right part is left out if both do not fit.
pub fn draw_header(frame: &mut Frame, area: Rect, left: Line<'static>, right: Line<'static>) {
    let area = padded(area);
    if left.width() + right.width() < area.width.into() {
        frame.render_widget(right.right_aligned(), area);
    }
    frame.render_widget(left, area);
}
