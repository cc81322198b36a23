//! Styles by role, from the files in `themes/` and in the store. Every colour repeats what a sign or a word says.

mod colour;
mod file;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

pub use colour::Depth;
pub use file::Themes;
use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

use crate::notation::{Severity, Token};

pub const DEFAULT: &str = "default";
pub const MONOCHROME: &str = "monochrome";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    Strong,
    Faint,
    Heading,
    Border,
    FocusedBorder,
    FocusedTitle,
    /// The name of a key.
    Key,
    /// The row under the cursor in a list.
    Selected,
    /// Where the debugger stands: its configuration, state and rule.
    Current,
    /// The part of the input that is dealt with.
    Read,
    Good,
    Bad,
    Caution,
    /// The text that a diagnostic points at.
    Underlined(Severity),
    Syntax(Token),
    /// The parts of a state diagram.
    State,
    FinalState,
    Edge,
    EdgeLabel,
    ActiveState,
    TakenEdge,
    /// The edge of the rule under the editor's cursor.
    CursorRule,
    /// The state or edge that the learner has chosen.
    Chosen,
}

impl From<Severity> for Role {
    fn from(severity: Severity) -> Self {
        match severity {
            Severity::Error => Self::Bad,
            Severity::Warning => Self::Caution,
            Severity::Note => Self::Heading,
        }
    }
}

/// The roles as theme files name them.
const ROLES: [(&str, Role); 31] = [
    ("plain", Role::Plain),
    ("strong", Role::Strong),
    ("faint", Role::Faint),
    ("heading", Role::Heading),
    ("border", Role::Border),
    ("focused-border", Role::FocusedBorder),
    ("focused-title", Role::FocusedTitle),
    ("key", Role::Key),
    ("selected", Role::Selected),
    ("current", Role::Current),
    ("read", Role::Read),
    ("good", Role::Good),
    ("bad", Role::Bad),
    ("caution", Role::Caution),
    ("error-span", Role::Underlined(Severity::Error)),
    ("warning-span", Role::Underlined(Severity::Warning)),
    ("note-span", Role::Underlined(Severity::Note)),
    ("syntax-comment", Role::Syntax(Token::Comment)),
    ("syntax-keyword", Role::Syntax(Token::Keyword)),
    ("syntax-state", Role::Syntax(Token::State)),
    ("syntax-symbol", Role::Syntax(Token::Symbol)),
    ("syntax-epsilon", Role::Syntax(Token::Epsilon)),
    ("syntax-operator", Role::Syntax(Token::Operator)),
    ("state", Role::State),
    ("final-state", Role::FinalState),
    ("edge", Role::Edge),
    ("edge-label", Role::EdgeLabel),
    ("active-state", Role::ActiveState),
    ("taken-edge", Role::TakenEdge),
    ("cursor-rule", Role::CursorRule),
    ("chosen", Role::Chosen),
];

#[derive(Debug, Default, PartialEq)]
struct Styles {
    name: String,
    /// The colours of `plain`, for every cell that has none of its own.
    canvas: Style,
    /// In the order of [`ROLES`].
    roles: [Style; ROLES.len()],
}

/// Every piece of a screen gets a copy, so a loaded theme is a reference that lasts as long as the process.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Theme(Option<&'static Styles>);

impl Theme {
    pub const DEFAULT: Self = Self(None);

    fn styles(self) -> &'static Styles {
        static STYLES: LazyLock<Styles> =
            LazyLock::new(|| Themes::builtin(Depth::Sixteen).styles(DEFAULT).unwrap_or_default());
        self.0.unwrap_or_else(|| &STYLES)
    }

    pub fn name(self) -> &'static str {
        &self.styles().name
    }

    pub fn style(self, role: Role) -> Style {
        let mut styles = ROLES.iter().zip(&self.styles().roles);
        styles.find(|((_, named), _)| *named == role).map_or_else(Style::new, |(_, &style)| style)
    }

    /// Gives a finished frame the theme's background and text colour, wherever it has the terminal's.
    pub fn paint(self, buffer: &mut Buffer) {
        let Style { fg, bg, .. } = self.styles().canvas;
        for cell in &mut buffer.content {
            cell.fg = fg.filter(|_| cell.fg == Color::Reset).unwrap_or(cell.fg);
            cell.bg = bg.filter(|_| cell.bg == Color::Reset).unwrap_or(cell.bg);
        }
    }
}
