//! Styles by role. The colours are among the terminal's own sixteen, and only those that read on
//! dark and light backgrounds. Every colour repeats what a sign or a word already says.

use ratatui::style::{Color, Modifier, Style};

use crate::notation::{Severity, Token};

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

#[derive(Clone, Copy, Debug)]
pub struct Theme {
    pub colour: bool,
}

impl Theme {
    /// Honours NO_COLOR.
    pub fn from_environment() -> Self {
        Self { colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()) }
    }

    pub fn style(self, role: Role) -> Style {
        let (colour, modifier) = match role {
            Role::Plain | Role::Syntax(Token::State) | Role::Underlined(Severity::Note) => (None, Modifier::empty()),
            Role::State | Role::FinalState | Role::Edge => (None, Modifier::empty()),
            Role::EdgeLabel => (Some(Color::Green), Modifier::empty()),
            Role::ActiveState => (Some(Color::Magenta), Modifier::BOLD | Modifier::REVERSED),
            Role::TakenEdge => (Some(Color::Magenta), Modifier::BOLD),
            Role::CursorRule => (Some(Color::Cyan), Modifier::BOLD),
            Role::Chosen => (Some(Color::Cyan), Modifier::REVERSED),
            Role::Strong => (None, Modifier::BOLD),
            Role::Faint | Role::Border | Role::Syntax(Token::Comment) => (None, Modifier::DIM),
            Role::Heading | Role::Key => (Some(Color::Cyan), Modifier::BOLD),
            Role::FocusedBorder | Role::Syntax(Token::Operator) => (Some(Color::Cyan), Modifier::empty()),
            Role::FocusedTitle | Role::Selected => (Some(Color::Cyan), Modifier::BOLD | Modifier::REVERSED),
            Role::Current => (Some(Color::Magenta), Modifier::BOLD | Modifier::REVERSED),
            Role::Read => (Some(Color::Magenta), Modifier::UNDERLINED),
            Role::Good => (Some(Color::Green), Modifier::BOLD),
            Role::Bad => (Some(Color::Red), Modifier::BOLD),
            Role::Caution | Role::Syntax(Token::Keyword) => (Some(Color::Magenta), Modifier::BOLD),
            Role::Underlined(Severity::Error) => (Some(Color::Red), Modifier::BOLD | Modifier::UNDERLINED),
            Role::Underlined(Severity::Warning) => (None, Modifier::UNDERLINED),
            Role::Syntax(Token::Symbol) => (Some(Color::Green), Modifier::empty()),
            Role::Syntax(Token::Epsilon) => (Some(Color::Green), Modifier::ITALIC),
        };
        let style = Style::new().add_modifier(modifier);
        colour.filter(|_| self.colour).map_or(style, |colour| style.fg(colour))
    }
}
